/**
 * Parts of the open workbook as grids. ExcelApi 1.9 does not tell which cells are merged, so a merged cell reads as in
 * a CSV file: its value in the first cell, and the others empty.
 */
import { itemAt } from '../../core/lists';
import { UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import type { Grid, GridCell } from '../../input/grid';
import { readerFor, type NumberReader } from '../../input/number-formats';
import { countsFrom1904 } from './date-system';
import { askExcel } from './excel';
import { allSheets, queueSheetInfo, readAreas, type ReadCell, type SheetInfo } from './read-area';
import { readMarks } from './read-marks';
import { readNames } from './read-names';
import { sheetNamed } from './selection';

function gridCellReader(date1904: boolean): (cell: ReadCell) => GridCell {
  const readers = new Map<string, NumberReader>();
  return ({ value, isError, numberFormat }) => {
    if (isError) return { error: String(value) };
    if (typeof value !== 'number') return value === '' ? null : value;
    const read = readers.get(numberFormat) ?? readerFor(numberFormat, date1904);
    readers.set(numberFormat, read);
    return read(value);
  };
}

type Finder = (context: Excel.RequestContext) => Promise<SheetInfo[]>;

async function readGrids(find: Finder, work: Work): Promise<Grid[]> {
  const sheets = await askExcel(find);
  const readAs = (date1904: boolean): Promise<(SheetInfo & Pick<Grid, 'cells'>)[]> =>
    readAreas(sheets, { withFormulas: false, keep: gridCellReader(date1904), work });
  const usual = await readAs(false);
  const date1904 = await countsFrom1904(usual);
  const read = date1904 ? await readAs(true) : usual;
  const namesOn = await readNames();
  const marks = await readMarks(sheets);
  return read.map(({ id, name, hidden, area, cells }) => ({
    name,
    names: namesOn(id),
    hidden,
    marks: marks.get(id),
    date1904,
    cells,
    firstRow: (area?.row ?? 0) + 1,
    firstColumn: area?.column ?? 0,
  }));
}

type Part = readonly [sheet: Excel.Worksheet, range?: Excel.Range];

async function readPart(choose: (context: Excel.RequestContext) => Part | Promise<Part>, work: Work): Promise<Grid> {
  const find: Finder = async (context) => {
    const info = queueSheetInfo(...(await choose(context)));
    await context.sync();
    return [info()];
  };
  return itemAt(await readGrids(find, work), 0);
}

/** Sheets with more than `maxRows` rows in use are left out. */
export function readAllSheets(work: Work = UNWATCHED, maxRows = Infinity): Promise<Grid[]> {
  return readGrids(
    async (context) => (await allSheets(context)).filter(({ area }) => (area?.rows ?? 0) <= maxRows),
    work,
  );
}

/** The first `rows` rows of each sheet that has more than `longerThan` in use. */
export function readHeads(work: Work, longerThan: number, rows: number): Promise<Grid[]> {
  const headOf = ({ area, ...sheet }: SheetInfo): SheetInfo | [] =>
    area && area.rows > longerThan ? { ...sheet, area: { ...area, rows } } : [];
  return readGrids(async (context) => (await allSheets(context)).flatMap(headOf), work);
}

export function readActiveSheet(work: Work = UNWATCHED): Promise<Grid> {
  return readPart(({ workbook }) => [workbook.worksheets.getActiveWorksheet()], work);
}

export function readSheet(name: string, work: Work = UNWATCHED): Promise<Grid> {
  return readPart(async (context) => [await sheetNamed(context, name)], work);
}

/** One selected cell stands for its whole sheet: the block around it would end silently at the first empty row. */
export async function readSelection(work: Work = UNWATCHED): Promise<Grid & { isWholeSheet: boolean }> {
  let isWholeSheet = false;
  const grid = await readPart(async (context) => {
    const size = context.workbook.getSelectedRange().untrack();
    size.load('rowCount,columnCount');
    await context.sync();
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    isWholeSheet = size.rowCount * size.columnCount === 1;
    return isWholeSheet ? [sheet] : [sheet, context.workbook.getSelectedRange().untrack()];
  }, work);
  if (grid.cells.length === 0) throw new UserError((lang) => excelText[lang].emptySelection);
  return { ...grid, isWholeSheet };
}

export function readExcelTable(name: string, work: Work = UNWATCHED): Promise<Grid> {
  return readPart(async (context) => {
    const table = context.workbook.tables.getItemOrNullObject(name);
    await context.sync();
    if (table.isNullObject) throw new UserError((lang) => excelText[lang].noTable(name));
    return [table.worksheet, table.getRange().untrack()];
  }, work);
}

/** The Excel table of that name, or else the one that holds the active cell. */
export async function readTable(work: Work = UNWATCHED, named?: string): Promise<Grid & { table: string }> {
  const name =
    named ??
    (await askExcel(async (context) => {
      const tables = context.workbook.getActiveCell().untrack().getTables(false);
      tables.load('items/name');
      await context.sync();
      return tables.items[0]?.name;
    }));
  if (name === undefined) throw new UserError((lang) => excelText[lang].notInTable);
  return { ...(await readExcelTable(name, work)), table: name };
}
