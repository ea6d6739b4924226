/** A register's problems, for the terminal and for JSON. */
import { assessText } from '../../i18n/network/command';
import { formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeRowProblem } from '../../input/table/problems';
import { missingProfiles } from '../../sheets/network/problems';
import type { NetworkProblem } from '../../study/problems';
import type { Context } from '../command';

const SHOWN_PROBLEMS = 50;

export function showProblems(all: readonly NetworkProblem[], { terminal, lang }: Context): void {
  for (const line of missingProfiles(all, lang)) terminal.note(line);
  const problems = all.filter(({ lacksProfile }) => !lacksProfile);
  const hidden = problems.length - SHOWN_PROBLEMS;
  for (const problem of problems.slice(0, SHOWN_PROBLEMS)) terminal.note(describeRowProblem(problem, lang));
  if (hidden > 0) terminal.note(assessText[lang].moreProblems(formatFixed(hidden, 0, lang)));
}

export function problemJson(
  { table, row, sheet, column, value, message, id, kept, due, overdue, facts }: NetworkProblem,
  lang: Lang,
): object {
  const schedule = kept ? {} : { due: due ?? null, overdue: overdue ?? false };
  return { table, row, sheet, column, value, message: message(lang), id, assessed: kept ?? false, ...schedule, facts };
}
