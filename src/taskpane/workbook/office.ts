/** Excel, through Office.js. */
import type { Work } from '../../core/work';
import { MAX_ADDIN_CALLS, reasonForNative } from '../../hosts/office/choose-style';
import { convertToNative, refreshCalls } from '../../hosts/office/convert';
import { openApart } from '../../hosts/office/excel';
import * as keptWork from '../../hosts/office/kept-work';
import * as reading from '../../hosts/office/read-grid';
import { selfCheck } from '../../hosts/office/self-check';
import { addBookToWorkbook } from '../../hosts/office/write-book';
import { deliveryText } from '../../i18n/common/pane';
import { UserError } from '../../i18n/errors';
import { formatFixed, quoteValue } from '../../i18n/format';
import { excelText, listFinishes } from '../../i18n/office/excel';
import { countBookCalls, type BookOptions } from '../../sheets/model/book';
import { BROWSER, noDownload, paneAddress, safeName } from './browser';
import type { Build, Workbook } from '.';

// Files in Excel for Mac and iPad, where a download does nothing (OfficeDev/office-js#2700, #4681).

const isMac = (): boolean => ['Mac', 'iOS'].includes(String(Office.context.platform));

/** A workbook opens in a window of its own. For any other file, Microsoft advises opening the page in a browser. */
const handOverOnMac: Workbook['handOver'] = async (fileName, content, lang) => {
  if (fileName.endsWith('.xlsx')) {
    try {
      await openApart(new Uint8Array(await new Blob([content as BlobPart]).arrayBuffer()));
      return excelText[lang].openedApart(safeName(fileName));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  const { requirements, ui } = Office.context;
  if (requirements.isSetSupported('OpenBrowserWindowApi', '1.1')) ui.openBrowserWindow(paneAddress());
  throw noDownload(fileName);
};

async function addBook(build: Build, { style, lang, asOf }: BookOptions, work: Work): Promise<string> {
  const text = deliveryText[lang];
  const wanted = await build({ style, lang, asOf }, work);
  const reason = await reasonForNative(wanted);
  const book = reason ? await build({ style: 'native', lang, asOf }, work) : wanted;
  const { sheets, refused, manualCalculation } = await addBookToWorkbook(book, work);
  const count = (calls: number): string => formatFixed(calls, 0, lang);
  const lines = [
    text.added(sheets.map((name) => quoteValue(name, lang)).join(', ')),
    reason === 'no-functions' && text.noFunctions,
    reason === 'too-many-calls' && text.tooManyCalls(count(countBookCalls(wanted)), count(MAX_ADDIN_CALLS)),
    refused.length > 0 && excelText[lang].unfinished(listFinishes(refused, lang)),
    manualCalculation && excelText[lang].manualCalculation,
  ];
  return lines.filter(Boolean).join('\n');
}

export const OFFICE: Required<Workbook> = {
  handOver: (...file) => (isMac() ? handOverOnMac : BROWSER.handOver)(...file),
  open: { ...reading, ...keptWork, convertToNative, refreshCalls, addBook, selfCheck },
};
