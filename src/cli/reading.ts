/** What a command's sources leave in doubt, wrong or open, as text and as JSON. */
import { groupBy, sum } from '../core/lists';
import { readingSummaryText } from '../i18n/common/command';
import { formatFixed, quoteValue } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import type { Lang } from '../i18n/language';
import { assessText } from '../i18n/network/command';
import { recordCommandText } from '../i18n/records/command';
import { recordTableNames } from '../i18n/records/terms';
import { isOpen, type Question } from '../input/questions';
import { parametersToJson, UNANSWERED } from '../input/settings/json';
import { withValueAt } from '../input/settings/scalars';
import { describeRowProblem } from '../input/table/problems';
import { doubtsOf, type SheetReport } from '../input/table/report';
import { missingProfiles } from '../sheets/network/problems';
import type { NetworkProblem } from '../study/problems';
import type { NetworkStudy } from '../study/study';

const MAX_CHANGES = 4;

/** How the tables were read in a line, and in another the columns whose values were not taken as they stand. */
export function summariseReading(reports: readonly SheetReport[], lang: Lang): string[] {
  const [text, read] = [readingSummaryText[lang], reports.filter(({ failure }) => !failure)];
  const count = (label: string, total: number): string[] =>
    total > 0 ? [`${label} — ${formatFixed(total, 0, lang)}`] : [];
  const rows = [...groupBy(read, ({ table }) => table)].flatMap(([table, sheets]) =>
    count(
      table ? recordTableNames[lang][table].toLowerCase() : text.table,
      sum(sheets.map(({ rowCount }) => rowCount)),
    ),
  );
  const columns = read.flatMap((report) => report.columns);
  const leftOut = [
    ...count(text.sheets, reports.length - read.length),
    ...count(text.columns, new Set(columns.flatMap(({ key, heading }) => (key ? [] : heading))).size),
    ...count(text.rows, sum(read.flatMap(({ skipped }) => skipped.map(({ row, lastRow = row }) => lastRow - row + 1)))),
  ];
  const changed = [
    ...new Set(
      columns.flatMap(
        ({ heading, changes }) => changes?.(lang).map((change) => `${quoteValue(heading, lang)}: ${change}`) ?? [],
      ),
    ),
  ];
  const more = changed.length > MAX_CHANGES ? `;${reportText[lang].andMore(changed.length - MAX_CHANGES)}` : '';
  return [
    text.line(rows.join(', '), leftOut.join(', ')),
    ...(changed.length > 0 ? [`${changed.slice(0, MAX_CHANGES).join('; ')}${more}.`] : []),
  ];
}

/** To be printed with the result. */
export function doubtLines(reports: readonly SheetReport[], lang: Lang): string[] {
  return doubtsOf(reports).map((doubt) => reportText[lang].warning(doubt(lang)));
}

function reportJson(report: SheetReport, lang: Lang): object {
  const { table, sheet, headerRow, rowCount, columns, skipped, warnings, failure } = report;
  const { reasons } = reportText[lang];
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
    skipped: skipped.map(({ row, lastRow, text, kind }) => ({ row, lastRow, text, reason: reasons[kind] })),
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

export function problemLines(all: readonly NetworkProblem[], lang: Lang): string[] {
  const problems = all.filter(({ lacksProfile }) => !lacksProfile);
  const hidden = problems.length - SHOWN_PROBLEMS;
  const shown = problems.slice(0, SHOWN_PROBLEMS).map((problem) => describeRowProblem(problem, lang));
  if (hidden > 0) shown.push(assessText[lang].moreProblems(formatFixed(hidden, 0, lang)));
  return [...missingProfiles(all, lang), ...shown];
}

// The open questions in the command: listed, as JSON, and as a parameter file to fill in.

const LISTED_QUESTIONS = 12;
const LISTED_OPTIONS = 8;

const optionsOf = ({ options }: Question): string =>
  options.slice(0, LISTED_OPTIONS).join(' | ') + (options.length > LISTED_OPTIONS ? ' | …' : '');

/** The settings in force, with a place for each answer. */
export function fileToFillIn({ settings, questions }: NetworkStudy): string {
  const json = questions
    .filter(isOpen)
    .reduce(
      (file, question) => withValueAt(file, question.path, `${UNANSWERED} ${optionsOf(question)}`.trim()),
      parametersToJson(settings),
    );
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** `file` is where `--questions` asks to have them written. */
export function questionLines(questions: readonly Question[], file: string | undefined, lang: Lang): string[] {
  const [text, open] = [recordCommandText[lang], questions.filter(isOpen)];
  if (open.length === 0) return [];
  const line = (question: Question): string =>
    `  ${question.message(lang)} ${question.options.length > 0 ? `[${optionsOf(question)}]` : ''}`.trimEnd();
  return [
    text.questions(open.length),
    ...open.slice(0, LISTED_QUESTIONS).map(line),
    ...(open.length > LISTED_QUESTIONS ? ['  …'] : []),
    file === undefined ? text.howToAnswer : text.fillIn(file),
  ];
}

export function questionsJson(questions: readonly Question[], lang: Lang): object[] {
  return questions
    .filter(isOpen)
    .map(({ kind, message, path, options, suggested, file, sheet, sample, rows, ids }) => ({
      ...{ kind, message: message(lang), path, options, suggested: suggested ?? null },
      ...{ file: file ?? null, sheet: sheet ?? null, sample, rows, ids },
    }));
}
