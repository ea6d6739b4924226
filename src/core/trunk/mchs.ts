import { recordOf, sum } from '../lists';
import { ASCENDING, checkOrder, type MchsRateParameters, type MchsRiskParameters } from './parameters';
import { between, lineOf, normalCdf, type RiskModel } from './risk';
import { tailOf, type Tail } from './tail';

// The failure rate by МЧС order 404, appendix 6, formulas П6.1–П6.7.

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

// Potential risk from jets at three sizes of hole, after МЧС order 404. The harm model is this project's own.

const RUPTURE: Hole = 3;
const FULL_CIRCLE = 360;
/** A probit is a normal deviate plus 5. */
const PROBIT_SHIFT = 5;

/** L_F = flameFactor · G^flameExponent, in metres, for a flow G in kg/s. */
export function flameLength(flow: number, p: Pick<MchsRiskParameters, 'flameFactor' | 'flameExponent'>): number {
  return p.flameFactor * flow ** p.flameExponent;
}

/** The probability of death under a heat flux in kW/m². */
function burn(flux: number, p: MchsRiskParameters): number {
  const logDose = Math.log(p.exposure) + p.doseExponent * Math.log(flux);
  return normalCdf(p.probitOffset + p.probitSlope * logDose - PROBIT_SHIFT);
}

/** Harm from one hole's fire, integrated along the pipe for an observer `x` metres from it. */
function harmTail(hole: Hole, x: number, p: MchsRiskParameters): Tail {
  const jets = hole === RUPTURE ? p.ends : 1;
  const flow = p[`flow${hole}`];

  const power = (p.radiantShare * jets * flow * p.heat) / (4 * Math.PI);
  const heightSquared = (flameLength(jets * flow, p) / 2) ** 2;
  const vertical = tailOf((s) => burn(power / (x * x + s * s + heightSquared), p));

  // A horizontal jet's harm is constant within two circles, so its integral is a sum of chords.
  const halfChord = (radius: number): number => Math.sqrt(Math.max(0, radius * radius - x * x));
  const [flame, edge] = [halfChord(flameLength(flow, p)), halfChord(p.edgeReach * flameLength(flow, p))];
  const edgeHarm = burn(p.edgeFlux, p);
  const aimed = (p.horizontalShare * jets * p.sector) / FULL_CIRCLE;
  const chordBeyond = (offset: number, half: number): number => Math.min(2 * half, Math.max(0, half - offset));

  return (offset) =>
    aimed * ((1 - edgeHarm) * chordBeyond(offset, flame) + edgeHarm * chordBeyond(offset, edge)) +
    (1 - p.horizontalShare) * vertical(offset);
}

/** A fire stays where its hole is, so the casing changes the rates alone. */
export function mchsModel(p: MchsRiskParameters): RiskModel {
  return (x) => {
    const fires = HOLES.map((hole) => ({
      tail: harmTail(hole, x, p),
      bare: p[`rateBare${hole}`] * p[`pIgnite${hole}`],
      cased: p[`rateCased${hole}`] * p[`pIgnite${hole}`],
    }));
    const stretch = (side: 'bare' | 'cased') => (from: number, to: number) =>
      fires.reduce((risk, fire) => risk + fire[side] * between(fire.tail, from, to), 0);
    return lineOf({ bare: stretch('bare'), cased: stretch('cased') });
  };
}
