/** What a raw cell means, for the register, the functions and the pane's forms alike. */
import { dateOf, FIRST_YEAR, fromSerial, LAST_YEAR, type IsoDate } from '../core/dates';
import { checkNumber, type Limits } from '../core/limits';
import { Refusal } from '../core/refusal';

export type RawCell = string | number | boolean | null | undefined;

export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

const NUMBER = /^[-+]?(\d{1,3}( \d{3})+|\d*)([.,]\d*)?(e[-+]?\d+)?$/i;

/** A number, or one typed as text with a decimal comma or point and any kind of space between thousands. */
export function parseNumber(cell: unknown): number | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : undefined;
  if (typeof cell !== 'string') return undefined;
  const text = cell.trim().replace(/\s+/g, ' ').replace('−', '-');
  if (!NUMBER.test(text) || text === '') return undefined;
  const value = Number(text.replace(/ /g, '').replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

const ANSWERS = new Map<string, boolean>([
  ...['да', 'yes', 'true', 'истина', '1'].map((word): [string, boolean] => [word, true]),
  ...['нет', 'no', 'false', 'ложь', '0'].map((word): [string, boolean] => [word, false]),
]);

export function parseYesNo(cell: unknown): boolean | undefined {
  if (typeof cell === 'boolean') return cell;
  return typeof cell === 'string' || typeof cell === 'number'
    ? ANSWERS.get(String(cell).trim().toLowerCase())
    : undefined;
}

/** A serial, a bare year (1 January of it), YYYY-MM-DD or DD.MM.YYYY. */
export function parseDate(cell: unknown): IsoDate | undefined {
  const text = typeof cell === 'string' ? cell.trim() : '';
  const parts =
    /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.slice(1) ?? /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text)?.slice(1).reverse();
  if (parts) return dateOf(Number(parts[0]), Number(parts[1]), Number(parts[2]));
  const number = parseNumber(cell);
  if (number === undefined) return undefined;
  return number >= FIRST_YEAR && number <= LAST_YEAR ? dateOf(number, 1, 1) : fromSerial(number);
}

export function readNumber(key: string, cell: unknown, limits: Limits = {}): number {
  if (isBlank(cell)) throw new Refusal({ code: 'missing', key, limits });
  const value = parseNumber(cell);
  if (value === undefined) throw new Refusal({ code: 'not-a-number', key, value: cell, limits });
  return checkNumber(key, value, limits);
}

export function readYesNo(key: string, cell: unknown): boolean {
  const answer = parseYesNo(cell);
  if (answer === undefined) throw new Refusal({ code: 'not-yes-no', key, value: cell ?? '' });
  return answer;
}

export function readDate(key: string, cell: unknown): IsoDate {
  const date = parseDate(cell);
  if (date === undefined) throw new Refusal({ code: 'not-a-date', key, value: cell ?? '' });
  return date;
}

export function readChoice<Choice extends string>(key: string, cell: unknown, choices: readonly Choice[]): Choice {
  const text = String(cell ?? '').trim();
  const choice = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (choice === undefined) throw new Refusal({ code: 'not-a-choice', key, value: text, choices });
  return choice;
}
