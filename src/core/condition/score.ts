import { forComparison } from '../limits';
import { itemAt } from '../lists';
import { numberFact } from './facts';
import { isAssumed, type Band, type Factor, type Group, type Profile } from './profile';
import type { Facts } from './section';

/** The index of the first band whose upper edge is not below the value, or −1. */
export function bandIndexOf(value: number, bands: readonly Band[]): number {
  const rounded = forComparison(value);
  return bands.findIndex((band) => band.upTo === null || rounded <= band.upTo);
}

/** b, from 0 to 10. `raiseOverlaps` reads a value on an edge that two printed bands share as the higher band. */
export function factorScore(factor: Factor, facts: Facts, raiseOverlaps = false): number {
  if (factor.type === 'answer') return facts[factor.key] === true ? factor.yes : factor.no;
  if (factor.unless && facts[factor.unless.key] === true) return factor.unless.score;
  const value = numberFact(facts, factor.key);
  const index = bandIndexOf(value, factor.bands);
  const band = itemAt(factor.bands, index);
  return raiseOverlaps && band.overlaps && band.upTo === value ? itemAt(factor.bands, index + 1).score : band.score;
}

/** Σ β·b over the group's factors. */
export function sumOfFactors({ factors }: Group, facts: Facts, raiseOverlaps = false): number {
  let score = 0;
  for (const factor of factors) score += factor.weight * factorScore(factor, facts, raiseOverlaps);
  return score;
}

/** α·Σ β·b: the group's part of B_гп. */
export const groupScore = (group: Group, facts: Facts, raiseOverlaps = false): number =>
  group.weight * sumOfFactors(group, facts, raiseOverlaps);

export interface Score {
  /** B_гп. */
  readonly bgp: number;
  /** B_гп after overhaul. */
  readonly bgpAfter: number;
  /** The same two sums over the groups that are not assumed. */
  readonly published: number;
  readonly publishedAfter: number;
  /** Σ α of the assumed groups. */
  readonly assumedWeight: number;
}

/** B_гп = Σ α·Σ β·b, dimensionless (Р 2.11-2016, "Интегральная балльная оценка"). */
export function scoreOf(facts: Facts, profile: Profile, raiseOverlaps = false): Score {
  const score = { bgp: 0, bgpAfter: 0, published: 0, publishedAfter: 0, assumedWeight: 0 };
  for (const group of profile.groups) {
    const before = groupScore(group, facts, raiseOverlaps);
    const after = group.keptAfterOverhaul ? before : 0;
    score.bgp += before;
    score.bgpAfter += after;
    if (isAssumed(group, profile)) {
      score.assumedWeight += group.weight;
    } else {
      score.published += before;
      score.publishedAfter += after;
    }
  }
  return score;
}

/** The keys of the facts that sit on an edge which two printed bands share. */
export function factsOnOverlaps(facts: Facts, profile: Profile): string[] {
  const keys: string[] = [];
  for (const group of profile.groups) {
    for (const factor of group.factors) {
      if (factor.type !== 'banded') continue;
      const value = facts[factor.key];
      if (factor.bands.some((band) => band.overlaps && band.upTo === value)) keys.push(factor.key);
    }
  }
  return keys;
}
