import type { Schedule } from '../condition/schedule';
import { partsOf } from '../dates';

export interface Period<Entry> {
  readonly when: 'overdue' | number | 'undated';
  /** The earliest due first; those due on one day keep the order given. */
  readonly entries: readonly Entry[];
}

/** Overdue sections, then each year in which something is due, then sections with no date. No period is empty. */
export function scheduleByYear<Entry extends Schedule>(entries: readonly Entry[]): Period<Entry>[] {
  const byDay = new Map<string, Entry[]>();
  const undated: Entry[] = [];
  for (const entry of entries) {
    if (entry.due === undefined) undated.push(entry);
    else if (byDay.has(entry.due)) byDay.get(entry.due)?.push(entry);
    else byDay.set(entry.due, [entry]);
  }
  const periods: { when: Period<Entry>['when']; entries: Entry[] }[] = [];
  for (const day of [...byDay.keys()].sort()) {
    const [year] = partsOf(day);
    for (const entry of byDay.get(day) ?? []) {
      const when = entry.overdue ? 'overdue' : year;
      const last = periods[periods.length - 1];
      if (last?.when === when) last.entries.push(entry);
      else periods.push({ when, entries: [entry] });
    }
  }
  return undated.length > 0 ? [...periods, { when: 'undated', entries: undated }] : periods;
}
