import { FIRST_YEAR, fromSerial, LAST_YEAR } from '../core/dates';
import { DAYS_TO_1904, type GridCell } from './grid';
import { parseUnit } from './table/units';

type NumberReader = (value: number) => GridCell;

/**
 * Plain roubles change nothing. A comma after the last digit shows the number divided by a thousand, so the unit is not
 * the number's own. A multiple of anything else is kept, to be refused.
 */
function statesUnit(digits: string, suffix: string): boolean {
  const unit = parseUnit(suffix);
  return unit !== 'RUB' && !/[0#],+[^0#]*$/.test(digits) && (unit !== undefined || /тыс|млн|млрд/i.test(suffix));
}

const CODE_FORMAT = /^((?:"[^"]*"|\\.|[- ])*)(0(?:0|\\?-|"-")*)(?:\.(0+))?((?:"[^"]*"|\\.)*)$/;

/** For a format of zeros and fixed text: 0.00, "ГП-"000, 00-000. A number that it rounds is no code. */
function codeReader(format: string): NumberReader | undefined {
  const [, before = '', mask, decimals = '', after = ''] =
    CODE_FORMAT.exec(format)?.map((part = '') => part.replace(/["\\]/g, '')) ?? [];
  if (mask === undefined) return undefined;
  const width = mask.replace(/-/g, '').length;
  return (number) => {
    const fixed = number.toFixed(decimals.length);
    const isPlain = before + mask + after === '0' && (Number.isInteger(number) || fixed === String(number));
    if (isPlain || number < 0 || Number(fixed) !== number) return number;
    const [whole = '', ...fraction] = fixed.split('.');
    const digits = [...whole.padStart(width, '0')];
    const lead = digits.splice(0, digits.length - width).join('');
    return {
      number,
      shown: before + lead + [mask.replace(/0/g, () => digits.shift() ?? ''), ...fraction].join('.') + after,
    };
  };
}

/** What a number format adds to a number's meaning: that it is a date, its unit, or that it is a code. */
export function readerFor(format: string, date1904: boolean): NumberReader {
  const [positive = ''] = format.split(';');
  const literals = /"([^"]*)"|\\(.)/g;
  if (/[dy]|mmm/i.test(positive.replace(literals, '').replace(/\[[^\]]*\]|general/gi, ''))) {
    return (value) => {
      // A year typed into a cell formatted as a date shows as a day in 1905, and 0 as no day at all.
      const isNoDate = value < 1 || (value >= FIRST_YEAR && value <= LAST_YEAR);
      const date = isNoDate ? undefined : fromSerial(value + (date1904 ? DAYS_TO_1904 : 0));
      return date ? { date } : value;
    };
  }
  const suffix = Array.from(positive.matchAll(literals), ([, quoted, escaped]) => quoted ?? escaped).join('');
  // The exponent keeps 1.234 from reading as thousands.
  if (statesUnit(positive.replace(literals, ''), suffix))
    return (value) => `${Number.isInteger(value) ? value : value.toExponential()} ${suffix.trim()}`;
  if (/^00+$/.test(positive))
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(positive.length, '0') : value);
  return codeReader(positive) ?? ((value) => value);
}

/** The same for all the formats of a workbook, each worked out once. */
export function numberReader(date1904: boolean): (value: number, format: string) => GridCell {
  const readers = new Map<string, NumberReader>();
  return (value, format) => {
    if (!readers.has(format)) readers.set(format, readerFor(format, date1904));
    return readers.get(format)?.(value);
  };
}
