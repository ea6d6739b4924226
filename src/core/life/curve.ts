/** What the chart of P(t) shows, on a sheet and in the pane. */
import type { LifeResult } from './assess';

export const CURVE_STEPS = 20;
/** The time axis runs to this many terms, or to this many times the shortest life if that is further. */
export const TERMS_SHOWN = 2;
export const LIVES_SHOWN = 1.25;
export const MAX_CURVES = 5;

export function horizonOf(years: number, shortestLife = 0): number {
  return Math.max(TERMS_SHOWN * years, Math.ceil(LIVES_SHOWN * shortestLife));
}

export function curveTimes(horizon: number): number[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => (horizon * step) / CURVE_STEPS);
}

/** Lives that differ only by the order of a sum are equal. */
const COMPARED_DIGITS = 13;

/** The indices of the `count` damaged sections with the shortest life; equal ones keep their order. */
export function shortestLives(results: readonly Pick<LifeResult, 'life'>[], count = MAX_CURVES): number[] {
  return results
    .flatMap(({ life }, index) => (life === undefined ? [] : { index, life: +life.toPrecision(COMPARED_DIGITS) }))
    .sort((a, b) => a.life - b.life)
    .slice(0, count)
    .map(({ index }) => index);
}
