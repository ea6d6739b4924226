/** How every command tells what it read, and hands over what it found. */
import { commandFileText } from '../i18n/common/command';
import { describeReading, summariseReading } from '../input/table/report';
import type { BookModel } from '../sheets/model/model';
import type { Context, ValuesOf } from './command';
import type { resultFlags } from './flags';
import { collectGarbageSooner } from './heap';
import { doubtLines } from './reading';
import { reportText } from './report';

type Means = Pick<Context, 'lang' | 'terminal' | 'files'>;

/** Streams a workbook to its file, with progress, and says where it went. */
export async function saveBook(book: BookModel, file: string, { lang, terminal, files }: Means): Promise<void> {
  const { writeXlsx } = await import('../hosts/xlsx/write-book');
  collectGarbageSooner('writingWorkbook');
  await files.save(file, (append) => writeXlsx(book, append, terminal.progress(commandFileText[lang].writing(file))));
  terminal.note(commandFileText[lang].written(file));
}

export function contextOf(values: object, means: Means): Context {
  const { json, out, style, asOf, reading } = values as ValuesOf<typeof resultFlags> & { reading?: boolean };
  const { lang, terminal } = means;
  return {
    ...means,
    showReading(reports) {
      if (reading) return terminal.note(describeReading(reports, lang, { withKeys: true }).join('\n'));
      // A text result has the doubts beside it, but JSON is seldom looked at.
      terminal.note(...summariseReading(reports, lang), ...(json ? doubtLines(reports, lang) : []));
    },
    async deliver(answer, file = out) {
      if (!json) terminal.print(reportText(answer.text()));
      if (answer.book && file !== undefined) await saveBook(await answer.book({ style, lang, asOf }), file, means);
      if (json) await terminal.printJson(answer.json());
    },
  };
}
