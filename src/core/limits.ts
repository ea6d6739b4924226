/** The numbers allowed for a quantity. One object drives the check, its message and a cell's validation. */
export interface Limits {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
  readonly whole?: boolean;
  /** The sign that may be typed with it: «Д-325», «95%». A number that cannot pass 1 may be typed in per cent anyway. */
  readonly sign?: 'diameter' | 'percent';
}

export const POSITIVE: Limits = { above: 0 };
export const NOT_NEGATIVE: Limits = { min: 0 };
export const COUNT: Limits = { min: 0, whole: true };
export const PROBABILITY: Limits = { min: 0, max: 1 };
export const POSITIVE_FRACTION: Limits = { above: 0, max: 1 };

export function isWithin(value: number, { min, above, max, below, whole }: Limits): boolean {
  return (
    Number.isFinite(value) &&
    (min === undefined || value >= min) &&
    (above === undefined || value > above) &&
    (max === undefined || value <= max) &&
    (below === undefined || value < below) &&
    (whole !== true || Number.isInteger(value))
  );
}

/**
 * Whatever is compared with an edge or a threshold is first rounded to this many decimals. In binary 0.6 / 3 is below
 * 0.2, and a length computed as 2.2 − 1.2 km is above 1; neither may change a verdict.
 */
export const COMPARED_DECIMALS = 12;
const SCALE = 10 ** COMPARED_DECIMALS;

export function forComparison(value: number): number {
  return Number.isInteger(value) ? value : Math.round(value * SCALE) / SCALE;
}
