import { NOTE_CODES, type Note } from '../condition/notes';
import { STATES, type State } from '../condition/state';
import { recordOf } from '../lists';
import type { SectionResult } from './network';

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
  /** How many verdicts carry each note. */
  readonly notes: Readonly<Record<Note['code'], number>>;
  readonly overdue: number;
}

export function totalsOf(sections: readonly SectionResult[]): NetworkTotals {
  const empty = (): { -readonly [Key in keyof Totals]: number } => ({ count: 0, length: 0, rtc: 0, pav: 0 });
  const all = empty();
  const byState = recordOf(STATES, empty);
  const notes = recordOf(NOTE_CODES, () => 0);
  let overdue = 0;
  for (const section of sections) {
    for (const totals of [all, byState[section.state]]) {
      totals.count++;
      totals.length += section.length;
      totals.rtc += section.rtc;
      totals.pav += section.pavTc;
    }
    for (const { code } of section.notes) notes[code]++;
    if (section.overdue) overdue++;
  }
  return { all, byState, notes, overdue };
}
