/** The workbook for a table of sections. Its first page says how many need diagnostics, and charts the shortest lives. */
import { assessLives, shortestLives, type AssessedLife } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { LIFE_VERDICTS } from '../../core/life/weibull';
import { itemAt } from '../../core/lists';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import { lifeParameterTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import type { SectionRow } from '../../input/life/sections';
import { countLeftOut } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import { addDoubts, addHeading, addLiveLine, addParagraph, addRemark, addTitle } from '../common/blocks';
import { fixed, live, WHOLE } from '../common/figures';
import { NO_RESULT, type Guard } from '../common/inputs';
import { addRows, Row } from '../common/rows';
import { STYLES } from '../common/theme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { f, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addSourceSheets } from '../network/problems';
import { addCurveSheet, CURVE_COLORS, type Curve } from './curves';
import { basisValue } from './formulas';
import { addSectionSheet, fillSectionSheet, type SectionColumns } from './section-table';
import { addSettingsSheets, LIFE_PREFIX } from './settings';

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
