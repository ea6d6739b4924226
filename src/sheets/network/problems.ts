/** The sheets about the source register: the rows that were refused, and how it was read. */
import { formatFixed, quoteValue } from '../../i18n/format';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { reportText } from '../../i18n/input/report';
import { recordTableNames } from '../../i18n/records/terms';
import { describeReading, rowsOf, type SheetReport, type SkippedRow } from '../../input/table/report';
import { addParagraph, addRemark, addTitle } from '../common/blocks';
import { dateValue } from '../common/inputs';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { Sheet } from '../model/sheet';
import { addList, addWarning, featureLastList, FIGURES, type ListColumn } from './lists';
import { missingProfiles } from './missing-profiles';
import { rowLabel } from './shape';
import type { NetworkProblem } from '../../study/problems';

export const PROBLEM_WIDTHS = [12, 14, 22, 16, 62, 11, 12, 11];
export const READING_WIDTHS = [96];

/** A sheet ends soon after this row, and a row of the source may have several problems. */
const MAX_LISTED = 1_000_000;

/** `rowHere` is for a workbook whose register holds these rows too. */
export function fillProblems(
  sheet: Sheet,
  { lang }: Book,
  all: readonly NetworkProblem[],
  rowHere?: (problem: NetworkProblem) => number | undefined,
): void {
  const text = networkText[lang];
  const { row, column, value, cause, outcome, here } = text.problemHeader;
  addTitle(sheet, text.problemsTitle);
  if (all.length === 0) return addParagraph(sheet, text.noProblems);
  for (const line of missingProfiles(all, lang)) addWarning(sheet, line);
  const problems = all.filter(({ lacksProfile }) => !lacksProfile);
  if (problems.length === 0) return;
  if (rowHere) addRemark(sheet, text.problemsHint);
  const place: ListColumn<NetworkProblem>[] = rowHere
    ? [[here, STYLES.centered, (own) => (own.table ? undefined : rowHere(own))]]
    : [];
  if (problems.length > MAX_LISTED)
    addParagraph(sheet, text.beyondSheet(formatFixed(problems.length - MAX_LISTED, 0, lang)));
  const due: ListColumn<NetworkProblem> = [registerSheetText[lang].due, FIGURES.date, (own) => dateValue(own.due)];
  addList(sheet, problems.slice(0, MAX_LISTED), [
    [row, STYLES.centered, rowLabel],
    [registerSheetText[lang].id, STYLES.label, (problem) => problem.id],
    [column, STYLES.label, (problem) => problem.column],
    [value, STYLES.label, (problem) => problem.value],
    [cause, STYLES.label, (problem) => problem.message(lang)],
    [
      outcome,
      STYLES.centered,
      ({ kept, table }) => (table ? recordTableNames[lang][table] : kept ? text.kept : text.notAssessed),
    ],
    ...place,
    ...(problems.some((problem) => problem.due) ? [due] : []),
  ]);
  featureLastList(sheet);
}

/** The report in words lists only the first skipped rows, so here they stand apart, all of them. */
export function fillReading(sheet: Sheet, { lang }: Book, reports: readonly SheetReport[]): void {
  const text = networkText[lang];
  addTitle(sheet, text.readingTitle);
  for (const report of reports) {
    const [head = '', ...lines] = describeReading([{ ...report, skipped: [] }], lang);
    sheet.addRow({ value: head, style: STYLES.heading });
    for (const line of lines) sheet.addRow({ value: line.trim(), style: STYLES.paragraph });
    if (report.failure || report.skipped.length === 0) continue;
    const describe = (row: SkippedRow): string =>
      reportText[lang].skipped(rowsOf(row), quoteValue(row.text, lang), row.reason(lang));
    sheet.addGap();
    addList(sheet, report.skipped, [[text.skipped, STYLES.label, describe]]);
  }
}
