/** Spreadsheets do not fit a row to merged cells or to a formula's changing text, so heights are estimated here. */
import { sum } from '../../core/lists';
import { FONT, type Cell } from './model';
import { plainSymbols } from './symbols';

export const DEFAULT_ROW_HEIGHT = 15;
const MAX_ROW_HEIGHT = 409;
const LINE_PER_FONT_SIZE = 1.28;
const PADDING = 3;
/** An average letter against the digit by which column widths are measured, with some room to spare. */
const LETTER_WIDTH = { regular: 1.04, bold: 1.13 };

/** The column width in which so many letters of the default font take one line. */
export const widthFor = (letters: number): number => letters * LETTER_WIDTH.regular;

export function lineCount(text: string, lettersPerLine: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = 0;
    lines++;
    for (const word of paragraph.split(' ')) {
      if (used > 0 && used + 1 + word.length > lettersPerLine) [lines, used] = [lines + 1, 0];
      used += (used > 0 ? 1 : 0) + word.length;
      while (used > lettersPerLine) [lines, used] = [lines + 1, used - lettersPerLine];
    }
  }
  return lines;
}

/** The height in points that `text` needs in the cell. */
export function heightFor(text: string, cell: Cell, widths: readonly number[]): number {
  const { size = FONT.size, bold, wrap, upright } = cell.style;
  const width = sum(widths.slice(cell.column, cell.column + cell.columns));
  const letter = (LETTER_WIDTH[bold ? 'bold' : 'regular'] * size) / FONT.size;
  const shown = cell.symbols ? plainSymbols(text) : text;
  const lines = wrap && !upright ? lineCount(shown, Math.max(1, Math.floor(width / letter))) : 1;
  return lines * size * LINE_PER_FONT_SIZE + PADDING;
}

export interface HeightNeed {
  readonly row: number;
  readonly rows: number;
  readonly height: number;
}

/** Row heights that meet every need. A merged cell spreads what it lacks evenly over its rows. */
export function fitRows(needs: readonly HeightNeed[]): Map<number, number> {
  const heights = new Map<number, number>();
  for (const { row, rows, height } of [...needs].sort((a, b) => a.rows - b.rows)) {
    const current = Array.from({ length: rows }, (_, index) => heights.get(row + index) ?? DEFAULT_ROW_HEIGHT);
    const extra = Math.max(0, height - sum(current)) / rows;
    current.forEach((own, index) => heights.set(row + index, Math.min(MAX_ROW_HEIGHT, Math.ceil(own + extra))));
  }
  return heights;
}
