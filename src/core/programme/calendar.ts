/** Assessments that are overdue or falling due, as a yearly workload. Each section's next assessment alone is placed. */
import type { Schedule } from '../condition/schedule';
import { severityOf, type State } from '../condition/state';
import { partsOf } from '../dates';
import { checkNumber } from '../refusal';
import { PROGRAMME_LIMITS } from './programme';

export interface Due extends Schedule {
  /** Absent for a section that could not be assessed. */
  readonly state?: State;
}

export interface Booking<Entry extends Due> {
  readonly entry: Entry;
  /** Absent where that is beyond the programme. */
  readonly year?: number;
}

export interface CalendarSpan {
  readonly firstYear: number;
  readonly years: number;
  /** How many assessments a year can take. */
  readonly perYear: number;
}

/** Overdue severe states first, then the earliest due. None is placed before its year; one due after the last is left out. */
export function calendarOf<Entry extends Due>(entries: readonly Entry[], span: CalendarSpan): Booking<Entry>[] {
  const { firstYear, years, perYear } = span;
  checkNumber('assessments', perYear, PROGRAMME_LIMITS.assessments);
  const lastYear = firstYear + years - 1;
  const waiting = entries
    .flatMap((entry) => {
      const { due, overdue, state = 'operable' } = entry;
      const isUrgent = overdue && severityOf(state) >= severityOf('inoperable');
      return due === undefined || partsOf(due)[0] > lastYear ? [] : { entry, due, isUrgent };
    })
    .sort((a, b) => Number(b.isUrgent) - Number(a.isUrgent) || (a.due < b.due ? -1 : Number(a.due > b.due)));
  let [year, booked] = [firstYear, 0];
  return waiting.map(({ entry, due }) => {
    const earliest = Math.max(partsOf(due)[0], booked < perYear ? year : year + 1);
    if (earliest > year) [year, booked] = [earliest, 0];
    booked++;
    return { entry, year: year > lastYear ? undefined : year };
  });
}
