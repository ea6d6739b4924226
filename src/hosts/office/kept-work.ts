/** Texts in the workbook's settings (ExcelApi 1.4), which are saved in its file and seen by this add-in alone. */
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { NAMESPACE } from '../../sheets/model/render';
import { bytesOfData } from './batches';
import { continueInExcel } from './excel';

const PREFIX = `${NAMESPACE}.work.`;
/** All the texts are read in one response, which Excel on the web holds to 5 MB. */
const MAX_TEXT_MB = 0.5;

let lastWrite: Promise<unknown> = Promise.resolve();

export async function readWork(): Promise<Map<string, string>> {
  await lastWrite;
  return continueInExcel(async (context) => {
    const { settings } = context.workbook;
    settings.load('items/key,items/value');
    await context.sync();
    const own = settings.items.filter(({ key }) => key.startsWith(PREFIX));
    return new Map(own.map(({ key, value }) => [key.slice(PREFIX.length), String(value)]));
  });
}

function write(key: string, text: string | undefined): Promise<void> {
  if (bytesOfData(text ?? '') > MAX_TEXT_MB * 1e6) throw new UserError((lang) => excelText[lang].workTooLarge);
  return continueInExcel(async (context) => {
    const { workbook } = context;
    const earlier = workbook.settings.getItemOrNullObject(key);
    workbook.load('readOnly');
    await context.sync();
    if (text === undefined && earlier.isNullObject) return;
    if (workbook.readOnly) throw new UserError((lang) => excelText[lang].workReadOnly);
    if (text === undefined) earlier.delete();
    else workbook.settings.add(key, text);
    await context.sync();
  });
}

/** One at a time, so that an earlier text that waited for a cell's edit to end cannot overwrite a later one. */
export function keepWork(key: string, text: string | undefined): Promise<void> {
  const written = lastWrite.then(() => write(PREFIX + key, text));
  lastWrite = written.catch(() => undefined);
  return written;
}
