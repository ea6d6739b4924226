/** Any table file as grids, one for each sheet. */
import type { CellObject, WorkBook } from '@e965/xlsx';
import type { Grid, GridCell, GridSource } from '../../input/grid';
import { readerFor, type NumberReader } from '../../input/number-formats';
import { openCsv } from './csv';
import { formatOf } from './format';
import type { FileSource } from './source';
import { cellsOf, openWorkbook } from './workbook';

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

export function gridsOf({ SheetNames, Sheets, Workbook }: WorkBook): Grid[] {
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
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
    const cells = Array.from(cellsOf(sheet), (row = []) => row.map(toGridCell));
    const merges = sheet['!merges']?.map(({ s, e }) => ({
      row: s.r,
      column: s.c,
      rows: e.r - s.r + 1,
      columns: e.c - s.c + 1,
    }));
    return { name, cells, merges, date1904, hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden) };
  });
}

/** .xlsx, .xls, .ods or CSV, known by content. Throws a `UserError` for anything else, or past a limit. */
export async function openGrids(source: FileSource): Promise<GridSource[]> {
  return (await formatOf(source)) === 'text' ? [await openCsv(source)] : gridsOf(await openWorkbook(source));
}
