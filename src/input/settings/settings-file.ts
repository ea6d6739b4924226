/**
 * The one rule of precedence: a file merges into the settings in force, key by key. The command lays a register's
 * workbook over the built-in settings, and `--params` over that. The pane lays either over this computer's.
 */
import { KINDS, type Kind, type Profile } from '../../core/condition/profile';
import { divisionKey } from '../../core/ids';
import type { LifeParameters, LifeSettings } from '../../core/life/parameters';
import { isRecord } from '../../core/lists';
import { fold } from '../cells';
import { comparable, type ColumnMapping } from '../table/mapping';
import type { SheetReport } from '../table/report';
import { checkedProfile, within } from './checks';
import { withoutActMarks, type CompanySettings, type TableName } from './company-settings';
import { basisOf } from './differences';
import { SCALARS, scalarsIn, withScalars } from './scalars';

/** A key that is left out says nothing. One that is there, but undefined, says that the setting is not set. */
export interface SettingsFile extends Partial<Omit<CompanySettings, 'profiles' | 'life' | 'columns'>> {
  readonly profiles?: Readonly<Partial<Record<Kind, Partial<Profile>>>>;
  readonly life?: { readonly parameters?: Partial<LifeParameters>; readonly rates?: LifeSettings['rates'] };
  readonly columns?: Partial<CompanySettings['columns']>;
}

/**
 * Sheets show every price, parameter and table, so they say each of them, also where it is the default or is empty.
 * Of norms, Acts, wordings, rules and headings they say only what is filled in.
 */
export function fileOfSheets(settings: CompanySettings): SettingsFile {
  const { eventRules, ...file } = Object.values(SCALARS)
    .filter((table) => table !== SCALARS.act && table !== SCALARS.norms)
    .reduce((file, table) => withScalars(file, table, scalarsIn(settings, table)), settings);
  return eventRules.length > 0 ? { ...file, eventRules } : file;
}

/** A signatory, and how a heading is read. */
const ONE_VALUE = /^(act\/approver|divisions\/.+\/approver|columns\/\w+\/.*)$/s;

/** Where keys are the user's own words, two spellings are one key. */
function keyAt(path: string, name: string): string {
  if (path === 'divisions') return divisionKey(name);
  if (path === 'events') return fold(name);
  return path.startsWith('columns/') ? comparable(name) : name;
}

function merged(own: unknown, given: unknown, path = ''): unknown {
  if (!isRecord(own) || !isRecord(given) || ONE_VALUE.test(path)) return given;
  if (Object.keys(given).length === 0) return own;
  const earlier = new Map(Object.entries(own).map(([name, value]) => [keyAt(path, name), value]));
  const said = new Set(Object.keys(given).map((name) => keyAt(path, name)));
  const entries = new Map(Object.entries(own).filter(([name]) => name in given || !said.has(keyAt(path, name))));
  for (const [name, value] of Object.entries(given)) {
    entries.set(name, merged(earlier.get(keyAt(path, name)), value, path ? `${path}/${name}` : name));
  }
  return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
}

/** Key by key; a list is one value. Refuses a profile that no longer holds together. */
export function withFile(settings: CompanySettings, file: SettingsFile): CompanySettings {
  const next = merged(settings, file) as CompanySettings;
  for (const kind of KINDS) {
    if (next.profiles[kind] !== settings.profiles[kind]) within(kind, () => checkedProfile(next.profiles[kind]));
  }
  return next;
}

/** A confirmation in force, and its Act's number, are not carried over to other prices. */
export function mergeSettings(inForce: CompanySettings, file: SettingsFile): CompanySettings {
  const next = withFile(inForce, file);
  return basisOf(next) === basisOf(inForce) ? next : withFile(withoutActMarks(inForce), file);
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
