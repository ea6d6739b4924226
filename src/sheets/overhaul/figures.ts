/** The paper's four figures, and the live table behind them. */
import { itemAt } from '../../core/lists';
import { networkRate, rateDensity } from '../../core/overhaul/rate';
import { volumeAt } from '../../core/overhaul/study';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { addHeaderRow, addRemark, addTitle, live } from '../common/blocks';
import { addRows, rangesOf, Row } from '../common/rows';
import { decimals, fixed, SERIES_COLORS } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import { f, rowOf, span } from '../model/formula';
import type { Axis, Formula, Ref, Series } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { DENSITY, RATE } from './calls';
import { volumeFormulas, type OverhaulPage } from './volumes';

const STEPS = 40;
/** The density is drawn to this many σ, beyond which lies less than a thousandth of it. */
const SIGMAS_SHOWN = 4;
const FINE = fixed(6);
const FIGURE_ROWS = 19;

/** `cut` is the limit, or the end of the axis where there is none. */
type Shown = Record<'share' | 'rate' | 'cut', CellRef<number>>;

function addShown(sheet: Sheet, { book, study: { shown }, inputs: { sigma }, volumes }: OverhaulPage): Shown {
  const [text, terms, { planned, needed, best }] = [overhaulReportText[book.lang], volumeTerms[book.lang], volumes];
  addRemark(sheet, text.figuresHint);
  addHeaderRow(sheet, [terms.share.name, terms.rate.name, terms.limit.name, text.cut]);
  const row = new Row(sheet);
  const chosen = (key: 'share' | 'rate' | 'limit'): Formula =>
    f`IF(ISNUMBER(${planned.rate}),${planned[key]},IF(ISNUMBER(${needed.rate}),${needed[key]},${best[key]}))`;
  const [share, rate] = [row.live(shown.share, chosen('share'), FINE), row.live(shown.rate, chosen('rate'), FINE)];
  const limit = row.live(shown.limit ?? text.noLimit, chosen('limit'), FINE);
  const cut = f`IF(ISNUMBER(${limit}),${limit},${SIGMAS_SHOWN}*${sigma})`;
  return { share, rate, cut: row.live(shown.limit ?? SIGMAS_SHOWN * sigma.value, cut, FINE) };
}

type Points = Record<
  'all' | 'allDensity' | 'kept' | 'keptDensity' | 'share' | 'limit' | 'rate' | 'paper' | 'target',
  Ref
>;

/** The shares grow as squares, since their curves change fastest just above `done`. */
function addPoints(sheet: Sheet, { book, study: { parameters }, inputs }: OverhaulPage, cut: Shown['cut']): Points {
  const [text, terms, { done, sigma, target }] = [overhaulReportText[book.lang], volumeTerms[book.lang], inputs];
  const densities = [text.allSections, text.kept].flatMap((name) => [`${name}: λ`, `${name}: f(λ)`]);
  const headings = [...densities, terms.share.name, terms.limit.name, terms.rate.name, text.paperOnly, text.target];
  const steps = Array.from({ length: STEPS + 1 }, (_, step) => step);
  const rows = addRows(sheet, headings, steps, (row, step) => {
    const addDensity = (end: number, formula: Formula): [Ref, Ref] => {
      const rate = row.live((end * step) / STEPS, f`${formula}*${step}/${STEPS}`, FINE);
      return [rate, row.live(rateDensity(rate.value, sigma.value), DENSITY(rate, sigma), FINE)];
    };
    const [all, allDensity] = addDensity(SIGMAS_SHOWN * sigma.value, f`${SIGMAS_SHOWN}*${sigma}`);
    const [kept, keptDensity] = addDensity(cut.value, cut);
    const volume = volumeAt(Math.min(1, done.value + (1 - done.value) * (step / STEPS) ** 2), parameters);
    const share = row.live(volume.share, f`MIN(1,${done}+(1-${done})*(${step}/${STEPS})^2)`, FINE);
    const formulas = volumeFormulas(share, inputs, text.noLimit);
    return {
      ...{ all, allDensity, kept, keptDensity, share },
      limit: row.live(volume.limit ?? text.noLimit, formulas.limit, FINE),
      rate: row.live(volume.rate, formulas.rate, FINE),
      paper: row.live(networkRate(volume.share, { ...parameters, residual: 0 }), RATE(share, done, sigma, 0), FINE),
      target: row.live(target.value, target, FINE),
    };
  });
  // At the limit, the curve of the sections that are kept drops to the axis.
  const drop = sheet.putRow(sheet.nextRow++, itemAt(rows, 0).kept.column, [
    live(cut.value, cut, FINE),
    { value: 0, style: FINE },
  ]);
  const points = rangesOf(rows);
  return { ...points, kept: span(points.kept, drop[0]), keptDensity: span(points.keptDensity, drop[1]) };
}

/** The first row is share = done, which has no limit. */
const afterFirst = (column: Ref): Ref => span(rowOf(column, 1), rowOf(column, column.rows - 1));

export const FIGURE_WIDTHS = [78, 78];
export const TABLE_WIDTHS = Array<number>(9).fill(13);

/** The figures stand two by two on one page. Returns the share that they show. */
export function fillFigures(figures: Sheet, table: Sheet, page: OverhaulPage): Ref {
  const { book, inputs } = page;
  const [text, terms] = [overhaulReportText[book.lang], volumeTerms[book.lang]];
  addTitle(table, text.sheets.tables);
  const shown = addShown(table, page);
  table.addGap();
  const points = addPoints(table, page, shown.cut);
  markVoid(table, table.at(1, 0, table.nextRow - 1, table.widths.length), inputs.guard);

  addTitle(figures, text.title);
  const { row } = figures.reserve(2 * FIGURE_ROWS);
  addRemark(figures, text.figuresHint);
  const addChart = (x: Axis, y: Axis, series: Series[]): void => {
    const index = figures.charts.length;
    const area = figures.at(row + Math.floor(index / 2) * FIGURE_ROWS, index % 2, FIGURE_ROWS);
    figures.charts.push({ type: 'scatter', title: itemAt(text.figures, index), area, legend: true, x, y, series });
  };
  const [blue, orange, green, , red, grey] = SERIES_COLORS;
  const rate: Axis = { title: text.rateAxis, min: 0, numberFormat: 'General' };
  const density: Axis = { title: text.density, min: 0, numberFormat: 'General' };
  const share: Axis = { title: terms.share.name, min: 0, max: 1, numberFormat: decimals(1) };
  const all: Series = { name: text.allSections, x: points.all, y: points.allDensity, color: blue };
  const kept: Series = { name: text.kept, x: points.kept, y: points.keptDensity, color: blue };
  const limits: Series = {
    name: terms.limit.name,
    x: afterFirst(points.share),
    y: afterFirst(points.limit),
    color: blue,
  };
  addChart(rate, density, [all]);
  addChart(rate, density, [{ ...all, color: grey, line: 'dashed' }, kept]);
  addChart(share, rate, [limits]);
  addChart(share, rate, [
    { name: terms.rate.name, x: points.share, y: points.rate, color: blue },
    { name: text.paperOnly, x: points.share, y: points.paper, color: green, line: 'dashed' },
    { name: text.target, x: points.share, y: points.target, color: red, line: 'dashed' },
    { name: text.shown, x: shown.share, y: shown.rate, color: orange, line: 'none', markers: true },
  ]);
  return shown.share;
}
