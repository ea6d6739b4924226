import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { fileText } from '../../i18n/input/files';

export const MEGABYTE = 1024 * 1024;

/** Rows besides the header, and columns, of a CSV file. */
export const MAX_CSV_ROWS = 1_000_000;
export const MAX_CSV_COLUMNS = 500;
/** A row this long is a quote left open, or no table at all. */
export const MAX_ROW_CHARACTERS = 1_000_000;
export const MAX_TEXT_BYTES = 1024 * MEGABYTE;

export const MAX_WORKBOOK_CELLS = 3_000_000;
const MAX_UNPACKED_BYTES = 200 * MEGABYTE;

/** The long sheets of our own network workbook are streamed, and so have wider limits than those two. */
export const MAX_OWN_WORKBOOK_BYTES = 1024 * MEGABYTE;
export const MAX_STREAMED_BYTES = 8192 * MEGABYTE;

export const MAX_JSON_BYTES = 10 * MEGABYTE;

export function fileError(name: string, why: (text: typeof fileText.ru) => string): UserError {
  return new UserError((lang) => `${fileText[lang].file(quoteValue(name, lang))}: ${why(fileText[lang])}`);
}

export function checkCellCount(name: string, cells: number): void {
  if (cells > MAX_WORKBOOK_CELLS) throw fileError(name, (text) => text.tooManyCells(MAX_WORKBOOK_CELLS));
}

export function checkSize(name: string, unpacked: number, limit = MAX_UNPACKED_BYTES): void {
  if (unpacked > limit) throw fileError(name, (text) => text.tooLargeUnpacked(limit / MEGABYTE));
}
