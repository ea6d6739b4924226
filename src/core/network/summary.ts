import type { Assessment } from '../condition/assess';
import { sharesOf, type Share } from '../condition/explanation';
import type { Note } from '../condition/notes';
import { GROWTHS } from '../condition/plausibility';
import type { Schedule } from '../condition/schedule';
import { severityOf, STATES, type State } from '../condition/state';
import { partsOf } from '../dates';
import { groupBy, recordOf } from '../lists';
import type { SectionResult } from './network';
import { networkNotesOf } from './notes';

export interface Totals {
  readonly count: number;
  /** km. */
  readonly length: number;
  /** Σ R_тс, in roubles. */
  readonly rtc: number;
  /** Σ P_ав: the accidents expected before the next assessments. */
  readonly pav: number;
}

export interface NetworkTotals {
  readonly all: Totals;
  readonly byState: Readonly<Record<State, Totals>>;
  /** Beside how many sections each note stands. */
  readonly notes: Readonly<Record<Note['code'], number>>;
  readonly overdue: number;
}

export function totalsOf(sections: readonly SectionResult[]): NetworkTotals {
  const empty = (): { -readonly [Key in keyof Totals]: number } => ({ count: 0, length: 0, rtc: 0, pav: 0 });
  const all = empty();
  const byState = recordOf(STATES, empty);
  let overdue = 0;
  for (const section of sections) {
    for (const totals of [all, byState[section.state]]) {
      totals.count++;
      totals.length += section.length;
      totals.rtc += section.rtc;
      totals.pav += section.pavTc;
    }
    if (section.overdue) overdue++;
  }
  return { all, byState, notes: networkNotesOf({ sections }).counts, overdue };
}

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
  return [...groupBy([...entries].sort(byDue), periodOf)].map(([when, own]) => ({ when, entries: own }));
}

const MOST_FACTORS = 3;
const LEAST_SHARE = 0.01;

/** The factors that add most to the computed score, largest first. None for a section without tables. */
export function mainFactorsOf(assessment: Assessment): Share[] {
  return sharesOf(assessment)
    .filter(({ share }) => share > LEAST_SHARE)
    .sort((a, b) => b.contribution - a.contribution)
    .slice(0, MOST_FACTORS);
}

// The list of what to measure: only the sections whose state their unknown answers leave open.

export interface ToMeasure<Result> {
  readonly result: Result;
  /** The facts whose answers can change the state. A growth is counted from the log, and so is not among them. */
  readonly keys: readonly string[];
  readonly best: State;
  readonly worst: State;
}

/** The most severe possible state first; then the higher R_тс / R_пр, and the register's order. */
export function toMeasure<Result extends SectionResult>(sections: readonly Result[]): ToMeasure<Result>[] {
  return sections
    .flatMap((result) => {
      const note = result.notes.find((one) => one.code === 'decisive-unknowns');
      const keys = note?.keys.filter((key) => !GROWTHS.some((growth) => growth.key === key)) ?? [];
      return note && keys.length > 0 ? { result, keys, best: note.best, worst: note.worst } : [];
    })
    .sort((a, b) => severityOf(b.worst) - severityOf(a.worst) || b.result.ratio - a.result.ratio);
}
