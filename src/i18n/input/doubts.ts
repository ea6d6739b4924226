/** What stands beside a result when the table may have been misunderstood. Texts arrive already quoted. */
import { bilingual } from '../language';

const skippedRu =
  (as: string) =>
  (rows: string, text: string): string =>
    `Пропущены как ${as}, но похожи на данные, строки: ${rows} (${text}). Если это данные, исправьте их; если нет, удалите.`;
const skippedEn =
  (as: string) =>
  (rows: string, text: string): string =>
    `Skipped as ${as}, though they look like data, rows: ${rows} (${text}). Mend them if they are data, or delete them.`;

export const doubtText = bilingual(
  {
    rows: {
      title: skippedRu('текст над заголовком'),
      numbers: skippedRu('номера столбцов'),
      header: skippedRu('повтор заголовка'),
      total: skippedRu('итоги'),
      note: skippedRu('примечания или подписи'),
      unticked: skippedRu('пустые, с одними неотмеченными флажками'),
      group: (rows: string, text: string) =>
        `Приняты за названия групп, хотя содержат числа, строки: ${rows} (${text}). Если это участки, заполните их: сейчас они не оценены, а строки под ними отнесены к этим группам.`,
      hidden: (rows: string, text: string) =>
        `Скрыты или отфильтрованы, но прочитаны наравне с остальными, строки: ${rows} (${text}). Лишние удалите.`,
      struck: (rows: string, text: string) =>
        `Зачёркнутые ячейки прочитаны как обычные; строки: ${rows} (${text}). Удалите то, что не должно войти в расчёт.`,
      partlyStruck: (rows: string, text: string) =>
        `Зачёркнутая часть ячейки (${text}) отброшена, прочитан остаток; строки: ${rows}.`,
    },
    unreadSheet: (sheet: string, rows: string, why: string) =>
      `Лист ${sheet} не прочитан и в результат не вошёл (строк: ${rows}). ${why}`,
    more: (count: number) => `Других предупреждений: ${count}; см. отчёт о чтении таблицы.`,
  },
  {
    rows: {
      title: skippedEn('text above the header'),
      numbers: skippedEn('column numbers'),
      header: skippedEn('the header again'),
      total: skippedEn('totals'),
      note: skippedEn('notes or signatures'),
      unticked: skippedEn('empty but for unticked boxes'),
      group: (rows, text) =>
        `Taken for names of groups, though they hold figures, rows: ${rows} (${text}). If they are sections, fill them in: they are not assessed, and the rows under them were put in these groups.`,
      hidden: (rows, text) =>
        `Hidden or filtered out, but read like the others, rows: ${rows} (${text}). Delete those not wanted.`,
      struck: (rows, text) =>
        `Struck-out cells were read like any other; rows: ${rows} (${text}). Delete what must not count.`,
      partlyStruck: (rows, text) =>
        `The struck-out part of a cell (${text}) was left out, and the rest was read; rows: ${rows}.`,
    },
    unreadSheet: (sheet, rows, why) => `Sheet ${sheet} was not read, and is not in the result (rows: ${rows}). ${why}`,
    more: (count) => `Other warnings: ${count}; see the report on how the table was read.`,
  },
);

export type RowDoubt = keyof typeof doubtText.ru.rows;
