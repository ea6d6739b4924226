import { source } from '../../src/sheets/model/formula';
import type { Value } from '../../src/sheets/model/model';
import { newBook } from '../hosts/xlsx/sample-book';
import type { HostWorkbook } from '../support/excel/workbook';

const COLUMNS = 200;

/** The host's workbook as a book to save: its constants, names and formulas, without any formula's result. */
export function savedCopyOf(workbook: HostWorkbook) {
  const book = newBook('native');
  for (const { name, cells } of workbook.sheets) {
    const sheet = book.addSheet(name, Array(COLUMNS).fill(10));
    for (const { row, column, value = 0, formula } of cells.values()) {
      sheet.put(row, column, { value: value as Value, formula: formula === undefined ? undefined : source(formula) });
    }
  }
  for (const { name } of workbook.names.filter(({ scope }) => !scope)) {
    const { sheet: title, row, column, rows, columns } = workbook.placeOf(name);
    const sheet = book.sheets.find((candidate) => candidate.name === title)!;
    sheet.names.push({ ...sheet.at(row, column, rows, columns), name });
  }
  return book;
}
