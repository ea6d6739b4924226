/** The overhaul plan and the obligations. The standard has neither: both are this project's own. */
import type { Section } from '../condition/section';
import { NOT_NEGATIVE } from '../limits';
import { checkNumber } from '../refusal';
import { byReturn, solveKnapsack } from './knapsack';
import type { SectionResult } from './network';

/** In the order in which money goes to them. */
export const TIERS = ['pinned', 'limit', 'other'] as const;
type Tier = (typeof TIERS)[number];

/** Sums are in roubles. */
export interface Funding<Result extends SectionResult = SectionResult> {
  readonly funded: readonly Result[];
  readonly capital: number;
  readonly benefit: number;
  /** No choice within a tier, for the money that reached it, removes more risk. */
  readonly bound: number;
}

export interface Plan<Result extends SectionResult = SectionResult> extends Funding<Result> {
  readonly budget: number;
  readonly tiers: Readonly<Record<Tier, Funding<Result>>>;
  /** By how much the pinned sections alone exceed the budget. They all stay in the plan, and nothing joins them. */
  readonly overrun: number;
}

/** A budget equal to the sum of some costs must pay for them, in whatever order they are added up. */
const ROUNDING = 1e-13;

export function totalOf<Result>(results: readonly Result[], figure: (result: Result) => number): number {
  return results.reduce((total, result) => total + figure(result), 0);
}

/** Neither the year's plan nor a programme pays again for an overhaul that the log has, whatever the register says. */
export const isRenewed = ({ history }: Section): boolean => history?.isRenewed === true;

/** The ids of the sections that would be funded, had they not just been overhauled. */
export const renewedIn = (sections: readonly SectionResult[]): string[] =>
  sections.flatMap(({ source: { section }, state }) =>
    isRenewed(section) && (section.pinned || state !== 'operable') ? section.id : [],
  );

/** Undefined for a section that is never funded. A pin holds whether or not it `isWanted`, but an exclusion beats it. */
export function tierIf({ source: { section }, state }: SectionResult, isWanted: boolean): Tier | undefined {
  if (section.excluded || isRenewed(section)) return undefined;
  if (section.pinned) return 'pinned';
  if (!isWanted) return undefined;
  return state === 'limit' ? 'limit' : 'other';
}

export const tierOf = (result: SectionResult): Tier | undefined =>
  tierIf(result, result.state !== 'operable' && result.benefit > 0);

function candidates<Result extends SectionResult>(sections: readonly Result[], tier: Tier): Result[] {
  return sections.filter((section) => tierOf(section) === tier);
}

function fundingOf<Result extends SectionResult>(funded: readonly Result[], bound = -Infinity): Funding<Result> {
  const benefit = totalOf(funded, (section) => section.benefit);
  return { funded, capital: totalOf(funded, (section) => section.capital), benefit, bound: Math.max(bound, benefit) };
}

/** Pinned sections first, then the best set of `limit` sections that fits, then the best set of the others. */
export function planOverhaul<Result extends SectionResult>(sections: readonly Result[], budget: number): Plan<Result> {
  const money = checkNumber('budget', budget, NOT_NEGATIVE) * (1 + ROUNDING);
  const fund = (tier: Tier, left: number): Funding<Result> => {
    const { chosen, bound } = solveKnapsack(candidates(sections, tier), left);
    return fundingOf(chosen, bound);
  };
  const pinned = fundingOf(byReturn(candidates(sections, 'pinned')));
  const limit = fund('limit', money - pinned.capital);
  const other = fund('other', money - pinned.capital - limit.capital);
  const all = [pinned, limit, other];
  return {
    funded: all.flatMap((tier) => tier.funded),
    capital: totalOf(all, (tier) => tier.capital),
    benefit: totalOf(all, (tier) => tier.benefit),
    bound: totalOf(all, (tier) => tier.bound),
    budget,
    tiers: { pinned, limit, other },
    overrun: pinned.capital > money ? pinned.capital - budget : 0,
  };
}

export interface Obligation<Result extends SectionResult = SectionResult> {
  readonly sections: readonly Result[];
  /** Roubles. */
  readonly cost: number;
}

/**
 * What must be done beyond the plan, or with no plan at all: the overhaul of `limit` sections, excluded ones too, and the
 * diagnostics of `inoperable` ones, which a funded overhaul already pays for. Sections keep the order given.
 */
export function obligationsOf<Result extends SectionResult>(
  sections: readonly Result[],
  plan?: Plan<Result>,
): Record<'limit' | 'diagnostics', Obligation<Result>> {
  const funded = new Set(plan?.funded);
  const limit = sections.filter(
    (section) => section.state === 'limit' && !funded.has(section) && !isRenewed(section.source.section),
  );
  const inoperable = sections.filter((section) => section.state === 'inoperable' && !funded.has(section));
  return {
    limit: { sections: limit, cost: totalOf(limit, (section) => section.capital) },
    diagnostics: { sections: inoperable, cost: totalOf(inoperable, (section) => section.diagnosticsCost) },
  };
}

export type CurvePoint = Pick<Funding, 'capital' | 'benefit'>;

const CURVE_STEPS = 40;

/**
 * Risk removed against money spent, from nothing to every candidate, when sections are taken tier by tier, the best
 * return first. A long curve keeps one point for each equal step of money, and the end of each tier.
 */
export function riskCurve(sections: readonly SectionResult[]): CurvePoint[] {
  const tiers = TIERS.map((tier) => byReturn(candidates(sections, tier)));
  const all = tiers.flat();
  const step = all.length > CURVE_STEPS ? totalOf(all, (section) => section.capital) / CURVE_STEPS : 0;
  let point: CurvePoint = { capital: 0, benefit: 0 };
  let kept = point;
  const points = [point];
  for (const tier of tiers) {
    tier.forEach(({ capital, benefit }, index) => {
      point = { capital: point.capital + capital, benefit: point.benefit + benefit };
      if (point.capital - kept.capital >= step || index === tier.length - 1) points.push((kept = point));
    });
  }
  return points;
}
