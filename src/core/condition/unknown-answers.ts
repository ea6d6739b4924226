import { itemAt } from '../lists';
import { Refusal } from '../refusal';
import { factsOf } from './facts';
import { jointInfluenceOf } from './joint-influence';
import { inForce, outcomeOf, type Setting } from './outcome';
import type { Profile } from './profile';
import { scoreOf } from './score';
import { UNKNOWN, type Facts } from './section';
import { milderOf, severityOf, worseOf, type State } from './state';

/** Every combination is tried, so their number is capped. The steel profile has 12 answers in all. */
const MAX_UNKNOWN_ANSWERS = 14;

export interface SettledAnswers {
  /** The facts, with a yes or no in place of each unknown answer. */
  readonly facts: Facts;
  readonly assumed: Readonly<Record<string, boolean>>;
  /** The range of states over all combinations. */
  readonly best: State;
  readonly worst: State;
  /** The unknown answers that can change the state, and so are worth measuring. */
  readonly decisive: readonly string[];
}

/**
 * Gives the unknown answers the combination with the highest ratio (this project's choice). The state is not monotone
 * in the answers, so that need not be the unfavourable value of each. Undefined when every answer is known.
 *
 * Under overrides it is the highest ratio as computed, among the combinations that give the worst state in force. So
 * typing an override does not change the computed value that it replaces, unless that would hide a worse state.
 */
export function settleUnknownAnswers(facts: Facts, profile: Profile, setting: Setting): SettledAnswers | undefined {
  const unknown: { key: string; favourable: boolean }[] = [];
  for (const spec of factsOf(profile)) if (spec.type === 'answer' && facts[spec.key] === UNKNOWN) unknown.push(spec);
  if (unknown.length === 0) return undefined;
  if (unknown.length > MAX_UNKNOWN_ANSWERS) {
    throw new Refusal({ code: 'too-many-unknown', count: unknown.length, max: MAX_UNKNOWN_ANSWERS });
  }

  // A set bit makes its answer favourable, so among equal ratios the first is the least favourable.
  const trial = { ...facts };
  const apply = (combination: number): void =>
    unknown.forEach(({ key, favourable }, bit) => (trial[key] = combination & (1 << bit) ? favourable : !favourable));
  const states: State[] = [];
  const asComputed = Object.values(setting.overrides).some((typed) => typed !== undefined) && {
    ...setting,
    overrides: {},
  };
  let highest = { combination: 0, severity: -1, ratio: -Infinity };
  for (let combination = 0; combination < 1 << unknown.length; combination++) {
    apply(combination);
    const { bgp, bgpAfter } = scoreOf(trial, profile);
    const { ksv } = jointInfluenceOf(trial, profile);
    const outcome = outcomeOf(inForce({ bgp, ksv, bgpAfter }, setting.overrides), setting);
    const { ratio } = asComputed ? outcomeOf({ bgp, ksv, bgpAfter }, asComputed) : outcome;
    const severity = severityOf(outcome.state);
    states.push(outcome.state);
    if (severity > highest.severity || (severity === highest.severity && ratio > highest.ratio))
      highest = { combination, severity, ratio };
  }

  apply(highest.combination);
  const changesState = (bit: number): boolean =>
    states.some((state, combination) => state !== itemAt(states, combination ^ (1 << bit)));
  return {
    facts: trial,
    assumed: Object.fromEntries(unknown.map(({ key }) => [key, trial[key] === true])),
    best: states.reduce(milderOf),
    worst: states.reduce(worseOf),
    decisive: unknown.filter((_, bit) => changesState(bit)).map(({ key }) => key),
  };
}
