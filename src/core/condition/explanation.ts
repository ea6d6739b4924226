/** Why a section has its state, and how little it would take to change it. */
import type { Limits } from '../limits';
import { itemAt } from '../lists';
import { computeScores, settingOf, type Assessment } from './assess';
import { factsOf, type FactSpec } from './facts';
import { inForce, outcomeOf, type Outcome } from './outcome';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, thresholdsOf, type ParameterKey } from './parameters';
import type { Profile } from './profile';
import { contributionsOf, type Contribution } from './score';
import { severityOf, STATES, type State } from './state';

export interface Share extends Contribution {
  /** Its part of the computed B_гп, from 0 to 1. */
  readonly share: number;
}

export function sharesOf({ facts, profile, computed }: Assessment): Share[] {
  if (!computed) return [];
  return contributionsOf(facts, profile).map((part) => ({
    ...part,
    share: computed.bgp > 0 ? part.contribution / computed.bgp : 0,
  }));
}

/**
 * `paradox`: a worse fact gives a milder state, because the joint-influence step is not monotone. It is a flaw of the
 * method, and never advice. `backfires` is its mirror: a better fact gives a more severe state.
 */
export type Effect = 'none' | 'worse' | 'better' | 'paradox' | 'backfires';

export interface SingleChange {
  readonly spec: FactSpec;
  readonly from: number | boolean;
  readonly to: number | boolean;
  readonly outcome: Outcome;
  readonly effect: Effect;
}

/** The count nearest to `count` in each of the fact's bands: the least change that reaches the band. */
function countsToTry(key: string, count: number, profile: Profile): number[] {
  const factor = profile.groups.flatMap(({ factors }) => factors).find((candidate) => candidate.key === key);
  if (factor?.type !== 'banded') return [];
  const most = factor.bands.map(({ upTo }) => Math.floor(upTo ?? Infinity));
  return most.map((edge, band) => Math.max((most[band - 1] ?? -1) + 1, Math.min(count, edge)));
}

function effectOf(isWorsening: boolean, before: Outcome, after: Outcome): Effect {
  const step = severityOf(after.state) - severityOf(before.state);
  if (step === 0) return 'none';
  if (step > 0) return isWorsening ? 'worse' : 'backfires';
  return isWorsening ? 'paradox' : 'better';
}

/** The result with each answer turned round, and with each count moved into each of its bands, one at a time. */
export function singleChangesOf({ section, facts, profile, computed, outcome: before }: Assessment): SingleChange[] {
  if (!computed) return [];
  const setting = settingOf(section, profile);
  const change = (spec: FactSpec, from: number | boolean, to: number | boolean, isWorsening: boolean): SingleChange => {
    const scores = computeScores({ ...facts, [spec.key]: to }, profile);
    const outcome = outcomeOf(inForce(scores, setting.overrides), setting);
    return { spec, from, to, outcome, effect: effectOf(isWorsening, before, outcome) };
  };
  return factsOf(profile).flatMap((spec) => {
    const value = facts[spec.key];
    if (spec.type === 'answer')
      return change(spec, value === true, value !== true, (value === true) === spec.favourable);
    if (spec.type !== 'count' || typeof value !== 'number') return [];
    return countsToTry(spec.key, value, profile).map((count) => change(spec, value, count, count > value));
  });
}

/** The result under each column's k_св. */
export function outcomesByKsv({ section, profile, outcome }: Assessment): Outcome[] {
  const setting = settingOf(section, profile);
  return profile.coefficients.map((ksv) => outcomeOf({ ...outcome, ksv }, setting));
}

export interface Margin {
  readonly threshold: number;
  /** The state on the far side of the threshold. */
  readonly state: State;
  /** By how many roubles R_тс would have to grow to reach the threshold; negative when it is past it. */
  readonly roubles: number;
  /** The same, as a share of R_тс. */
  readonly share: number;
}

export function marginsOf({ parameters, outcome: { rtc, rpr, state } }: Assessment): Margin[] {
  return thresholdsOf(parameters).map((threshold, index) => {
    const roubles = threshold * rpr - rtc;
    const beyond = itemAt(STATES, severityOf(state) > index ? index : index + 1);
    return { threshold, state: beyond, roubles, share: roubles / rtc };
  });
}

/** How far the tornado moves each parameter, as a share of its value. This project's choice; users can change it. */
export const DEFAULT_SWING = 0.2;
export const SWING_LIMITS = { above: 0, below: 1 } as const;

const NOT_IN_RISK = ['firstTerm', 'otherLeaksPerKm', 'ratioPartly', 'ratioInoperable', 'ratioLimit'] as const;
export type RiskParameterKey = Exclude<ParameterKey, (typeof NOT_IN_RISK)[number]>;
const RISK_PARAMETERS = PARAMETER_KEYS.filter(
  (key): key is RiskParameterKey => !NOT_IN_RISK.some((other) => other === key),
);

export function ceilingOf(key: RiskParameterKey): number | undefined {
  const limits: Limits = CONDITION_PARAMETERS[key].limits;
  return limits.max;
}

export interface Swing {
  readonly key: RiskParameterKey;
  readonly lowValue: number;
  readonly highValue: number;
  readonly low: Outcome;
  readonly high: Outcome;
}

/** The result with each parameter lowered and raised, within its limits; the widest swing of the ratio first. */
export function tornadoOf({ section, profile, outcome }: Assessment, swing = DEFAULT_SWING): Swing[] {
  const setting = settingOf(section, profile);
  const width = ({ low, high }: Swing): number => Math.abs(high.ratio - low.ratio);
  return RISK_PARAMETERS.map((key): Swing => {
    const at = (value: number): Outcome =>
      outcomeOf(outcome, { ...setting, parameters: { ...setting.parameters, [key]: value } });
    const lowValue = setting.parameters[key] * (1 - swing);
    const highValue = Math.min(setting.parameters[key] * (1 + swing), ceilingOf(key) ?? Infinity);
    return { key, lowValue, highValue, low: at(lowValue), high: at(highValue) };
  }).sort((a, b) => width(b) - width(a));
}
