/** The settings as a JSON parameter file. Its single values follow `SCALARS`; the shapes of its lists are here. */
import * as v from 'valibot';
import { MAX_COMMISSION } from '../../core/condition/act';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Kind, type Profile } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import { PUBLISHED_RATES, RATE_KEYS, ratesWith } from '../../core/life/rates';
import { isRecord, keysOf, recordOf } from '../../core/lists';
import { EVENT_KINDS } from '../../core/records/events';
import { FIXED_OPTIONS, KINDS_OF_RECORDS, type Answers } from '../../core/records/questions';
import { Refusal } from '../../core/refusal';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { settingsText } from '../../i18n/settings/file';
import { parseDate, parseYesNo, readChoice, readDate } from '../cells';
import { readParameter, readValues, type ValueSpec } from '../parameters';
import { parseColumnMapping } from '../table/mapping';
import { checkVersion, checkWording, MAX_EVENT_RULES, within } from './checks';
import {
  DEFAULT_SETTINGS,
  METHODS,
  PARAMETER_FILE_VERSION,
  TABLE_NAMES,
  type CompanySettings,
} from './company-settings';
import {
  alone,
  DIVISION_ACT,
  SCALARS,
  withScalars,
  withValueAt,
  type Scalar,
  type Scalars,
  type ScalarTable,
} from './scalars';
import { withFile, type SettingsFile } from './settings-file';

const text = v.optional(v.string());
const date = v.optional(v.pipe(v.unknown(), v.transform(parseDate), v.string('date')));
const yesNo = v.pipe(v.unknown(), v.transform(parseYesNo), v.boolean());

const band = v.strictObject({
  upTo: v.optional(v.nullable(v.number()), null),
  score: v.number(),
  overlaps: v.optional(yesNo),
  name: text,
});
const factorBase = { key: v.string(), name: text, weight: v.number() };
const factor = v.variant('type', [
  v.strictObject({ type: v.literal('answer'), ...factorBase, yes: v.number(), no: v.number() }),
  v.strictObject({
    type: v.literal('banded'),
    ...factorBase,
    bands: v.array(band),
    unless: v.optional(v.strictObject({ key: v.string(), score: v.number() })),
  }),
]);
const group = v.strictObject({
  ...factorBase,
  assumed: v.optional(yesNo),
  keptAfterOverhaul: yesNo,
  factors: v.array(factor),
});
const question = v.strictObject({
  key: v.string(),
  name: text,
  group: v.string(),
  test: v.optional(v.strictObject({ is: v.picklist(['above', 'below']), threshold: v.number() })),
  fallback: text,
  or: text,
  reference: v.array(yesNo),
});
const prices = v.strictObject(recordOf(PRICE_KEYS, () => v.optional(v.number())));

const signatory = v.strictObject({ role: v.string(), name: text });

const PROFILE_LISTS = {
  priceBands: v.optional(v.array(v.strictObject({ upTo: v.number(), date, prices }))),
  groups: v.optional(v.array(group)),
  questions: v.optional(v.array(question)),
  coefficients: v.optional(v.array(v.number())),
};
const LIFE_LISTS = { rates: v.nullish(v.array(v.strictObject(recordOf(RATE_KEYS, () => v.number())))) };
const ACT_LISTS = {
  approver: v.optional(signatory),
  commission: v.optional(v.pipe(v.array(signatory), v.maxLength(MAX_COMMISSION))),
  decisions: v.optional(v.strictObject(recordOf(STATES, () => text))),
};
const anyOf = <Key extends string>(keys: readonly Key[]): Record<Key, v.OptionalSchema<v.UnknownSchema, undefined>> =>
  recordOf(keys, () => v.optional(v.unknown()));
const ANSWERED_PARTS = ['norms', 'events', 'columns', 'answers'];
const PARTS = anyOf(['version', ...KINDS, ...METHODS, 'act', 'divisions', 'eventRules', ...ANSWERED_PARTS]);
const EVENT_RULES = v.array(v.strictObject({ contains: v.string(), event: v.string() }));
const TYPED_ANSWER = v.pipe(v.union([v.string(), v.number()]), v.transform(String), v.trim(), v.nonEmpty());
const PART = v.custom<Part>(isRecord, 'Object');

/** The value in its shape, or an error that names the path to what is wrong. */
function shaped<Schema extends v.GenericSchema>(schema: Schema, value: unknown, name: string): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], expected, message, type, input }] = result.issues;
  const place = [name, ...path.map(({ key }) => key)].filter((step) => step !== '').join('.');
  const given = path.length > 0 ? path[path.length - 1]?.value : input;
  if (given === undefined && expected !== 'never') throw new Refusal({ code: 'missing', key: place });
  throw new UserError((lang) => {
    const words = settingsText[lang];
    if (expected === 'never') return words.unknownKey(place);
    if (type === 'max_length') return words.tooManySignatures(place, MAX_COMMISSION);
    const allowed = words.types[message] ?? words.types[expected ?? ''] ?? expected ?? '';
    return words.wrongValue(place, quoteValue(given, lang), allowed);
  });
}

type Part = Record<string, unknown>;

/** Numbers, choices, answers and dates are read as cells are. A text stays as it is written. */
function readScalar(key: string, value: unknown, spec: ValueSpec): Scalar {
  if (!('type' in spec) || spec.type === 'yesNo') return readParameter(key, value, spec);
  return spec.type === 'date' ? readDate(key, value) : shaped(v.string(), value, key);
}

/** One object of the file, as the settings hold it: the single values of `tables`, and its `lists`. The root has no name. */
function readPart<Lists extends v.ObjectEntries>(
  name: string,
  given: unknown,
  tables: readonly ScalarTable[],
  lists: Lists,
): v.InferOutput<v.ObjectSchema<Lists, undefined>> {
  const settings = tables.flatMap((table) => table.settings).filter(({ under }) => under !== 'decisions');
  const specs = Object.fromEntries(settings.map(({ key, spec }) => [key, spec]));
  const cells = Object.entries(shaped(PART, given, name)).filter(
    ([key, value]) => !keysOf(lists).includes(key) && value !== undefined,
  );
  const read = (): Scalars => readValues(specs, cells, Object.keys({ ...specs, ...lists }), readScalar);
  const values = name ? within(name, read) : read();
  return tables.reduce((all, table) => withScalars(all, alone(table), values), shaped(v.object(lists), given, name));
}

function readProfile(kind: Kind, given: unknown): Partial<Profile> {
  const { groups, ...own } = readPart(kind, given, [SCALARS[kind], SCALARS[`${kind}.profile`]], PROFILE_LISTS);
  // Our assumed groups stay assumed until the profile is marked complete.
  const wasAssumed = (key: string): boolean =>
    BUILT_IN_PROFILES[kind].groups.some((our) => our.key === key && our.assumed);
  return {
    ...own,
    ...(groups && { groups: groups.map((each) => ({ ...each, assumed: each.assumed ?? wasAssumed(each.key) })) }),
    ...('leakFact' in own && own.leakFact === '' && { leakFact: undefined }),
  };
}

function readEvents(part: Part): CompanySettings['events'] {
  const seen = new Set<string>();
  return recordOf(Object.keys(part), (wording) => {
    checkWording(wording, seen);
    return readChoice(wording, part[wording], EVENT_KINDS);
  });
}

function readEventRules(given: unknown): CompanySettings['eventRules'] {
  const seen = new Set<string>();
  return shaped(EVENT_RULES, given, 'eventRules').map(({ contains, event }) =>
    within('eventRules', () => {
      checkWording(contains, seen, MAX_EVENT_RULES);
      return { contains, event: readChoice(contains, event, EVENT_KINDS) };
    }),
  );
}

function readAnswers(given: unknown): Answers {
  const kinds = readPart('answers', given, [], anyOf(KINDS_OF_RECORDS));
  const entries = KINDS_OF_RECORDS.flatMap((kind) => {
    if (kinds[kind] === undefined) return [];
    const [own, options] = [shaped(PART, kinds[kind], `answers.${kind}`), FIXED_OPTIONS[kind]];
    const read = (key: string): string =>
      options ? readChoice(key, own[key], options) : shaped(TYPED_ANSWER, own[key], key);
    return [[kind, within(`answers.${kind}`, () => recordOf(Object.keys(own), read))] as const];
  });
  return Object.fromEntries(entries);
}

/** A text that starts with it holds the place of an answer that has not been given yet. */
export const UNANSWERED = '?';

function withoutPlaces(part: Part): Part {
  const given = Object.entries(part).filter(
    ([, value]) => !(typeof value === 'string' && value.startsWith(UNANSWERED)),
  );
  return Object.fromEntries(given.map(([key, value]) => [key, isRecord(value) ? withoutPlaces(value) : value]));
}

/** Refuses an unknown version, part or key by name. */
export function fileOfJson(json: unknown): SettingsFile {
  checkVersion(shaped(PART, json, 'JSON').version);
  const file: Part = readPart('', json, [SCALARS.reading], PARTS);
  const part = (name: string): Part => {
    const given = shaped(PART, file[name] ?? {}, name);
    return ANSWERED_PARTS.includes(name) ? withoutPlaces(given) : given;
  };
  const { rates, ...life } = readPart('life', part('life'), [SCALARS.life], LIFE_LISTS);
  const columns = readPart('columns', part('columns'), [], anyOf(TABLE_NAMES));
  const [divisions, events] = [part('divisions'), part('events')];
  return {
    ...Object.fromEntries(Object.entries(file).filter(([key]) => !(key in PARTS))),
    profiles: recordOf(KINDS, (kind) => readProfile(kind, part(kind))),
    life: rates ? { ...life, rates: within('life.rates', () => ratesWith(rates)) } : life,
    ...recordOf(['overhaul', 'trunk', 'gazprom', 'mchs', 'norms'] as const, (name) =>
      readPart(name, part(name), [SCALARS[name]], {}),
    ),
    act: readPart('act', part('act'), [SCALARS.act], ACT_LISTS),
    divisions: recordOf(Object.keys(divisions), (name) =>
      readPart(`divisions.${name}`, divisions[name], [DIVISION_ACT], ACT_LISTS),
    ),
    events: within('events', () => readEvents(events)),
    ...(file.eventRules !== undefined && { eventRules: readEventRules(file.eventRules) }),
    answers: readAnswers(part('answers')),
    columns: within('columns', () => recordOf(TABLE_NAMES, (table) => parseColumnMapping(columns[table] ?? {}))),
  };
}

export const parametersFromJson = (json: unknown): CompanySettings => withFile(DEFAULT_SETTINGS, fileOfJson(json));

/** The settings with an answer at a question's path, checked as a parameter file's would be; undefined takes it back. */
export function withAnswer(settings: CompanySettings, path: readonly string[], answer: unknown): CompanySettings {
  const json = withValueAt({}, path, answer);
  return withFile(settings, answer === undefined ? json : fileOfJson({ version: PARAMETER_FILE_VERSION, ...json }));
}

const sortedKeys = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const areEqual = (a: unknown, b: unknown): boolean => JSON.stringify(a, sortedKeys) === JSON.stringify(b, sortedKeys);

function changed(values: object, defaults: object): Part {
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => !areEqual(value, (defaults as Part)[key])));
}

function partsOf({ profiles, life, ...others }: CompanySettings): Part {
  const profilePart = (kind: Kind): Part => {
    const flat = ({ parameters, leakFact = '', ...tables } = profiles[kind]): Part => ({
      ...parameters,
      ...tables,
      leakFact,
    });
    return changed(flat(), flat(DEFAULT_SETTINGS.profiles[kind]));
  };
  const rates = life.rates.filter((row) => !PUBLISHED_RATES.some((published) => areEqual(row, published)));
  return {
    ...recordOf(KINDS, profilePart),
    life: changed({ ...life.parameters, rates }, { ...DEFAULT_SETTINGS.life.parameters, rates: [] }),
    ...others,
    columns: changed(others.columns, DEFAULT_SETTINGS.columns),
  };
}

/** What differs from the defaults, as `parametersFromJson` reads it. */
export function parametersToJson(file: CompanySettings): Record<string, unknown> {
  const parts = changed(partsOf(file), partsOf(DEFAULT_SETTINGS));
  return JSON.parse(JSON.stringify({ version: PARAMETER_FILE_VERSION, ...parts })) as Part;
}
