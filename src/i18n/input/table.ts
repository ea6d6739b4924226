/** Why a table cannot be read. Names arrive already quoted. */
import { bilingual } from '../language';

const MAPPING_EXAMPLE = '{"L": "length", "P": {"key": "pressure", "unit": "kPa"}, "X": null}';

export const tableText = bilingual(
  {
    empty: 'Данных нет: все ячейки пусты.',
    hidden: 'Лист скрыт; чтобы прочесть его, выберите его по имени.',
    unrelated: 'Нужных столбцов на нём нет или слишком мало.',
    continues: (sheet: string) =>
      `Строки похожи на продолжение листа ${sheet}, но заголовка над ними нет, и они не прочитаны. Скопируйте заголовок на этот лист.`,
    legend: (column: string, mark: string, text: string) =>
      `Надпись ${text} объясняет знак ${mark} не так, как он читается в столбце ${column}. Замените его в столбце словами или числом либо уберите надпись, если она не об этом столбце.`,
    keysLost: (sheet: string) =>
      `Лист ${sheet} — реестр книги GASRISK, но в прочитанном нет его первой строки с ключами столбцов, такими как [id]. Прочитайте лист целиком; если строка удалена, скопируйте её из прежней копии книги.`,
    severalSaved: (sheets: string) => `В книге несколько реестров GASRISK: ${sheets}. Выберите один лист.`,
    noRows: 'Под заголовком нет ни одной строки с данными.',
    noSheet: (name: string, names: string) => `Листа ${name} нет; есть листы: ${names}.`,
    noHeader: (rows: number, wanted: string) =>
      `В первых ${rows} строках не найден заголовок таблицы. Нужна строка с названиями столбцов, например: ${wanted}.`,
    newHeader: (row: number) =>
      `В строке ${row} начинается таблица с другим заголовком. Перенесите её на отдельный лист или сделайте заголовки одинаковыми.`,
    shortRow: (row: number) =>
      `В строке ${row} (возможно, и в других) ячеек меньше, чем столбцов. Проверьте, не пропущен ли разделитель и не оборван ли файл.`,
    missing: (columns: string) => `Не найдены обязательные столбцы: ${columns}.`,
    similar: (columns: string) => ` — похож, но не принят: ${columns}`,
    several: (key: string, columns: string) => `Как ${key} можно прочесть несколько столбцов: ${columns}.`,
    howToMap: 'Переименуйте столбцы или задайте их сопоставление.',
    mappingFlag: 'Сопоставление столбцов задаёт --columns ФАЙЛ, а лист выбирает --sheet ИМЯ.',
    firstOfSeveral: (key: string, columns: string) => `Как ${key} можно прочесть столбцы ${columns}; взят первый.`,
    resembles: (column: string, key: string) =>
      `Столбец ${column} похож на ${key}, но не прочитан. Если это он, переименуйте его так или задайте сопоставление столбцов.`,
    unreadNumbers: (column: string, keys: string) =>
      `Столбец ${column} содержит числа, но не прочитан. Если это ${keys}, переименуйте его так или задайте сопоставление столбцов; иначе результат неверен.`,
    unitInDoubt: (column: string, unusual: number, all: number, unit: string) =>
      `В столбце ${column} не указана единица, а значения (${unusual} из ${all}) не похожи на ${unit}. Допишите единицу в заголовок (м или км; кПа, кгс/см² или МПа) или задайте её в сопоставлении столбцов.`,
    unitFromCaption: (column: string, unit: string, caption: string) =>
      `Для столбца ${column} единица (${unit}) взята из надписи ${caption}.`,
    unitOfOthers: (column: string, unit: string, caption: string) =>
      `В надписи ${caption} названа единица ${unit}, но к столбцу ${column} она не применена. Допишите единицу в его заголовок.`,
    unitInNote: (column: string, unit: string, caption: string) =>
      `В заголовке столбца ${column} нет единицы, а в надписи ${caption} названа единица ${unit}. Допишите единицу в заголовок или задайте её в сопоставлении столбцов.`,
    unknownParent: (parent: string, columns: string) =>
      `Общий заголовок ${parent} не распознан. Проверьте, не меняет ли он смысл столбцов под ним (${columns}); если меняет, переименуйте их или задайте сопоставление столбцов.`,
    unusual: (column: string, cells: number, unit: string) =>
      `Столбец ${column} прочитан в ${unit}, но часть значений (${cells}) для этой единицы необычна. Проверьте их.`,
    mappingShape: (found: string) => `Сопоставление столбцов: непонятно ${found}. Образец: ${MAPPING_EXAMPLE}.`,
    mappingKey: (name: string, key: string, keys: string) =>
      `Сопоставление столбцов: для ${name} задан неизвестный ключ ${key}; допустимы: ignore, ${keys}.`,
    mappingUnit: (key: string, unit: string, units: string) =>
      `Сопоставление столбцов: единица ${unit} не подходит для ${key}; допустимо: ${units || 'без единицы'}.`,
    mappingInverted: (key: string) => `Сопоставление столбцов: ${key} — не ответ да/нет, inverted к нему неприменимо.`,
    mappingUnused: (names: string) => `Сопоставление столбцов: в таблице нет столбцов ${names}.`,
    unknownParameter: (column: string, keys: string) => `Столбец ${column}: такого параметра нет; допустимы: ${keys}.`,
  },
  {
    empty: 'There is no data: every cell is empty.',
    hidden: 'The sheet is hidden; name it to have it read.',
    unrelated: 'It has few or none of the columns needed.',
    continues: (sheet) =>
      `Its rows seem to continue sheet ${sheet}, but have no header and were not read. Copy the header to this sheet.`,
    legend: (column, mark, text) =>
      `The note ${text} gives ${mark} another meaning than it has in column ${column}. Replace it there with words or a number, or remove the note if it is not about that column.`,
    keysLost: (sheet) =>
      `Sheet ${sheet} is the register of a GASRISK workbook, but what was read lacks its first row of column keys, such as [id]. Read the whole sheet; if the row was deleted, copy it from an earlier copy of the workbook.`,
    severalSaved: (sheets) => `The workbook holds several GASRISK registers: ${sheets}. Choose one sheet.`,
    noRows: 'There is no row of data under the header.',
    noSheet: (name, names) => `There is no sheet ${name}; the sheets are: ${names}.`,
    noHeader: (rows, wanted) =>
      `No header was found in the first ${rows} rows. A row must name the columns, such as: ${wanted}.`,
    newHeader: (row) =>
      `A table with a different header starts in row ${row}. Move it to a sheet of its own, or make the headers alike.`,
    shortRow: (row) =>
      `Row ${row}, and perhaps others, has fewer cells than there are columns. Check for a lost separator or a cut-off file.`,
    missing: (columns) => `Required columns were not found: ${columns}.`,
    similar: (columns) => `, similar but not taken: ${columns}`,
    several: (key, columns) => `Several columns could be ${key}: ${columns}.`,
    howToMap: 'Rename the columns, or map them.',
    mappingFlag: 'A column mapping is given by --columns FILE, and a sheet by --sheet NAME.',
    firstOfSeveral: (key, columns) => `Columns ${columns} could each be ${key}; the first was taken.`,
    resembles: (column, key) =>
      `Column ${column} resembles ${key}, but was not read. If that is what it holds, rename it so or map it.`,
    unreadNumbers: (column, keys) =>
      `Column ${column} holds numbers, but was not read. If it is ${keys}, rename it so or map it; otherwise the result is wrong.`,
    unitInDoubt: (column, unusual, all, unit) =>
      `Column ${column} states no unit, and its values (${unusual} of ${all}) do not look like ${unit}. Add the unit to the heading (m or km; kPa, kgf/cm² or MPa), or set it in the column mapping.`,
    unitFromCaption: (column, unit, caption) =>
      `Column ${column} takes its unit (${unit}) from the caption ${caption}.`,
    unitOfOthers: (column, unit, caption) =>
      `The caption ${caption} names the unit ${unit}, which was not applied to column ${column}. Add the unit to its heading.`,
    unitInNote: (column, unit, caption) =>
      `The heading of column ${column} states no unit, and the caption ${caption} names ${unit}. Add the unit to the heading, or set it in the column mapping.`,
    unknownParent: (parent, columns) =>
      `The parent heading ${parent} is not understood. Check that it does not change the meaning of the columns under it (${columns}); if it does, rename or map them.`,
    unusual: (column, cells, unit) =>
      `Column ${column} was read in ${unit}, but some values (${cells}) are unusual in that unit. Check them.`,
    mappingShape: (found) => `Column mapping: ${found} is not understood. An example: ${MAPPING_EXAMPLE}.`,
    mappingKey: (name, key, keys) => `Column mapping: ${name} has the unknown key ${key}; allowed: ignore, ${keys}.`,
    mappingUnit: (key, unit, units) =>
      `Column mapping: the unit ${unit} does not suit ${key}; allowed: ${units || 'none'}.`,
    mappingInverted: (key) => `Column mapping: ${key} is not a yes/no answer, so it cannot be inverted.`,
    mappingUnused: (names) => `Column mapping: the table has no columns ${names}.`,
    unknownParameter: (column, keys) => `Column ${column}: there is no such parameter; allowed: ${keys}.`,
  },
);
