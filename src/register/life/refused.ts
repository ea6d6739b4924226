import type { RowProblem } from '../table/problems';

/** A row may have several problems. */
export function refusedRowCount(problems: readonly RowProblem[]): number {
  return new Set(problems.map(({ sheet, row }) => `${sheet}!${row}`)).size;
}
