import { base64Of } from './base64';
import { inExcel } from './excel';

/** Opens an .xlsx file as a new, unsaved workbook in a window of its own. */
export function openApart(file: Uint8Array): Promise<void> {
  return inExcel(() => Excel.createWorkbook(base64Of(file)));
}
