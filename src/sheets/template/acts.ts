/** The template's sheet for the Acts' details and commissions. */
import { MAX_COMMISSION, type ActDetails, type Signatory } from '../../core/condition/act';
import { STATES } from '../../core/condition/state';
import { actText } from '../../i18n/acts/act';
import { decisions, stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { templateText } from '../../i18n/settings/template';
import { templateWords } from '../../i18n/settings/template-format';
import type { ParameterFile } from '../../input/parameter-file';
import { TABLE_COLUMNS } from '../../input/settings/columns';
import type { Book } from '../model/book';
import type { CellSpec } from '../model/sheet';
import { addBlockHeading, headersOf, setting, withSpare, type Inputs } from './blocks';

/** The general details, with the standard's wording written out for the user to change. */
function spelledOut(act: ActDetails, lang: Lang): ActDetails {
  const { normative, approver, roles } = actText[lang];
  const standard = {
    normative,
    confirmed: false,
    approver: { role: approver },
    commission: roles.map((role) => ({ role })),
  };
  return { ...standard, ...act, decisions: { ...decisions[lang], ...act.decisions } };
}

function detailRows(act: ActDetails, inputs: Inputs): [name: string, key: string, value: CellSpec][] {
  const { lang } = inputs;
  const { settings, decision } = templateText[lang];
  const text = (name: string, key: string, value?: string): [string, string, CellSpec] => [
    name,
    key,
    inputs.text(value),
  ];
  return [
    ...(['organisation', 'number', 'normative'] as const).map((key) => text(settings[key], key, act[key])),
    [settings.confirmed, 'confirmed', inputs.yesNo(act.confirmed)],
    ...STATES.map((state) => text(decision(stateNames[lang][state]), state, act.decisions?.[state])),
  ];
}

export function addActs(book: Book, { act, divisions }: ParameterFile, inputs: Inputs): void {
  const { lang } = book;
  const [text, words] = [templateText[lang], templateWords[lang]];
  const sheet = book.addSheet(text.sheets.acts, [36, 18, 60, 24]);
  const all: [string | undefined, ActDetails][] = [[undefined, spelledOut(act, lang)], ...Object.entries(divisions)];

  addBlockHeading(sheet, { tag: 'act', title: text.act, remark: text.actRemark });
  sheet.addRow(...headersOf(TABLE_COLUMNS.act, lang));
  for (const [division, details] of all) {
    for (const [name, key, value] of detailRows(details, inputs)) {
      if (division === undefined || value.value !== null)
        sheet.addRow(...setting(name, key), value, inputs.text(division));
    }
  }

  addBlockHeading(sheet, { tag: 'signatures', title: text.signatures, remark: text.signaturesRemark(MAX_COMMISSION) });
  sheet.addRow(...headersOf(TABLE_COLUMNS.signatures, lang));
  const signatures = all.flatMap(([division, { approver, commission = [] }]) => {
    const as = (duty: string) => (signatory: Signatory) => ({ ...signatory, duty, division });
    return [...(approver ? [approver] : []).map(as(words.approver)), ...commission.map(as(words.member))];
  });
  for (const row of withSpare(signatures, 20)) {
    sheet.addRow(
      inputs.text(row?.division),
      inputs.choice(row?.duty, [words.approver, words.member]),
      inputs.text(row?.role),
      inputs.text(row?.name),
    );
  }
}
