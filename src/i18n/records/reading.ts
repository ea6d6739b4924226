/** What the user is told while records are read and joined to the register. */
import { bilingual } from '../language';

export const recordText = bilingual(
  {
    tooMany: (table: string, limit: string) => `${table}: строк больше ${limit}. Разделите записи по подразделениям.`,
    noIds: 'В реестре не найден столбец с номером участка, поэтому записи не к чему отнести. Укажите этот столбец.',
    otherId: (table: string, heading: string, own: string) =>
      `${table}: участки названы в столбце ${heading}. Такой столбец есть и в реестре, но номер участка там взят из ${own}. Укажите в обеих таблицах один и тот же столбец.`,
    noSection: (id: string, nearest: string) =>
      `Участка ${id} нет в реестре, и запись не учтена. Ближайшие номера: ${nearest}.`,
    severalSections: (id: string, ids: string) =>
      `Номеру ${id} отвечает несколько строк реестра (${ids}), и запись не учтена. Сделайте номера различными.`,
    unknownWording: (wording: string, rows: string) =>
      `Неизвестно, что означает ${wording}: отказ первого или второго вида, капитальный ремонт всего участка или прочее. Пока это не указано, не учтены строки ${rows}.`,
    beforeCommissioning: (date: string, commissioned: string) =>
      `Запись от ${date} сделана раньше ввода участка в эксплуатацию (${commissioned}) и не учтена.`,
    repeated: (row: number) =>
      `Участок, дата, событие и количество те же, что в строке ${row}. Учтены обе строки; если это повтор, удалите одну.`,
    noNorm: (name: string) => `Какова норма: ${name}? Без неё измерения считаются за «нет данных».`,
    firstDate: (date: string) =>
      `Журнал считается полным с ${date}: с первой записи или с конца пропуска. Если он полон с другой даты, укажите её.`,
    statedDate: (date: string) => `Журнал считается полным с ${date}.`,
    lateStart: (from: string, asOf: string) => `Начало журнала, ${from}, позже даты оценки, ${asOf}.`,
    logLeftBehind:
      'Этот реестр оценивался по журналу, а журнала при нём нет. Откройте книгу сети целиком или укажите журнал.',
    derivedEdited: (rows: string) =>
      `В строках ${rows} изменены ячейки столбцов «по записям». Они получены заново из журнала, обследований и актов, и правка не учтена: внесите её туда.`,
    tally: (rows: string, fates: string) => `Строк в журнале: ${rows}. Из них: ${fates}.`,
    joined: (table: string, rows: string, joined: string, later: string) =>
      `${table}: строк ${rows}, отнесено к участкам ${joined}, из них позже даты оценки ${later}.`,
  },
  {
    tooMany: (table, limit) => `${table}: more than ${limit} rows. Split the records by division.`,
    noIds: 'The register has no column of section ids, so records cannot be joined to it. Say which column that is.',
    otherId: (table, heading, own) =>
      `${table}: sections are named in the column ${heading}. The register has that column too, but its ids are taken from ${own}. Choose the same column in both tables.`,
    noSection: (id, nearest) =>
      `The register has no section ${id}, so the record is not counted. Nearest ids: ${nearest}.`,
    severalSections: (id, ids) =>
      `Several rows of the register fit the id ${id} (${ids}), so the record is not counted. Make their ids differ.`,
    unknownWording: (wording, rows) =>
      `It is not known what ${wording} means: a failure of the first or second kind, an overhaul of the whole section, or something else. Until that is stated, these rows are not counted: ${rows}.`,
    beforeCommissioning: (date, commissioned) =>
      `The record of ${date} precedes the section’s commissioning (${commissioned}), and is not counted.`,
    repeated: (row) =>
      `The section, date, event and count are those of row ${row}. Both rows are counted; if one is a copy, delete it.`,
    noNorm: (name) => `What is the norm for: ${name}? Without it the measurements count as unknown.`,
    firstDate: (date) =>
      `The log is taken to be complete from ${date}: its first row, or the end of a silence. If it is complete from another date, state that date.`,
    statedDate: (date) => `The log is taken to be complete from ${date}.`,
    lateStart: (from, asOf) => `The log’s start, ${from}, is after the date of assessment, ${asOf}.`,
    logLeftBehind:
      'This register was assessed with a log, and has come without it. Open the whole network workbook, or give the log.',
    derivedEdited: (rows) =>
      `Cells of the columns “from the records” were changed in rows ${rows}. They are derived anew from the log, the surveys and the Acts, so the change is not counted: make it there.`,
    tally: (rows, fates) => `Rows in the log: ${rows}. Of these: ${fates}.`,
    joined: (table, rows, joined, later) =>
      `${table}: ${rows} rows, ${joined} joined to sections, of which ${later} are after the date of assessment.`,
  },
);
