import { itemAt } from '../../core/lists';
import type { Axis, Chart, Ref, Series } from '../../sheets/model/model';
import { oneCell, rangeAt } from './excel';

const TYPES = { column: 'ColumnClustered', bar: 'BarClustered', scatter: 'XYScatterLines' } as const;
const LINE_STYLES = { solid: 'Continuous', dashed: 'Dash', none: 'None' } as const;
const FULL_OVERLAP = 100;
const GAP_WIDTH = 60;
const TITLE_SIZE = 11;
/**
 * An axis may read its format in the user's dialect, where `General` is no code and a point no decimal mark. Only
 * these codes mean the same in all; with any other the axis keeps the format of its cells.
 */
const UNIVERSAL_FORMAT = /^0+(%|E\+0+)?$/;

function drawLine(drawn: Excel.ChartSeries, { color, line = 'solid', markers, tags = [] }: Series): void {
  // Giving a line a colour would bring it back.
  if (line !== 'none') drawn.format.line.set({ color: `#${color}`, weight: 2 });
  drawn.format.line.lineStyle = LINE_STYLES[line];
  drawn.markerStyle = markers ? 'Circle' : 'None';
  if (markers)
    drawn.set({
      markerSize: markers === 'small' ? 3 : 6,
      markerBackgroundColor: `#${color}`,
      markerForegroundColor: `#${color}`,
    });
  for (const [index, text] of tags.entries()) {
    if (text) drawn.points.getItemAt(index).set({ hasDataLabel: true, dataLabel: { text, position: 'Top' } });
  }
}

function drawBars(drawn: Excel.ChartSeries, { color, pointColors = [], labels }: Series, chart: Chart): void {
  drawn.format.fill.setSolidColor(`#${color}`);
  drawn.set({ gapWidth: GAP_WIDTH, invertIfNegative: false, hasDataLabels: labels ?? false });
  if (chart.isOverlapped) drawn.overlap = FULL_OVERLAP;
  pointColors.forEach((own, index) => drawn.points.getItemAt(index).format.fill.setSolidColor(`#${own}`));
}

function drawAxis(drawn: Excel.ChartAxis, { title, min, max, log, numberFormat }: Axis): void {
  if (title !== undefined) drawn.title.text = title;
  if (log) drawn.scaleType = 'Logarithmic';
  if (min !== undefined) drawn.minimum = min;
  if (max !== undefined) drawn.maximum = max;
  if (numberFormat !== undefined && UNIVERSAL_FORMAT.test(numberFormat)) drawn.numberFormat = numberFormat;
}

function drawAxes({ categoryAxis, valueAxis }: Excel.ChartAxes, { type, x, y }: Chart): void {
  drawAxis(categoryAxis, x);
  drawAxis(valueAxis, y);
  // `position` is where the other axis crosses this one; these keep both along the edges.
  if (type === 'scatter') [categoryAxis, valueAxis].forEach((axis) => axis.set({ position: 'Minimum' }));
  else categoryAxis.tickLabelPosition = 'Low';
  if (type === 'bar') categoryAxis.set({ reversePlotOrder: true, position: 'Maximum' });
}

export function addChart(sheet: Excel.Worksheet, chart: Chart, rangeOf: (ref: Ref) => Excel.Range): void {
  // A chart needs data to start from, and one line of cells gives exactly one series.
  const seed = itemAt(chart.series, 0).y;
  const drawn = sheet.charts.add(TYPES[chart.type], rangeOf(seed), seed.columns === 1 ? 'Columns' : 'Rows');
  chart.series.forEach((series, index) => {
    const own = index === 0 ? drawn.series.getItemAt(0) : drawn.series.add(series.name);
    own.name = series.name;
    own.setValues(rangeOf(series.y));
    own.setXAxisValues(rangeOf(series.x));
    if (chart.type === 'scatter') drawLine(own, series);
    else drawBars(own, series, chart);
  });
  drawn.title.text = chart.title;
  drawn.title.format.font.set({ size: TITLE_SIZE, bold: true });
  drawn.legend.visible = chart.legend ?? chart.series.length > 1;
  if (chart.legend ?? chart.series.length > 1) drawn.legend.position = 'Bottom';
  drawn.set({ displayBlanksAs: 'NotPlotted', plotVisibleOnly: false });
  drawAxes(drawn.axes, chart);
  const { row, column, rows, columns } = chart.area;
  const [first, last] = [oneCell(row, column), oneCell(row + rows - 1, column + columns - 1)];
  drawn.setPosition(rangeAt(sheet, first), rangeAt(sheet, last));
}
