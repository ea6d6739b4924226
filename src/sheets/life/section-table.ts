/** A row of live formulas for each section. A wrong input blanks its own row, and a wrong parameter every row. */
import { SITE_KEYS, type AssessedLife } from '../../core/life/assess';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { addEditingHint, addTitle, caption } from '../common/blocks';
import { fixed } from '../common/figures';
import { NO_RESULT } from '../common/inputs';
import { LongTable, type LongColumn } from '../common/long-table';
import { STYLES } from '../common/theme';
import { markVoid, type InputSheet, type WorkingSheet } from '../common/working-sheet';
import type { Book } from '../model/book';
import { f, span } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import { heightFor } from '../model/row-heights';
import type { CellSpec } from '../model/sheet';
import {
  basisValue,
  checkOf,
  inputFormulas,
  inputValue,
  isThin,
  lifeValue,
  rateRowValue,
  rateSteps,
  resultFormulas,
  resultHighlights,
} from './formulas';
import { addRowChecks, type RowChecks } from './row-checks';
import type { SettingsCells } from './settings';

const INPUT_KEYS = ['diameter', 'wall', ...SITE_KEYS, ...DAMAGE_KEYS] as const;
const PART_KEYS = DAMAGE_KEYS.map((key) => `${key}Part` as const);
const RESULT_KEYS = ['shape', ...PART_KEYS, 'rate', 'basis', 'p', 'life', 'verdict'] as const;
const UNPRINTED_KEYS = ['rateRow', 'factor'] as const;
const KEYS = ['number', 'id', 'place', ...INPUT_KEYS, ...RESULT_KEYS, ...UNPRINTED_KEYS] as const;
type Key = (typeof KEYS)[number];

/** The table's columns, by key. */
export type SectionColumns = Readonly<Record<Key, Ref>>;

const WIDTHS: Record<Key, number> = {
  ...recordOf(KEYS, () => 9),
  ...recordOf(INPUT_KEYS, () => 5.5),
  ...{ number: 5.5, id: 11, place: 18, diameter: 7, shape: 5, life: 11, basis: 13, verdict: 32 },
};

/** Added before the sheets that it refers to, so that it stands before them. */
export function addSectionSheet(working: WorkingSheet, lang: Lang): InputSheet {
  const target = working.addSheet(lifeSheetText[lang].sheets.sections, Object.values(WIDTHS));
  target.sheet.printedColumns = KEYS.length - UNPRINTED_KEYS.length;
  return target;
}

type Column = LongColumn<AssessedLife>;
type Table = LongTable<Key, AssessedLife>;

const TEXT: CellStyle = { ...STYLES.label, numberFormat: '@' };
const RATE = fixed(6);
const YEARS = fixed(2, STYLES.result);
const HEADER_HEIGHT = 124;
const upright = (heading: string): CellSpec => caption(heading, { ...STYLES.header, upright: true });

function columnsOf(table: Table, { tables, guard }: SettingsCells, checks: RowChecks, lang: Lang): Record<Key, Column> {
  const [text, words, names, { cells }] = [lifeSheetText[lang], lifeText[lang], lifeVerdictNames[lang], table];
  const { shape } = inputFormulas(cells, tables, lang);
  const steps = rateSteps(cells, cells, tables, lang);
  const results = resultFormulas(cells.rate, cells.shape, tables, lang);
  const guarded = (formula: Formula): Formula => f`IF(${guard.errors}+${checks.fault}=0,${formula},${NO_RESULT})`;
  const total = f`SUM(${span(cells.leaksPart, cells.contacts3Part)})`;
  const verdict = f`IF(${checks.fault}=0,${results.verdict},${sheetText[lang].inputError}&${checks.message})`;
  return {
    number: [text.number, STYLES.number, (_, index) => index + 1, f`ROW()-ROW(${table.sheet.at(table.header, 0)})`],
    id: [text.id, TEXT, ({ section }) => section.id],
    place: [text.place, TEXT, ({ section }) => section.place],
    ...recordOf(INPUT_KEYS, (key): Column => {
      const { short, unit } = lifeInputTerms(key, lang);
      return [upright(withUnit(short, unit)), STYLES.input, ({ section }) => inputValue(section, key)];
    }),
    shape: [upright(`${words.shape} α`), STYLES.number, ({ result }) => result.shape, shape],
    ...recordOf(PART_KEYS, (_, index): Column => {
      const key = itemAt(DAMAGE_KEYS, index);
      const heading = upright(text.part(DAMAGE_SYMBOLS[key]));
      return [heading, RATE, ({ result }) => result.parts[key], steps.rateOf(key, cells[key])];
    }),
    rate: [upright(`${words.rate} λ`), RATE, ({ result }) => result.rate, total],
    basis: [words.basis, STYLES.small, ({ result }) => basisValue(result, lang), guarded(steps.basis)],
    p: [upright(`${words.p} P(T)`), RATE, ({ result }) => result.p, guarded(results.p)],
    life: [withUnit(words.life, words.years), YEARS, ({ result }) => lifeValue(result, lang), guarded(results.life)],
    verdict: [words.verdict, STYLES.label, ({ result }) => names[result.verdict], guard.verdict(verdict)],
    rateRow: [upright(text.rateRow), STYLES.number, ({ result }) => rateRowValue(result), steps.rateRow],
    factor: [upright(text.factor), fixed(4), ({ result }) => result.factor, steps.factor],
  };
}

/** Rows do not grow with a formula's text, and a verdict may take two lines. Nobody prints a longer table. */
const MAX_FITTED_ROWS = 5000;

function fitRows({ sheet, header, cells, items }: Table): void {
  sheet.setHeight(header, HEADER_HEIGHT);
  if (items.length > MAX_FITTED_ROWS) return;
  const heightOf = (cell: Ref, text = ''): number =>
    heightFor(text, { ...cell, value: text, style: TEXT }, sheet.widths);
  items.forEach(({ section: { id, place } }, index) => {
    const height = Math.max(heightOf(cells.id, id), heightOf(cells.place, place), heightOf(cells.place, '\n'));
    sheet.setHeight(header + 1 + index, Math.ceil(height));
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
  const text = lifeSheetText[lang];
  addTitle(sheet, text.tableTitle);
  addEditingHint(sheet, book);
  const table = new LongTable(sheet, KEYS, sections);
  const { cells, ranges } = table;
  const checks = addRowChecks(target, sections.length, {
    inputs: INPUT_KEYS.map((key) => ({ cell: cells[key], ...checkOf(key, target) })),
    together: [{ cell: cells.wall, label: text.wallTooThick, holds: isThin(cells.diameter, cells.wall) }],
  });
  table.fill(columnsOf(table, settings, checks, lang), checks.columns);
  table.freeze(KEYS.indexOf('id') + 1);
  fitRows(table);
  sheet.highlights.push(...resultHighlights(ranges.verdict, ranges.basis, lang));
  markVoid(sheet, span(ranges.shape, ranges.rate), { errors: f`${settings.guard.errors}+${checks.fault}` });
  return { columns: ranges, problem: checks.problem };
}
