import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { parseArea } from '../../sheets/convert/references';
import { askExcel, rangeAt } from './excel';

export async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name);
  sheet.load('visibility');
  await context.sync();
  if (sheet.isNullObject) throw new UserError((lang) => excelText[lang].noSheet(name));
  return sheet;
}

/** Where the active cell is; `row` is the number that the user sees. */
export function selectedRow(): Promise<{ sheet: string; row: number }> {
  return askExcel(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const cell = context.workbook.getActiveCell().untrack();
    sheet.load('name');
    cell.load('rowIndex');
    await context.sync();
    return { sheet: sheet.name, row: cell.rowIndex + 1 };
  });
}

/** Shows the cell, such as `B7`, and changes nothing. */
export function selectCell(sheetName: string, address: string): Promise<void> {
  const area = parseArea(address);
  if (!area) throw new RangeError(`${address} is not an address`);
  return askExcel(async (context) => {
    const sheet = await sheetNamed(context, sheetName);
    if (sheet.visibility !== 'Visible') throw new UserError((lang) => excelText[lang].hiddenSheet(sheetName));
    sheet.activate();
    rangeAt(sheet, area).select();
    await context.sync();
  });
}
