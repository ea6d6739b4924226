/** A native chart's part. The order of elements is that of ECMA-376's chart schema, which Excel enforces. */
import type { Axis, Chart } from '../../sheets/model/model';
import type { Naming } from '../../sheets/model/render';
import { fill, flag, GREYS, line, NO_LINE, numberFormat, shape, smallText, title, WHITE } from './chart-look';
import { barSeries, scatterSeries } from './chart-series';
import { XML_HEADER } from './xml';

export const CHART_NAMESPACE = 'http://schemas.openxmlformats.org/drawingml/2006/chart';
export const DRAWING_NAMESPACE = 'http://schemas.openxmlformats.org/drawingml/2006/main';

const AXIS_IDS = { x: 1001, y: 1002 } as const;
const BOTH_AXES = flag('axId', AXIS_IDS.x) + flag('axId', AXIS_IDS.y);
/** Between categories, in per cent of a bar's width. */
const GAP_WIDTH = 60;

function plot({ type, series, grouping = 'clustered' }: Chart, naming: Naming): string {
  const filled = series.filter(({ y }) => y.rows > 0 && y.columns > 0);
  if (type === 'scatter') {
    const all = filled.map((one, index) => scatterSeries(one, index, naming)).join('');
    return `<c:scatterChart>${flag('scatterStyle', 'lineMarker')}${flag('varyColors', 0)}${all}${BOTH_AXES}</c:scatterChart>`;
  }
  const isStacked = grouping === 'stacked';
  const parts = [
    flag('barDir', type === 'bar' ? 'bar' : 'col'),
    flag('grouping', isStacked ? 'stacked' : 'clustered'),
    flag('varyColors', 0),
    ...filled.map((one, index) => barSeries(one, index, isStacked, naming)),
    flag('gapWidth', GAP_WIDTH),
    flag('overlap', grouping === 'clustered' ? 0 : 100),
  ];
  return `<c:barChart>${parts.join('')}${BOTH_AXES}</c:barChart>`;
}

function scaling({ log, min, max }: Axis, isReversed: boolean): string {
  const orientation = flag('orientation', isReversed ? 'maxMin' : 'minMax');
  return `<c:scaling>${log ? flag('logBase', 10) : ''}${orientation}${flag('max', max)}${flag('min', min)}</c:scaling>`;
}

/** Where an axis meets the other one: at the edge of the plot, except that bars grow from zero. */
function crossing({ type, y }: Chart, which: 'x' | 'y'): string {
  if (type === 'scatter') return 'min';
  if (which === 'x') return y.log ? 'min' : 'autoZero';
  return type === 'bar' ? 'max' : 'autoZero';
}

function axisXml(chart: Chart, which: 'x' | 'y'): string {
  const axis = chart[which];
  const isCategory = which === 'x' && chart.type !== 'scatter';
  const isUpright = (which === 'y') !== (chart.type === 'bar');
  const shared = [
    flag('axId', AXIS_IDS[which]),
    scaling(isCategory ? {} : axis, isCategory && isUpright),
    flag('delete', 0),
    flag('axPos', isUpright ? 'l' : 'b'),
    isCategory ? '' : `<c:majorGridlines>${shape(line(GREYS.grid))}</c:majorGridlines>`,
    title(axis.title, { upright: isUpright }),
    numberFormat(axis.numberFormat),
    flag('majorTickMark', chart.type === 'scatter' ? 'out' : 'none'),
    flag('minorTickMark', 'none'),
    flag('tickLblPos', isCategory ? 'low' : 'nextTo'),
    shape(isCategory || chart.type === 'scatter' ? line(GREYS.axis) : NO_LINE),
    smallText(),
    flag('crossAx', AXIS_IDS[which === 'x' ? 'y' : 'x']),
    flag('crosses', crossing(chart, which)),
  ].join('');
  if (isCategory) return `<c:catAx>${shared}${flag('auto', 0)}${flag('noMultiLvlLbl', 1)}</c:catAx>`;
  return `<c:valAx>${shared}${flag('crossBetween', chart.type === 'scatter' ? 'midCat' : 'between')}</c:valAx>`;
}

export function chartXml(chart: Chart, naming: Naming): string {
  const hasLegend = chart.legend ?? chart.series.length > 1;
  const parts = [
    title(chart.title, { points: 11, bold: true }),
    flag('autoTitleDeleted', Number(!chart.title)),
    `<c:plotArea><c:layout/>${plot(chart, naming)}${axisXml(chart, 'x')}${axisXml(chart, 'y')}</c:plotArea>`,
    hasLegend ? `<c:legend>${flag('legendPos', 'b')}${flag('overlay', 0)}${smallText()}</c:legend>` : '',
    // Filtering a table must not redraw the charts over it.
    flag('plotVisOnly', 0),
    flag('dispBlanksAs', 'gap'),
  ];
  return (
    `${XML_HEADER}<c:chartSpace xmlns:c="${CHART_NAMESPACE}" xmlns:a="${DRAWING_NAMESPACE}">` +
    `${flag('roundedCorners', 0)}<c:chart>${parts.join('')}</c:chart>` +
    `${shape(fill(WHITE), line(GREYS.grid))}</c:chartSpace>`
  );
}
