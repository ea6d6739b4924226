/**
 * The long sheets of our own network workbook as streams of rows (ECMA-376, 18.3.1); SheetJS would hold every cell at
 * once. Their cells are scanned by hand: saxes takes over 20 s merely to parse the 620 MB sheet of 100 000 sections,
 * more than all the rest of reading it, and reading back would then take as long as writing.
 */
import type { Cells, GridCell } from '../../input/grid';
import { joined, unpack, type Entry } from '../zip';
import { fileError, MEGABYTE } from './limits';
import { markupOf } from './source';
import { columnOf, readXml, textOf } from './xml';

/** What a sheet's cells refer to in the rest of the workbook. */
export interface SheetContext {
  readonly fileName: string;
  readonly sheetName: string;
  sharedText(index: number): string | undefined;
  /** A number as the format of this style shows it. */
  number(value: number, style: number): GridCell;
  /** Notes the marks of the rows that `bytes` hold, and gives the rows without their struck-out text. */
  marked(rows: Cells[], bytes: Uint8Array, rowsBefore: number): Cells[];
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

/** Reads the rows of one piece of a sheet, which ends where a row does. */
class Piece {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly markup: string,
    private readonly context: SheetContext,
  ) {}

  /** Empty rows stand for those that the sheet leaves out after row `last`. */
  rows(last: number, columns?: ReadonlySet<number>): Cells[] {
    const { markup } = this;
    const rows: Cells[] = [];
    for (let at = markup.indexOf('<row'); at >= 0; at = markup.indexOf('<row', at)) {
      const open = markup.indexOf('>', at);
      const number = Number(/\sr="(\d+)"/.exec(markup.slice(at, open))?.[1] ?? last + rows.length + 1);
      if (number <= last + rows.length || number > MAX_ROWS) throw new RangeError(`Row ${number} is out of place`);
      while (last + rows.length + 1 < number) rows.push([]);
      at = markup.charCodeAt(open - 1) === SLASH ? open : markup.indexOf(ROW_END, open);
      rows.push(this.cells(open, at, columns));
    }
    return rows;
  }

  private cells(start: number, end: number, columns?: ReadonlySet<number>): Cells {
    const { markup } = this;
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
      cells.push(this.cell(tag, open + 1, at));
    }
    return cells;
  }

  /** Text is decoded from the bytes: a part of `markup` would keep the whole piece in memory. */
  private cell(tag: string, start: number, end: number): GridCell {
    const type = /\st="(\w+)"/.exec(tag)?.[1];
    const content = (): string => utf8.decode(this.bytes.subarray(start, end));
    if (type === 'inlineStr') {
      const runs = content().matchAll(/<rPh\b.*?<\/rPh>|<t(?:\s[^>]*)?>([^<]*)/g);
      return unescaped(Array.from(runs, ([, text = '']) => text).join(''));
    }
    const isText = type === 'str' || type === 'e' || type === 'd';
    const xml = isText ? content() : this.markup.slice(start, end);
    const [, value] = /<v(?:\s[^>]*)?\/?>([^<]*)/.exec(xml) ?? [];
    if (value === undefined || (value === '' && type !== 'str')) {
      const [, formula] = /<f(?:\s[^>]*)?\/?>([^<]*)/.exec(content()) ?? [];
      return formula === undefined ? undefined : { error: `=${unescaped(formula)}`, uncalculated: true };
    }
    if (type === 's') return this.context.sharedText(Number(value));
    if (type === 'b') return value === '1' || value === 'true';
    if (type === 'e') return { error: value };
    if (type === 'd') return { date: value.slice(0, 10) };
    if (type === 'str') return unescaped(value);
    return this.context.number(Number(value), Number(/\ss="(\d+)"/.exec(tag)?.[1] ?? 0));
  }
}

/** `tail` is what follows the last row. */
function checkEnd(tail: string, { fileName, sheetName }: SheetContext): void {
  if (!tail.includes('</worksheet>')) throw new RangeError('The sheet is cut short');
  for (const [, range = '', top, bottom] of tail.matchAll(TALL_MERGE)) {
    if (top !== bottom && Number(bottom) > HEADING_ROWS) {
      throw fileError(fileName, (text) => text.mergedInLongSheet(sheetName, range));
    }
  }
}

/** Cells outside `columns` are left empty. Throws a `UserError` past a limit, and any other error for a damaged sheet. */
export async function* streamRows(
  entry: Entry,
  context: SheetContext,
  columns?: ReadonlySet<number>,
): AsyncGenerator<Cells[]> {
  const { fileName } = context;
  let [rest, rows]: [Uint8Array, number] = [new Uint8Array(), 0];
  for await (const chunk of unpack(entry)) {
    const bytes = joined([rest, chunk]);
    const markup = markupOf(bytes);
    const last = markup.lastIndexOf(ROW_END);
    const end = last < 0 ? 0 : last + ROW_END.length;
    const read = new Piece(bytes, markup.slice(0, end), context).rows(rows, columns);
    const batch = context.marked(read, bytes.subarray(0, end), rows);
    rows += batch.length;
    rest = bytes.subarray(end);
    if (rest.length > MAX_TAIL_BYTES) throw fileError(fileName, (text) => text.rowTooLong(rows + 1, MAX_TAIL_BYTES));
    yield batch;
  }
  checkEnd(markupOf(rest), context);
}
