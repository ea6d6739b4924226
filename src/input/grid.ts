/** Raw cells as a host hands them over, before anything is known of their meaning. */
import type { IsoDate } from '../core/dates';
import { isBlank, type RawCell } from './cells';

/** `#DIV/0!` and the like. `uncalculated` marks a formula saved without its value; `error` is then the formula. */
export interface ErrorCell {
  readonly error: string;
  readonly uncalculated?: boolean;
}

/** A number that the workbook shows as a date. */
export interface DateCell {
  readonly date: IsoDate;
}

/** A number whose format shows it as a code, such as 1.10 or ГП-007. Only a column of text reads it so. */
export interface CodeCell {
  readonly number: number;
  readonly shown: string;
}

export type GridCell = RawCell | ErrorCell | DateCell | CodeCell;
export type Cells = readonly GridCell[];

/** Counted from 0, from the grid's own first cell. */
export interface Merge {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** How a row is shown, where that may mean that it should not count. Columns count from 0. */
export interface RowMarks {
  readonly hidden?: boolean;
  /** The columns whose cells are struck out whole. */
  readonly struck?: readonly number[];
  /** The columns whose cells are struck out in part, where the host cannot tell which part. */
  readonly mixed?: readonly number[];
  /** The grid holds only the `rest` of these cells. */
  readonly partlyStruck?: readonly { readonly column: number; readonly struck: string; readonly rest: string }[];
}

export interface GridInfo {
  /** The sheet's name. */
  readonly name?: string;
  /** Where the sheets of several files are read together, `name` starts with this. */
  readonly file?: string;
  /** It only stands in the open workbook beside the cells that the user picked. */
  readonly aside?: boolean;
  /** The number that the user sees beside the first row; 1 by default. */
  readonly firstRow?: number;
  /** The sheet's column of the first cell, counted from 0. */
  readonly firstColumn?: number;
  readonly merges?: readonly Merge[];
  readonly hidden?: boolean;
  /** The addresses of the cells that have comments. */
  readonly comments?: readonly string[];
  /** By the row's index. A stream adds a row's marks before it hands the row over. */
  readonly marks?: ReadonlyMap<number, RowMarks>;
  /** The workbook's defined names that point at this sheet. Their rows and columns count from 0 at A1. */
  readonly names?: ReadonlyMap<string, Merge>;
  /** Bare serials count from 1904. */
  readonly date1904?: boolean;
  /** The cells were cut from text at this separator, so a stray one shifts the rest of its row. */
  readonly separator?: string;
  /** A stream's first rows, so that a workbook's long sheet can be recognised without reading it. */
  readonly head?: readonly Cells[];
}

/** Consecutive rows, the empty ones included. */
export interface Grid extends GridInfo {
  readonly cells: readonly Cells[];
}

export interface GridStream extends GridInfo {
  /** For progress; it may be an estimate. */
  readonly rowCount?: number;
  /** A reader that needs only some `columns`, counted from 0, may get the others empty, which is faster. */
  batches(columns?: ReadonlySet<number>): AsyncIterable<readonly Cells[]>;
}

export type GridSource = Grid | GridStream;

/** As much of the sheet as can be had without reading on. */
export const firstRowsOf = (grid: GridSource): readonly Cells[] => ('cells' in grid ? grid.cells : (grid.head ?? []));

export const AFTER_FILE = ' / ';
export const ownNameOf = ({ name, file }: GridInfo): string | undefined =>
  file === undefined ? name : name?.slice(file.length + AFTER_FILE.length) || undefined;

export const isWhole = (grid: GridSource): grid is Grid => 'cells' in grid;

export const isErrorCell = (cell: unknown): cell is ErrorCell =>
  typeof cell === 'object' && cell !== null && 'error' in cell;
export const isDateCell = (cell: unknown): cell is DateCell =>
  typeof cell === 'object' && cell !== null && 'date' in cell;

export const isCodeCell = (cell: unknown): cell is CodeCell =>
  typeof cell === 'object' && cell !== null && 'shown' in cell;

export const plainCell = (cell: GridCell): Exclude<GridCell, CodeCell> => (isCodeCell(cell) ? cell.number : cell);

/** The cell on one line, as a message or a text column gives it. */
export function textOf(cell: GridCell): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'object')
    return isErrorCell(cell) ? cell.error : isDateCell(cell) ? cell.date : String(cell.number);
  return String(cell).replace(/\s+/g, ' ').trim();
}

export const isBlankRow = (cells: Cells): boolean => cells.every(isBlank);

/** A column's different texts. */
export const textsIn = (rows: readonly Cells[], index: number): string[] =>
  [...new Set(rows.map((cells) => cells[index]))].filter((cell) => typeof cell === 'string');

export function filledColumns(cells: Cells): number[] {
  const columns: number[] = [];
  for (let column = 0; column < cells.length; column++) if (!isBlank(cells[column])) columns.push(column);
  return columns;
}

/** How much smaller a serial is in the 1904 date system. */
export const DAYS_TO_1904 = 1462;
