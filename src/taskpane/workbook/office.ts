/** Excel, through Office.js. */
import type { Work } from '../../core/work';
import { MAX_ADDIN_CALLS, reasonForNative } from '../../hosts/office/choose-style';
import { convertToNative, refreshCalls } from '../../hosts/office/convert';
import { keepWork, readWork } from '../../hosts/office/kept-work';
import {
  readActiveSheet,
  readAllSheets,
  readHeads,
  readTable,
  readSelection,
  readSheet,
} from '../../hosts/office/read-grid';
import { readNamedValues } from '../../hosts/office/read-names';
import { readWorkbook } from '../../hosts/office/read-workbook';
import { selectCell, selectedRow } from '../../hosts/office/selection';
import { reportOf } from '../../hosts/office/self-check/report';
import { runSelfCheck } from '../../hosts/office/self-check/run';
import { addBookToWorkbook } from '../../hosts/office/write-book';
import { deliveryText } from '../../i18n/common/pane';
import { formatFixed, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { excelText, listFinishes } from '../../i18n/office/excel';
import { countBookCalls, type BookOptions } from '../../sheets/model/book';
import { BROWSER, lines, withFiles } from './browser';
import { handOverOnMac, isMac } from './mac';
import type { Build, SelfCheckReport, Workbook } from '.';

async function addBook(build: Build, { style, lang, asOf }: BookOptions, work: Work): Promise<string> {
  const text = deliveryText[lang];
  const wanted = await build({ style, lang, asOf }, work);
  const reason = await reasonForNative(wanted);
  const book = reason ? await build({ style: 'native', lang, asOf }, work) : wanted;
  const { sheets, refused, manualCalculation } = await addBookToWorkbook(book, work);
  const count = (calls: number): string => formatFixed(calls, 0, lang);
  return lines(
    text.added(sheets.map((name) => quoteValue(name, lang)).join(', ')),
    reason === 'no-functions' && text.noFunctions,
    reason === 'too-many-calls' && text.tooManyCalls(count(countBookCalls(wanted)), count(MAX_ADDIN_CALLS)),
    refused.length > 0 && excelText[lang].unfinished(listFinishes(refused, lang)),
    manualCalculation && excelText[lang].manualCalculation,
  );
}

async function selfCheck(lang: Lang, work: Work): Promise<SelfCheckReport> {
  const check = await runSelfCheck(lang, work);
  return (wanted) => reportOf(check, wanted);
}

export const OFFICE: Workbook = {
  ...withFiles((...file) => (isMac() ? handOverOnMac : BROWSER.handOver)(...file)),
  open: {
    addBook,
    readSelection,
    readTable,
    readActiveSheet,
    readSheet,
    readAllSheets,
    readHeads,
    readWithFormulas: readWorkbook,
    readNamedValues,
    selectedRow,
    selectCell,
    readWork,
    keepWork,
    tools: { convertToNative, refreshCalls, selfCheck },
  },
};
