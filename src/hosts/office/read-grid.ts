/**
 * Parts of the open workbook as grids. ExcelApi 1.9 does not tell which cells are merged, so a merged cell reads as in
 * a CSV file: its value in the first cell, and the others empty.
 */
import type { AuditCell, AuditSheet, AuditWorkbook } from '../../audit/workbook';
import { fromSerial, toSerial, type IsoDate } from '../../core/dates';
import { itemAt, sum } from '../../core/lists';
import { UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { DAYS_TO_1904, isDateCell, type Grid, type GridCell } from '../../input/grid';
import { numberReader } from '../../input/number-formats';
import type { Area } from '../../sheets/model/model';
import { SheetMarks } from '../files/marks';
import { askExcel, continueInExcel, oneCell, rangeAt, rangeOn } from './excel';
import { allSheets, fitting, queueSheetInfo, readAreas, type ReadCell, type SheetInfo } from './read-area';
import { readNames } from './read-names';

// ExcelApi 1.9 does not say whether a workbook counts days from 1900 or 1904, but the years that its cells show do.

const SAMPLE_SIZE = 30;

type ReadSheet = SheetInfo & Pick<Grid, 'cells'>;

function sampleOf(sheets: readonly ReadSheet[]): { id: string; cell: Area; date: IsoDate }[] {
  const sample = [];
  for (const { id, area, cells } of sheets) {
    for (const [down, line] of cells.entries()) {
      for (const [across, cell] of line.entries()) {
        if (!area || !isDateCell(cell)) continue;
        sample.push({ id, cell: oneCell(area.row + down, area.column + across), ...cell });
        if (sample.length === SAMPLE_SIZE) return sample;
      }
    }
  }
  return sample;
}

function showsYearOf(text: string, date: IsoDate | undefined): boolean {
  return (
    date !== undefined && text.split(/\D+/).some((digits) => [date.slice(0, 4), date.slice(2, 4)].includes(digits))
  );
}

/** `sheets` were read as counting from 1900. */
async function countsFrom1904(sheets: readonly ReadSheet[]): Promise<boolean> {
  const sample = sampleOf(sheets);
  if (sample.length === 0) return false;
  return continueInExcel(async (context) => {
    const ranges = sample.map(({ id, cell }) => rangeOn(context.workbook, id, cell).load('text'));
    await context.sync();
    const votes = sample.map(({ date }, index) => {
      const text = ranges[index]?.text[0]?.[0] ?? '';
      return Number(showsYearOf(text, fromSerial(toSerial(date) + DAYS_TO_1904))) - Number(showsYearOf(text, date));
    });
    return sum(votes) > 0;
  });
}

// Hidden rows and struck-out cells of the open workbook. Excel answers `null` for a range that is not all alike.

/** Each cell's properties take far more of a response than its value. */
const MARKED_CELLS_PER_READ = 10_000;

interface Piece {
  readonly id: string;
  readonly area: Area;
  /** Its first row among the sheet's rows that are read. */
  readonly offset: number;
  /** Those of its sheet. */
  readonly marks: SheetMarks;
}

function markPiecesOf({ id, area, marks }: SheetInfo & Pick<Piece, 'marks'>): Piece[] {
  if (!area) return [];
  const step = Math.max(1, Math.floor(MARKED_CELLS_PER_READ / area.columns));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, index) => {
    const offset = index * step;
    return { id, marks, offset, area: { ...area, row: area.row + offset, rows: Math.min(step, area.rows - offset) } };
  });
}

/** Only the pieces that have marks are worth reading cell by cell. */
function markedPieces(pieces: readonly Piece[]): Promise<(Piece & { hasStrikes: boolean })[]> {
  return continueInExcel(async (context) => {
    const ranges = pieces.map((piece) => [piece, rangeOn(context.workbook, piece.id, piece.area)] as const);
    for (const [, range] of ranges) range.load('rowHidden,format/font/strikethrough');
    await context.sync();
    return ranges.flatMap(([piece, { rowHidden, format }]) => {
      const hasStrikes = format.font.strikethrough !== false;
      return hasStrikes || rowHidden !== false ? { ...piece, hasStrikes } : [];
    });
  });
}

function readMarksOf({ id, area, offset, marks, hasStrikes }: Piece & { hasStrikes: boolean }): Promise<void> {
  return continueInExcel(async (context) => {
    const range = rangeOn(context.workbook, id, area);
    const rows = range.getRowProperties({ rowHidden: true });
    const cells = hasStrikes ? range.getCellProperties({ format: { font: { strikethrough: true } } }) : undefined;
    await context.sync();
    rows.value.forEach(({ rowHidden }, row) => rowHidden && marks.hide(offset + row));
    cells?.value.forEach((line, row) =>
      line.forEach(({ format }, column) => {
        const isStruck = format?.font?.strikethrough;
        if (isStruck) marks.strike(offset + row, column);
        else if (isStruck === null) marks.strike(offset + row, column, 'mixed');
      }),
    );
  });
}

async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name);
  sheet.load('visibility');
  await context.sync();
  if (sheet.isNullObject) throw new UserError((lang) => excelText[lang].noSheet(name));
  return sheet;
}

/** Where the active cell is; `row` is the number that the user sees, and `column` counts from 0. */
export function selectedRow(): Promise<{ sheet: string; row: number; column: number }> {
  return askExcel(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const cell = context.workbook.getActiveCell().untrack();
    sheet.load('name');
    cell.load('rowIndex,columnIndex');
    await context.sync();
    return { sheet: sheet.name, row: cell.rowIndex + 1, column: cell.columnIndex };
  });
}

/** Shows the cell, and changes nothing. `row` and `column` count from 0. */
export function selectCell(sheetName: string, { row, column }: Pick<Area, 'row' | 'column'>): Promise<void> {
  return askExcel(async (context) => {
    const sheet = await sheetNamed(context, sheetName);
    if (sheet.visibility !== 'Visible') throw new UserError((lang) => excelText[lang].hiddenSheet(sheetName));
    sheet.activate();
    rangeAt(sheet, oneCell(row, column)).select();
    await context.sync();
  });
}

function auditCellOf({ value, isError, formula, numberFormat }: ReadCell): AuditCell | undefined {
  return value === '' && !formula ? undefined : { value, isError, formula: formula?.slice(1), numberFormat };
}

type PartOf = (sheet: SheetInfo, names: readonly string[]) => Area | undefined;

/** Every sheet's values, formulas, number formats and defined names, hidden sheets included; or only `partOf` each. */
export async function readWorkbook(
  work: Work = UNWATCHED,
  partOf: PartOf = ({ area }) => area,
): Promise<AuditWorkbook> {
  const [whole, namesOn] = [await askExcel(allSheets), await readNames()];
  const all = whole.map((sheet) => ({ ...sheet, area: partOf(sheet, [...namesOn(sheet.id).keys()]) }));
  const read = await readAreas(fitting(all), { withFormulas: true, keep: auditCellOf, work });
  const sheets = all.map(({ id, name, area }): AuditSheet => {
    const cells = read.find((sheet) => sheet.id === id)?.cells;
    if (!cells) return { name, names: namesOn(id), rows: [], unread: true };
    const margin = Array.from({ length: area?.column ?? 0 }, () => undefined);
    const above = Array.from({ length: area?.row ?? 0 }, () => undefined);
    return { name, names: namesOn(id), rows: [...above, ...cells.map((line) => [...margin, ...line])] };
  });
  return { sheets };
}

function gridCellReader(date1904: boolean): (cell: ReadCell) => GridCell {
  const readNumber = numberReader(date1904);
  return ({ value, isError, numberFormat }) => {
    if (isError) return { error: String(value) };
    return typeof value === 'number' ? readNumber(value, numberFormat) : value === '' ? null : value;
  };
}

type Finder = (context: Excel.RequestContext) => Promise<SheetInfo[]>;

async function readGrids(find: Finder, work: Work): Promise<Grid[]> {
  const sheets = (await askExcel(find)).map((sheet) => ({ ...sheet, marks: new SheetMarks() }));
  const readAs = (date1904: boolean): Promise<(ReadSheet & Pick<Piece, 'marks'>)[]> =>
    readAreas(sheets, { withFormulas: false, keep: gridCellReader(date1904), work });
  const usual = await readAs(false);
  const date1904 = await countsFrom1904(usual);
  const read = date1904 ? await readAs(true) : usual;
  const namesOn = await readNames();
  for (const piece of await markedPieces(sheets.flatMap(markPiecesOf))) await readMarksOf(piece);
  return read.map(({ id, name, hidden, area, marks, cells }) => ({
    name,
    names: namesOn(id),
    hidden,
    marks: marks.rows,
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
  const isShort = ({ area }: SheetInfo): boolean => (area?.rows ?? 0) <= maxRows;
  return readGrids(async (context) => (await allSheets(context)).filter(isShort), work);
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

export function readSheet(name: string, work: Work = UNWATCHED, area?: Area): Promise<Grid> {
  return readPart(async (context) => {
    const sheet = await sheetNamed(context, name);
    return [sheet, area && rangeAt(sheet, area)];
  }, work);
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
  const grid = await readPart(async (context) => {
    const table = context.workbook.tables.getItemOrNullObject(name);
    await context.sync();
    if (table.isNullObject) throw new UserError((lang) => excelText[lang].noTable(name));
    return [table.worksheet, table.getRange().untrack()];
  }, work);
  return { ...grid, table: name };
}
