/** The neutral model as an .xlsx file, in Node and in a browser alike. */
import { sum } from '../../core/lists';
import { UNWATCHED, type Work } from '../../core/work';
import { xlsxText } from '../../i18n/common/xlsx';
import { UserError } from '../../i18n/errors';
import type { Area, BookModel, SheetModel } from '../../sheets/model/model';
import { freeNaming, fullAddress, quoteSheetName, type Naming } from '../../sheets/model/render';
import { collectBytes, ZipWriter, type Sink } from '../zip';
import { addDrawing } from './drawing';
import { buildFrame, withDefaultFont, withOrderedFonts } from './frame';
import { SharedTexts, sheetPieces, usedArea } from './long-tables';
import { Parts, sheetPath } from './parts';
import { escapeXml, replaceIn, xmlText, type SheetContext } from './text';

const MAX_ROWS = 1_048_576;
const SHARED_STRINGS = 'xl/sharedStrings.xml';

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

/** exceljs would split a name's range into cells, and does not quote sheet names soundly. */
function withDefinedNames(workbookXml: string, book: BookModel, naming: Naming): string {
  const own = book.names.map((ref) => naming.definedName(ref.name).toLowerCase());
  const repeated = own.find((name, index) => own.indexOf(name) < index);
  if (repeated !== undefined) throw new RangeError(`Two cells named ${repeated}`);
  const names = [
    ...book.sheets.flatMap((sheet, index) => builtInNames(sheet, index, naming)),
    ...book.names.map((ref) => definedName(naming.definedName(ref.name), fullAddress(ref, naming))),
  ].join('');
  return names ? replaceIn(workbookXml, '</sheets>', `</sheets><definedNames>${names}</definedNames>`) : workbookXml;
}

function checkBook(book: BookModel): void {
  if (book.style === 'addin') throw new UserError((lang) => xlsxText[lang].addinStyle);
  for (const sheet of book.sheets) {
    const { rows } = usedArea(sheet);
    if (rows > MAX_ROWS) throw new UserError((lang) => xlsxText[lang].tooManyRows(sheet.name, rows, MAX_ROWS));
  }
}

/** Streams the file to `sink`. `work` counts the rows of long tables. After a failure, discard what the sink got. */
export async function writeXlsx(book: BookModel, sink: Sink, work: Work = UNWATCHED): Promise<void> {
  checkBook(book);
  const naming = freeNaming(book);
  const parts = new Parts((await buildFrame(book, naming)).map(([path, xml]) => [path, withOrderedFonts(xml)]));
  parts.edit('xl/styles.xml', withDefaultFont);
  parts.edit('xl/workbook.xml', (xml) => withDefinedNames(xml, book, naming));
  // exceljs always sets this flag, at which Excel strips the authors' names on every save.
  parts.edit('xl/workbook.xml', (xml) => replaceIn(xml, ' filterPrivacy="1"', ''));
  const contexts = new Map<string, SheetContext>();
  book.sheets.forEach((sheet, index) => {
    const context = { style: book.style, naming, sheet };
    addDrawing(parts, index, context);
    contexts.set(sheetPath(index), context);
  });

  const total = sum(book.sheets.flatMap(({ tables }) => tables.map(({ rowCount }) => rowCount)));
  let done = 0;
  const onRows = (count: number): Promise<void> => work.step((done += count), total);
  const zip = new ZipWriter(sink);
  const shared = new SharedTexts(parts.has(SHARED_STRINGS) ? parts.text(SHARED_STRINGS) : undefined);
  for (const [path, content] of parts.entries()) {
    const context = contexts.get(path);
    if (path !== SHARED_STRINGS)
      await zip.add(path, context ? sheetPieces(parts.text(path), context, shared, onRows) : [content]);
  }
  if (shared.xml) await zip.add(SHARED_STRINGS, [shared.xml]);
  await zip.end();
}

export function xlsxBytes(book: BookModel, work?: Work): Promise<Uint8Array<ArrayBuffer>> {
  return collectBytes((sink) => writeXlsx(book, sink, work));
}
