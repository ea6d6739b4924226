/** The details of the Acts, in general and by division, from their sheet. */
import { MAX_COMMISSION, type ActDetails, type Signatory } from '../../core/condition/act';
import { STATES } from '../../core/condition/state';
import { actText } from '../../i18n/acts/act';
import { decisions } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import type { Lang, Message } from '../../i18n/language';
import { settingsText } from '../../i18n/settings/file';
import { templateWords } from '../../i18n/settings/template';
import { Refusal } from '../../core/refusal';
import { fold } from '../cells';
import type { CompanySettings } from './company-settings';
import { defined } from './settings-file';
import { byKey, type SettingsRow, type SettingsTables } from './tables';
import { isWorded, TABLE_COLUMNS } from './layout';
const KEYS = ['number', 'organisation', 'normative', 'confirmed', 'confirmedFor', ...STATES] as const;

/** In the general details, the standard's own wording is not kept, so that it still follows the language. */
function readDetails(rows: readonly SettingsRow[], isGeneral: boolean): ActDetails {
  const settings = byKey(rows, KEYS);
  const own = (key: (typeof KEYS)[number], standard: Message = () => ''): string | undefined => {
    const text = settings.get(key)?.paragraph('value');
    return text === undefined || (isGeneral && isWorded(text, standard)) ? undefined : text;
  };
  const texts = defined(
    Object.fromEntries(STATES.map((state) => [state, own(state, (lang) => decisions[lang][state])])),
  );
  const confirmed = own('confirmed') === undefined ? undefined : settings.get('confirmed')?.yesNo('value');
  return {
    number: own('number'),
    organisation: own('organisation'),
    normative: own('normative', (lang) => actText[lang].normative),
    confirmed: isGeneral ? confirmed || undefined : confirmed,
    decisions: Object.keys(texts).length > 0 ? texts : undefined,
  };
}

function readSignatures(rows: readonly SettingsRow[], isGeneral: boolean): ActDetails {
  const withDuty = (duty: string): SettingsRow[] =>
    rows.filter(
      (row) => row.choice('duty', ['approver', 'member'], (word, lang) => templateWords[lang][word]) === duty,
    );
  const [approvers, members] = [withDuty('approver'), withDuty('member')];
  approvers[1]?.refuse('duty', new Refusal({ code: 'repeated-key', key: 'approver' }));
  members[MAX_COMMISSION]?.refuse(
    'duty',
    new UserError((lang) => settingsText[lang].tooManySignatures('commission', MAX_COMMISSION)),
  );
  const signatories = (
    own: readonly SettingsRow[],
    standard: (lang: Lang) => readonly string[],
  ): Signatory[] | undefined => {
    const read = own.map((row) => ({ role: row.text('role') ?? '', name: row.text('person') }));
    const isStandard =
      read.every(({ name }) => !name) && isWorded(read.map(({ role }) => role).join(), (lang) => standard(lang).join());
    return read.length === 0 || (isGeneral && isStandard) ? undefined : read;
  };
  return {
    approver: signatories(approvers, (lang) => [actText[lang].approver])?.[0],
    commission: signatories(members, (lang) => actText[lang].roles),
  };
}

/** A confirmation has lapsed if the sheet says which `basis` it was given for, and that is another. */
export function readActs(tables: SettingsTables, basis: string): Pick<CompanySettings, 'act' | 'divisions'> {
  const [details, signatures] = [
    tables.rows('act', TABLE_COLUMNS.act),
    tables.rows('signatures', TABLE_COLUMNS.signatures),
  ];
  const confirmedFor = details.find((row) => row.text('key') === 'confirmedFor')?.text('value') ?? basis;
  const detailsOf = (division: string): ActDetails => {
    const isOwn = (row: SettingsRow): boolean => fold(row.text('division') ?? '') === fold(division);
    const own = readDetails(details.filter(isOwn), !division);
    return defined({
      ...own,
      confirmed: own.confirmed && confirmedFor !== basis ? undefined : own.confirmed,
      ...readSignatures(signatures.filter(isOwn), !division),
    });
  };
  const names = [...details, ...signatures].flatMap((row) => row.text('division') ?? []);
  const distinct = [...new Map(names.map((name) => [fold(name), name])).values()];
  return { act: detailsOf(''), divisions: Object.fromEntries(distinct.map((name) => [name, detailsOf(name)])) };
}
