/** Sizes in points. ExcelApi 1.9 cannot tell where a cell lies, so they follow from the sizes that we set. */
import { itemAt, sum } from '../../core/lists';
import type { Area, SheetModel } from '../../sheets/model/model';
import { DEFAULT_ROW_HEIGHT } from '../../sheets/model/row-heights';

const DIGIT_PIXELS = 7;
const PADDING_PIXELS = 5;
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

export function boxOf(sheet: SheetModel, area: Area): Record<'left' | 'top' | 'width' | 'height', number> {
  const across = (first: number, count: number): number =>
    sum(indices(first, count).map((i) => columnPoints(sheet, i)));
  const down = (first: number, count: number): number => sum(indices(first, count).map((i) => rowPoints(sheet, i)));
  return {
    left: across(0, area.column),
    top: down(0, area.row),
    width: across(area.column, area.columns),
    height: down(area.row, area.rows),
  };
}
