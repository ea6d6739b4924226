/** A one-page document as paragraphs and tables, and the size of type at which it fits. Lengths are in points. */
import { sum } from '../../core/lists';
import { PAGE_MARGINS_CM } from '../../sheets/model/model';
import { lineCount } from '../../sheets/model/row-heights';
import { plainSymbols } from '../../sheets/model/symbols';
import type { Term } from '../../sheets/worked/expression';

export interface Text {
  readonly text: string;
  /** The text marks its indices as `R^{тс}`. Never set for users' text. */
  readonly symbols?: boolean;
  readonly bold?: boolean;
  /** Bold words that open it. */
  readonly lead?: string;
  /** The sides of an equation that opens it. */
  readonly equation?: readonly (readonly Term[])[];
  readonly align?: 'left' | 'center' | 'right';
  /** RRGGBB. */
  readonly color?: string;
  /** Against the size of the body's type. */
  readonly scale?: number;
  /** The space above it, in lines of the body. */
  readonly gap?: number;
  /** No page breaks between it and what follows. */
  readonly keepsNext?: boolean;
}

export interface GridCell extends Text {
  readonly columns?: number;
  /** The rows below lack this cell, so it must be their first. */
  readonly rows?: number;
  readonly valign?: 'top' | 'middle' | 'bottom';
}

export interface Grid {
  /** In any unit; together they span the page. */
  readonly widths: readonly number[];
  readonly bordered?: boolean;
  readonly rows: readonly (readonly GridCell[])[];
}

export type Block = Text | Grid;

export interface Page {
  readonly blocks: readonly Block[];
  /** Of the body's type, for a list that may run on. Without it the type is as large as fits one page. */
  readonly size?: number;
}

export const POINTS_PER_CM = 72 / 2.54;
export const A4 = { width: 21 * POINTS_PER_CM, height: 29.7 * POINTS_PER_CM };
const TEXT_WIDTH = A4.width - (PAGE_MARGINS_CM.left + PAGE_MARGINS_CM.right) * POINTS_PER_CM;
const TEXT_HEIGHT = A4.height - (PAGE_MARGINS_CM.top + PAGE_MARGINS_CM.bottom) * POINTS_PER_CM;

export const TYPEFACE = 'Times New Roman';
/** An average sign of that typeface against its size, with some room to spare. */
const SIGN_WIDTH = { small: 0.49, capital: 0.74, boldFactor: 1.07 };
const LINE_SPACING = 1.17;
/** Kept free for borders, and for programs that break a line elsewhere. */
const SPARE_HEIGHT = 24;
const SMALLEST_SIZE = 7.5;
const LARGEST_SIZE = 11.5;
const SIZE_STEP = 0.5;

/** Word sizes type in half points. */
export const sizeOf = ({ scale = 1 }: Text, size: number): number => Math.round(size * scale * 2) / 2;
/** Lines have an exact height, so that it does not depend on the program or on the fonts installed. */
export const lineOf = (text: Text, size: number): number => sizeOf(text, size) * LINE_SPACING;
export const gapOf = ({ gap = 0 }: Text, size: number): number => gap * size * LINE_SPACING;

export function paddingOf({ bordered }: Grid, size: number): { readonly across: number; readonly down: number } {
  return bordered ? { across: 4, down: size / 6 } : { across: 0, down: 0 };
}

export const columnWidths = ({ widths }: Grid): number[] => widths.map((width) => (width / sum(widths)) * TEXT_WIDTH);

/** The width of each cell of a row. */
export function cellWidths(row: readonly GridCell[], grid: Grid): number[] {
  const rest = columnWidths(grid).slice(-sum(row.map(({ columns = 1 }) => columns)));
  return row.map(({ columns = 1 }) => sum(rest.splice(0, columns)));
}

function textHeight(text: Text, width: number, size: number): number {
  const shown = text.symbols ? plainSymbols(text.text) : text.text;
  const capitals = (shown.match(/\p{Lu}/gu)?.length ?? 0) / Math.max(1, shown.length);
  const average = SIGN_WIDTH.capital * capitals + SIGN_WIDTH.small * (1 - capitals);
  const sign = average * sizeOf(text, size) * (text.bold ? SIGN_WIDTH.boldFactor : 1);
  return gapOf(text, size) + lineCount(shown, Math.max(1, Math.floor(width / sign))) * lineOf(text, size);
}

function blockHeight(block: Block, size: number): number {
  if ('text' in block) return textHeight(block, TEXT_WIDTH, size);
  const { across, down } = paddingOf(block, size);
  const rowHeight = (row: readonly GridCell[]): number => {
    const widths = cellWidths(row, block);
    return 2 * down + Math.max(...row.map((cell, index) => textHeight(cell, (widths[index] ?? 0) - 2 * across, size)));
  };
  return sum(block.rows.map(rowHeight));
}

/** The largest type at which the blocks fit one page. If none does, the smallest that can be read: nothing is cut. */
export function fittingSize(blocks: readonly Block[]): number {
  const fits = (size: number): boolean =>
    sum(blocks.map((block) => blockHeight(block, size))) <= TEXT_HEIGHT - SPARE_HEIGHT;
  let size = LARGEST_SIZE;
  while (size > SMALLEST_SIZE && !fits(size)) size -= SIZE_STEP;
  return size;
}
