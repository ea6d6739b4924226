/** How the tables of records are known in our own workbooks. */
import type { IsoDate } from '../../core/dates';
import { columnLetters } from '../../core/address';
import { isBlank, readDate } from '../cells';
import { firstRowsOf, isDateCell, textOf, type Cells, type GridSource } from '../grid';
import { computedMark, keyedHeaderIn } from '../saved/keys';
import { HEADER_SEARCH_ROWS } from '../table/header';
import { holdsInput, type KeyedHeader } from '../table/keyed-header';

export const RECORD_TABLES = ['log', 'surveys', 'acts'] as const;
export type RecordTableName = (typeof RECORD_TABLES)[number];

/** It stands in the row of the log's start, in a later column than the date. */
export const LOG_FROM_MARK = computedMark('logStated');
/** A workbook with this mark holds the log's first date there, if the user stated none. */
const OLD_LOG_FROM_MARK = computedMark('logFrom');
const isLogMark = (cell: Cells[number]): boolean => cell === LOG_FROM_MARK || cell === OLD_LOG_FROM_MARK;

/** The column that says where each row came from has the table's name for its key. */
export const recordHeaderIn = (name: RecordTableName, rows: readonly Cells[]): KeyedHeader | undefined =>
  keyedHeaderIn(rows.slice(0, HEADER_SEARCH_ROWS), [computedMark(name)]);

export const savedTableOn = (grid: GridSource): RecordTableName | undefined =>
  RECORD_TABLES.find((name) => recordHeaderIn(name, firstRowsOf(grid)));

/** A table that the company does not have yet is written with no rows, for it to fill in. */
export function hasSavedRows(name: RecordTableName, grid: GridSource): boolean {
  const header = recordHeaderIn(name, firstRowsOf(grid));
  if (!header || !('cells' in grid)) return true;
  return grid.cells.some((cells, row) => row > header.row && holdsInput(cells, header));
}

export const filledOf = (name: RecordTableName, grids: readonly GridSource[]): GridSource[] =>
  grids.filter((grid) => savedTableOn(grid) === name && hasSavedRows(name, grid));

/** The start that the user stated. Undefined where the cell is empty, and for a log that is not ours. */
export function savedLogStart(
  grids: readonly GridSource[],
  log: readonly { date: IsoDate }[] = [],
): IsoDate | undefined {
  for (const grid of grids) {
    const rows = firstRowsOf(grid).slice(0, HEADER_SEARCH_ROWS);
    const row = rows.findIndex((cells) => cells.some(isLogMark));
    const cells = rows[row] ?? [];
    const column = cells.slice(0, cells.findIndex(isLogMark)).findIndex((cell, at) => at > 0 && !isBlank(cell));
    const cell = cells[column];
    if (cell === undefined) continue;
    const address = `${grid.name ?? ''}!${columnLetters((grid.firstColumn ?? 0) + column)}${row + (grid.firstRow ?? 1)}`;
    const start = isDateCell(cell) ? cell.date : readDate(address, typeof cell === 'object' ? textOf(cell) : cell);
    return cells.includes(OLD_LOG_FROM_MARK) &&
      log.some(({ date }) => date === start) &&
      log.every(({ date }) => date >= start)
      ? undefined
      : start;
  }
  return undefined;
}
