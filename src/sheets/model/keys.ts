import { columnLetters } from '../../core/address';
import { auditText } from '../../i18n/audit/report';
import { KEYS_NAME, keysToText, type KeyedCell } from '../../input/cell-keys';
import type { Book } from './book';
import type { CellStyle } from './model';

const KEY_STYLE: CellStyle = { size: 8, color: '767676', align: 'left' };
const KEY_WIDTH = 12;

/** Gives every sheet of a finished book its unprinted column of keys, as `input/cell-keys.ts` describes it. */
export function addKeys(book: Book, prefix: string): Book {
  book.sheets.forEach((sheet, index) => {
    const rows: KeyedCell[][] = [];
    for (const cell of sheet.cells) {
      const key = sheet.keyOf(cell) ?? [];
      const hasFormula = cell.formula !== undefined && book.style !== 'values';
      if (hasFormula || key.length > 0)
        (rows[cell.row] ??= []).push({ letters: columnLetters(cell.column), hasFormula, key });
    }
    const foot = Math.max(sheet.nextRow, ...sheet.cells.map((cell) => cell.row + cell.rows)) + 1;
    const letters = sheet.widths.map((_, column) => columnLetters(column));
    const column = sheet.addUnprintedColumn(KEY_WIDTH);
    rows.forEach((cells, row) => sheet.put(row, column, { value: keysToText(cells), style: KEY_STYLE }));
    sheet.put(foot - 1, column, { value: auditText[book.lang].keys, style: KEY_STYLE });
    sheet.putRow(
      foot,
      0,
      [...letters, rows.flat().length].map((value) => ({ value, style: KEY_STYLE })),
    );
    sheet.names.push({ ...sheet.at(0, 0, foot + 1, column + 1), name: `${prefix}${KEYS_NAME}${index + 1}` });
  });
  return book;
}
