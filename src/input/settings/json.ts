import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Kind, type Profile } from '../../core/condition/profile';
import { ratesWith, RATE_KEYS, PUBLISHED_RATES } from '../../core/life/rates';
import { keysOf, recordOf, isRecord } from '../../core/lists';
import type { ParameterTable, ValuesOf } from '../../core/parameters';
import { Refusal } from '../../core/refusal';
import { readChoice, parseDate, parseYesNo } from '../cells';
import {
  DEFAULT_SETTINGS,
  METHOD_TABLES,
  TABLE_NAMES,
  type CompanySettings,
  PARAMETER_FILE_VERSION,
  BLANK_OPTIONS,
} from './company-settings';
import { readParameters } from '../parameters';
import { parseColumnMapping } from '../table/mapping';
import { checkKeys, checkVersion, within } from './checks';
import { eventsFromJson, normsFromJson } from './records';
import { withFile, type SettingsFile } from './settings-file';
/** The shapes in a JSON parameter file, other than the parameters themselves. Ranges are checked in `core`. */
import * as v from 'valibot';
import { MAX_COMMISSION } from '../../core/condition/act';
import { STATES } from '../../core/condition/state';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { settingsText } from '../../i18n/settings/file';
const text = v.optional(v.string());
const date = v.optional(
  v.pipe(
    v.unknown(),
    v.transform((cell) => parseDate(cell)),
    v.string('date'),
  ),
);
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

export const PROFILE = v.strictObject({
  title: text,
  complete: v.optional(yesNo),
  priceDate: date,
  priceBands: v.optional(v.array(v.strictObject({ upTo: v.number(), date, prices }))),
  groups: v.optional(v.array(group)),
  questions: v.optional(v.array(question)),
  coefficients: v.optional(v.array(v.number())),
  leakFact: text,
});

export const RATES = v.array(v.strictObject(recordOf(RATE_KEYS, () => v.number())));

const signatory = v.strictObject({ role: v.string(), name: text });

export const ACT = v.strictObject({
  number: text,
  organisation: text,
  approver: v.optional(signatory),
  commission: v.optional(v.pipe(v.array(signatory), v.maxLength(MAX_COMMISSION))),
  normative: text,
  decisions: v.optional(v.strictObject(recordOf(STATES, () => text))),
  confirmed: v.optional(yesNo),
});

export const PART = v.custom<Record<string, unknown>>(isRecord, 'Object');

/** The value in its shape, or an error that names the path to what is wrong. */
export function shaped<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  name: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], expected, message, type, input }] = result.issues;
  const place = [name, ...path.map(({ key }) => key)].filter((step) => step !== '').join('.');
  const given = path.length > 0 ? path[path.length - 1]?.value : input;
  throw new UserError((lang) => {
    const words = settingsText[lang];
    if (expected === 'never') return words.unknownKey(place);
    if (given === undefined) return words.missingKey(place);
    if (type === 'max_length') return words.tooManySignatures(place, MAX_COMMISSION);
    const allowed = words.types[message] ?? words.types[expected ?? ''] ?? expected ?? '';
    return words.wrongValue(place, quoteValue(given, lang), allowed);
  });
}

type Part = Record<string, unknown>;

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

const PARTS: readonly string[] = [
  'version',
  ...KINDS,
  ...keysOf(METHOD_TABLES),
  'act',
  'divisions',
  'norms',
  'events',
  'columns',
  'blanks',
];
const PROFILE_KEYS = Object.keys(PROFILE.entries);

function readProfile(kind: Kind, part: Part): Partial<Profile> {
  const entries = Object.entries(part);
  if (entries.length === 0) return {};
  const { groups, leakFact, ...own } = shaped(
    PROFILE,
    Object.fromEntries(entries.filter(([key]) => PROFILE_KEYS.includes(key))),
    kind,
  );
  return within(
    () => kind,
    () => {
      const typed = entries.filter(([key]) => !PROFILE_KEYS.includes(key));
      const key = typed.find(
        ([name]) => !PARAMETER_KEYS.some((known) => known.toLowerCase() === name.trim().toLowerCase()),
      )?.[0];
      if (key !== undefined)
        throw new Refusal({ code: 'unknown-key', key, known: [...PARAMETER_KEYS, ...PROFILE_KEYS] });
      // Our assumed groups stay assumed until the profile is marked complete.
      const wasAssumed = (groupKey: string): boolean =>
        BUILT_IN_PROFILES[kind].groups.some((group) => group.key === groupKey && group.assumed);
      return {
        ...own,
        ...(groups && {
          groups: groups.map((group) => ({ ...group, assumed: group.assumed ?? wasAssumed(group.key) })),
        }),
        ...(leakFact !== undefined && { leakFact: leakFact || undefined }),
        parameters: readParameters(CONDITION_PARAMETERS, typed),
      };
    },
  );
}

function readChanges<Table extends ParameterTable>(name: string, table: Table, part: Part): Partial<ValuesOf<Table>> {
  return within(
    () => name,
    () => readParameters(table, Object.entries(part)),
  );
}

function readLife({ rates, ...part }: Part): SettingsFile['life'] {
  const [parameters, rows] = [readChanges('life', METHOD_TABLES.life, part), shaped(RATES, rates ?? [], 'life.rates')];
  return {
    parameters,
    rates:
      rates === undefined
        ? undefined
        : within(
            () => 'life.rates',
            () => ratesWith(rows),
          ),
  };
}

function readColumns(part: Part): CompanySettings['columns'] {
  checkKeys(part, TABLE_NAMES);
  return recordOf(TABLE_NAMES, (table) => parseColumnMapping(part[table] ?? {}));
}

/** Refuses an unknown version, part or key by name. */
export function fileOfJson(json: unknown): SettingsFile {
  const file = shaped(PART, json, 'JSON');
  checkVersion(file.version);
  checkKeys(file, PARTS);
  const part = (name: string): Part => shaped(PART, file[name] ?? {}, name);
  const read = <Value>(name: string, reader: (part: Part) => Value): Value => {
    const given = part(name);
    return within(
      () => name,
      () => reader(given),
    );
  };
  const divisions = Object.entries(part('divisions')).map(
    ([name, act]) => [name, shaped(ACT, act, `divisions.${name}`)] as const,
  );
  return {
    profiles: recordOf(KINDS, (kind) => readProfile(kind, part(kind))),
    life: readLife(part('life')),
    overhaul: readChanges('overhaul', METHOD_TABLES.overhaul, part('overhaul')),
    trunk: readChanges('trunk', METHOD_TABLES.trunk, part('trunk')),
    gazprom: readChanges('gazprom', METHOD_TABLES.gazprom, part('gazprom')),
    mchs: readChanges('mchs', METHOD_TABLES.mchs, part('mchs')),
    act: shaped(ACT, part('act'), 'act'),
    divisions: Object.fromEntries(divisions),
    norms: read('norms', normsFromJson),
    events: read('events', eventsFromJson),
    columns: read('columns', readColumns),
    ...(file.blanks !== undefined && { blanks: readChoice('blanks', file.blanks, BLANK_OPTIONS) }),
  };
}

export const parametersFromJson = (json: unknown): CompanySettings => withFile(DEFAULT_SETTINGS, fileOfJson(json));
