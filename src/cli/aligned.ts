/** Lines up the rows' cells: the first `textColumns` on the left, and the figures on the right. */
export function aligned(rows: readonly (readonly string[])[], textColumns = 1): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const padded = (cell: string, column: number): string =>
    cell[column < textColumns ? 'padEnd' : 'padStart'](widthOf(column));
  return rows.map((row) => `  ${row.map(padded).join('  ')}`.trimEnd());
}
