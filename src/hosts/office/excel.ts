/** The way into the open workbook, where Excel's failures become plain messages. */
import { describeError, UserError } from '../../i18n/errors';
import type { Message } from '../../i18n/language';
import { excelText } from '../../i18n/office/excel';
import type { Area } from '../../sheets/model/model';

const PIECE = 0x2000;

/** Files travel to Excel as text. */
function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE) text += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return btoa(text);
}

/** Opens an .xlsx file as a new, unsaved workbook in a window of its own. */
export function openApart(file: Uint8Array): Promise<void> {
  return inExcel(() => Excel.createWorkbook(base64Of(file)));
}

/** Gives the manifest's commands their actions. Excel runs one in the pane's own page, which may be hidden then. */
export function associateCommands(actions: Readonly<Record<string, () => void>>): void {
  for (const [name, action] of Object.entries(actions)) {
    Office.actions?.associate(name, (event?: Office.AddinCommands.Event) => {
      action();
      return Office.addin.showAsTaskpane().finally(() => event?.completed());
    });
  }
}

/** The newest API set that any file here may use. */
const EXCEL_API = '1.9';

type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** An error that Excel itself reported. */
export class ExcelError extends UserError {
  constructor(readonly reported: OfficeExtension.Error) {
    super(explain(reported));
  }
}

function explain({ code, message }: OfficeExtension.Error): Message {
  if (code === 'InvalidOperationInCellEditMode') return (lang) => excelText[lang].editing;
  if (code === 'InvalidSelection') return (lang) => excelText[lang].severalAreas;
  if (code === 'ApiNotFound') return (lang) => excelText[lang].missingApi(EXCEL_API);
  return (lang) => excelText[lang].failed(`${message} (${code}).`);
}

/** Any call of the Excel API. */
async function inExcel<Result>(action: () => Promise<Result>): Promise<Result> {
  if (typeof Excel === 'undefined' || !Office.context.requirements.isSetSupported('ExcelApi', EXCEL_API)) {
    throw new UserError((lang) => excelText[lang].missingApi(EXCEL_API));
  }
  try {
    return await action();
  } catch (error) {
    throw error instanceof OfficeExtension.Error ? new ExcelError(error) : error;
  }
}

/** The first request of an action, which is refused at once while a cell is being edited. */
export const askExcel = <Result>(batch: Batch<Result>): Promise<Result> => inExcel(() => Excel.run({}, batch));

/** A later request, which waits for an edit to end rather than leave work half done. */
export const continueInExcel = <Result>(batch: Batch<Result>): Promise<Result> =>
  inExcel(() => Excel.run({ delayForCellEdit: true }, batch));

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The error, followed by a sentence on what became of the workbook. */
export function withOutcome(error: unknown, outcome: Message): UserError {
  return new UserError((lang) => `${describeError(error, lang)} ${outcome(lang)}`);
}

/**
 * Untracked, which spares Excel's memory and a closing request; so the range serves one sync. Several areas are never
 * joined with `getRanges`, whose separator follows the user's locale (OfficeDev/office-js#1167).
 */
export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** Cells of the sheet with this id or name. */
export const rangeOn = ({ worksheets }: Excel.Workbook, sheet: string, area: Area): Excel.Range =>
  rangeAt(worksheets.getItem(sheet), area);

export const oneCell = (row: number, column: number): Area => ({ row, column, rows: 1, columns: 1 });

/** Of a range whose indexes and counts are loaded. */
export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}
