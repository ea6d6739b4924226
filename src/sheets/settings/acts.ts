/** The sheet of the Acts' details and commissions. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import { STATES } from '../../core/condition/state';
import { actText } from '../../i18n/acts/act';
import { decisions, stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { templateText, templateWords } from '../../i18n/settings/template';
import type { CompanySettings } from '../../input/settings/company-settings';
import { basisOf } from '../../input/settings/differences';
import { caption } from '../common/blocks';
import { yesNo } from '../common/inputs';
import { KeyedTable, withSpare, type Entry } from '../common/keyed-table';
import { addTableHeading, columnMaker, keyCell, yesNoRule, type Writing } from './writing';

const SPARE_SIGNATURES = 20;

/** The general details, with the standard's wording written out for the user to change. */
function spelledOut(act: ActDetails, lang: Lang): ActDetails {
  const { normative, approver, roles } = actText[lang];
  return {
    ...act,
    normative: act.normative ?? normative,
    confirmed: act.confirmed ?? false,
    approver: act.approver ?? { role: approver },
    commission: act.commission ?? roles.map((role) => ({ role })),
    decisions: { ...decisions[lang], ...act.decisions },
  };
}

export function addActs(writing: Writing, file: CompanySettings): void {
  const { book, lang, idle } = writing;
  const [text, words] = [templateText[lang], templateWords[lang]];
  const sheet = book.addSheet(text.sheets.acts, [36, 18, 60, 24]);
  const all: [string | undefined, ActDetails][] = [
    [undefined, spelledOut(file.act, lang)],
    ...Object.entries(file.divisions),
  ];

  addTableHeading(sheet, text.act, text.actRemark);
  const details = new KeyedTable(
    sheet,
    lang,
    'act',
    ['name', 'key', 'value', 'division'].map((key) => columnMaker('act', lang)(key)),
  );
  for (const [division, act] of all) {
    const add = (key: string, name: string, value?: string, entry?: Partial<Entry>): void => {
      // A number belongs to one Act, so it has a row only where a file gave one.
      if (value !== undefined || (division === undefined && key !== 'number'))
        details.addRow(idle, [caption(name), keyCell(key), { value: value ?? null, ...entry }, division]);
    };
    for (const key of ['organisation', 'number', 'normative'] as const) add(key, text.settings[key], act[key]);
    for (const state of STATES) add(state, text.decision(stateNames[lang][state]), act.decisions?.[state]);
    const confirmed = act.confirmed === undefined ? undefined : yesNo(act.confirmed);
    add('confirmed', text.settings.confirmed, confirmed, { rule: yesNoRule(writing) });
  }
  if (all.some(([, { confirmed }]) => confirmed))
    details.addRow(idle, [caption(text.settings.confirmedFor), keyCell('confirmedFor'), basisOf(file)]);
  details.end();

  addTableHeading(sheet, text.signatures, text.signaturesRemark(MAX_COMMISSION));
  const column = columnMaker('signatures', lang);
  const duty = column('duty', { rule: idle.choiceRule([words.approver, words.member]) });
  const table = new KeyedTable(sheet, lang, 'signatures', [column('division'), duty, column('role'), column('person')]);
  const signatures = all.flatMap(([division, { approver, commission = [] }]) => [
    ...(approver ? [[division, words.approver, approver.role, approver.name]] : []),
    ...commission.map(({ role, name }) => [division, words.member, role, name]),
  ]);
  for (const row of withSpare(signatures, SPARE_SIGNATURES)) table.addRow(idle, row ?? []);
  if (writing.inUse) sheet.leaveUnprinted();
}
