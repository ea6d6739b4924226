import type { IsoDate } from '../dates';
import { forComparison } from '../limits';
import { oncePer } from '../lists';
import { checkNumber, Refusal, unlessRefused } from '../refusal';
import { partNote, recordNotes, unknownAnswersNote, type Verdict } from './fact-notes';
import { checkFacts, MEASURE_LIMITS, missingFact, numberFact } from './facts';
import { jointInfluenceOf } from './joint-influence';
import {
  overrideNote,
  plausibilityNotes,
  scenarioNotes,
  scenarioScores,
  type Computed,
  type Note,
  type ScenarioBasis,
} from './notes';
import { inForce, outcomeOf, type Outcome, type Scores, type Setting } from './outcome';
import { checkConditionParameters, PARAMETER_KEYS, priceBasisOf, type Parameters, type PriceBasis } from './parameters';
import { hasTables, type PriceBand, type Profile } from './profile';
import { scheduleOf, type Schedule } from './schedule';
import { scoreOf } from './score';
import { bringsOwnScores, OVERRIDE_KEYS, OVERRIDE_LIMITS, type Facts, type Overrides, type Section } from './section';
import { milderOf, worseOf, type State, type StateRange } from './state';
import { settleUnknownAnswers, type SettledAnswers } from './unknown-answers';

export interface Assessment extends Schedule {
  readonly section: Section;
  readonly profile: Profile;
  /** The section's facts with its unknown answers settled. */
  readonly facts: Facts;
  readonly parameters: Parameters;
  /** What the tables give. Absent when the section brings its own scores and has no tables or facts. */
  readonly computed?: Computed;
  /** The result, with overrides in force. */
  readonly outcome: Outcome;
  /** The range of states that the assumed groups leave open; it includes the state. */
  readonly stateMin: State;
  readonly stateMax: State;
  /** That range widened by the unknown answers. It is the only one that a reader is shown. */
  readonly possible: StateRange;
  readonly priceBasis: PriceBasis;
  readonly notes: readonly Note[];
}

const NO_OVERRIDES: Overrides = {};

/**
 * Assesses one section by Р Газпром газораспределение 2.11-2016, or throws a `Refusal`. A profile that is not built in
 * must have passed `checkProfile`. Without `asOf` nothing counts as overdue.
 */
export function assess(section: Section, profile: Profile, asOf?: IsoDate): Assessment {
  const { setting, settled, facts, computed, outcome } = outcomeOfSection(section, profile);
  const { overrides, parameters } = setting;
  const basis = computed && { facts, profile, computed, overrides };
  const range: StateRange = basis ? stateRange(basis, setting, outcome.state) : [outcome.state, outcome.state];
  const possible: StateRange = settled ? [milderOf(range[0], settled.best), worseOf(range[1], settled.worst)] : range;
  const { due, overdue } = scheduleOf(section, profile, asOf);
  const notes = plausibilityNotes(section, parameters, asOf);
  if (basis) notes.push(...scenarioNotes(basis, setting, outcome, range, possible));
  const verdict: Verdict = { section, state: outcome.state, settled, statesWith: statesWith(section, profile) };
  for (const note of [
    partNote(verdict),
    unknownAnswersNote(verdict, possible),
    overrideNote(section, outcome, computed),
  ]) {
    if (note) notes.push(note);
  }
  if (section.history ?? section.earlier ?? section.asked) notes.push(...recordNotes(verdict));
  if (overdue && section.lastAssessed === undefined) notes.push({ code: 'never-assessed', minor: true });

  const [stateMin, stateMax] = range;
  const priceBasis = priceBasisOf(parameters);
  return {
    section,
    profile,
    facts,
    parameters,
    computed,
    outcome,
    stateMin,
    stateMax,
    possible,
    priceBasis,
    notes,
    due,
    overdue,
  };
}

function statesWith(section: Section, profile: Profile): Verdict['statesWith'] {
  return (changes) =>
    unlessRefused(() => {
      const { settled, outcome } = outcomeOfSection({ ...section, facts: { ...section.facts, ...changes } }, profile);
      return [settled?.best ?? outcome.state, outcome.state];
    });
}

interface Reckoning extends Pick<Assessment, 'facts' | 'computed' | 'outcome'> {
  readonly setting: Setting;
  readonly settled?: SettledAnswers;
}

/** The risks and the state alone, without the notes and dates that `assess` adds. */
export function outcomeOfSection(section: Section, profile: Profile): Reckoning {
  checkFacts(section.facts, profile);
  const setting = settingOf(section, profile);
  const { overrides } = setting;
  const usesTables = canUseTables(section, profile);
  const settled = usesTables ? settleUnknownAnswers(section.facts, profile, setting) : undefined;
  const facts = settled?.facts ?? section.facts;
  const computed = usesTables ? computeScores(facts, profile) : undefined;
  const outcome = outcomeOf(computed ? inForce(computed, overrides) : (overrides as Scores), setting);
  if (!(outcome.rtc > 0) || !Number.isFinite(outcome.rtc + outcome.rpr)) throw new Refusal({ code: 'zero-risk' });
  return { setting, settled, facts, computed, outcome };
}

/** The section's length, parameters in force and checked overrides. */
export function settingOf(section: Section, profile: Profile): Setting {
  const overrides = section.overrides ?? NO_OVERRIDES;
  for (const key of OVERRIDE_KEYS) {
    const typed = overrides[key];
    if (typed !== undefined) checkNumber(key, typed, OVERRIDE_LIMITS[key]);
  }
  return { parameters: parametersFor(section, profile), length: numberFact(section.facts, 'length'), overrides };
}

/** B_гп, k_св and the score after overhaul, from checked facts with no unknown answer. */
export function computeScores(facts: Facts, profile: Profile): Computed {
  const score = scoreOf(facts, profile);
  const joint = jointInfluenceOf(facts, profile);
  return { bgp: score.bgp, ksv: joint.ksv, bgpAfter: score.bgpAfter, score, joint };
}

function canUseTables(section: Section, profile: Profile): boolean {
  const missing = missingFact(section.facts, profile);
  if (missing && !bringsOwnScores(section)) {
    throw new Refusal({ code: 'missing', key: missing.key, limits: 'limits' in missing ? missing.limits : undefined });
  }
  return !missing && hasTables(profile);
}

function stateRange(basis: ScenarioBasis, setting: Setting, state: State): StateRange {
  const low = outcomeOf(scenarioScores('assumedLow', basis), setting).state;
  const high = outcomeOf(scenarioScores('assumedHigh', basis), setting).state;
  return [milderOf(low, state), worseOf(high, state)];
}

export function priceBandOf({ facts: { diameter } }: Section, { priceBands }: Profile): PriceBand | undefined {
  if (priceBands.length === 0) return undefined;
  if (typeof diameter !== 'number') {
    throw new Refusal({ code: 'missing', key: 'diameter', limits: MEASURE_LIMITS.diameter });
  }
  return priceBands.find((band) => forComparison(diameter) <= band.upTo);
}

export const priceDateOf = ({ section, profile }: Pick<Assessment, 'section' | 'profile'>): IsoDate | undefined =>
  priceBandOf(section, profile)?.date ?? profile.priceDate;

const lackedBy = (given: Partial<Parameters>): string[] => PARAMETER_KEYS.filter((key) => given[key] === undefined);
const lackedByProfile = oncePer(lackedBy);

/**
 * The parameters in force: the section's own, over the prices for its diameter, over the profile's.
 * Refuses with everything that the profile still lacks for this section.
 */
export function parametersFor(section: Section, profile: Profile): Parameters {
  const band = priceBandOf(section, profile);
  const given =
    band || section.parameters ? { ...profile.parameters, ...band?.prices, ...section.parameters } : profile.parameters;
  if (section.parameters) checkConditionParameters(given);
  const missing = given === profile.parameters ? [...lackedByProfile(given)] : lackedBy(given);
  if (!hasTables(profile) && !bringsOwnScores(section)) missing.unshift('tables');
  if (missing.length > 0) throw new Refusal({ code: 'profile-incomplete', kind: profile.kind, missing });
  return given as Parameters;
}
