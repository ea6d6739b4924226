/** How a company writes the numbers of its Acts: `{n}/{yy}`, `ОТС-{yyyy}-{nnn}`. */
import type { IsoDate } from '../../core/dates';
import { idKey } from '../../core/ids';
import { itemAt } from '../../core/lists';
import type { EarlierAct } from '../../core/records/history';

export type Numbered = Pick<EarlierAct, 'number' | 'date'>;

/** Where each stands in a date. */
const DATE_FIELDS = { yyyy: [0, 4], yy: [2, 4], mm: [5, 7], dd: [8, 10] } as const;
type DateField = keyof typeof DATE_FIELDS;
const FIELD = /\{(n+|yyyy|yy|mm|dd)\}/g;
/** A file's name holds the whole number. */
export const MAX_PATTERN = 30;

const isCounter = (field: string): boolean => field.startsWith('n');
export const dateField = (field: string, date: IsoDate): string => date.slice(...DATE_FIELDS[field as DateField]);

export const isPattern = (pattern: string): boolean =>
  pattern.length <= MAX_PATTERN && pattern.match(/\{n+\}/g)?.length === 1 && !/[{}]/.test(pattern.replace(FIELD, ''));

export const labelBy = (pattern: string, count: number, date: IsoDate): string =>
  pattern.replace(FIELD, (_, field: string) =>
    isCounter(field) ? String(count).padStart(field.length, '0') : dateField(field, date),
  );

/** Signs do not tell numbers apart, as they would not tell their files apart. */
const withoutSigns = (text: string): string => idKey(text).replace(/[^\p{L}\p{N}]+/gu, '_');

/** "017" and "17" are one number, as are "17/а" and "17-А". */
export const plainNumber = (number: string): string => withoutSigns(number).replace(/(^|\D)0+(?=\d)/g, '$1');

export const shapeOf = ({ number }: Numbered): string => withoutSigns(number).replace(/\d+/g, '0');

/** Reads the counter of a number that fits the pattern, and its year in two digits: the number's own, or its date's. */
export function readerOf(pattern: string): (act: Numbered) => { count: number; year: string } | undefined {
  const parts = pattern.split(FIELD);
  const fields = parts.filter((_, at) => at % 2);
  const digits = (field: string): string => (isCounter(field) ? '(\\d{1,15})' : `(\\d{${field.length}})`);
  // As they stand between digits, where a space at either end counts.
  const signs = (text: string): string => withoutSigns(`0${text}0`).slice(1, -1);
  const fits = new RegExp(`^0*?${parts.map((part, at) => (at % 2 ? digits(part) : signs(part))).join('')}$`);
  return ({ number, date }) => {
    const found = fits.exec(withoutSigns(number))?.slice(1);
    const year = found?.[fields.findIndex((field) => field.startsWith('y'))]?.slice(-2) ?? dateField('yy', date);
    return found && { count: Number(found[fields.findIndex(isCounter)]), year };
  };
}

/**
 * The pattern of numbers that have one shape, after the last of them. The counter is the run of digits that changes most
 * from Act to Act, a year aside. Any other run that mostly repeats a part of the Act's date stands for that part.
 */
export function patternOf(acts: readonly Numbered[]): string {
  const split = acts.map(({ number }) => number.trim().split(/(\d+)/));
  const last = itemAt(split, split.length - 1);
  const runs = last.flatMap((digits, at) => {
    const all = split.map((parts) => parts[at] ?? '');
    const fits = (field: string): boolean =>
      acts.filter(({ date }, index) => all[index] === dateField(field, date)).length > acts.length / 2;
    const field = Object.keys(DATE_FIELDS).find(fits);
    const changes = field?.startsWith('y') ? -field.length : new Set(all).size - (field ? 0.5 : 0);
    return at % 2 ? { at, digits, all, changes, field } : [];
  });
  const [counter] = runs.sort((a, b) => b.changes - a.changes || b.digits.length - a.digits.length);
  for (const { at, field } of runs) if (field) last[at] = `{${field}}`;
  if (counter) last[counter.at] = `{${'n'.repeat(counter.all.find((digits) => /^0./.test(digits))?.length ?? 1)}}`;
  return last.join('');
}
