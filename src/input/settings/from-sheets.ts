/** The settings in the tables of a template or a network workbook. */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Kind, type PriceBand, type Profile } from '../../core/condition/profile';
import { lifeSettings } from '../../core/life/parameters';
import { RATE_KEYS, RATE_LIMITS, type RateRow } from '../../core/life/rates';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { defaultsOf, type ParameterTable, type ValuesOf } from '../../core/parameters';
import { Refusal } from '../../core/refusal';
import { differenceText } from '../../i18n/settings/file';
import { kindTerms } from '../../i18n/condition/terms';
import { parseNumber, readMoney } from '../cells';
import { METHOD_TABLES, DEFAULT_SETTINGS, TABLE_NAMES, type CompanySettings, BLANK_OPTIONS } from './company-settings';
import { readParameter } from '../parameters';
import type { ColumnMapping } from '../table/mapping';
import { checkedProfile, checkVersion } from './checks';
import { basisOf } from './differences';
import { readActs } from './read-acts';
import { defined } from './settings-file';
import { type SettingsTables, type SettingsRow } from './tables';
import { TABLE_COLUMNS, FORMAT_TAG } from './layout';
import { readProfileTables } from './read-profile';
import { readRecordSettings } from './records';

/** A spreadsheet keeps 15 digits, so a default such as 4/3 comes back slightly changed. */
const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-14 * Math.abs(b) : a === b;

/** The values that differ from `defaults`. A cell may be empty only where there is no default that it would hide. */
export function changesIn<Table extends ParameterTable>(
  rows: ReadonlyMap<string, SettingsRow>,
  table: Table,
  defaults: Readonly<Record<string, unknown>> = defaultsOf(table),
): Partial<ValuesOf<Table>> {
  const entries = Object.entries(table).flatMap(([key, spec]) => {
    const row = rows.get(key);
    if (!row || (!row.has('value') && defaults[key] === undefined)) return [];
    const value = row.read('value', (cell) => readParameter(key, cell, spec));
    return isSame(value, defaults[key]) ? [] : [[key, value]];
  });
  return Object.fromEntries(entries) as Partial<ValuesOf<Table>>;
}

export function readPriceBands(rows: readonly SettingsRow[]): PriceBand[] {
  return rows
    .map((row) => {
      const keys = PRICE_KEYS.filter((key) => row.has(key));
      const prices = recordOf(keys, (key) =>
        row.read(key, (cell) => readMoney(key, cell, CONDITION_PARAMETERS[key].limits)),
      );
      return { upTo: row.number('upTo', MEASURE_LIMITS.diameter), date: row.date('date'), prices };
    })
    .sort((a, b) => a.upTo - b.upTo);
}

export const readRates = (rows: readonly SettingsRow[]): RateRow[] =>
  rows.map((row) => recordOf(RATE_KEYS, (key) => row.number(key, RATE_LIMITS[key])));

function readProfile(tables: SettingsTables, kind: Kind): Profile {
  const base = BUILT_IN_PROFILES[kind];
  const settings = tables.settings(kind, [...PARAMETER_KEYS, 'priceDate']);
  const parameters = { ...base.parameters, ...changesIn(settings, CONDITION_PARAMETERS, base.parameters) };
  const priceDate = settings.get('priceDate')?.date('value');
  const priceBands = readPriceBands(
    tables
      .rows('prices', TABLE_COLUMNS.prices)
      .filter((row) => row.choice('kind', KINDS, (each, lang) => kindTerms[lang][each].name) === kind),
  );
  const own = readProfileTables(tables, kind);
  // Each part is checked by itself first, so that a fault is reported at its own sheet.
  tables.onSheetOf(kind, () => checkedProfile({ ...base, parameters }));
  tables.onSheetOf('prices', () => checkedProfile({ ...base, priceBands }));
  return tables.onSheetOf(`${kind}.profile`, () => checkedProfile({ ...own, parameters, priceDate, priceBands }));
}

/** All that both formats hold. */
export function readCalculation(tables: SettingsTables): CompanySettings {
  const version = tables.settings(FORMAT_TAG, ['version']).get('version')?.text('value');
  checkVersion(parseNumber(version) ?? version ?? '');

  const changes = <Table extends ParameterTable>(tag: string, table: Table): Partial<ValuesOf<Table>> =>
    changesIn(tables.settings(tag, keysOf<string>(table)), table);
  const [life, rates] = [
    changes('life', METHOD_TABLES.life),
    readRates(tables.rows('life.rates', TABLE_COLUMNS.rates)),
  ];
  const profiles = recordOf(KINDS, (kind) => readProfile(tables, kind));
  return {
    ...DEFAULT_SETTINGS,
    profiles,
    life: tables.onSheetOf('life.rates', () => lifeSettings(life, rates)),
    overhaul: changes('overhaul', METHOD_TABLES.overhaul),
    trunk: changes('trunk', METHOD_TABLES.trunk),
    gazprom: changes('gazprom', METHOD_TABLES.gazprom),
    mchs: changes('mchs', METHOD_TABLES.mchs),
    ...readActs(tables, basisOf({ profiles })),
  };
}

function readChoice(row: SettingsRow): ColumnMapping[string] {
  const [key, unit] = [row.requiredText('readAs'), row.text('unit')];
  const inverted = row.has('inverted') ? row.yesNo('inverted') : undefined;
  if (key === 'ignore') return null;
  return unit === undefined && inverted === undefined ? key : defined({ key, unit, inverted });
}

function readMapping(rows: readonly SettingsRow[]): ColumnMapping {
  const headings = rows.map((row) => row.requiredText('heading'));
  return recordOf(headings, (key, index) => {
    const row = itemAt(rows, index);
    if (headings.indexOf(key) < index) row.refuse('heading', new Refusal({ code: 'repeated-key', key }));
    return readChoice(row);
  });
}

export function readSettings(tables: SettingsTables): CompanySettings {
  const calculation = readCalculation(tables);
  const mapped = tables.rows('mappings', TABLE_COLUMNS.mappings);
  const tableOf = (row: SettingsRow): string =>
    row.choice('table', TABLE_NAMES, (name, lang) => differenceText[lang].tables[name]);
  const blanks = tables.settings('reading', ['blanks']).get('blanks');
  return {
    ...calculation,
    ...readRecordSettings(tables),
    columns: recordOf(TABLE_NAMES, (name) => readMapping(mapped.filter((row) => tableOf(row) === name))),
    blanks: blanks?.has('value')
      ? blanks.choice('value', BLANK_OPTIONS, (option, lang) => differenceText[lang].blankChoices[option])
      : undefined,
  };
}
