/** A table's doubts, reading report and problems, as text and as JSON. */
import { formatFixed } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import type { Lang } from '../i18n/language';
import { assessText } from '../i18n/network/command';
import { describeRowProblem } from '../input/table/problems';
import { doubtsOf, type SheetReport } from '../input/table/report';
import { missingProfiles } from '../sheets/network/problems';
import type { NetworkProblem } from '../study/problems';
import type { Context } from './command';

/** To be printed with the result. */
export function doubtLines(reports: readonly SheetReport[], lang: Lang): string[] {
  return doubtsOf(reports).map((doubt) => reportText[lang].warning(doubt(lang)));
}

function reportJson(report: SheetReport, lang: Lang): object {
  const { table, sheet, headerRow, rowCount, columns, skipped, warnings, failure } = report;
  return {
    table,
    sheet,
    headerRow,
    rows: rowCount,
    columns: columns.map(({ letter, heading, key = null, unit, inverted = false, meaning }) => ({
      letter,
      heading,
      key,
      unit,
      inverted,
      meaning: meaning(lang),
    })),
    skipped: skipped.map(({ row, lastRow, text, reason }) => ({ row, lastRow, text, reason: reason(lang) })),
    warnings: warnings.map((warning) => warning(lang)),
    failure: failure?.(lang),
  };
}

/** Two keys of every JSON result that comes from a table. */
export function readingJson(reports: readonly SheetReport[], lang: Lang): { doubts: string[]; reading: object[] } {
  return {
    doubts: doubtsOf(reports).map((doubt) => doubt(lang)),
    reading: reports.map((report) => reportJson(report, lang)),
  };
}

const SHOWN_PROBLEMS = 50;

export function showProblems(all: readonly NetworkProblem[], { terminal, lang }: Context): void {
  for (const line of missingProfiles(all, lang)) terminal.note(line);
  const problems = all.filter(({ lacksProfile }) => !lacksProfile);
  const hidden = problems.length - SHOWN_PROBLEMS;
  for (const problem of problems.slice(0, SHOWN_PROBLEMS)) terminal.note(describeRowProblem(problem, lang));
  if (hidden > 0) terminal.note(assessText[lang].moreProblems(formatFixed(hidden, 0, lang)));
}
