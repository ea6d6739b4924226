import { fileText } from '../i18n/cli/common';
import type { BookModel } from '../sheets/model/model';
import type { Context } from './command';

/** Streams a workbook to its file, with progress, and says where it went. */
export async function saveBook(book: BookModel, file: string, { lang, terminal, files }: Context): Promise<void> {
  const { writeXlsx } = await import('../hosts/xlsx/write-book');
  await files.save(file, (append) => writeXlsx(book, append, terminal.progress(fileText[lang].writing(file))));
  terminal.note(fileText[lang].written(file));
}
