/** The questions about sheets and columns that were not read. Names arrive already quoted. */
import { bilingual } from '../language';

export const unreadText = bilingual(
  {
    sheet: (names: string, why: string) => `Не прочитан лист с таблицей: ${names}. Что на нём? ${why}`,
    hidden: 'Лист скрыт.',
    severalWorkbooks: (names: string) => `Среди файлов несколько книг сети: ${names}. Оставьте одну.`,
    lostTable: (table: string) =>
      `В книге сети была таблица ${table}, а теперь её строк нет. Верните лист, откройте книгу целиком или подтвердите, что он не нужен.`,
    replaced: (table: string, count: string) =>
      `Таблица ${table} взята вместо той, что хранится в книге сети. Записей книги, которых в ней нет: ${count}. Учесть и их?`,
    column: (heading: string, keys: string) => `Столбец ${heading} не прочитан. Что в нём? Возможно: ${keys}.`,
    lostColumn: (label: string, sheet: string) =>
      `На листе ${sheet} был столбец ${label}, а теперь его нет. Верните столбец или подтвердите, что он не нужен.`,
    event: (sheet: string) => `На листе ${sheet} нет столбца с событием. Какое событие во всех его строках?`,
    date: (sheet: string) =>
      `На листе ${sheet} нет столбца с датой. Какая дата у всех его строк? Если они не нужны, ответьте ignore.`,
  },
  {
    sheet: (names, why) => `A sheet with a table was not read: ${names}. What does it hold? ${why}`,
    hidden: 'The sheet is hidden.',
    severalWorkbooks: (names) => `Several of the files are network workbooks: ${names}. Keep one.`,
    lostTable: (table) =>
      `The network workbook had the table ${table}, and its rows are gone. Bring the sheet back, open the whole workbook, or confirm that it is not needed.`,
    replaced: (table, count) =>
      `The table ${table} is used in place of the one that the network workbook holds. Records of the workbook that it lacks: ${count}. Count those too?`,
    column: (heading, keys) => `Column ${heading} was not read. What does it hold? Perhaps: ${keys}.`,
    lostColumn: (label, sheet) =>
      `Sheet ${sheet} had the column ${label}, which is gone. Bring it back, or confirm that it is not needed.`,
    event: (sheet) => `Sheet ${sheet} has no column for the event. Which event do all its rows record?`,
    date: (sheet) =>
      `Sheet ${sheet} has no column for the date. What is the date of all its rows? If they are not needed, answer ignore.`,
  },
);
