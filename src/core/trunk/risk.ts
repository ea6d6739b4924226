import erfc from '@stdlib/math-base-special-erfc';
import type { Limits } from '../limits';
import { endOf, mergeCasings, startOf, type Casing } from './casings';
import type { Tail } from './tail';

/** The risk, per year, that a stretch of pipe brings to an observer. Its ends are in metres from the observer's foot. */
interface Stretches {
  readonly bare: (from: number, to: number) => number;
  /** The stretch is one whole casing. */
  readonly cased: (from: number, to: number) => number;
}

/**
 * Potential risk, per year, on one line parallel to the pipe. Called, it is that with a single casing of that length,
 * `along` metres from its centre; `riskAlong` takes any number.
 */
export type RiskLine = Stretches & ((casing: number, along: number) => number);

/** A harm model with its parameters. Making the line at a distance does the integration; its points are then cheap. */
export type RiskModel = (distance: number) => RiskLine;

/** All in metres. */
export const DISTANCE: Limits = { min: 0, max: 10_000 };
export const CASING: Limits = { min: 0, max: 10_000 };
export const ALONG: Limits = { min: -100_000, max: 100_000 };
/** A position along the whole route: none is longer. */
export const CHAINAGE: Limits = { ...ALONG, max: 10_000_000 };
export const WIDTH: Limits = { min: 0, max: 2000 };

/** The integral from `from` to `to`, as the difference of the two smaller tails, which loses no digits far away. */
export const between = (tail: Tail, from: number, to: number): number =>
  from + to >= 0 ? tail(from) - tail(to) : tail(-to) - tail(-from);

export function lineOf(stretches: Stretches): RiskLine {
  const { bare, cased } = stretches;
  const withOne = (casing: number, along: number): number => {
    const [from, to] = [-casing / 2 - along, casing / 2 - along];
    return bare(-Infinity, from) + cased(from, to) + bare(to, Infinity);
  };
  return Object.assign(withOne, stretches);
}

/** Risk by position on a line, with all these casings laid. */
export function riskAlong({ bare, cased }: RiskLine, casings: readonly Casing[]): (along: number) => number {
  const laid = mergeCasings(casings);
  return (along) => {
    let [risk, reached] = [0, -Infinity];
    for (const casing of laid) {
      const [from, to] = [startOf(casing) - along, endOf(casing) - along];
      risk += bare(reached, from) + cased(from, to);
      reached = to;
    }
    return risk + bare(reached, Infinity);
  };
}

/** Risk at every pair of a distance and a position, row by row of distances. */
export function riskField(
  model: RiskModel,
  casings: readonly Casing[],
  alongs: readonly number[],
  distances: readonly number[],
): Float64Array {
  const field = new Float64Array(alongs.length * distances.length);
  distances.forEach((distance, row) => {
    const riskAt = riskAlong(model(distance), casings);
    alongs.forEach((along, column) => (field[row * alongs.length + column] = riskAt(along)));
  });
  return field;
}

/** The source's contour levels, per year. */
export const CONTOUR_LEVELS = [1e-8, 3e-8, 1e-7, 3e-7, 1e-6, 3e-6, 1e-5, 3e-5] as const;

/** Φ(z). The complementary error function keeps the digits of a far tail, where risks of 10⁻⁸ are decided. */
export const normalCdf = (z: number): number => erfc(-z * Math.SQRT1_2) / 2;
