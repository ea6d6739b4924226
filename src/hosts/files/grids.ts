/** Any table file as grids, one for each sheet, and a workbook as the audit needs it. */
import type { CellObject, WorkBook } from '@e965/xlsx';
import type { AuditCell, AuditSheet, AuditWorkbook } from '../../audit/workbook';
import { columnLetters } from '../../core/address';
import { UserError } from '../../i18n/errors';
import type { Grid, GridCell, GridSource, GridStream, Merge } from '../../input/grid';
import { readerFor, type NumberReader } from '../../input/number-formats';
import type { Entry } from '../zip';
import { openCsv } from './csv';
import { formatOf } from './format';
import { fileError } from './limits';
import { streamRows, type SheetContext } from './long-sheets';
import { SheetMarks } from './marks';
import type { FileSource } from './source';
import { cellsOf, openWorkbook, type OpenWorkbook } from './workbook';
import { columnOf } from './xml';

/** By the codes of the file formats. */
const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

const CORNER = String.raw`\$?([A-Z]{1,3})\$?(\d+)`;
const RANGE = new RegExp(`^(?:'((?:[^']|'')+)'|([^'!]+))!${CORNER}(?::${CORNER})?$`);

/** The workbook's own defined names that stand for one range of this sheet. */
function namesOn(sheet: string, { Workbook }: WorkBook): Map<string, Merge> {
  const names = new Map<string, Merge>();
  for (const { Name, Ref, Sheet: scope } of Workbook?.Names ?? []) {
    // SheetJS leaves the quotes of an .ods file escaped.
    const range = Ref.replace(/&apos;/g, "'");
    const [, quoted, bare, left = '', top, right = left, bottom = top] = RANGE.exec(range) ?? [];
    if (scope !== undefined || (quoted?.replace(/''/g, "'") ?? bare) !== sheet) continue;
    const [row, column] = [Number(top) - 1, columnOf(left)];
    names.set(Name, { row, column, rows: Number(bottom) - row, columns: columnOf(right) - column + 1 });
  }
  return names;
}

const countsFrom1904 = ({ Workbook }: WorkBook): boolean => Boolean(Workbook?.WBProps?.date1904);

function gridsOf(workbook: OpenWorkbook): Grid[] {
  const { SheetNames, Sheets, Workbook } = workbook;
  const date1904 = countsFrom1904(workbook);
  const readers = new Map<string, NumberReader>();
  const toGridCell = (cell: CellObject | undefined): GridCell => {
    if (!cell) return undefined;
    const { t: type, v: value, f: formula } = cell;
    if (type === 'e') return { error: ERRORS[Number(value)] ?? cell.w ?? '#N/A' };
    if (value === undefined || type === 'z') return formula ? { error: `=${formula}`, uncalculated: true } : undefined;
    if (value instanceof Date) return { date: value.toISOString().slice(0, 10) };
    if (typeof value !== 'number' || typeof cell.z !== 'string') return value;
    if (!readers.has(cell.z)) readers.set(cell.z, readerFor(cell.z, date1904));
    return readers.get(cell.z)?.(value);
  };
  return SheetNames.map((name, index) => {
    const sheet = Sheets[name] ?? {};
    const marks = workbook.marks?.[index] ?? new SheetMarks();
    const cells = Array.from(cellsOf(sheet), (row = [], at) => marks.withoutStruck(row.map(toGridCell), at));
    const merges = sheet['!merges']?.map(({ s, e }) => ({
      row: s.r,
      column: s.c,
      rows: e.r - s.r + 1,
      columns: e.c - s.c + 1,
    }));
    const hidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
    const comments: string[] = [];
    cellsOf(sheet).forEach((row, at) =>
      row?.forEach((cell, column) => cell?.c?.length && comments.push(`${columnLetters(column)}${at + 1}`)),
    );
    return { name, cells, merges, date1904, hidden, comments, marks: marks.rows, names: namesOn(name, workbook) };
  });
}

/** What SheetJS keeps of an .xlsx file's shared texts and styles, which its typings leave out. */
interface SharedParts {
  readonly Strings?: readonly { readonly t?: string }[];
  readonly Styles?: { readonly CellXf?: readonly { readonly numFmtId?: number }[] };
  readonly SSF?: Readonly<Record<number, string>>;
}

function streamOf({ cells: head, ...info }: Grid, entry: Entry, workbook: OpenWorkbook, fileName: string): GridStream {
  const { Strings = [], Styles, SSF = {} } = workbook as SharedParts;
  const texts = Strings.map(({ t }) => t);
  const readers = Styles?.CellXf?.map(({ numFmtId = 0 }) => readerFor(SSF[numFmtId] ?? '', countsFrom1904(workbook)));
  const sheetName = info.name ?? '';
  const marks = new SheetMarks();
  const context: SheetContext = {
    fileName,
    sheetName,
    sharedText: (index) => texts[index],
    number: (value, style) => readers?.[style]?.(value) ?? value,
    marked: (rows, bytes, before) => {
      // The sheet may be read more than once.
      if (before === 0) marks.rows.clear();
      workbook.readMarks?.(bytes, marks, before);
      return marks.rows.size === 0 ? rows : rows.map((cells, at) => marks.withoutStruck(cells, before + at));
    },
  };
  async function* batches(columns?: ReadonlySet<number>): ReturnType<GridStream['batches']> {
    try {
      yield* streamRows(entry, context, columns);
    } catch (error) {
      throw error instanceof UserError ? error : fileError(fileName, (text) => text.damaged);
    }
  }
  const rowCount = Number(/\d+$/.exec(workbook.Sheets[sheetName]?.['!ref'] ?? '')?.[0] ?? head.length);
  return { ...info, marks: marks.rows, head, rowCount, batches };
}

/** .xlsx, .xls, .ods or CSV, known by content. Throws a `UserError` for anything else, or past a limit. */
export async function openGrids(source: FileSource): Promise<GridSource[]> {
  if ((await formatOf(source)) === 'text') return [await openCsv(source)];
  const workbook = await openWorkbook(source);
  return gridsOf(workbook).map((grid, index) => {
    const entry = workbook.longSheets?.[index];
    return entry ? streamOf(grid, entry, workbook, source.name) : grid;
  });
}

function auditCellOf(cell: CellObject | undefined): AuditCell | undefined {
  if (!cell || (cell.t === 'z' && cell.f === undefined)) return undefined;
  const isError = cell.t === 'e';
  const value = cell.t === 'z' || cell.v === undefined || cell.v instanceof Date ? null : cell.v;
  const numberFormat = typeof cell.z === 'string' ? cell.z : undefined;
  return { value: isError ? (cell.w ?? '#') : value, isError, formula: cell.f, numberFormat };
}

/** A workbook file with its formulas and number formats. */
export async function openForAudit(source: FileSource): Promise<AuditWorkbook> {
  const workbook = await openWorkbook(source);
  const sheets = workbook.SheetNames.map((name, index): AuditSheet => {
    if (workbook.longSheets?.[index]) return { name, rows: [], unread: true };
    const rows = cellsOf(workbook.Sheets[name] ?? {}).map((row) => row?.map(auditCellOf));
    return { name, rows, names: namesOn(name, workbook) };
  });
  return { sheets };
}
