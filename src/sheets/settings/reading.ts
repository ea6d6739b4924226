/** The sheet that says how the company's own tables are read. */
import { differenceText } from '../../i18n/settings/file';
import { templateText } from '../../i18n/settings/template';
import { choiceOf, TABLE_NAMES, type CompanySettings } from '../../input/settings/company-settings';
import { caption } from '../common/blocks';
import { yesNo } from '../common/inputs';
import { KeyedTable, withSpare } from '../common/keyed-table';
import { addTableHeading, columnMaker, keyCell, yesNoRule, type Writing } from './writing';

const SPARE_ROWS = 10;

export function addReading(writing: Writing, { columns, blanks }: CompanySettings): void {
  const { book, lang, idle } = writing;
  const [text, words] = [templateText[lang], differenceText[lang]];
  const sheet = book.addSheet(text.sheets.reading, [34, 44, 22, 10, 12]);

  addTableHeading(sheet, text.reading, text.readingRemark);
  const setting = columnMaker('settings', lang);
  const value = setting('value', { rule: idle.choiceRule(Object.values(words.blankChoices)) });
  const options = new KeyedTable(sheet, lang, 'reading', [setting('name'), value, setting('key')]);
  options.addRow(idle, [caption(words.blanks), blanks && words.blankChoices[blanks], keyCell('blanks')]);
  options.end();

  addTableHeading(sheet, text.mappings, text.mappingsRemark);
  const column = columnMaker('mappings', lang);
  const table = new KeyedTable(sheet, lang, 'mappings', [
    column('table', { rule: idle.choiceRule(Object.values(words.tables)) }),
    ...['heading', 'readAs', 'unit'].map((key) => column(key)),
    column('inverted', { rule: yesNoRule(writing) }),
  ]);
  const rows = TABLE_NAMES.flatMap((name) =>
    Object.entries(columns[name]).map(([heading, given]) => {
      const { key, unit, inverted } = choiceOf(given);
      return [words.tables[name], heading, key, unit, inverted === undefined ? undefined : yesNo(inverted)];
    }),
  );
  for (const row of withSpare(rows, SPARE_ROWS)) table.addRow(idle, row ?? []);
  if (writing.inUse) sheet.leaveUnprinted();
}
