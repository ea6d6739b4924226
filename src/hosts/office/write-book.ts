/** Adds a book of the model to the open workbook: three syncs, and one more for each few megabytes. */
import { itemAt, sum } from '../../core/lists';
import { Cancelled, UNWATCHED, type Work } from '../../core/work';
import { excelText, type Finish } from '../../i18n/office/excel';
import type { BookModel, Ref, SheetModel } from '../../sheets/model/model';
import { freeNaming, type Naming } from '../../sheets/model/render';
import { bytesOfActions, finishing, onSheet, sendSteps, type SheetStep, type Step } from './batches';
import { markSteps } from './call-marks';
import { addChart } from './charts';
import { contentSteps, countRows } from './contents';
import { continueInExcel, rangeOn, withOutcome } from './excel';
import { formatSteps, layoutSteps, ruleSteps } from './formats';
import { checkWritable, removeSheets, temporaryName } from './own-sheets';

interface AddedBook {
  /** The names that the sheets took. */
  readonly sheets: readonly string[];
  /** The defined names that were added. */
  readonly names: readonly string[];
  /** What Excel would not do to the look of the sheets, which the user must be told. */
  readonly refused: readonly Finish[];
  /** The workbook does not recalculate by itself, which the user must be told. */
  readonly manualCalculation: boolean;
}

function addEmptySheets(names: readonly string[]): Promise<string[]> {
  return continueInExcel(async (context) => {
    const sheets = names.map((name) => context.workbook.worksheets.add(name).load('id'));
    await context.sync();
    return sheets.map((sheet) => sheet.id);
  });
}

function* bookSteps(
  book: BookModel,
  ids: readonly string[],
  naming: Naming,
  manualCalculation: boolean,
): Generator<Step> {
  const idOf = (sheet: SheetModel): string => itemAt(ids, book.sheets.indexOf(sheet));
  /** Never an address as text, which Excel would read in the user's reference style (OfficeDev/office-js#2891). */
  const rangeIn = (workbook: Excel.Workbook, ref: Ref): Excel.Range => rangeOn(workbook, idOf(ref.sheet), ref);

  /** Contents go before formats, so that the formats which Excel guesses on entry give way to ours. */
  function* sheetSteps(sheet: SheetModel): Generator<SheetStep> {
    yield* contentSteps(sheet, { style: book.style, naming, sheet });
    yield* formatSteps(sheet);
    yield* ruleSteps(sheet, naming, rangeIn);
    yield* layoutSteps(sheet, book.footer);
    if (sheet.hidden) yield finishing('looks', 1, (own) => own.set({ visibility: 'Hidden' }));
  }

  for (const model of book.sheets) {
    const name = naming.sheetName(model);
    const rename: SheetStep = { bytes: bytesOfActions(2), queue: (sheet) => sheet.set({ name }) };
    yield* onSheet(idOf(model), [rename, ...(book.style === 'addin' ? markSteps(model) : [])]);
  }
  for (const ref of book.names) {
    const name = naming.definedName(ref.name);
    yield { bytes: bytesOfActions(3), queue: (workbook) => workbook.names.add(name, rangeIn(workbook, ref)) };
  }
  for (const sheet of book.sheets) yield* onSheet(idOf(sheet), sheetSteps(sheet));
  for (const sheet of book.sheets) {
    for (const chart of sheet.charts) {
      yield {
        bytes: bytesOfActions(30 + sum(chart.series.map((series) => 12 + 3 * (series.pointColors?.length ?? 0)))),
        finish: 'charts',
        queue: (workbook) => addChart(workbook.worksheets.getItem(idOf(sheet)), chart, (ref) => rangeIn(workbook, ref)),
      };
    }
  }
  yield* onSheet(itemAt(ids, 0), [finishing('activate', 1, (sheet) => sheet.activate())]);
  yield {
    bytes: bytesOfActions(2 + book.sheets.length),
    queue({ application, worksheets }) {
      // Otherwise a formula would keep the result it had before the cells that it reads were written.
      if (manualCalculation) application.calculate('Recalculate');
      // A sheet that was deleted meanwhile must fail the build, and not pass for a refused finish.
      for (const id of ids) worksheets.getItem(id);
    },
  };
}

/** Only adds sheets and names, under free names. If it fails or is cancelled, it removes what it added. */
export async function addBookToWorkbook(book: BookModel, work: Work = UNWATCHED): Promise<AddedBook> {
  const { taken, manualCalculation } = await checkWritable();
  const naming = freeNaming(book, taken);
  const sheets = book.sheets.map((sheet) => naming.sheetName(sheet));
  const temporary = sheets.map(temporaryName);
  const names = book.names.map(({ name }) => naming.definedName(name));
  let ids: string[] = [];
  try {
    ids = await addEmptySheets(temporary);
    const steps = bookSteps(book, ids, naming, manualCalculation);
    const refused = await sendSteps(steps, work, sum(book.sheets.map(countRows)));
    return { sheets, names, refused, manualCalculation };
  } catch (error) {
    await removeSheets([...temporary, ...ids], names).catch(() => {
      const left = (ids.length > 0 ? sheets : temporary).join(', ');
      throw withOutcome(error, (lang) => excelText[lang].leftBehind(left));
    });
    throw error instanceof Cancelled ? error : withOutcome(error, (lang) => excelText[lang].nothingAdded);
  }
}
