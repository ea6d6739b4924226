import type { Limits } from '../limits';
import type { Tail } from './tail';

/**
 * Potential risk, per year, on one line parallel to the pipe: with a casing of that length, `along` metres from its
 * centre.
 */
export type RiskLine = (casing: number, along: number) => number;

/** A harm model with its parameters. Making the line at a distance does the integration; its points are then cheap. */
export type RiskModel = (distance: number) => RiskLine;

/** All in metres. */
export const DISTANCE: Limits = { min: 0, max: 10_000 };
export const CASING: Limits = { min: 0, max: 10_000 };
export const ALONG: Limits = { min: -100_000, max: 100_000 };
export const WIDTH: Limits = { min: 0, max: 2000 };

/** The integral over the bare pipe on both sides of the casing. */
export const outsideCasing = (tail: Tail, casing: number, along: number): number =>
  tail(casing / 2 - along) + tail(casing / 2 + along);

export const insideCasing = (tail: Tail, casing: number, along: number): number =>
  tail(Math.abs(along) - casing / 2) - tail(Math.abs(along) + casing / 2);

/** Risk at every pair of a distance and a position, row by row of distances. */
export function riskField(
  model: RiskModel,
  casing: number,
  alongs: readonly number[],
  distances: readonly number[],
): Float64Array {
  const field = new Float64Array(alongs.length * distances.length);
  distances.forEach((distance, row) => {
    const line = model(distance);
    alongs.forEach((along, column) => (field[row * alongs.length + column] = line(casing, along)));
  });
  return field;
}

/** The source's contour levels, per year. */
export const CONTOUR_LEVELS = [1e-8, 3e-8, 1e-7, 3e-7, 1e-6, 3e-6, 1e-5, 3e-5] as const;
