/** Adds a book of the model to the open workbook: three syncs, and one more for each few megabytes. */
import { itemAt, sum } from '../../core/lists';
import { Cancelled, UNWATCHED, type Work } from '../../core/work';
import { excelText } from '../../i18n/office/excel';
import type { BookModel, Ref, SheetModel } from '../../sheets/model/model';
import { freeNaming, type Naming } from '../../sheets/model/naming';
import { fullAddress } from '../../sheets/model/render';
import { bytesOfActions, onSheet, sendSteps, type SheetStep, type Step } from './batches';
import { markSteps } from './call-marks';
import { addChart } from './charts';
import { contentSteps, countRows } from './contents';
import { continueInExcel, rangeAt, withOutcome } from './excel';
import { formatSteps } from './formats';
import { layoutStep } from './layout';
import { removeSheets, temporaryName } from './own-sheets';
import { pictureStep } from './pictures';
import { ruleSteps } from './rules';
import { checkWritable } from './workbook-state';

export interface AddedBook {
  /** The names that the sheets took. */
  readonly sheets: readonly string[];
  /** The workbook does not recalculate by itself, which the user must be told. */
  readonly manualCalculation: boolean;
}

interface Placement {
  readonly book: BookModel;
  readonly naming: Naming;
  idOf(sheet: SheetModel): string;
}

function addEmptySheets(names: readonly string[]): Promise<string[]> {
  return continueInExcel(async (context) => {
    const sheets = names.map((name) => context.workbook.worksheets.add(name).load('id'));
    await context.sync();
    return sheets.map((sheet) => sheet.id);
  });
}

function* nameSteps({ book, naming, idOf }: Placement): Generator<Step> {
  for (const model of book.sheets) {
    const name = naming.sheetName(model);
    const rename: SheetStep = { bytes: bytesOfActions(2), queue: (sheet) => sheet.set({ name }) };
    yield* onSheet(idOf(model), [rename, ...(book.style === 'addin' ? markSteps(model, name) : [])]);
  }
  for (const ref of book.names) {
    const [name, formula] = [naming.definedName(ref.name), `=${fullAddress(ref, naming)}`];
    yield { bytes: bytesOfActions(1), queue: (workbook) => void workbook.names.add(name, formula) };
  }
}

/** Contents go before formats, so that the formats which Excel guesses on entry give way to ours. */
function* sheetSteps(sheet: SheetModel, { book, naming }: Placement): Generator<SheetStep> {
  yield* contentSteps(sheet, { style: book.style, naming, sheet });
  yield* formatSteps(sheet);
  yield* ruleSteps(sheet, naming);
  yield layoutStep(sheet, book.footer);
  for (const picture of sheet.pictures) yield pictureStep(sheet, picture);
}

function* chartSteps(sheet: SheetModel, { idOf }: Placement): Generator<Step> {
  for (const chart of sheet.charts) {
    yield {
      bytes: bytesOfActions(30 + sum(chart.series.map((series) => 12 + 3 * (series.pointColors?.length ?? 0)))),
      queue({ worksheets }) {
        const rangeOf = (ref: Ref): Excel.Range => rangeAt(worksheets.getItem(idOf(ref.sheet)), ref);
        addChart(worksheets.getItem(idOf(sheet)), chart, rangeOf);
      },
    };
  }
}

function* bookSteps(placement: Placement, manualCalculation: boolean): Generator<Step> {
  const { book, idOf } = placement;
  yield* nameSteps(placement);
  for (const sheet of book.sheets) yield* onSheet(idOf(sheet), sheetSteps(sheet, placement));
  for (const sheet of book.sheets) yield* chartSteps(sheet, placement);
  yield {
    bytes: bytesOfActions(2),
    queue({ application, worksheets }) {
      // Otherwise a formula would keep the result it had before the cells that it reads were written.
      if (manualCalculation) application.calculate('Recalculate');
      worksheets.getItem(idOf(itemAt(book.sheets, 0))).activate();
    },
  };
}

/** Only adds sheets and names, under free names. If it fails or is cancelled, it removes what it added. */
export async function addBookToWorkbook(book: BookModel, work: Work = UNWATCHED): Promise<AddedBook> {
  const { taken, manualCalculation } = await checkWritable();
  const naming = freeNaming(book, taken);
  const sheets = book.sheets.map((sheet) => naming.sheetName(sheet));
  const temporary = sheets.map(temporaryName);
  let ids: string[] = [];
  try {
    ids = await addEmptySheets(temporary);
    const idOf = (sheet: SheetModel): string => itemAt(ids, book.sheets.indexOf(sheet));
    await sendSteps(bookSteps({ book, naming, idOf }, manualCalculation), work, sum(book.sheets.map(countRows)));
    return { sheets, manualCalculation };
  } catch (error) {
    const names = book.names.map(({ name }) => naming.definedName(name));
    await removeSheets([...temporary, ...ids], names).catch(() => {
      const left = (ids.length > 0 ? sheets : temporary).join(', ');
      throw withOutcome(error, (lang) => excelText[lang].leftBehind(left));
    });
    throw error instanceof Cancelled ? error : withOutcome(error, (lang) => excelText[lang].nothingAdded);
  }
}
