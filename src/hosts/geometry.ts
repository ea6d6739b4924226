/** Where things lie on a sheet, in points, as follows from the widths and heights that a host sets. */
import { itemAt, sum } from '../core/lists';
import type { Picture, SheetModel } from '../sheets/model/model';
import { DEFAULT_ROW_HEIGHT } from '../sheets/model/row-heights';

/** A digit of the default font and a cell's padding, in pixels at 96 dpi (ECMA-376, 18.3.1.13). */
export const DIGIT_PIXELS = 7;
export const PADDING_PIXELS = 5;
const POINTS_PER_PIXEL = 0.75;

export const columnPoints = ({ widths }: SheetModel, column: number): number =>
  Math.round(itemAt(widths, column) * DIGIT_PIXELS + PADDING_PIXELS) * POINTS_PER_PIXEL;

export const rowPoints = ({ heights }: SheetModel, row: number): number => heights.get(row) ?? DEFAULT_ROW_HEIGHT;

const indices = (first: number, count: number): number[] => Array.from({ length: count }, (_, index) => first + index);

/** The rows whose height is set: all down to the last cell or drawing, except a table's, which Excel fits itself. */
export function usedRows({ cells, charts, pictures, heights, tables }: SheetModel): number[] {
  const areas = [...cells, ...[...charts, ...pictures].map(({ area }) => area)];
  const end = areas.reduce((last, { row, rows }) => Math.max(last, row + rows), 0);
  const isInTable = (index: number): boolean =>
    tables.some(({ row, rowCount }) => index >= row && index < row + rowCount);
  return indices(0, end).filter((row) => heights.has(row) || !isInTable(row));
}

type Box = Record<'left' | 'top' | 'width' | 'height', number>;

/** Where a PNG's header gives its size. */
const PNG_OFFSETS = { width: 16, height: 20 };

/** The largest box of the picture's proportions that fits in its area. */
export function pictureBox(sheet: SheetModel, { png, area }: Picture): Box {
  const header = new DataView(png.buffer, png.byteOffset, png.byteLength);
  const [width, height] = [header.getUint32(PNG_OFFSETS.width), header.getUint32(PNG_OFFSETS.height)];
  const across = (first: number, count: number): number =>
    sum(indices(first, count).map((i) => columnPoints(sheet, i)));
  const down = (first: number, count: number): number => sum(indices(first, count).map((i) => rowPoints(sheet, i)));
  const scale = Math.min(across(area.column, area.columns) / width, down(area.row, area.rows) / height);
  return { left: across(0, area.column), top: down(0, area.row), width: width * scale, height: height * scale };
}
