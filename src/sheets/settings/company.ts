/** The sheets of settings that no formula reads: norms and events, the Acts' details, and the company's own headings. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import type { EventKind } from '../../core/records/events';
import { actText } from '../../i18n/acts/act';
import { eventNames, recordSettingsText } from '../../i18n/records/settings';
import { differenceText } from '../../i18n/settings/file';
import { templateColumns, templateText, templateWords } from '../../i18n/settings/template';
import { choiceOf, TABLE_NAMES, type CompanySettings } from '../../input/settings/company-settings';
import { basisOf } from '../../input/settings/differences';
import { alone, SCALARS, scalarsIn } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import { yesNo } from '../common/inputs';
import { KeyedTable, withSpare } from '../common/keyed-table';
import { STYLES } from '../common/theme';
import { addTableHeading, columnMaker, keyCell, printSoFar, settingEntry, yesNoRule, type Writing } from './writing';

const SPARE_ROWS = 10;
const SPARE_SIGNATURES = 20;

export function addRecordSettings(writing: Writing, settings: CompanySettings): void {
  const { norms, events, eventRules } = settings;
  const { book, lang, idle, inUse } = writing;
  const text = recordSettingsText[lang];
  const sheet = book.addSheet(text.sheet, [52, 20, 22, 18]);
  sheet.printedColumns = 3;

  addTableHeading(sheet, text.norms, text.normsRemark);
  const named = columnMaker('settings', lang);
  const columns = [named('name'), named('value'), { label: templateColumns[lang].unit }, named('key')];
  const normTable = new KeyedTable(sheet, lang, SCALARS.norms.tag, columns);
  const values = scalarsIn(settings, SCALARS.norms);
  for (const setting of SCALARS.norms.settings) {
    const [{ name, unit = '' }, value] = [setting.terms(lang), settingEntry(writing, setting, values[setting.key])];
    normTable.addRow(idle, [caption(name), value, caption(unit, STYLES.centered), keyCell(setting.key)]);
  }
  normTable.end();

  const rule = idle.choiceRule(Object.values(eventNames[lang]));
  const addWordings = (tag: 'events' | 'eventRules', key: string, rows: readonly [string, EventKind][]): KeyedTable => {
    addTableHeading(sheet, text[tag], text[`${tag}Remark`]);
    const column = columnMaker(tag, lang);
    const table = new KeyedTable(sheet, lang, tag, [column(key), column('event', { rule, columns: 2 })]);
    for (const [wording, kind] of rows) table.addRow(idle, [wording, eventNames[lang][kind]]);
    if (inUse && (tag === 'events' || rows.length > 0)) printSoFar(sheet);
    for (let spare = 0; spare < SPARE_ROWS; spare++) table.addRow(idle, []);
    return table;
  };
  addWordings('events', 'wording', Object.entries(events)).end();
  addWordings(
    'eventRules',
    'contains',
    eventRules.map(({ contains, event }) => [contains, event]),
  );
  if (inUse && eventRules.length + Object.keys({ ...events, ...norms }).length === 0) sheet.leaveUnprinted();
}

export function addReading(writing: Writing, settings: CompanySettings): void {
  const { book, lang, idle } = writing;
  const [text, words] = [templateText[lang], differenceText[lang]];
  const sheet = book.addSheet(text.sheets.reading, [34, 44, 22, 10, 12]);

  addTableHeading(sheet, text.reading, text.readingRemark);
  const columns = ['name', 'value', 'key'].map((key) => columnMaker('settings', lang)(key));
  const options = new KeyedTable(sheet, lang, SCALARS.reading.tag, columns);
  const values = scalarsIn(settings, SCALARS.reading);
  for (const setting of SCALARS.reading.settings) {
    const { key, terms } = setting;
    options.addRow(idle, [caption(terms(lang).name), settingEntry(writing, setting, values[key]), keyCell(key)]);
  }
  options.end();

  addTableHeading(sheet, text.mappings, text.mappingsRemark);
  const column = columnMaker('mappings', lang);
  const table = new KeyedTable(sheet, lang, 'mappings', [
    column('table', { rule: idle.choiceRule(Object.values(words.tables)) }),
    ...['heading', 'readAs', 'unit'].map((key) => column(key)),
    column('inverted', { rule: yesNoRule(writing) }),
  ]);
  const rows = TABLE_NAMES.flatMap((name) =>
    Object.entries(settings.columns[name]).map(([heading, given]) => {
      const { key, unit, inverted } = choiceOf(given);
      return [words.tables[name], heading, key, unit, inverted === undefined ? undefined : yesNo(inverted)];
    }),
  );
  for (const row of withSpare(rows, SPARE_ROWS)) table.addRow(idle, row ?? []);
  if (writing.inUse) sheet.leaveUnprinted();
}

export function addActs(writing: Writing, file: CompanySettings): void {
  const { book, lang, idle } = writing;
  const [text, words] = [templateText[lang], templateWords[lang]];
  const sheet = book.addSheet(text.sheets.acts, [36, 18, 60, 24]);
  // The general details have the standard's wording written out, for the user to change.
  const { approver = { role: actText[lang].approver }, commission = actText[lang].roles.map((role) => ({ role })) } =
    file.act;
  const all: [string | undefined, ActDetails][] = [
    [undefined, { ...file.act, approver, commission }],
    ...Object.entries(file.divisions),
  ];

  addTableHeading(sheet, text.act, text.actRemark);
  const columns = ['name', 'key', 'value', 'division'].map((key) => columnMaker('act', lang)(key));
  const details = new KeyedTable(sheet, lang, SCALARS.act.tag, columns);
  for (const [division, act] of all) {
    const values = scalarsIn(act, alone(SCALARS.act));
    for (const setting of SCALARS.act.settings) {
      const { key, terms, standard, ofOneAct } = setting;
      const value = values[key] ?? (division === undefined ? standard?.(lang) : undefined);
      // An Act's number has a row only where a file gave one.
      if (value === undefined && (division !== undefined || ofOneAct)) continue;
      details.addRow(idle, [caption(terms(lang).name), keyCell(key), settingEntry(writing, setting, value), division]);
    }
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
