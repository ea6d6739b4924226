/** Sheets that are ours to fill and, if the work fails, to remove. */
import { NAMESPACE } from '../../sheets/model/render';
import { continueInExcel } from './excel';

/** A name that no sheet of the user's has, so that deleting by it can never take one of theirs. */
export function temporaryName(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0'));
  return `${NAMESPACE} ${digits.join('')}`;
}

/** Deletes those of the sheets that exist, by name or id, and then those of `names` that pointed into them. */
export function removeSheets(keys: readonly string[], names: readonly string[] = []): Promise<void> {
  return continueInExcel(async (context) => {
    const { worksheets, names: defined } = context.workbook;
    worksheets.load('items/id,items/name');
    await context.sync();
    for (const sheet of worksheets.items) if (keys.includes(sheet.id) || keys.includes(sheet.name)) sheet.delete();
    if (names.length > 0) defined.load('items/name,items/formula');
    await context.sync();
    if (names.length === 0) return;
    for (const item of defined.items) if (names.includes(item.name) && item.formula.includes('#REF!')) item.delete();
    await context.sync();
  });
}
