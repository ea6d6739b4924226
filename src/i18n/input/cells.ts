/** Why a cell or a row of a table was refused. Values arrive already quoted. */
import { keysOf, recordOf } from '../../core/lists';
import { bilingual } from '../language';

export const cellText = bilingual(
  {
    faults: {
      error: (value: string) => `в ячейке ошибка ${value}; исправьте формулу или введите значение.`,
      uncalculated: (value: string) =>
        `формула ${value} сохранена без значения; откройте файл в табличном редакторе, пересчитайте и сохраните.`,
      date: (value: string) =>
        `в ячейке дата ${value}; вероятно, редактор превратил в неё введённое число. Смените формат ячейки и введите значение заново.`,
      thousands: (value: string) =>
        `${value} можно прочесть и как дробь, и как тысячи. Запишите число без разделителя тысяч (1234) или с другим числом знаков после запятой (1,2340).`,
      listed: (value: string) =>
        `в ячейке несколько чисел (${value}); оставьте одно или разнесите их по строкам таблицы.`,
      twoDiameters: (value: string) =>
        `${value} похоже на два диаметра через запятую. Разнесите их по строкам таблицы; если диаметр один, округлите его до десятых.`,
      noUnit: (value: string) => `по значению ${value} не понять единицу; укажите её в заголовке или в ячейке.`,
      whichHigh: (value: string) =>
        `${value} бывает I категории (до 1,2 МПа) и II (до 0,6 МПа); укажите категорию или само давление.`,
      restated: (value: string) => `в ${value} значение в скобках не сходится с тем, что перед ними; оставьте одно.`,
      partlyStruck: (value: string) => `в ${value} часть текста зачёркнута; удалите её.`,
      noWall: (value: string) => `в ${value} нет толщины стенки; запишите размер как 133х4,5.`,
      nominal: (value: string) => `${value} — условный проход, а нужен наружный диаметр (108 для Ду 100).`,
      unknownCount: (value: string) => `задано ${value}, но количество не может быть неизвестным; введите целое число.`,
      unclearAnswer: (value: string) =>
        `под таким заголовком ${value} можно понять двояко. Назовите столбец однозначно, ответьте словами («соответствует», «нарушена») или укажите смысл «да» в сопоставлении столбцов.`,
      order: (value: string) => `в ${value} неясно, где день, а где месяц; запишите дату как 31.12.1995.`,
      century: (value: string) => `в ${value} неясен год; запишите его четырьмя цифрами.`,
      pairDisagrees: (value: string) => `не совпадает с толщиной стенки в размере ${value}; оставьте одно значение.`,
      kindsDisagree: (value: string) => `${value} противоречит другим сведениям о виде газопровода в этой строке.`,
      pinnedAndExcluded: (value: string) =>
        `задано ${value}, но участок одновременно закреплён в плане; оставьте одно.`,
    },
    outOfRange: (given: string, allowed: string) => `задано ${given}; допустимо: ${allowed}.`,
    inUnit: { m: 'метрах' } as Readonly<Record<string, string>>,
    likelyUnit: (units: string[]) =>
      ` Похоже, значение в ${units.join(' или ')}: укажите единицу в заголовке или в ячейке.`,
    noColumn: ' Такого столбца в таблице нет.',
    blankAnswer: ' Допустимо: да или нет.',
    alsoBlank: (columns: string) => ` Не заполнены также столбцы: ${columns}.`,
    fullTotal: (label: string) =>
      `Строка названа ${label}, но заполнена как данные. Если это итог, удалите её; если нет, переименуйте.`,
    shifted: (found: number, expected: number, separator: string) =>
      `Ячеек в строке: ${found}, а в заголовке: ${expected}. Вероятно, в значении есть разделитель ${separator} без кавычек, и столбцы сдвинулись.`,
    duplicate: (heading: string, id: string, first: string) =>
      `${heading}: ${id} уже встречается (${first}). Оценены обе строки; проверьте, не учтён ли участок дважды.`,
    row: (row: number) => `строка ${row}`,
    rowOfSheet: (row: number, sheet: string) => `лист ${sheet}, строка ${row}`,
  },
  {
    faults: {
      error: (value) => `the cell holds the error ${value}; mend the formula or type a value.`,
      uncalculated: (value) =>
        `the formula ${value} was saved without its value; open the file in a spreadsheet program, recalculate and save.`,
      date: (value) =>
        `the cell holds the date ${value}; the spreadsheet probably made it of a typed number. Change the cell’s format and type the value again.`,
      thousands: (value) =>
        `${value} reads both as a fraction and as thousands. Write it without a thousands mark (1234) or with another number of decimals (1.2340).`,
      listed: (value) => `the cell holds several numbers (${value}); keep one, or give each a row of the table.`,
      twoDiameters: (value) =>
        `${value} looks like two diameters with a comma between them. Give each a row of the table; if it is one, round it to a tenth.`,
      noUnit: (value) => `the value ${value} leaves its unit in doubt; state the unit in the heading or the cell.`,
      whichHigh: (value) =>
        `${value} may be of category I (up to 1.2 MPa) or II (up to 0.6 MPa); give the category or the pressure itself.`,
      restated: (value) => `in ${value} the value in brackets disagrees with the one before them; keep one.`,
      partlyStruck: (value) => `a part of ${value} is struck out; delete that part.`,
      noWall: (value) => `${value} has no wall; write the size as 133x4.5.`,
      nominal: (value) => `${value} is a nominal size, and the outer diameter is needed (108 for DN 100).`,
      unknownCount: (value) => `${value} given, but a count cannot be unknown; type a whole number.`,
      unclearAnswer: (value) =>
        `under this heading ${value} could mean either. Reword the heading, answer in words (“compliant”, “violated”), or say what a yes means in the column mapping.`,
      order: (value) => `in ${value} the day and the month could be either way round; write the date as 1995-12-31.`,
      century: (value) => `the year in ${value} is unclear; write it with four digits.`,
      pairDisagrees: (value) => `differs from the wall in the size ${value}; keep one value.`,
      kindsDisagree: (value) => `${value} contradicts what else this row says of the kind of pipeline.`,
      pinnedAndExcluded: (value) => `${value} given, but the section is also pinned to the plan; keep one of the two.`,
    },
    outOfRange: (given, allowed) => `${given} given; allowed: ${allowed}.`,
    inUnit: { m: 'metres' },
    likelyUnit: (units) => ` The value looks like ${units.join(' or ')}: state the unit in the heading or the cell.`,
    noColumn: ' The table has no such column.',
    blankAnswer: ' Allowed: yes or no.',
    alsoBlank: (columns) => ` These columns are blank too: ${columns}.`,
    fullTotal: (label) =>
      `The row is headed ${label}, but filled in like data. Delete it if it is a total, or rename it.`,
    shifted: (found, expected, separator) =>
      `The row has ${found} cells and the header ${expected}. A value probably holds the separator ${separator} without quotes, which shifts the columns.`,
    duplicate: (heading, id, first) =>
      `${heading}: ${id} is a duplicate (${first}). Both rows are assessed; check that the section is not counted twice.`,
    row: (row) => `row ${row}`,
    rowOfSheet: (row, sheet) => `sheet ${sheet}, row ${row}`,
  },
);

export type CellFault = keyof typeof cellText.ru.faults;

const RUSSIAN_UNITS = {
  RUB: 'руб.',
  'thousand RUB': 'тыс. руб.',
  'million RUB': 'млн руб.',
  'billion RUB': 'млрд руб.',
  km: 'км',
  m: 'м',
  cm: 'см',
  mm: 'мм',
  MPa: 'МПа',
  kPa: 'кПа',
  daPa: 'даПа',
  Pa: 'Па',
  bar: 'бар',
  mbar: 'мбар',
  'kgf/cm2': 'кгс/см²',
  mmH2O: 'мм вод. ст.',
  'kohm*m2': 'кОм·м²',
  'ohm*m2': 'Ом·м²',
  'ohm*m': 'Ом·м',
  'J/cm2': 'Дж/см²',
  'kgf*m/cm2': 'кгс·м/см²',
  '%': '%',
  share: 'доли',
};

/** A unit's key is its English name, unless that needs signs that are hard to type. */
export const unitNames = bilingual(RUSSIAN_UNITS, {
  ...recordOf(keysOf(RUSSIAN_UNITS), String),
  'kgf/cm2': 'kgf/cm²',
  mmH2O: 'mm H₂O',
  'kohm*m2': 'kΩ·m²',
  'ohm*m2': 'Ω·m²',
  'ohm*m': 'Ω·m',
  'J/cm2': 'J/cm²',
  'kgf*m/cm2': 'kgf·m/cm²',
});
