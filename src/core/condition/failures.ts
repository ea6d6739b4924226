/** A section's two counts of failures, with what its log says of each. */
import type { IsoDate } from '../dates';
import { sum } from '../lists';
import { loggedFacts } from '../records/derive';
import { countFailures, FAILURE_KINDS, fateOf, gapOf, growthWindows, periodOf } from '../records/events';
import type { Coverage, FailureCount } from '../records/events';
import type { ActSubject } from '../records/unscored';

interface Failures {
  /** The keys of its two facts. */
  readonly count: string;
  readonly growth: string;
  /** The rest is absent where there is no log. */
  readonly logged?: FailureCount;
  /** How many were on pipe that has since been overhauled or replaced. */
  readonly cleared?: number;
  /** Given where the log does not cover the section's whole life. */
  readonly coverage?: Coverage;
}

export function failureCountsOf(
  { section: { history, commissioned }, profile }: ActSubject,
  asOf: IsoDate,
): Failures[] {
  return FAILURE_KINDS.map((kind) => {
    const keys = loggedFacts(kind, profile);
    if (!history?.logged) return keys;
    const { events, logged } = history;
    const [period, windows] = [periodOf(events, commissioned, asOf), growthWindows(asOf)];
    const cleared = events.filter(
      (one) => one.event === kind && ['beforeOverhaul', 'replaced'].includes(fateOf(one, period)),
    );
    return {
      ...keys,
      logged: countFailures(events, kind, period, windows),
      cleared: sum(cleared.map(({ count }) => count)),
      coverage: gapOf(period, logged[kind], windows) && logged[kind],
    };
  });
}
