import { networkText } from '../../i18n/network/report';
import type { Table } from '../../input/table/read';
import type { Book } from '../model/book';
import { fillProblems, fillReading, PROBLEM_WIDTHS, READING_WIDTHS } from '../network/problems';

/** The rows that were refused, if any, and how the source table was read. */
export function addSourceSheets(book: Book, { problems, reports }: Table<unknown>): void {
  const text = networkText[book.lang];
  if (problems.length > 0)
    fillProblems(book.addSheet(text.problems, PROBLEM_WIDTHS, { landscape: true }), book, problems);
  fillReading(book.addSheet(text.reading, READING_WIDTHS), book, reports);
}
