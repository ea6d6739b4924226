/** Built-in functions that take ranges. */
import { OPERATORS } from './scalar-functions';
import { compare, fail, NUMERIC_TEXT, sound, toBoolean, toNumber, type Matrix, type Scalar } from './values';

export type RangeFunction = (...args: Matrix[]) => Scalar | Matrix;

/** Row by row. On long ranges `flat` is much slower. */
function cellsOf(...ranges: Matrix[]) {
  const cells: Scalar[] = [];
  for (const range of ranges) for (const row of range) for (const cell of row) cells.push(cell);
  return cells;
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const isNumber = (value: Scalar) => typeof value === 'number';
const numbersIn = (...ranges: Matrix[]) =>
  cellsOf(...ranges)
    .map(sound)
    .filter(isNumber);
const first = (matrix: Matrix) => matrix[0][0];
const orZero = (values: number[]) => (values.length > 0 ? values : [0]);
const transposed = (matrix: Matrix) => matrix[0].map((_, column) => matrix.map((row) => row[column]));

function logicalsIn(ranges: Matrix[]) {
  const values = cellsOf(...ranges).filter((value) => value !== null && typeof value !== 'string');
  return values.length > 0 ? values.map(toBoolean) : fail('#VALUE!');
}

function sameShape(ranges: Matrix[]) {
  const [{ length: rows, 0: top }] = ranges;
  if (ranges.some((range) => range.length !== rows || range[0].length !== top.length)) fail('#VALUE!');
  return ranges.map((range) => cellsOf(range));
}

/** Text is matched without regard to case, and with the wildcards `*` and `?`. */
function equalTo(wanted: Scalar): (value: Scalar) => boolean {
  if (typeof wanted !== 'string') return (value) => typeof value === typeof wanted && compare(value, wanted) === 0;
  const literal = (piece: string) => piece.slice(-1).replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
  const source = wanted.replace(/~[*?~]|[^]/g, (piece) => ({ '*': '.*', '?': '.' })[piece] ?? literal(piece));
  const pattern = new RegExp(`^${source}$`, 'is');
  return (value) => typeof value === 'string' && pattern.test(value);
}

function criterion(given: Scalar): (value: Scalar) => boolean {
  if (typeof given !== 'string') return equalTo(sound(given) ?? 0);
  const [, sign = '=', text] = /^(<=|>=|<>|<|>|=)?(.*)$/s.exec(given)!;
  const operand = NUMERIC_TEXT.test(text) ? Number(text) : text;
  const equals = given === '' ? (value: Scalar) => value === null || value === '' : equalTo(operand);
  const matches = text === '' && given !== '' ? (value: Scalar) => value === null : equals;
  if (sign === '=' || sign === '<>') return (value) => matches(value) === (sign === '=');
  return (value) => typeof value === typeof operand && OPERATORS[sign](value, operand) === true;
}

/** The values of `range` in the places where every pair of a range and a criterion holds. */
function where(range: Matrix, pairs: Matrix[]) {
  const [values, ...tested] = sameShape([range, ...pairs.filter((_, index) => index % 2 === 0)]);
  const tests = tested.map((_, index) => criterion(first(pairs[2 * index + 1])));
  return values.filter((_, place) => tests.every((holds, index) => holds(tested[index][place])));
}

function match(wanted: Matrix, range: Matrix, type: Matrix = [[1]]) {
  const [value, values, order] = [sound(first(wanted)), cellsOf(range), toNumber(first(type))];
  if (value === null || (range.length > 1 && range[0].length > 1)) fail('#N/A');
  const reached = (item: Scalar) => typeof item === typeof value && compare(item, value) * order <= 0;
  return (order === 0 ? values.findIndex(equalTo(value)) : values.findLastIndex(reached)) + 1 || fail('#N/A');
}

function verticalLookup(wanted: Matrix, table: Matrix, column: Matrix, sorted: Matrix = [[true]]) {
  const row = table[match(wanted, [transposed(table)[0]], sorted) - 1];
  const value = row[toNumber(first(column)) - 1];
  return value === undefined ? fail('#REF!') : value;
}

function sumOfProducts(...ranges: Matrix[]) {
  const lists = sameShape(ranges).map((list) => list.map((value) => (isNumber(sound(value)) ? Number(value) : 0)));
  return total(lists[0].map((_, place) => lists.reduce((product, list) => product * list[place], 1)));
}

function rank(value: Matrix, range: Matrix, ascending: Matrix = [[0]]) {
  const [own, all, sign] = [toNumber(first(value)), numbersIn(range), toBoolean(first(ascending)) ? -1 : 1];
  return all.includes(own) ? 1 + all.filter((other) => (other - own) * sign > 0).length : fail('#N/A');
}

const nth = (sign: number) => (range: Matrix, place: Matrix) =>
  numbersIn(range).sort((a, b) => sign * (a - b))[toNumber(first(place)) - 1] ?? fail('#NUM!');

export const RANGE_FUNCTIONS: Record<string, RangeFunction> = {
  AND: (...ranges) => logicalsIn(ranges).every(Boolean),
  OR: (...ranges) => logicalsIn(ranges).some(Boolean),
  AVERAGE: (...ranges) => total(numbersIn(...ranges)) / (numbersIn(...ranges).length || fail('#DIV/0!')),
  COLUMNS: (range) => range[0].length,
  ROWS: (range) => range.length,
  COUNT: (...ranges) => cellsOf(...ranges).filter(isNumber).length,
  COUNTA: (...ranges) => cellsOf(...ranges).filter((value) => value !== null).length,
  COUNTBLANK: (range) => cellsOf(range).filter(criterion('')).length,
  COUNTIF: (range, wanted) => where(range, [range, wanted]).length,
  COUNTIFS: (...pairs) => where(pairs[0], pairs).length,
  SUMIF: (range, wanted, summed = range) => total(numbersIn([where(summed, [range, wanted])])),
  SUMIFS: (summed, ...pairs) => total(numbersIn([where(summed, pairs)])),
  LARGE: nth(-1),
  SMALL: nth(1),
  MAX: (...ranges) => orZero(numbersIn(...ranges)).reduce((a, b) => Math.max(a, b)),
  MIN: (...ranges) => orZero(numbersIn(...ranges)).reduce((a, b) => Math.min(a, b)),
  PRODUCT: (...ranges) => orZero(numbersIn(...ranges)).reduce((a, b) => a * b),
  SUM: (...ranges) => total(numbersIn(...ranges)),
  SUMPRODUCT: sumOfProducts,
  RANK: rank,
  MATCH: match,
  VLOOKUP: verticalLookup,
  HLOOKUP: (wanted, table, ...rest) => verticalLookup(wanted, transposed(table), rest[0], rest[1]),
  LOOKUP: (wanted, keys, results = keys) => cellsOf(results)[match(wanted, keys) - 1],
  MMULT: (a, b) => a.map((row) => transposed(b).map((column) => sumOfProducts([row], [column]))),
};

/** These compute their arguments as arrays without Ctrl+Shift+Enter. */
export const TAKES_ARRAYS = new Set(['SUMPRODUCT', 'LOOKUP', 'MMULT']);
