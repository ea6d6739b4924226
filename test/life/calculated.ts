import type { Book } from '../../src/sheets/model/book';
import { spreadsheetOf } from '../support/spreadsheet';
import type { Edits } from './books';

/** The book in the strict evaluator, where a blank reaches a function as 0, after these edits. */
export function calculated(book: Book, edits: Edits = {}) {
  const spreadsheet = spreadsheetOf(book, { blanks: 0 });
  for (const [cell, value] of Object.entries(edits)) spreadsheet.set(cell, value);
  return spreadsheet;
}
