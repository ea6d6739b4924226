/** The formulas of Р Газпром газораспределение 2.11-2016 for accident probability and risk. */
import { Refusal } from '../refusal';
import type { Parameters } from './parameters';
import { MAX_KSV, MAX_SCORE } from './profile';

/** ω = ω^ср·B / B^ср, in 1/(km·year). */
export function failureRate(averageRate: number, score: number, averageScore: number): number {
  return (averageRate * score) / averageScore;
}

/** p = 1 − exp(−ω·L·ΔT), with ω in 1/(km·year), L in km and ΔT in years. */
export function leakProbability(rate: number, length: number, years: number): number {
  return -Math.expm1(-rate * length * years);
}

/** P_Σ = 1 − Π(1 − p): the probability of a leak from any of several independent causes. */
export function anyLeakProbability(probabilities: readonly number[]): number {
  let none = 1;
  for (const probability of probabilities) none *= 1 - probability;
  return 1 - none;
}

/** P_ав = P_Σ·(1 − P_Σ^м)·p_заг·p_взг. */
export function accidentProbability(pSum: number, pDetect: number, pGas: number, pIgnite: number): number {
  return pSum * (1 - pDetect) * pGas * pIgnite;
}

export type RepairPrices = Pick<Parameters, 'years' | 'cost1' | 'cost2' | 'damage'>;

/** R_тс = L·ΔT·(З_1·ω_1 + З_2·ω_2) + У_ав·P_ав, in roubles. R_пр is this, after overhaul, plus `overhaulCost`. */
export function operatingRisk(length: number, rate1: number, rate2: number, pav: number, prices: RepairPrices): number {
  return length * prices.years * (prices.cost1 * rate1 + prices.cost2 * rate2) + prices.damage * pav;
}

export type OverhaulPrices = Pick<Parameters, 'costDiagnosis' | 'costDesign' | 'kDesign' | 'costOverhaul' | 'share'>;

/** L·[З_тд + δ_уч·(З_пир·k_пир + З_кр)], in roubles, with L in km and prices per km. */
export function overhaulCost(length: number, prices: OverhaulPrices): number {
  return length * (prices.costDiagnosis + prices.share * (prices.costDesign * prices.kDesign + prices.costOverhaul));
}

/** Every figure of one variant of operation: going on as now (тс), or after overhaul (пр). */
export interface Variant {
  /** ω of leaks, as it enters the probability. */
  readonly leakRate: number;
  readonly pLeak: number;
  readonly pMech: number;
  readonly pWeld: number;
  readonly pOther: number;
  readonly pSum: number;
  readonly pav: number;
  /** ω of the two failure kinds, as they enter the cost of repairs. */
  readonly rate1: number;
  readonly rate2: number;
  /** Repairs and accident damage in roubles, without the overhaul itself. */
  readonly risk: number;
}

/** `score` is B_св, or the score after overhaul. `repairScore` differs from it only in the published example. */
export function variantOf(score: number, length: number, parameters: Parameters, repairScore = score): Variant {
  const { years, bAvg } = parameters;
  const otherLength = parameters.otherLeaksPerKm ? 1 : length;
  const leakRate = failureRate(parameters.omega1, score, bAvg);
  const pLeak = leakProbability(leakRate, length, years);
  const pMech = leakProbability(parameters.omegaMech, otherLength, years);
  const pWeld = leakProbability(parameters.omegaWeld, otherLength, years);
  const pOther = leakProbability(parameters.omegaOther, otherLength, years);
  const pSum = anyLeakProbability([pLeak, pMech, pWeld, pOther]);
  const pav = accidentProbability(pSum, parameters.pDetect, parameters.pGas, parameters.pIgnite);
  const rate1 = failureRate(parameters.omega1, repairScore, bAvg);
  const rate2 = failureRate(parameters.omega2, repairScore, bAvg);
  const risk = operatingRisk(length, rate1, rate2, pav, parameters);
  return { leakRate, pLeak, pMech, pWeld, pOther, pSum, pav, rate1, rate2, risk };
}

/** n = ω·L·ΔT: the failures expected on the section before the next assessment. */
export function expectedFailures(rate: number, length: number, years: number): number {
  return rate * length * years;
}

export const MAX_BSV = MAX_SCORE * MAX_KSV;
/** Enough halvings to narrow 0–100 down to neighbouring doubles. */
const BISECTIONS = 80;

/** The B_св at which R_тс / R_пр equals `ratio`. R_тс grows with B_св, so there is at most one. */
export function scoreAtRatio(ratio: number, bgpAfter: number, length: number, parameters: Parameters): number {
  const target = ratio * (overhaulCost(length, parameters) + variantOf(bgpAfter, length, parameters).risk);
  const riskAt = (score: number): number => variantOf(score, length, parameters).risk;
  let [low, high] = [0, MAX_BSV];
  if (target < riskAt(low) || target > riskAt(high)) {
    throw new Refusal({ code: 'ratio-unreachable', ratio, max: MAX_BSV }, 'no-answer');
  }
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (riskAt(middle) < target) low = middle;
    else high = middle;
  }
  return high;
}
