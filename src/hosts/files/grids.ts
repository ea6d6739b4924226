/** Any table file as grids, one for each sheet, and a workbook as the audit needs it. */
import type { CellObject, WorkBook } from '@e965/xlsx';
import type { AuditCell, AuditSheet, AuditWorkbook } from '../../audit/workbook';
import { columnLetters } from '../../core/address';
import type { GridCell, GridSource, Merge } from '../../input/grid';
import { numberReader } from '../../input/number-formats';
import { parseArea } from '../../sheets/convert/formula-text';
import { openCsv } from './csv';
import { formatOf } from './format';
import { streamOf } from './long-sheets';
import { SheetMarks } from './marks';
import type { FileSource } from './source';
import { cellsOf, openWorkbook, type OpenWorkbook } from './workbook';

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

const ON_SHEET = /^(?:'((?:[^']|'')+)'|([^'!]+))!(\$?[A-Z]+\$?\d.*)$/;

/** The workbook's own defined names that stand for one range of this sheet. */
function namesOn(sheet: string, { Workbook }: WorkBook): Map<string, Merge> {
  const names = new Map<string, Merge>();
  for (const { Name, Ref, Sheet: scope } of Workbook?.Names ?? []) {
    // SheetJS leaves the quotes of an .ods file escaped.
    const [, quoted, bare, address = ''] = ON_SHEET.exec(Ref.replace(/&apos;/g, "'")) ?? [];
    const area = scope === undefined && (quoted?.replace(/''/g, "'") ?? bare) === sheet && parseArea(address);
    if (area) names.set(Name, area);
  }
  return names;
}

function gridsOf(workbook: OpenWorkbook): GridSource[] {
  const { SheetNames, Sheets, Workbook } = workbook;
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
  const readNumber = numberReader(date1904);
  const toGridCell = (cell: CellObject | undefined): GridCell => {
    if (!cell) return undefined;
    const { t: type, v: value, f: formula } = cell;
    if (type === 'e') return { error: ERRORS[Number(value)] ?? cell.w ?? '#N/A' };
    if (value === undefined || type === 'z') return formula ? { error: `=${formula}`, uncalculated: true } : undefined;
    if (value instanceof Date) return { date: value.toISOString().slice(0, 10) };
    return typeof value === 'number' && typeof cell.z === 'string' ? readNumber(value, cell.z) : value;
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
    const grid = { name, cells, merges, date1904, hidden, comments, marks: marks.rows, names: namesOn(name, workbook) };
    const long = workbook.longSheets?.[index];
    return long ? streamOf(grid, long, workbook) : grid;
  });
}

/** .xlsx, .xls, .ods or CSV, known by content. Throws a `UserError` for anything else, or past a limit. */
export async function openGrids(source: FileSource): Promise<GridSource[]> {
  return (await formatOf(source)) === 'text' ? [await openCsv(source)] : gridsOf(await openWorkbook(source));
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
