/** Why a file cannot be read. Each sentence follows the file's name and a colon. */
import { formatFixed } from '../format';
import { bilingual } from '../language';

const ru = (count: number): string => formatFixed(count, 0, 'ru');
const en = (count: number): string => formatFixed(count, 0, 'en');

export const fileText = bilingual(
  {
    file: (name: string) => `Файл ${name}`,
    empty: 'пуст.',
    contents: {
      picture: 'изображение',
      pdf: 'документ PDF',
      archive: 'архив',
      document: 'документ',
    },
    notATable: (content: string) => `внутри ${content}, а не таблица. Нужен файл .xlsx, .xls, .ods или CSV.`,
    unknownFormat: 'такой формат GASRISK не читает. Если это таблица, сохраните её как .xlsx или CSV.',
    noTableInMarkup: 'внутри HTML или XML, но ячеек таблицы в нём не найдено. Сохраните таблицу как .xlsx или CSV.',
    unparsed: 'это книга, но разобрать её не удалось. Откройте её в табличном редакторе и сохраните заново как .xlsx.',
    notAWorkbook: 'внутри текст, а нужна книга .xlsx, .xls или .ods.',
    damaged: 'книга повреждена или скопирована не полностью. Откройте её в табличном редакторе и сохраните заново.',
    password: 'книга защищена паролем. Сохраните копию без пароля.',
    encoding: (encoding: string) =>
      `текст в кодировке ${encoding} повреждён или смешан с другой кодировкой. Сохраните файл заново как CSV UTF-8.`,
    quotes: (row: number) =>
      `в строке ${row} не закрыта или лишняя кавычка, поэтому границы ячеек неясны. Исправьте её или сохраните таблицу как .xlsx.`,
    tooLarge: (megabytes: number) => `больше предела в ${ru(megabytes)} МБ.`,
    tooManyRows: (max: number) => `строк больше предела в ${ru(max)}, не считая заголовка. Разделите файл на части.`,
    tooManyColumns: (row: number, max: number) => `в строке ${row} столбцов больше предела в ${max}. Удалите лишние.`,
    rowTooLong: (row: number, max: number) =>
      `строка ${row} длиннее предела в ${ru(max)} знаков; возможно, в ней не закрыта кавычка.`,
    tooManyCells: (max: number) => `ячеек больше предела в ${ru(max)}. Сохраните нужный лист как CSV.`,
    tooLargeUnpacked: (megabytes: number) =>
      `в распакованном виде книга больше предела в ${megabytes} МБ. Сохраните нужный лист как CSV.`,
    mergedInLongSheet: (sheet: string, range: string) =>
      `на листе «${sheet}» объединены ячейки ${range}. Отмените объединение и впишите значение в каждую строку.`,
    notJson: (line?: number) =>
      `это не JSON или в нём ошибка${line ? ` в строке ${line}` : ''}; проверьте запятые, кавычки и скобки.`,
    repeatedKey: (key: string) => `ключ ${key} задан дважды; оставьте одно значение.`,
  },
  {
    file: (name) => `File ${name}`,
    empty: 'it is empty.',
    contents: {
      picture: 'a picture',
      pdf: 'a PDF document',
      archive: 'an archive',
      document: 'a document',
    },
    notATable: (content) => `it holds ${content}, not a table. An .xlsx, .xls, .ods or CSV file is needed.`,
    unknownFormat: 'GASRISK does not read this format. If it is a table, save it as .xlsx or CSV.',
    noTableInMarkup: 'it holds HTML or XML, but no cells of a table were found in it. Save the table as .xlsx or CSV.',
    unparsed: 'it is a workbook, but could not be parsed. Open it in a spreadsheet program and save it again as .xlsx.',
    notAWorkbook: 'it holds text, and an .xlsx, .xls or .ods workbook is needed.',
    damaged: 'the workbook is damaged or cut off. Open it in a spreadsheet program and save it again.',
    password: 'the workbook is protected by a password. Save a copy without one.',
    encoding: (encoding) =>
      `its ${encoding} text is damaged or mixed with another encoding. Save it again as CSV UTF-8.`,
    quotes: (row) =>
      `row ${row} has an unclosed or stray quote, so its cells cannot be told apart. Mend it, or save the table as .xlsx.`,
    tooLarge: (megabytes) => `it is over the limit of ${en(megabytes)} MB.`,
    tooManyRows: (max) => `it is over the limit of ${en(max)} rows besides the header. Split it.`,
    tooManyColumns: (row, max) => `row ${row} is over the limit of ${max} columns. Delete those not needed.`,
    rowTooLong: (row, max) => `row ${row} is over the limit of ${en(max)} characters; a quote may be left open in it.`,
    tooManyCells: (max) => `it is over the limit of ${en(max)} cells. Save the sheet you need as CSV.`,
    tooLargeUnpacked: (megabytes) =>
      `unpacked, the workbook is over the limit of ${megabytes} MB. Save the sheet you need as CSV.`,
    mergedInLongSheet: (sheet, range) =>
      `cells ${range} of sheet “${sheet}” are merged. Unmerge them, and enter the value in each row.`,
    notJson: (line) =>
      `it is not JSON, or has a mistake${line ? ` in line ${line}` : ''}; check the commas, quotes and brackets.`,
    repeatedKey: (key) => `the key ${key} is given twice; keep one value.`,
  },
);
