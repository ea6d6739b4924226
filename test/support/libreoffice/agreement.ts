import assert from 'node:assert';
import { toSerial } from '../../../src/core/dates';
import { addressOf } from '../../../src/sheets/model/render';
import type { BookModel, SheetModel, Value } from '../../../src/sheets/model/model';
import type { Found, Recalculated } from './recalculate';

export interface Tolerance {
  /** 1e-9 by default. */
  readonly relative?: number;
  /** For results that are 0 but for rounding; none by default, since probabilities are small. */
  readonly absolute?: number;
}

const MAX_LISTED = 20;

function* checkedCells(sheet: SheetModel): Generator<[row: number, column: number, value: Value]> {
  for (const { row, column, value, formula } of sheet.cells) if (formula) yield [row, column, value];
  for (const { row, column, rowCount, rowAt } of sheet.tables) {
    for (let down = 0; down < rowCount; down++) {
      for (const [across, value] of rowAt(down).values.entries()) yield [row + down, column + across, value];
    }
  }
}

function agrees(value: Value, found: Found, { relative = 1e-9, absolute = 0 }: Tolerance): boolean {
  if (value === null || value === '') return found === null || found === '';
  if (typeof value === 'object') return found === toSerial(value.date);
  // LibreOffice saves a truth value as a number when the cell has a number format.
  if (typeof value === 'boolean') return found === value || found === Number(value);
  if (typeof value === 'string' || typeof found !== 'number') return found === value;
  return Math.abs(found - value) <= Math.max(absolute, relative * Math.abs(value));
}

/**
 * Fails unless every formula cell and every table cell has the model's value, and no cell holds an error.
 * After `editCells`, pass a book built from the edited inputs. Returns the number of cells compared.
 */
export function expectAgreesWithModel(book: BookModel, recalculated: Recalculated, tolerance: Tolerance = {}): number {
  const faults = recalculated.errors();
  let compared = 0;
  book.sheets.forEach((sheet, index) => {
    const rows = recalculated.rows(recalculated.sheetNames[index] ?? sheet.name);
    for (const [row, column, value] of checkedCells(sheet)) {
      const found = rows[row]?.[column] ?? null;
      compared++;
      if (agrees(value, found, tolerance)) continue;
      const address = addressOf({ row, column, rows: 1, columns: 1 });
      faults.push(`${sheet.name}!${address}: model ${JSON.stringify(value)}, file ${JSON.stringify(found)}`);
    }
  });
  assert(compared > 0, 'The book has no formula and no table to compare');
  assert(
    faults.length === 0,
    `${faults.length} faults in ${compared} cells:\n${faults.slice(0, MAX_LISTED).join('\n')}`,
  );
  return compared;
}
