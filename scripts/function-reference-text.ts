/** The words of the function reference that do not come from the functions themselves. */
import { bilingual } from '../src/i18n/language';

export const referenceText = bilingual(
  {
    introduction: `# Функции

<!-- Создано из src/functions командой \`npm run docs\`. -->

Все функции находятся в пространстве имён \`GASRISK\`, зависят только от своих аргументов и называются одинаково в Excel на
любом языке. Формулы показаны для русского Excel: \`;\` между аргументами и десятичная запятая. Функциям нужна надстройка;
где она работает, сказано в [«Установке»](01-install.md). [In English](../functions.md).

## Аргументы и ошибки

- Аргумент \`[x]\` можно не писать, пропустить (\`;;\`) или оставить пустым. Excel для Windows и Mac может передать пустую
  ячейку как 0, а 0 проверяется как значение и умолчания не выбирает. Пустым он считается только там, где смысла иметь не
  может, например в дате.
- «Да» и «нет» — это ИСТИНА/ЛОЖЬ, 1/0, да/нет или yes/no. Число в виде текста, например \`"1 234,5"\`, читается как число.
- Даты — числа обычной системы дат 1900; о том, что в книге выбрана система 1904, функция узнать не может.
- \`params\` — диапазон из двух столбцов: ключ и значение. Пустые строки пропускаются; неизвестный или повторённый ключ — ошибка.
- Неверный аргумент даёт \`#ЗНАЧ!\` с сообщением, в котором назван он и допустимые значения. \`answers[3]\` в сообщении — третья
  ячейка диапазона, \`bands[2; 1]\` — его вторая строка и первый столбец.
- Несуществующее значение даёт \`#Н/Д\` с причиной. \`#Н/Д\` в аргументе остаётся \`#Н/Д\`.
- Сообщения даются по-русски, затем по-английски. Функция с аргументом \`lang\` отвечает только на этом языке.`,
    groups: {
      formulas: 'Техническое состояние: по одной формуле',
      shortCuts: 'Техническое состояние: для своей таблицы',
      forecast: 'Прогноз утечек',
      life: 'Остаточный ресурс и объём капитального ремонта',
      trunk: 'Магистральные газопроводы',
    },
    header: ['Аргумент', 'Смысл', 'Допустимо', 'По умолчанию'],
    size: (rows: number, columns: number) => `таблица ${rows} × ${columns}`,
    above: ' над ',
    holds: (name: string, cells: string) => `в ${name} — ${cells}`,
    example: 'Пример',
    gives: 'даёт',
    where: (ranges: readonly string[]) => `, где ${ranges.join(', а ')}`,
  },
  {
    introduction: `# Functions

<!-- Generated from src/functions by \`npm run docs\`. -->

Every function is in the namespace \`GASRISK\`, is pure, and has the same name in every language of Excel. Formulas are
shown as Russian Excel takes them, with \`;\` between arguments and a decimal comma. The functions need the add-in;
the [README](../README.md#limits) says where it runs. [По-русски](manual/functions.md).

## Arguments and errors

- \`[x]\` may be left out, skipped (\`;;\`) or blank. Excel for Windows and Mac may pass a blank cell as 0, and 0 is checked
  as a value: it never selects a default. Only where 0 can have no meaning, as in a date, is it read as a blank.
- Yes or no is TRUE/FALSE, 1/0, да/нет or yes/no. A number typed as text, such as \`"1 234,5"\`, is read as a number.
- Dates are serials of the usual 1900 date system; a function cannot tell that a workbook uses the 1904 one.
- \`params\` is a range of two columns, key and value. Blank rows are skipped; an unknown or repeated key is an error.
- A wrong argument gives \`#VALUE!\`, with a message that names it and what is allowed. \`answers[3]\` in a message is the
  third cell of that range, and \`bands[2; 1]\` its second row and first column.
- A value that does not exist gives \`#N/A\` with the reason. An \`#N/A\` in an argument stays \`#N/A\`.
- Messages are in Russian, then in English. A function that is given \`lang\` uses that language alone.`,
    groups: {
      formulas: 'Condition: one formula each',
      shortCuts: 'Condition: short cuts for your own table',
      forecast: 'Leak forecast',
      life: 'Residual life and overhaul volume',
      trunk: 'Trunk pipelines',
    },
    header: ['Argument', 'Meaning', 'Allowed', 'Default'],
    size: (rows, columns) => `${rows} rows of ${columns} cells`,
    above: ' above ',
    holds: (name, cells) => `${name} holds ${cells}`,
    example: 'Example',
    gives: 'gives',
    where: (ranges) => `, where ${ranges.join(', and ')}`,
  },
);
