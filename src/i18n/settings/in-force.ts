/** What the command says of the settings that it uses. */
import { bilingual } from '../language';

export const inForceText = bilingual(
  {
    own: (workbook: string) => `Настройки взяты из книги ${workbook}.`,
    leftBehind: (file: string) =>
      `В ${file} — реестр из книги сети, но без её настроек, и действуют встроенные цены. Укажите ту книгу в --params.`,
    overridden: (params: string, workbook: string) =>
      `${params} меняет настройки книги ${workbook}. Отличия (в книге → в расчёте):`,
    more: (count: number) => `и ещё ${count}`,
    unreadable: (workbook: string, cause: string) => `Настройки книги ${workbook} не прочитаны: ${cause}`,
    correct: 'Исправьте книгу или задайте цены и другие настройки флагом --params.',
    instead: (params: string) => `Действуют настройки из ${params}.`,
    otherDate: (was: string, now: string, flag: string) =>
      `Книга рассчитана на ${was}, а эта оценка — на ${now}. Чтобы повторить прежнюю, добавьте --as-of ${flag}.`,
  },
  {
    own: (workbook) => `The settings are those of the workbook ${workbook}.`,
    leftBehind: (file) =>
      `${file} is the register of a network workbook without its settings, so the built-in prices are in force. Give that workbook as --params.`,
    overridden: (params, workbook) =>
      `${params} changes the settings of the workbook ${workbook}. They differ (workbook → used):`,
    more: (count) => `and ${count} more`,
    unreadable: (workbook, cause) => `The settings of the workbook ${workbook} cannot be read: ${cause}`,
    correct: 'Correct the workbook, or give the prices and other settings with --params.',
    instead: (params) => `The settings of ${params} are in force.`,
    otherDate: (was, now, flag) =>
      `The workbook was assessed as of ${was}, and this assessment is as of ${now}. To repeat that one, add --as-of ${flag}.`,
  },
);
