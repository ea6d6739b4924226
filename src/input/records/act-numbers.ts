/** The numbers of Acts as companies write them, and what a journal says of the next one. */
import { partsOf, type IsoDate } from '../../core/dates';
import type { EarlierAct } from '../../core/records/history';
import { fold } from '../cells';

type Numbered = Pick<EarlierAct, 'number' | 'date'>;

export const yearOf = (date: IsoDate): string => String(partsOf(date)[0]);

/** The digits that count Acts: the last run of them that is not the year, as in "17-А", "17/26" and "2026-017". */
function counterIn(number: string, date: IsoDate): RegExpMatchArray | undefined {
  const runs = [...number.matchAll(/\d{1,15}/g)];
  const years = [yearOf(date), yearOf(date).slice(2)];
  return (
    runs.filter(([digits]) => !years.includes(digits)).pop() ?? runs.find(([{ length }]) => length !== 4) ?? runs[0]
  );
}

export function countOf(number: string, date: IsoDate): number | undefined {
  const counter = counterIn(number, date);
  return counter && Number(counter[0]);
}

/** The number after that of an earlier Act, with any year in it brought up to `date`. None if it has no digits. */
export function numberAfter(earlier: Numbered, date: IsoDate): string | undefined {
  const counter = counterIn(earlier.number, earlier.date);
  if (!counter) return undefined;
  const [was, is] = [yearOf(earlier.date), yearOf(date)];
  return earlier.number.replace(/\d{1,15}/g, (digits, at) => {
    if (at === counter.index) return String(Number(digits) + 1).padStart(digits.length, '0');
    return digits === was || digits === was.slice(2) ? is.slice(-digits.length) : digits;
  });
}

/** "017" and "17" are one number, as are "17-а" and "17-А". */
export const plainNumber = (number: string): string => fold(number).replace(/^0+(?=\d)/, '');

/** The count after the highest in the journal; 1 for an empty one. */
export const nextInJournal = (journal: readonly Numbered[]): number =>
  journal.reduce((last, { number, date }) => Math.max(last, countOf(number, date) ?? 0), 0) + 1;

/** Finds the Act that bears a number: as it is written, or in the year of `date` by its count, as "17" and "17/26". */
export function holdersIn<Act extends Numbered>(
  journal: readonly Act[],
  date: IsoDate,
): (number: string) => Act | undefined {
  const holders = new Map<string, Act>();
  for (const act of journal) {
    if (yearOf(act.date) === yearOf(date)) holders.set(String(countOf(act.number, act.date)), act);
    holders.set(plainNumber(act.number), act);
  }
  return (number) => holders.get(plainNumber(number));
}
