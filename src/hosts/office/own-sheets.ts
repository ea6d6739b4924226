/** Sheets that are ours: whether they can be added, and how they are removed if the work fails. */
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { NAMESPACE, type TakenNames } from '../../sheets/model/render';
import { askExcel, continueInExcel } from './excel';
import { areasOfNames } from './read-names';

interface WorkbookState {
  readonly taken: TakenNames;
  readonly manualCalculation: boolean;
}

/** What the workbook holds, once it is known that sheets can be added to it. One sync. */
export function checkWritable(): Promise<WorkbookState> {
  return askExcel(async (context) => {
    const { workbook, application } = context;
    const { protection, worksheets, names, tables } = workbook;
    workbook.load('readOnly,usePrecisionAsDisplayed');
    protection.load('protected');
    application.load('calculationMode');
    for (const collection of [worksheets, names, tables]) collection.load('items/name');
    await context.sync();
    if (workbook.readOnly) throw new UserError((lang) => excelText[lang].readOnly);
    if (protection.protected) throw new UserError((lang) => excelText[lang].protectedBook);
    if (workbook.usePrecisionAsDisplayed) throw new UserError((lang) => excelText[lang].roundedPrecision);
    return {
      taken: {
        sheets: worksheets.items.map(({ name }) => name),
        // Tables and defined names share one set of names.
        names: [...names.items, ...tables.items].map(({ name }) => name),
      },
      manualCalculation: application.calculationMode === 'Manual',
    };
  });
}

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
