/** Knows a row of sub-headings by its shape, where its words are not understood or look like data. */
import { isBlank, parseDate, parseNumber } from '../cells';
import { filledColumns, type Cells, type GridCell, type Merge } from '../grid';
import { isAnswerWord } from './answers';
import type { HeadingMatch } from './match-heading';

const MIN_MERGED_DOWN = 2;

export function isDatum(cell: GridCell): boolean {
  if (isBlank(cell)) return false;
  if (typeof cell !== 'string' || parseNumber(cell) !== undefined) return true;
  return /\p{L}/u.test(cell) ? isAnswerWord(cell) : parseDate(cell) !== undefined;
}

/** Headings are merged down into this row, in at least as many columns as it fills itself. */
export function isUnderMergedHeadings(cells: Cells, row: number, merges: readonly Merge[]): boolean {
  const reaching = merges.filter((merge) => merge.row < row && merge.row + merge.rows > row);
  return reaching.length >= Math.max(MIN_MERGED_DOWN, filledColumns(cells).length);
}

/**
 * The row splits a known heading, as "2024" and "2025" do "СКП", or has words under several columns of values and
 * names nothing. Either way it holds no data under the headings that it leaves whole. `above` is the header's last row so
 * far, and `matches` what its columns are read as.
 */
export function qualifiesHeadings(cells: Cells, above: Cells, matches: readonly (HeadingMatch | undefined)[]): boolean {
  const isLaterPart = (column: number): boolean =>
    column > 0 && isBlank(above[column]) && !isBlank(cells[column]) && !isBlank(cells[column - 1]);
  const isPart = (column: number): boolean => isLaterPart(column) || isLaterPart(column + 1);
  const valued = matches.flatMap((match, column) => (match && match.spec.type !== 'text' ? column : []));
  const filled = filledColumns(cells);
  const isUnderValues = filled.length > 1 && filled.every((column) => column > 0 && valued.includes(column));
  return (
    (valued.some(isPart) || isUnderValues) &&
    valued.some((column) => isBlank(cells[column])) &&
    filled.every((column) => isPart(column) || !isDatum(cells[column]))
  );
}
