/** What a parameter file says, and how that is laid over other settings. */
import { KINDS, type Kind, type Profile } from '../../core/condition/profile';
import type { ActDetails } from '../../core/condition/act';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import type { LifeSettings } from '../../core/life/parameters';
import { keysOf, recordOf } from '../../core/lists';
import { fold } from '../cells';
import { comparable, type ColumnMapping } from '../table/mapping';
import type { SheetReport } from '../table/report';
import { checkedProfile, within } from './checks';
import {
  METHOD_TABLES,
  TABLE_NAMES,
  type CompanySettings,
  type MethodChanges,
  type TableName,
} from './company-settings';

/** A key that is left out says nothing. One that is there, but undefined, says that the setting is not set. */
export interface SettingsFile extends Partial<Omit<CompanySettings, 'profiles' | 'life' | 'columns'>> {
  readonly profiles?: Readonly<Partial<Record<Kind, Partial<Profile>>>>;
  readonly life?: { readonly parameters: MethodChanges['life']; readonly rates?: LifeSettings['rates'] };
  readonly columns?: Partial<CompanySettings['columns']>;
}

export const defined = <Values extends object>(values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;

/**
 * Sheets show every price, parameter and table, so they say each of them, also where it is the default or is empty.
 * Of norms, Acts, wordings and headings they say only what is filled in.
 */
export function fileOfSheets(settings: CompanySettings): SettingsFile {
  const spelledOut = <Values extends object>(keys: readonly string[], values: Values): Values => ({
    ...recordOf(keys, () => undefined),
    ...values,
  });
  const profileOf = (kind: Kind): Profile => {
    const profile = spelledOut(['title', 'leakFact', 'priceDate'], settings.profiles[kind]);
    return { ...profile, parameters: spelledOut(PARAMETER_KEYS, profile.parameters) };
  };
  return {
    ...settings,
    ...recordOf(PLAIN_METHODS, (method) => spelledOut(keysOf<string>(METHOD_TABLES[method]), settings[method])),
    profiles: recordOf(KINDS, profileOf),
    blanks: settings.blanks,
  } as SettingsFile;
}

const PLAIN_METHODS = ['overhaul', 'trunk', 'gazprom', 'mchs'] as const;

/** For entries under the user's own words, of which two spellings are one key. */
function mergeNamed<Value>(
  own: Readonly<Record<string, Value>>,
  given: Readonly<Record<string, Value>> | undefined,
  keyOf: (name: string) => string,
  merge: (own: Value, given: Value) => Value = (_, value) => value,
): Record<string, Value> {
  const kept = new Map(Object.entries(own).map((entry) => [keyOf(entry[0]), entry]));
  const said = new Set(Object.keys(given ?? {}).map(keyOf));
  return Object.fromEntries([
    ...Object.entries(own).filter(([name]) => !said.has(keyOf(name))),
    ...Object.entries(given ?? {}).map(([name, value]) => {
      const earlier = kept.get(keyOf(name));
      return [name, earlier ? merge(earlier[1], value) : value] as const;
    }),
  ]);
}

export function mergeAct(own: ActDetails, given: ActDetails = {}): ActDetails {
  return { ...own, ...given, ...(given.decisions && { decisions: { ...own.decisions, ...given.decisions } }) };
}

/** Key by key. A list, a signatory and a heading's reading are each one value. Refuses a profile that no longer holds together. */
export function withFile(settings: CompanySettings, file: SettingsFile): CompanySettings {
  const profileOf = (kind: Kind): Profile => {
    const [own, given = {}] = [settings.profiles[kind], file.profiles?.[kind]];
    if (Object.keys(given).length === 0) return own;
    const parameters = defined({ ...own.parameters, ...given.parameters });
    return within(
      () => kind,
      () => checkedProfile({ ...own, ...given, parameters }),
    );
  };
  return {
    ...settings,
    ...file,
    profiles: recordOf(KINDS, profileOf),
    life: {
      parameters: { ...settings.life.parameters, ...file.life?.parameters },
      rates: file.life?.rates ?? settings.life.rates,
    },
    ...recordOf([...PLAIN_METHODS, 'norms'], (part) => defined({ ...settings[part], ...file[part] })),
    act: mergeAct(settings.act, file.act),
    divisions: mergeNamed(settings.divisions, file.divisions, fold, mergeAct),
    events: mergeNamed(settings.events, file.events, fold),
    columns: recordOf(TABLE_NAMES, (table) => mergeNamed(settings.columns[table], file.columns?.[table], comparable)),
  } as CompanySettings;
}

/** The settings with those entries of a mapping that name a heading. A column's letter holds for one file alone. */
export function withHeadingsOf(
  settings: CompanySettings,
  table: TableName,
  mapping: ColumnMapping,
  reports: readonly SheetReport[],
): CompanySettings {
  const headings = new Set(reports.flatMap(({ columns }) => columns.map(({ heading }) => comparable(heading))));
  const added = Object.entries(mapping).filter(([name]) => comparable(name) && headings.has(comparable(name)));
  return withFile(settings, { columns: { [table]: Object.fromEntries(added) } });
}
