/** What the section form holds, and how it becomes an assessment. */
import { assess, type Assessment } from '../../../core/condition/assess';
import { checkFacts, factsOf, type FactSpec } from '../../../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS } from '../../../core/condition/parameters';
import type { Kind, Profile } from '../../../core/condition/profile';
import { checkDates } from '../../../core/condition/schedule';
import {
  bringsOwnScores,
  OVERRIDE_KEYS,
  OVERRIDE_LIMITS,
  type FactValue,
  type Section,
} from '../../../core/condition/section';
import type { IsoDate } from '../../../core/dates';
import { Refusal } from '../../../core/refusal';
import { formatDate } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { isBlank, readNumber } from '../../../input/cells';
import { readParameter } from '../../../input/parameters';
import { attempt } from '../../attempt';
import { readTypedDate } from '../../components/fields';
import type { Entries, Entry } from '../../components/parameter-form';

export const DATE_KEYS = ['commissioned', 'lastAssessed'] as const;
export type TextKey = 'id' | 'place' | 'reason' | (typeof DATE_KEYS)[number];

export interface Draft {
  readonly kind: Kind;
  readonly texts: Readonly<Partial<Record<TextKey, string>>>;
  readonly facts: Entries;
  readonly overrides: Entries;
  /** Only those typed over the profile's. */
  readonly parameters: Entries;
  /** These two come with a row of a register. */
  readonly division?: string;
  readonly favourableBlanks?: readonly string[];
}

export const EMPTY_DRAFT: Draft = { kind: 'steel', texts: {}, facts: {}, overrides: {}, parameters: {} };

export function draftOf(section: Section, lang: Lang): Draft {
  const { id, place, reason, kind, facts, overrides = {}, parameters = {}, division, favourableBlanks } = section;
  const [commissioned, lastAssessed] = DATE_KEYS.map((key) => section[key] && formatDate(section[key], lang));
  const texts = { id, place, reason, commissioned, lastAssessed };
  return { kind, texts, facts, overrides, parameters, division, favourableBlanks };
}

/** A fact that the user has set is no longer a blank that was read as favourable. */
export function withFact(draft: Draft, key: string, entry: Entry): Draft {
  const favourableBlanks = draft.favourableBlanks?.filter((blank) => blank !== key);
  return { ...draft, facts: { ...draft.facts, [key]: entry }, favourableBlanks };
}

export interface Reading {
  /** The part of the form that could be read. */
  readonly section: Section;
  /** Only when nothing is missing, wrong or refused. */
  readonly assessment?: Assessment;
  /** Keys of fields. */
  readonly missing: readonly string[];
  readonly wrong: readonly string[];
  /** What the method has against fields that are sound one by one. */
  readonly refusal?: Error;
}

function readSection(draft: Draft, profile: Profile, wrong: string[]): Section {
  const readAll = <Value>(readers: [key: string, read: () => Value][]): Record<string, Value> => {
    const read = readers.map(([key, reader]) => [key, attempt(reader).value] as const);
    wrong.push(...read.filter(([, value]) => value === undefined).map(([key]) => key));
    return Object.fromEntries(read.filter(([, value]) => value !== undefined)) as Record<string, Value>;
  };
  const { kind, texts, facts, overrides, parameters, division, favourableBlanks } = draft;
  const readFact = (spec: FactSpec): FactValue =>
    spec.type === 'answer' ? (facts[spec.key] as FactValue) : readNumber(spec.key, facts[spec.key], spec.limits);
  const givenFacts = factsOf(profile).filter(({ key }) => !isBlank(facts[key]));
  const givenDates = DATE_KEYS.filter((key) => !isBlank(texts[key]));
  const givenOverrides = OVERRIDE_KEYS.filter((key) => !isBlank(overrides[key]));
  // A price that has been cleared is an error, not a quiet return to the prices of 2016.
  const typedParameters = PARAMETER_KEYS.filter((key) => parameters[key] !== undefined);
  return {
    kind,
    division,
    favourableBlanks,
    id: texts.id?.trim() ?? '',
    place: texts.place?.trim() || undefined,
    reason: texts.reason?.trim() || undefined,
    facts: readAll(givenFacts.map((spec) => [spec.key, () => readFact(spec)])),
    ...readAll(givenDates.map((key) => [key, () => readTypedDate(key, texts[key] ?? '')])),
    overrides: readAll(givenOverrides.map((key) => [key, () => readNumber(key, overrides[key], OVERRIDE_LIMITS[key])])),
    parameters: readAll(
      typedParameters.map((key) => [key, () => readParameter(key, parameters[key], CONDITION_PARAMETERS[key])]),
    ),
  };
}

/** A section with its own scores may leave out all its counts and answers, but a half-filled form is unfinished. */
function missingFacts(draft: Draft, section: Section, profile: Profile): string[] {
  const required = factsOf(profile).filter((spec) => spec.required);
  const isGiven = ({ key }: FactSpec): boolean => !isBlank(draft.facts[key]);
  const scoresAlone = bringsOwnScores(section) && !required.some((spec) => spec.type !== 'measure' && isGiven(spec));
  return required.filter((spec) => !isGiven(spec) && (!scoresAlone || spec.key === 'length')).map((spec) => spec.key);
}

export function readDraft(draft: Draft, profile: Profile, asOf: IsoDate): Reading {
  const wrong: string[] = [];
  const section = readSection(draft, profile, wrong);
  const missing = missingFacts(draft, section, profile);
  const { value: assessment, error: refusal } = attempt(() => {
    checkFacts(section.facts, profile);
    checkDates(section);
    return wrong.length + missing.length === 0 ? assess(section, profile, asOf) : undefined;
  });
  return { section, assessment, missing, wrong, refusal };
}

/** The field that a refusal is about, if it is about one. */
export function refusedKey({ refusal }: Reading): string | undefined {
  return refusal instanceof Refusal && 'key' in refusal.problem ? refusal.problem.key : undefined;
}
