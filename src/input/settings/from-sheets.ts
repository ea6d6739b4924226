/** The settings in the tables of a template or a network workbook. */
import { MAX_COMMISSION, type ActDetails, type Signatory } from '../../core/condition/act';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Kind, type PriceBand, type Profile } from '../../core/condition/profile';
import { divisionKey } from '../../core/ids';
import { RATE_KEYS, RATE_LIMITS, ratesWith, type RateRow } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { EVENT_KINDS, type EventKind } from '../../core/records/events';
import { Refusal } from '../../core/refusal';
import { actText } from '../../i18n/acts/act';
import { kindTerms } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import type { Lang, Message } from '../../i18n/language';
import { eventNames } from '../../i18n/records/settings';
import { differenceText, settingsText } from '../../i18n/settings/file';
import { templateWords } from '../../i18n/settings/template';
import { parseNumber, readMoney } from '../cells';
import { readParameter } from '../parameters';
import type { ColumnMapping } from '../table/mapping';
import { withTypedAnswers } from './answers';
import { checkedProfile, checkVersion, checkWording, MAX_EVENT_RULES } from './checks';
import { DEFAULT_SETTINGS, METHODS, TABLE_NAMES, type CompanySettings } from './company-settings';
import { basisOf } from './differences';
import { factKeyOf, FORMAT_TAG, isWorded, TABLE_COLUMNS } from './layout';
import { readProfileTables } from './read-profile';
import { alone, DIVISION_ACT, SCALARS, withScalars, type Scalar, type ScalarTable, type Setting } from './scalars';
import { byKey, type SettingsRow, type SettingsTables } from './tables';

function readScalar(row: SettingsRow, { key, spec, terms }: Setting): Scalar | undefined {
  if ('choices' in spec && !('origin' in spec))
    return row.choice('value', spec.choices, (choice, lang) => terms(lang).choices?.[choice] ?? choice);
  if (!('type' in spec) || spec.type === 'yesNo') return row.read('value', (cell) => readParameter(key, cell, spec));
  if (spec.type === 'date') return row.date('value');
  const text = spec.type === 'text' ? row.paragraph('value') : row.text('value');
  return text && spec.type === 'fact' ? factKeyOf(text) : text;
}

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
    const value = row && (row.has('value') || setting.default !== undefined) ? readScalar(row, setting) : undefined;
    const isStandard = standard && isWorded(String(value), (lang) => String(standard(lang)));
    return value === undefined || isSame(value, setting.default) || isStandard ? [] : [[key, value] as const];
  });
  return withScalars(part, table, Object.fromEntries(entries));
}

const keysIn = ({ settings }: ScalarTable): string[] => settings.map(({ key }) => key);

const withTable = <Part extends object>(part: Part, table: ScalarTable, tables: SettingsTables): Part =>
  withRows(part, table, tables.settings(table.tag, keysIn(table)));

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
  const priced = withTable(base, alone(SCALARS[kind]), tables);
  const kindOf = (row: SettingsRow): Kind => row.choice('kind', KINDS, (each, lang) => kindTerms[lang][each].name);
  const priceBands = readPriceBands(tables.rows('prices', TABLE_COLUMNS.prices).filter((row) => kindOf(row) === kind));
  const own = { ...priced, complete: false, leakFact: undefined, priceBands, ...readProfileTables(tables, kind) };
  const profile = withTable(own, alone(SCALARS[`${kind}.profile`]), tables);
  // Each part is checked by itself first, so that a fault is reported at its own sheet.
  tables.onSheetOf(kind, () => checkedProfile(priced));
  tables.onSheetOf('prices', () => checkedProfile({ ...base, priceBands }));
  return tables.onSheetOf(`${kind}.profile`, () => checkedProfile(profile));
}

const DUTIES = ['approver', 'member'] as const;

function readSignatures(rows: readonly SettingsRow[], isGeneral: boolean): ActDetails {
  const dutyOf = (row: SettingsRow): string => row.choice('duty', DUTIES, (word, lang) => templateWords[lang][word]);
  const [approvers = [], members = []] = DUTIES.map((duty) => rows.filter((row) => dutyOf(row) === duty));
  approvers[1]?.refuse('duty', new Refusal({ code: 'repeated-key', key: 'approver' }));
  const tooMany: Message = (lang) => settingsText[lang].tooManySignatures('commission', MAX_COMMISSION);
  members[MAX_COMMISSION]?.refuse('duty', new UserError(tooMany));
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
  const details = tables.rows('act', TABLE_COLUMNS.act);
  const signatures = tables.rows('signatures', TABLE_COLUMNS.signatures);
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
  const rates = readRates(tables.rows('life.rates', TABLE_COLUMNS.rates));
  const profiles = recordOf(KINDS, (kind) => readProfile(tables, kind));
  const life = { ...settings.life, rates: tables.onSheetOf('life.rates', () => ratesWith(rates)) };
  return { ...settings, profiles, life, ...readActs(tables, basisOf({ profiles })) };
}

function readHeading(row: SettingsRow): ColumnMapping[string] {
  const [key, unit] = [row.requiredText('readAs'), row.text('unit')];
  const inverted = row.has('inverted') ? row.yesNo('inverted') : undefined;
  if (key === 'ignore') return null;
  return unit === undefined && inverted === undefined
    ? key
    : { key, ...(unit && { unit }), ...(inverted !== undefined && { inverted }) };
}

function readMapping(rows: readonly SettingsRow[]): ColumnMapping {
  const headings = rows.map((row) => row.requiredText('heading'));
  return recordOf(headings, (key, index) => {
    const row = itemAt(rows, index);
    if (headings.indexOf(key) < index) row.refuse('heading', new Refusal({ code: 'repeated-key', key }));
    return readHeading(row);
  });
}

function readWordings(tables: SettingsTables, tag: 'events' | 'eventRules', max?: number): [string, EventKind][] {
  const [seen, { key }] = [new Set<string>(), itemAt(TABLE_COLUMNS[tag], 0)];
  return tables.rows(tag, TABLE_COLUMNS[tag]).map((row) => {
    const wording = row.requiredText(key);
    row.read(key, () => checkWording(wording, seen, max));
    return [wording, row.choice('event', EVENT_KINDS, (kind, lang) => eventNames[lang][kind])];
  });
}

export function readSettings(tables: SettingsTables): CompanySettings {
  const settings = withTable(withTable(readCalculation(tables), SCALARS.norms, tables), SCALARS.reading, tables);
  const events = Object.fromEntries(readWordings(tables, 'events'));
  const rules = tables.has('eventRules') ? readWordings(tables, 'eventRules', MAX_EVENT_RULES) : [];
  const eventRules = rules.map(([contains, event]) => ({ contains, event }));
  const mapped = tables.rows('mappings', TABLE_COLUMNS.mappings);
  const tableOf = (row: SettingsRow): string =>
    row.choice('table', TABLE_NAMES, (name, lang) => differenceText[lang].tables[name]);
  const columns = recordOf(TABLE_NAMES, (name) => readMapping(mapped.filter((row) => tableOf(row) === name)));
  return withTypedAnswers({ ...settings, events, eventRules, columns }, tables);
}
