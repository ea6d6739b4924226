import { bilingual } from './language';

/** Wording that the sheets of all methods share. */
export const sheetText = bilingual(
  {
    allowed: (allowed: string) => `Допустимо: ${allowed}.`,
    orEmpty: (allowed: string) => `${allowed} или пустая ячейка`,
    date: 'полная дата, например 12.01.2016',
    empty: 'пусто',
    errorValue: 'ошибка',
    place: (sheet: string, address: string) => `${sheet}, ${address}`,
    wrongInput: (place: string, label: string, found: string, allowed: string) =>
      `${place} (${label}): ${found}; допустимо: ${allowed}. `,
    inputError: 'Ошибка ввода. ',
    errorCount: 'Ошибок ввода',
    check: 'Проверка',
    choices: 'Варианты ответа',
    published: 'опубликовано',
    assumed: 'допущение GASRISK',
    changed: 'изменено пользователем',
    fixed: 'значение зафиксировано и не пересчитывается',
    inputsHint: 'Жёлтые ячейки можно менять: остальное пересчитается.',
    valuesHint: 'В этой книге нет формул: после изменения ячеек результаты не пересчитываются.',
  },
  {
    allowed: (allowed) => `Allowed: ${allowed}.`,
    orEmpty: (allowed) => `${allowed}, or an empty cell`,
    date: 'a full date, such as 2016-01-12',
    empty: 'empty',
    errorValue: 'an error',
    place: (sheet, address) => `${sheet}, ${address}`,
    wrongInput: (place, label, found, allowed) => `${place} (${label}): ${found}; allowed: ${allowed}. `,
    inputError: 'Input error. ',
    errorCount: 'Input errors',
    check: 'Check',
    choices: 'Answers',
    published: 'published',
    assumed: 'assumed by GASRISK',
    changed: 'changed by the user',
    fixed: 'fixed value, not recalculated',
    inputsHint: 'Yellow cells may be changed: everything else recalculates.',
    valuesHint: 'This workbook has no formulas: results do not follow changes to its cells.',
  },
);
