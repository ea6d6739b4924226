/** Reading and rewriting formulas that are already in the workbook. */
import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { toolErrors } from '../../i18n/office/tools';
import { isPending, type CellPlace, type SheetText } from '../../sheets/convert/sheet-text';
import { bytesOfActions, bytesOfData, onSheet, type Step } from './batches';
import { readMarks } from './call-marks';
import type { Entry } from './contents';
import { askExcel, pause, rangeAt } from './excel';
import { allSheets, fitting, readAreas, type SheetInfo } from './read-area';

export type OpenSheet = SheetText & SheetInfo & { readonly isProtected: boolean; readonly isFiltered: boolean };

const RUN_ROWS = 200;
const SETTLING_WAITS_MS = [300, 1000, 3000, 8000];

function readCells<Sheet extends SheetInfo>(
  sheets: readonly Sheet[],
  work: Work,
): Promise<(Sheet & Pick<SheetText, 'cells'>)[]> {
  return readAreas(sheets, { withFormulas: true, keep: (cell) => cell, work });
}

export const isCalculating = (sheets: readonly Pick<SheetText, 'cells'>[]): boolean =>
  sheets.some(({ cells }) => cells.some((line) => line.some(({ value, isError }) => isError && isPending(value))));

/** Reads the sheets again, giving the functions a while to deliver their results. */
export async function readSettled<Sheet extends SheetInfo>(
  sheets: readonly Sheet[],
  work: Work,
): ReturnType<typeof readCells<Sheet>> {
  let read = await readCells(sheets, work);
  for (const waitMs of SETTLING_WAITS_MS) {
    if (!isCalculating(read)) break;
    await pause(waitMs);
    read = await readCells(sheets, work);
  }
  return read;
}

interface OpenWorkbook {
  readonly sheets: readonly OpenSheet[];
  /** The names of the sheets that are too large to read. */
  readonly unread: readonly string[];
  readonly manualCalculation: boolean;
}

export async function readOpenSheets(work: Work): Promise<OpenWorkbook> {
  const { sheets, manualCalculation } = await askExcel(async (context) => {
    const { workbook, application } = context;
    workbook.load('readOnly');
    application.load('calculationMode');
    const infos = await allSheets(context);
    const ids = infos.map(({ id }) => id);
    const protections = ids.map((id) => workbook.worksheets.getItem(id).protection.load('protected'));
    const filters = ids.map((id) => workbook.worksheets.getItem(id).autoFilter.load('isDataFiltered'));
    const marks = await readMarks(context, ids);
    if (workbook.readOnly) throw new UserError((lang) => excelText[lang].readOnly);
    return {
      manualCalculation: application.calculationMode === 'Manual',
      sheets: infos.map((info, index) => ({
        ...info,
        built: marks.filter(({ sheetId }) => sheetId === info.id).map(({ area }) => area),
        isProtected: protections[index]?.protected ?? false,
        isFiltered: filters[index]?.isDataFiltered ?? false,
      })),
    };
  });
  const readable = fitting(sheets);
  const unread = sheets.filter((sheet) => !readable.includes(sheet)).map(({ name }) => name);
  return { sheets: await readCells(readable, work), unread, manualCalculation };
}

/** The sheets that hold these cells, once it is known that they can be changed. */
export function sheetsToChange(sheets: readonly OpenSheet[], cells: readonly CellPlace[]): OpenSheet[] {
  const names = new Set(cells.map(({ sheet }) => sheet));
  const touched = sheets.filter(({ name }) => names.has(name));
  const locked = touched.find(({ isProtected }) => isProtected);
  if (locked) throw new UserError((lang) => toolErrors[lang].protectedSheet(locked.name));
  // Excel cannot be trusted to put a block of cells in the right rows while a filter hides some of them.
  const filtered = touched.find(({ isFiltered }) => isFiltered);
  if (filtered) throw new UserError((lang) => toolErrors[lang].filteredSheet(filtered.name));
  return touched;
}

/** Writes these cells and no other. Those that follow one another down a column go together. */
export function* rewriteSteps<Cell extends CellPlace>(
  sheets: readonly SheetInfo[],
  cells: readonly Cell[],
  entryOf: (cell: Cell) => Entry,
): Generator<Step> {
  for (const { id, name } of sheets) {
    const runs: { row: number; column: number; entries: Entry[][] }[] = [];
    for (const cell of cells.filter(({ sheet }) => sheet === name)) {
      const last = runs[runs.length - 1];
      const continues = last?.column === cell.column && last.row + last.entries.length === cell.row;
      if (continues && last.entries.length < RUN_ROWS) last.entries.push([entryOf(cell)]);
      else runs.push({ row: cell.row, column: cell.column, entries: [[entryOf(cell)]] });
    }
    yield* onSheet(
      id,
      runs.map(({ row, column, entries }) => ({
        bytes: bytesOfActions(2) + bytesOfData(entries),
        rows: entries.length,
        queue(sheet) {
          rangeAt(sheet, { row, column, rows: entries.length, columns: 1 }).formulas = entries;
        },
      })),
    );
  }
}
