/** The settings in the tables of a template or a network workbook. */
import { MAX_COMMISSION, type ActDetails, type Signatory } from '../../core/condition/act';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { KINDS, type Kind, type PriceBand, type Profile } from '../../core/condition/profile';
import { divisionKey } from '../../core/ids';
import { ratesWith } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
import type { EventKind } from '../../core/records/events';
import { Refusal } from '../../core/refusal';
import { actText } from '../../i18n/acts/act';
import type { Lang } from '../../i18n/language';
import { settingsText } from '../../i18n/settings/file';
import { parseNumber } from '../cells';
import type { ColumnMapping } from '../table/mapping';
import { withTypedAnswers } from './answers';
import { checkedProfile, checkVersion, checkWording, MAX_EVENT_RULES } from './checks';
import { DEFAULT_SETTINGS, METHODS, TABLE_NAMES, type CompanySettings } from './company-settings';
import { basisOf } from './differences';
import { FORMAT_TAG, isWorded, PRICE_COLUMNS, TABLES, TEXT } from './layout';
import { readProfileTables } from './read-profile';
import { alone, DIVISION_ACT, SCALARS, withScalars, type ScalarTable } from './scalars';
import { byKey, onSheet, type SettingsRow, type SettingsTables } from './tables';

/** A spreadsheet keeps 15 digits, so a default such as 4/3 comes back slightly changed. */
const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-14 * Math.abs(b) : a === b;

/** Puts in the values that are neither the default nor the standard. A cell may be empty only where it hides no default. */
export function withRows<Part extends object>(
  part: Part,
  table: ScalarTable,
  rows: ReadonlyMap<string, SettingsRow>,
): Part {
  const entries = table.settings.flatMap((setting) => {
    const { key, standard } = setting;
    const row = rows.get(key);
    const value =
      row && (row.has('value') || setting.default !== undefined) ? row.value('value', setting.spec, key) : undefined;
    const isStandard = standard && isWorded(String(value), (lang) => String(standard(lang)));
    return value === undefined || isSame(value, setting.default) || isStandard ? [] : [[key, value] as const];
  });
  return withScalars(part, table, Object.fromEntries(entries));
}

const keysIn = ({ settings }: ScalarTable): string[] => settings.map(({ key }) => key);

const withTable = <Part extends object>(part: Part, table: ScalarTable, tables: SettingsTables): Part =>
  withRows(part, table, tables.settings(table.tag, keysIn(table)));

export function readPriceBands(rows: readonly SettingsRow[]): PriceBand[] {
  const bands = rows.map((row) => row.values(PRICE_COLUMNS));
  return bands.map(({ upTo, date, ...prices }) => ({ upTo, date, prices })).sort((a, b) => a.upTo - b.upTo);
}

function readProfile(tables: SettingsTables, kind: Kind): Profile {
  const base = BUILT_IN_PROFILES[kind];
  const priced = withTable(base, alone(SCALARS[kind]), tables);
  const isOwn = (row: SettingsRow): boolean => row.value('kind', TABLES.prices.kind) === kind;
  const priceBands = readPriceBands(tables.rows('prices', TABLES.prices).filter(isOwn));
  const own = { ...priced, complete: false, leakFact: undefined, priceBands, ...readProfileTables(tables, kind) };
  const profile = withTable(own, alone(SCALARS[`${kind}.profile`]), tables);
  // Each part is checked by itself first, so that a fault is reported at its own sheet.
  onSheet(tables.find(kind)?.grid, () => checkedProfile(priced));
  onSheet(tables.find('prices')?.grid, () => checkedProfile({ ...base, priceBands }));
  return onSheet(tables.find(`${kind}.profile`)?.grid, () => checkedProfile(profile));
}

function readSignatures(rows: readonly SettingsRow[], isGeneral: boolean): ActDetails {
  const { duty } = TABLES.signatures;
  const [approvers = [], members = []] = duty.choices.map((own) =>
    rows.filter((row) => row.value('duty', duty) === own),
  );
  approvers[1]?.refuse('duty', new Refusal({ code: 'repeated-key', key: 'approver' }));
  members[MAX_COMMISSION]?.refuse('duty', (_, lang) =>
    settingsText[lang].tooManySignatures('commission', MAX_COMMISSION),
  );
  const signatories = (own: SettingsRow[], standard: (lang: Lang) => readonly string[]): Signatory[] | undefined => {
    const read = own.map((row) => ({ role: row.text('role') ?? '', name: row.text('person') }));
    const isStandard =
      read.every(({ name }) => !name) && isWorded(read.map(({ role }) => role).join(), (lang) => standard(lang).join());
    return read.length === 0 || (isGeneral && isStandard) ? undefined : read;
  };
  const [approver] = signatories(approvers, (lang) => [actText[lang].approver]) ?? [];
  const commission = signatories(members, (lang) => actText[lang].roles);
  // A key that is left out lets the general details show through; one set to undefined would hide them.
  return { ...(approver && { approver }), ...(commission && { commission }) };
}

/** A confirmation has lapsed if the sheet says which `basis` it was given for, and that is another. */
function readActs(tables: SettingsTables, basis: string): Pick<CompanySettings, 'act' | 'divisions'> {
  const details = tables.rows('act', TABLES.act);
  const signatures = tables.rows('signatures', TABLES.signatures);
  const confirmedFor = details.find((row) => row.text('key') === 'confirmedFor')?.text('value') ?? basis;
  const detailsOf = (division: string): ActDetails => {
    const isOwn = (row: SettingsRow): boolean => divisionKey(row.text('division')) === divisionKey(division);
    // A division may keep to the standard where the company does not.
    const settings = SCALARS.act.settings.map((setting) => (division ? { ...setting, standard: undefined } : setting));
    const rows = byKey(details.filter(isOwn), [...keysIn(division ? DIVISION_ACT : SCALARS.act), 'confirmedFor']);
    const signed = readSignatures(signatures.filter(isOwn), !division);
    const own = withRows(signed, alone({ ...SCALARS.act, settings }), rows);
    const { confirmed, ...unconfirmed } = own;
    return confirmed && confirmedFor !== basis ? unconfirmed : own;
  };
  const names = [...details, ...signatures].flatMap((row) => row.text('division') ?? []);
  const distinct = [...new Map(names.map((name) => [divisionKey(name), name])).values()];
  return { act: detailsOf(''), divisions: recordOf(distinct, detailsOf) };
}

/** All that both formats hold. */
export function readCalculation(tables: SettingsTables): CompanySettings {
  const version = tables.settings(FORMAT_TAG, ['version']).get('version')?.text('value');
  checkVersion(parseNumber(version) ?? version ?? '');
  const settings = METHODS.reduce((all, method) => withTable(all, SCALARS[method], tables), DEFAULT_SETTINGS);
  const rates = tables.rows('life.rates', TABLES.rates).map((row) => row.values(TABLES.rates));
  const profiles = recordOf(KINDS, (kind) => readProfile(tables, kind));
  const life = { ...settings.life, rates: onSheet(tables.find('life.rates')?.grid, () => ratesWith(rates)) };
  return { ...settings, profiles, life, ...readActs(tables, basisOf({ profiles })) };
}

function readMappings(rows: readonly SettingsRow[]): CompanySettings['columns'] {
  const mappings = recordOf(TABLE_NAMES, () => new Map<string, ColumnMapping[string]>());
  for (const row of rows) {
    const { table, heading, readAs: key, ...more } = row.values(TABLES.mappings);
    if (mappings[table].has(heading)) row.refuse('heading', new Refusal({ code: 'repeated-key', key: heading }));
    mappings[table].set(heading, key === 'ignore' ? null : Object.keys(more).length > 0 ? { key, ...more } : key);
  }
  return recordOf(TABLE_NAMES, (table) => Object.fromEntries(mappings[table]));
}

function readWordings(rows: readonly SettingsRow[], key: string, max?: number): [string, EventKind][] {
  const seen = new Set<string>();
  return rows.map((row) => {
    const wording = row.value(key, TEXT);
    row.read(key, () => checkWording(wording, seen, max));
    return [wording, row.value('event', TABLES.events.event)];
  });
}

export function readSettings(tables: SettingsTables): CompanySettings {
  const settings = withTable(withTable(readCalculation(tables), SCALARS.norms, tables), SCALARS.reading, tables);
  const events = Object.fromEntries(readWordings(tables.rows('events', TABLES.events), 'wording'));
  const rules = tables.find('eventRules') ? tables.rows('eventRules', TABLES.eventRules) : [];
  const eventRules = readWordings(rules, 'contains', MAX_EVENT_RULES).map(([contains, event]) => ({ contains, event }));
  const columns = readMappings(tables.rows('mappings', TABLES.mappings));
  return withTypedAnswers({ ...settings, events, eventRules, columns }, tables);
}
