/** A row of live formulas for each section. A wrong input blanks its own row, and a wrong parameter every row. */
import { SITE_KEYS, type AssessedLife } from '../../core/life/assess';
import { DAMAGE_KEYS, type DamageKey } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { addEditingHint, addTitle, caption } from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { markVoid, type InputSheet, type WorkingSheet } from '../common/working-sheet';
import type { Book } from '../model/book';
import { eachRow, f, span } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import { heightFor } from '../model/row-heights';
import type { Sheet } from '../model/sheet';
import {
  basisValue,
  inputFormulas,
  inputValue,
  isThin,
  lifeValue,
  rateRowValue,
  rateSteps,
  resultFormulas,
  ruleOf,
  verdictHighlights,
} from './formulas';
import { addRowChecks, type RowChecks } from './row-checks';
import type { SettingsCells } from './settings';

const INPUT_KEYS = ['diameter', 'wall', ...SITE_KEYS, ...DAMAGE_KEYS] as const;
const PART_KEYS = DAMAGE_KEYS.map((key) => `${key}Part` as const);
const RESULT_KEYS = ['rate', 'basis', 'p', 'life', 'verdict'] as const;
const UNPRINTED_KEYS = ['rateRow', 'factor'] as const;
const KEYS = [
  'number',
  'id',
  'place',
  ...INPUT_KEYS,
  'shape',
  ...PART_KEYS,
  ...RESULT_KEYS,
  ...UNPRINTED_KEYS,
] as const;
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
const widthOf = (key: Key): number => WIDE[key] ?? (INPUT_KEYS.some((input) => input === key) ? 5.5 : 9);

/** Added before the sheets that it refers to, so that it stands before them. */
export function addSectionSheet(working: WorkingSheet, lang: Lang): InputSheet {
  const target = working.addSheet(lifeSheetText[lang].sheets.sections, KEYS.map(widthOf));
  target.sheet.printedColumns = KEYS.length - UNPRINTED_KEYS.length;
  return target;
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

function columnsOf(
  cells: SectionColumns,
  { tables, guard }: SettingsCells,
  checks: RowChecks,
  header: Ref,
  lang: Lang,
): Record<Key, Column> {
  const [text, words] = [lifeSheetText[lang], lifeText[lang]];
  const steps = rateSteps(cells, cells, tables, lang);
  const results = resultFormulas(cells.rate, cells.shape, tables, lang);
  const step = (heading: string, style: CellStyle, formula: Formula, value: Column['value']): Column => ({
    heading,
    style,
    formula,
    value,
  });
  const guarded: typeof step = (heading, style, formula, value) =>
    step(heading, style, f`IF(${guard.errors}+${checks.fault}=0,${formula},${NO_RESULT})`, value);
  const part = (key: DamageKey): Column =>
    step(text.part(DAMAGE_SYMBOLS[key]), RATE, steps.rateOf(key, cells[key]), ({ result }) => result.parts[key]);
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
    shape: step(
      `${words.shape} α`,
      STYLES.number,
      inputFormulas(cells, tables, lang).shape,
      ({ result }) => result.shape,
    ),
    ...recordOf(PART_KEYS, (_, index) => part(itemAt(DAMAGE_KEYS, index))),
    rate: step(`${words.rate} λ`, RATE, total, ({ result }) => result.rate),
    basis: guarded(words.basis, STYLES.small, steps.basis, ({ result }) => basisValue(result, lang)),
    p: guarded(`${words.p} P(T)`, RATE, results.p, ({ result }) => result.p),
    life: guarded(
      withUnit(words.life, words.years),
      formatted(decimals(2), STYLES.result),
      results.life,
      ({ result }) => lifeValue(result, lang),
    ),
    verdict: {
      heading: words.verdict,
      style: STYLES.label,
      formula: guard.verdict(
        f`IF(${checks.fault}=0,${results.verdict},${sheetText[lang].inputError}&${checks.message})`,
      ),
      value: ({ result }) => lifeVerdictNames[lang][result.verdict],
    },
    rateRow: step(text.rateRow, STYLES.number, steps.rateRow, ({ result }) => rateRowValue(result)),
    factor: step(text.factor, formatted(decimals(4)), steps.factor, ({ result }) => result.factor),
  };
}

function decorate(sheet: Sheet, ranges: SectionColumns, lang: Lang): void {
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

/** `problem` is the cell of the first wrong input. */
export function fillSectionSheet(
  book: Book,
  target: InputSheet,
  sections: readonly AssessedLife[],
  settings: SettingsCells,
): { columns: SectionColumns; problem: Ref } {
  const { sheet, lang } = target;
  addTitle(sheet, lifeSheetText[lang].tableTitle);
  addEditingHint(sheet, book);
  const header = sheet.nextRow++;
  const cells = recordOf(KEYS, (_, column) => eachRow(sheet.at(header + 1, column)));
  const checks = addRowChecks(target, sections.length, {
    inputs: INPUT_KEYS.map((key) => ({
      cell: cells[key],
      label: lifeInputTerms(key, lang).short,
      rule: ruleOf(key, target.checks.yesNoRule, lang),
    })),
    together: [
      { cell: cells.wall, label: lifeSheetText[lang].wallTooThick, holds: isThin(cells.diameter, cells.wall) },
    ],
  });
  const byKey = columnsOf(cells, settings, checks, sheet.at(header, 0), lang);
  const columns = KEYS.map((key) => byKey[key]);
  const isUpright = (key: Key): boolean => key !== 'number' && widthOf(key) < 10;
  sheet.putRow(
    header,
    0,
    KEYS.map((key) => caption(byKey[key].heading, isUpright(key) ? UPRIGHT_HEADER : STYLES.header)),
  );
  sheet.setHeight(header, HEADER_HEIGHT);
  sheet.addTable({
    rowCount: sections.length,
    columns: [...columns, ...checks.columns],
    rowAt: (index) => ({
      values: [...columns.map(({ value }) => value(itemAt(sections, index), index)), ...checks.values],
    }),
  });
  fitRows(sheet, header + 1, sections);
  sheet.page = { landscape: true, repeatRows: { row: header, rows: 1 } };
  sheet.frozen = { rows: header + 1, columns: KEYS.indexOf('id') + 1 };
  sheet.filter = sheet.at(header, 0, sections.length + 1, sheet.widths.length);
  const ranges = recordOf(KEYS, (_, column) => sheet.at(header + 1, column, sections.length));
  decorate(sheet, ranges, lang);
  markVoid(sheet, span(ranges.shape, ranges.rate), { errors: f`${settings.guard.errors}+${checks.fault}` });
  return { columns: ranges, problem: checks.problem };
}
