/** A plain browser: no workbook is open, and everything reaches the user as a download. */
import { deliveryText } from '../../i18n/common/pane';
import { download } from './download';
import { fileOptions, type Workbook } from '.';

export const lines = (...parts: (string | false)[]): string => parts.filter(Boolean).join('\n');

export function withFiles(handOver: Workbook['handOver']): Workbook {
  return {
    ready: true,
    handOver,
    async saveBook(build, options, fileName, work) {
      const { xlsxBytes } = await import('../../hosts/xlsx/write-book');
      const bytes = await xlsxBytes(await build(fileOptions(options), work), work);
      const saved = await handOver(`${fileName}.xlsx`, bytes, options.lang);
      return lines(saved, options.style === 'addin' && deliveryText[options.lang].nativeInFile);
    },
  };
}

export const BROWSER = withFiles(async (fileName, content, lang) =>
  deliveryText[lang].saved(download(fileName, content)),
);
