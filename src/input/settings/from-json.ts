import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { CONDITION_PARAMETERS, PARAMETER_KEYS } from '../../core/condition/parameters';
import { KINDS, type Kind, type Profile } from '../../core/condition/profile';
import { ratesWith } from '../../core/life/rates';
import { keysOf, recordOf } from '../../core/lists';
import type { ParameterTable, ValuesOf } from '../../core/parameters';
import { Refusal } from '../../core/refusal';
import { readChoice } from '../cells';
import { DEFAULT_SETTINGS, METHOD_TABLES, TABLE_NAMES, type CompanySettings } from './company-settings';
import { readParameters } from '../parameters';
import { BLANK_OPTIONS } from '../section-reader';
import { parseColumnMapping } from '../table/mapping';
import { checkKeys, checkVersion, within } from './checks';
import { ACT, PART, PROFILE, RATES, shaped } from './json-schema';
import { eventsFromJson, normsFromJson } from './records';
import { withFile, type SettingsFile } from './settings-file';

type Part = Record<string, unknown>;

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
