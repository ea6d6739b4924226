/** The risk field as filled contours inside a frame. */
import { contours } from 'd3-contour';
import type { ScaleLinear } from 'd3-scale';
import { itemAt } from '../../../core/lists';
import type { Casing } from '../../../core/trunk/casings';
import { CONTOUR_LEVELS, riskField, type RiskModel } from '../../../core/trunk/risk';
import type { Point, Ring, Shape } from './scene';

/** One for each level, darker as risk grows, so that the map also reads in black and white. */
export const LEVEL_COLORS = ['FFF7BC', 'FEE391', 'FEC44F', 'FE9929', 'EC7014', 'D2461E', 'A82525', '6E1228'] as const;
export const LIMIT_COLOR = '1565C0';

/** From metres to the drawing. */
export interface Frame {
  readonly along: ScaleLinear<number, number>;
  readonly across: ScaleLinear<number, number>;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Grid {
  readonly columns: number;
  readonly rows: number;
}

/** Stands for a risk of 0, which has no logarithm. */
const LEAST_RISK = 1e-40;

const middles = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 0.5)) / count);

/** The stretches of a ring that are true contour, and not the grid's border that closes it. */
function openLines(ring: Ring, { columns, rows }: Grid): Point[][] {
  const lines: Point[][] = [[]];
  for (const point of ring) {
    const [x, y] = point;
    if (x > 0 && x < columns && y > 0 && y < rows) itemAt(lines, lines.length - 1).push(point);
    else lines.push([]);
  }
  return lines.filter((line) => line.length > 1);
}

export function fieldShapes(
  model: RiskModel,
  casings: readonly Casing[],
  limit: number,
  frame: Frame,
  grid: Grid,
): Shape[] {
  const { left, right, top, bottom } = frame;
  const alongs = middles(left, right, grid.columns).map((x) => frame.along.invert(x));
  const distances = middles(top, bottom, grid.rows).map((y) => Math.abs(frame.across.invert(y)));
  // Risk falls by orders of magnitude between neighbours, so contours are interpolated on its logarithm.
  const logs = Array.from(riskField(model, casings, alongs, distances), (risk) => Math.log(risk + LEAST_RISK));
  const tracer = contours().size([grid.columns, grid.rows]);
  const ringsAt = (level: number): Ring[] =>
    tracer.contour(logs, Math.log(level)).coordinates.flat() as unknown as Ring[];
  const placed = (ring: Ring): Ring =>
    ring.map(([x, y]) => [left + ((right - left) * x) / grid.columns, top + ((bottom - top) * y) / grid.rows]);

  const bands = CONTOUR_LEVELS.map((level, index): Shape => ({
    kind: 'fill',
    rings: ringsAt(level).map(placed),
    color: itemAt(LEVEL_COLORS, index),
  }));
  const lines = ringsAt(limit).flatMap((ring) => openLines(ring, grid).map(placed));
  return [...bands, { kind: 'stroke', lines, color: LIMIT_COLOR, width: 1.6 }];
}
