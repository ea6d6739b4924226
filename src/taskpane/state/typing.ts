/** How what is typed in a parameter's field reaches the company settings. */
import { KINDS, type Kind } from '../../core/condition/profile';
import { recordOf } from '../../core/lists';
import { isBlank } from '../../input/cells';
import { readParameter } from '../../input/parameters';
import { DEFAULT_SETTINGS, type CompanySettings, type Method } from '../../input/settings/company-settings';
import { parametersFromJson, parametersToJson } from '../../input/settings/json';
import { SCALARS, scalarsIn, withScalars, type ScalarTable } from '../../input/settings/scalars';
import { withFile } from '../../input/settings/settings-file';
import { attempt } from '../attempt';
import { without, type Entries, type Entry } from './entries';

/** A method, a profile, or a profile's prices for diameters up to so many mm. */
export type Part = Method | Kind | `${Kind}/${number}`;

export const kindOf = (part: string): Kind | undefined => KINDS.find((kind) => part.split('/')[0] === kind);

/** The part's constants. */
export function tableOf(part: Part): ScalarTable {
  const table = SCALARS[kindOf(part) ?? (part as Method)];
  return { ...table, settings: table.settings.filter(({ spec }) => 'origin' in spec) };
}

/** What holds where the company has set nothing. */
export const defaultsIn = (part: Part): Entries =>
  Object.fromEntries(tableOf(part).settings.map((setting) => [setting.key, setting.default]));

/** What the company has set. */
export function valuesIn(settings: CompanySettings, part: Part): Entries {
  const kind = kindOf(part);
  if (kind && part !== kind)
    return settings.profiles[kind].priceBands.find(({ upTo }) => part === `${kind}/${upTo}`)?.prices ?? {};
  const [values, defaults] = [scalarsIn(settings, tableOf(part)), defaultsIn(part)];
  return Object.fromEntries(
    Object.entries(values).filter(([key, value]) => value !== undefined && value !== defaults[key]),
  );
}

/** An undefined value returns to its default. Throws if a profile cannot take the values. */
export function withValues(settings: CompanySettings, part: Part, changes: Entries): CompanySettings {
  const kind = kindOf(part);
  const cleared = Object.keys(changes).filter((key) => changes[key] === undefined);
  if (kind && part !== kind) {
    const priceBands = settings.profiles[kind].priceBands.map((band) =>
      part === `${kind}/${band.upTo}` ? { ...band, prices: without({ ...band.prices, ...changes }, cleared) } : band,
    );
    return withFile(settings, { profiles: { [kind]: { priceBands } } });
  }
  const builtIn = scalarsIn(DEFAULT_SETTINGS, tableOf(part));
  const values = { ...changes, ...recordOf(cleared, (key) => builtIn[key]) };
  return withFile(settings, withScalars({}, tableOf(part), values));
}

export interface Typing {
  readonly settings: CompanySettings;
  /** By part, the entries that the settings could not take. Nothing that depends on such a part gives a result. */
  readonly wrong: Readonly<Record<string, Entries>>;
}

/** Throws unless the settings can be read back from storage. */
export function checked(settings: CompanySettings): CompanySettings {
  parametersFromJson(parametersToJson(settings));
  return settings;
}

/** A blank is an error, not a quiet return to the prices of 2016, unless the profile has no value to return to. */
export function readEntry(part: Part, key: string, entry: Entry | undefined): Entry | undefined {
  const spec = tableOf(part).settings.find((setting) => setting.key === key)?.spec;
  const isUnset = isBlank(entry) && part === kindOf(part) && defaultsIn(part)[key] === undefined;
  return !spec || isUnset ? undefined : readParameter(key, entry, spec);
}

/**
 * The part's wrong entries are tried again with the new one, since thresholds are right or wrong together. While the
 * entry is not taken, its parameter holds `untouched`.
 */
export function withTyped(
  { settings, wrong }: Typing,
  part: Part,
  key: string,
  entry: Entry,
  untouched: Entry | undefined,
): Typing {
  const entries: Entries = { ...wrong[part], [key]: entry };
  const values = Object.entries(entries).flatMap(([name, typed]) => {
    const { value, error } = attempt(() => readEntry(part, name, typed));
    return error ? [] : [[name, value] as const];
  });
  const tried = (changes: Entries): CompanySettings | undefined =>
    attempt(() => checked(withValues(settings, part, { [key]: untouched, ...changes }))).value;
  const taken = tried(Object.fromEntries(values));
  const left = without(entries, taken ? values.map(([name]) => name) : []);
  return {
    settings: taken ?? tried({}) ?? settings,
    wrong: Object.keys(left).length > 0 ? { ...wrong, [part]: left } : without(wrong, [part]),
  };
}
