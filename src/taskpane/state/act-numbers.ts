/** The numbers that this computer has put on Acts. Within a calendar year a number stands on one Act only. */
import * as v from 'valibot';
import { partsOf, type IsoDate } from '../../core/dates';
import { fold } from '../../input/cells';
import { plainFormat } from './kept';

const ISSUED = v.object({
  number: v.string(),
  date: v.string(),
  /** The section's id as it was written, and what tells it from others. */
  id: v.string(),
  section: v.string(),
  /** The basis that was confirmed. */
  confirmed: v.optional(v.string()),
});

export type Issued = v.InferOutput<typeof ISSUED>;

/** In the order of issue. */
export const ISSUED_ACTS = plainFormat<readonly Issued[]>('numbers', v.array(ISSUED), []);

/** About 1 MB of a browser's 5. The oldest go first, and numbering carries on from the newest. */
export const MAX_REMEMBERED = 10_000;

const yearOf = (date: IsoDate): string => String(partsOf(date)[0]);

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
export function numberAfter(earlier: Pick<Issued, 'number' | 'date'>, date: IsoDate): string | undefined {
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

export interface IssuedIndex {
  /** The Acts of the date's year, by plain number. */
  readonly byNumber: ReadonlyMap<string, Issued>;
  /** Each section's latest Act of that very date. */
  readonly bySection: ReadonlyMap<string, Issued>;
}

export function indexOf(issued: readonly Issued[], date: IsoDate): IssuedIndex {
  const ofYear = issued.filter((act) => act.date.startsWith(yearOf(date)));
  return {
    byNumber: new Map(ofYear.map((act) => [plainNumber(act.number), act])),
    bySection: new Map(ofYear.filter((act) => act.date === date).map((act) => [act.section, act])),
  };
}

/** An Act that is issued again keeps its place, so the next number does not go back to follow it. */
export function withIssued(issued: readonly Issued[], acts: readonly Issued[]): Issued[] {
  const keyOf = ({ number, date, section }: Issued): string => `${section} ${date} ${number}`;
  return [...new Map([...issued, ...acts].map((act) => [keyOf(act), act])).values()].slice(-MAX_REMEMBERED);
}
