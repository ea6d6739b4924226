/** Excels that differ from the plain one: in language, in reference style, and in what they refuse. */
import fs from 'node:fs';
import path from 'node:path';
import { convertToNative } from '../../src/hosts/office/convert';
import { selfCheck } from '../../src/hosts/office/self-check';
import { selectCell } from '../../src/hosts/office/read-grid';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { excelText } from '../../src/i18n/office/excel';
import { f } from '../../src/sheets/model/formula';
import { newBook, sampleBook } from '../hosts/xlsx/sample-book';
import { openExcel } from '../support/excel';
import type { HostOptions, HostWorkbook } from '../support/excel/workbook';
import { disagreements } from '../support/spreadsheet';
import { addUsersData, refusalOf } from './books';

const { book } = sampleBook();

test('a failed build leaves no name behind in Russian Excel (office-js#2834)', async () => {
  const workbook = await openExcel({ russian: true, refuses: ['Range.formulas'] });
  addUsersData(workbook);
  workbook.names.push({ name: 'Старое', formula: '#REF!$A$1' });
  const before = workbook.snapshot();
  expect(await refusalOf(addBookToWorkbook(book))).toMatch(/В книгу ничего не добавлено/);
  expect(workbook.snapshot()).toEqual(before);
});

test('with R1C1 on, a build has the same names, lists and pages (office-js#1831, #2891)', async () => {
  const built = async (options: HostOptions) => {
    const workbook = await openExcel(options);
    expect((await addBookToWorkbook(book)).refused).toEqual([]);
    await selectCell('Таблица', { row: 6, column: 1 });
    const sheets = workbook.sheets.map(({ breaks, pageLayout, validations }) => [
      breaks,
      pageLayout?.titleRows,
      validations.map(({ settings }) => settings.rule),
    ]);
    return [workbook.snapshot().names, sheets, workbook.selection];
  };
  expect(await built({ r1c1: true })).toEqual(await built({}));
});

describe('the call marks of format 1', () => {
  const frozen = JSON.parse(fs.readFileSync(path.join(__dirname, '../fixtures/format-1/open-workbook.json'), 'utf8'));

  function restore(workbook: HostWorkbook) {
    for (const [name, cells] of Object.entries<any[]>(frozen.sheets)) {
      const sheet = workbook.addSheet(name);
      for (const [row, column, content] of cells) workbook.put(sheet, row, column, content);
    }
    for (const { sheet, ...defined } of frozen.names) {
      workbook.names.push({ ...defined, scope: sheet && workbook.sheet(sheet) });
    }
  }

  test.each<HostOptions>([{}, { russian: true, r1c1: true }])(
    "tell our calls from the user's in %j",
    async (options) => {
      const workbook = await openExcel(options);
      restore(workbook);
      workbook.set('Акт!Z1', { formula: 'GASRISK.OMEGA(3,4,2)' });
      const { kept } = await convertToNative('ru');
      expect(kept).toMatchObject([{ sheet: 'Акт', row: 0, column: 25, reason: 'own' }]);
      expect(workbook.allCells().filter(({ formula }) => /GASRISK\.[A-Z]/.test(formula ?? ''))).toHaveLength(1);
      expect(workbook.get('GR_rtc')).toBeCloseTo(1_772_527.66, 2);
    },
  );
});

describe('a refused cosmetic call', () => {
  const REFUSALS = [
    ['WorksheetFreezePanes.freezeAt', 'freeze'],
    ['Worksheet.showGridlines', 'gridlines'],
    ['Worksheet.activate', 'activate'],
    ['AutoFilter.apply', 'filter'],
    ['PageLayout.paperSize', 'page'],
    ['PageBreakCollection.add', 'page'],
    ['ChartCollection.add', 'charts'],
    ['ConditionalFormatCollection.add', 'highlights'],
    ['DataValidation.rule', 'validation'],
    ['RangeFont.bold', 'looks'],
    ['Range.merge', 'looks'],
  ];

  test.each(REFUSALS)('%s is reported, and the sheets stay and calculate', async (member, finish) => {
    const workbook = await openExcel({ refuses: [member] });
    expect((await addBookToWorkbook(book)).refused).toEqual([finish]);
    expect(disagreements(workbook, book)).toEqual([]);
    expect(workbook.violations).toEqual([]);
  });

  test('takes nothing else with it, and nothing is done twice', async () => {
    const refuses = [
      'Worksheet.showGridlines',
      'PageLayout.paperSize',
      'Application.suspendScreenUpdatingUntilNextSync',
    ];
    const looksOf = async (options: HostOptions) => {
      const workbook = await openExcel(options);
      await addBookToWorkbook(book);
      return workbook.sheets.map(({ formats, frozen, charts, highlights, breaks, pageLayout }) => [
        [formats, frozen, breaks, charts.length, highlights.length],
        [pageLayout?.orientation, pageLayout?.printArea],
      ]);
    };
    expect(await looksOf({ refuses })).toEqual(await looksOf({}));
  });

  test('is no excuse for a sheet that the user deleted meanwhile', async () => {
    const workbook = await openExcel({ refuses: ['Worksheet.activate'] });
    workbook.options.beforeRequest = (request) => {
      if (request === 4) workbook.sheets = workbook.sheets.filter(({ name }) => name !== book.sheets[0].name);
    };
    expect(await refusalOf(addBookToWorkbook(book))).toMatch(/ItemNotFound.*В книгу ничего не добавлено/);
    expect([workbook.sheetNames, workbook.names]).toEqual([['Лист1'], []]);
  });

  test('of any kind is found by the self-check, which still leaves no trace', async () => {
    const workbook = await openExcel({ functions: 'absent', refuses: REFUSALS.map(([member]) => member) });
    const before = workbook.snapshot();
    const [, refused] = /\[!\] Excel refused: (.*)/.exec((await selfCheck('en')).text)!;
    const expected = new Set(REFUSALS.map(([, finish]) => excelText.en.finishes[finish]));
    expect(refused.split(', ').sort()).toEqual([...expected].sort());
    expect(workbook.snapshot()).toEqual(before);
  });
});

test.each([
  [[], '[+] A command can show the pane, select a cell'],
  [['Range.select'], '[!] The ribbon’s buttons or “Explain the cell” may not work.'],
])('the self-check tries what the commands need, where Excel refuses %j', async (refuses, line) => {
  await openExcel({ functions: 'absent', refuses });
  expect((await selfCheck('en')).text).toContain(line);
});

test('of two highlights on a cell the first wins, as in a file', async () => {
  const [workbook, two] = [await openExcel(), newBook()];
  const sheet = two.addSheet('А', [9]);
  const [area] = sheet.addRow({ value: 5 });
  for (const fill of ['FF0000', '00FF00']) sheet.highlights.push({ area, when: f`${area}>1`, style: { fill } });
  await addBookToWorkbook(two);
  expect(workbook.sheets[1].highlights.map(({ custom }) => custom.format.fill.color)).toEqual(['#FF0000', '#00FF00']);
});

test("an axis gets only a format that means the same in every language, and otherwise its cells' own", async () => {
  const [workbook, charted] = [await openExcel({ russian: true }), newBook()];
  const sheet = charted.addSheet('А', [9, 9]);
  sheet.addRow({ value: 1 }, { value: 2 });
  const points = sheet.at(0, 0, 1, 2);
  for (const numberFormat of ['General', '0.00#', '#,##0', '0E+00', '0%']) {
    const series = [{ name: 'А', x: points, y: points, color: '000000' }];
    sheet.charts.push({ type: 'scatter', title: 'А', area: sheet.reserve(2), x: {}, y: { numberFormat }, series });
  }
  expect((await addBookToWorkbook(charted)).refused).toEqual([]);
  const formats = workbook.sheets[1].charts.map(({ axes }) => axes.valueAxis.ownFormat);
  expect(formats).toEqual([undefined, undefined, undefined, '0E+00', '0%']);
});
