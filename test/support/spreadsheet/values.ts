/** Values as a spreadsheet holds them, and its rules for turning one type into another. */
import { CellError } from '../functions';

export { CellError };

/** `null` is an empty cell. */
export type Scalar = number | string | boolean | null | CellError;
export type Matrix = Scalar[][];

export const isError = (value: unknown): value is CellError => value instanceof CellError;

/** Errors travel as exceptions until a cell, or a function that looks at errors, catches them. */
export function fail(code: string): never {
  throw new CellError(code);
}

export function caught<Result>(compute: () => Result): Result | CellError {
  try {
    return compute();
  } catch (error) {
    if (isError(error)) return error;
    throw error;
  }
}

export function sound(value: Scalar) {
  if (isError(value)) throw value;
  return value;
}

export const finite = (value: number) => (Number.isFinite(value) ? value + 0 : fail('#NUM!'));
export const to15Digits = (value: number) =>
  Number.isInteger(value) && Math.abs(value) < 1e15 ? value + 0 : Number(value.toPrecision(15));
export const NUMERIC_TEXT = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

export function toNumber(value: Scalar): number {
  const plain = sound(value);
  return typeof plain === 'string' && !NUMERIC_TEXT.test(plain) ? fail('#VALUE!') : Number(plain);
}

export function toText(value: Scalar): string {
  const plain = sound(value);
  if (typeof plain === 'string' || plain === null) return plain ?? '';
  return String(typeof plain === 'number' ? to15Digits(plain) : plain).toUpperCase();
}

export function toBoolean(value: Scalar): boolean {
  const plain = sound(value);
  if (typeof plain !== 'string') return Boolean(plain);
  return /^(true|false)$/i.test(plain) ? /^t/i.test(plain) : fail('#VALUE!');
}

const TYPE_ORDER = ['number', 'string', 'boolean'];
const emptyLike = (other: Scalar) => (typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0);

/** Numbers come before text and text before logicals; case is ignored, and numbers are compared to 15 digits. */
export function compare(left: Scalar, right: Scalar): number {
  const [a, b] = [sound(left) ?? emptyLike(right), sound(right) ?? emptyLike(left)];
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  const [x, y] = [a, b].map((value) => (typeof value === 'string' ? value.toLowerCase() : to15Digits(Number(value))));
  return x === y ? 0 : x < y ? -1 : 1;
}

/** Applies `compute` element by element, stretching single rows and columns as array formulas do. */
export function elementwise(inputs: Matrix[], compute: (...values: Scalar[]) => Scalar): Matrix {
  const rows = Math.max(...inputs.map((input) => input.length));
  const columns = Math.max(...inputs.map((input) => input[0].length));
  const pick = (input: Matrix, row: number, column: number) => {
    const value = input[input.length === 1 ? 0 : row]?.[input[0].length === 1 ? 0 : column];
    return value === undefined ? new CellError('#N/A') : value;
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      caught(() => compute(...inputs.map((input) => pick(input, row, column)))),
    ),
  );
}
