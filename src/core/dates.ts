/** A calendar day as YYYY-MM-DD. It has no time zone, and two of them compare as strings. */
export type IsoDate = string;

/** The years a date may fall in; a bare number in this span is read as a year. */
export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2100;

export const DAYS_PER_YEAR = 365.25;
const DAY_MS = 86_400_000;
/** The spreadsheet serial of 1970-01-01 in the 1900 date system. */
const UNIX_EPOCH_SERIAL = 25_569;
/** Spreadsheets count a 29 February 1900 that never was, so serials before this one are a day off. */
const FIRST_TRUE_SERIAL = 61;

const pad = (value: number, width: number): string => String(value).padStart(width, '0');
const join = (year: number, month: number, day: number): IsoDate => `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The day, or undefined where the calendar has none or the year is out of span. `month` counts from 1. */
export function dateOf(year: number, month: number, day: number): IsoDate | undefined {
  const exists =
    Number.isInteger(year) &&
    Number.isInteger(month) &&
    Number.isInteger(day) &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month);
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? join(year, month, day) : undefined;
}

export function partsOf(date: IsoDate): [year: number, month: number, day: number] {
  return [Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10))];
}

export function isIsoDate(text: string): boolean {
  return dateOf(...partsOf(text)) === text;
}

export const later = (a: IsoDate, b: IsoDate): IsoDate => (a > b ? a : b);
export const sooner = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);

/** Adds whole months as EDATE does: a day that the target month lacks becomes its last day. */
export function addYears(date: IsoDate, years: number): IsoDate {
  const [year, month, day] = partsOf(date);
  const months = year * 12 + month - 1 + Math.trunc(years * 12);
  const newYear = Math.floor(months / 12);
  const newMonth = (months % 12) + 1;
  return join(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)));
}

export function toSerial(date: IsoDate): number {
  const [year, month, day] = partsOf(date);
  const serial = Date.UTC(year, month - 1, day) / DAY_MS + UNIX_EPOCH_SERIAL;
  return serial < FIRST_TRUE_SERIAL ? serial - 1 : serial;
}

export function fromSerial(serial: number): IsoDate | undefined {
  const days = Math.floor(serial) + (serial < FIRST_TRUE_SERIAL ? 1 : 0);
  const date = new Date((days - UNIX_EPOCH_SERIAL) * DAY_MS);
  return dateOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** The day that the computer's own clock shows at that moment. */
export function localDate(moment: Date): IsoDate {
  return join(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());
}
