import { Cancelled, UNWATCHED } from '../../src/core/work';
import * as read from '../../src/hosts/office/read-grid';
import { readWorkbook, selectCell, selectedRow } from '../../src/hosts/office/read-grid';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { openExcel } from '../support/excel';
import { PAYLOAD_LIMIT } from '../support/excel/protocol';
import type { HostOptions } from '../support/excel/workbook';
import { refusalOf, tableBook } from './books';

const CELLS = [
  ['Участок', 'Ввод', 'Длина'],
  ['ГП-1', { date: '1985-12-31' }, 1.5],
  [null, null, null],
  ['#N/A', true, { error: '#DIV/0!' }],
];

/** The register stands in C4:E7, and its date has a date's format. */
async function withRegister(options: HostOptions = {}) {
  const workbook = await openExcel(options);
  const rows = [
    CELLS[0] as string[],
    ['ГП-1', options.date1904 ? 29950 : 31412, 1.5],
    [],
    ['#N/A', true, { formula: '1/0' }],
  ];
  const sheet = workbook.addSheet('Реестр', rows, 3, 2);
  const format = (column: number, value: string) => ({
    area: { row: 4, column, rows: 1, columns: 1 },
    key: 'numberFormat',
    value,
  });
  sheet.formats.push(format(3, 'dd.mm.yyyy'), format(4, '[Red]0.0" yd"'));
  workbook.select('Реестр!D5');
  return { workbook, sheet };
}

describe('reading a grid', () => {
  test.each([false, true])('gives true rows, dates and error cells (1904 system: %s)', async (date1904) => {
    await withRegister({ date1904, readOnly: true });
    const expected = {
      name: 'Реестр',
      hidden: false,
      date1904,
      firstRow: 4,
      firstColumn: 2,
      cells: CELLS,
      names: new Map(),
      marks: new Map(),
    };
    expect(await read.readSheet('реестр')).toEqual(expected);
    expect(await read.readActiveSheet()).toEqual(expected);
    expect(await read.readAllSheets()).toMatchObject([{ name: 'Лист1', cells: [] }, expected]);
    expect(await read.readAllSheets(undefined, 3)).toMatchObject([{ name: 'Лист1' }]);
    expect(await read.readHeads(UNWATCHED, 3, 2)).toMatchObject([{ name: 'Реестр', cells: CELLS.slice(0, 2) }]);
  });

  test('takes the filled part of a selection, and the whole sheet for one cell', async () => {
    const { workbook } = await withRegister();
    expect((await read.readSelection()).cells).toEqual(CELLS);
    workbook.select('Реестр!E:F');
    expect(await read.readSelection()).toMatchObject({
      firstRow: 4,
      firstColumn: 4,
      cells: CELLS.map((row) => [row[2]]),
    });
    workbook.select('Реестр!A1:B2');
    expect(await refusalOf(read.readSelection())).toMatch(/ничего нет/);
    workbook.selection.push({ row: 4, column: 4, rows: 1, columns: 1 });
    expect(await refusalOf(read.readSelection())).toMatch(/Выделите один диапазон/);
  });

  test('finds a table by its name or by the active cell', async () => {
    const { workbook, sheet } = await withRegister();
    sheet.tables.push({ name: 'Участки', area: { row: 3, column: 2, rows: 2, columns: 3 } });
    expect(await read.readTable()).toMatchObject({ name: 'Реестр', firstRow: 4, cells: CELLS.slice(0, 2) });
    workbook.select('Реестр!A1');
    expect(await refusalOf(read.readTable())).toMatch(/не входит в таблицу/);
    expect(await refusalOf(read.readTable(undefined, 'Нет'))).toMatch(/нет таблицы «Нет»/);
    expect(await refusalOf(read.readSheet('Нет'))).toMatch(/нет листа «Нет»/);
  });

  test('reads long texts in pieces under the payload limit, and can be cancelled', async () => {
    const workbook = await openExcel();
    const rows = Array.from({ length: 4000 }, (_, index) => [index, 'ж'.repeat(1000)]);
    workbook.addSheet('Большой', rows);
    expect((await read.readSheet('Большой')).cells).toEqual(rows);
    expect(workbook.requests.filter(({ replyBytes }) => replyBytes > PAYLOAD_LIMIT)).toHaveLength(1);
    await expect(read.readSheet('Большой', { step: () => Promise.reject(new Cancelled()) })).rejects.toThrow(Cancelled);
  });

  test('refuses too many cells before it reads any, and says when a cell is being edited', async () => {
    const { workbook } = await withRegister();
    workbook.set('Реестр!Z1000000', 1);
    expect(await refusalOf(read.readActiveSheet())).toMatch(/23\s999\s928.*3\s000\s000/);
    workbook.options.editing = true;
    expect(await refusalOf(read.readActiveSheet())).toMatch(/Идёт правка ячейки/);
  });
});

test('text survives writing, reading and writing again (office-js#6687, #1724)', async () => {
  const workbook = await openExcel();
  const values = [
    '=A',
    '-5',
    '1-2',
    '007',
    '123.456',
    '+7 900',
    "'цитата'",
    'TRUE',
    '#N/A',
    '2016-01-12',
    '5%',
    123.456,
    -5,
  ];
  await addBookToWorkbook(tableBook(values.length, (index) => values[index]));
  const once = (await read.readSheet('Реестр')).cells.map(([cell]) => cell as string);
  await addBookToWorkbook(tableBook(once.length, (index) => once[index]));
  expect((await read.readSheet('Реестр (2)')).cells.map(([cell]) => cell)).toEqual(values);
  expect(workbook.coerced).toEqual([]);
});

describe('for the audit', () => {
  test('every sheet is read from A1 with its formulas, and one that is too large is marked', async () => {
    const { workbook } = await withRegister();
    workbook.set('Лист1!A1', '=A2').addSheet('Огромный', [[1]]);
    workbook.set('Огромный!Z1000000', 1);
    const [first, register, huge] = (await readWorkbook()).sheets;
    expect(first.rows).toEqual([[{ value: '=A2', isError: false, numberFormat: 'General' }]]);
    expect(register.rows[4]![3]).toMatchObject({ value: 31412, numberFormat: 'dd.mm.yyyy' });
    expect(register.rows[5]![3]).toBeUndefined();
    expect(register.rows[6]![4]).toMatchObject({ value: '#DIV/0!', isError: true, formula: '1/0' });
    expect(huge).toEqual({ name: 'Огромный', names: new Map(), rows: [], unread: true });
  });

  test('a cell can be selected, unless its sheet is hidden', async () => {
    const { sheet } = await withRegister();
    await selectCell('Лист1', { row: 6, column: 1 });
    expect(await selectedRow()).toEqual({ sheet: 'Лист1', row: 7, column: 1 });
    sheet.visibility = 'Hidden';
    expect(await refusalOf(selectCell('Реестр', { row: 0, column: 0 }))).toMatch(/«Реестр» скрыт/);
  });
});

describe('defined names', () => {
  async function namedWorkbook() {
    const workbook = await openExcel();
    workbook.addSheet('Цены', [['цена', 5]], 2, 1);
    workbook.names.push(
      { name: 'GRN_price', formula: "'Цены'!$C$3" },
      { name: 'Строка', formula: "'Цены'!$B$3:$C$4" },
      { name: 'GRN_gone', formula: '#REF!$A$1' },
    );
    return workbook;
  }
  const PRICE = ['GRN_price', { row: 2, column: 2, rows: 1, columns: 1 }];

  test('come with the sheet that they point at, counted from A1', async () => {
    await namedWorkbook();
    expect((await read.readAllSheets()).map(({ names }) => [...names!])).toEqual([
      [],
      [PRICE, ['Строка', { row: 2, column: 1, rows: 2, columns: 2 }]],
    ]);
  });

  test('of ours are still read beside one that Excel cannot give as a range', async () => {
    (await namedWorkbook()).names.push({ name: 'Разное', formula: "'Цены'!$A$1,$C$1" });
    expect([...(await read.readAllSheets())[1].names!]).toEqual([PRICE]);
  });
});
