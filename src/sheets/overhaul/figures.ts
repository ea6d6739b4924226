/** The paper's four figures, two by two on one page. */
import type { Lang } from '../../i18n/language';
import { reportText, volumeTerms } from '../../i18n/overhaul/report';
import { addRemark, addTitle } from '../common/blocks';
import { decimals, SERIES_COLORS } from '../common/theme';
import type { Axis, Chart, Series } from '../model/chart';
import { rowOf, span } from '../model/formula';
import type { Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import type { FigureTables } from './tables';

export const FIGURE_WIDTHS = [72, 72];
const FIGURE_ROWS = 17;

/** The first row is share = done, which has no limit. */
const afterFirst = (column: Ref): Ref => span(rowOf(column, 1), rowOf(column, column.rows - 1));

function chartsOf({ shown, limitLine, densities, byShare }: FigureTables, lang: Lang): Omit<Chart, 'type' | 'area'>[] {
  const text = reportText[lang];
  const terms = volumeTerms[lang];
  const [blue, orange, green, , red, grey] = SERIES_COLORS;
  const rate: Axis = { title: text.rateAxis, min: 0, numberFormat: 'General' };
  const density: Axis = { title: text.density, min: 0, numberFormat: 'General' };
  const share: Axis = { title: terms.share.name, min: 0, max: 1, numberFormat: decimals(1) };
  const point = (y: Ref): Series => ({
    name: text.shown,
    x: shown.share,
    y,
    color: orange,
    line: 'none',
    markers: true,
  });
  return [
    {
      title: text.figures.density,
      x: rate,
      y: density,
      series: [{ name: text.allSections, ...densities.whole, color: blue }],
      legend: true,
    },
    {
      title: text.figures.cut,
      x: rate,
      y: density,
      series: [
        { name: text.kept, ...densities.kept, color: blue },
        { name: text.repaired, ...densities.repaired, color: grey, line: 'dashed' },
        { name: text.limitLine, ...limitLine, color: orange },
      ],
    },
    {
      title: text.figures.limit,
      x: share,
      y: rate,
      series: [
        { name: terms.limit.name, x: afterFirst(byShare.share), y: afterFirst(byShare.limit), color: blue },
        point(shown.limit),
      ],
    },
    {
      title: text.figures.rate,
      x: share,
      y: rate,
      series: [
        { name: text.withResidual, x: byShare.share, y: byShare.rate, color: blue },
        { name: text.paperOnly, x: byShare.share, y: byShare.paperRate, color: green, line: 'dashed' },
        { name: text.target, x: byShare.share, y: byShare.target, color: red, line: 'dashed' },
        point(shown.rate),
      ],
    },
  ];
}

export function fillFigures(sheet: Sheet, tables: FigureTables, lang: Lang): void {
  const across = FIGURE_WIDTHS.length;
  const charts = chartsOf(tables, lang);
  addTitle(sheet, reportText[lang].title);
  const { row } = sheet.reserve((charts.length / across) * FIGURE_ROWS);
  charts.forEach((chart, index) => {
    const area = sheet.at(row + Math.floor(index / across) * FIGURE_ROWS, index % across, FIGURE_ROWS);
    sheet.charts.push({ ...chart, type: 'scatter', area });
  });
  addRemark(sheet, reportText[lang].figuresHint);
}
