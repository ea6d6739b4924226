import { formatFixed } from '../format';
import { bilingual } from '../language';

/** Why a workbook cannot be saved as a file. */
export const xlsxText = bilingual(
  {
    addinStyle: 'В файл нельзя записать вызовы функций GASRISK: выберите встроенные формулы или значения.',
    tooManyRows: (sheet: string, rows: number, limit: number) =>
      `На листе «${sheet}» получается строк: ${formatFixed(rows, 0, 'ru')}, а в Excel их не больше ` +
      `${formatFixed(limit, 0, 'ru')}. Разделите данные на части.`,
    formulaTooLong: (sheet: string, address: string, length: number, limit: number) =>
      `${sheet}, ${address}: длина формулы — ${length} зн., а Excel допускает ${limit}. ` +
      'Сократите тексты или сохраните книгу без формул.',
    tooLarge: 'Файл получается больше 4 ГБ без сжатия. Разделите данные на части.',
  },
  {
    addinStyle: 'A file cannot hold GASRISK calls: choose native formulas or values.',
    tooManyRows: (sheet, rows, limit) =>
      `Sheet “${sheet}” needs ${formatFixed(rows, 0, 'en')} rows, and Excel has ${formatFixed(limit, 0, 'en')}. ` +
      'Split the data into parts.',
    formulaTooLong: (sheet, address, length, limit) =>
      `${sheet}, ${address}: the formula has ${length} characters, and Excel allows ${limit}. ` +
      'Shorten the texts, or save the workbook without formulas.',
    tooLarge: 'The file would exceed 4 GB unpacked. Split the data into parts.',
  },
);
