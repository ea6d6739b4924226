import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { EXAMPLE_DATE, RECOVERED_EXAMPLE } from '../../src/core/condition/published-example';
import type { Section } from '../../src/core/condition/section';
import { describeError } from '../../src/i18n/errors';
import { buildAppendix } from '../../src/sheets/appendix';
import { call, eachRow } from '../../src/sheets/model/formula';
import type { FormulaStyle, Value } from '../../src/sheets/model/model';
import { newBook } from '../hosts/xlsx/sample-book';
import type { HostWorkbook } from '../support/excel/workbook';

/** The published example's pipe, with every score computed. */
export const PLAIN_SECTION: Section = { ...RECOVERED_EXAMPLE, overrides: {}, parameters: {} };

export function appendixOf(section = RECOVERED_EXAMPLE, style: FormulaStyle = 'addin') {
  return buildAppendix(assess(section, STEEL, EXAMPLE_DATE), { style, lang: 'ru', asOf: EXAMPLE_DATE });
}

/** A table whose first column holds `valueAt`, and whose second makes one GASRISK call in each row. */
export function tableBook(rowCount: number, valueAt: (index: number) => Value, style: FormulaStyle = 'values') {
  const book = newBook(style);
  const sheet = book.addSheet('Реестр', [20, 10]);
  sheet.addTable({
    rowCount,
    columns: [{ style: {} }, { style: {}, formula: call('OMEGA', [eachRow(sheet.at(0, 0)), 4, 2]) }],
    rowAt: (index) => ({ values: [valueAt(index), index] }),
  });
  return book;
}

/** What a user may already have: data, a formula, and a sheet and a name that a build would want. */
export function addUsersData(workbook: HostWorkbook) {
  workbook.addSheet('АКТ', [['мой акт', 5, { formula: 'B1*2' }]]);
  workbook.names.push({ name: 'gr_LENGTH', formula: "'АКТ'!$B$1" });
}

/** The Russian message with which the action is refused. */
export function refusalOf(action: Promise<unknown>) {
  return action.then(
    () => 'no refusal',
    (error) => describeError(error, 'ru'),
  );
}
