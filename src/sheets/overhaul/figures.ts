/** The paper's four figures. */
import type { Lang } from '../../i18n/language';
import { overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { addRemark, addTitle } from '../common/blocks';
import { decimals, SERIES_COLORS } from '../common/theme';
import type { Axis, Chart, Series, Ref } from '../model/model';
import { rowOf, span } from '../model/formula';
import type { Sheet } from '../model/sheet';
import type { FigureTables } from './tables';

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
