import { columnKey } from '../../src/input/settings/layout';

/**
 * A cell on a book's sheets of settings, such as `steel.factors:score`. Its row is `down` rows under the table's first
 * row that holds `text`, or under its first row. `across` steps through the reference columns.
 */
export function settingCell(book: any, column: string, text?: unknown, down = 0, across = 0) {
  const key = columnKey(...(column.split(':') as [string, string]));
  const sheet = book.sheets.find(({ cells }) => cells.some(({ value }) => value === key));
  const top = sheet.cells.find(({ value }) => value === key);
  const rows = sheet.cells.filter(({ row, value }) => row > top.row && value === text).map(({ row }) => row);
  if (text !== undefined && rows.length === 0) throw new Error(`No ${text} under ${key}`);
  return sheet.at((text === undefined ? top.row + 1 : Math.min(...rows)) + down, top.column + across);
}
