import type { Assessment } from '../condition/assess';
import type { Factor } from '../condition/profile';
import { contributionsOf } from '../condition/score';

export interface MainFactor {
  readonly factor: Factor;
  /** Its part of the computed B_гп, from 0 to 1. */
  readonly share: number;
}

const MOST_FACTORS = 3;
const LEAST_SHARE = 0.01;

/** The factors that add most to the computed score, largest first. None for a section without tables. */
export function mainFactorsOf({ facts, profile, computed }: Assessment): MainFactor[] {
  if (!computed) return [];
  return contributionsOf(facts, profile)
    .filter(({ contribution }) => contribution > LEAST_SHARE * computed.bgp)
    .sort((a, b) => b.contribution - a.contribution)
    .slice(0, MOST_FACTORS)
    .map(({ factor, contribution }) => ({ factor, share: contribution / computed.bgp }));
}
