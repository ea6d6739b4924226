/** Where a table's cells came from. The pane keeps this, never the cells. */
import * as v from 'valibot';
import type { Work } from '../../core/work';
import type { Grid, GridSource } from '../../input/grid';
import type { OpenWorkbook } from '../workbook';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
/** Counted from 0 at A1. */
const area = v.object({ row: count, column: count, rows: count, columns: count });

/** `name` is the file's or the sheet's. Of a sheet, an Excel table or a selected area may have been read. */
export const ORIGIN = v.object({
  from: v.picklist(['file', 'workbook']),
  name: v.string(),
  table: v.optional(v.string()),
  area: v.optional(area),
});
export type Origin = v.InferOutput<typeof ORIGIN>;
type Area = v.InferOutput<typeof area>;

export interface Picked {
  readonly origin: Origin;
  readonly grids: readonly GridSource[];
  /** The sheets of a network workbook that was picked with it, and lends it its settings. */
  readonly lender?: readonly GridSource[];
}

function areaOf({ cells, firstRow = 1, firstColumn = 0 }: Grid): Area {
  return { row: firstRow - 1, column: firstColumn, rows: cells.length, columns: cells[0]?.length ?? 0 };
}

function cutTo(wanted: Area, sheet: Grid): Grid {
  const used = areaOf(sheet);
  const span = (start: number, size: number): [number, number] => [Math.max(start, 0), Math.max(start + size, 0)];
  const rows = span(wanted.row - used.row, wanted.rows);
  const columns = span(wanted.column - used.column, wanted.columns);
  return {
    ...sheet,
    firstRow: used.row + rows[0] + 1,
    firstColumn: used.column + columns[0],
    cells: sheet.cells.slice(...rows).map((cells) => cells.slice(...columns)),
  };
}

function pickedOf(grid: Grid, part?: Pick<Origin, 'table' | 'area'>): Picked {
  return { origin: { from: 'workbook', name: grid.name ?? '', ...part }, grids: [grid] };
}

export const WORKBOOK_PARTS = ['selection', 'table', 'sheet'] as const;

export async function pickPart(open: OpenWorkbook, part: (typeof WORKBOOK_PARTS)[number], work: Work): Promise<Picked> {
  if (part === 'sheet') return pickedOf(await open.readActiveSheet(work));
  if (part === 'table') {
    const grid = await open.readTable(work);
    return pickedOf(grid, { table: grid.table });
  }
  const grid = await open.readSelection(work);
  return pickedOf(grid, grid.isWholeSheet ? undefined : { area: areaOf(grid) });
}

/** The same part of the open workbook, with the cells that it has now. */
export async function pickAgain(open: OpenWorkbook, { name, table, area }: Origin, work: Work): Promise<Picked> {
  if (table !== undefined) return pickedOf(await open.readTable(work, table), { table });
  const sheet = await open.readSheet(name, work);
  return area ? pickedOf(cutTo(area, sheet), { area }) : pickedOf(sheet);
}
