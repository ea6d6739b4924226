import type { IsoDate } from '../dates';
import { RECORD_NOTE_CODES, type RecordNote } from '../records/history';
import { leakCoefficientOf } from './joint-influence';
import { outcomeOf, type Outcome, type Setting } from './outcome';
import type { Prices } from './parameters';
import { contradictionsOf, offScalePricesOf, type Contradiction, type OffScalePrice } from './plausibility';
import type { Kind } from './profile';
import { scenarioScores, type Computed, type Scenario, type ScenarioBasis } from './scenarios';
import { factsOnOverlaps } from './score';
import { OVERRIDE_KEYS, type OverrideKey, type Section } from './section';
import type { State, StateRange } from './state';
import type { SettledAnswers } from './unknown-answers';

export interface OverrideUse {
  readonly key: OverrideKey;
  /** Absent when the section has no tables or facts to compute it from. */
  readonly computed?: number;
  readonly typed: number;
}

/** A remark on one section's result. A note never changes the state. */
export type Note =
  | { code: 'price-scale'; kind: Kind; prices: readonly OffScalePrice[] }
  | { code: 'contradiction'; found: readonly Contradiction[] }
  | { code: 'leaks-discounted'; leaks: number; leaksPerKm: number; ksv: number; leakKsv: number; state: State }
  | { code: 'assumed-weights'; stateMin: State; stateMax: State }
  | { code: 'tie'; ksv: number; milderKsv: number; state: State }
  | { code: 'band-edge'; keys: readonly string[]; state: State }
  | { code: 'unknown-answers'; settled?: SettledAnswers; possible?: StateRange; favourableBlanks: readonly string[] }
  | { code: 'override'; uses: readonly OverrideUse[]; reason?: string }
  | RecordNote
  | { code: 'never-assessed' };

/** The notes on the age of prices are given once for a workbook or a run, not for each section. */
export type PriceNoteCode = 'default-prices' | 'partial-prices';

export const NOTE_CODES = [
  'price-scale',
  'contradiction',
  'leaks-discounted',
  'assumed-weights',
  'tie',
  'band-edge',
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
    });
  }
  if (range[0] !== range[1]) notes.push({ code: 'assumed-weights', stateMin: possible[0], stateMax: possible[1] });
  if (computed.joint.mildestColumn !== computed.joint.column) {
    const { ksv: milderKsv, state } = under('milderColumn');
    notes.push({ code: 'tie', ksv: computed.ksv, milderKsv, state });
  }
  const keys = factsOnOverlaps(facts, profile);
  if (keys.length > 0) {
    const { state } = under('higherBand');
    if (state !== outcome.state) notes.push({ code: 'band-edge', keys, state });
  }
  return notes;
}

export function unknownAnswersNote(
  { favourableBlanks }: Section,
  possible: StateRange,
  settled?: SettledAnswers,
): Note | undefined {
  if (!settled && !favourableBlanks?.length) return undefined;
  return { code: 'unknown-answers', settled, possible, favourableBlanks: favourableBlanks ?? [] };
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
