/** The paper's four figures, and the live tables behind them. */
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { rateDensity } from '../../core/overhaul/rate';
import { CURVE_STEPS, densityCurves, shareCurve, SIGMAS_SHOWN, type DensityCurves } from '../../core/overhaul/study';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { addHeaderRow, addHeading, addRemark, addTitle, header } from '../common/blocks';
import { fixed, live } from '../common/figures';
import { addRows, rangesOf, Row } from '../common/rows';
import { decimals, formatted, SERIES_COLORS } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import { f, rowOf, span, type Operand } from '../model/formula';
import type { Axis, Chart, Formula, Ref, Series } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { DENSITY, RATE } from './calls';
import { KM_FORMAT, volumeFormulas, type OverhaulPage } from './volumes';

export const TABLE_WIDTHS = [17, 17, 17, 17, 17, 17];

type Points = Readonly<Record<'x' | 'y', Ref>>;

const FINE = fixed(6);
const OFF_AXIS = -1;

interface ShownPoint extends Record<'share' | 'rate', Ref> {
  /** The limit, or the end of the axis where there is none. */
  readonly cut: Ref;
  readonly limitLine: Points;
  /** The share of the point on the curve of limits. With no limit it lies off the axis, since text would draw as 0. */
  readonly limitShare: Ref;
}

function addShown(sheet: Sheet, { lang, study: { shown }, inputs: { sigma }, volumes }: OverhaulPage): ShownPoint {
  const [text, terms, { planned, needed, best }] = [overhaulReportText[lang], volumeTerms[lang], volumes];
  const keys = ['share', 'rate', 'limit'] as const;
  addHeading(sheet, text.shown);
  addRemark(sheet, text.figuresHint);
  addHeaderRow(sheet, [...keys.map((key) => terms[key].name), text.limitLine, text.density, text.limitShare]);
  const row = new Row(sheet);
  const { share, rate, limit } = recordOf(keys, (key) => {
    const chosen = f`IF(ISNUMBER(${planned.rate}),${planned[key]},IF(ISNUMBER(${needed.rate}),${needed[key]},${best[key]}))`;
    return row.live(shown[key] ?? text.noLimit, chosen, FINE);
  });
  const ifLimit = (value: number, formula: Formula, otherwise: Operand): CellRef<number> =>
    row.live(value, f`IF(ISNUMBER(${limit}),${formula},${otherwise})`, FINE);
  const hasLimit = shown.limit !== undefined;
  const cut = ifLimit(shown.limit ?? SIGMAS_SHOWN * sigma.value, limit, f`${SIGMAS_SHOWN}*${sigma}`);
  const height = ifLimit(hasLimit ? rateDensity(cut.value, sigma.value) : 0, DENSITY(cut, sigma), 0);
  const limitShare = ifLimit(hasLimit ? shown.share : OFF_AXIS, share, OFF_AXIS);
  const [x, y] = sheet.putRow(sheet.nextRow++, cut.column, [live(cut.value, cut, FINE), { value: 0, style: FINE }]);
  return { share, rate, cut, limitLine: { x: span(cut, x), y: span(height, y) }, limitShare };
}

function addDensities(sheet: Sheet, page: OverhaulPage, cut: Ref): Record<keyof DensityCurves, Points> {
  const [text, { sigma }] = [overhaulReportText[page.lang], page.inputs];
  const end = f`${SIGMAS_SHOWN}*${sigma}`;
  const curves = densityCurves(sigma.value, page.study.shown.limit);
  const spans = { whole: end, kept: cut, repaired: f`${cut}+MAX(0,${end}-${cut})` };
  addHeading(sheet, text.densityTable);
  sheet.addRow(...[text.allSections, text.kept, text.repaired].map((name) => header(name, { columns: 2 })));
  const rows = addRows(sheet, ['λ', 'f(λ)', 'λ', 'f(λ)', 'λ', 'f(λ)'], curves.whole, (row, _, step) =>
    recordOf(keysOf(spans), (key) => {
      const [rate, density] = itemAt(curves[key], step);
      const x = row.live(rate, f`${spans[key]}*${step}/${CURVE_STEPS}`, FINE);
      return { x, y: row.live(density, DENSITY(x, sigma), FINE) };
    }),
  );
  return recordOf(keysOf(spans), (key) => rangesOf(rows.map((row) => row[key])));
}

type Shares = Record<'share' | 'limit' | 'rate' | 'paperRate' | 'target', Ref>;

function addShares(sheet: Sheet, { lang, study, inputs }: OverhaulPage): Shares {
  const [text, terms, { done, sigma, target }] = [overhaulReportText[lang], volumeTerms[lang], inputs];
  sheet.page = { breaksBefore: [sheet.nextRow] };
  addHeading(sheet, text.shareTable);
  const km = withUnit(terms.km.name, terms.km.unit);
  const headings = [terms.share.name, terms.limit.name, terms.rate.name, text.paperOnly, text.target, km];
  const rows = addRows(sheet, headings, shareCurve(study.parameters), (row, point, step) => {
    const share = row.live(point.share, f`MIN(1,${done}+(1-${done})*(${step}/${CURVE_STEPS})^2)`, FINE);
    const formulas = volumeFormulas(share, inputs, text.noLimit);
    return {
      share,
      limit: row.live(point.limit ?? text.noLimit, formulas.limit, FINE),
      rate: row.live(point.rate, formulas.rate, FINE),
      paperRate: row.live(point.paperRate, RATE(share, done, sigma, 0), FINE),
      target: row.live(target.value, target, FINE),
      km: row.live(point.km, formulas.km, formatted(KM_FORMAT)),
    };
  });
  return rangesOf(rows);
}

export const FIGURE_WIDTHS = [78, 78];
const FIGURE_ROWS = 19;

type Figures = Readonly<Record<'density' | 'cut' | 'limit' | 'rate', Omit<Chart, 'area'>>>;

/** The first row is share = done, which has no limit. */
const afterFirst = (column: Ref): Ref => span(rowOf(column, 1), rowOf(column, column.rows - 1));

/** Returns the figures over the tables, and the share that they show. */
export function fillTables(sheet: Sheet, page: OverhaulPage): { figures: Figures; shownShare: Ref } {
  const [text, terms] = [overhaulReportText[page.lang], volumeTerms[page.lang]];
  addTitle(sheet, text.sheets.tables);
  const shown = addShown(sheet, page);
  const [densities, byShare] = [addDensities(sheet, page, shown.cut), addShares(sheet, page)];
  markVoid(sheet, sheet.at(1, 0, sheet.nextRow - 1, TABLE_WIDTHS.length), page.inputs.guard);

  const [blue, orange, green, , red, grey] = SERIES_COLORS;
  const rate: Axis = { title: text.rateAxis, min: 0, numberFormat: 'General' };
  const density: Axis = { title: text.density, min: 0, numberFormat: 'General' };
  const share: Axis = { title: terms.share.name, min: 0, max: 1, numberFormat: decimals(1) };
  const point = (x: Ref, y: Ref): Series => ({ name: text.shown, x, y, color: orange, line: 'none', markers: true });
  const figure = (key: keyof Figures, x: Axis, y: Axis, series: Series[]): Omit<Chart, 'area'> => {
    return { type: 'scatter', title: text.figures[key], legend: true, x, y, series };
  };
  const figures = {
    density: figure('density', rate, density, [{ name: text.allSections, ...densities.whole, color: blue }]),
    cut: figure('cut', rate, density, [
      { name: text.kept, ...densities.kept, color: blue },
      { name: text.repaired, ...densities.repaired, color: grey, line: 'dashed' },
      { name: text.limitLine, ...shown.limitLine, color: orange },
    ]),
    limit: figure('limit', share, rate, [
      { name: terms.limit.name, x: afterFirst(byShare.share), y: afterFirst(byShare.limit), color: blue },
      point(shown.limitShare, shown.cut),
    ]),
    rate: figure('rate', share, rate, [
      { name: text.withResidual, x: byShare.share, y: byShare.rate, color: blue },
      { name: text.paperOnly, x: byShare.share, y: byShare.paperRate, color: green, line: 'dashed' },
      { name: text.target, x: byShare.share, y: byShare.target, color: red, line: 'dashed' },
      point(shown.share, shown.rate),
    ]),
  };
  return { figures, shownShare: shown.share };
}

/** Two by two on one page. */
export function fillFigures(sheet: Sheet, figures: Figures, lang: Lang): void {
  const across = FIGURE_WIDTHS.length;
  const charts = Object.values(figures);
  addTitle(sheet, overhaulReportText[lang].title);
  const { row } = sheet.reserve((charts.length / across) * FIGURE_ROWS);
  charts.forEach((chart, index) => {
    const area = sheet.at(row + Math.floor(index / across) * FIGURE_ROWS, index % across, FIGURE_ROWS);
    sheet.charts.push({ ...chart, area });
  });
  addRemark(sheet, overhaulReportText[lang].figuresHint);
}
