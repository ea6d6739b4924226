import type { Ref, Value } from './model';

/** What the model holds in a range, row by row. */
export function valuesOf({ sheet, row, column, rows, columns }: Ref): Value[] {
  const values = new Array<Value>(rows * columns).fill(null);
  const place = (atRow: number, atColumn: number, value: Value): void => {
    const [down, across] = [atRow - row, atColumn - column];
    if (down >= 0 && down < rows && across >= 0 && across < columns) values[down * columns + across] = value;
  };
  for (const cell of sheet.cells) place(cell.row, cell.column, cell.value);
  for (const table of sheet.tables) {
    const end = Math.min(row + rows, table.row + table.rowCount);
    for (let atRow = Math.max(row, table.row); atRow < end; atRow++) {
      table.rowAt(atRow - table.row).values.forEach((value, index) => place(atRow, table.column + index, value));
    }
  }
  return values;
}
