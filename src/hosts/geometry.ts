/** Where things lie on a sheet, in points, as follows from the widths and heights that a host sets. */
import { itemAt } from '../core/lists';
import type { SheetModel } from '../sheets/model/model';
import { DEFAULT_ROW_HEIGHT } from '../sheets/model/row-heights';

/** A digit of the default font and a cell's padding, in pixels at 96 dpi (ECMA-376, 18.3.1.13). */
export const DIGIT_PIXELS = 7;
export const PADDING_PIXELS = 5;
const POINTS_PER_PIXEL = 0.75;

export const columnPoints = ({ widths }: SheetModel, column: number): number =>
  Math.round(itemAt(widths, column) * DIGIT_PIXELS + PADDING_PIXELS) * POINTS_PER_PIXEL;

export const rowPoints = ({ heights }: SheetModel, row: number): number => heights.get(row) ?? DEFAULT_ROW_HEIGHT;

/** The rows whose height is set: all down to the last cell or drawing, except a table's, which Excel fits itself. */
export function usedRows({ cells, charts, heights, tables }: SheetModel): number[] {
  const areas = [...cells, ...charts.map(({ area }) => area)];
  const end = areas.reduce((last, { row, rows }) => Math.max(last, row + rows), 0);
  const isInTable = (index: number): boolean =>
    tables.some(({ row, rowCount }) => index >= row && index < row + rowCount);
  return [...Array(end).keys()].filter((row) => heights.has(row) || !isInTable(row));
}
