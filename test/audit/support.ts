import { auditWorkbook } from '../../src/audit/audit';
import { placeOf } from '../../src/audit/workbook';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { toSerial } from '../../src/core/dates';
import { openForAudit } from '../../src/hosts/files/grids';
import { bytesSource } from '../support/files';
import { freeNaming, compileFormula } from '../../src/sheets/model/render';
export const opened = (bytes: Uint8Array) => openForAudit(bytesSource('книга.xlsx', bytes));
export const audited = async (bytes: Uint8Array) => auditWorkbook(await opened(bytes));
export const placesOf = ({ findings }) => findings.map(({ spot, rule }) => `${placeOf(spot)} ${rule}`);
export const gapsOf = ({ unchecked }) => unchecked.map(({ code }) => code);

/** A made-up company's steel profile: its own prices, two of them by diameter. */
export const PRICED = {
  ...STEEL,
  parameters: { ...STEEL.parameters, cost1: 41_000, costOverhaul: 7_000_000 },
  priceBands: [{ upTo: 108, prices: { cost1: 30_000, costOverhaul: 4_000_000 } }],
};

/** Every cell of a book of the model, with its sheet. */
export const cellsOf = (book) => book.sheets.flatMap((sheet) => sheet.cells.map((cell) => ({ ...cell, sheet })));

export function keyed(book, ...key) {
  const { sheet, row, column } = cellsOf(book).find((cell) => cell.sheet.keyOf(cell)?.join() === key.join());
  return sheet.at(row, column);
}

/** A book of the model as the audit would read it. `valueOf` may give the cells other values than they were built with. */
export function asBuilt(book, valueOf = ({ value }) => (value?.date ? toSerial(value.date) : value)) {
  const naming = freeNaming(book);
  const sheets = book.sheets.map((sheet) => {
    const rows = [];
    for (const cell of sheet.cells) {
      const formula = cell.formula && compileFormula(cell.formula, { style: book.style, naming, sheet })?.(0);
      (rows[cell.row] ??= [])[cell.column] = { value: valueOf({ ...cell, sheet }), formula };
    }
    return { name: sheet.name, rows, names: new Map(sheet.names.map((ref) => [ref.name, ref])) };
  });
  return { sheets };
}

/** The sheets as they are named in a workbook that had an appendix already. */
export const secondSet = ({ sheets }) => ({
  sheets: sheets.map(({ name, rows, names }) => ({
    name: `${name} (2)`,
    rows,
    names: new Map([...names].map(([name, area]) => [`${name}_2`, area])),
  })),
});

export const rowOf = ({ sheets }, { sheet, row }) => sheets.find(({ name }) => name === sheet.name).rows[row];

/** The audit with one cell changed, and nothing recalculated. */
export function withChanged(workbook, at, change, profiles?) {
  const row = rowOf(workbook, at);
  const cell = row[at.column];
  row[at.column] = change(cell);
  const report = auditWorkbook(workbook, profiles);
  row[at.column] = cell;
  return report;
}
