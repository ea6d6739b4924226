/** A row of live formulas for each section. A wrong input blanks its own row, and a wrong parameter every row. */
import { SITE_KEYS, type AssessedLife } from '../../core/life/assess';
import { DAMAGE_KEYS, type DamageKey } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { sheetText } from '../../i18n/common/sheet';
import { addTitle, caption } from '../common/blocks';
import { addEditingHint } from '../common/figures';
import { checkCell, complaint, NO_RESULT, type InputRule } from '../common/inputs';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { eachRow, f, span, type Formula } from '../model/formula';
import type { Book } from '../model/book';
import type { CellStyle, Ref, Value } from '../model/model';
import { heightFor } from '../model/row-heights';
import type { Sheet } from '../model/sheet';
import { basisValue, inputFormulas, lifeValue, resultFormulas, wallCheck } from './formulas';
import { inputValue, ruleOf, verdictHighlights } from './inputs';
import type { SettingsCells } from './settings';

const INPUT_KEYS = ['diameter', 'wall', ...SITE_KEYS, ...DAMAGE_KEYS] as const;
const PART_KEYS = DAMAGE_KEYS.map((key) => `${key}Part` as const);
const RESULT_KEYS = ['rate', 'basis', 'p', 'life', 'verdict'] as const;
const KEYS = ['number', 'id', 'place', ...INPUT_KEYS, 'shape', ...PART_KEYS, ...RESULT_KEYS, 'check'] as const;
type Key = (typeof KEYS)[number];

/** The table's columns, by key. */
export type SectionColumns = Readonly<Record<Key, Ref>>;

const WIDE: Partial<Record<Key, number>> = {
  number: 5.5,
  id: 11,
  place: 18,
  diameter: 7,
  shape: 5,
  life: 11,
  basis: 13,
  verdict: 32,
};
const widthOf = (key: Key): number =>
  key === 'check' ? 130 : (WIDE[key] ?? (INPUT_KEYS.some((input) => input === key) ? 5.5 : 9));

/** Added before the sheets that it refers to, so that it stands before them. */
export function addSectionSheet(book: Book): Sheet {
  const sheet = book.addSheet(lifeSheetText[book.lang].sheets.sections, KEYS.map(widthOf));
  sheet.printedColumns = KEYS.length - 1;
  return sheet;
}

interface Column {
  readonly heading: string;
  readonly style: CellStyle;
  readonly formula?: Formula;
  readonly value: (assessed: AssessedLife, index: number) => Value;
}

const TEXT: CellStyle = { ...STYLES.label, numberFormat: '@' };
const RATE = formatted(decimals(6));
const UPRIGHT_HEADER: CellStyle = { ...STYLES.header, upright: true };
const HEADER_HEIGHT = 124;

function columnsOf(cells: SectionColumns, settings: SettingsCells, header: Ref, lang: Lang): Record<Key, Column> {
  const { tables, guard, yesNoRule } = settings;
  const [text, words] = [lifeSheetText[lang], lifeText[lang]];
  const fromInputs = inputFormulas(cells, tables, lang);
  const results = resultFormulas(cells.rate, cells.shape, tables, lang);
  const computed = (heading: string, style: CellStyle, formula: Formula, value: Column['value']): Column => ({
    heading,
    style,
    formula: f`IF(AND(${guard.errors}=0,${cells.check}=""),${formula},${NO_RESULT})`,
    value,
  });
  const part = (key: DamageKey): Column =>
    computed(
      text.part(DAMAGE_SYMBOLS[key]),
      RATE,
      fromInputs.rateOf(key, cells[key]),
      ({ result }) => result.parts[key],
    );
  const complaints = INPUT_KEYS.map((key) =>
    complaint(cells[key], lifeInputTerms(key, lang).short, ruleOf(key, yesNoRule, lang), lang),
  );
  const total = f`SUM(${span(cells.leaksPart, cells.contacts3Part)})`;
  return {
    number: {
      heading: text.number,
      style: STYLES.number,
      formula: f`ROW()-ROW(${header})`,
      value: (_, index) => index + 1,
    },
    id: { heading: text.id, style: TEXT, value: ({ section }) => section.id ?? null },
    place: { heading: text.place, style: TEXT, value: ({ section }) => section.place ?? null },
    ...recordOf(INPUT_KEYS, (key): Column => {
      const { short, unit } = lifeInputTerms(key, lang);
      return { heading: withUnit(short, unit), style: STYLES.input, value: ({ section }) => inputValue(section, key) };
    }),
    shape: computed(`${words.shape} α`, STYLES.number, fromInputs.shape, ({ result }) => result.shape),
    ...recordOf(PART_KEYS, (_, index) => part(itemAt(DAMAGE_KEYS, index))),
    rate: computed(`${words.rate} λ`, RATE, total, ({ result }) => result.rate),
    basis: computed(words.basis, STYLES.small, fromInputs.basis, ({ result }) => basisValue(result, lang)),
    p: computed(`${words.p} P(T)`, RATE, results.p, ({ result }) => result.p),
    life: computed(
      withUnit(words.life, words.years),
      formatted(decimals(2), STYLES.result),
      results.life,
      ({ result }) => lifeValue(result, lang),
    ),
    verdict: {
      heading: words.verdict,
      style: STYLES.label,
      formula: guard.verdict(f`IF(${cells.check}="",${results.verdict},${sheetText[lang].inputError}&${cells.check})`),
      value: ({ result }) => lifeVerdictNames[lang][result.verdict],
    },
    check: {
      heading: sheetText[lang].check,
      style: STYLES.problem,
      formula: checkCell([...complaints, wallCheck(cells.diameter, cells.wall, lang)]).formula,
      value: () => '',
    },
  };
}

function decorate(sheet: Sheet, ranges: SectionColumns, yesNoRule: InputRule, lang: Lang): void {
  for (const key of INPUT_KEYS) {
    const { validation } = ruleOf(key, yesNoRule, lang);
    if (validation) sheet.validations.push({ ...validation, area: ranges[key] });
  }
  const isExtrapolated = f`${eachRow({ ...ranges.basis, rows: 1 })}=${lifeText[lang].extrapolated}`;
  sheet.highlights.push(...verdictHighlights(ranges.verdict, lang), {
    area: ranges.basis,
    when: isExtrapolated,
    style: { fill: COLORS.assumed },
  });
}

/** Rows do not grow with a formula's text, and a verdict may take two lines. Nobody prints a longer table. */
const MAX_FITTED_ROWS = 5000;

function fitRows(sheet: Sheet, firstRow: number, sections: readonly AssessedLife[]): void {
  if (sections.length > MAX_FITTED_ROWS) return;
  const heightOf = (key: 'id' | 'place', text = ''): number =>
    heightFor(text, { ...sheet.at(firstRow, KEYS.indexOf(key)), value: text, style: TEXT }, sheet.widths);
  sections.forEach(({ section: { id, place } }, index) => {
    const height = Math.max(heightOf('id', id), heightOf('place', place), heightOf('place', '\n'));
    sheet.setHeight(firstRow + index, Math.ceil(height));
  });
}

export function fillSectionSheet(
  book: Book,
  sheet: Sheet,
  sections: readonly AssessedLife[],
  settings: SettingsCells,
): SectionColumns {
  const { lang } = book;
  addTitle(sheet, lifeSheetText[lang].tableTitle);
  addEditingHint(sheet, book);
  const header = sheet.nextRow;
  const cells = recordOf(KEYS, (_, column) => eachRow(sheet.at(header + 1, column)));
  const byKey = columnsOf(cells, settings, sheet.at(header, 0), lang);
  const columns = KEYS.map((key) => byKey[key]);
  const isUpright = (key: Key): boolean => key !== 'number' && widthOf(key) < 10;
  sheet.addRow(...KEYS.map((key) => caption(byKey[key].heading, isUpright(key) ? UPRIGHT_HEADER : STYLES.header)));
  sheet.setHeight(header, HEADER_HEIGHT);
  sheet.addTable({
    rowCount: sections.length,
    columns,
    rowAt: (index) => ({ values: columns.map(({ value }) => value(itemAt(sections, index), index)) }),
  });
  fitRows(sheet, header + 1, sections);
  sheet.page = { landscape: true, repeatRows: { row: header, rows: 1 } };
  sheet.frozen = { rows: header + 1, columns: KEYS.indexOf('id') + 1 };
  sheet.filter = sheet.at(header, 0, sections.length + 1, KEYS.length);
  const ranges = recordOf(KEYS, (_, column) => sheet.at(header + 1, column, sections.length));
  decorate(sheet, ranges, settings.yesNoRule, lang);
  return ranges;
}
