/** The charts of a sheet, which share one drawing part. */
import type { Chart } from '../../sheets/model/model';
import { CHART_NAMESPACE, chartXml, DRAWING_NAMESPACE } from './chart';
import { type SheetContext, replaceIn, XML_HEADER, xmlText } from './text';
import { relationshipId, RELATIONSHIPS, sheetPath, type Parts } from './parts';

const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';
const ROOT =
  '<xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" ' +
  `xmlns:a="${DRAWING_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`;

function corner(tag: 'from' | 'to', row: number, column: number): string {
  const across = `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>`;
  return `<xdr:${tag}>${across}<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
}

function chartAnchor({ area: { row, column, rows, columns }, title }: Chart, index: number): string {
  const identity = `<xdr:cNvPr id="${index + 2}" name="Chart ${index + 1}" descr="${xmlText(title)}"/>`;
  return [
    `<xdr:twoCellAnchor>${corner('from', row, column)}${corner('to', row + rows, column + columns)}`,
    '<xdr:graphicFrame macro="">',
    `<xdr:nvGraphicFramePr>${identity}<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`,
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${CHART_NAMESPACE}">`,
    `<c:chart xmlns:c="${CHART_NAMESPACE}" r:id="${relationshipId(index)}"/>`,
    '</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>',
  ].join('');
}

export function addDrawing(parts: Parts, sheetIndex: number, { sheet, naming }: SheetContext): void {
  if (sheet.charts.length === 0) return;
  const targets = sheet.charts.map((chart, index) => {
    const target = `xl/charts/chart${sheetIndex + 1}-${index + 1}.xml`;
    parts.add(target, `${OFFICE_TYPE}.drawingml.chart+xml`, chartXml(chart, naming));
    return target;
  });
  const path = `xl/drawings/drawing${sheetIndex + 1}.xml`;
  parts.add(
    path,
    `${OFFICE_TYPE}.drawing+xml`,
    `${XML_HEADER}${ROOT}${sheet.charts.map(chartAnchor).join('')}</xdr:wsDr>`,
  );
  parts.relate(path, 'chart', targets);
  parts.relate(sheetPath(sheetIndex), 'drawing', [path]);
  // Nothing that the frame holds comes after `drawing` in the schema.
  const link = `<drawing r:id="${relationshipId(0)}"/></worksheet>`;
  parts.edit(sheetPath(sheetIndex), (xml) => replaceIn(xml, '</worksheet>', link));
}
