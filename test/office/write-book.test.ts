import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { STYLES } from '../../src/sheets/common/theme';
import { FORMULA_STYLES } from '../../src/sheets/model/model';
import { freeNaming } from '../../src/sheets/model/render';
import { newBook, sampleBook, TABLE_ROWS } from '../hosts/xlsx/sample-book';
import { openExcel } from '../support/excel';
import { PAYLOAD_LIMIT } from '../support/excel/protocol';
import { listItems } from '../support/excel/range-settings';
import type { HostWorkbook } from '../support/excel/workbook';
import { disagreements } from '../support/spreadsheet';
import { addUsersData, appendixOf, PLAIN_SECTION, tableBook } from './books';

describe('a book that uses the whole model', () => {
  const { book } = sampleBook();
  let workbook: HostWorkbook;
  beforeAll(async () => {
    workbook = await openExcel();
    await addBookToWorkbook(book);
  });

  test('comes after the sheets that were there, and its first sheet is shown', () => {
    expect(workbook.sheetNames).toEqual(['Лист1', "Данные О'Нил & Ко", 'Таблица', 'Графики']);
    expect(workbook.active).toBe(workbook.sheets[1]);
  });

  test('calculates to the values of the model', () => {
    expect(disagreements(workbook, book)).toEqual([]);
    expect(workbook.get("'Данные О''Нил & Ко'!A1")).toBe('ω_скп^ср, 1/км');
    expect(['B1', 'B2', 'B8'].map((cell) => workbook.formula(`Таблица!${cell}`))).toEqual([
      undefined,
      '-$A2',
      '$A8*GR_rate',
    ]);
    expect(workbook.formula('Таблица!B9')).toBeUndefined();
  });

  test('has its formats, sizes, merges and validation', () => {
    const [, inputs, table] = workbook.sheets;
    expect(inputs.showGridlines).toBe(false);
    expect(inputs.merges).toEqual([{ row: 0, column: 0, rows: 2, columns: 3 }]);
    expect(inputs.formatAt(0, 0)).toMatchObject({
      'font.name': 'Arial',
      'font.bold': true,
      'font.size': 9,
      'fill.color': `#${STYLES.header.fill}`,
      'borders.EdgeTop.style': 'Continuous',
      horizontalAlignment: 'Center',
      wrapText: true,
      columnWidth: expect.closeTo((30 * 7 + 5) * 0.75),
      rowHeight: 15,
    });
    expect(inputs.formatAt(2, 0)).not.toHaveProperty(['fill.color']);
    expect(table.formatAt(TABLE_ROWS, 1).numberFormat).toBe('#,##0.00');
    expect(inputs.validations[0]).toMatchObject({
      area: { row: 2, column: 1 },
      settings: {
        rule: { decimal: { operator: 'GreaterThan', formula1: 0 } },
        errorAlert: { message: 'Допустимо: > 0' },
      },
    });
  });

  test('has its highlight, frozen panes, filter and printed page', () => {
    const [, inputs, table] = workbook.sheets;
    expect(table).toMatchObject({
      frozen: { rows: 1, columns: 1 },
      filter: { row: 0, rows: 121, columns: 5 },
      breaks: [11],
    });
    expect(table.highlights).toMatchObject([
      { area: { row: 1, rows: 120 }, custom: { rule: { formula: '=$A2=3' }, format: { fill: { color: '#F4B6B6' } } } },
    ]);
    expect(table.pageLayout).toMatchObject({
      paperSize: 'A4',
      orientation: 'Landscape',
      zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      printArea: { rows: 122, columns: 4 },
      titleRows: { row: 0, rows: 1 },
      headersFooters: { defaultForAllPages: { leftFooter: expect.stringContaining('01.03.2024') } },
    });
    expect(inputs.pageLayout).toMatchObject({ orientation: 'Portrait', zoom: { verticalFitToPages: 1 } });
  });

  test('has its charts', () => {
    const { charts } = workbook.sheets[3];
    expect(charts.map((chart) => [chart.chartType, chart.series.all.length, chart.legend.visible])).toEqual([
      ['ColumnClustered', 1, false],
      ['XYScatterLines', 1, true],
      ['BarClustered', 1, false],
      ['ColumnClustered', 2, true],
    ]);
    expect(charts[0].series.all[0].points.all[3].format.fill.color).toBe('#C62828');
    expect(charts[1]).toMatchObject({
      corners: ["'Графики'!C5", "'Графики'!D18"],
      axes: { valueAxis: { scaleType: 'Logarithmic', minimum: 1e-7, title: { text: 'Риск, 1/год' } } },
      series: { all: [{ x: "'Графики'!B1:B4", y: "'Графики'!C1:C4", format: { line: { lineStyle: 'Dash' } } }] },
    });
    expect(charts[2]).toMatchObject({
      axes: { categoryAxis: { reversePlotOrder: true } },
      series: { all: [{ overlap: 100 }] },
    });
    expect(charts[1].series.all[0].points.all[2]).toMatchObject({ hasDataLabel: true, dataLabel: { text: 'Г <&>' } });
  });
});

describe('Appendix 1', () => {
  test.each(FORMULA_STYLES)('takes at most four syncs in the %s style, and agrees with the core', async (style) => {
    const [workbook, book] = [await openExcel(), appendixOf(PLAIN_SECTION, style)];
    await addBookToWorkbook(book);
    expect(workbook.syncs).toBeLessThanOrEqual(4);
    expect(disagreements(workbook, book)).toEqual([]);
    expect(workbook.coerced).toEqual([]);
  });

  test('gives every cell its own style, although equal styles are set together', async () => {
    const [workbook, book] = [await openExcel(), appendixOf()];
    await addBookToWorkbook(book);
    const cells = book.sheets.flatMap((sheet) =>
      sheet.cells.map((cell) => ({ ...cell, on: workbook.sheet(sheet.name)! })),
    );
    const found = cells.map(({ on, row, column }) => {
      const format = on.formatAt(row, column);
      return [format['fill.color'], format['font.bold'], format.numberFormat, 'borders.EdgeLeft.style' in format];
    });
    const wanted = cells.map(({ style }) => [
      style.fill && `#${style.fill}`,
      style.bold || undefined,
      style.numberFormat,
      style.border === 'box',
    ]);
    expect(found).toEqual(wanted);
  });

  test("takes free names beside the user's and beside an earlier set, and each set keeps its own inputs", async () => {
    const [workbook, book] = [await openExcel(), appendixOf(PLAIN_SECTION)];
    addUsersData(workbook);
    const before = workbook.snapshot();
    expect((await addBookToWorkbook(book)).sheets).toContain('Акт (2)');
    expect((await addBookToWorkbook(book)).sheets).toContain('Акт (3)');
    workbook.set('GR_skp_2', 0);
    expect(workbook.get('GR_rtc_2')).not.toBe(workbook.get('GR_rtc_3'));
    const naming = freeNaming(book, { sheets: ['Акт', 'Акт (2)'], names: [] });
    expect(disagreements(workbook, book, { naming })).toEqual([]);
    expect(workbook.snapshot().sheets.slice(0, 2)).toEqual(before.sheets);
    expect(workbook.get('GR_length')).toBe(5);
  });

  test.each(['addin', 'native'] as const)('keeps its dates in a workbook that counts from 1904 (%s)', async (style) => {
    const book = appendixOf({ ...PLAIN_SECTION, commissioned: '1985-12-31', lastAssessed: '2012-02-29' }, style);
    const workbook = await openExcel({ date1904: true });
    await addBookToWorkbook(book);
    expect(workbook.get('GR_commissioned')).toBe(31412 - 1462);
    expect(disagreements(workbook, book)).toEqual([]);
  });
});

describe('validation', () => {
  test.each([
    [{ min: 0, max: 1 }, { decimal: { operator: 'Between', formula1: 0, formula2: 1 } }],
    [{ min: 0, whole: true }, { wholeNumber: { operator: 'GreaterThanOrEqualTo', formula1: 0 } }],
    [{ above: 0, below: 9, whole: true }, { wholeNumber: { operator: 'Between', formula1: 1, formula2: 8 } }],
    [{ above: 0, below: 1 }, { decimal: { operator: 'Between', formula1: 1e-300, formula2: 0.999999999999 } }],
  ])('%j', async (limits, rule) => {
    const [workbook, book] = [await openExcel(), newBook()];
    book
      .addSheet('А', [9])
      .addRow({ value: 1, validation: { rule: { type: 'number', limits }, message: 'я'.repeat(300) } });
    await addBookToWorkbook(book);
    expect(workbook.sheets[1].validations[0].settings.rule).toEqual(rule);
  });

  test('"0,5" stays one item of a list (office-js#2128)', async () => {
    const [workbook, book] = [await openExcel(), newBook()];
    const sheet = book.addSheet('А', [9, 9, 9]);
    const rule = { type: 'list', source: sheet.at(0, 1, 1, 2) } as const;
    sheet.addRow({ value: '0,5', validation: { rule, message: '' } }, { value: '0,5' }, { value: '1,5' });
    await addBookToWorkbook(book);
    expect(listItems(workbook, workbook.sheets[1].validations[0].settings.rule.list.source)).toEqual(['0,5', '1,5']);
  });
});

test('a long table goes in requests under the payload limit, with progress', async () => {
  const workbook = await openExcel();
  const steps: number[][] = [];
  const text = (index: number) => `${index} ${'ж'.repeat(400)}`;
  await addBookToWorkbook(tableBook(15_000, text), { step: async (done, total) => void steps.push([done, total!]) });
  const sizes = workbook.requests.map(({ bytes }) => bytes);
  expect(sizes.reduce((a, b) => a + b)).toBeGreaterThan(2 * PAYLOAD_LIMIT);
  expect(Math.max(...sizes)).toBeLessThan(0.7 * PAYLOAD_LIMIT);
  expect(workbook.syncs).toBeLessThan(10);
  expect(workbook.read(workbook.placeOf('Реестр!A1:B15000'))).toEqual(
    Array.from({ length: 15_000 }, (_, i) => [text(i), i]),
  );
  expect(steps.length).toBeGreaterThan(4);
  expect([steps[0], steps.at(-1)]).toEqual([
    [0, 15_000],
    [15_000, 15_000],
  ]);
});

test('a workbook that calculates manually is reported', async () => {
  await openExcel({ manualCalculation: true });
  expect(await addBookToWorkbook(sampleBook().book)).toMatchObject({ manualCalculation: true });
});
