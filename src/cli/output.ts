/** How every command tells what it read, and hands over what it found. */
import fs from 'node:fs';
import { openGrids } from '../hosts/files/grids';
import { pathSource } from '../hosts/files/node-source';
import { commandFileText } from '../i18n/common/command';
import { UserError } from '../i18n/errors';
import { networkText } from '../i18n/network/report';
import { firstRowsOf } from '../input/grid';
import { savedHeaderIn } from '../input/saved-register';
import { describeReading } from '../input/table/report';
import type { BookModel } from '../sheets/model/model';
import { notCarriedOf } from '../study/not-carried';
import type { Context, ValuesOf } from './command';
import type { resultFlags } from './flags';
import { collectGarbageSooner } from './heap';
import { doubtLines, summariseReading } from './reading';
import { reportText } from './report';

type Means = Pick<Context, 'lang' | 'terminal' | 'files'>;

/** Not even --force replaces a network workbook in which the user keeps sheets or comments of their own. */
async function checkNothingLost(file: string): Promise<void> {
  if (!fs.existsSync(file)) return;
  // A file that cannot be read is no such workbook.
  const grids = await openGrids(await pathSource(file)).catch(() => []);
  const lost = grids.some((grid) => savedHeaderIn(firstRowsOf(grid))) && notCarriedOf(grids);
  if (lost) throw new UserError((lang) => `${networkText[lang].notCarried.kept(file)} ${lost(lang)}`);
}

/** Streams a workbook to its file, with progress, and says where it went. */
export async function saveBook(book: BookModel, file: string, { lang, terminal, files }: Means): Promise<void> {
  await checkNothingLost(file);
  const { writeXlsx } = await import('../hosts/xlsx/write-book');
  collectGarbageSooner('writingWorkbook');
  await files.save(file, (append) => writeXlsx(book, append, terminal.progress(commandFileText[lang].writing(file))));
  terminal.note(commandFileText[lang].written(file));
}

/** Nothing is made unless a file is named. */
export async function saveDocument(
  file: string | undefined,
  make: () => Promise<Uint8Array>,
  { lang, terminal, files }: Means,
): Promise<void> {
  if (file === undefined) return;
  await files.save(file, await make());
  terminal.note(commandFileText[lang].written(file));
}

export function contextOf(values: object, means: Means): Context {
  const { json, out, style, asOf, reading } = values as ValuesOf<typeof resultFlags> & { reading?: boolean };
  const { lang, terminal } = means;
  return {
    ...means,
    showReading(reports) {
      if (reading) return terminal.note(describeReading(reports, lang, true).join('\n'));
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
