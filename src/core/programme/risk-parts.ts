/** What the risk in roubles consists of, and how the failures behind it compare with the company's own log. */
import { parametersFor } from '../condition/assess';
import { outcomeOf } from '../condition/outcome';
import type { Parameters } from '../condition/parameters';
import { expectedFailures } from '../condition/risk';
import { later, type IsoDate } from '../dates';
import { oncePer, recordOf } from '../lists';
import type { Network, SectionResult } from '../network/network';
import { FAILURE_KINDS, GROWTH_YEARS, growthWindows, sharedCoverage, type FailureKind } from '../records/events';

/** The damage from accidents, and the repairs of leaks and of the coating. */
export const RISK_PARTS = ['accidents', ...FAILURE_KINDS] as const;
export type RiskPart = (typeof RISK_PARTS)[number];

interface Parts {
  /** Roubles, by the section's overhaul. They sum to its `benefit`. */
  readonly removed: Record<RiskPart, number>;
  /** Events in `GROWTH_YEARS`, with no overhaul. */
  readonly predicted: Record<RiskPart, number>;
}

/** The terms of R = L·ΔT·(З_1·ω_1 + З_2·ω_2) + У_ав·P_ав, now less after the overhaul. */
export function partsOfRisk(result: SectionResult, { profiles }: Network): Parts {
  const { source, length } = result;
  const { kind, overrides = {} } = source.section;
  // A section that was assessed has every parameter.
  const parameters = parametersFor(source.section, profiles[kind]) as Parameters;
  const { years, damage, cost1, cost2 } = parameters;
  const { tc, pr } = outcomeOf(result, { length, parameters, overrides });
  return {
    removed: {
      accidents: damage * (tc.pav - pr.pav),
      skp: cost1 * expectedFailures(tc.rate1 - pr.rate1, length, years),
      pip: cost2 * expectedFailures(tc.rate2 - pr.rate2, length, years),
    },
    predicted: {
      accidents: (tc.pav * GROWTH_YEARS) / years,
      skp: expectedFailures(tc.rate1, length, GROWTH_YEARS),
      pip: expectedFailures(tc.rate2, length, GROWTH_YEARS),
    },
  };
}

interface Failures {
  readonly predicted: Record<RiskPart, number>;
  /** In the last `GROWTH_YEARS`, whatever was overhauled since. Absent without a log. */
  readonly logged: Partial<Record<RiskPart, number>>;
  /** Present where the log does not cover all those years. */
  readonly covered?: readonly [from: IsoDate, to: IsoDate];
}

/** Of all the sections that were assessed. */
export const predictedAndLogged = oncePer((network: Network): Failures => {
  const { sections, asOf } = network;
  const { middle } = growthWindows(asOf);
  const predicted = recordOf(RISK_PARTS, () => 0);
  const logged: Record<FailureKind, number> = { skp: 0, pip: 0 };
  for (const result of sections) {
    const own = partsOfRisk(result, network).predicted;
    for (const part of RISK_PARTS) predicted[part] += own[part];
    for (const { event, date, count } of result.source.section.history?.events ?? []) {
      if ((event === 'skp' || event === 'pip') && date > middle && date <= asOf) logged[event] += count;
    }
  }
  const log = sections.find(({ source }) => source.section.history?.logged)?.source.section.history?.logged;
  if (!log) return { predicted, logged: {} };
  const { from, to = asOf } = sharedCoverage(log.skp, log.pip);
  return { predicted, logged, covered: from > middle || to < asOf ? [later(from, middle), to] : undefined };
});
