/** A native chart's part. The order of elements is that of ECMA-376's chart schema, which Excel enforces. */
import { FONT, valuesOf, type Axis, type Chart, type Ref, type Series } from '../../sheets/model/model';
import { fullAddress, type Naming } from '../../sheets/model/render';
import { XML_HEADER, xmlText } from './text';

export const CHART_NAMESPACE = 'http://schemas.openxmlformats.org/drawingml/2006/chart';
export const DRAWING_NAMESPACE = 'http://schemas.openxmlformats.org/drawingml/2006/main';

/** Points as the English Metric Units in which drawings are measured. */
const toEmu = (points: number): number => Math.round(points * 12_700);

const WHITE = 'FFFFFF';
const GREYS = { text: '404040', axis: '8C8C8C', grid: 'E0E0E0' } as const;
const NO_LINE = '<a:ln><a:noFill/></a:ln>';

/** An element that only has a value; nothing where the value is undefined. */
const flag = (name: string, value: string | number | undefined): string =>
  value === undefined ? '' : `<c:${name} val="${value}"/>`;

const fill = (color: string): string => `<a:solidFill><a:srgbClr val="${color}"/></a:solidFill>`;

function line(color: string, points = 0.75, dashed = false): string {
  const dash = dashed ? '<a:prstDash val="dash"/>' : '';
  return `<a:ln w="${toEmu(points)}">${fill(color)}${dash}<a:round/></a:ln>`;
}

const shape = (...properties: string[]): string => `<c:spPr>${properties.join('')}</c:spPr>`;

function numberFormat(code: string | undefined): string {
  return `<c:numFmt formatCode="${xmlText(code ?? 'General')}" sourceLinked="${code === undefined ? 1 : 0}"/>`;
}

interface Lettering {
  readonly points?: number;
  readonly bold?: boolean;
  /** The text runs from the bottom to the top. */
  readonly upright?: boolean;
}

function runProperties(tag: string, { points = 9, bold = false }: Lettering): string {
  const font = `${fill(GREYS.text)}<a:latin typeface="${FONT.name}"/>`;
  return `<a:${tag} sz="${points * 100}" b="${Number(bold)}">${font}</a:${tag}>`;
}

const paragraph = (lettering: Lettering, runs = ''): string =>
  `<a:p><a:pPr>${runProperties('defRPr', lettering)}</a:pPr>${runs}</a:p>`;

const SMALL_TEXT = `<c:txPr><a:bodyPr/><a:lstStyle/>${paragraph({})}</c:txPr>`;

function richText(text: string, lettering: Lettering): string {
  const body = lettering.upright ? '<a:bodyPr rot="-5400000" vert="horz"/>' : '<a:bodyPr rot="0" vert="horz"/>';
  const run = `<a:r>${runProperties('rPr', lettering)}<a:t>${xmlText(text)}</a:t></a:r>`;
  return `<c:tx><c:rich>${body}<a:lstStyle/>${paragraph(lettering, run)}</c:rich></c:tx>`;
}

const title = (text: string | undefined, lettering: Lettering): string =>
  text ? `<c:title>${richText(text, lettering)}${flag('overlay', 0)}</c:title>` : '';

const LINE_POINTS = 2;
const MARKER_POINTS = 6;

/** The format of the range's first cell, which labels follow. */
function formatOf({ sheet, row, column }: Ref): string | undefined {
  const table = sheet.tables.find((table) => row >= table.row && row < table.row + table.rowCount);
  const holder = table?.columns[column - table.column] ?? sheet.cells.find((c) => c.row === row && c.column === column);
  return holder?.style.numberFormat;
}

/** The range and a copy of its values, for viewers that do not read cells. An empty cell has no point. */
function data(tag: 'cat' | 'val' | 'xVal' | 'yVal', ref: Ref, naming: Naming): string {
  const values = valuesOf(ref);
  const isText = tag === 'cat' && values.some((value) => typeof value === 'string');
  const points = values.map((value, index) => {
    const isShown = typeof value === 'number' || (isText && typeof value === 'string');
    return isShown ? `<c:pt idx="${index}"><c:v>${xmlText(String(value))}</c:v></c:pt>` : '';
  });
  const kind = isText ? 'str' : 'num';
  const format = isText ? '' : `<c:formatCode>${xmlText(formatOf(ref) ?? 'General')}</c:formatCode>`;
  const cache = `<c:${kind}Cache>${format}${flag('ptCount', values.length)}${points.join('')}</c:${kind}Cache>`;
  return `<c:${tag}><c:${kind}Ref><c:f>${xmlText(fullAddress(ref, naming))}</c:f>${cache}</c:${kind}Ref></c:${tag}>`;
}

function seriesXml({ name }: Series, index: number, parts: readonly string[]): string {
  const identity = `${flag('idx', index)}${flag('order', index)}<c:tx><c:v>${xmlText(name)}</c:v></c:tx>`;
  return `<c:ser>${identity}${parts.join('')}</c:ser>`;
}

const LABEL_PARTS = ['LegendKey', 'Val', 'CatName', 'SerName', 'Percent', 'BubbleSize'];
const showing = (shown?: 'Val'): string =>
  LABEL_PARTS.map((part) => flag(`show${part}`, Number(part === shown))).join('');

function labels(series: Series): string {
  const look = numberFormat(formatOf(series.y)) + shape('<a:noFill/>', NO_LINE) + SMALL_TEXT;
  return `<c:dLbls>${look}${flag('dLblPos', 'outEnd')}${showing('Val')}</c:dLbls>`;
}

function tagLabels({ tags = [] }: Series): string {
  const labels = tags.map(
    (tag, point) =>
      tag && `<c:dLbl>${flag('idx', point)}${richText(tag, {})}${flag('dLblPos', 't')}${showing('Val')}</c:dLbl>`,
  );
  return tags.some(Boolean) ? `<c:dLbls>${labels.join('')}${showing()}</c:dLbls>` : '';
}

function barSeries(series: Series, index: number, naming: Naming): string {
  const keepsColor = flag('invertIfNegative', 0);
  const points = (series.pointColors ?? []).map(
    (color, point) => `<c:dPt>${flag('idx', point)}${keepsColor}${flag('bubble3D', 0)}${shape(fill(color))}</c:dPt>`,
  );
  return seriesXml(series, index, [
    shape(fill(series.color), NO_LINE),
    keepsColor,
    ...points,
    series.labels ? labels(series) : '',
    data('cat', series.x, naming),
    data('val', series.y, naming),
  ]);
}

function scatterSeries(series: Series, index: number, naming: Naming): string {
  const { color, line: kind = 'solid', markers = kind === 'none' } = series;
  const marker = markers
    ? flag('symbol', 'circle') +
      flag('size', markers === 'small' ? MARKER_POINTS / 2 : MARKER_POINTS) +
      shape(fill(color), line(color))
    : flag('symbol', 'none');
  // LibreOffice takes the markers' colour from the series' fill.
  const look = shape(fill(color), kind === 'none' ? NO_LINE : line(color, LINE_POINTS, kind === 'dashed'));
  return seriesXml(series, index, [
    look,
    `<c:marker>${marker}</c:marker>`,
    tagLabels(series),
    data('xVal', series.x, naming),
    data('yVal', series.y, naming),
    flag('smooth', 0),
  ]);
}

const AXIS_IDS = { x: 1001, y: 1002 } as const;
const BOTH_AXES = flag('axId', AXIS_IDS.x) + flag('axId', AXIS_IDS.y);
/** Between categories, in per cent of a bar's width. */
const GAP_WIDTH = 60;

function plot({ type, series, isOverlapped }: Chart, naming: Naming): string {
  const filled = series.filter(({ y }) => y.rows > 0 && y.columns > 0);
  if (type === 'scatter') {
    const all = filled.map((one, index) => scatterSeries(one, index, naming)).join('');
    return `<c:scatterChart>${flag('scatterStyle', 'lineMarker')}${flag('varyColors', 0)}${all}${BOTH_AXES}</c:scatterChart>`;
  }
  const parts = [
    flag('barDir', type === 'bar' ? 'bar' : 'col'),
    flag('grouping', 'clustered'),
    flag('varyColors', 0),
    ...filled.map((one, index) => barSeries(one, index, naming)),
    flag('gapWidth', GAP_WIDTH),
    flag('overlap', isOverlapped ? 100 : 0),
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
    SMALL_TEXT,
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
    hasLegend ? `<c:legend>${flag('legendPos', 'b')}${flag('overlay', 0)}${SMALL_TEXT}</c:legend>` : '',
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
