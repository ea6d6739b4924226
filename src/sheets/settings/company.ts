/** The settings that no formula reads: the company's own wordings and headings, and the Acts' details. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import type { EventKind } from '../../core/records/events';
import { actText } from '../../i18n/acts/act';
import { eventNames, recordSettingsText } from '../../i18n/records/settings';
import { differenceText } from '../../i18n/settings/file';
import { templateText, templateWords } from '../../i18n/settings/template';
import { TABLE_NAMES, type CompanySettings } from '../../input/settings/company-settings';
import { choiceOf } from '../../input/table/mapping';
import { basisOf } from '../../input/settings/differences';
import { alone, SCALARS, scalarsIn } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import { yesNo } from '../common/inputs';
import { KeyedTable } from '../common/keyed-table';
import type { Sheet } from '../model/sheet';
import { addScalars } from './parameters';
import { addTableHeading, columnsOf, keyCell, settingEntry, yesNoRule, type Writing } from './writing';

const SPARE_ROWS = 10;

/** How the company's tables are read: its blanks, its wordings of events and its headings. */
export function addReading(sheet: Sheet, writing: Writing, settings: CompanySettings): void {
  const { lang, idle } = writing;
  const [text, words, records] = [templateText[lang], differenceText[lang], recordSettingsText[lang]];
  addScalars(sheet, writing, settings, SCALARS.reading, { title: text.reading, remark: text.readingRemark });

  const event = { rule: idle.choiceRule(Object.values(eventNames[lang])), columns: 3 };
  const rules = settings.eventRules.map((rule) => [rule.contains, rule.event] as const);
  const addWordings = (tag: 'events' | 'eventRules', key: string, rows: (readonly [string, EventKind])[]): void => {
    addTableHeading(sheet, records[tag], records[`${tag}Remark`]);
    const table = new KeyedTable(sheet, lang, tag, columnsOf(tag, lang, { [key]: {}, event }));
    for (const [wording, kind] of rows) table.addRow(idle, [wording, eventNames[lang][kind]]);
    table.addSpare(idle, SPARE_ROWS);
    table.end();
  };
  addWordings('events', 'wording', Object.entries(settings.events));
  addWordings('eventRules', 'contains', rules);

  addTableHeading(sheet, text.mappings, text.mappingsRemark);
  const columns = columnsOf('mappings', lang, {
    heading: {},
    table: { rule: idle.choiceRule(Object.values(words.tables)), columns: 2 },
    readAs: { columns: 2 },
    unit: {},
    inverted: { rule: yesNoRule(writing) },
  });
  const table = new KeyedTable(sheet, lang, 'mappings', columns);
  for (const name of TABLE_NAMES) {
    for (const [heading, given] of Object.entries(settings.columns[name])) {
      const { key, unit, inverted } = choiceOf(given);
      table.addRow(idle, [heading, words.tables[name], key, unit, inverted === undefined ? null : yesNo(inverted)]);
    }
  }
  table.addSpare(idle, SPARE_ROWS);
}

export function addActs(sheet: Sheet, writing: Writing, file: CompanySettings): void {
  const { lang, idle } = writing;
  const [text, words] = [templateText[lang], templateWords[lang]];
  // The general details have the standard's wording written out, for the user to change.
  const { approver = { role: actText[lang].approver }, commission = actText[lang].roles.map((role) => ({ role })) } =
    file.act;
  const all: [string | undefined, ActDetails][] = [
    [undefined, { ...file.act, approver, commission }],
    ...Object.entries(file.divisions),
  ];

  addTableHeading(sheet, text.act, text.actRemark);
  const columns = columnsOf('act', lang, { name: {}, value: { columns: 6 }, division: { columns: 2 }, key: {} });
  const details = new KeyedTable(sheet, lang, SCALARS.act.tag, columns);
  for (const [division, act] of all) {
    const values = scalarsIn(act, alone(SCALARS.act));
    for (const setting of SCALARS.act.settings) {
      const { key, terms, standard, ofOneAct } = setting;
      const value = values[key] ?? (division === undefined ? standard?.(lang) : undefined);
      // An Act's number has a row only where a file gave one.
      if (value === undefined && (division !== undefined || ofOneAct)) continue;
      details.addRow(idle, [caption(terms(lang).name), settingEntry(writing, setting, value), division, keyCell(key)]);
    }
  }
  if (all.some(([, { confirmed }]) => confirmed))
    details.addRow(idle, [caption(text.settings.confirmedFor), basisOf(file), undefined, keyCell('confirmedFor')]);
  details.end();

  addTableHeading(sheet, text.signatures, text.signaturesRemark(MAX_COMMISSION));
  const duty = { rule: idle.choiceRule([words.approver, words.member]), columns: 2 };
  const looks = { division: {}, duty, role: { columns: 4 }, person: { columns: 2 } };
  const table = new KeyedTable(sheet, lang, 'signatures', columnsOf('signatures', lang, looks));
  for (const [division, { approver, commission = [] }] of all) {
    if (approver) table.addRow(idle, [division, words.approver, approver.role, approver.name]);
    for (const { role, name } of commission) table.addRow(idle, [division, words.member, role, name]);
  }
  table.addSpare(idle, writing.inUse ? 2 : SPARE_ROWS);
  table.end();
}
