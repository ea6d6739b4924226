/** One printed page for the director, and another of divisions and objectives. Every figure that money can move is a formula over the queue. */
import { itemAt, keysOf, sum } from '../../core/lists';
import { bySize, type ScheduledItem } from '../../core/programme/programme';
import { RISK_PARTS } from '../../core/programme/risk-parts';
import { actText } from '../../i18n/acts/act';
import { stateNames } from '../../i18n/condition/terms';
import { formatLongDate } from '../../i18n/format';
import { networkText } from '../../i18n/network/report';
import { programmeText } from '../../i18n/programme/report';
import { doubtsOf } from '../../input/table/report';
import type { Cell } from '../../report/model';
import { MILLION } from '../../report/plan';
import {
  CLEARING_DECIMALS,
  describeBasis,
  gainScale,
  idleTable,
  largestOf,
  nameOfWork,
  objectivesTable,
  removedTable,
  volumeRows,
  worksTable,
  yearRows,
  yearTable,
  type Noted,
  type YearRow,
} from '../../report/programme';
import { GAINS, type Gain } from '../../study/programme';
import { addHeading, addLiveLine, addParagraph, addRemark, addTitle } from '../common/blocks';
import { Row } from '../common/rows';
import { COLORS, SERIES_COLORS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, rowOf, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addFigures, addReport, figureStyle, type Additions } from '../report';
import type { Basis, Queues } from './queue';

const LABEL_WIDTHS = [34, 12];
/** The years and their total share this width; the parts of the risk need four columns. */
const FIGURES_WIDTH = 66;
const MIN_COLUMNS = 4;
const CHART_ROWS = 11;

export function directorWidths(years: number): number[] {
  const columns = Math.max(years + 1, MIN_COLUMNS);
  return [...LABEL_WIDTHS, ...Array<number>(columns).fill(Math.max(FIGURES_WIDTH / columns, 11))];
}

interface Director extends Basis, Queues {
  readonly sheet: Sheet;
  readonly book: Book;
}

const scaled = (total: Formula, gain: Gain): Formula => (gainScale(gain) > 1 ? f`${total}/${gainScale(gain)}` : total);

/** The table's figures end at the page's edge, its title stands in its corner, and its formulas are guarded. */
function addTable({ sheet, budget }: Director, [table, ...notes]: Noted, additions: Additions): void {
  const head = [table.caption, ...table.head.slice(1)];
  sheet.addGap();
  addFigures(sheet, { ...table, head }, sheet.printedColumns - head.length + 1, (row, column) => {
    // A division's name is the user's text, in which nothing is a symbol.
    const own: ReturnType<Additions> = row < 0 && column === 0 ? { symbols: false } : additions(row, column);
    return { ...own, formula: own?.formula && budget.guard.result(own.formula) };
  });
  addReport(sheet, notes);
}

function addHead({ sheet, book: { lang, asOf }, study, budget }: Director): void {
  const [text, act] = [programmeText[lang], actText[lang]];
  const half = Math.ceil(sheet.printedColumns / 2);
  const side = (value: string, style: CellStyle): unknown =>
    sheet.put(sheet.nextRow++, half, { value, style, columns: sheet.printedColumns - half });
  sheet.put(0, 0, { value: study.settings.act.organisation ?? null, style: STYLES.paragraph, columns: half, rows: 2 });
  side(act.approve, { bold: true, align: 'right' });
  sheet.setHeight(sheet.nextRow, 24);
  side(`${act.signature} ${act.blankName}`, { align: 'right', valign: 'bottom' });
  sheet.setHeight(sheet.nextRow, 18);
  side(act.approvalDate, { align: 'right', valign: 'bottom' });
  const title = { value: text.heading, formula: budget.guard.verdict(f`${text.heading}`) };
  addLiveLine(sheet, title, { style: STYLES.title, roomFor: '\n' });
  addRemark(sheet, text.basis(formatLongDate(asOf, lang), text.objectives[study.objective].toLowerCase()));
}

/** `group` is a division's number in the queue's column. Returns the years' cells of a row, or with −1 of the headings. */
function addYearRows(
  director: Director,
  title: string,
  rows: readonly YearRow[],
  group?: number,
): (row: number) => Ref {
  const { sheet, book, study, budget, queue, payments } = director;
  const [first, count] = [sheet.nextRow + 2, budget.years.length];
  const yearsOf = (row: number): Ref => sheet.at(first + row, sheet.printedColumns - count - 1, 1, count);
  const among = group === undefined ? f`` : f`,${queue.group},${group}`;
  const formulaOf = (key: YearRow['key'], row: number, index: number): Formula | undefined => {
    const [{ year, budget: money }, paid] = [itemAt(budget.years, index), itemAt(payments, index)];
    if (key === 'budget') return f`${money}/${MILLION}`;
    if (key === 'spent')
      return group === undefined ? f`SUM(${paid})/${MILLION}` : f`SUMIFS(${paid}${among})/${MILLION}`;
    if (key === 'length') return f`SUMIFS(${queue.length},${queue.finish},${year}${among})`;
    if (key === 'count') return f`COUNTIFS(${queue.length},">0",${queue.finish},${year}${among})`;
    const untouched = sheet.at(first + row + 1, yearsOf(row).column + index);
    return key && f`${untouched}-${scaled(f`SUMIF(${queue.finish},"<="&${year},${queue[key]})`, key)}`;
  };
  const table = yearTable(title, rows, study, book.lang);
  const totals = rows.map(({ values, places, isLevel }): Cell => [isLevel ? '' : sum(values), places]);
  const cells = table.cells?.map((own, row) => [...own, itemAt(totals, row)]);
  addTable(director, [{ ...table, head: [...table.head, networkText[book.lang].total], cells }], (row, column) => {
    const [own, { year } = {}] = [rows[row], budget.years[column - 1]];
    if (!own) return year && { value: year.value, formula: year };
    if (year) return { formula: formulaOf(own.key, row, column - 1) };
    return column > 0 && !own.isLevel ? { formula: f`SUM(${yearsOf(row)})`, style: { bold: true } } : undefined;
  });
  return yearsOf;
}

function addYears(director: Director): void {
  const { sheet, book, study } = director;
  const [text, rows] = [programmeText[book.lang], yearRows(study, book.lang)];
  const yearsOf = addYearRows(director, networkText[book.lang].year, rows);
  sheet.addGap(4);
  const area = sheet.reserve(CHART_ROWS);
  const half = sheet.widths.findIndex((_, column) => sum(sheet.widths.slice(0, column)) >= 0.44 * sum(sheet.widths));
  for (const key of ['rtc', 'pav'] as const) {
    const row = rows.findIndex((own) => own.key === key);
    sheet.charts.push({
      ...{ type: 'column', title: text.charts[key], x: {}, y: { min: 0, numberFormat: 'General' } },
      area: key === 'rtc' ? { ...area, columns: half } : { ...area, column: half, columns: area.columns - half },
      series: [
        { name: text.untouched, x: yearsOf(-1), y: yearsOf(row + 1), color: 'B8C2CC' },
        { name: text.withProgramme, x: yearsOf(-1), y: yearsOf(row), color: SERIES_COLORS[0] },
      ],
    });
  }
}

const SMALL_NAME = { size: 9 };

/** Other budgets reach other works, so each row looks up the next largest that is begun. */
function addLargest(director: Director): void {
  const { sheet, book, study, queue } = director;
  const [text, all, begun] = [programmeText[book.lang], bySize(study.programme.queue), largestOf(study)];
  if (all.length === 0) return addParagraph(sheet, text.emptyQueue);
  const roomFor = all.map(({ result }) => nameOfWork(result)).reduce((a, b) => (b.length > a.length ? b : a), '');
  const works = all.map((_, index) => begun[index]);
  addTable(director, [worksTable(text.largest, works, book.lang)], (row, column) => {
    if (row < 0) return undefined;
    const place = f`MATCH(SMALL(${queue.begun},${row + 1}),${queue.begun},0)`;
    const found = f`INDEX(${itemAt([queue.name, queue.length, queue.cost, queue.finish], column)},${place})`;
    const formula = f`IF(COUNT(${queue.begun})>${row},${column === 2 ? f`${found}/${MILLION}` : found},"")`;
    return column === 0 ? { formula, roomFor, style: SMALL_NAME } : { formula };
  });
}

function addLimit(director: Director): void {
  const { sheet, book, study, budget, queue } = director;
  const { lang } = book;
  const text = programmeText[lang];
  const { count, idle, clearIn, budget: yearly } = study.limit;
  if (idle.length === 0) return addHeading(sheet, text.noLimit);
  const queued: readonly ScheduledItem[] = study.programme.queue;
  const cellOf = (item: ScheduledItem, key: 'finish' | 'cumulative'): Ref => rowOf(queue[key], queued.indexOf(item));
  addTable(director, idleTable(study, lang), (row, column) => {
    const work = idle[row];
    if (work && column === 0) return { style: SMALL_NAME };
    return work?.item && column === 3 ? { formula: cellOf(work.item, 'finish') } : undefined;
  });
  const excluded = idle.length - count;
  const last = idle[excluded]?.item;
  if (!last) return;
  const add = (label: string, value: number, formula: Formula, look = STYLES.result as CellStyle): unknown =>
    new Row(sheet).label(label, sheet.printedColumns - 1).live(value, budget.guard.result(formula), look);
  const waiting = f`COUNTIFS(${queue.state},${`${stateNames[lang].limit}*`},${queue.finish},${text.later})`;
  add(text.limit.left, idle.filter(({ item }) => item?.finish === undefined).length, f`${excluded}+${waiting}`);
  add(text.clearIn, clearIn, budget.clearIn);
  // The same sum paid at the start of each year, worth less by the inflation: an annuity due.
  const needed = f`-PMT(${budget.inflation},${budget.clearIn},${cellOf(last, 'cumulative')},0,1)/${MILLION}`;
  add(text.limit.budget, yearly / MILLION, needed, { ...figureStyle(CLEARING_DECIMALS), bold: true });
}

function addRemoved(director: Director): void {
  const { sheet, book, study, queue } = director;
  const noted = removedTable(study, book.lang);
  const removed = sheet.at(sheet.nextRow + 2, sheet.printedColumns - noted[0].head.length + 1, RISK_PARTS.length);
  addTable(director, noted, (row, column) => {
    const part = RISK_PARTS[row];
    if (!part) return undefined;
    const finished = f`SUMIF(${queue.finish},">0",${queue[part]})/${MILLION}`;
    return { formula: [finished, f`IF(SUM(${removed})>0,${rowOf(removed, row)}/SUM(${removed}),0)`][column - 1] };
  });
}

function addDivisions(director: Director): void {
  const { book, study, divisions } = director;
  const text = programmeText[book.lang];
  if (divisions.every(({ name }) => name === '')) return;
  addHeading(director.sheet, text.divisions);
  divisions.forEach(({ name = text.otherDivisions, items }, index) =>
    addYearRows(director, name || text.noDivision, volumeRows(items, study, book.lang), index + 1),
  );
}

function addObjectives(director: Director): void {
  const { book, study, budget, queues } = director;
  addTable(director, [objectivesTable(study, book.lang)], (row, column) => {
    const [gain, objective] = [GAINS[row], keysOf(study.byObjective)[column - 1]];
    if (!gain || !objective) return undefined;
    const queue = queues[objective];
    const isPaid = f`--(${queue.cumulative}<=${rowOf(budget.reached, budget.years.length - 1)}+${budget.tolerance})`;
    const total = f`SUMPRODUCT(${isPaid},${gain === 'count' ? f`--(${queue.length}>0)` : queue[gain]})`;
    return {
      formula: scaled(total, gain),
      style: objective === study.objective ? { bold: true, fill: COLORS.match } : {},
    };
  });
}

export function fillDirector(director: Director, details: Sheet): void {
  const [{ sheet, study }, { lang }] = [director, director.book];
  addHead(director);
  addYears(director);
  addLimit(director);
  addLargest(director);
  addRemoved(director);
  addHeading(sheet, programmeText[lang].restsOn);
  const doubts = doubtsOf(study.register.reports).map((doubt) => doubt(lang));
  const value = [...describeBasis(study, lang), ...doubts].join(' ');
  sheet.addRow({ value, style: { ...STYLES.remark, color: undefined }, columns: sheet.printedColumns });
  addTitle(details, details.name);
  addDivisions({ ...director, sheet: details });
  addObjectives({ ...director, sheet: details });
}
