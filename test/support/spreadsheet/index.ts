/** Calculates a book of the model without a spreadsheet program, in any style, with its inputs changed at will. */
import { toSerial } from '../../../src/core/dates';
import { addressOf, quoteSheetName, freeNaming, compileFormula, fullAddress } from '../../../src/sheets/model/render';
import type { Formula } from '../../../src/sheets/model/formula';
import type { BookModel, Ref, SheetModel, Value } from '../../../src/sheets/model/model';
import { plainSymbols } from '../../../src/sheets/model/symbols';
import { Spreadsheet, Tab, type SpreadsheetOptions } from './spreadsheet';
import type { Scalar } from './values';

export { CellError } from './values';

const DAYS_FROM_1900_TO_1904 = 1462;

interface ModelCell {
  row: number;
  column: number;
  value: Value;
  formula?: Formula;
  /** How far the cell stands below the row for which its formula is written. */
  offset?: number;
}

function* cellsOf(sheet: SheetModel): Generator<ModelCell> {
  for (const cell of sheet.cells) yield cell.symbols ? { ...cell, value: plainSymbols(String(cell.value)) } : cell;
  for (const table of sheet.tables) {
    for (let offset = 0; offset < table.rowCount; offset++) {
      const { values, formulas = {} } = table.rowAt(offset);
      for (const [index, column] of table.columns.entries()) {
        const formula = formulas[index] === undefined ? column.formula : (formulas[index] ?? undefined);
        yield { row: table.row + offset, column: table.column + index, value: values[index], formula, offset };
      }
    }
  }
}

function scalarOf(value: Value, { date1904 }: SpreadsheetOptions): Scalar {
  if (value === null || typeof value !== 'object') return value;
  return toSerial(value.date) - (date1904 ? DAYS_FROM_1900_TO_1904 : 0);
}

/** The handle as `get` and `set` take it. */
export const cellOf = (ref: Ref) => `${quoteSheetName(ref.sheet.name)}!${addressOf(ref)}`;

export function spreadsheetOf(book: BookModel, options: SpreadsheetOptions = {}) {
  const spreadsheet = new Spreadsheet(options);
  const naming = freeNaming(book);
  spreadsheet.names = book.names.map((ref) => ({ name: ref.name, formula: fullAddress(ref, naming) }));
  for (const sheet of book.sheets) {
    const tab = new Tab(naming.sheetName(sheet));
    spreadsheet.sheets.push(tab);
    for (const { row, column, value, formula, offset = 0 } of cellsOf(sheet)) {
      const text = formula && compileFormula(formula, { style: book.style, naming, sheet })?.(offset);
      const constant = value === '' ? null : scalarOf(value, options);
      spreadsheet.put(tab, row, column, text === undefined ? constant : { formula: text });
    }
  }
  return spreadsheet;
}

export function agree(found: Scalar, expected: Scalar, tolerance = 1e-9) {
  if (typeof found !== 'number' || typeof expected !== 'number') return (found ?? '') === (expected ?? '');
  return Math.abs(found - expected) <= tolerance * Math.abs(expected) + (expected === 0 ? tolerance : 0);
}

/**
 * The formula cells of `book` whose place in `spreadsheet` holds another value than `core` gave: expect `[]`.
 * To test liveness, change the inputs of one book's spreadsheet and compare it with a book built from the new inputs.
 */
export function disagreements(
  spreadsheet: Spreadsheet,
  book: BookModel,
  { tolerance = 1e-9, naming = freeNaming(book) } = {},
) {
  return book.sheets.flatMap((sheet) =>
    [...cellsOf(sheet)].flatMap(({ row, column, value, formula }) => {
      if (!formula) return [];
      const cell = `${quoteSheetName(naming.sheetName(sheet))}!${addressOf({ row, column, rows: 1, columns: 1 })}`;
      const [found, expected] = [spreadsheet.get(cell), scalarOf(value, spreadsheet.options)];
      return agree(found, expected, tolerance) ? [] : [{ cell, found, expected, formula: spreadsheet.formula(cell) }];
    }),
  );
}
