/** A chart's series. The order of elements is that of CT_BarSer and CT_ScatterSer, which Excel enforces. */
import { toSerial } from '../../core/dates';
import { type Series, type Ref, type Value, valuesOf } from '../../sheets/model/model';
import { type Naming, fullAddress } from '../../sheets/model/render';
import { fill, flag, line, NO_LINE, numberFormat, shape, smallText, WHITE } from './chart-look';
import { xmlText } from './xml';

const LINE_POINTS = 2;
const MARKER_POINTS = 6;

function numberOf(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'object' && value !== null ? toSerial(value.date) : undefined;
}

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
    const shown = isText && typeof value === 'string' ? xmlText(value) : numberOf(value);
    return shown === undefined ? '' : `<c:pt idx="${index}"><c:v>${shown}</c:v></c:pt>`;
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

/** Excel refuses a label outside the end of a stacked bar. */
function labels(series: Series, isStacked: boolean): string {
  const shown = ['LegendKey', 'Val', 'CatName', 'SerName', 'Percent', 'BubbleSize'].map((part) =>
    flag(`show${part}`, Number(part === 'Val')),
  );
  const look =
    numberFormat(formatOf(series.y)) + shape('<a:noFill/>', NO_LINE) + smallText(isStacked ? WHITE : undefined);
  return `<c:dLbls>${look}${flag('dLblPos', isStacked ? 'ctr' : 'outEnd')}${shown.join('')}</c:dLbls>`;
}

export function barSeries(series: Series, index: number, isStacked: boolean, naming: Naming): string {
  const keepsColor = flag('invertIfNegative', 0);
  const points = (series.pointColors ?? []).map(
    (color, point) => `<c:dPt>${flag('idx', point)}${keepsColor}${flag('bubble3D', 0)}${shape(fill(color))}</c:dPt>`,
  );
  return seriesXml(series, index, [
    shape(fill(series.color), NO_LINE),
    keepsColor,
    ...points,
    series.labels ? labels(series, isStacked) : '',
    data('cat', series.x, naming),
    data('val', series.y, naming),
  ]);
}

export function scatterSeries(series: Series, index: number, naming: Naming): string {
  const { color, line: kind = 'solid', markers = kind === 'none' } = series;
  const marker = markers
    ? flag('symbol', 'circle') + flag('size', MARKER_POINTS) + shape(fill(color), line(color))
    : flag('symbol', 'none');
  // LibreOffice takes the markers' colour from the series' fill.
  const look = shape(fill(color), kind === 'none' ? NO_LINE : line(color, LINE_POINTS, kind === 'dashed'));
  return seriesXml(series, index, [
    look,
    `<c:marker>${marker}</c:marker>`,
    data('xVal', series.x, naming),
    data('yVal', series.y, naming),
    flag('smooth', 0),
  ]);
}
