/** A workbook as the audit sees it, whether it came from a file or is open in Excel, and the ways to look around in it. */
import { columnLetters } from '../core/address';
import type { GridInfo } from '../input/grid';

export interface AuditCell {
  /** An error cell holds its text, such as `#NAME?`, and has `isError`. A formula that was never calculated has `null`. */
  readonly value: string | number | boolean | null;
  readonly isError?: boolean;
  /** In English syntax, without the leading `=`. */
  readonly formula?: string;
  /** A US format code. */
  readonly numberFormat?: string;
}

export interface AuditSheet extends Pick<GridInfo, 'names'> {
  readonly name: string;
  /** By row and column from A1; empty cells and rows may be holes. A merged cell has its value in its first cell. */
  readonly rows: readonly (readonly (AuditCell | undefined)[] | undefined)[];
  /** The sheet was too large to read, and `rows` is empty. */
  readonly unread?: boolean;
}

export interface AuditWorkbook {
  readonly sheets: readonly AuditSheet[];
}

/** A cell and where it stands. An empty one has no `cell`. */
export interface Spot {
  readonly sheet: AuditSheet;
  readonly row: number;
  readonly column: number;
  readonly cell?: AuditCell;
  /** The cell's number times this is in the standard's unit. */
  readonly scale?: number;
}

export function spotAt(sheet: AuditSheet, row: number, column: number): Spot {
  return { sheet, row, column, cell: sheet.rows[row]?.[column] };
}

export const addressOf = ({ row, column }: Spot): string => `${columnLetters(column)}${row + 1}`;
export const placeOf = (spot: Spot): string => `${spot.sheet.name}!${addressOf(spot)}`;

export const isFilled = ({ cell }: Spot): boolean =>
  cell !== undefined && (cell.formula !== undefined || String(cell.value ?? '').trim() !== '');

/** A typed number is none, even after an equals sign. */
export const hasFormula = ({ cell }: Spot): boolean => !/^\s*[-+]?[\d.]*\s*$/.test(cell?.formula ?? '');

const TOKENS = /"[^"]*"|\d[\d.]*[Ee][-+]?\d+|[\p{L}\d._]+\(?/gu;
/** Texts, numbers, truth values and the names of functions. */
const CONSTANT = /^"|^[\d.]+(E[-+]?\d+)?$|^(TRUE|FALSE)$|\($/i;

/** A formula that names no cell, such as `="годен"`, is as typed as a value. Two such are ours: no notes, and always. */
export const isTyped = ({ cell: { formula = '' } = { value: null } }: Spot): boolean =>
  !['""', '1=1'].includes(formula) && (formula.match(TOKENS) ?? []).every((token) => CONSTANT.test(token));

/** A formula that should give words was saved without them. LibreOffice puts 0 in their place in an .xls file. */
export const lacksItsText = ({ cell }: Spot): boolean =>
  cell?.formula !== undefined && (cell.value === 0 || cell.value === null);

/** The cells of a row, from `column` on, that are filled or pass another test. */
export function spotsInRow(sheet: AuditSheet, row: number, column = 0, isWanted = isFilled): Spot[] {
  const spots = sheet.rows[row]?.map((_, index) => spotAt(sheet, row, index)) ?? [];
  return spots.filter((spot) => spot.column >= column && isWanted(spot));
}

export const spotsRightOf = ({ sheet, row, column }: Spot): Spot[] => spotsInRow(sheet, row, column + 1);

/** Lower case, е for ё, single spaces, and no marks of indices or of a word broken over two lines. */
export function foldText(text: string): string {
  return text
    .toLowerCase()
    .replace(/ё/g, 'е')
    .replace(/\u00AD|-\s*\n\s*|[_^{}$\\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The cell's folded text; "" for anything else. */
export function textAt(spot?: Spot): string {
  const cell = spot?.cell;
  return typeof cell?.value === 'string' && !cell.isError ? foldText(cell.value) : '';
}

/** Every text cell of the sheet that matches, in reading order. */
export function findText(sheet: AuditSheet, pattern: RegExp): Spot[] {
  const matches = (spot: Spot): boolean => typeof spot.cell?.value === 'string' && pattern.test(textAt(spot));
  return sheet.rows.flatMap((_, row) => spotsInRow(sheet, row, 0, matches));
}

export function rowsFrom(first: number, count: number): number[] {
  return Array.from({ length: Math.max(count, 0) }, (_, index) => first + index);
}
