import { itemAt } from '../lists';
import { leakCoefficientOf, type JointInfluence } from './joint-influence';
import { inForce, type Scores } from './outcome';
import { MAX_SCORE, type Profile } from './profile';
import { scoreOf, type Score } from './score';
import type { Facts, Overrides } from './section';

/** What the profile's tables give for a section, before any override. */
export interface Computed extends Scores {
  readonly score: Score;
  readonly joint: JointInfluence;
}

/** The other readings of a section on which the range of states and the notes rest. */
export const SCENARIOS = ['assumedLow', 'assumedHigh', 'leaksCounted', 'milderColumn', 'higherBand'] as const;
export type Scenario = (typeof SCENARIOS)[number];

export interface ScenarioBasis {
  readonly facts: Facts;
  readonly profile: Profile;
  readonly computed: Computed;
  readonly overrides: Overrides;
}

export function scenarioScores(scenario: Scenario, { facts, profile, computed, overrides }: ScenarioBasis): Scores {
  const { score, joint, ksv } = computed;
  switch (scenario) {
    case 'assumedLow':
      return inForce({ bgp: score.published, ksv, bgpAfter: score.publishedAfter }, overrides);
    case 'assumedHigh': {
      const bgp = score.published + score.assumedWeight * MAX_SCORE;
      return inForce({ bgp, ksv, bgpAfter: score.publishedAfter }, overrides);
    }
    case 'leaksCounted': {
      const scores = inForce(computed, overrides);
      return { ...scores, ksv: leakCoefficientOf(profile) ?? scores.ksv };
    }
    case 'milderColumn':
      return { ...inForce(computed, overrides), ksv: itemAt(profile.coefficients, joint.mildestColumn) };
    case 'higherBand': {
      const { bgp, bgpAfter } = scoreOf(facts, profile, true);
      return inForce({ bgp, ksv, bgpAfter }, overrides);
    }
  }
}
