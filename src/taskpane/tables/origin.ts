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

export interface Picked {
  readonly origin: Origin;
  readonly grids: readonly GridSource[];
  /** The sheets of a network workbook that was picked with it, and lends it its settings. */
  readonly lender?: readonly GridSource[];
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
  const { cells, firstRow = 1, firstColumn: column = 0 } = grid;
  const selected = { row: firstRow - 1, column, rows: cells.length, columns: cells[0]?.length ?? 0 };
  return pickedOf(grid, grid.isWholeSheet ? undefined : { area: selected });
}

/** The same part of the open workbook, with the cells that it has now. */
export async function pickAgain(open: OpenWorkbook, { name, table, area }: Origin, work: Work): Promise<Picked> {
  if (table !== undefined) return pickedOf(await open.readTable(work, table), { table });
  return pickedOf(await open.readSheet(name, work, area), area && { area });
}
