/** Dates as people write them. All text here has been through `fold`. */
import { dateOf, type IsoDate } from '../core/dates';

export type DayOrder = 'day-first' | 'month-first';

export type WrittenDate =
  | { readonly date: IsoDate; readonly shortYear?: boolean }
  /** `order`: the day and the month could be either way round. `century`: the year has two digits. */
  | { readonly doubt: 'order' | 'century' | 'no-such-day' };

/** Our dates are of past events, and gas mains date from the 1940s, so only the years in between are in doubt. */
const LAST_SHORT_YEAR_OF_2000S = 30;
const FIRST_SHORT_YEAR_OF_1900S = 40;

const MONTHS = 'янв|jan фев|feb мар|mar апр|apr ма[йя]|may июн|jun июл|jul авг|aug сен|sep окт|oct ноя|nov дек|dec'
  .split(' ')
  .map((stems) => new RegExp(`^(${stems})`));

const TIME = /[ t]\d\d?:\d\d(:\d\d([.,]\d+)?)? ?(am|pm|z|[-+]\d\d(:?\d\d)?)?$/;
const YEAR_WORD = / ?(г|год|года)\.?$/;
const DAY_AND_MONTH = /^(\d\d?) ?([-./, ]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)\.?$/;

function bare(text: string): string {
  return text.replace(TIME, '').replace(YEAR_WORD, '').replace(/[«»"]/g, '').trim();
}

function dayOf(year: string, month: number, day: number): WrittenDate {
  const shortYear = year.length === 2;
  let fullYear = Number(year);
  if (shortYear) {
    if (fullYear > LAST_SHORT_YEAR_OF_2000S && fullYear < FIRST_SHORT_YEAR_OF_1900S) return { doubt: 'century' };
    fullYear += fullYear <= LAST_SHORT_YEAR_OF_2000S ? 2000 : 1900;
  }
  const date = dateOf(fullYear, month, day);
  return date === undefined ? { doubt: 'no-such-day' } : { date, shortYear };
}

/** The order that a date such as 17/05/1999 gives away. */
export function dayOrderOf(text: string): DayOrder | undefined {
  const [, first, , second] = DAY_AND_MONTH.exec(bare(text)) ?? [];
  if (Number(first) > MONTHS.length) return 'day-first';
  return Number(second) > MONTHS.length ? 'month-first' : undefined;
}

function readFigures(text: string, order?: DayOrder): WrittenDate | undefined {
  const [, year, month = '1', day = '1'] =
    /^(\d{4})[-./](\d\d?)[-./](\d\d?)$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text) ??
    /^(\d{4})-(\d\d)$/.exec(text) ??
    [];
  if (year) return dayOf(year, Number(month), Number(day));
  const [, onlyMonth, itsYear] = /^(\d\d?)[-./](\d{4})$/.exec(text) ?? [];
  if (itsYear) return dayOf(itsYear, Number(onlyMonth), 1);

  const [, first, mark, second, lastYear] = DAY_AND_MONTH.exec(text) ?? [];
  if (!lastYear) return undefined;
  // With points the day always comes first; slashes and dashes are also written the American way.
  const known = mark === '/' || mark === '-' ? (dayOrderOf(text) ?? order) : 'day-first';
  if (!known && Number(first) !== Number(second)) return { doubt: 'order' };
  const [monthText, dayText] = known === 'month-first' ? [first, second] : [second, first];
  return dayOf(lastYear, Number(monthText), Number(dayText));
}

function readWords(text: string): WrittenDate | undefined {
  const [, dayBefore, name = '', dayAfter, year] =
    /^(?:(\d\d?)[-./ ]*)?([a-zа-я]{3,9})[-./, ]*(?:(\d\d?)(?:st|nd|rd|th)?[, ]+)?(\d{4}|\d\d)$/.exec(text) ?? [];
  const month = MONTHS.findIndex((stems) => stems.test(name)) + 1;
  if (!year || month === 0) return undefined;
  const day = dayBefore ?? dayAfter;
  // "май 17" may be a day or a year.
  return day === undefined && year.length === 2 ? { doubt: 'century' } : dayOf(year, month, Number(day ?? 1));
}

/** A quick way with the two commonest spellings, YYYY-MM-DD and DD.MM.YYYY; the text need not be folded. */
export function readUsualDate(text: string): IsoDate | undefined {
  const figure = (from: number, to: number): number => Number(text.slice(from, to));
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return dateOf(figure(0, 4), figure(5, 7), figure(8, 10));
  return /^\d\d\.\d\d\.\d{4}$/.test(text) ? dateOf(figure(6, 10), figure(3, 5), figure(0, 2)) : undefined;
}

/** Undefined for text that is no date at all, a bare number included. `order` is what the column's other dates show. */
export function readDateText(text: string, order?: DayOrder): WrittenDate | undefined {
  const date = bare(text);
  if (date !== text && /^\d{4}$/.test(date)) return dayOf(date, 1, 1);
  return readFigures(date, order) ?? readWords(date);
}
