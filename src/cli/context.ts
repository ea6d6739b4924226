/** How every command tells what it read, and hands over what it found. */
import fs from 'node:fs';
import { openGrids } from '../hosts/files/grids';
import { pathSource } from '../hosts/files/node-source';
import { commandFileText } from '../i18n/common/command';
import { UserError } from '../i18n/errors';
import type { Lang } from '../i18n/language';
import { networkText } from '../i18n/network/report';
import { firstRowsOf } from '../input/grid';
import { isOpen, type Question } from '../input/questions';
import { savedHeaderIn } from '../input/saved-register';
import { describeReading, type SheetReport } from '../input/table/report';
import type { Report } from '../report/model';
import type { BookOptions } from '../sheets/model/book';
import type { BookModel } from '../sheets/model/model';
import { notCarriedOf } from '../study/not-carried';
import type { NetworkProblem } from '../study/problems';
import type { Files } from './files';
import { collectGarbageSooner } from './heap';
import { problemJson } from './network-json';
import { doubtLines, problemLines, questionsJson, readingJson, summariseReading } from './reading';
import { reportText } from './report';
import { each, type Terminal } from './terminal';

/** A command's result in its three forms. Each is made only if it is asked for. */
export interface Answer {
  readonly text?: () => Report;
  readonly json?: () => object;
  readonly book?: (options: BookOptions) => BookModel | Promise<BookModel>;
}

/** Not even --force replaces a network workbook in which the user keeps sheets or comments of their own. */
async function checkNothingLost(file: string): Promise<void> {
  if (!fs.existsSync(file)) return;
  // A file that cannot be read is no such workbook.
  const grids = await openGrids(await pathSource(file)).catch(() => []);
  const lost = grids.some((grid) => savedHeaderIn(firstRowsOf(grid))) && notCarriedOf(grids);
  if (lost) throw new UserError((lang) => `${networkText[lang].notCarried.kept(file)} ${lost(lang)}`);
}

export class Context {
  /** What the tables leave in doubt, wrong or open. Every answer ends with it, and it decides the exit code. */
  sources: { reports?: readonly SheetReport[]; problems?: readonly NetworkProblem[]; questions?: readonly Question[] } =
    {};

  constructor(
    readonly lang: Lang,
    readonly terminal: Terminal,
    readonly files: Files,
    private readonly flags: Partial<BookOptions & { json: boolean; reading: boolean; out: string }>,
  ) {}

  get hasProblems(): boolean {
    const { problems = [], questions = [] } = this.sources;
    return problems.length > 0 || questions.some(isOpen);
  }

  /** Says how the tables were read: in a line or two, or in full with `--reading`. */
  showReading(reports: readonly SheetReport[]): void {
    const { lang, terminal, flags } = this;
    this.sources.reports = reports;
    if (reports.length === 0) return;
    if (flags.reading) return terminal.note(reports.flatMap((one) => describeReading(one, lang, true)).join('\n'));
    // A text result has the doubts beside it, but JSON is seldom looked at.
    terminal.note(...summariseReading(reports, lang), ...(flags.json ? doubtLines(reports, lang) : []));
  }

  showProblems(problems: readonly NetworkProblem[]): void {
    this.sources.problems = problems;
    this.terminal.note(...problemLines(problems, this.lang));
  }

  /** Nothing is made unless a file is named. */
  async save(file: string | undefined, make: () => Promise<Parameters<Files['save']>[1]>): Promise<void> {
    if (file === undefined) return;
    await this.files.save(file, await make());
    this.terminal.note(commandFileText[this.lang].written(file));
  }

  /** Prints the text or the JSON, and streams the workbook to `--out` or to `file`. */
  async deliver({ text, json, book }: Answer, file = this.flags.out): Promise<void> {
    const { lang, terminal, flags } = this;
    const { reports, problems, questions } = this.sources;
    if (text && !flags.json) terminal.print(reportText(text(), doubtLines(reports ?? [], lang)));
    if (book && file !== undefined) {
      await checkNothingLost(file);
      const model = await book({ lang, style: flags.style, asOf: flags.asOf } as BookOptions);
      const { writeXlsx } = await import('../hosts/xlsx/write-book');
      collectGarbageSooner('writingWorkbook');
      const work = terminal.progress(commandFileText[lang].writing(file));
      await this.save(file, async () => (append) => writeXlsx(model, append, work));
    }
    if (!json || !flags.json) return;
    await terminal.printJson({
      ...json(),
      ...(problems && { problems: each(problems, (problem) => problemJson(problem, lang)) }),
      questions: questions && questionsJson(questions, lang),
      ...(reports && readingJson(reports, lang)),
    });
  }
}
