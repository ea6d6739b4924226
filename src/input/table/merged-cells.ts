import type { Cells, GridCell, Merge } from '../grid';

/** Follows merges down a table, row by row. */
export class MergedCells {
  private readonly startingAt = new Map<number, Merge[]>();
  private open: { readonly column: number; readonly lastRow: number; readonly cell: GridCell }[] = [];

  /** `sharedColumns` are those in which a cell merged over several rows speaks for each of them. */
  constructor(
    merges: readonly Merge[],
    private readonly sharedColumns: ReadonlySet<number>,
  ) {
    for (const merge of merges) {
      const others = this.startingAt.get(merge.row);
      if (others) others.push(merge);
      else this.startingAt.set(merge.row, [merge]);
    }
  }

  isAcross(row: number, column: number): boolean {
    return this.startingAt.get(row)?.some((merge) => merge.column === column && merge.columns > 1) ?? false;
  }

  /** The row with the values of the merges that reach it from above. Call it for every row, in order. */
  fill(row: number, cells: Cells): Cells {
    if (this.startingAt.size === 0) return cells;
    this.open = this.open.filter(({ lastRow }) => lastRow >= row);
    const filled = [...cells];
    for (const { column, cell } of this.open) filled[column] = cell;
    for (const { column, rows, columns } of this.startingAt.get(row) ?? []) {
      if (rows > 1 && columns === 1 && this.sharedColumns.has(column)) {
        this.open.push({ column, lastRow: row + rows - 1, cell: cells[column] });
      }
    }
    return filled;
  }
}
