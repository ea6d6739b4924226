/** A book of the sheet model, as HyperFormula takes it. HyperFormula is a benchmark peer only, and is never shipped. */
import { HyperFormula, type RawCellContent } from 'hyperformula';
import { toSerial } from '../src/core/dates';
import type { Formula } from '../src/sheets/model/formula';
import type { BookModel, SheetModel, Value } from '../src/sheets/model/model';
import { freeNaming, type Naming, compileFormula } from '../src/sheets/model/render';
/** Set so that formulas mean what they do in Excel, and results are not rounded. */
const CONFIG = { licenseKey: 'gpl-v3', useArrayArithmetic: true, smartRounding: false, evaluateNullToZero: true };

function contentOf(value: Value): RawCellContent {
  if (value === null || value === '') return null;
  if (typeof value === 'object') return toSerial(value.date);
  return typeof value === 'string' ? `'${value}` : value;
}

function rowsOf(sheet: SheetModel, naming: Naming): RawCellContent[][] {
  const compile = (formula?: Formula) => formula && compileFormula(formula, { style: 'native', naming, sheet });
  const rows: RawCellContent[][] = [];
  for (const { row, column, value, formula } of sheet.cells) {
    (rows[row] ??= [])[column] = formula ? `=${compile(formula)?.(0)}` : contentOf(value);
  }
  for (const table of sheet.tables) {
    const formulas = table.columns.map(({ formula }) => compile(formula));
    for (let offset = 0; offset < table.rowCount; offset++) {
      rows[table.row + offset] = table
        .rowAt(offset)
        .values.map((value, column) => (formulas[column] ? `=${formulas[column](offset)}` : contentOf(value)));
    }
  }
  return Array.from(rows, (cells = []) => Array.from(cells, (cell) => cell ?? null));
}

/** Renders the book's native formulas now. The function returned has HyperFormula load and calculate them. */
export function prepareEngine(book: BookModel): () => HyperFormula {
  const naming = freeNaming(book);
  const contents = Object.fromEntries(book.sheets.map((sheet) => [naming.sheetName(sheet), rowsOf(sheet, naming)]));
  return () => HyperFormula.buildFromSheets(contents, CONFIG);
}
