import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { openGrids } from '../../src/hosts/files/grids';
import { bytesSource } from '../support/files';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { Book } from '../../src/sheets/model/book';
import { eachRow, f } from '../../src/sheets/model/formula';
import { convert } from '../support/libreoffice/convert';
import { describeWith } from '../support/programs';

const ROWS = 4000;
const SHEET = "Д'анные 1";
const TEXTS = ['a<b & "c"', ' два\nряда ', '_x0041_', '=A1', '007', '😀 ё', '</row><c r="A1">'];
const FILLER = Array.from({ length: 30 }, (_, index) => index + 0.125);
const FORMATS = ['General', 'General', 'dd.mm.yyyy', 'General', 'General', '0000', ...FILLER.map(() => '0.00')];

const written = (row) => [row / 8, TEXTS[row % TEXTS.length], { date: '2024-02-29' }, null, row / 4, 7, ...FILLER];
const expected = (row) => written(row).map((value, column) => (column === 5 ? '0007' : (value ?? undefined)));

function workbook(name = 'GRN_asOf') {
  const book = new Book('Long', { style: 'native', lang: 'ru', asOf: '2026-06-01' });
  const sheet = book.addSheet(
    SHEET,
    FORMATS.map(() => 10),
  );
  sheet.addRow({ value: 'Заголовок', name });
  sheet.nextRow += 2;
  const twice = f`2*${eachRow(sheet.at(sheet.nextRow, 0))}`;
  const columns = FORMATS.map((numberFormat, index) => ({
    style: { numberFormat },
    formula: index === 4 ? twice : undefined,
  }));
  sheet.addTable({ rowCount: ROWS, columns, rowAt: (row) => ({ values: written(row) }) });
  book.addSheet('Short', [10]).addRow({ value: 1 });
  return xlsxBytes(book);
}

let bytes: Uint8Array;
beforeAll(async () => void (bytes = await workbook()));

const gridsIn = (file): Promise<any[]> => openGrids(bytesSource('long.xlsx', file));

async function rowsIn(file, columns?) {
  const rows: any[] = [];
  for await (const batch of (await gridsIn(file))[0].batches(columns)) rows.push(...batch);
  return rows;
}

function edited(change: (xml: string) => string) {
  const parts = unzipSync(bytes);
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) }, { level: 0 });
}

async function expectWhole(file) {
  const [long, short] = await gridsIn(file);
  expect(short.cells).toEqual([[1]]);
  expect(long).toMatchObject({ name: SHEET, rowCount: ROWS + 3 });
  expect([...long.names]).toEqual([['GRN_asOf', { row: 0, column: 0, rows: 1, columns: 1 }]]);
  expect(long.head[3]).toEqual(expected(0));
  const all = [['Заголовок'], [], [], ...Array.from({ length: ROWS }, (_, row) => expected(row))];
  expect(JSON.stringify(await rowsIn(file))).toBe(JSON.stringify(all));
}

describe('a long sheet of our own workbook', () => {
  test('is streamed whole', () => expectWhole(bytes));

  test('gives only the columns that are asked for', async () => {
    expect((await rowsIn(bytes, new Set([0, 4]))).pop()).toEqual([3999 / 8, undefined, undefined, undefined, 3999 / 4]);
  });

  test('tells an error, a formula without its value and a cell without its address', async () => {
    const cells = '<c t="e"><v>#N/A</v></c><c><f>1&lt;2</f></c><c t="b"><v>1</v></c><c t="str"><f>""</f><v/></c>';
    const rows = await rowsIn(edited((xml) => xml.replace('</sheetData>', `<row r="5000"/><row>${cells}</row>$&`)));
    expect(rows).toHaveLength(5001);
    expect(rows.pop()).toEqual([{ error: '#N/A' }, { error: '=1<2', uncalculated: true }, true, '']);
  });

  test.each([
    ['cut short', (xml) => xml.slice(0, xml.indexOf('<row r="3900"')), /damaged|cut off/],
    [
      'with a row past the last of a sheet',
      (xml) => xml.replace('<row r="3900"', '<row r="99999999999"'),
      /damaged|cut off/,
    ],
    [
      'with cells merged down its rows',
      (xml) => xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="B3000:B3002"/></mergeCells>'),
      /B3000:B3002.*merged/,
    ],
  ])('is refused when %s', async (_, change, message) => {
    await expect(rowsIn(edited(change))).rejects.toThrow(message);
  });
});

test('a long sheet of any other workbook is read at once', async () => {
  const [grid] = await gridsIn(await workbook('Other'));
  expect(grid.cells[ROWS + 2]).toEqual(expected(ROWS - 1));
});

describeWith(['libreoffice'], 'a long sheet saved by LibreOffice', () => {
  test('is streamed whole', async () => expectWhole((await convert([bytes], 'xlsx'))[0]));
});
