/** What the section form holds, and how it becomes an assessment. */
import * as v from 'valibot';
import { assess, type Assessment } from '../../../core/condition/assess';
import { checkFacts, factsOf, type FactSpec } from '../../../core/condition/facts';
import {
  checkConditionParameters,
  CONDITION_PARAMETERS,
  PARAMETER_KEYS,
  STEEL_PARAMETERS,
} from '../../../core/condition/parameters';
import { KINDS, type PriceBand, type Profile } from '../../../core/condition/profile';
import { RECOVERED_EXAMPLE } from '../../../core/condition/published-example';
import { checkDates } from '../../../core/condition/schedule';
import {
  bringsOwnScores,
  OVERRIDE_KEYS,
  OVERRIDE_LIMITS,
  type FactValue,
  type Section,
} from '../../../core/condition/section';
import type { IsoDate } from '../../../core/dates';
import { isRecord, recordOf } from '../../../core/lists';
import { Refusal } from '../../../core/refusal';
import { fingerprintOf } from '../../../core/ids';
import { fieldText } from '../../../i18n/common/pane';
import { sectionText } from '../../../i18n/condition/pane';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { factTerms, lookUp, overrideNames } from '../../../i18n/condition/terms';
import { describeProblem } from '../../../i18n/errors';
import { formatDate } from '../../../i18n/format';
import { LANGS, type Lang } from '../../../i18n/language';
import { isBlank, readNumber } from '../../../input/cells';
import { readParameter, readParameters } from '../../../input/parameters';
import { attempt } from '../../attempt';
import { ENTRIES, readTypedDate, type Entries, type Entry } from '../../state/entries';

export const DATE_KEYS = ['commissioned', 'lastAssessed'] as const;
const TEXT_KEYS = ['id', 'place', 'division', 'reason', ...DATE_KEYS] as const;
export type TextKey = (typeof TEXT_KEYS)[number];

/** Before the key of a parameter that is the section's own, as in a register's heading. */
const OWN = 'param.';

interface Carried extends Pick<Section, 'id' | 'location' | 'history' | 'earlier' | 'asked' | 'parts'> {
  readonly basis: string;
}

export const DRAFT = v.object({
  kind: v.picklist(KINDS),
  texts: v.object(recordOf(TEXT_KEYS, () => v.optional(v.string()))),
  facts: ENTRIES,
  overrides: ENTRIES,
  /** The section's own, which come with a row of a register or with the example. */
  parameters: ENTRIES,
  favourableBlanks: v.optional(v.pipe(v.array(v.string()), v.readonly())),
  /** What came with a row of a register. It holds for that id, and the records also for that date and those facts. */
  carried: v.optional(v.custom<Carried>((value) => isRecord(value))),
  /** It is the published example, with its name and facts unedited. */
  example: v.optional(v.boolean()),
});

export type Draft = Readonly<v.InferOutput<typeof DRAFT>>;

export const EMPTY_DRAFT: Draft = { kind: 'steel', texts: {}, facts: {}, overrides: {}, parameters: {} };

function basisOf({ kind, facts, texts }: Draft, asOf?: IsoDate): string {
  const given = Object.entries(facts).filter(([, fact]) => fact !== undefined);
  return fingerprintOf([kind, given.sort(), texts.commissioned, asOf]);
}

function carriedBy(draft: Draft, asOf: IsoDate): Partial<Section> {
  const { carried, texts } = draft;
  if (!carried || carried.id !== texts.id) return {};
  const { location, history, earlier, asked, parts, basis } = carried;
  return { location, earlier, asked, ...(basis === basisOf(draft, asOf) && { history, parts }) };
}

export function draftOf(section: Section, lang: Lang, asOf?: IsoDate): Draft {
  const { id, place, reason, kind, facts, overrides = {}, parameters = {}, division, favourableBlanks } = section;
  const [commissioned, lastAssessed] = DATE_KEYS.map((key) => section[key] && formatDate(section[key], lang));
  const texts = { id, place, division, reason, commissioned, lastAssessed };
  const draft = { kind, texts, facts, overrides, parameters, favourableBlanks };
  const { location, history, earlier, asked, parts } = section;
  return (location ?? history ?? earlier ?? asked)
    ? { ...draft, carried: { id, location, history, earlier, asked, parts, basis: basisOf(draft, asOf) } }
    : draft;
}

export function exampleDraft(lang: Lang): Draft {
  return { ...draftOf({ ...RECOVERED_EXAMPLE, reason: sectionText[lang].exampleReason }, lang), example: true };
}

const omitting = (entries: Entries, goes: (key: string, entry: Entry | undefined) => boolean): Entries =>
  Object.fromEntries(Object.entries(entries).filter(([key, entry]) => !goes(key, entry)));

/** What the user has typed over the example's values is theirs, and stays. */
export function withoutExample({ example, ...draft }: Draft): Draft {
  if (!example) return draft;
  const { overrides = {}, parameters = {} } = RECOVERED_EXAMPLE as Partial<Pick<Draft, 'overrides' | 'parameters'>>;
  const isOwnReason = LANGS.every((lang) => draft.texts.reason !== sectionText[lang].exampleReason);
  return {
    ...draft,
    texts: isOwnReason ? draft.texts : { ...draft.texts, reason: undefined },
    overrides: omitting(draft.overrides, (key, entry) => entry === overrides[key]),
    parameters: omitting(draft.parameters, (key, entry) => entry === parameters[key]),
  };
}

/** An edit that makes the published example another pipe. */
export const leavesExample = (was: Draft, { kind, texts, facts }: Draft): boolean =>
  !!was.example &&
  (facts !== was.facts || kind !== was.kind || texts.id !== was.texts.id || texts.place !== was.texts.place);

/** The example's digits refine the published values, so they never stand over a value that the company has set. */
export function underCompany(draft: Draft, company: Entries): Draft {
  if (!draft.example || draft.texts.id !== RECOVERED_EXAMPLE.id) return withoutExample(draft);
  const published: Entries = STEEL_PARAMETERS;
  const isReplaced = (key: string, entry?: Entry): boolean =>
    typeof entry !== 'string' && company[key] !== published[key];
  return { ...draft, parameters: omitting(draft.parameters, isReplaced) };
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
  const readAll = <Value>(readers: [key: string, read: () => Value][], prefix = ''): Record<string, Value> => {
    const read = readers.map(([key, reader]) => [key, attempt(reader).value] as const);
    wrong.push(...read.filter(([, value]) => value === undefined).map(([key]) => prefix + key));
    return Object.fromEntries(read.filter(([, value]) => value !== undefined)) as Record<string, Value>;
  };
  const { kind, texts, facts, overrides, parameters, favourableBlanks } = draft;
  const readFact = (spec: FactSpec): FactValue =>
    spec.type === 'answer' ? (facts[spec.key] as FactValue) : readNumber(spec.key, facts[spec.key], spec.limits);
  const givenFacts = factsOf(profile).filter(({ key }) => !isBlank(facts[key]));
  const givenDates = DATE_KEYS.filter((key) => !isBlank(texts[key]));
  const givenOverrides = OVERRIDE_KEYS.filter((key) => !isBlank(overrides[key]));
  // A price that has been cleared is an error, not a quiet return to the prices of 2016.
  const typedParameters = PARAMETER_KEYS.filter((key) => parameters[key] !== undefined);
  return {
    kind,
    favourableBlanks,
    division: texts.division?.trim() || undefined,
    id: texts.id?.trim() ?? '',
    place: texts.place?.trim() || undefined,
    reason: texts.reason?.trim() || undefined,
    facts: readAll(givenFacts.map((spec) => [spec.key, () => readFact(spec)])),
    ...readAll(givenDates.map((key) => [key, () => readTypedDate(key, texts[key] ?? '')])),
    overrides: readAll(givenOverrides.map((key) => [key, () => readNumber(key, overrides[key], OVERRIDE_LIMITS[key])])),
    parameters: readAll(
      typedParameters.map((key) => [key, () => readParameter(key, parameters[key], CONDITION_PARAMETERS[key])]),
      OWN,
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

/** Refuses parameters that are sound one by one, such as thresholds out of order. */
function checkTogether(typed: Entries, { parameters }: Profile): void {
  const { value } = attempt(() => readParameters(CONDITION_PARAMETERS, Object.entries(typed)));
  if (value) checkConditionParameters({ ...parameters, ...value });
}

/** `untaken` is what has been typed for the company's parameters but is wrong. */
export function readDraft(draft: Draft, profile: Profile, asOf: IsoDate, untaken: Entries): Reading {
  const wrong = Object.keys(untaken);
  const section = { ...readSection(draft, profile, wrong), ...carriedBy(draft, asOf) };
  const missing = missingFacts(draft, section, profile);
  const { value: assessment, error: refusal } = attempt(() => {
    checkFacts(section.facts, profile);
    checkDates(section);
    checkTogether(untaken, profile);
    return wrong.length + missing.length === 0 ? assess(section, profile, asOf) : undefined;
  });
  return { section, assessment, missing, wrong, refusal };
}

/** The field that a refusal is about, if it is about one. */
export function refusedKey({ refusal }: Reading): string | undefined {
  return refusal instanceof Refusal && 'key' in refusal.problem ? refusal.problem.key : undefined;
}

/** What every part of the section form is given. */
export interface Form {
  readonly draft: Draft;
  readonly profile: Profile;
  /** The company's prices for the section's diameter. */
  readonly band: PriceBand | undefined;
  readonly reading: Reading;
  edit(change: (draft: Draft) => Draft): void;
  /** Puts another draft in the form, and shows `message` with a way back. */
  replace(draft: Draft, message: string): void;
}

/** The name of the field with this key; none if the form has no such field. */
export function fieldName(key: string, profile: Profile, lang: Lang): string | undefined {
  const fact = factsOf(profile).find((spec) => spec.key === key);
  if (fact) return factTerms(fact, lang).short;
  const parameter = PARAMETER_KEYS.find((known) => known === key || OWN + known === key);
  if (parameter) return parameterTerms(parameter, profile.kind, lang).name;
  return lookUp({ ...sectionText[lang].fields, ...overrideNames[lang] }, key);
}

/** What the method has against this field, given the others. */
export function refusalAt(key: string, reading: Reading, lang: Lang): string | undefined {
  const { refusal } = reading;
  if (!(refusal instanceof Refusal) || refusedKey(reading) !== key) return undefined;
  return describeProblem(refusal.problem, lang, fieldText[lang].error);
}
