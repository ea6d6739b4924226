/** The workbook for a table of sections. Its first page says how many need diagnostics, and charts the shortest lives. */
import { assessLives, shortestLives, SITE_KEYS, type AssessedLife } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { LIFE_VERDICTS } from '../../core/life/weibull';
import { itemAt, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeParameterTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import type { SectionRow } from '../../input/life';
import { countLeftOut } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import {
  addDoubts,
  addEditingHint,
  addHeading,
  addLiveLine,
  addParagraph,
  addRemark,
  addTitle,
  caption,
} from '../common/blocks';
import { fixed, live, WHOLE } from '../common/figures';
import { NO_RESULT, type Guard } from '../common/inputs';
import { LongTable, type LongColumn } from '../common/long-table';
import { addRows, Row } from '../common/rows';
import { STYLES } from '../common/theme';
import { markVoid, WorkingSheet, type InputSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { f, span, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import { heightFor } from '../model/row-heights';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addSourceSheets } from '../network/problems';
import { addCurveSheet, CURVE_COLORS, type Curve } from './curves';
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
import { addSettingsSheets, LIFE_PREFIX, type SettingsCells } from './settings';

// A row of live formulas for each section. A wrong input blanks its own row, and a wrong parameter every row.

const INPUT_KEYS = ['diameter', 'wall', ...SITE_KEYS, ...DAMAGE_KEYS] as const;
const PART_KEYS = DAMAGE_KEYS.map((key) => `${key}Part` as const);
const RESULT_KEYS = ['shape', ...PART_KEYS, 'rate', 'basis', 'p', 'life', 'verdict'] as const;
const UNPRINTED_KEYS = ['rateRow', 'factor'] as const;
const KEYS = ['number', 'id', 'place', ...INPUT_KEYS, ...RESULT_KEYS, ...UNPRINTED_KEYS] as const;
type Key = (typeof KEYS)[number];

/** The table's columns, by key. */
type SectionColumns = Readonly<Record<Key, Ref>>;

const WIDTHS: Record<Key, number> = {
  ...recordOf(KEYS, () => 9),
  ...recordOf(INPUT_KEYS, () => 5.5),
  ...{ number: 5.5, id: 11, place: 18, diameter: 7, shape: 5, life: 11, basis: 13, verdict: 32 },
};

/** Added before the sheets that it refers to, so that it stands before them. */
function addSectionSheet(working: WorkingSheet, lang: Lang): InputSheet {
  const target = working.addSheet(lifeSheetText[lang].sheets.sections, Object.values(WIDTHS));
  target.sheet.printedColumns = KEYS.length - UNPRINTED_KEYS.length;
  return target;
}

type Column = LongColumn<AssessedLife>;
type SectionTable = LongTable<Key, AssessedLife>;

const TEXT: CellStyle = { ...STYLES.label, numberFormat: '@' };
const RATE = fixed(6);
const YEARS = fixed(2, STYLES.result);
const HEADER_HEIGHT = 124;
const upright = (heading: string): CellSpec => caption(heading, { ...STYLES.header, upright: true });

function columnsOf(
  table: SectionTable,
  { tables, guard }: SettingsCells,
  checks: RowChecks,
  lang: Lang,
): Record<Key, Column> {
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

function fitRows({ sheet, header, cells, items }: SectionTable): void {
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
function fillSectionSheet(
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

const SUMMARY_WIDTHS = [8, 7, 12, 23, 14, 6, 10, 10, 12];
const LAST_COLUMN = SUMMARY_WIDTHS.length - 1;

interface Summary {
  readonly sheet: Sheet;
  readonly lang: Lang;
  readonly guard: Guard;
  readonly sections: readonly AssessedLife[];
  readonly columns: SectionColumns;
  /** The first wrong input among the rows, or "". */
  readonly problem: Ref;
}

const COUNT_NAMES = { needed: 'needed', 'not-needed': 'notNeeded', 'no-damage': 'noDamage' } as const;

function addCounts({ sheet, lang, guard, sections, columns, problem }: Summary, refusedRows: number): void {
  const text = lifeSheetText[lang];
  const addCount = (label: string, value: number, formula?: Formula, name?: string): CellRef<number> =>
    new Row(sheet).label(label, LAST_COLUMN).live(value, formula, WHOLE, name && LIFE_PREFIX + name);
  const countOf = (range: Ref, word: string): Formula => guard.result(f`COUNTIF(${range},${word})`);

  addHeading(sheet, text.summary);
  const all = addCount(text.sectionCount, sections.length, f`ROWS(${columns.verdict})`);
  const byVerdict = LIFE_VERDICTS.map((verdict) => {
    const name = lifeVerdictNames[lang][verdict];
    const count = sections.filter(({ result }) => result.verdict === verdict).length;
    return addCount(name, count, countOf(columns.verdict, name), COUNT_NAMES[verdict]);
  });
  addCount(text.wrongCount, 0, f`${all}-SUM(${spanAll(byVerdict)})`, 'wrongRows');
  const extrapolated = sections.filter(({ result }) => result.extrapolated).length;
  addCount(text.extrapolatedCount, extrapolated, countOf(columns.basis, lifeText[lang].extrapolated));
  if (refusedRows > 0) addCount(text.refusedCount, refusedRows);
  addLiveLine(sheet, { value: '', formula: guard.verdict(problem) }, { style: STYLES.problem, roomFor: '\n' });
}

/** The number of the row with the `place`th shortest life. Rows with an equal life are taken from the top down. */
function rowWithLife(life: Ref, place: Ref, { life: lives, number }: SectionColumns): Formula {
  const amongEqual = f`${place}-SUMPRODUCT(--(${lives}<${life}))`;
  return f`SUMPRODUCT(SMALL((${lives}<>${life})*ROWS(${lives})+${number},${amongEqual}))`;
}

/** The list follows the table. It keeps one line even when no section is damaged yet. */
function addShortestLives({ sheet, lang, sections, columns }: Summary): Curve[] {
  const [text, words] = [lifeSheetText[lang], lifeText[lang]];
  const indices = shortestLives(sections.map(({ result }) => result));
  const figures = [words.basis, 'α', 'λ', 'P(T)', withUnit(words.life, words.years)];
  const headings = [text.curveColumn, text.number, text.id, text.place, ...figures];
  addHeading(sheet, text.shortest);
  return addRows(sheet, headings, indices.length > 0 ? indices : [-1], (row, index, rank) => {
    const found = sections[index];
    // A legend is fixed text, and the list follows the table: so a curve is known by its number and colour.
    const place = row.put({ value: rank + 1, style: { ...STYLES.result, color: itemAt(CURVE_COLORS, rank) } });
    const smallest = f`IF(COUNT(${columns.life})>=${place},SMALL(${columns.life},${place}),${NO_RESULT})`;
    const years = live(found?.result.life ?? NO_RESULT, smallest, fixed(2, STYLES.result));
    const life = sheet.put(row.index, LAST_COLUMN, years);
    const ifFound = (value: number | string | undefined, formula: Formula, style?: CellStyle): Curve['rate'] =>
      row.live(value ?? NO_RESULT, f`IF(ISNUMBER(${life}),${formula},${NO_RESULT})`, style);
    const number = ifFound(found && index + 1, rowWithLife(life, place, columns));
    const from = (range: Ref): Formula => f`INDEX(${range},${number})`;
    ifFound(found && (found.section.id ?? ''), f`${from(columns.id)}&""`, STYLES.label);
    ifFound(found && (found.section.place ?? ''), f`${from(columns.place)}&""`, STYLES.label);
    ifFound(found && basisValue(found.result, lang), from(columns.basis), STYLES.small);
    const shape = ifFound(found?.result.shape, from(columns.shape));
    const rate = ifFound(found?.result.rate, from(columns.rate), fixed(6));
    ifFound(found?.result.p, from(columns.p), fixed(6));
    return { name: text.curve(String(rank + 1)), rate, shape, life };
  });
}

const CHART_ROWS = 24;

/** The residual life of a table of sections: a summary with the chart, a live row for each, and the method's tables. */
export function buildLifeTable(table: Table<SectionRow>, settings: LifeSettings, options: BookOptions): Book {
  const { lang } = options;
  const text = lifeSheetText[lang];
  const sections = assessLives(table.rows, settings);
  const book = new Book(text.tableTitle, options);
  const working = new WorkingSheet(book);
  const sheet = book.addSheet(text.sheets.main, SUMMARY_WIDTHS, { onePage: true });
  const sectionSheet = addSectionSheet(working, lang);
  const cells = addSettingsSheets(book, working, settings);
  const { columns, problem } = fillSectionSheet(book, sectionSheet, sections, cells);

  const summary = { sheet, lang, guard: cells.guard, sections, columns, problem };
  addTitle(sheet, text.tableTitle);
  addRemark(sheet, text.method);
  addCounts(summary, countLeftOut(table.problems));
  addParagraph(sheet, text.criterion);
  for (const key of ['pPlan', 'years'] as const) {
    const [{ name, symbol, unit }, cell] = [lifeParameterTerms[lang][key], cells.tables[key]];
    new Row(sheet).label(withUnit(`${name} ${symbol}`, unit), LAST_COLUMN).live(cell.value, cells.guard.result(cell));
  }
  addDoubts(sheet, table.reports, lang);
  const shortest = addShortestLives(summary);
  sheet.addGap();
  sheet.charts.push(addCurveSheet(book, cells, shortest, sheet.reserve(CHART_ROWS)));
  sheet.addGap();
  addRemark(sheet, text.extrapolationRule);
  addRemark(sheet, text.scope);
  addSourceSheets(book, table);
  cells.close();
  working.moveToEnd();
  return book;
}
