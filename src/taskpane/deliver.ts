/** The two ways in which a workbook reaches the user. Each returns what to tell them. */
import type { Work } from '../core/work';
import { MAX_ADDIN_CALLS, reasonForNative } from '../hosts/office/choose-style';
import { addBookToWorkbook } from '../hosts/office/write-book';
import { formatFixed, quoteValue } from '../i18n/format';
import { excelText } from '../i18n/office/excel';
import { deliveryText } from '../i18n/common/pane';
import { countBookCalls, type Book, type BookOptions } from '../sheets/model/book';
import type { FormulaStyle } from '../sheets/model/model';
import { download } from './download';

/** It is called a second time when the style asked for turns out not to suit the workbook. */
export type Build = (options: BookOptions, work: Work) => Book | Promise<Book>;

const lines = (...parts: (string | false)[]): string => parts.filter(Boolean).join('\n');

export async function addToWorkbook(build: Build, { style, lang, asOf }: BookOptions, work: Work): Promise<string> {
  const text = deliveryText[lang];
  const wanted = await build({ style, lang, asOf }, work);
  const reason = await reasonForNative(wanted);
  const book = reason ? await build({ style: 'native', lang, asOf }, work) : wanted;
  const { sheets, manualCalculation } = await addBookToWorkbook(book, work);
  const count = (calls: number): string => formatFixed(calls, 0, lang);
  return lines(
    text.added(sheets.map((name) => quoteValue(name, lang)).join(', ')),
    reason === 'no-functions' && text.noFunctions,
    reason === 'too-many-calls' && text.tooManyCalls(count(countBookCalls(wanted)), count(MAX_ADDIN_CALLS)),
    manualCalculation && excelText[lang].manualCalculation,
  );
}

/** A file never holds GASRISK calls, which Excel would leave dead. */
export function fileOptions({
  style,
  lang,
  asOf,
}: BookOptions): BookOptions & { style: Exclude<FormulaStyle, 'addin'> } {
  return { style: style === 'addin' ? 'native' : style, lang, asOf };
}

export async function downloadBook(build: Build, options: BookOptions, fileName: string, work: Work): Promise<string> {
  const text = deliveryText[options.lang];
  const { xlsxBytes } = await import('../hosts/xlsx/write-book');
  const bytes = await xlsxBytes(await build(fileOptions(options), work), work);
  return lines(text.saved(download(`${fileName}.xlsx`, bytes)), options.style === 'addin' && text.nativeInFile);
}
