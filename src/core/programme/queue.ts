/** The order in which a programme pays for work. The standard has none: it is ours. */
import type { SectionResult } from '../network/network';
import { tierIf, TIERS } from '../network/plan';

export const OBJECTIVES = ['money', 'accidents', 'leaks'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** In the order in which money goes to them. All but the last are obligations. */
const STAGES = ['diagnostics', ...TIERS] as const;
export type Stage = (typeof STAGES)[number];

export interface QueueItem<Result extends SectionResult = SectionResult> {
  readonly result: Result;
  readonly stage: Stage;
  readonly work: 'diagnostics' | 'overhaul';
  /** Roubles at today's prices. */
  readonly cost: number;
  /** What the overhaul gains by the objective: roubles, accidents or leaks in one period. 0 for diagnostics. */
  readonly value: number;
  /** The overhaul costs more than the risk that it removes in one period. */
  readonly isDear: boolean;
}

/**
 * Diagnostics in the register's order; then overhauls, stage by stage, by value per rouble. At a steady rate of spending
 * that order leaves the least risk-years (Smith's rule).
 */
export function queueOf<Result extends SectionResult>(
  { sections }: { readonly sections: readonly Result[] },
  objective: Objective,
  /** In five years, by an overhaul; undefined for a section with no forecast. */
  leaksPrevented?: (result: Result) => number | undefined,
): QueueItem<Result>[] {
  const values: Record<Objective, (result: Result) => number> = {
    money: ({ benefit }) => benefit,
    accidents: ({ pavTc, pavPr }) => pavTc - pavPr,
    leaks: (result) => leaksPrevented?.(result) ?? 0,
  };
  const [diagnostics, overhauls]: [QueueItem<Result>[], QueueItem<Result>[]] = [[], []];
  for (const result of sections) {
    const { state, capital, benefit, diagnosticsCost } = result;
    const paid = state === 'inoperable' ? diagnosticsCost : 0;
    if (state === 'inoperable') {
      diagnostics.push({ result, stage: 'diagnostics', work: 'diagnostics', cost: paid, value: 0, isDear: false });
    }
    const value = values[objective](result);
    const stage = tierIf(result, state === 'limit' || (value > 0 && (state !== 'operable' || objective === 'leaks')));
    const cost = capital - paid;
    if (stage) overhauls.push({ result, stage, work: 'overhaul', cost, value, isDear: cost > benefit });
  }
  overhauls.sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage) || b.value / b.cost - a.value / a.cost);
  return [...diagnostics, ...overhauls];
}
