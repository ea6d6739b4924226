/** The list of what to measure: only the sections whose state their unknown answers leave open. */
import { severityOf, type State } from '../condition/state';
import type { SectionResult } from '../network/network';

export interface ToMeasure<Result> {
  readonly result: Result;
  /** The facts whose answers can change the state. */
  readonly keys: readonly string[];
  readonly best: State;
  readonly worst: State;
}

/** The most severe possible state first; then the higher R_тс / R_пр, and the register's order. */
export function toMeasure<Result extends SectionResult>(sections: readonly Result[]): ToMeasure<Result>[] {
  return sections
    .flatMap((result) =>
      result.notes.flatMap((note) =>
        note.code === 'decisive-unknowns' ? { result, keys: note.keys, best: note.best, worst: note.worst } : [],
      ),
    )
    .sort((a, b) => severityOf(b.worst) - severityOf(a.worst) || b.result.ratio - a.result.ratio);
}
