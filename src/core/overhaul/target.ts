import { Refusal } from '../refusal';
import { networkRate, type RateModel } from './rate';

/** The share with the lowest rate. The rate falls only while u > `residual`, and a share cannot pass 1. */
export function bestShare({ done, residual }: RateModel): number {
  return done / Math.max(done, 1 - Math.exp(-(residual ** 2) / 2));
}

export interface BisectionStep {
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
