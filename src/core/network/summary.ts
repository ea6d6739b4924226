import type { Assessment } from '../condition/assess';
import { sharesOf, type Share } from '../condition/explanation';
import { GROWTHS } from '../condition/plausibility';
import type { Schedule } from '../condition/schedule';
import { severityOf, STATES, type State } from '../condition/state';
import { partsOf } from '../dates';
import { groupBy, recordOf } from '../lists';
import type { SectionResult } from './network';
import { totalOf } from './plan';

export interface Totals {
  readonly count: number;
  /** km. */
  readonly length: number;
  /** Σ R_тс, in roubles. */
  readonly rtc: number;
  /** Σ P_ав: the accidents expected before the next assessments. */
  readonly pav: number;
}

export function totalsOf(sections: readonly SectionResult[]): { all: Totals; byState: Record<State, Totals> } {
  const totalled = (own: readonly SectionResult[]): Totals => ({
    count: own.length,
    length: totalOf(own, ({ length }) => length),
    rtc: totalOf(own, ({ rtc }) => rtc),
    pav: totalOf(own, ({ pavTc }) => pavTc),
  });
  const groups = groupBy(sections, ({ state }) => state);
  return { all: totalled(sections), byState: recordOf(STATES, (state) => totalled(groups.get(state) ?? [])) };
}

/** A number is a year, and `later` is after a programme's last. */
export type When = 'overdue' | number | 'later' | 'undated';

export interface Period<Entry> {
  readonly when: When;
  readonly entries: readonly Entry[];
}

function periodOf({ due, overdue }: Schedule): When {
  if (due === undefined) return 'undated';
  return overdue ? 'overdue' : partsOf(due)[0];
}

/** Sorts after every date. */
const NO_DATE = '~';

/** Overdue sections, each year in which something is due, and sections with no date. Equal dates keep the order given. */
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
