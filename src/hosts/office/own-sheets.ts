/** Sheets that are ours to fill and, if the work fails, to remove. */
import { NAMESPACE } from '../../sheets/model/render';
import { continueInExcel } from './excel';
import { areasOfNames } from './read-names';

/** A name that no sheet of the user's has, so that deleting by it can never take one of theirs. */
export function temporaryName(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0'));
  return `${NAMESPACE} ${digits.join('')}`;
}

/** Deletes those of the sheets that exist, by name or id, and those of `names` that point into them or nowhere. */
export function removeSheets(keys: readonly string[], names: readonly string[] = []): Promise<void> {
  return continueInExcel(async (context) => {
    const { worksheets, names: defined } = context.workbook;
    worksheets.load('items/id,items/name');
    await context.sync();
    const named = names.length > 0 ? await areasOfNames(context, [defined], (name) => names.includes(name)) : [];
    const own = worksheets.items.filter(({ id, name }) => keys.includes(id) || keys.includes(name));
    for (const sheet of own) sheet.delete();
    for (const item of names.length > 0 ? defined.items.filter(({ name }) => names.includes(name)) : []) {
      const sheetId = named.find(({ name }) => name === item.name)?.sheetId;
      if (item.type === 'Error' || own.some(({ id }) => id === sheetId)) item.delete();
    }
    await context.sync();
  });
}
