/** How far a study's charts reach, and the contours of its map. All lengths are in metres. */
import { itemAt } from '../lists';
import type { Casing } from './casings';
import { riskAlong, riskField, type RiskModel } from './risk';
import type { Study } from './study';

/** Room past the last thing that a chart must show. */
export const HEADROOM = 1.2;
/** Each is 40 round steps. */
const SPANS = [200, 400, 600, 800, 1000, 1200, 1600, 2000, 3000, 4000, 6000, 8000, 10_000];
const CONTOUR_STEPS = 80;

export const spanFor = (length: number): number =>
  SPANS.find((span) => span >= length * HEADROOM) ?? Math.max(...SPANS);

export const evenSteps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => from + ((to - from) * step) / count);

/** A casing longer than any that one building needs. It does not depend on the typed casing. */
export function casingSpan({ results, pipeline }: Study): number {
  const { buildings } = results[pipeline.trunk.method];
  const needed = Math.max(...buildings.map(({ casing = 0 }) => casing));
  return spanFor(Math.max(needed, 2 * pipeline.gazprom.jetGround));
}

/**
 * For each level of risk and each position, the distance at which the risk falls to that level; 0 where it is no higher
 * on the axis. There is one such distance, since risk falls as the observer steps away from the pipe.
 */
export function contoursOf(
  model: RiskModel,
  casings: readonly Casing[],
  alongs: number[],
  levels: number[],
): number[][] {
  let reach = Math.min(...SPANS);
  while (Math.max(...alongs.map(riskAlong(model(reach), casings))) > Math.min(...levels)) reach *= HEADROOM;
  const distances = evenSteps(0, reach, CONTOUR_STEPS);
  const field = riskField(model, casings, alongs, distances);
  const crossing = (level: number, column: number): number => {
    const riskIn = (row: number): number => itemAt(field, row * alongs.length + column);
    const row = distances.findIndex((_, index) => riskIn(index) <= level);
    if (row === 0) return 0;
    // Risk falls by orders of magnitude between neighbours, so it is interpolated on its logarithm.
    const part = Math.log(riskIn(row - 1) / level) / Math.log(riskIn(row - 1) / riskIn(row));
    return ((row - 1 + part) * reach) / CONTOUR_STEPS;
  };
  return levels.map((level) => alongs.map((_, column) => crossing(level, column)));
}
