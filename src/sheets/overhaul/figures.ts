/** The paper's four figures, and the live tables behind them. */
import { recordOf } from '../../core/lists';
import { rateDensity } from '../../core/overhaul/rate';
import { CURVE_STEPS, densityCurves, shareCurve, SIGMAS_SHOWN } from '../../core/overhaul/study';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { addHeaderRow, addHeading, addRemark, addTitle, header } from '../common/blocks';
import { decimals, formatted, SERIES_COLORS } from '../common/theme';
import { markVoid } from '../common/working-sheet';
import { columnOf, f, rowOf, span } from '../model/formula';
import type { Axis, Chart, Formula, Ref, Series } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { DENSITY, RATE } from './calls';
import { KM_FORMAT, volumeFormulas, type OverhaulPage } from './volumes';

export const TABLE_WIDTHS = [17, 17, 17, 17, 17, 17];

type Points = Readonly<Record<'x' | 'y', Ref>>;

interface FigureTables {
  /** The point shown. Its limit is the end of the axis where there is none. */
  readonly shown: Readonly<Record<'share' | 'limit' | 'rate', Ref>>;
  readonly limitLine: Points;
  /** The share of the point on the curve of limits. With no limit it lies off the axis, since text would draw as 0. */
  readonly limitShare: Ref;
  readonly densities: Readonly<Record<'whole' | 'kept' | 'repaired', Points>>;
  readonly byShare: Readonly<Record<'share' | 'limit' | 'rate' | 'paperRate' | 'target', Ref>>;
}

const FINE = formatted(decimals(6));
const OFF_AXIS = -1;

const cell = <V extends number | string>(value: V, formula: Formula): CellSpec<V> => ({ value, formula, style: FINE });

function addShown(sheet: Sheet, page: OverhaulPage): Pick<FigureTables, 'shown' | 'limitLine' | 'limitShare'> {
  const { lang, study, inputs, volumes } = page;
  const [text, terms] = [overhaulReportText[lang], volumeTerms[lang]];
  const { planned, needed, best } = volumes;
  const { sigma } = inputs;
  const chosen = (key: 'share' | 'limit' | 'rate'): Formula =>
    f`IF(ISNUMBER(${planned.rate}),${planned[key]},IF(ISNUMBER(${needed.rate}),${needed[key]},${best[key]}))`;
  addHeading(sheet, text.shown);
  addRemark(sheet, text.figuresHint);
  addHeaderRow(sheet, [
    terms.share.name,
    terms.rate.name,
    terms.limit.name,
    text.limitLine,
    text.density,
    text.limitShare,
  ]);
  const [share, rate, limit] = sheet.addRow(
    cell(study.shown.share, chosen('share')),
    cell(study.shown.rate, chosen('rate')),
    cell(study.shown.limit ?? text.noLimit, chosen('limit')),
  );
  const cutAt = study.shown.limit ?? SIGMAS_SHOWN * sigma.value;
  const cut = sheet.put(share.row, 3, cell(cutAt, f`IF(ISNUMBER(${limit}),${limit},${SIGMAS_SHOWN}*${sigma})`));
  const height = f`IF(ISNUMBER(${limit}),${DENSITY(cut, sigma)},0)`;
  sheet.put(share.row, 4, cell(study.shown.limit === undefined ? 0 : rateDensity(cutAt, sigma.value), height));
  const onAxis = study.shown.limit === undefined ? OFF_AXIS : share.value;
  const limitShare = sheet.put(share.row, 5, cell(onAxis, f`IF(ISNUMBER(${limit}),${share},${OFF_AXIS})`));
  sheet.putRow(sheet.nextRow++, 3, [cell(cutAt, cut), { value: 0, style: FINE }]);
  const limitLine = { x: sheet.at(cut.row, 3, 2), y: sheet.at(cut.row, 4, 2) };
  return { shown: { share, rate, limit: cut }, limitLine, limitShare };
}

function addDensities(sheet: Sheet, page: OverhaulPage, cut: Ref): FigureTables['densities'] {
  const { lang, study, inputs } = page;
  const text = overhaulReportText[lang];
  const { sigma } = inputs;
  const end = f`${SIGMAS_SHOWN}*${sigma}`;
  const curves = densityCurves(sigma.value, study.shown.limit);
  const rateAt = {
    whole: (part: Formula) => f`${end}*${part}`,
    kept: (part: Formula) => f`${cut}*${part}`,
    repaired: (part: Formula) => f`${cut}+MAX(0,${end}-${cut})*${part}`,
  };
  addHeading(sheet, text.densityTable);
  sheet.addRow(...[text.allSections, text.kept, text.repaired].map((name) => header(name, { columns: 2 })));
  addHeaderRow(sheet, ['λ', 'f(λ)', 'λ', 'f(λ)', 'λ', 'f(λ)']);
  const table = sheet.at(sheet.nextRow, 0, CURVE_STEPS + 1, TABLE_WIDTHS.length);
  sheet.nextRow += table.rows;
  return recordOf(['whole', 'kept', 'repaired'] as const, (key, index) => {
    curves[key].forEach(([value, density], step) => {
      const rate = sheet.put(table.row + step, 2 * index, cell(value, rateAt[key](f`${step}/${CURVE_STEPS}`)));
      sheet.put(rate.row, rate.column + 1, cell(density, DENSITY(rate, sigma)));
    });
    return { x: columnOf(table, 2 * index), y: columnOf(table, 2 * index + 1) };
  });
}

function addShares(sheet: Sheet, page: OverhaulPage): FigureTables['byShare'] {
  const { lang, study, inputs } = page;
  const [text, terms] = [overhaulReportText[lang], volumeTerms[lang]];
  const { done, sigma, target } = inputs;
  sheet.page = { breaksBefore: [sheet.nextRow] };
  addHeading(sheet, text.shareTable);
  const km = withUnit(terms.km.name, terms.km.unit);
  addHeaderRow(sheet, [terms.share.name, terms.limit.name, terms.rate.name, text.paperOnly, text.target, km]);
  const table = sheet.at(sheet.nextRow, 0, CURVE_STEPS + 1, TABLE_WIDTHS.length);
  shareCurve(study.parameters).forEach((point, step) => {
    const [share] = sheet.addRow(cell(point.share, f`MIN(1,${done}+(1-${done})*(${step}/${CURVE_STEPS})^2)`));
    const formulas = volumeFormulas(share, inputs, text.noLimit);
    sheet.putRow(share.row, 1, [
      cell(point.limit ?? text.noLimit, formulas.limit),
      cell(point.rate, formulas.rate),
      cell(point.paperRate, RATE(share, done, sigma, 0)),
      cell(target.value, target),
      { ...cell(point.km, formulas.km), style: formatted(KM_FORMAT) },
    ]);
  });
  return recordOf(['share', 'limit', 'rate', 'paperRate', 'target'] as const, (_, index) => columnOf(table, index));
}

export function fillTables(sheet: Sheet, page: OverhaulPage): FigureTables {
  addTitle(sheet, overhaulReportText[page.lang].sheets.tables);
  const point = addShown(sheet, page);
  const tables = { ...point, densities: addDensities(sheet, page, point.shown.limit), byShare: addShares(sheet, page) };
  markVoid(sheet, sheet.at(1, 0, sheet.nextRow - 1, TABLE_WIDTHS.length), page.inputs.guard);
  return tables;
}

export const FIGURE_WIDTHS = [78, 78];
const FIGURE_ROWS = 19;

type Figures = Readonly<Record<'density' | 'cut' | 'limit' | 'rate', Omit<Chart, 'area'>>>;

/** The first row is share = done, which has no limit. */
const afterFirst = (column: Ref): Ref => span(rowOf(column, 1), rowOf(column, column.rows - 1));

export function figuresOf({ shown, limitLine, limitShare, densities, byShare }: FigureTables, lang: Lang): Figures {
  const text = overhaulReportText[lang];
  const terms = volumeTerms[lang];
  const [blue, orange, green, , red, grey] = SERIES_COLORS;
  const rate: Axis = { title: text.rateAxis, min: 0, numberFormat: 'General' };
  const density: Axis = { title: text.density, min: 0, numberFormat: 'General' };
  const share: Axis = { title: terms.share.name, min: 0, max: 1, numberFormat: decimals(1) };
  const point = (x: Ref, y: Ref): Series => ({ name: text.shown, x, y, color: orange, line: 'none', markers: true });
  const figure = (key: keyof Figures, x: Axis, y: Axis, series: Series[]): Omit<Chart, 'area'> => ({
    type: 'scatter',
    title: text.figures[key],
    legend: true,
    x,
    y,
    series,
  });
  return {
    density: figure('density', rate, density, [{ name: text.allSections, ...densities.whole, color: blue }]),
    cut: figure('cut', rate, density, [
      { name: text.kept, ...densities.kept, color: blue },
      { name: text.repaired, ...densities.repaired, color: grey, line: 'dashed' },
      { name: text.limitLine, ...limitLine, color: orange },
    ]),
    limit: figure('limit', share, rate, [
      { name: terms.limit.name, x: afterFirst(byShare.share), y: afterFirst(byShare.limit), color: blue },
      point(limitShare, shown.limit),
    ]),
    rate: figure('rate', share, rate, [
      { name: text.withResidual, x: byShare.share, y: byShare.rate, color: blue },
      { name: text.paperOnly, x: byShare.share, y: byShare.paperRate, color: green, line: 'dashed' },
      { name: text.target, x: byShare.share, y: byShare.target, color: red, line: 'dashed' },
      point(shown.share, shown.rate),
    ]),
  };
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
