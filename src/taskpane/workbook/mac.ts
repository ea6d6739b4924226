/** Files in Excel for Mac and iPad, where a download does nothing (OfficeDev/office-js#2700, #4681). */
import { openApart } from '../../hosts/office/open-apart';
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import { paneAddress } from './address';
import { noDownload, safeName } from './download';
import type { Workbook } from '.';

export const isMac = (): boolean => ['Mac', 'iOS'].includes(String(Office.context.platform));

/** A workbook opens in a window of its own. For any other file, Microsoft advises opening the page in a browser. */
export const handOverOnMac: Workbook['handOver'] = async (fileName, content, lang) => {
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
