import { commandFileText } from '../i18n/common/command';
import type { BookModel } from '../sheets/model/model';
import type { Context } from './command';
import { collectGarbageSooner } from './heap';

/** Streams a workbook to its file, with progress, and says where it went. */
export async function saveBook(book: BookModel, file: string, { lang, terminal, files }: Context): Promise<void> {
  const { writeXlsx } = await import('../hosts/xlsx/write-book');
  collectGarbageSooner('writingWorkbook');
  await files.save(file, (append) => writeXlsx(book, append, terminal.progress(commandFileText[lang].writing(file))));
  terminal.note(commandFileText[lang].written(file));
}

/** The workbook to write: --out, or else the command's usual file, which --json does without. */
export function chosenFile(
  { out, json }: { out?: string; json: boolean },
  usual: string,
  { files }: Context,
): string | undefined {
  return out ?? (json ? undefined : files.checkOutput(usual));
}
