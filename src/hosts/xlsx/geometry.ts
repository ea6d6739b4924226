/** Where things lie on a sheet. Drawings are measured in English Metric Units. */
import { sum } from '../../core/lists';
import type { Area, SheetModel } from '../../sheets/model/model';
import { DEFAULT_ROW_HEIGHT } from '../../sheets/model/row-heights';

const EMU_PER_PIXEL = 9525;
export const EMU_PER_POINT = 12_700;
/** A digit of the default font and a cell's padding, in pixels at 96 dpi (ECMA-376, 18.3.1.13). */
const DIGIT_PIXELS = 7;
const PADDING_PIXELS = 5;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A file counts the padding into a column's width. */
export const storedWidth = (characters: number): number => characters + PADDING_PIXELS / DIGIT_PIXELS;

export function sizeOf({ row, column, rows, columns }: Area, { widths, heights }: SheetModel): Size {
  const pixels = sum(widths.slice(column, column + columns).map(storedWidth)) * DIGIT_PIXELS;
  const points = sum(Array.from({ length: rows }, (_, index) => heights.get(row + index) ?? DEFAULT_ROW_HEIGHT));
  return { width: pixels * EMU_PER_PIXEL, height: points * EMU_PER_POINT };
}

/** The largest size of the PNG's proportions that fits in `room`. */
export function fitPng(png: Uint8Array, room: Size): Size {
  const header = new DataView(png.buffer, png.byteOffset);
  const [width, height] = [header.getUint32(16), header.getUint32(20)];
  const scale = Math.min(room.width / width, room.height / height);
  return { width: Math.floor(width * scale), height: Math.floor(height * scale) };
}
