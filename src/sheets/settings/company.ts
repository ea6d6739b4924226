/** The settings that no formula reads: the company's own wordings and headings, and the Acts' details. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import { keysOf } from '../../core/lists';
import { actText } from '../../i18n/acts/act';
import { recordSettingsText } from '../../i18n/records/settings';
import { templateText } from '../../i18n/settings/template';
import { TABLE_NAMES, type CompanySettings } from '../../input/settings/company-settings';
import { basisOf } from '../../input/settings/differences';
import { TABLES } from '../../input/settings/layout';
import { alone, SCALARS, scalarsIn, type Scalars } from '../../input/settings/scalars';
import { choiceOf } from '../../input/table/mapping';
import { caption } from '../common/blocks';
import type { Sheet } from '../model/sheet';
import { addScalars } from './parameters';
import { addTableHeading, entryOf, keyCell, SettingsTable, type Writing } from './writing';

const SPARE_ROWS = 10;

/** How the company's tables are read: its blanks, its wordings of events and its headings. */
export function addReading(sheet: Sheet, writing: Writing, settings: CompanySettings): void {
  const text = { ...templateText[writing.lang], ...recordSettingsText[writing.lang] };
  addScalars(sheet, writing, settings, SCALARS.reading, { title: text.reading, remark: text.readingRemark });
  const lists: Record<'events' | 'eventRules' | 'mappings', readonly Scalars[]> = {
    events: Object.entries(settings.events).map(([wording, event]) => ({ wording, event })),
    eventRules: settings.eventRules.map(({ contains, event }) => ({ contains, event })),
    mappings: TABLE_NAMES.flatMap((table) =>
      Object.entries(settings.columns[table]).map(([heading, given]) => {
        const { key: readAs, ...more } = choiceOf(given);
        return { heading, table, readAs, ...more };
      }),
    ),
  };
  for (const tag of keysOf(lists)) {
    addTableHeading(sheet, text[tag], text[`${tag}Remark`]);
    const table = new SettingsTable<string>(sheet, writing, tag, TABLES[tag]);
    for (const row of lists[tag]) table.add(row);
    table.addSpare(writing.idle, SPARE_ROWS);
    // The last one runs to the sheet's end.
    if (tag !== 'mappings') table.end();
  }
}

export function addActs(sheet: Sheet, writing: Writing, file: CompanySettings): void {
  const { lang, idle } = writing;
  const text = templateText[lang];
  // The general details have the standard's wording written out, for the user to change.
  const { approver = { role: actText[lang].approver }, commission = actText[lang].roles.map((role) => ({ role })) } =
    file.act;
  const all: [string | undefined, ActDetails][] = [
    [undefined, { ...file.act, approver, commission }],
    ...Object.entries(file.divisions),
  ];

  addTableHeading(sheet, text.act, text.actRemark);
  const details = new SettingsTable(sheet, writing, SCALARS.act.tag, TABLES.act);
  for (const [division, act] of all) {
    const values = scalarsIn(act, alone(SCALARS.act));
    for (const { key, spec, terms, standard, ofOneAct } of SCALARS.act.settings) {
      const value = values[key] ?? (division === undefined ? standard?.(lang) : undefined);
      // An Act's number has a row only where a file gave one.
      if (value === undefined && (division !== undefined || ofOneAct)) continue;
      details.add({
        name: caption(terms(lang).name),
        value: entryOf(writing, spec, value),
        division,
        key: keyCell(key),
      });
    }
  }
  if (all.some(([, { confirmed }]) => confirmed))
    details.add({ name: caption(text.settings.confirmedFor), value: basisOf(file), key: keyCell('confirmedFor') });
  details.end();

  addTableHeading(sheet, text.signatures, text.signaturesRemark(MAX_COMMISSION));
  const table = new SettingsTable(sheet, writing, 'signatures', TABLES.signatures);
  for (const [division, { approver, commission = [] }] of all) {
    if (approver) table.add({ division, duty: 'approver', role: approver.role, person: approver.name });
    for (const { role, name } of commission) table.add({ division, duty: 'member', role, person: name });
  }
  table.addSpare(idle, writing.inUse ? 2 : SPARE_ROWS);
  table.end();
}
