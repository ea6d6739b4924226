/** Potential risk from ruptures with the zones of СТО Газпром. The harm model is this project's own: a screening one. */
import { ASCENDING, checkOrder, type GazpromParameters } from './parameters';
import { between, lineOf, normalCdf, type RiskModel } from './risk';
import { tailOf } from './tail';

/** Φ⁻¹(0.99). */
const Z_99 = 2.326348;

/** Harm by the inverse square of the distance, in 1/m², which is what adds up along a flame. */
function harmByInverseSquare(radii: Pick<GazpromParameters, 'r100' | 'r1'>): (inverseSquare: number) => number {
  checkOrder(ASCENDING.radii, radii);
  const { r100, r1 } = radii;
  const spread = Math.log(r1 / r100);
  return (inverseSquare) => normalCdf(Z_99 * (1 + Math.log(r100 * r100 * inverseSquare) / spread));
}

/** harm(r) = Φ(Z₉₉·(1 − 2·ln(r/r100) / ln(r1/r100))), r metres from a crater fire: 0.99 at r100 and 0.01 at r1. */
export function harmAt(distance: number, radii: Pick<GazpromParameters, 'r100' | 'r1'>): number {
  return harmByInverseSquare(radii)(1 / distance ** 2);
}

/**
 * The mean of r⁻² over a flame from `a` to `b` along the axis, seen from `x` off it:
 * (atan(b/x) − atan(a/x)) / (x·(b − a)), as one arctangent, which loses no digits far from the flame.
 */
function meanInverseSquare(x: number, a: number, b: number): number {
  const area = x * (b - a);
  if (area < Number.EPSILON) return a * b > 0 ? 1 / (a * b) : Infinity;
  return Math.atan2(area, x * x + a * b) / area;
}

/**
 * A rupture on bare pipe burns as a crater fire or as two opposite ground jets. One inside the casing burns as two
 * free jets, outward from the casing's ends.
 */
export function gazpromModel(parameters: GazpromParameters): RiskModel {
  const { rateBare, rateCased, pIgnite, craterShare, jetGround, jetFree } = parameters;
  const harm = harmByInverseSquare(parameters);
  return (x) => {
    const bare = tailOf(
      (s) =>
        craterShare * harm(1 / (x * x + s * s)) +
        (1 - craterShare) * harm(meanInverseSquare(x, s - jetGround, s + jetGround)),
    );
    const fromEnd = (end: number): number => meanInverseSquare(x, end, end + jetFree);
    return lineOf({
      bare: (from, to) => pIgnite * rateBare * between(bare, from, to),
      cased: (from, to) => pIgnite * rateCased * (to - from) * harm((fromEnd(to) + fromEnd(-from)) / 2),
    });
  };
}
