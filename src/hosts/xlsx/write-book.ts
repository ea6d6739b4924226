/** The neutral model as an .xlsx file, in Node and in a browser alike. */
import { sum } from '../../core/lists';
import { UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { xlsxText } from '../../i18n/common/xlsx';
import type { BookModel } from '../../sheets/model/model';
import { freeNaming } from '../../sheets/model/render';
import { collectBytes, ZipWriter, type Sink } from '../zip';
import { addDrawing } from './drawing';
import type { SheetContext } from './formulas';
import { buildFrame } from './frame';
import { withDefinedNames } from './names';
import { Parts, sheetPath } from './parts';
import { sheetPieces, usedArea } from './sheet-part';
import { withDefaultFont, withOrderedFonts } from './styles';

const MAX_ROWS = 1_048_576;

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
  for (const [path, content] of parts.entries()) {
    const context = contexts.get(path);
    await zip.add(path, context ? sheetPieces(parts.text(path), context, onRows) : [content]);
  }
  await zip.end();
}

export function xlsxBytes(book: BookModel, work?: Work): Promise<Uint8Array<ArrayBuffer>> {
  return collectBytes((sink) => writeXlsx(book, sink, work));
}
