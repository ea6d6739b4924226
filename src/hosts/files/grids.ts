/** Any table file as grids, one for each sheet. */
import type { CellObject, WorkBook } from '@e965/xlsx';
import { FIRST_YEAR, fromSerial, LAST_YEAR } from '../../core/dates';
import { DAYS_TO_1904, type Grid, type GridCell, type GridSource } from '../../register/grid';
import { parseUnit } from '../../register/table/units';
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

type NumberReader = (value: number) => GridCell;

/** What a number format adds to a number's meaning: that it is a date, its unit, or the zeros that a code starts with. */
function readerFor(format: string, date1904: boolean): NumberReader {
  const [positive = ''] = format.split(';');
  const literals = /"([^"]*)"|\\(.)/g;
  if (/[dy]|mmm/i.test(positive.replace(literals, '').replace(/\[[^\]]*\]|general/gi, ''))) {
    return (value) => {
      // A year typed into a cell formatted as a date shows as a day in 1905, and 0 as no day at all.
      const isNoDate = value < 1 || (value >= FIRST_YEAR && value <= LAST_YEAR);
      const date = isNoDate ? undefined : fromSerial(value + (date1904 ? DAYS_TO_1904 : 0));
      return date ? { date } : value;
    };
  }
  const suffix = Array.from(positive.matchAll(literals), ([, quoted, escaped]) => quoted ?? escaped).join('');
  // The exponent keeps 1.234 from reading as thousands.
  if (parseUnit(suffix))
    return (value) => `${Number.isInteger(value) ? value : value.toExponential()} ${suffix.trim()}`;
  if (/^00+$/.test(positive))
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(positive.length, '0') : value);
  return (value) => value;
}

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
