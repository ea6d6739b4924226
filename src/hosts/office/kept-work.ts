/** Texts in the workbook's settings (ExcelApi 1.4), which are saved in its file and seen by this add-in alone. */
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { NAMESPACE } from '../../sheets/model/render';
import { continueInExcel } from './excel';

const PREFIX = `${NAMESPACE}.work.`;

/** The texts that `keepWork` left in this workbook, by key. */
export function readWork(): Promise<{ texts: Map<string, string>; readOnly: boolean }> {
  return continueInExcel(async (context) => {
    const { workbook } = context;
    const { settings } = workbook;
    workbook.load('readOnly');
    settings.load('items/key,items/value');
    await context.sync();
    const own = settings.items.filter(({ key }) => key.startsWith(PREFIX));
    const texts = new Map(own.map(({ key, value }) => [key.slice(PREFIX.length), String(value)]));
    return { texts, readOnly: workbook.readOnly };
  });
}

/** `undefined` removes the text. A read-only workbook refuses. */
export function keepWork(key: string, text: string | undefined): Promise<void> {
  return continueInExcel(async (context) => {
    const { workbook } = context;
    const earlier = workbook.settings.getItemOrNullObject(PREFIX + key);
    workbook.load('readOnly');
    await context.sync();
    if (text === undefined && earlier.isNullObject) return;
    if (workbook.readOnly) throw new UserError((lang) => excelText[lang].workReadOnly);
    if (text === undefined) earlier.delete();
    else workbook.settings.add(PREFIX + key, text);
    await context.sync();
  });
}
