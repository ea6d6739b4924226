/** The points of the paper's four figures, for a sheet and for the pane. */
import type { OverhaulParameters } from './parameters';
import { networkRate, rateDensity } from './rate';
import { volumeAt, type Volume } from './study';

export const CURVE_STEPS = 40;
/** The density is drawn to this many σ, beyond which lies less than a thousandth of it. */
export const SIGMAS_SHOWN = 4;

const STEPS = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => step);

export type DensityPoint = readonly [rate: number, density: number];

export interface DensityCurves {
  /** Figure 1. */
  readonly whole: readonly DensityPoint[];
  /** Figure 2: the sections below the limit, and those above it, which are repaired. They meet at the limit. */
  readonly kept: readonly DensityPoint[];
  readonly repaired: readonly DensityPoint[];
}

export function densityCurves(sigma: number, limit?: number): DensityCurves {
  const between = (from: number, to: number): DensityPoint[] =>
    STEPS.map((step) => {
      const rate = from + ((to - from) * step) / CURVE_STEPS;
      return [rate, rateDensity(rate, sigma)];
    });
  const end = SIGMAS_SHOWN * sigma;
  const cut = limit ?? end;
  return { whole: between(0, end), kept: between(0, cut), repaired: between(cut, Math.max(cut, end)) };
}

export interface SharePoint extends Volume {
  /** The paper's integral alone, with no accidents left on repaired sections. */
  readonly paperRate: number;
}

/** Figures 3 and 4. The steps grow as squares, since both curves change fastest just above `done`. */
export function shareCurve(parameters: OverhaulParameters): SharePoint[] {
  const { done } = parameters;
  return STEPS.map((step) => {
    const share = Math.min(1, done + (1 - done) * (step / CURVE_STEPS) ** 2);
    return { ...volumeAt(share, parameters), paperRate: networkRate(share, { ...parameters, residual: 0 }) };
  });
}
