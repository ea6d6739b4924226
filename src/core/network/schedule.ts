import type { Schedule } from '../condition/schedule';
import { partsOf } from '../dates';

/** A number is a year. */
export type When = 'overdue' | number | 'undated';

export interface Period<Entry> {
  readonly when: When;
  /** The earliest due first; those due on one day keep the order given. */
  readonly entries: readonly Entry[];
}

export function periodOf({ due, overdue }: Schedule): When {
  if (due === undefined) return 'undated';
  return overdue ? 'overdue' : partsOf(due)[0];
}

/** Sorts after every date. */
const NO_DATE = '~';

/** Overdue sections, then each year in which something is due, then sections with no date. No period is empty. */
export function scheduleByYear<Entry extends Schedule>(entries: readonly Entry[]): Period<Entry>[] {
  const byDue = ({ due: a = NO_DATE }: Entry, { due: b = NO_DATE }: Entry): number => (a < b ? -1 : Number(a > b));
  const periods: { when: When; entries: Entry[] }[] = [];
  for (const entry of [...entries].sort(byDue)) {
    const when = periodOf(entry);
    const last = periods[periods.length - 1];
    if (last?.when === when) last.entries.push(entry);
    else periods.push({ when, entries: [entry] });
  }
  return periods;
}
