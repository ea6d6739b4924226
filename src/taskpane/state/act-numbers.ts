/** The numbers that this computer has put on Acts. Within a calendar year a number stands on one Act only. */
import * as v from 'valibot';
import type { IsoDate } from '../../core/dates';
import { plainNumber, yearOf } from '../../input/records/act-numbers';
import { plainFormat } from './store';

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
const MAX_REMEMBERED = 10_000;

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
