/** What a user does to a workbook's layout, with references following as they do in Excel. */
import { tokensOf } from '../../../src/sheets/convert/formula-text';
import { splitSheet } from './references';
import { quoteSheetName } from '../../../src/sheets/model/render';
import type { Spreadsheet, StoredCell } from './spreadsheet';

type Change = (reference: string, ownSheet?: string) => string;

function changeReferences(spreadsheet: Spreadsheet, change: Change) {
  const changed = (formula: string, ownSheet?: string) =>
    tokensOf(formula)
      .map(({ kind, text }) => (kind === 'reference' ? change(text, ownSheet) : text))
      .join('');
  for (const defined of spreadsheet.names) defined.formula = changed(defined.formula);
  for (const sheet of spreadsheet.sheets) {
    for (const { row, column, formula, unbound } of [...sheet.cells.values()]) {
      const next = formula && changed(formula, sheet.name);
      if (next && next !== formula) spreadsheet.put(sheet, row, column, { formula: next, unbound });
    }
  }
}

export function renameSheet(spreadsheet: Spreadsheet, from: string, to: string) {
  const sheet = spreadsheet.sheet(from)!;
  // As in Excel, a plain name goes without quotes.
  const prefix = /^\p{L}{4,}$/u.test(to) ? to : quoteSheetName(to);
  if (sheet.cells.size > 0 || spreadsheet.names.some(({ formula }) => formula.includes(from))) {
    changeReferences(spreadsheet, (reference) => {
      const [name, address] = splitSheet(reference);
      return name === from ? `${prefix}!${address}` : reference;
    });
  }
  sheet.name = to;
  spreadsheet.recalculate();
}

/** Inserts empty rows above `before`, which counts from 1. Formats stay where they were. */
export function insertRows(spreadsheet: Spreadsheet, name: string, before: number, count = 1) {
  const sheet = spreadsheet.sheet(name)!;
  const moved: StoredCell[] = [...sheet.cells.values()].filter(({ row }) => row + 1 >= before);
  for (const { row, column } of moved) spreadsheet.put(sheet, row, column, null);
  for (const { row, column, value, formula } of moved)
    spreadsheet.put(sheet, row + count, column, formula ? { formula } : value!);
  changeReferences(spreadsheet, (reference, ownSheet) => {
    const [target = ownSheet, address] = splitSheet(reference);
    const shifted = address.replace(/\d+/g, (row) => String(Number(row) + (Number(row) >= before ? count : 0)));
    return target === name ? reference.slice(0, -address.length) + shifted : reference;
  });
}
