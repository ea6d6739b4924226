/**
 * Городниченко and Грязин, 2015: the accident rates of sections follow a Rayleigh law, and the worst are repaired
 * first. Rates are per 1000 km a year; `share` and `done` are parts of the network's length.
 */
import erf from '@stdlib/math-base-special-erf';
import { representable } from '../life/weibull';
import { POSITIVE_FRACTION } from '../limits';
import { checkNumber, Refusal } from '../refusal';
import { MEAN_PER_SIGMA, type OverhaulParameters } from './parameters';

type RateModel = Readonly<Pick<OverhaulParameters, 'done' | 'sigma' | 'residual'>>;

/** f(λ) = λ/σ²·exp(−λ²/2σ²). The paper's stray factor p_i is dropped: with it the area would not be 1. */
export function rateDensity(rate: number, sigma: number): number {
  const ratio = rate / sigma;
  return representable((ratio * Math.exp(-(ratio ** 2) / 2)) / sigma);
}

/** x, the part of the Rayleigh law that the overhaul cuts off. */
export function tailOf(share: number, done: number): number {
  checkNumber('share', share, POSITIVE_FRACTION);
  if (share < done) throw new Refusal({ code: 'share-below-done', key: 'share', value: share, done });
  return (share - done) / share;
}

/** u = √(−2 ln x): the limit in units of σ. */
export function reducedLimit(tail: number): number {
  if (tail === 0) throw new Refusal({ code: 'no-rate-limit' }, 'no-answer');
  return Math.sqrt(Math.abs(2 * Math.log(tail)));
}

/** λ_гр, the highest rate of a section that is left unrepaired. */
export function rateLimit(share: number, { done, sigma }: Omit<RateModel, 'residual'>): number {
  return representable(sigma * reducedLimit(tailOf(share, done)));
}

/** The network's rate: the paper's ∫₀^limit λ·f(λ) dλ, plus the assumed `residual`·σ·x of the repaired sections. */
export function networkRate(share: number, { done, sigma, residual }: RateModel): number {
  const tail = tailOf(share, done);
  if (tail === 0) return representable(sigma * MEAN_PER_SIGMA);
  const u = reducedLimit(tail);
  return representable(sigma * (MEAN_PER_SIGMA * erf(u / Math.SQRT2) + (residual - u) * tail));
}

/** The share with the lowest rate. The rate falls only while u > `residual`, and a share cannot pass 1. */
export function bestShare({ done, residual }: RateModel): number {
  return done / Math.max(done, 1 - Math.exp(-(residual ** 2) / 2));
}

interface BisectionStep {
  readonly low: number;
  readonly high: number;
  readonly middle: number;
  /** At the middle. */
  readonly rate: number;
}

/** Enough halvings to exhaust the digits that a spreadsheet keeps. */
const BISECTION_STEPS = 50;

/** Halves the shares from `done` to the best one, between which the rate only falls, towards the target. */
export function bisection(target: number, model: RateModel): BisectionStep[] {
  let [low, high] = [model.done, bestShare(model)];
  return Array.from({ length: BISECTION_STEPS }, () => {
    const middle = (low + high) / 2;
    const step = { low, high, middle, rate: networkRate(middle, model) };
    if (step.rate > target) low = middle;
    else high = middle;
    return step;
  });
}

/** A rate counts as reaching a target that is below it by no more than rounding, in this ratio. */
export const REACH_TOLERANCE = 1e-12;

/** `met`: the rate is within the target with no new overhaul. */
export type Reach = 'met' | 'reachable' | 'unreachable';

export function reachOf(target: number, model: RateModel): Reach {
  const highest = target * (1 + REACH_TOLERANCE);
  if (networkRate(model.done, model) <= highest) return 'met';
  return networkRate(bestShare(model), model) > highest ? 'unreachable' : 'reachable';
}

/** The smallest share at which the rate is no higher than `target`. */
export function shareForTarget(target: number, model: RateModel): number {
  const reach = reachOf(target, model);
  if (reach === 'met') return model.done;
  const share = bestShare(model);
  if (reach === 'unreachable') {
    throw new Refusal({ code: 'target-unreachable', target, lowest: networkRate(share, model), share }, 'no-answer');
  }
  return bisection(target, model).reduce((_, { high }) => high, share);
}
