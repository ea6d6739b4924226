/** A CSV file as a stream of rows. Its rows are numbered as a spreadsheet would show them. */
import Papa from 'papaparse';
import type { GridStream } from '../../input/grid';
import { fileError, MAX_CSV_COLUMNS, MAX_CSV_ROWS, MAX_ROW_CHARACTERS, MAX_TEXT_BYTES, MEGABYTE } from './limits';
import { chunksOf, type FileSource } from './source';
import { encodingOf, textPieces } from './format';

/** Excel's own way to name the separator; it shows no row for this line. */
const SEPARATOR_LINE = /^"?sep=(.)"?\n/i;
const SAMPLE_CHARACTERS = 64_000;
const SAMPLE_ROWS = 200;
const [LINE_FEED, RETURN] = [10, 13];
/** In a narrower table, a remark of several lines may have a row's separators by chance. */
const MIN_COLUMNS_OF_ROWS = 8;

type Parsed = Papa.ParseResult<string[]>;

function parse(text: string, delimiter: string, isLast: boolean): Parsed {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, !isLast) as Parsed;
}

/**
 * The separator that cuts most rows into the most cells. A comma counts for half, since it is also a decimal mark.
 * Papa's own guess was wrong for 2 of 234 files: short tables with other lines around them.
 */
function guessSeparator(head: string): string {
  const widthWith = (separator: string): number => {
    const rows = parse(head, separator, true).data.filter((cells) => cells.join('').trim() !== '');
    const widths = rows.slice(0, SAMPLE_ROWS).map(({ length }) => length);
    const width = widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.75)] ?? 1;
    return separator === ',' ? (width + 1) / 2 : width;
  };
  const widths = [';', '\t', '|', ','].map((separator) => ({ separator, width: widthWith(separator) }));
  return widths.reduce((best, other) => (other.width > best.width ? other : best)).separator;
}

/** Rows as near as can be told without decoding and parsing them. */
async function countLines(source: FileSource): Promise<number> {
  let [feeds, returns] = [0, 0];
  for await (const chunk of chunksOf(source)) {
    feeds += countOf(chunk, LINE_FEED);
    if (feeds === 0) returns += countOf(chunk, RETURN);
  }
  return feeds || returns;
}

function countOf<Mark>(text: { indexOf(mark: Mark, from?: number): number }, mark: Mark): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** Two stray quotes in one column, such as ditto marks, make one cell of the whole rows between them. */
function holdsRows(cells: readonly string[], separator: string): boolean {
  const isRows = (cell: string): boolean =>
    cell.includes('\n') && countOf(cell, separator) === countOf(cell, '\n') * (cells.length - 1);
  return cells.length >= MIN_COLUMNS_OF_ROWS && cells.some(isRows);
}

async function* batchesOf(
  source: FileSource,
  encoding: string,
  separator: string,
  skip: number,
): AsyncGenerator<string[][]> {
  let [rest, rows, filledRows, toSkip] = ['', 0, 0, skip];
  const take = (isLast: boolean): string[][] => {
    const { data, errors, meta } = parse(rest, separator, isLast);
    // A stray quote swallows the rows after it, which must not go missing unnoticed.
    const broken = errors.find(({ row = 0 }) => row < data.length);
    if (broken) throw fileError(source.name, (text) => text.quotes(rows + (broken.row ?? 0) + 1));
    const hasLongCells = rest.includes('"') && countOf(rest, '\n') >= data.length + (isLast ? 0 : 1);
    for (const cells of data) {
      rows++;
      if (hasLongCells && holdsRows(cells, separator)) throw fileError(source.name, (text) => text.quotes(rows));
      if ((cells.length > 1 || cells[0] !== '') && ++filledRows > MAX_CSV_ROWS + 1) {
        throw fileError(source.name, (text) => text.tooManyRows(MAX_CSV_ROWS));
      }
      if (cells.length > MAX_CSV_COLUMNS && cells.slice(MAX_CSV_COLUMNS).some(Boolean)) {
        throw fileError(source.name, (text) => text.tooManyColumns(rows, MAX_CSV_COLUMNS));
      }
    }
    rest = rest.slice(meta.cursor);
    if (rest.length > MAX_ROW_CHARACTERS)
      throw fileError(source.name, (text) => text.rowTooLong(rows + 1, MAX_ROW_CHARACTERS));
    return data;
  };
  for await (const piece of textPieces(source, encoding)) {
    rest += piece.slice(toSkip);
    toSkip = Math.max(0, toSkip - piece.length);
    yield take(false);
  }
  if (rest !== '') yield take(true);
}

export async function openCsv(source: FileSource): Promise<GridStream> {
  if (source.size > MAX_TEXT_BYTES) throw fileError(source.name, (text) => text.tooLarge(MAX_TEXT_BYTES / MEGABYTE));
  const [encoding, rowCount] = [await encodingOf(source), await countLines(source)];
  let head = '';
  for await (const piece of textPieces(source, encoding)) if ((head += piece).length >= SAMPLE_CHARACTERS) break;
  const [line = '', separator = guessSeparator(head.slice(0, SAMPLE_CHARACTERS))] = SEPARATOR_LINE.exec(head) ?? [];
  const batches = (): AsyncGenerator<string[][]> => batchesOf(source, encoding, separator, line.length);
  // A file that may be past the limit is parsed through first, and refused before its rows fill the memory.
  if (rowCount > MAX_CSV_ROWS) for await (const batch of batches()) void batch;
  return { separator, rowCount, batches };
}
