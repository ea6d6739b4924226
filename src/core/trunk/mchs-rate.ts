/** The failure rate by МЧС order 404, appendix 6, formulas П6.1–П6.7. */
import { recordOf, sum } from '../lists';
import { ASCENDING, checkOrder, type MchsRateParameters } from './parameters';

/** A 20 mm puncture, a hole of 10 % of the diameter, a rupture. */
export const HOLES = [1, 2, 3] as const;
export type Hole = (typeof HOLES)[number];

/** Outside force, construction and material, corrosion, ground movement, operator, other. */
export const CAUSES = [1, 2, 3, 4, 5, 6] as const;
export type Cause = (typeof CAUSES)[number];

/** The corrections whose product is each cause's k_i. */
export const CORRECTIONS_BY_CAUSE = {
  1: ['wall', 'depth', 'shield', 'crossing'],
  2: ['build'],
  3: ['corrosion', 'protection'],
  4: ['movement', 'ground'],
  5: ['operator'],
  6: [],
} as const;
export type Correction = (typeof CORRECTIONS_BY_CAUSE)[Cause][number];

export interface MchsRates {
  readonly corrections: Readonly<Record<Correction, number>>;
  readonly k: Readonly<Record<Cause, number>>;
  /** λ_j, per metre a year. */
  readonly rates: Readonly<Record<Hole, number>>;
}

function correctionsOf(p: MchsRateParameters): MchsRates['corrections'] {
  const byDepth = p.depth <= p.depthDeep ? p.kMidDepth : p.kDeep;
  const byWall = p.wall <= p.wallThick ? p.kMidWall : p.kThickWall;
  return {
    wall: Math.exp(-p.wallDecay * (p.wall - p.wallBase)),
    depth: p.depth < p.depthShallow ? p.kShallow : byDepth,
    shield: p.shielded ? p.kShielded : 1,
    crossing: p.crossing ? p.kCrossing : 1,
    build: p.betterBuild ? p.kBetterBuild : 1,
    corrosion: p.wall < p.wallThin ? p.kThinWall : byWall,
    protection: p.betterProtection ? p.kBetterProtection : 1,
    movement: Math.exp(-p.groundDecay * (p.diameter - p.groundBase)),
    ground: { none: 1, water: p.kWater, swamp: p.kSwamp }[p.ground],
    operator: Math.exp(-p.operatorDecay * (p.diameter - p.operatorBase)),
  };
}

function byNumber<Key extends number>(keys: readonly Key[], valueOf: (key: Key) => number): Record<Key, number> {
  return recordOf(keys.map(String), (key) => valueOf(Number(key) as Key)) as Record<Key, number>;
}

/** λ_j = baseRate · Σ_i f_ij·k_i / 100. */
export function mchsRates(parameters: MchsRateParameters): MchsRates {
  checkOrder(ASCENDING.depths, parameters);
  checkOrder(ASCENDING.walls, parameters);
  const corrections = correctionsOf(parameters);
  const k = byNumber(CAUSES, (cause) =>
    CORRECTIONS_BY_CAUSE[cause].map((key) => corrections[key]).reduce((product, value) => product * value, 1),
  );
  const percentOf = (hole: Hole): number => sum(CAUSES.map((cause) => parameters[`f${cause}${hole}`] * k[cause]));
  return { corrections, k, rates: byNumber(HOLES, (hole) => (parameters.baseRate * percentOf(hole)) / 100) };
}
