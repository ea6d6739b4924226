/** What the user is told while records are read and joined to the register. */
import { bilingual } from '../language';

export const recordText = bilingual(
  {
    tooMany: (table: string, limit: string) => `${table}: строк больше ${limit}. Разделите записи по подразделениям.`,
    noIds: 'В реестре не найден столбец с номером участка, поэтому записи не к чему отнести. Укажите этот столбец.',
    otherId: (table: string, heading: string, own: string) =>
      `${table}: участки названы в столбце ${heading}. Такой столбец есть и в реестре, но номер участка там взят из ${own}. Укажите в обеих таблицах один и тот же столбец.`,
    notCounted: 'Запись не учтена.',
    beforeCommissioning: (date: string, commissioned: string) =>
      `Запись от ${date} сделана раньше ввода участка в эксплуатацию (${commissioned}) и не учтена.`,
    repeated: (row: number) =>
      `Все ячейки те же, что в строке ${row}. Учтены обе строки; если это повтор, удалите одну.`,
    slipped: 'Источник строки стоит правее своего столбца: похоже, её ячейки сдвинуты.',
    noNorm: (name: string) => `Какова норма: ${name}? Без неё измерения считаются за «нет данных».`,
    firstDate: (date: string) =>
      `Журнал считается полным с ${date}: с первой записи или с конца пропуска. Если он полон с другой даты, укажите её.`,
    statedDate: (date: string) => `Журнал считается полным с ${date}.`,
    lateStart: (from: string, asOf: string) => `Начало журнала, ${from}, позже даты оценки, ${asOf}.`,
    logLeftBehind:
      'Этот реестр оценивался по журналу, а журнала при нём нет. Откройте книгу сети целиком или укажите журнал.',
    derivedEdited: (rows: string) =>
      `В строках ${rows} изменены ячейки столбцов «по записям». Введённое принято за значение самого реестра и сверено с записями; в новой книге оно стоит в столбцах «по реестру».`,
    ownPlace: (sheet: string) =>
      `${sheet}: есть строки без номера, но со своим адресом. Учитывать ли их как части газопровода, который стоит над ними? Иначе каждая станет отдельным участком.`,
    unreadPart: (id: string, row: number) =>
      `Строка ${row} с частью газопровода ${id} не прочитана, и он оценён без неё. Исправьте строку или исключите её.`,
    staleParts: (rows: string) =>
      `В строках ${rows} протяжённость не равна сумме частей, и перечень частей больше не используется.`,
    tally: (rows: string, fates: string) => `Строк в журнале: ${rows}. Из них: ${fates}.`,
    joined: (table: string, rows: string, joined: string, later: string) =>
      `${table}: строк ${rows}, отнесено к участкам ${joined}, из них позже даты оценки ${later}.`,
  },
  {
    tooMany: (table, limit) => `${table}: more than ${limit} rows. Split the records by division.`,
    noIds: 'The register has no column of section ids, so records cannot be joined to it. Say which column that is.',
    otherId: (table, heading, own) =>
      `${table}: sections are named in the column ${heading}. The register has that column too, but its ids are taken from ${own}. Choose the same column in both tables.`,
    notCounted: 'The record is not counted.',
    beforeCommissioning: (date, commissioned) =>
      `The record of ${date} precedes the section’s commissioning (${commissioned}), and is not counted.`,
    repeated: (row) => `All its cells are those of row ${row}. Both rows are counted; if one is a copy, delete it.`,
    slipped: 'The row’s source stands to the right of its column: its cells seem to have moved.',
    noNorm: (name) => `What is the norm for: ${name}? Without it the measurements count as unknown.`,
    firstDate: (date) =>
      `The log is taken to be complete from ${date}: its first row, or the end of a silence. If it is complete from another date, state that date.`,
    statedDate: (date) => `The log is taken to be complete from ${date}.`,
    lateStart: (from, asOf) => `The log’s start, ${from}, is after the date of assessment, ${asOf}.`,
    logLeftBehind:
      'This register was assessed with a log, and has come without it. Open the whole network workbook, or give the log.',
    derivedEdited: (rows) =>
      `Cells of the columns “from the records” were changed in rows ${rows}. What was typed is taken as the register’s own value and weighed against the records; a new workbook has it in the columns “by the register”.`,
    ownPlace: (sheet) =>
      `${sheet}: some rows have no id, but a place of their own. Do they count as parts of the pipeline above them? If not, each becomes a section.`,
    unreadPart: (id, row) =>
      `Row ${row}, a part of pipeline ${id}, was not read, and the pipeline is assessed without it. Correct the row, or leave it out.`,
    staleParts: (rows) =>
      `In rows ${rows} the length is not the sum of the parts, so their list of parts is no longer used.`,
    tally: (rows, fates) => `Rows in the log: ${rows}. Of these: ${fates}.`,
    joined: (table, rows, joined, later) =>
      `${table}: ${rows} rows, ${joined} joined to sections, of which ${later} are after the date of assessment.`,
  },
);

/** The questions about single records. */
export const rowQuestionText = bilingual(
  {
    wording: (wording: string) =>
      `Что означает ${wording}: отказ первого или второго вида, капитальный ремонт или прочее? До ответа такие строки не учтены.`,
    unplaced: {
      none: (id: string) => `Участка ${id} нет в реестре.`,
      several: (id: string) => `Номеру ${id} отвечает несколько строк реестра; одинаковые номера сделайте различными.`,
      byAddress: (record: string) => `Ни номер, ни адрес в записи ${record} не указывают на один газопровод.`,
    },
    perhaps: (ids: string) => ` Возможно: ${ids}.`,
    whose: 'К какому участку относятся эти записи?',
    record: (record: string, others: number) => `Запись ${record}${others > 0 ? ` и ещё ${others}` : ''}`,
    status: (status: string) => `отметка ${status}`,
    length: (length: string, whole: string) => `работы на ${length} м из ${whole} м`,
    count: (count: number) => `количество ${count}`,
    secondDate: (date: string) => `вторая дата ${date}`,
    deleted: 'помечена на удаление',
    worded: 'сказано не только о капремонте',
    picket: 'назван пикет, но не прочитаны оба конца работ',
    elsewhere: 'речь о надземной трубе, а её у газопровода в реестре нет',
    stretch: 'Заменена ли вся труба между этими пикетами? До ответа прежние повреждения остаются в счёте.',
    faults: 'прочитана не полностью',
    defect: 'Учитывать ли? До ответа повреждения учтены, насколько их удалось прочитать.',
    survey: 'Учитывать ли? До ответа учтены только неблагоприятные результаты.',
    overhaul: 'Отремонтирован ли весь участок? До ответа прежние повреждения остаются в счёте.',
    unusable: 'Учесть её нельзя: исправьте строку или исключите её.',
  },
  {
    wording: (wording) =>
      `What does ${wording} mean: a failure of the first or second kind, an overhaul, or something else? Until then such rows are not counted.`,
    unplaced: {
      none: (id) => `The register has no section ${id}.`,
      several: (id) => `Several rows of the register fit the id ${id}; make equal ids differ.`,
      byAddress: (record) => `No id or address in the record ${record} points to one pipeline.`,
    },
    perhaps: (ids) => ` Perhaps: ${ids}.`,
    whose: 'Which section are these records about?',
    record: (record, others) => `The record ${record}${others > 0 ? ` and ${others} more` : ''}`,
    status: (status) => `marked ${status}`,
    length: (length, whole) => `work on ${length} m of ${whole} m`,
    count: (count) => `a count of ${count}`,
    secondDate: (date) => `a second date of ${date}`,
    deleted: 'marked for deletion',
    worded: 'more is said than that there was an overhaul',
    picket: 'it names a picket, but not both ends of the work',
    elsewhere: 'it is about a pipe above ground, and the register gives this pipeline none',
    stretch: 'Was all the pipe between these pickets replaced? Until then its earlier defects stay in the count.',
    faults: 'not read in full',
    defect: 'Does it count? Until then the defects are counted as far as they can be read.',
    survey: 'Does it count? Until then only its unfavourable findings do.',
    overhaul: 'Was the whole section overhauled? Until then its earlier defects stay in the count.',
    unusable: 'It cannot be counted: correct the row, or leave it out.',
  },
);
