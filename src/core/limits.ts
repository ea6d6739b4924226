import { Refusal } from './refusal';

/** The numbers allowed for a quantity. One object drives the check, its message and a cell's validation. */
export interface Limits {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
  readonly whole?: boolean;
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

export function checkNumber(key: string, value: number, limits: Limits): number {
  if (!isWithin(value, limits)) throw new Refusal({ code: 'out-of-range', key, value, limits });
  return value;
}

export function checkAscending(key: string, values: readonly number[]): void {
  if (values.some((value, index) => value <= (values[index - 1] ?? -Infinity))) {
    throw new Refusal({ code: 'not-ascending', key, values });
  }
}
