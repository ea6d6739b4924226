/** What the GASRISK functions say about their arguments and results, whatever the method. */
import { recordOf } from '../../core/lists';
import { withUnit } from '../condition/terms';
import { bilingual, LANGS, type Bilingual, type Lang } from '../language';

/** Arguments that are a method's parameters or inputs are described as the sheets name them. */
export function argumentsNamed<const Key extends string>(
  keys: readonly Key[],
  termsOf: (key: NoInfer<Key>, lang: Lang) => { name: string; unit?: string },
): Bilingual<Record<Key, string>> {
  return recordOf(LANGS, (lang) => recordOf(keys, (key) => withUnit(termsOf(key, lang).name, termsOf(key, lang).unit)));
}

export const allowedText = bilingual(
  {
    yesNo: 'да или нет',
    date: 'дата или год',
    text: 'текст',
    list: (item: string) => `строка или столбец, в каждой ячейке ${item}`,
    params: (keys: string) => `два столбца: ключ и значение. Ключи: ${keys}`,
    byDefault: (value: string) => `По умолчанию ${value}.`,
    yes: 'да',
    no: 'нет',
  },
  {
    yesNo: 'yes or no',
    date: 'a date or a year',
    text: 'text',
    list: (item) => `a row or a column, each cell ${item}`,
    params: (keys) => `two columns, key and value. Keys: ${keys}`,
    byDefault: (value) => `Default: ${value}.`,
    yes: 'yes',
    no: 'no',
  },
);

export const argumentErrors = bilingual(
  {
    errorCell: (name: string, code: string) => `${name}: в ячейке ошибка ${code}; сначала исправьте её.`,
    notACell: (name: string) => `${name}: допустимо одно значение: число, текст или логическое.`,
    notText: (name: string, given: string) => `${name}: ${given}; допустимо: текст.`,
    notAList: (name: string, rows: number, columns: number) =>
      `${name}: задан диапазон ${rows}×${columns}; допустимо: одна строка или один столбец.`,
    count: (name: string, found: number, expected: number) => `${name}: значений ${found}, а нужно ${expected}.`,
    width: (name: string, found: number, expected: number) => `${name}: столбцов ${found}, а нужно ${expected}.`,
    notFinite: (names: string) => `Результат слишком велик для расчёта; проверьте аргументы: ${names}.`,
  },
  {
    errorCell: (name, code) => `${name}: the cell holds the error ${code}; fix that first.`,
    notACell: (name) => `${name}: allowed: one number, text or logical value.`,
    notText: (name, given) => `${name}: ${given}; allowed: text.`,
    notAList: (name, rows, columns) => `${name}: a ${rows}×${columns} range given; allowed: one row or one column.`,
    count: (name, found, expected) => `${name}: ${found} values given; ${expected} are needed.`,
    width: (name, found, expected) => `${name}: ${found} columns given; ${expected} are needed.`,
    notFinite: (names) => `The result is too large to compute; check the arguments: ${names}.`,
  },
);
