import type { CellObject } from '@e965/xlsx';
import type { AuditCell, AuditSheet, AuditWorkbook } from '../../audit/workbook';
import { namesOn } from './defined-names';
import type { FileSource } from './source';
import { cellsOf, openWorkbook } from './workbook';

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
  const sheets = workbook.SheetNames.map((name): AuditSheet => {
    if (workbook.longSheets?.has(name)) return { name, rows: [], unread: true };
    const rows = cellsOf(workbook.Sheets[name] ?? {}).map((row) => row?.map(auditCellOf));
    return { name, rows, names: namesOn(name, workbook) };
  });
  return { sheets };
}
