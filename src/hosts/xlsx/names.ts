/** Defined names. exceljs would split a range into cells, and does not quote sheet names soundly. */
import { quoteSheetName, type Naming, fullAddress } from '../../sheets/model/render';
import type { Area, BookModel, SheetModel } from '../../sheets/model/model';
import { escapeXml, replaceIn, xmlText } from './xml';

function definedName(name: string, address: string, attributes = ''): string {
  return `<definedName name="${escapeXml(name)}"${attributes}>${xmlText(address)}</definedName>`;
}

function builtInNames(sheet: SheetModel, index: number, naming: Naming): string[] {
  const { printArea, repeatRows } = sheet.page;
  const local = ` localSheetId="${index}"`;
  const address = (area: Area): string => fullAddress({ ...area, kind: 'ref', sheet }, naming);
  const rows = ({ row, rows: count }: Pick<Area, 'row' | 'rows'>): string =>
    `${quoteSheetName(naming.sheetName(sheet))}!$${row + 1}:$${row + count}`;
  return [
    sheet.filter ? definedName('_xlnm._FilterDatabase', address(sheet.filter), `${local} hidden="1"`) : '',
    printArea ? definedName('_xlnm.Print_Area', address(printArea), local) : '',
    repeatRows ? definedName('_xlnm.Print_Titles', rows(repeatRows), local) : '',
  ];
}

export function withDefinedNames(workbookXml: string, book: BookModel, naming: Naming): string {
  const own = book.names.map((ref) => naming.definedName(ref.name).toLowerCase());
  const repeated = own.find((name, index) => own.indexOf(name) < index);
  if (repeated !== undefined) throw new RangeError(`Two cells named ${repeated}`);
  const names = [
    ...book.sheets.flatMap((sheet, index) => builtInNames(sheet, index, naming)),
    ...book.names.map((ref) => definedName(naming.definedName(ref.name), fullAddress(ref, naming))),
  ].join('');
  return names ? replaceIn(workbookXml, '</sheets>', `</sheets><definedNames>${names}</definedNames>`) : workbookXml;
}
