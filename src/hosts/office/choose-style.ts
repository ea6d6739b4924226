/** Whether a book can have GASRISK calls in this workbook. */
import { isUnknownName } from '../../sheets/convert/sheet-text';
import { countBookCalls } from '../../sheets/model/book';
import type { BookModel } from '../../sheets/model/model';
import { NAMESPACE } from '../../sheets/model/render';
import { askExcel, continueInExcel, ExcelError, oneCell, pause, rangeAt } from './excel';
import { checkWritable, removeSheets, temporaryName } from './own-sheets';

// Excel 2016 claims to support custom functions and does not (OfficeDev/office-js#884), so a real formula decides.

const PROBE = { formula: `=${NAMESPACE}.OMEGA(3,4,2)`, result: 6, cell: oneCell(0, 0) };
/** Results come on a timer, and the first call of a session also starts the functions' runtime. */
const WAITS_MS = [400, 1500, 6000];

async function probeValue(waitMs: number): Promise<unknown> {
  const name = temporaryName();
  try {
    await askExcel(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      sheet.visibility = 'Hidden';
      rangeAt(sheet, PROBE.cell).formulas = [[PROBE.formula]];
      await context.sync();
    });
    await pause(waitMs);
    return await continueInExcel(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      const cell = rangeAt(sheet, PROBE.cell).load('values');
      sheet.delete();
      await context.sync();
      return cell.values[0]?.[0];
    });
  } catch (error) {
    if (!(error instanceof ExcelError) || error.reported.code === 'InvalidOperationInCellEditMode') throw error;
    await removeSheets([name]);
    // Says why in plain words, where the workbook itself is the reason.
    await checkWritable();
    throw error;
  }
}

let confirmed = false;

/** Two syncs on a scratch sheet, which is removed. A yes is remembered; a no is asked again next time. */
async function functionsRunHere(): Promise<boolean> {
  for (const waitMs of WAITS_MS) {
    if (confirmed) break;
    const value = await probeValue(waitMs);
    confirmed = value === PROBE.result;
    if (isUnknownName(value)) break;
  }
  return confirmed;
}

/** Excel has hung on tens of thousands of custom function calls (OfficeDev/office-js#901). */
export const MAX_ADDIN_CALLS = 5000;

type NativeReason = 'too-many-calls' | 'no-functions';

/** Why a book in the `addin` style must be built again as `native` for this workbook, if it must. */
export async function reasonForNative(book: BookModel): Promise<NativeReason | undefined> {
  const calls = book.style === 'addin' ? countBookCalls(book) : 0;
  if (calls > MAX_ADDIN_CALLS) return 'too-many-calls';
  return calls > 0 && !(await functionsRunHere()) ? 'no-functions' : undefined;
}
