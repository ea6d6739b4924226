/** The reading report. Names and cells arrive already quoted. */
import { bilingual } from '../language';

export const reportText = bilingual(
  {
    table: 'Таблица',
    sheet: (name: string) => `Лист ${name}`,
    read: (name: string, header: number, rows: number) =>
      `${name}: заголовок в строке ${header}, строк с данными: ${rows}.`,
    notRead: (name: string, why: string) => `${name}: пропуск. ${why}`,
    unread: 'в расчёте не используется',
    ignored: 'не используется по вашему указанию',
    assumedUnit: (unit: string) => `единица не указана, принято: ${unit}`,
    inverted: 'вопрос обратный: «да» читается как «нет», и наоборот',
    unclear: 'смысл «да» и «нет» неясен, читаются только ответы словами',
    dashAsZero: (cells: number) => `прочерк или «нет» прочитаны как 0 (ячеек: ${cells})`,
    dashAsNo: (cells: number) => `прочерк прочитан как «нет» (ячеек: ${cells})`,
    unknown: (cells: number) => `«нет данных» (ячеек: ${cells})`,
    category: (cells: number) => `за категорию принята её верхняя граница (ячеек: ${cells})`,
    chainage: (origin: string) => `Положения зданий и кожухов отсчитаны от отметки ${origin} м по трассе.`,
    shortYear: (cells: number) => `год из двух цифр: 40–99 прочитаны как 19xx, 00–30 как 20xx (ячеек: ${cells})`,
    skipped: (row: string, text: string, reason: string) => `Строка ${row} ${text} пропущена: ${reason}`,
    warning: (text: string) => `Внимание! ${text}`,
    reasons: {
      title: 'текст над заголовком',
      numbers: 'номера столбцов',
      header: 'повтор заголовка',
      group: 'название группы для строк ниже',
      total: 'итог',
      unticked: 'только неотмеченные флажки',
      note: 'примечание или подпись',
    },
    blanks: {
      favourable: 'Пустые количества и ответы прочитаны как благоприятные: риск может быть занижен.',
      unknown: 'Пустые ответы прочитаны как «нет данных».',
    },
    blankKind: (row: number, kind: string, above: string) =>
      `В строке ${row} и подобных ей вид газопровода не указан и принят как «${kind}», хотя строкой выше стоит «${above}». Если ячейки объединены, заполните вид в каждой строке.`,
    kindFromCaption: (kind: string, caption: string) => `Вид газопровода «${kind}» взят из надписи ${caption}.`,
    kindHint: (column: string, value: string, rows: string) =>
      `Столбец ${column} указывает на полиэтиленовый или надземный газопровод (${value}), но участки приняты за стальные подземные; строки: ${rows}. Если это не так, укажите вид в столбце «Вид газопровода».`,
    laterDates: (column: string, asOf: string, rows: string) =>
      `В столбце ${column} есть даты позже даты оценки (${asOf}); строки: ${rows}. Если это план или опечатка, срок очередной оценки завышен и просрочка не видна.`,
    andMore: (rows: number) => ` и ещё ${rows}`,
  },
  {
    table: 'Table',
    sheet: (name) => `Sheet ${name}`,
    read: (name, header, rows) => `${name}: header in row ${header}, rows of data: ${rows}.`,
    notRead: (name, why) => `${name}: skipped. ${why}`,
    unread: 'not used in the calculation',
    ignored: 'not used, as you asked',
    assumedUnit: (unit) => `no unit stated, taken as ${unit}`,
    inverted: 'the question is turned round: yes is read as no, and no as yes',
    unclear: 'a plain yes or no is unclear here, so only answers in words are read',
    dashAsZero: (cells) => `a dash or “no” read as 0 (cells: ${cells})`,
    dashAsNo: (cells) => `a dash read as no (cells: ${cells})`,
    unknown: (cells) => `unknown (cells: ${cells})`,
    category: (cells) => `a category is taken at its upper edge (cells: ${cells})`,
    chainage: (origin) => `Positions of buildings and casings are counted from the point ${origin} m along the route.`,
    shortYear: (cells) => `two-digit years: 40–99 read as 19xx, 00–30 as 20xx (cells: ${cells})`,
    skipped: (row, text, reason) => `Row ${row} ${text} skipped: ${reason}`,
    warning: (text) => `Warning: ${text}`,
    reasons: {
      title: 'text above the header',
      numbers: 'column numbers',
      header: 'the header again',
      group: 'names the group of the rows below',
      total: 'a total',
      unticked: 'nothing but unticked boxes',
      note: 'a note or a signature',
    },
    blanks: {
      favourable: 'Blank counts and answers were read as favourable: risk may be understated.',
      unknown: 'Blank answers were read as unknown.',
    },
    blankKind: (row, kind, above) =>
      `Row ${row}, and any like it, gives no kind of pipeline and was read as ${kind}, though the row above is ${above}. If the cells are merged, fill in the kind in every row.`,
    kindFromCaption: (kind, caption) => `The kind of pipeline, ${kind}, was taken from the caption ${caption}.`,
    kindHint: (column, value, rows) =>
      `Column ${column} points to a polyethylene or above-ground pipeline (${value}), but the sections were read as steel underground; rows: ${rows}. If they are not, give their kind in a column named “Kind of pipeline”.`,
    laterDates: (column, asOf, rows) =>
      `Column ${column} has dates after the date of assessment (${asOf}); rows: ${rows}. If they are plans or slips, the due dates are too late and overdue sections do not show.`,
    andMore: (rows) => ` and ${rows} more`,
  },
);

export type SkipReason = keyof typeof reportText.ru.reasons;

// What stands beside a result when the table may have been misunderstood. Texts arrive already quoted.

export const doubtText = bilingual(
  {
    skipped: (as: string, rows: string, text: string) =>
      `Пропущены (${as}), но похожи на данные, строки: ${rows} (${text}). Если это данные, исправьте их; если нет, удалите.`,
    group: (rows: string, text: string) =>
      `Приняты за названия групп, хотя содержат числа, строки: ${rows} (${text}). Если это участки, заполните их: сейчас они не оценены, а строки под ними отнесены к этим группам.`,
    hidden: (rows: string, text: string) =>
      `Скрыты или отфильтрованы, но прочитаны наравне с остальными, строки: ${rows} (${text}). Лишние удалите.`,
    struck: (rows: string, text: string) =>
      `Зачёркнутые ячейки прочитаны как обычные; строки: ${rows} (${text}). Удалите то, что не должно войти в расчёт.`,
    partlyStruck: (rows: string, text: string) =>
      `Зачёркнутая часть ячейки (${text}) отброшена, прочитан остаток; строки: ${rows}.`,
    unreadSheet: (sheet: string, rows: string, why: string) =>
      `Лист ${sheet} не прочитан и в результат не вошёл (строк: ${rows}). ${why}`,
    more: (count: number) => `Других предупреждений: ${count}; см. отчёт о чтении таблицы.`,
  },
  {
    skipped: (as, rows, text) =>
      `Skipped as ${as}, though they look like data, rows: ${rows} (${text}). Mend them if they are data, or delete them.`,
    group: (rows, text) =>
      `Taken for names of groups, though they hold figures, rows: ${rows} (${text}). If they are sections, fill them in: they are not assessed, and the rows under them were put in these groups.`,
    hidden: (rows, text) =>
      `Hidden or filtered out, but read like the others, rows: ${rows} (${text}). Delete those not wanted.`,
    struck: (rows, text) =>
      `Struck-out cells were read like any other; rows: ${rows} (${text}). Delete what must not count.`,
    partlyStruck: (rows, text) =>
      `The struck-out part of a cell (${text}) was left out, and the rest was read; rows: ${rows}.`,
    unreadSheet: (sheet, rows, why) => `Sheet ${sheet} was not read, and is not in the result (rows: ${rows}). ${why}`,
    more: (count) => `Other warnings: ${count}; see the report on how the table was read.`,
  },
);
