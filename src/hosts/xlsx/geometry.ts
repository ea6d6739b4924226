/** Drawings are measured in English Metric Units. */
import type { Picture } from '../../sheets/model/chart';
import type { SheetModel } from '../../sheets/model/model';
import { boxOf } from '../office/geometry';

export const EMU_PER_POINT = 12_700;
/** A digit of the default font and a cell's padding, in pixels at 96 dpi (ECMA-376, 18.3.1.13). */
const DIGIT_PIXELS = 7;
const PADDING_PIXELS = 5;

/** A file counts the padding into a column's width. */
export const storedWidth = (characters: number): number => characters + PADDING_PIXELS / DIGIT_PIXELS;

/** The largest size of the picture's proportions that fits in its cells. */
export function pictureSize(sheet: SheetModel, { png, area }: Picture): Record<'width' | 'height', number> {
  const header = new DataView(png.buffer, png.byteOffset);
  const [width, height] = [header.getUint32(16), header.getUint32(20)];
  const room = boxOf(sheet, area);
  const scale = Math.min(room.width / width, room.height / height) * EMU_PER_POINT;
  return { width: Math.floor(width * scale), height: Math.floor(height * scale) };
}
