/** "Convert to native formulas" and the refresh of dead calls, in the open workbook. */
import { Cancelled, UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { excelText } from '../../i18n/office/excel';
import { toolErrors, toolsText } from '../../i18n/office/tools';
import { firstDifference, planConversion, planRefresh, type Change, type Conversion } from '../../sheets/convert/plan';
import {
  callCells,
  isPending,
  isUnknownName,
  placeText,
  type CellPlace,
  type SheetText,
} from '../../sheets/convert/sheet-text';
import { NAMESPACE } from '../../sheets/model/render';
import { bytesOfActions, onSheet, rectanglesBy, sendSteps, type Step } from './batches';
import { readCallMarks } from './call-marks';
import { blocksOf, entryOf, type Entry } from './contents';
import { askExcel, oneCell, pause, rangeAt, withOutcome } from './excel';
import { allSheets, fitting, readAreas, type ReadCell, type SheetInfo } from './read-area';

type OpenSheet = SheetText & SheetInfo & { readonly isProtected: boolean; readonly isFiltered: boolean };

const SETTLING_WAITS_MS = [300, 1000, 3000, 8000];

const AS_READ = { withFormulas: true, keep: (cell: ReadCell) => cell };

const isCalculating = (sheets: readonly SheetText[]): boolean =>
  sheets.some(({ cells }) => cells.some((line) => line.some(({ value, isError }) => isError && isPending(value))));

/** Reads the sheets again, giving the functions a while to deliver their results. */
async function readSettled(sheets: readonly OpenSheet[], work: Work): Promise<OpenSheet[]> {
  const read = (): Promise<OpenSheet[]> => readAreas(sheets, { ...AS_READ, work });
  for (const waitMs of SETTLING_WAITS_MS) {
    const now = await read();
    if (!isCalculating(now)) return now;
    await pause(waitMs);
  }
  return read();
}

interface OpenSheets {
  readonly sheets: readonly OpenSheet[];
  /** The names of the sheets that are too large to read. */
  readonly unread: readonly string[];
  readonly manualCalculation: boolean;
}

export async function readOpenSheets(work: Work): Promise<OpenSheets> {
  const { sheets, manualCalculation } = await askExcel(async (context) => {
    const { workbook, application } = context;
    workbook.load('readOnly');
    application.load('calculationMode');
    const infos = await allSheets(context);
    const ids = infos.map(({ id }) => id);
    const protections = ids.map((id) => workbook.worksheets.getItem(id).protection.load('protected'));
    const filters = ids.map((id) => workbook.worksheets.getItem(id).autoFilter.load('isDataFiltered'));
    const marks = await readCallMarks(context, ids);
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
  return { sheets: await readAreas(readable, { ...AS_READ, work }), unread, manualCalculation };
}

/** The sheets that hold these cells, once it is known that they can be changed. */
function sheetsToChange(sheets: readonly OpenSheet[], cells: readonly CellPlace[]): OpenSheet[] {
  const names = new Set(cells.map(({ sheet }) => sheet));
  const touched = sheets.filter(({ name }) => names.has(name));
  const locked = touched.find(({ isProtected }) => isProtected);
  if (locked) throw new UserError((lang) => toolErrors[lang].protectedSheet(locked.name));
  // Excel cannot be trusted to put a block of cells in the right rows while a filter hides some of them.
  const filtered = touched.find(({ isFiltered }) => isFiltered);
  if (filtered) throw new UserError((lang) => toolErrors[lang].filteredSheet(filtered.name));
  return touched;
}

/** Writes these cells and no other. */
function* rewriteSteps<Cell extends CellPlace>(
  sheets: readonly SheetInfo[],
  cells: readonly Cell[],
  entryOf: (cell: Cell) => Entry,
): Generator<Step> {
  for (const { id, name } of sheets) {
    const own = cells.filter(({ sheet }) => sheet === name);
    yield* onSheet(id, blocksOf(own.map((cell) => ({ row: cell.row, column: cell.column, entries: [entryOf(cell)] }))));
  }
}

/** A fixed value is set in italics, and says so when it is selected. Without a language the mark is taken off. */
function* fixedMarkSteps(sheets: readonly OpenSheet[], changes: readonly Change[], lang?: Lang): Generator<Step> {
  const prompt = { showPrompt: !!lang, title: lang ? NAMESPACE : '', message: lang ? toolsText[lang].fixedPrompt : '' };
  for (const { id, name } of sheets) {
    const fixed = changes.filter(({ sheet, native }) => sheet === name && native === undefined);
    const cells = fixed.map(({ row, column }) => oneCell(row, column));
    const steps = rectanglesBy(cells, () => true).map(({ area }) => ({
      bytes: bytesOfActions(5),
      queue: (sheet: Excel.Worksheet) =>
        rangeAt(sheet, area).set({ format: { font: { italic: !!lang } }, dataValidation: { prompt } }),
    }));
    yield* onSheet(id, steps);
  }
}

async function checkValues(sheets: readonly OpenSheet[], changes: readonly Change[], work: Work): Promise<void> {
  const changed = firstDifference(changes, await readSettled(sheets, work));
  if (!changed) return;
  const { value, found } = changed;
  throw new UserError((lang) =>
    toolErrors[lang].differs(placeText(changed), quoteValue(value, lang), quoteValue(found, lang)),
  );
}

type Converted = Conversion & Pick<OpenSheets, 'unread'>;

/** Rewrites the calls that builds wrote. If any value changes or Excel fails, every formula is put back. */
export async function convertToNative(lang: Lang, work: Work = UNWATCHED): Promise<Converted> {
  const { sheets, unread, manualCalculation } = await readOpenSheets(work);
  const conversion = { ...planConversion(sheets), unread };
  const { changes } = conversion;
  const touched = sheetsToChange(sheets, changes);
  // While Excel calculates, or where it calculates only on request, a cell may not hold its true value.
  if (isCalculating(sheets)) throw new UserError((reader) => toolErrors[reader].stillCalculating);
  if (touched.length === 0) return conversion;
  if (manualCalculation) throw new UserError((reader) => toolErrors[reader].manualCalculation);
  let isMarking = false;
  try {
    const steps = rewriteSteps(touched, changes, ({ native, value }) => native ?? entryOf(value));
    await sendSteps(steps, work, changes.length);
    await checkValues(touched, changes, work);
    isMarking = true;
    await sendSteps(fixedMarkSteps(touched, changes, lang), UNWATCHED);
    return conversion;
  } catch (error) {
    const undo = [
      ...rewriteSteps(touched, changes, ({ formula }) => formula),
      ...(isMarking ? fixedMarkSteps(touched, changes) : []),
    ];
    await sendSteps(undo, UNWATCHED).catch(() => {
      throw withOutcome(error, (reader) => toolErrors[reader].notRestored);
    });
    throw error instanceof Cancelled ? error : withOutcome(error, (reader) => toolErrors[reader].restored);
  }
}

export interface Refresh extends Pick<OpenSheets, 'unread'> {
  readonly entered: number;
  /** The calls that show #NAME? even now. */
  readonly dead: readonly CellPlace[];
}

/** Enters each formula as it was, so a failure halfway loses nothing. */
export async function refreshCalls(work: Work = UNWATCHED): Promise<Refresh> {
  const { sheets, unread } = await readOpenSheets(work);
  const cells = planRefresh(sheets);
  const steps = rewriteSteps(sheetsToChange(sheets, cells), cells, ({ formula }) => formula);
  await sendSteps(steps, work, cells.length);
  const calling = sheets.filter((sheet) => callCells(sheet).length > 0);
  const after = cells.length > 0 ? await readSettled(calling, work) : calling;
  return { entered: cells.length, unread, dead: after.flatMap(callCells).filter(({ value }) => isUnknownName(value)) };
}
