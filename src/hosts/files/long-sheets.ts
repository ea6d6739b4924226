/**
 * The long sheets of our own network workbook as streams of rows (ECMA-376, 18.3.1); SheetJS would hold every cell at
 * once. Their cells are scanned by hand: saxes takes over 20 s merely to parse the 620 MB sheet of 100 000 sections,
 * more than all the rest of reading it, and reading back would then take as long as writing.
 */
import type { WorkBook } from '@e965/xlsx';
import { UserError } from '../../i18n/errors';
import type { Cells, Grid, GridCell, GridStream } from '../../input/grid';
import { readerFor } from '../../input/number-formats';
import { joined, unpack, type Entry } from '../zip';
import { fileError, MEGABYTE } from './limits';
import { SheetMarks, type MarksReader } from './marks';
import { markupOf } from './source';
import { columnOf, readXml, textOf } from './xml';

export interface LongSheet {
  readonly fileName: string;
  readonly entry: Entry;
  readonly readMarks: MarksReader;
}

/** What SheetJS keeps of an .xlsx file's shared texts and styles, which its typings leave out. */
interface SharedParts extends WorkBook {
  readonly Strings?: readonly { readonly t?: string }[];
  readonly Styles?: { readonly CellXf?: readonly { readonly numFmtId?: number }[] };
  readonly SSF?: Readonly<Record<number, string>>;
}

/** Some hundreds of rows of the register. */
const LONG_SHEET_BYTES = 4 * MEGABYTE;
/** No sheet of settings is longer, however its cells are formatted. */
const LONG_SHEET_ROWS = 1000;
const HEAD_ROWS = 200;
const MAX_ROWS = 1_048_576;
const ROW_END = '</row>';
/** Of one row, or of all that follows the last: formats, validation and empty rows. */
const MAX_TAIL_BYTES = 8 * MEGABYTE;
/** Rows that titles and headings may span. Merges are listed after the last row, too late to be followed. */
const HEADING_ROWS = 10;
const TALL_MERGE = /<mergeCell\s[^>]*ref="([A-Z]+(\d+):[A-Z]+(\d+))"/g;
const SLASH = 47;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** The sheet cut off after its first rows. None where it is not long. */
export async function headOf(entry: Entry): Promise<Uint8Array | undefined> {
  if (entry.uncompressedSize < LONG_SHEET_BYTES) return undefined;
  const chunks: Uint8Array[] = [];
  let [markup, rows, end, headEnd] = ['', 0, 0, 0];
  for await (const chunk of unpack(entry)) {
    chunks.push(chunk);
    markup += markupOf(chunk);
    for (let at = markup.indexOf(ROW_END, end); at >= 0; at = markup.indexOf(ROW_END, end)) {
      end = at + ROW_END.length;
      if (++rows === HEAD_ROWS) headEnd = end;
    }
    if (rows > LONG_SHEET_ROWS) {
      return joined([joined(chunks).subarray(0, headEnd), new TextEncoder().encode('</sheetData></worksheet>')]);
    }
    if (markup.length > 8 * LONG_SHEET_BYTES) break;
  }
  return undefined;
}

function unescaped(xml: string): string {
  let text = xml;
  if (/[&_\r]/.test(xml)) readXml(`<t>${xml}</t>`, { t: (element) => (text = textOf(element)) });
  return text;
}

/** A piece of a sheet that ends where a row does. Text is decoded from the bytes: a part of `markup` would keep it all in memory. */
type Piece = { readonly bytes: Uint8Array; readonly markup: string };
type CellReader = (tag: string, piece: Piece, start: number, end: number) => GridCell;

function cellReader({ Strings = [], Styles, SSF = {} }: SharedParts, date1904 = false): CellReader {
  const texts = Strings.map(({ t }) => t);
  const readers = Styles?.CellXf?.map(({ numFmtId = 0 }) => readerFor(SSF[numFmtId] ?? '', date1904));
  return (tag, { bytes, markup }, start, end) => {
    const content = (): string => utf8.decode(bytes.subarray(start, end));
    const type = /\st="(\w+)"/.exec(tag)?.[1];
    if (type === 'inlineStr') {
      const runs = content().matchAll(/<rPh\b.*?<\/rPh>|<t(?:\s[^>]*)?>([^<]*)/g);
      return unescaped(Array.from(runs, ([, text = '']) => text).join(''));
    }
    const isText = type === 'str' || type === 'e' || type === 'd';
    const [, value] = /<v(?:\s[^>]*)?\/?>([^<]*)/.exec(isText ? content() : markup.slice(start, end)) ?? [];
    if (value === undefined || (value === '' && type !== 'str')) {
      const [, formula] = /<f(?:\s[^>]*)?\/?>([^<]*)/.exec(content()) ?? [];
      return formula === undefined ? undefined : { error: `=${unescaped(formula)}`, uncalculated: true };
    }
    if (type === 's') return texts[Number(value)];
    if (type === 'b') return value === '1' || value === 'true';
    if (type === 'e') return { error: value };
    if (type === 'd') return { date: value.slice(0, 10) };
    if (type === 'str') return unescaped(value);
    return readers?.[Number(/\ss="(\d+)"/.exec(tag)?.[1] ?? 0)]?.(Number(value)) ?? Number(value);
  };
}

/** Empty rows stand for those that the sheet leaves out after row `last`. */
function rowsIn(piece: Piece, last: number, read: CellReader, columns?: ReadonlySet<number>): Cells[] {
  const { markup } = piece;
  const cellsIn = (start: number, end: number): Cells => {
    const cells: GridCell[] = [];
    let column = -1;
    for (let at = markup.indexOf('<c', start); at >= 0 && at < end; at = markup.indexOf('<c', at)) {
      const open = markup.indexOf('>', at);
      const tag = markup.slice(at, open);
      column = Math.max(column + 1, columnOf(tag, tag.indexOf(' r="') + 4));
      const isEmpty = markup.charCodeAt(open - 1) === SLASH;
      at = isEmpty ? open : markup.indexOf('</c>', open);
      if (at < 0 || at > end) throw new RangeError('A cell is left open');
      if (isEmpty || columns?.has(column) === false) continue;
      while (cells.length < column) cells.push(undefined);
      cells.push(read(tag, piece, open + 1, at));
    }
    return cells;
  };
  const rows: Cells[] = [];
  for (let at = markup.indexOf('<row'); at >= 0; at = markup.indexOf('<row', at)) {
    const open = markup.indexOf('>', at);
    const number = Number(/\sr="(\d+)"/.exec(markup.slice(at, open))?.[1] ?? last + rows.length + 1);
    if (number <= last + rows.length || number > MAX_ROWS) throw new RangeError(`Row ${number} is out of place`);
    while (last + rows.length + 1 < number) rows.push([]);
    at = markup.charCodeAt(open - 1) === SLASH ? open : markup.indexOf(ROW_END, open);
    rows.push(cellsIn(open, at));
  }
  return rows;
}

/** `tail` is what follows the last row. */
function checkEnd(tail: string, fileName: string, sheetName: string): void {
  if (!tail.includes('</worksheet>')) throw new RangeError('The sheet is cut short');
  for (const [, range = '', top, bottom] of tail.matchAll(TALL_MERGE)) {
    if (top !== bottom && Number(bottom) > HEADING_ROWS) {
      throw fileError(fileName, (text) => text.mergedInLongSheet(sheetName, range));
    }
  }
}

/** The whole of a sheet whose first rows SheetJS has read. */
export function streamOf({ cells: head, ...info }: Grid, sheet: LongSheet, workbook: WorkBook): GridStream {
  const [{ fileName, entry, readMarks }, { name = '' }] = [sheet, info];
  const [read, marks] = [cellReader(workbook, info.date1904), new SheetMarks()];
  async function* batches(columns?: ReadonlySet<number>): AsyncGenerator<Cells[]> {
    let [rest, count]: [Uint8Array, number] = [new Uint8Array(), 0];
    // The sheet may be read more than once.
    marks.rows.clear();
    try {
      for await (const chunk of unpack(entry)) {
        const bytes = joined([rest, chunk]);
        const [markup, before] = [markupOf(bytes), count];
        const last = markup.lastIndexOf(ROW_END);
        const end = last < 0 ? 0 : last + ROW_END.length;
        const rows = rowsIn({ bytes, markup: markup.slice(0, end) }, before, read, columns);
        readMarks(bytes.subarray(0, end), marks, before);
        [rest, count] = [bytes.subarray(end), before + rows.length];
        if (rest.length > MAX_TAIL_BYTES)
          throw fileError(fileName, (text) => text.rowTooLong(count + 1, MAX_TAIL_BYTES));
        yield rows.map((cells, at) => marks.withoutStruck(cells, before + at));
      }
      checkEnd(markupOf(rest), fileName, name);
    } catch (error) {
      throw error instanceof UserError ? error : fileError(fileName, (text) => text.damaged);
    }
  }
  const rowCount = Number(/\d+$/.exec(workbook.Sheets[name]?.['!ref'] ?? '')?.[0] ?? head.length);
  return { ...info, marks: marks.rows, head, rowCount, batches };
}
