/**
 * Every way to answer a section's unknown questions. A combination is a number whose binary digit i is 1 where unknown
 * answer i is favourable. Twelve answers make 4096 combinations, but many give the same scores: those are one case.
 */
import { forComparison } from '../limits';
import { oncePer } from '../lists';
import type { FactSpec } from './facts';
import { answerTo, jointInfluenceOf } from './joint-influence';
import type { Profile } from './profile';
import { factorScore, scoreOf } from './score';
import { UNKNOWN, type Facts } from './section';

export type UnknownAnswer = Extract<FactSpec, { type: 'answer' }>;

export interface Case {
  /** The first of its combinations. */
  readonly combination: number;
  readonly ksv: number;
  /** What its answers add to the scores of the facts as given, where an unknown answer scores as «нет». */
  readonly gain: number;
  readonly gainAfter: number;
}

interface Cases {
  /** In the order of their first combinations. */
  readonly cases: readonly Case[];
  /** For each combination, the place of its case in that list. */
  readonly caseOf: Uint16Array;
}

/** The facts, with the unknown answers as the combination has them. */
export function factsAt(facts: Facts, unknown: readonly UnknownAnswer[], combination: number): Facts {
  const answered = { ...facts };
  unknown.forEach(({ key, favourable }, position) => {
    answered[key] = (combination >> position) & 1 ? favourable : !favourable;
  });
  return answered;
}

function sortIntoCases(facts: Facts, unknown: readonly UnknownAnswer[], profile: Profile): Cases {
  const [given, placesByGain, cases] = [scoreOf(facts, profile), new Map<number, number[]>(), [] as Case[]];
  const caseOf = new Uint16Array(2 ** unknown.length).map((_, combination) => {
    const answered = factsAt(facts, unknown, combination);
    const [{ bgp, bgpAfter }, { ksv }] = [scoreOf(answered, profile), jointInfluenceOf(answered, profile)];
    const [gain, gainAfter] = [forComparison(bgp - given.bgp), forComparison(bgpAfter - given.bgpAfter)];
    let places = placesByGain.get(gain);
    if (!places) placesByGain.set(gain, (places = []));
    let place = places.find((at) => cases[at]?.ksv === ksv && cases[at].gainAfter === gainAfter);
    if (place === undefined) places.push((place = cases.push({ combination, ksv, gain, gainAfter }) - 1));
    return place;
  });
  return { cases, caseOf };
}

/** Sorting is the slow step, and many of a register's sections share one sorting. */
const sortingsOf = oncePer<Profile, Map<string, Cases>>(() => new Map());
const MAX_REMEMBERED = 4096;

/** The cases depend only on which answers are unknown, on the other answers, and on a band that one would overrule. */
export function casesOf(facts: Facts, unknown: readonly UnknownAnswer[], profile: Profile): Cases {
  let key = unknown.map((answer) => answer.key).join();
  for (const question of profile.questions) key += Number(answerTo(question, facts));
  for (const { factors } of profile.groups) {
    for (const factor of factors) {
      const isOpen = factor.type === 'banded' && factor.unless && facts[factor.unless.key] === UNKNOWN;
      if (isOpen) key += ` ${factorScore(factor, facts)}`;
    }
  }
  const sortings = sortingsOf(profile);
  if (sortings.size > MAX_REMEMBERED) sortings.clear();
  const sorting = sortings.get(key) ?? sortIntoCases(facts, unknown, profile);
  sortings.set(key, sorting);
  return sorting;
}
