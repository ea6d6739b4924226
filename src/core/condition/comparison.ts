/**
 * Whatever is compared with an edge or a threshold is first rounded to this many decimals. In binary 0.6 / 3 is below
 * 0.2, and a length computed as 2.2 − 1.2 km is above 1; neither may change a verdict.
 */
export const COMPARED_DECIMALS = 12;
const SCALE = 10 ** COMPARED_DECIMALS;

export function forComparison(value: number): number {
  return Number.isInteger(value) ? value : Math.round(value * SCALE) / SCALE;
}
