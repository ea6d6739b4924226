/** Reads cells in pieces that stay under Excel's limit on a response. */
import { sum } from '../../core/lists';
import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { formatWhole } from '../../i18n/format';
import { excelText } from '../../i18n/office/excel';
import type { TextCell } from '../../sheets/convert/sheet-text';
import type { Area } from '../../sheets/model/model';
import { MAX_WORKBOOK_CELLS } from '../files/limits';
import { areaOf, continueInExcel, ExcelError, rangeOn } from './excel';

/** Long texts or formulas can still overfill a response, and then the pieces are made smaller. */
const CELLS_PER_READ = 30_000;

export interface SheetInfo {
  readonly id: string;
  readonly name: string;
  readonly hidden: boolean;
  /** The cells to read; none where they are all empty. */
  readonly area?: Area;
}

/** One cell as Excel gives it. An empty one has the value "", and an error has its code. */
export interface ReadCell extends TextCell {
  readonly numberFormat: string;
}

/** Asks for a sheet and the filled part of `range` on it. Call the result after a sync. */
export function queueSheetInfo(sheet: Excel.Worksheet, range: Excel.Range | Excel.Worksheet = sheet): () => SheetInfo {
  const used = range.getUsedRangeOrNullObject(true).untrack();
  sheet.load('id,name,visibility');
  used.load('rowIndex,columnIndex,rowCount,columnCount');
  return () => ({
    id: sheet.id,
    name: sheet.name,
    hidden: sheet.visibility !== 'Visible',
    area: used.isNullObject ? undefined : areaOf(used),
  });
}

export async function allSheets(context: Excel.RequestContext): Promise<SheetInfo[]> {
  const { worksheets } = context.workbook;
  worksheets.load('items/id');
  await context.sync();
  const infos = worksheets.items.map((sheet) => queueSheetInfo(sheet));
  await context.sync();
  return infos.map((info) => info());
}

function readPiece(id: string, area: Area, withFormulas: boolean): Promise<ReadCell[][]> {
  return continueInExcel(async (context) => {
    const range = rangeOn(context.workbook, id, area);
    range.load(withFormulas ? 'values,valueTypes,numberFormat,formulas' : 'values,valueTypes,numberFormat');
    await context.sync();
    const { values, valueTypes, numberFormat } = range;
    const formulas = withFormulas ? range.formulas : [];
    return values.map((line, row) =>
      line.map((value, column) => {
        const formula: unknown = formulas[row]?.[column];
        // Text such as '=A1 reads as its own formula (OfficeDev/office-js#6687).
        const isFormula = typeof formula === 'string' && formula.startsWith('=') && formula !== value;
        return {
          value,
          isError: valueTypes[row]?.[column] === 'Error',
          numberFormat: numberFormat[row]?.[column],
          formula: isFormula ? formula : undefined,
        };
      }),
    );
  });
}

const isTooLarge = (error: unknown): boolean =>
  error instanceof ExcelError && error.reported.code === 'ResponsePayloadSizeLimitExceeded';

async function* piecesOf(id: string, area: Area, withFormulas: boolean): AsyncGenerator<ReadCell[][]> {
  let step = Math.max(1, Math.floor(CELLS_PER_READ / area.columns));
  for (let done = 0; done < area.rows;) {
    const rows = Math.min(step, area.rows - done);
    try {
      yield await readPiece(id, { ...area, row: area.row + done, rows }, withFormulas);
      done += rows;
    } catch (error) {
      if (!isTooLarge(error) || rows === 1) throw error;
      step = Math.ceil(rows / 4);
    }
  }
}

const countCells = ({ area }: SheetInfo): number => (area ? area.rows * area.columns : 0);

/** The smallest sheets that fit in one reading, so that one huge sheet does not keep the others from being read. */
export function fitting<Sheet extends SheetInfo>(sheets: readonly Sheet[]): Sheet[] {
  let room = MAX_WORKBOOK_CELLS;
  const bySize = [...sheets].sort((a, b) => countCells(a) - countCells(b));
  const chosen = new Set(bySize.filter((sheet) => (room -= countCells(sheet)) >= 0));
  return sheets.filter((sheet) => chosen.has(sheet));
}

interface Reading<Cell> {
  readonly withFormulas: boolean;
  /** What to keep of each cell. */
  readonly keep: (cell: ReadCell) => Cell;
  readonly work: Work;
}

/** The rows of each sheet's area. */
export async function readAreas<Sheet extends SheetInfo, Cell>(
  sheets: readonly Sheet[],
  { withFormulas, keep, work }: Reading<Cell>,
): Promise<(Sheet & { cells: Cell[][] })[]> {
  const count = sum(sheets.map(countCells));
  if (count > MAX_WORKBOOK_CELLS)
    throw new UserError((lang) =>
      excelText[lang].tooManyCells(formatWhole(count, lang), formatWhole(MAX_WORKBOOK_CELLS, lang)),
    );
  const total = sum(sheets.map(({ area }) => area?.rows ?? 0));
  const read = sheets.map((sheet) => ({ ...sheet, cells: [] as Cell[][] }));
  let done = 0;
  for (const { id, area, cells } of read) {
    for await (const piece of area ? piecesOf(id, area, withFormulas) : []) {
      for (const line of piece) cells.push(line.map(keep));
      await work.step((done += piece.length), total);
    }
  }
  return read;
}
