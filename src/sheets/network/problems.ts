/** The sheets about a source table: the rows that were refused, and how it was read. */
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { KINDS } from '../../core/condition/profile';
import { parameterTerms } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { formatFixed, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { recordTableNames } from '../../i18n/records/terms';
import { templateText } from '../../i18n/settings/template';
import type { Table } from '../../input/table/read';
import { describeReading, describeSkipped, type SheetReport } from '../../input/table/report';
import type { NetworkProblem } from '../../study/problems';
import { addParagraph, addRemark, addTitle, addWarning } from '../common/blocks';
import type { LongColumn } from '../common/long-table';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { Sheet } from '../model/sheet';
import { addList } from './lists';
import { rowLabel } from './shape';

const MAX_NAMED = 3;

/** Once for each kind: how many rows its profile leaves out, and on which sheets to complete it. */
export function missingProfiles(problems: readonly NetworkProblem[], lang: Lang): string[] {
  const text = networkText[lang].noProfile;
  const { sheets, profileSheets } = templateText[lang];
  return KINDS.flatMap((kind) => {
    const rows = problems.flatMap(({ lacksProfile }) => (lacksProfile?.kind === kind ? lacksProfile : []));
    if (rows.length === 0) return [];
    const isMissing = (key: string): boolean => rows.some(({ missing }) => missing.includes(key));
    const names = PARAMETER_KEYS.filter(isMissing).map((key) => quoteValue(parameterTerms(key, kind, lang).name, lang));
    const parts = [
      isMissing('tables') && text.tables(quoteValue(profileSheets[kind], lang)),
      names.length > 0 &&
        text.parameters(names.length > MAX_NAMED ? text.empty : names.join(', '), quoteValue(sheets.parameters, lang)),
    ];
    const what = parts.filter(Boolean).join('; ');
    return text.line(formatFixed(rows.length, 0, lang), kindTerms[lang][kind].ofPipelines, what);
  });
}

/** A sheet ends soon after this row, and a row of the source may have several problems. */
const MAX_LISTED = 1_000_000;

/** No sheet where there is no problem. `rowHere` is for a workbook whose register holds these rows too. */
export function addProblemSheet(
  book: Book,
  all: readonly NetworkProblem[],
  rowHere?: (problem: NetworkProblem) => number | undefined,
): void {
  if (all.length === 0) return;
  const { lang } = book;
  const text = networkText[lang];
  const sheet = book.addSheet(text.problems, [12, 14, 22, 16, 62, 11, 12], { landscape: true });
  const { row, column, value, cause, outcome, here } = text.problemHeader;
  addTitle(sheet, text.problemsTitle);
  for (const line of missingProfiles(all, lang)) addWarning(sheet, line);
  const problems = all.filter(({ lacksProfile }) => !lacksProfile);
  if (problems.length === 0) return;
  if (rowHere) addRemark(sheet, text.problemsHint);
  const place: LongColumn<NetworkProblem>[] = rowHere
    ? [[here, STYLES.centered, (own) => (own.table ? undefined : rowHere(own))]]
    : [];
  if (problems.length > MAX_LISTED)
    addParagraph(sheet, text.beyondSheet(formatFixed(problems.length - MAX_LISTED, 0, lang)));
  const outcomeOf = ({ kept, table }: NetworkProblem): string =>
    table ? recordTableNames[lang][table] : text[kept ? 'kept' : 'notAssessed'];
  addList(sheet, problems.slice(0, MAX_LISTED), [
    [row, STYLES.centered, rowLabel],
    [registerSheetText[lang].id, STYLES.label, (problem) => problem.id],
    [column, STYLES.label, (problem) => problem.column],
    [value, STYLES.label, (problem) => problem.value],
    [cause, STYLES.label, (problem) => problem.message(lang)],
    [outcome, STYLES.centered, outcomeOf],
    ...place,
  ]);
}

/** The report in words lists only the first skipped rows, so here they stand apart, all of them. */
export function addReadingSheet(book: Book, reports: readonly SheetReport[]): Sheet {
  const { lang } = book;
  const text = networkText[lang];
  const sheet = book.addSheet(text.reading, [96]);
  addTitle(sheet, text.readingTitle);
  for (const report of reports) {
    const [head = '', ...lines] = describeReading({ ...report, skipped: [] }, lang);
    sheet.addRow({ value: head, style: STYLES.heading });
    for (const line of lines) sheet.addRow({ value: line.trim(), style: STYLES.paragraph });
    if (report.failure || report.skipped.length === 0) continue;
    sheet.addGap();
    addList(sheet, report.skipped, [[text.skipped, STYLES.label, (row) => describeSkipped(row, lang)]]);
  }
  return sheet;
}

/** The rows that were refused, if any, and how the source table was read. */
export function addSourceSheets(book: Book, { problems, reports }: Table<unknown>): void {
  addProblemSheet(book, problems);
  addReadingSheet(book, reports);
}
