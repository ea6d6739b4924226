import type { SheetModel, Table, Value } from '../../sheets/model/model';
import { fitRows, heightFor } from '../../sheets/model/row-heights';

/** A text shorter than this share of its column's width takes one line in any style, and is not measured. */
const SURELY_FITS = 0.6;

/**
 * Gives the height attributes of a table's row. LibreOffice does not fit a row to its formulas' wrapped text on
 * loading, so that height is estimated. It is not marked as custom, which lets Excel fit it again after a sort.
 */
export function rowHeights(table: Table, sheet: SheetModel): (row: number, values: readonly Value[]) => string {
  const { heights, widths } = sheet;
  const wrapping = table.columns.flatMap(({ style }, index) => {
    const cell = { row: table.row, column: table.column + index, rows: 1, columns: 1, value: null, style };
    const shortest = SURELY_FITS * (widths[cell.column] ?? 0);
    return style.wrap ? [{ index, cell, shortest, oneLine: heightFor('', cell, widths) }] : [];
  });
  return (row, values) => {
    if (heights.has(row)) return ` ht="${heights.get(row)}" customHeight="1"`;
    let height = 0;
    for (const { index, cell, shortest, oneLine } of wrapping) {
      const value = values[index];
      if (typeof value !== 'string' || (value.length < shortest && !value.includes('\n'))) continue;
      const needed = heightFor(value, cell, widths);
      if (needed > oneLine) height = Math.max(height, needed);
    }
    return height > 0 ? ` ht="${fitRows([{ row, rows: 1, height }]).get(row)}"` : '';
  };
}
