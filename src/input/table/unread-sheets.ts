/** What becomes of a sheet that was not read: a problem, a doubt beside the result, or only a line in the report. */
import { quoteValue } from '../../i18n/format';
import { reportText } from '../../i18n/input/report';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { parseNumber } from '../cells';
import { filledColumns, type Cells } from '../grid';
import type { ColumnSpec } from './columns';
import type { RowProblem } from './problems';
import type { SheetReport } from './report';
import type { SheetReading } from './sheet-reader';

type Sheet = SheetReading<unknown>;

/** A sheet with this share of the required columns was meant to be read, so failing to is a problem. */
const MEANT_TO_BE_READ = 0.5;
/** Fewer columns could fit by chance. */
const MIN_FITTING_COLUMNS = 5;

export function failureOf({ sheet, failure }: SheetReport): Message {
  return (lang) => {
    const text = failure?.(lang) ?? tableText[lang].noRows;
    return sheet === undefined ? text : `${reportText[lang].sheet(quoteValue(sheet, lang))}. ${text}`;
  };
}

function fits({ readers }: Sheet, cells: Cells): boolean {
  const required = readers.filter(({ context }) => context.spec.required);
  const fitting = required.filter((reader) => reader.peek(cells[reader.index]).value !== undefined);
  return fitting.length >= Math.max(MIN_FITTING_COLUMNS, required.length - 1);
}

/** The sheet carries on another's table without its header. */
function lostHeader(sheet: Sheet, all: readonly Sheet[]): Message | undefined {
  const begun = all.find((other) => !other.report.failure && sheet.unreadRows.some((cells) => fits(other, cells)));
  return begun && ((lang) => tableText[lang].continues(quoteValue(begun.report.sheet, lang)));
}

/** It has a row with a number in it, wide enough to hold the required columns under other headings. */
function isWideEnough({ unreadRows }: Sheet, columns: readonly ColumnSpec[]): boolean {
  const width = Math.max(2, columns.filter(({ required }) => required).length);
  const hasNumber = (cells: Cells): boolean => cells.some((cell) => parseNumber(cell) !== undefined);
  return unreadRows.some((cells) => filledColumns(cells).length >= width && hasNumber(cells));
}

function asHidden<Item>(sheet: SheetReading<Item>): SheetReading<Item> {
  const missedRows = sheet.likeness >= MEANT_TO_BE_READ ? sheet.filledRows : undefined;
  const failure: Message = (lang) => tableText[lang].hidden;
  const report = {
    sheet: sheet.report.sheet,
    rowCount: 0,
    columns: [],
    skipped: [],
    warnings: [],
    failure,
    missedRows,
  };
  return { ...sheet, items: [], problems: [], report, likeness: 0 };
}

/** The sheets, with each unread one that holds something like the table marked by its `missedRows`. */
export function judgeUnread<Item>(
  all: readonly SheetReading<Item>[],
  columns: readonly ColumnSpec[],
): SheetReading<Item>[] {
  const visible = all.filter(({ isHidden }) => !isHidden);
  return all.map((sheet) => {
    if (sheet.isHidden) return asHidden(sheet);
    if (!sheet.report.failure) return sheet;
    const lost = sheet.likeness < MEANT_TO_BE_READ ? lostHeader(sheet, visible) : undefined;
    const likeness = lost ? MEANT_TO_BE_READ : sheet.likeness;
    const missedRows = likeness >= MEANT_TO_BE_READ || isWideEnough(sheet, columns) ? sheet.filledRows : undefined;
    return { ...sheet, likeness, report: { ...sheet.report, failure: lost ?? sheet.report.failure, missedRows } };
  });
}

export function sheetProblem({ report, likeness }: Sheet): RowProblem | undefined {
  if (!report.failure || likeness < MEANT_TO_BE_READ) return undefined;
  const { sheet, headerRow: row = 1, missedRows: rows } = report;
  return { sheet, row, rows, column: '', value: '', message: failureOf(report) };
}

/** Once another sheet has been read, one of another subject needs no list of what it lacks. */
export function inBrief({ report, likeness, isHidden }: Sheet): SheetReport {
  if (!report.failure || isHidden || likeness >= MEANT_TO_BE_READ) return report;
  const columns = report.missedRows || likeness > 0 ? report.columns : [];
  return { ...report, columns, warnings: [], failure: (lang) => tableText[lang].unrelated };
}
