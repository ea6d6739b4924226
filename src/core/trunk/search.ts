/** The worst point of a building, the shortest casing and the setback. All lengths are in metres. */
import { Refusal } from '../refusal';
import { single, type Casing } from './casings';
import { riskAlong, type RiskLine, type RiskModel } from './risk';

/** A building's frontage: `along` is the position of its middle. A casing given by its length alone is centred on 0. */
interface Frontage {
  readonly along: number;
  readonly width: number;
}

export interface Site extends Frontage {
  readonly distance: number;
}

export const LONGEST_CASING = 5000;
const SAMPLE_STEP = 1;
const REFINEMENTS = 12;
const SETBACK_PRECISION = 1e-4;
const FIRST_SETBACK = 256;

/**
 * Where on the frontage the risk is highest. That may be an end, the middle or neither, since a casing raises the
 * risk beyond its ends: so every metre is tried, and the best one refined.
 */
export function worstPoint(
  line: RiskLine,
  casings: readonly Casing[],
  { along, width }: Frontage,
): { along: number; risk: number } {
  const riskAt = riskAlong(line, casings);
  const [first, last] = [along - width / 2, along + width / 2];
  let worst = { along: first, risk: riskAt(first) };
  if (width === 0 || casings.length === 0) return worst;
  const consider = (point: number): void => {
    const risk = point < first || point > last ? 0 : riskAt(point);
    if (risk > worst.risk) worst = { along: point, risk };
  };
  const steps = Math.ceil(width / SAMPLE_STEP);
  for (let step = 1; step < steps; step++) consider(first + (width * step) / steps);
  consider(last);
  for (let round = 1; round <= REFINEMENTS; round++) {
    const [centre, reach] = [worst.along, SAMPLE_STEP / 2 ** round];
    consider(centre - reach);
    consider(centre + reach);
  }
  return worst;
}

export function worstRisk(line: RiskLine, casing: number, frontage: Frontage): number {
  return worstPoint(line, single(casing), frontage).risk;
}

/**
 * The shortest casing, in whole metres, that brings all the sites within the limit; undefined if none does.
 * A longer casing can be worse than a shorter one, so bisection could miss the answer: every length is tried in turn.
 * The point that failed one length nearly always fails the next, and is tried first.
 */
export function shortestCasing(model: RiskModel, sites: readonly Site[], limit: number): number | undefined {
  const lines = sites.map((site) => ({ site, line: model(site.distance) }));
  let witness: { line: RiskLine; along: number } | undefined;
  const fails = (casing: number): boolean =>
    (witness !== undefined && witness.line(casing, witness.along) > limit) ||
    lines.some(({ site, line }) => {
      const { along, risk } = worstPoint(line, single(casing), site);
      witness = { line, along };
      return risk > limit;
    });
  for (let casing = 0; casing <= LONGEST_CASING; casing++) if (!fails(casing)) return casing;
  return undefined;
}

/**
 * The distance from which the whole frontage is within the limit; never on the unsafe side. Bisection is sound here:
 * in both models the harm from every point of the pipe falls as the observer steps straight away from it.
 */
export function setbackOf(model: RiskModel, casings: readonly Casing[], frontage: Frontage, limit: number): number {
  const fails = (distance: number): boolean => worstPoint(model(distance), casings, frontage).risk > limit;
  if (!fails(0)) return 0;
  let [near, far] = [0, FIRST_SETBACK];
  while (fails(far)) [near, far] = [far, 2 * far];
  while (far - near > SETBACK_PRECISION * (far / FIRST_SETBACK) + Number.EPSILON) {
    const middle = (near + far) / 2;
    if (fails(middle)) near = middle;
    else far = middle;
  }
  return far;
}

export const bareSetback = (model: RiskModel, limit: number): number =>
  setbackOf(model, [], { along: 0, width: 0 }, limit);

/** A setback as it is quoted: rounded up to a decimetre, so that a building placed there is within the limit. */
export const quotedSetback = (setback: number): number => Math.ceil(setback * 10) / 10;

/** The shortest casing, or a refusal that gives the setback instead. */
export function requireCasing(model: RiskModel, sites: readonly Site[], limit: number): number {
  const casing = shortestCasing(model, sites, limit);
  if (casing !== undefined) return casing;
  const setback = quotedSetback(bareSetback(model, limit));
  throw new Refusal({ code: 'no-casing-enough', longest: LONGEST_CASING, setback }, 'no-answer');
}
