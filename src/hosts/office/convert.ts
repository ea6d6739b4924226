/** "Convert to native formulas" and the refresh of dead calls, in the open workbook. */
import { Cancelled, UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { toolErrors, toolsText } from '../../i18n/office/tools';
import { callCells } from '../../sheets/convert/calls-in-text';
import { firstDifference, planConversion, type Change, type Conversion } from '../../sheets/convert/plan';
import { planRefresh } from '../../sheets/convert/refresh';
import { isUnknownName, placeText, type CellPlace } from '../../sheets/convert/sheet-text';
import { NAMESPACE } from '../../sheets/model/render';
import { bytesOfActions, onSheet, sendSteps, type Step } from './batches';
import { entryOf } from './contents';
import { rangeAt, withOutcome } from './excel';
import { rectanglesBy } from './rectangles';
import { isCalculating, readOpenSheets, readSettled, rewriteSteps, sheetsToChange, type OpenSheet } from './rewrite';

/** A fixed value is set in italics, and says so when it is selected. Without a language the mark is taken off. */
function* fixedMarkSteps(sheets: readonly OpenSheet[], changes: readonly Change[], lang?: Lang): Generator<Step> {
  const prompt = { showPrompt: !!lang, title: lang ? NAMESPACE : '', message: lang ? toolsText[lang].fixedPrompt : '' };
  for (const { id, name } of sheets) {
    const fixed = changes.filter(({ sheet, native }) => sheet === name && native === undefined);
    const cells = fixed.map(({ row, column }) => ({ row, column, rows: 1, columns: 1 }));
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

interface Coverage {
  /** The names of the sheets that were too large to look through. */
  readonly unread: readonly string[];
}

export type Converted = Conversion & Coverage;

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
    await sendSteps(
      rewriteSteps(touched, changes, ({ native, value }) => native ?? entryOf(value)),
      work,
      changes.length,
    );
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

export interface Refresh extends Coverage {
  readonly entered: number;
  /** The calls that show #NAME? even now. */
  readonly dead: readonly CellPlace[];
}

/** Enters each formula as it was, so a failure halfway loses nothing. */
export async function refreshCalls(work: Work = UNWATCHED): Promise<Refresh> {
  const { sheets, unread } = await readOpenSheets(work);
  const cells = planRefresh(sheets);
  await sendSteps(
    rewriteSteps(sheetsToChange(sheets, cells), cells, ({ formula }) => formula),
    work,
    cells.length,
  );
  const after =
    cells.length > 0
      ? await readSettled(
          sheets.filter((sheet) => callCells(sheet).length > 0),
          work,
        )
      : sheets;
  return { entered: cells.length, unread, dead: after.flatMap(callCells).filter(({ value }) => isUnknownName(value)) };
}
