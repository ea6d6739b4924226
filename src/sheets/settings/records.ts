/** The sheet of the company's norms and of its own wordings of events. */
import { NORM_KEYS, NORM_LIMITS } from '../../core/records/norms';
import { eventNames, normTerms, recordSettingsText } from '../../i18n/records/settings';
import type { CompanySettings } from '../../input/settings/company-settings';
import { templateColumns } from '../../i18n/settings/template';
import { caption } from '../common/blocks';
import { inputCell, numberRule } from '../common/inputs';
import { KeyedTable } from '../common/keyed-table';
import { STYLES } from '../common/theme';
import { addTableHeading, columnMaker, keyCell, printSoFar, type Writing } from './writing';

const SPARE_ROWS = 10;

export function addRecordSettings(writing: Writing, { norms, events }: CompanySettings): void {
  const { book, lang, idle, inUse } = writing;
  const text = recordSettingsText[lang];
  const sheet = book.addSheet(text.sheet, [52, 20, 22, 18]);
  sheet.printedColumns = 3;

  addTableHeading(sheet, text.norms, text.normsRemark);
  const setting = columnMaker('settings', lang);
  const columns = [setting('name'), setting('value'), { label: templateColumns[lang].unit }, setting('key')];
  const normTable = new KeyedTable(sheet, lang, 'norms', columns);
  for (const key of NORM_KEYS) {
    const { name, unit } = normTerms[lang][key];
    const value = inputCell(norms[key] ?? null, numberRule(NORM_LIMITS[key], lang));
    normTable.addRow(idle, [caption(name), value, caption(unit, STYLES.centered), keyCell(key)]);
  }
  normTable.end();

  addTableHeading(sheet, text.events, text.eventsRemark);
  const column = columnMaker('events', lang);
  const rule = idle.choiceRule(Object.values(eventNames[lang]));
  const table = new KeyedTable(sheet, lang, 'events', [column('wording'), column('event', { rule, columns: 2 })]);
  const rows = Object.entries(events).map(([wording, kind]) => [wording, eventNames[lang][kind]]);
  for (const row of rows) table.addRow(idle, row);
  if (inUse && rows.length + Object.keys(norms).length === 0) sheet.leaveUnprinted();
  else if (inUse) printSoFar(sheet);
  for (let spare = 0; spare < SPARE_ROWS; spare++) table.addRow(idle, []);
}
