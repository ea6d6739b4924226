/** How what is typed in a parameter's field reaches the company settings. */
import type { CompanySettings } from '../../input/settings/company-settings';
import { readParameter } from '../../input/parameters';
import { parametersFromJson, parametersToJson } from '../../input/settings/json';
import { isBlank } from '../../input/cells';
import { attempt } from '../attempt';
import { without, type Entries, type Entry } from './entries';
import { defaultsIn, kindOf, tableOf, withValues, type Part } from './parts';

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
  const spec = tableOf(part)[key];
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
