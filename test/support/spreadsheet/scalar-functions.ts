/** Built-in functions of single values. Inside SUMPRODUCT they apply element by element. */
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import { compare, fail, finite, isError, sound, to15Digits, toBoolean, toNumber, toText, type Scalar } from './values';

export type ScalarFunction = (...args: Scalar[]) => Scalar;

const numeric =
  (compute: (...args: number[]) => number): ScalarFunction =>
  (...args) =>
    finite(compute(...args.map(toNumber)));
const rounding = (toWhole: (value: number) => number) =>
  numeric((x, digits) => (Math.sign(x) * toWhole(to15Digits(Math.abs(x) * 10 ** digits))) / 10 ** digits);
const comparing = (holds: (order: number) => boolean) => (a: Scalar, b: Scalar) => holds(compare(a, b));
const divisor = (value: number) => value || fail('#DIV/0!');
const power = numeric((base, exponent) => (base === 0 && exponent === 0 ? NaN : base ** exponent));

export const OPERATORS: Record<string, ScalarFunction> = {
  '+': numeric((a, b) => a + b),
  '-': numeric((a, b) => a - b),
  '*': numeric((a, b) => a * b),
  '/': numeric((a, b) => a / divisor(b)),
  '^': power,
  '%': numeric((a) => a / 100),
  negate: numeric((a) => -a),
  '&': (a, b) => toText(a) + toText(b),
  '=': comparing((order) => order === 0),
  '<>': comparing((order) => order !== 0),
  '<': comparing((order) => order < 0),
  '>': comparing((order) => order > 0),
  '<=': comparing((order) => order <= 0),
  '>=': comparing((order) => order >= 0),
};

function position(needle: string, text: string, start: Scalar) {
  return text.indexOf(needle, toNumber(start) - 1) + 1 || fail('#VALUE!');
}

function fixed(value: Scalar, digits: Scalar = 2, noCommas: Scalar = false) {
  const places = Math.max(0, toNumber(digits));
  const options = { minimumFractionDigits: places, maximumFractionDigits: places, useGrouping: !toBoolean(noCommas) };
  return toNumber(rounding(Math.round)(value, digits)).toLocaleString('en-US', options);
}

const normal = (z: number, cumulative: number) =>
  cumulative ? erfc(-z / Math.SQRT2) / 2 : Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

function normalInverse(p: number) {
  let [low, high] = [-40, 40];
  for (let step = 0; step < 200; step++) {
    const middle = (low + high) / 2;
    [low, high] = normal(middle, 1) < p ? [middle, high] : [low, middle];
  }
  return p > 0 && p < 1 ? low : NaN;
}

const ERROR_CODES = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'];

export const SCALAR_FUNCTIONS: Record<string, ScalarFunction> = {
  ABS: numeric(Math.abs),
  ACOS: numeric(Math.acos),
  ASIN: numeric(Math.asin),
  ATAN: numeric(Math.atan),
  CEILING: numeric((x, step) => Math.ceil(to15Digits(x / step)) * step),
  COS: numeric(Math.cos),
  ERF: numeric((from, to) => (to === undefined ? erf(from) : erf(to) - erf(from))),
  ERFC: numeric(erfc),
  EXP: numeric(Math.exp),
  FLOOR: numeric((x, step) => Math.floor(to15Digits(x / step)) * step),
  INT: numeric(Math.floor),
  LN: numeric(Math.log),
  LOG: numeric((x, base = 10) => Math.log(x) / Math.log(base)),
  LOG10: numeric(Math.log10),
  MOD: numeric((a, b) => a - b * Math.floor(a / divisor(b))),
  'NORM.S.DIST': numeric(normal),
  'NORM.S.INV': numeric(normalInverse),
  NORMSDIST: numeric((z) => normal(z, 1)),
  NORMSINV: numeric(normalInverse),
  PI: () => Math.PI,
  PMT: numeric((rate, periods, present, future = 0, atStart = 0) => {
    if (rate === 0) return -(present + future) / periods;
    const grown = (1 + rate) ** periods;
    return (-(present * grown + future) * rate) / ((grown - 1) * (atStart ? 1 + rate : 1));
  }),
  POWER: power,
  ROUND: rounding(Math.round),
  ROUNDDOWN: rounding(Math.floor),
  ROUNDUP: rounding(Math.ceil),
  SIGN: numeric(Math.sign),
  SIN: numeric(Math.sin),
  SQRT: numeric(Math.sqrt),
  TRUNC: (x, digits = 0) => rounding(Math.floor)(x, digits),

  FALSE: () => false,
  TRUE: () => true,
  NA: () => fail('#N/A'),
  NOT: (value) => !toBoolean(value),
  N: (value) => (typeof sound(value) === 'string' ? 0 : toNumber(value)),
  T: (value) => (typeof sound(value) === 'string' ? value : ''),
  'ERROR.TYPE': (value) => (isError(value) ? ERROR_CODES.indexOf(value.code) + 1 : fail('#N/A')),
  ISBLANK: (value) => value === null,
  ISERROR: isError,
  ISLOGICAL: (value) => typeof value === 'boolean',
  ISNA: (value) => isError(value) && value.code === '#N/A',
  ISNUMBER: (value) => typeof value === 'number',
  ISTEXT: (value) => typeof value === 'string',

  CHAR: (code) => String.fromCharCode(toNumber(code)),
  CONCATENATE: (...parts) => parts.map(toText).join(''),
  EXACT: (a, b) => toText(a) === toText(b),
  FIND: (needle, text, start = 1) => position(toText(needle), toText(text), start),
  FIXED: fixed,
  LEFT: (text, count = 1) => toText(text).slice(0, toNumber(count)),
  LEN: (text) => toText(text).length,
  LOWER: (text) => toText(text).toLowerCase(),
  MID: (text, start, count) => toText(text).substr(toNumber(start) - 1, toNumber(count)),
  REPT: (text, count) => toText(text).repeat(toNumber(count)),
  RIGHT: (text, count = 1) => toText(text).slice(Math.max(0, toText(text).length - toNumber(count))),
  SEARCH: (needle, text, start = 1) => position(toText(needle).toLowerCase(), toText(text).toLowerCase(), start),
  SUBSTITUTE: (text, from, to) => toText(text).split(toText(from)).join(toText(to)),
  TRIM: (text) => toText(text).replace(/^ +| +$| +(?= )/g, ''),
  UPPER: (text) => toText(text).toUpperCase(),
  VALUE: toNumber,
};

const DAY_MS = 86_400_000;

/** Serials are right from March 1900 on. */
export function dateFunctions(date1904: boolean): Record<string, ScalarFunction> {
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const serial = (year: number, month: number, day: number) => (Date.UTC(year, month, day) - epoch) / DAY_MS;
  const checked = (days: number) => (days < 0 ? NaN : days);
  const dateOf = (days: number) => new Date(epoch + Math.floor(checked(days)) * DAY_MS);
  return {
    DATE: numeric((year, month, day) => checked(serial(year < 1900 ? year + 1900 : year, month - 1, day))),
    DAY: numeric((days) => dateOf(days).getUTCDate()),
    MONTH: numeric((days) => dateOf(days).getUTCMonth() + 1),
    YEAR: numeric((days) => dateOf(days).getUTCFullYear()),
    EDATE: numeric((days, months) => {
      const date = dateOf(days);
      const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + Math.trunc(months)];
      return Math.min(serial(year, month, date.getUTCDate()), serial(year, month + 1, 0));
    }),
  };
}
