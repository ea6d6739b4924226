/** Why a section has its state, and how little it would take to change it. */
import { forComparison, type Limits } from '../limits';
import { itemAt } from '../lists';
import { unlessRefused } from '../refusal';
import { computeScores, settingOf, type Assessment } from './assess';
import { factsOf, type FactSpec } from './facts';
import { inForce, outcomeOf, type Outcome } from './outcome';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, thresholdsOf, type ParameterKey } from './parameters';
import type { Band, Factor, Profile } from './profile';
import { factorScore } from './score';
import type { Facts } from './section';
import { severityOf, STATES, type State } from './state';

export interface Share {
  readonly factor: Factor;
  /** α·β·b. */
  readonly contribution: number;
  /** Its part of the computed B_гп, from 0 to 1. */
  readonly share: number;
}

/** In the order of the table. */
export function sharesOf({ facts, profile, computed }: Assessment): Share[] {
  if (!computed) return [];
  return profile.groups.flatMap(({ weight, factors }) =>
    factors.map((factor) => {
      const contribution = weight * factor.weight * factorScore(factor, facts);
      return { factor, contribution, share: computed.bgp > 0 ? contribution / computed.bgp : 0 };
    }),
  );
}

/**
 * `paradox`: a worse fact gives a milder state, because the joint-influence step is not monotone. It is a flaw of the
 * method, and never advice. `backfires` is its mirror: a better fact gives a more severe state.
 */
export type Effect = 'none' | 'worse' | 'better' | 'paradox' | 'backfires';

/** Where a number is moved to: into a band of its factor, or across the upper edge of one or its question's threshold. */
type Move = { readonly into: number } | { readonly across: number | 'threshold' };

export interface SingleChange {
  readonly spec: FactSpec;
  readonly from: number | boolean;
  readonly to: number | boolean;
  readonly move?: Move;
  readonly outcome: Outcome;
  readonly effect: Effect;
}

function bandsOf(key: string, profile: Profile): readonly Band[] {
  const factor = profile.groups.flatMap(({ factors }) => factors).find((candidate) => candidate.key === key);
  return factor?.type === 'banded' ? factor.bands : [];
}

type Tried = Pick<SingleChange, 'move'> & { readonly to: number };

/** The count nearest to `count` in each of the fact's bands: the least change that reaches the band. */
function countsToTry(key: string, count: number, profile: Profile): Tried[] {
  const most = bandsOf(key, profile).map(({ upTo }) => Math.floor(upTo ?? Infinity));
  return most.map((edge, into) => ({
    to: Math.max((most[into - 1] ?? -1) + 1, Math.min(count, edge)),
    move: { into },
  }));
}

/** The last digit to which registers give a size: 1 mm of diameter, 0.1 mm of wall, and else 1 m or 1 kPa. */
export const lastDigitOf = (key: string): number => (key === 'diameter' ? 1 : key === 'wall' ? 0.1 : 0.001);

/** The nearest value on the other side of each edge. A threshold that a band has as its edge is tried once. */
function measuresToTry(key: string, value: number, profile: Profile): Tried[] {
  const [edges, step] = [bandsOf(key, profile).flatMap(({ upTo }) => upTo ?? []), lastDigitOf(key)];
  const above = (edge: number): number => (forComparison(value) > edge ? edge : edge + step);
  const tried = edges.map((edge, across): Tried => ({ to: above(edge), move: { across } }));
  const { test } = profile.questions.find((question) => question.key === key) ?? {};
  if (!test || (test.is === 'above' && edges.includes(test.threshold))) return tried;
  const below = forComparison(value) < test.threshold ? test.threshold : test.threshold - step;
  return [...tried, { to: test.is === 'above' ? above(test.threshold) : below, move: { across: 'threshold' } }];
}

/** A size is neither good nor bad in itself, so it has no `isWorsening`. */
function effectOf(isWorsening: boolean | undefined, before: Outcome, after: Outcome): Effect {
  const step = severityOf(after.state) - severityOf(before.state);
  if (step === 0) return 'none';
  if (step > 0) return isWorsening === false ? 'backfires' : 'worse';
  return isWorsening ? 'paradox' : 'better';
}

/** A length also scales both risks, and a diameter may have other prices. Undefined where it has none. */
function outcomeWith({ section, facts, profile }: Assessment, changes: Facts): Outcome | undefined {
  const changed = { ...section, facts: { ...facts, ...changes } };
  const setting = unlessRefused(() => settingOf(changed, profile));
  return setting && outcomeOf(inForce(computeScores(changed.facts, profile), setting.overrides), setting);
}

/** The result with each answer turned round, each count moved into each band and each size across each edge, one at a time. */
export function singleChangesOf(assessment: Assessment): SingleChange[] {
  const { facts, profile, computed, outcome: before } = assessment;
  if (!computed) return [];
  return factsOf(profile).flatMap((spec) => {
    const { key, type, required } = spec;
    const change = (from: number | boolean, to: typeof from, isWorsening?: boolean, move?: Move): SingleChange[] => {
      const outcome = outcomeWith(assessment, { [key]: to });
      return outcome ? [{ spec, from, to, move, outcome, effect: effectOf(isWorsening, before, outcome) }] : [];
    };
    const value = facts[key];
    if (type === 'answer') return change(value === true, value !== true, (value === true) === spec.favourable);
    if (typeof value !== 'number' || !required) return [];
    return type === 'count'
      ? countsToTry(key, value, profile).flatMap(({ to, move }) => change(value, to, to > value, move))
      : measuresToTry(key, value, profile).flatMap(({ to, move }) => change(value, to, undefined, move));
  });
}

/** The fewest new failures of a kind that make the state worse. Being new, they are taken to be a growth as well. */
export function failuresToWorsen(
  assessment: Assessment,
  keys: Record<'count' | 'growth', string>,
): { readonly more: number; readonly state: State } | undefined {
  const count = assessment.facts[keys.count];
  if (!assessment.computed || typeof count !== 'number') return undefined;
  for (const { to } of countsToTry(keys.count, count + 1, assessment.profile)) {
    const state = to > count && outcomeWith(assessment, { [keys.count]: to, [keys.growth]: true })?.state;
    if (state && severityOf(state) > severityOf(assessment.outcome.state)) return { more: to - count, state };
  }
  return undefined;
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

/** How far the tornado moves each parameter, as a share of its value. This project's choice; the pane lets users change it. */
export const DEFAULT_SWING = 0.2;
export const SWING_LIMITS = { above: 0, below: 1 } as const;

const NOT_IN_RISK: readonly ParameterKey[] = ['firstTerm', 'ratioPartly', 'ratioInoperable', 'ratioLimit'];

export interface Swing {
  readonly key: ParameterKey;
  /** The most that the parameter may be. */
  readonly ceiling?: number;
  readonly lowValue: number;
  readonly highValue: number;
  readonly low: Outcome;
  readonly high: Outcome;
}

/** The result with each parameter lowered and raised, within its limits; the widest swing of the ratio first. */
export function tornadoOf({ section, profile, outcome }: Assessment, swing = DEFAULT_SWING): Swing[] {
  const setting = settingOf(section, profile);
  const width = ({ low, high }: Swing): number => Math.abs(high.ratio - low.ratio);
  return PARAMETER_KEYS.flatMap((key): Swing[] => {
    if (key === 'otherLeaksPerKm' || NOT_IN_RISK.includes(key)) return [];
    const at = (value: number): Outcome =>
      outcomeOf(outcome, { ...setting, parameters: { ...setting.parameters, [key]: value } });
    const { max: ceiling }: Limits = CONDITION_PARAMETERS[key].limits;
    const lowValue = setting.parameters[key] * (1 - swing);
    const highValue = Math.min(setting.parameters[key] * (1 + swing), ceiling ?? Infinity);
    return [{ key, ceiling, lowValue, highValue, low: at(lowValue), high: at(highValue) }];
  }).sort((a, b) => width(b) - width(a));
}
