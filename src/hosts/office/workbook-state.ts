import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import type { TakenNames } from '../../sheets/model/render';
import { askExcel } from './excel';

export interface WorkbookState {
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
