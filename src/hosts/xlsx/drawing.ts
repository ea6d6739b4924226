/** The charts and pictures of a sheet, which share one drawing part. */
import type { Chart, Picture, SheetModel } from '../../sheets/model/model';
import { pictureBox } from '../geometry';
import { CHART_NAMESPACE, chartXml, DRAWING_NAMESPACE, toEmu } from './chart';
import { type SheetContext, replaceIn, XML_HEADER, xmlText } from './text';
import { relationshipId, RELATIONSHIPS, sheetPath, type Parts, type Relationship } from './parts';
const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';
const ROOT =
  '<xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" ' +
  `xmlns:a="${DRAWING_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`;

function corner(tag: 'from' | 'to', row: number, column: number): string {
  const across = `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>`;
  return `<xdr:${tag}>${across}<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
}

function identity(kind: string, index: number, description: string): string {
  return `<xdr:cNvPr id="${index + 2}" name="${kind} ${index + 1}" descr="${xmlText(description)}"/>`;
}

function chartAnchor({ area: { row, column, rows, columns }, title }: Chart, index: number): string {
  return [
    `<xdr:twoCellAnchor>${corner('from', row, column)}${corner('to', row + rows, column + columns)}`,
    '<xdr:graphicFrame macro="">',
    `<xdr:nvGraphicFramePr>${identity('Chart', index, title)}<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`,
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${CHART_NAMESPACE}">`,
    `<c:chart xmlns:c="${CHART_NAMESPACE}" r:id="${relationshipId(index)}"/>`,
    '</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>',
  ].join('');
}

function pictureAnchor(picture: Picture, index: number, sheet: SheetModel): string {
  const { area, description } = picture;
  const { width, height } = pictureBox(sheet, picture);
  const extent = `cx="${toEmu(width)}" cy="${toEmu(height)}"`;
  return [
    `<xdr:oneCellAnchor>${corner('from', area.row, area.column)}<xdr:ext ${extent}/><xdr:pic>`,
    `<xdr:nvPicPr>${identity('Picture', index, description)}`,
    '<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>',
    `<xdr:blipFill><a:blip r:embed="${relationshipId(index)}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`,
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm>`,
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>',
    '</xdr:pic><xdr:clientData/></xdr:oneCellAnchor>',
  ].join('');
}

export function addDrawing(parts: Parts, sheetIndex: number, { sheet, naming }: SheetContext): void {
  const anchors: string[] = [];
  const relationships: Relationship[] = [];
  const nextName = (): string => `${sheetIndex + 1}-${anchors.length + 1}`;
  for (const chart of sheet.charts) {
    const target = `xl/charts/chart${nextName()}.xml`;
    parts.add(target, `${OFFICE_TYPE}.drawingml.chart+xml`, chartXml(chart, naming));
    relationships.push({ type: 'chart', target });
    anchors.push(chartAnchor(chart, anchors.length));
  }
  for (const picture of sheet.pictures) {
    const target = `xl/media/image${nextName()}.png`;
    parts.add(target, 'image/png', picture.png);
    relationships.push({ type: 'image', target });
    anchors.push(pictureAnchor(picture, anchors.length, sheet));
  }
  if (anchors.length === 0) return;
  const path = `xl/drawings/drawing${sheetIndex + 1}.xml`;
  parts.add(path, `${OFFICE_TYPE}.drawing+xml`, `${XML_HEADER}${ROOT}${anchors.join('')}</xdr:wsDr>`);
  parts.relate(path, relationships);
  parts.relate(sheetPath(sheetIndex), [{ type: 'drawing', target: path }]);
  // Nothing that the frame holds comes after `drawing` in the schema.
  const link = `<drawing r:id="${relationshipId(0)}"/></worksheet>`;
  parts.edit(sheetPath(sheetIndex), (xml) => replaceIn(xml, '</worksheet>', link));
}
