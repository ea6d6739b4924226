import type { IsoDate } from '../dates';
import { itemAt } from '../lists';
import { RECORD_NOTE_CODES, type RecordNote } from '../records/history';
import { leakCoefficientOf, type JointInfluence } from './joint-influence';
import { inForce, outcomeOf, type Outcome, type Scores, type Setting } from './outcome';
import type { Prices } from './parameters';
import { contradictionsOf, offScalePricesOf, type Contradiction, type OffScalePrice } from './plausibility';
import { MAX_SCORE, type Kind, type Profile } from './profile';
import { factsOnOverlaps, scoreOf, type Score } from './score';
import { OVERRIDE_KEYS, type Facts, type OverrideKey, type Overrides, type Section } from './section';
import type { State, StateRange } from './state';
import type { SettledAnswers } from './unknown-answers';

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

export interface OverrideUse {
  readonly key: OverrideKey;
  /** Absent when the section has no tables or facts to compute it from. */
  readonly computed?: number;
  readonly typed: number;
}

type Remark =
  | { code: 'price-scale'; kind: Kind; prices: readonly OffScalePrice[] }
  | { code: 'contradiction'; found: readonly Contradiction[] }
  | { code: 'leaks-discounted'; leaks: number; leaksPerKm: number; ksv: number; leakKsv: number; state: State }
  | { code: 'assumed-weights'; stateMin: State; stateMax: State }
  | { code: 'tie'; ksv: number; milderKsv: number; state: State }
  | { code: 'band-edge'; keys: readonly string[]; state: State }
  | { code: 'part-size'; diameter: number; wall: number; state: State }
  | { code: 'unknown-answers'; settled?: SettledAnswers; possible: StateRange; favourableBlanks: readonly string[] }
  | { code: 'override'; uses: readonly OverrideUse[]; reason?: string }
  | RecordNote
  | { code: 'never-assessed' };

/**
 * A remark on one section's result. A note never changes the state. A `minor` one names nothing about this section that
 * would change it either: it is kept for JSON, and at most counted for the network.
 */
export type Note = Remark & { minor?: boolean };

/** The notes that stand beside a section: those that could change its state, or keep its Act a draft. */
export function notesThatMatter({ notes }: { readonly notes: readonly Note[] }): Note[] {
  return notes.filter(({ minor }) => !minor);
}

/** The notes on the age of prices are given once for a workbook or a run, not for each section. */
export type PriceNoteCode = 'default-prices' | 'partial-prices';

export const NOTE_CODES = [
  'price-scale',
  'contradiction',
  'leaks-discounted',
  'assumed-weights',
  'tie',
  'band-edge',
  'part-size',
  'unknown-answers',
  'override',
  ...RECORD_NOTE_CODES,
  'never-assessed',
] as const satisfies readonly Note['code'][];

/** The notes that doubt the input itself, and so come before all others. */
export function plausibilityNotes(section: Section, inForce: Prices, asOf?: IsoDate): Note[] {
  const [prices, found] = [offScalePricesOf(inForce), contradictionsOf(section, asOf)];
  const notes: Note[] = [];
  if (prices.length > 0) notes.push({ code: 'price-scale', kind: section.kind, prices });
  if (found.length > 0) notes.push({ code: 'contradiction', found });
  return notes;
}

/** The notes that come from reading the profile's tables another way. `range` is what the assumed groups leave open. */
export function scenarioNotes(
  basis: ScenarioBasis,
  setting: Setting,
  outcome: Outcome,
  range: StateRange,
  possible: StateRange,
): Note[] {
  const { facts, profile, computed } = basis;
  const under = (scenario: Scenario): Outcome => outcomeOf(scenarioScores(scenario, basis), setting);
  const notes: Note[] = [];

  const leaks = profile.leakFact === undefined ? undefined : facts[profile.leakFact];
  if (typeof leaks === 'number' && leaks > 0 && outcome.ksv < (leakCoefficientOf(profile) ?? 0)) {
    const { ksv: leakKsv, state } = under('leaksCounted');
    notes.push({
      code: 'leaks-discounted',
      leaks,
      leaksPerKm: leaks / setting.length,
      ksv: outcome.ksv,
      leakKsv,
      state,
      minor: state === outcome.state,
    });
  }
  if (range[0] !== range[1]) notes.push({ code: 'assumed-weights', stateMin: possible[0], stateMax: possible[1] });
  if (computed.joint.mildestColumn !== computed.joint.column && basis.overrides.ksv === undefined) {
    const { ksv: milderKsv, state } = under('milderColumn');
    notes.push({ code: 'tie', ksv: computed.ksv, milderKsv, state, minor: state === outcome.state });
  }
  const keys = factsOnOverlaps(facts, profile);
  if (keys.length > 0) {
    const { state } = under('higherBand');
    if (state !== outcome.state) notes.push({ code: 'band-edge', keys, state });
  }
  return notes;
}

export function overrideNote({ overrides, reason }: Section, outcome: Outcome, computed?: Computed): Note | undefined {
  if (!overrides) return undefined;
  const uses = OVERRIDE_KEYS.flatMap((key): OverrideUse[] => {
    const typed = overrides[key];
    if (typed === undefined) return [];
    return [{ key, typed, computed: key === 'bgpAfterRepairs' ? outcome.bgpAfter : computed?.[key] }];
  });
  return uses.length > 0 ? { code: 'override', uses, reason } : undefined;
}
