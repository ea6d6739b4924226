import { keysOf, recordOf, sum } from '../lists';
import { checkNumber, Refusal } from '../refusal';
import { FACTOR_SCORE, type ScoreParameters } from './parameters';

/** Each group's weight p, and the weights q of its factors. */
export const FACTOR_GROUPS = [
  { p: 0.14, q: { F11: 0.18, F12: 0.18, F13: 0.1, F14: 0.1, F15: 0.14, F16: 0.2, F17: 0.1 } },
  { p: 0.06, q: { F21: 0.09, F22: 0.06, F23: 0.09, F24: 0.07, F25: 0.18, F26: 0.14, F27: 0.18, F28: 0.09, F29: 0.1 } },
  { p: 0.37, q: { F31: 0.6, F32: 0.15, F33: 0.15, F34: 0.1 } },
  { p: 0.12, q: { F41: 0.5, F42: 0.4, F43: 0.1 } },
  { p: 0.2, q: { F51: 0.2, F52: 0.2, F53: 0.2, F54: 0.2, F55: 0.05, F56: 0.05, F57: 0.1 } },
  { p: 0.06, q: { F61: 0.5, F62: 0.1, F63: 0.1, F64: 0.2, F65: 0.1 } },
  { p: 0.05, q: { F71: 0.09, F72: 0.15, F73: 0.15, F74: 0.18, F75: 0.18, F76: 0.15, F77: 0.1 } },
] as const;

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;
export type FactorCode = KeysOfEach<(typeof FACTOR_GROUPS)[number]['q']>;
export type FactorScores = Readonly<Partial<Record<FactorCode, number>>>;
export type FactorWeights = Readonly<Record<FactorCode, number>>;

export interface Factor {
  readonly code: FactorCode;
  /** Counts from 0. */
  readonly group: number;
  readonly p: number;
  readonly q: number;
}

export const FACTORS: readonly Factor[] = FACTOR_GROUPS.flatMap(({ p, q: weights }, group) =>
  Object.entries<number>(weights).map(([code, q]) => ({ code: code as FactorCode, group, p, q })),
);
export const FACTOR_CODES: readonly FactorCode[] = FACTORS.map(({ code }) => code);
export const FACTOR_WEIGHTS = Object.fromEntries(FACTORS.map(({ code, p, q }) => [code, p * q])) as FactorWeights;

/** How far a set of weights may be from summing to 1. */
export const WEIGHT_TOLERANCE = 0.0005;

/** The only scores that the source prints for its example, all for the bare pipe. */
export const EXAMPLE_SCORES: FactorScores = { F11: 7.25, F51: 6, F72: 5.6 };

/** p·q·B_ij for each factor that has a score. */
export function contributionsOf(scores: FactorScores, weights: FactorWeights = FACTOR_WEIGHTS): FactorScores {
  return recordOf(keysOf(scores), (code) => weights[code] * checkNumber(code, scores[code] ?? NaN, FACTOR_SCORE));
}

/** B = Σ p·q·B_ij over all 42 factors. `key` names the scores in a refusal. */
export function totalScore(key: string, scores: FactorScores, weights: FactorWeights = FACTOR_WEIGHTS): number {
  const factors = FACTOR_CODES.filter((code) => scores[code] === undefined);
  if (factors.length > 0) throw new Refusal({ code: 'factors-missing', key, factors });
  const total = sum(Object.values(weights));
  // Both the p and each group's q may be off by the tolerance.
  if (Math.abs(total - 1) > (1 + WEIGHT_TOLERANCE) ** 2 - 1) {
    throw new Refusal({ code: 'factor-weights-sum', key: 'weights', total });
  }
  return sum(Object.values(contributionsOf(scores, weights)));
}

export const METRES_PER_1000_KM = 1_000_000;

/** λ = avg · kRegion · kAge · kCategory · B / B_avg, per 1000 km a year. */
export function scoredRate(score: number, parameters: Omit<ScoreParameters, 'score' | 'scoreCased'>): number {
  const { avg, kRegion, kAge, kCategory, scoreAvg } = parameters;
  return (avg * kRegion * kAge * kCategory * score) / scoreAvg;
}
