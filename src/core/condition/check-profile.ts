import { NOT_NEGATIVE, PROBABILITY, type Limits } from '../limits';
import { sum } from '../lists';
import { checkAscending, checkNumber, Refusal } from '../refusal';
import { factsOf, MEASURE_LIMITS } from './facts';
import { checkConditionParameters } from './parameters';
import { MAX_SCORE, type Factor, type Group, type Profile } from './profile';
import { OVERRIDE_LIMITS } from './section';

/** How far a sum of weights may be from 1: room for weights printed to three decimals. */
export const WEIGHT_TOLERANCE = 0.005;
export const WEIGHT_LIMITS: Limits = PROBABILITY;
export const SCORE_LIMITS: Limits = { min: 0, max: MAX_SCORE };
export const EDGE_LIMITS: Limits = NOT_NEGATIVE;

/** Refuses a profile whose given parts are wrong. Parts that are left out are reported when a section needs them. */
export function checkProfile(profile: Profile): void {
  checkConditionParameters(profile.parameters);
  checkPriceBands(profile);
  checkGroups(profile.groups);
  checkJointInfluence(profile);
  factsOf(profile);
}

function checkPriceBands({ priceBands }: Profile): void {
  for (const { upTo, prices } of priceBands) {
    checkNumber('diameter', upTo, MEASURE_LIMITS.diameter);
    checkConditionParameters(prices);
  }
  const edges = priceBands.map((band) => band.upTo);
  checkAscending('diameter', edges);
}

function checkGroups(groups: readonly Group[]): void {
  if (groups.length === 0) return;
  for (const group of groups) {
    checkNumber(`${group.key}: α`, group.weight, WEIGHT_LIMITS);
    group.factors.forEach(checkFactor);
    checkWeightSum(sum(group.factors.map((factor) => factor.weight)), group.name ?? group.key);
  }
  checkWeightSum(sum(groups.map((group) => group.weight)));
  checkWeightSum(sum(groups.map((group) => group.weight * sum(group.factors.map((factor) => factor.weight)))));
}

function checkWeightSum(total: number, group?: string): void {
  if (Math.abs(total - 1) > WEIGHT_TOLERANCE) {
    throw new Refusal({ code: 'weights-sum', group, total, tolerance: WEIGHT_TOLERANCE });
  }
}

function checkFactor(factor: Factor): void {
  const checkScore = (score: number): number => checkNumber(`${factor.key}: b`, score, SCORE_LIMITS);
  checkNumber(`${factor.key}: β`, factor.weight, WEIGHT_LIMITS);
  if (factor.type === 'answer') {
    [factor.yes, factor.no].forEach(checkScore);
    return;
  }
  const edges = factor.bands.flatMap((band) =>
    band.upTo === null ? [] : checkNumber(factor.key, band.upTo, EDGE_LIMITS),
  );
  if (edges.length !== factor.bands.length - 1 || factor.bands[edges.length]?.upTo !== null) {
    throw new Refusal({ code: 'bands-open-end', key: factor.key });
  }
  checkAscending(factor.key, edges);
  for (const band of factor.bands) checkScore(band.score);
  if (factor.unless) checkScore(factor.unless.score);
}

function checkJointInfluence({ questions, coefficients }: Profile): void {
  for (const coefficient of coefficients) checkNumber('ksv', coefficient, OVERRIDE_LIMITS.ksv);
  checkAscending('ksv', coefficients);
  for (const { key, test, reference } of questions) {
    if (test) checkNumber(key, test.threshold, EDGE_LIMITS);
    if (reference.length !== coefficients.length) {
      throw new Refusal({ code: 'reference-width', key, found: reference.length, expected: coefficients.length });
    }
  }
}
