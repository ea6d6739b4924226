/** Formula text, in English syntax: its references, and its pieces, which joined give the text back whatever it holds. */
import { columnLetters } from '../../core/address';
import type { Area } from '../model/model';

export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 } as const;

const LETTERS = 26;
const CORNER = /^\$?([A-Z]{0,3})\$?(\d*)$/i;

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * LETTERS + parseInt(letter, 36) - 9, 0);
}

/** `B3`, `$B$3:D9`, `2:5` or `A:C`; undefined for anything else, or past the sheet's edge. */
export function parseArea(address: string): Area | undefined {
  const corners = address.split(':').map((corner) => CORNER.exec(corner));
  const [first, last = first] = corners;
  if (!first || !last || corners.length > 2 || (corners.length === 1 && !(first[1] && first[2]))) return undefined;
  const [top, bottom] = first[2] ? [Number(first[2]), Number(last[2])] : [1, SHEET_SIZE.rows];
  const [left, right] = first[1] ? [columnNumber(first[1]), columnNumber(last[1] ?? '')] : [1, SHEET_SIZE.columns];
  const fits = top >= 1 && top <= bottom && left <= right && bottom <= SHEET_SIZE.rows && right <= SHEET_SIZE.columns;
  return fits ? { row: top - 1, column: left - 1, rows: bottom - top + 1, columns: right - left + 1 } : undefined;
}

export function absoluteAddress({ row, column, rows, columns }: Area): string {
  const corner = (down: number, across: number): string => `$${columnLetters(column + across)}$${row + down + 1}`;
  return rows * columns === 1 ? corner(0, 0) : `${corner(0, 0)}:${corner(rows - 1, columns - 1)}`;
}

export function contains({ row, column, rows, columns }: Area, cell: Pick<Area, 'row' | 'column'>): boolean {
  return cell.row >= row && cell.row < row + rows && cell.column >= column && cell.column < column + columns;
}

type TokenKind = 'text' | 'space' | 'function' | 'reference' | 'error' | 'number' | 'name' | 'sign';

export interface Token {
  readonly kind: TokenKind;
  /** A function's token includes its opening bracket. */
  readonly text: string;
}

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.]*`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|(?:\[[^\]]*\])?[\p{L}\p{N}_.]+)!`;
const COLUMN = String.raw`\$?[A-Za-z]{1,3}`;
const ROW = String.raw`\$?\d+`;
const AREA = `(?:${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})`;
/** A table's column, `[Length]` or `[[#This Row],[Length]]`, in which an apostrophe escapes the next character. */
const IN_BRACKETS = String.raw`(?:'.|[^'\[\]])`;
const TABLE_PART = String.raw`\[(?:${IN_BRACKETS}|\[${IN_BRACKETS}*\])*\]`;

const PATTERNS = (
  [
    ['text', '"(?:[^"]|"")*"'],
    ['space', String.raw`\s+`],
    ['function', String.raw`(?:${SHEET})?${WORD}\(`],
    ['error', String.raw`(?:${SHEET})?#(?:N/A|[A-Z][A-Z/0]*[!?])`],
    ['reference', String.raw`(?:${SHEET})?${AREA}(?![\p{L}\p{N}_.!])`],
    ['name', `(?:${SHEET})?${WORD}(?:${TABLE_PART})?|${TABLE_PART}`],
    ['number', String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`],
    ['sign', '<=|>=|<>|[^]'],
  ] as const
).map(([kind, pattern]) => ({ kind, pattern: new RegExp(pattern, 'uy') }));

export function tokensOf(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < formula.length;) {
    for (const { kind, pattern } of PATTERNS) {
      pattern.lastIndex = position;
      const text = pattern.exec(formula)?.[0];
      if (text === undefined) continue;
      tokens.push({ kind, text });
      position += text.length;
      break;
    }
  }
  return tokens;
}
