/** One printed page for the director, and another of divisions and objectives. Every figure that money can move is a formula over the queue. */
import { itemAt, keysOf, sum } from '../../core/lists';
import { bySize, volumesOf, type ScheduledItem, type Volume } from '../../core/programme/programme';
import { predictedAndLogged, RISK_PARTS } from '../../core/programme/risk-parts';
import { actText } from '../../i18n/acts/act';
import { stateNames } from '../../i18n/condition/terms';
import { formatLongDate, formatWhole } from '../../i18n/format';
import { programmeText } from '../../i18n/programme/report';
import { doubtsOf } from '../../input/table/report';
import {
  CLEARING_DECIMALS,
  describeBasis,
  describeFailures,
  EVENT_DECIMALS,
  NAMED_WORKS,
  nameOfWork,
  GAIN_DECIMALS,
  gainName,
  gainScale,
  MILLION,
} from '../../report/programme';
import { GAINS, riskRemoved, totalGains, workloadOf, type Gain } from '../../study/programme';
import { addHeading, addLiveLine, addRemark, addTitle, caption, header } from '../common/blocks';
import { live } from '../common/figures';
import { NO_RESULT, type Guard } from '../common/inputs';
import { Row } from '../common/rows';
import { COLORS, FORMATS, formatted, SERIES_COLORS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, rowOf, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import type { Basis, Queues } from './queue';

const LABEL_WIDTHS = [34, 12];
const LABEL = { columns: LABEL_WIDTHS.length };
/** The years and their total share this width; the parts of the risk need four columns. */
const FIGURES_WIDTH = 66;
const MIN_COLUMNS = 4;
const CHART_ROWS = 11;
const VOLUMES = ['spent', 'length', 'count'] as const;

export function directorWidths(years: number): number[] {
  const columns = Math.max(years + 1, MIN_COLUMNS);
  return [...LABEL_WIDTHS, ...Array<number>(columns).fill(Math.max(FIGURES_WIDTH / columns, 11))];
}

interface Director extends Basis, Queues {
  readonly sheet: Sheet;
  readonly book: Book;
}

const figure = (places: number, style: CellStyle = STYLES.number): CellStyle =>
  formatted(places > 0 ? `${FORMATS.whole}.${'0'.repeat(places)}` : FORMATS.whole, style);

const scaled = (total: Formula, gain: Gain): Formula => (gainScale(gain) > 1 ? f`${total}/${gainScale(gain)}` : total);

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

function addYearHeader({ sheet, book, budget }: Director, title: string): Ref {
  const years = budget.years.map(({ year }) => ({ value: year.value, formula: year, style: STYLES.header }));
  const [, ...cells] = sheet.addRow(header(title, LABEL), ...years, header(programmeText[book.lang].total));
  return spanAll(cells.slice(0, -1));
}

interface YearRow {
  readonly places: number;
  readonly values: readonly number[];
  readonly formula?: (index: number) => Formula;
  readonly isSummed?: boolean;
}

/** Ends the row with the years and their total. Returns the years' cells. */
function putYears(row: Row, { places, values, formula, isSummed = true }: YearRow, guard: Guard): Ref {
  const cells = values.map((value, index) => row.live(value, formula && guard.result(formula(index)), figure(places)));
  const total = isSummed ? { value: sum(values), formula: guard.result(f`SUM(${spanAll(cells)})`) } : { value: null };
  row.put({ ...total, style: figure(places, { ...STYLES.number, bold: true }) });
  return spanAll(cells);
}

/** `group` is the division's number in the queue's column. */
function volumeRow(director: Director, key: keyof Volume, volumes: readonly Volume[], group?: number): YearRow {
  const { queue, payments, budget } = director;
  const among = group === undefined ? f`` : f`,${queue.group},${group}`;
  const formula = (index: number): Formula => {
    const paid = itemAt(payments, index);
    const isFinished = f`${queue.finish},${itemAt(budget.years, index).year}${among}`;
    if (key === 'length') return f`SUMIFS(${queue.length},${isFinished})`;
    if (key === 'count') return f`COUNTIFS(${queue.length},">0",${isFinished})`;
    return group === undefined ? f`SUM(${paid})/${MILLION}` : f`SUMIFS(${paid}${among})/${MILLION}`;
  };
  const values = volumes.map((volume) => volume[key] / (key === 'spent' ? MILLION : 1));
  return { places: key === 'count' ? 0 : 1, values, formula };
}

function addYears(director: Director): void {
  const { sheet, book, study, budget, queue } = director;
  const text = programmeText[book.lang];
  const { years, untouched, queue: items } = study.programme;
  const x = addYearHeader(director, text.year);
  const addRow = (label: string, row: YearRow, style?: CellStyle): Ref =>
    putYears(new Row(sheet).label(label, LABEL.columns, style), row, budget.guard);
  addRow(text.rows.budget, {
    places: 1,
    values: years.map((year) => year.budget / MILLION),
    formula: (index) => f`${itemAt(budget.years, index).budget}/${MILLION}`,
  });
  const volumes = volumesOf(items, study.programme);
  for (const key of VOLUMES) addRow(text.rows[key], volumeRow(director, key, volumes));
  if (study.calendar) addRow(text.rows.assessments, { places: 0, values: workloadOf(study).map(({ count }) => count) });

  const risks = (['rtc', 'pav'] as const).map((key) => {
    const [scale, look] = [gainScale(key), { places: GAIN_DECIMALS[key], isSummed: false }];
    const formula = (index: number): Formula => {
      const removed = f`SUMIF(${queue.finish},"<="&${itemAt(budget.years, index).year},${queue[key]})`;
      return f`${sheet.at(sheet.nextRow, LABEL.columns + index)}-${scaled(removed, key)}`;
    };
    const y = addRow(text.rows[key], { ...look, values: years.map((year) => year[key] / scale), formula });
    const values = years.map(() => untouched[key] / scale);
    const idle = addRow(text.rows.untouched, { ...look, values }, { ...STYLES.small, align: 'right' });
    return { y, idle, title: key === 'rtc' ? text.riskChart : text.accidentChart };
  });
  sheet.addGap(4);
  const area = sheet.reserve(CHART_ROWS);
  const half = sheet.widths.findIndex((_, column) => sum(sheet.widths.slice(0, column)) >= 0.44 * sum(sheet.widths));
  risks.forEach(({ y, idle, title }, side) => {
    sheet.charts.push({
      ...{ type: 'column', title, x: {}, y: { min: 0, numberFormat: 'General' } },
      area: side === 0 ? { ...area, columns: half } : { ...area, column: half, columns: area.columns - half },
      series: [
        { name: text.untouched, x, y: idle, color: 'B8C2CC' },
        { name: text.withProgramme, x, y, color: SERIES_COLORS[0] },
      ],
    });
  });
}

/** A work's name and address, its length, its cost and its year. */
type Work = readonly [name: CellSpec, length: CellSpec, cost: CellSpec, year: CellSpec];
const WORK_STYLES = [{ ...STYLES.label, size: 9 }, figure(3), figure(2), STYLES.number];

function addWorks({ sheet, book: { lang } }: Director, title: string, works: readonly Work[]): void {
  const name = { columns: sheet.printedColumns - 3 };
  sheet.addGap();
  sheet.addRow(header(title, name), ...programmeText[lang].workColumns.map((heading) => header(heading)));
  for (const work of works)
    sheet.addRow(...work.map((cell, index) => ({ ...cell, style: WORK_STYLES[index], ...(index === 0 && name) })));
}

/** Other budgets reach other works, so each row looks up the next largest that is begun. */
function addLargest(director: Director): void {
  const { sheet, book, study, queue, budget } = director;
  const text = programmeText[book.lang];
  const all = bySize(study.programme.queue);
  const begun = all.filter(({ start }) => start !== undefined);
  const roomFor = all.map(({ result }) => nameOfWork(result)).reduce((a, b) => (b.length > a.length ? b : a), '');
  const works = all.slice(0, NAMED_WORKS).map((_, index): Work => {
    const place = f`MATCH(SMALL(${queue.begun},${index + 1}),${queue.begun},0)`;
    const cell = (value: number | string = '', column: Ref, scale = f``): CellSpec => {
      const formula = f`IF(COUNT(${queue.begun})>${index},INDEX(${column},${place})${scale},"")`;
      return { value, formula: budget.guard.result(formula) };
    };
    const item = begun[index];
    return [
      { ...cell(item && nameOfWork(item.result), queue.name), roomFor },
      cell(item?.result.length, queue.length),
      cell(item && item.cost / MILLION, queue.cost, f`/${MILLION}`),
      cell(item && (item.finish ?? text.later), queue.finish),
    ];
  });
  if (works.length > 0) addWorks(director, text.largest, works);
  else sheet.addRow(caption(text.emptyQueue, STYLES.paragraph, { columns: sheet.printedColumns }));
}

function addLimit(director: Director): void {
  const { sheet, book, study, budget, queue } = director;
  const { lang } = book;
  const text = programmeText[lang];
  const { count, idle, clearIn, budget: yearly } = study.limit;
  if (idle.length === 0) return addHeading(sheet, text.noLimit);
  const queued: readonly ScheduledItem[] = study.programme.queue;
  const cellOf = (item: ScheduledItem, key: 'finish' | 'cumulative'): Ref => rowOf(queue[key], queued.indexOf(item));
  const works = idle
    .slice(0, NAMED_WORKS)
    .map(({ result, item }): Work => [
      { value: nameOfWork(result) },
      { value: result.length },
      { value: (item?.cost ?? result.capital) / MILLION },
      item ? { value: item.finish ?? text.later, formula: cellOf(item, 'finish') } : { value: text.never },
    ]);
  addWorks(director, text.idle(formatWhole(idle.length, lang)), works);
  if (idle.length > works.length) addRemark(sheet, text.moreIdle(formatWhole(idle.length - works.length, lang)));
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
  add(text.limit.budget, yearly / MILLION, needed, figure(CLEARING_DECIMALS, STYLES.result));
}

function addRemoved({ sheet, book: { lang }, study, budget, queue }: Director): void {
  const text = programmeText[lang];
  const [removed, { predicted, logged }] = [riskRemoved(study), predictedAndLogged(study.network)];
  const [total, columns] = [sum(Object.values(removed)), sheet.printedColumns - text.partColumns.length];
  sheet.addGap();
  sheet.addRow(header(text.removed, { columns }), ...text.partColumns.map((heading) => header(heading)));
  const all = f`SUM(${sheet.at(sheet.nextRow, columns, RISK_PARTS.length)})`;
  for (const part of RISK_PARTS) {
    const row = new Row(sheet).label(text.parts[part], columns);
    const finished = budget.guard.result(f`SUMIF(${queue.finish},">0",${queue[part]})/${MILLION}`);
    const own = row.live(removed[part] / MILLION, finished, figure(2));
    const share = budget.guard.result(f`IF(${all}>0,${own}/${all},0)`);
    row.live(total > 0 ? removed[part] / total : 0, share, formatted(FORMATS.percent));
    row.live(predicted[part], undefined, figure(EVENT_DECIMALS[part]));
    row.live(logged[part] ?? NO_RESULT, undefined, figure(0));
  }
  const { basis, doubt } = describeFailures(study, lang);
  if (doubt) sheet.addRow(caption(doubt, { ...STYLES.paragraph, bold: true }, { columns: sheet.printedColumns }));
  addRemark(sheet, basis);
}

function addDivisions(director: Director): void {
  const { sheet, book, study, divisions } = director;
  const text = programmeText[book.lang];
  if (divisions.every(({ name }) => name === '')) return;
  sheet.addGap();
  addYearHeader(director, text.divisions);
  divisions.forEach(({ name = text.otherDivisions, items }, index) => {
    const volumes = volumesOf(items, study.programme);
    sheet.put(sheet.nextRow, 0, { value: name || text.noDivision, style: STYLES.label, rows: VOLUMES.length });
    for (const key of VOLUMES) {
      const row = new Row(sheet, 1).label(text.units[key], 1, STYLES.small);
      putYears(row, volumeRow(director, key, volumes, index + 1), director.budget.guard);
    }
  });
}

function addObjectives({ sheet, book: { lang }, study, budget, queues }: Director): void {
  const text = programmeText[lang];
  const objectives = keysOf(study.byObjective);
  const columns = Math.floor((sheet.printedColumns - LABEL.columns) / objectives.length);
  const totals = objectives.map((one) => totalGains(study, study.byObjective[one] ?? study.programme));
  sheet.addGap();
  sheet.addRow(header(text.sideBySide, LABEL), ...objectives.map((one) => header(text.objectives[one], { columns })));
  for (const gain of GAINS.filter((one) => one !== 'leaks' || study.byObjective.leaks)) {
    const cells = objectives.map((one, index): CellSpec => {
      const queue = queues[one];
      const isPaid = f`--(${queue.cumulative}<=${rowOf(budget.reached, budget.years.length - 1)}+${budget.tolerance})`;
      const total =
        gain === 'count' ? f`SUMPRODUCT(${isPaid},--(${queue.length}>0))` : f`SUMPRODUCT(${isPaid},${queue[gain]})`;
      const look = one === study.objective ? { ...STYLES.number, bold: true, fill: COLORS.match } : STYLES.number;
      const value = itemAt(totals, index)[gain] / gainScale(gain);
      return { ...live(value, budget.guard.result(scaled(total, gain)), figure(GAIN_DECIMALS[gain], look)), columns };
    });
    sheet.addRow(caption(gainName(gain, lang), STYLES.label, LABEL), ...cells);
  }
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
