import { setFlagsFromString } from 'node:v8';
import { commandFileText } from '../i18n/common/command';
import type { BookModel } from '../sheets/model/model';
import type { Context } from './command';

/** Streamed rows are garbage at once, and by default V8 lets its heap grow up to fourfold before collecting them. */
const SLOW_HEAP_GROWTH = '--heap-growing-percent=30';

/** Streams a workbook to its file, with progress, and says where it went. */
export async function saveBook(book: BookModel, file: string, { lang, terminal, files }: Context): Promise<void> {
  const { writeXlsx } = await import('../hosts/xlsx/write-book');
  setFlagsFromString(SLOW_HEAP_GROWTH);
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
