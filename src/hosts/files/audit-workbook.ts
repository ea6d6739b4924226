import type { CellObject } from '@e965/xlsx';
import type { AuditCell, AuditWorkbook } from '../../audit/workbook';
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
  const { SheetNames, Sheets } = await openWorkbook(source);
  return {
    sheets: SheetNames.map((name) => ({ name, rows: cellsOf(Sheets[name] ?? {}).map((row) => row?.map(auditCellOf)) })),
  };
}
