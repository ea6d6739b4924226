import { bilingual } from '../language';

/** The working sheet of a network workbook. */
export const workingSheetText = bilingual(
  {
    name: 'Проверки',
    title: 'Рабочий лист: проверки строк реестра',
    hint: 'На этот лист ссылаются формулы реестра. Здесь ничего менять не нужно.',
    noResult: 'Исходные данные строки верны, а результата нет',
    inputs: 'Исходные данные строки: столбец, его номер и что в нём допустимо',
    inputNumber: 'Номер столбца',
    rulesOf: (kind: string, ownScores: boolean) =>
      `Правила для строк: ${kind}${ownScores ? ', баллы заданы комиссией' : ''}`,
    numbers: 'Столбцы с числами',
    above: 'Число больше',
    min: 'Число не меньше',
    max: 'Число не больше',
    answers: 'Столбцы с ответами',
    mayBeUnknown: (words: string) => `Допустимо «${words}»`,
    mayBeEmpty: 'Может быть пустым',
    weights: 'Вес столбца в контрольной сумме строки',
    constants: 'Константы: ячейка, изменена ли она и её значение при построении',
    changedConstants: 'Изменено констант',
  },
  {
    name: 'Checks',
    title: 'Working sheet: the checks of the register’s rows',
    hint: 'The register’s formulas read this sheet. Nothing here needs changing.',
    noResult: 'A row’s inputs are sound, yet it has no result',
    inputs: 'A row’s inputs: the column, its number and what it allows',
    inputNumber: 'Column number',
    rulesOf: (kind, ownScores) => `Rules for rows: ${kind}${ownScores ? ', scores set by the commission' : ''}`,
    numbers: 'Columns of numbers',
    above: 'The number is above',
    min: 'The number is at least',
    max: 'The number is at most',
    answers: 'Columns of answers',
    mayBeUnknown: (words) => `“${words}” is allowed`,
    mayBeEmpty: 'May be empty',
    weights: 'The column’s weight in a row’s checksum',
    constants: 'Constants: the cell, whether it has changed, and its value when built',
    changedConstants: 'Constants changed',
  },
);
