/** The words of `gasrisk example` and `gasrisk appendix`. */
import { bilingual } from '../language';

export const appendixHelp = {
  example: bilingual(
    'рассчитать опубликованный пример и записать его книгу',
    'compute the published example and write its workbook',
  ),
  appendix: bilingual(
    'Приложение 1 и акт для одного участка реестра',
    'Appendix 1 and the Act for one section of a register',
  ),
  id: bilingual('номер участка, как он записан в реестре', 'the section’s id, as the register has it'),
  row: bilingual(
    'номер строки реестра: вместо --id или если он повторяется',
    'the register’s row: in place of --id, or where the id repeats',
  ),
  why: bilingual('добавить лист с объяснением вывода', 'add the sheet that explains the verdict'),
  steps: bilingual('записать расчёт по шагам в этот файл .docx', 'write the worked calculation to this .docx file'),
  note: bilingual(
    'записать пояснительную записку к акту в этот файл .docx',
    'write the Act’s explanatory note to this .docx file',
  ),
  out: (file: string) =>
    bilingual(
      `файл книги; по умолчанию ${file}, а с --json книга не пишется`,
      `the workbook’s file; ${file} by default, and none with --json`,
    ),
};

export const verdictText = bilingual(
  {
    example: (id: string, date: string) => `Опубликованный пример: ${id}, ${date}`,
    section: (id: string) => `Участок ${id}`,
    state: 'Состояние',
    decision: 'Решение',
  },
  {
    example: (id, date) => `The published example: ${id}, ${date}`,
    section: (id) => `Section ${id}`,
    state: 'State',
    decision: 'Decision',
  },
);

export const choiceText = bilingual(
  {
    noneAsked: 'Укажите участок: --id НОМЕР или --row СТРОКА.',
    notFound: (asked: string, ids: string) => `В реестре нет участка ${asked}. Есть, например: ${ids}.`,
    ambiguous: (asked: string, rows: string) =>
      `Условию ${asked} отвечает несколько строк: ${rows}. Уточните выбор флагами --row и --sheet.`,
  },
  {
    noneAsked: 'Name the section: --id ID or --row N.',
    notFound: (asked, ids) => `The register has no section ${asked}. It has, for example: ${ids}.`,
    ambiguous: (asked, rows) => `Several rows answer to ${asked}: ${rows}. Narrow the choice with --row and --sheet.`,
  },
);
