import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { xlsxBytes } from '../../../src/hosts/xlsx/write-book';
import { f } from '../../../src/sheets/model/formula';
import { scratchFolders } from '../../support/cli';
import {
  editCells,
  expectAgreesWithModel,
  printed,
  readSaved,
  recalculate,
  renderToPng,
} from '../../support/libreoffice';
import { describeWith } from '../../support/programs';
import { newBook, sampleBook, TABLE_ROWS } from './sample-book';

const sample = sampleBook();

function withWrongTotal(file: Uint8Array) {
  const parts = unzipSync(file);
  const path = 'xl/worksheets/sheet2.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace('<v>15483</v>', '<v>42</v>'));
  return zipSync(parts);
}

function brokenBook() {
  const book = newBook();
  book.addSheet('Лист', [10, 10]).addRow({ value: 1, formula: f`1/0` }, { value: 1e-12, formula: f`1.00000001E-12` });
  return book;
}

describeWith(['libreoffice'], 'a workbook in LibreOffice', () => {
  let planted, fresh, corrected, edited, cleared, broken;

  beforeAll(async () => {
    const file = await xlsxBytes(sample.book);
    planted = withWrongTotal(file);
    const changes = editCells(file, [
      ['GR_rate', 3],
      [{ ...sample.table, row: sample.table.row + 1 }, 12],
      ['Таблица!E3', '=1+1'],
    ]);
    const files = [file, planted, changes, editCells(file, { GR_rate: null }), brokenBook()];
    [fresh, corrected, edited, cleared, broken] = await recalculate(files);
  });

  test('every formula and table cell comes out as in the model', () => {
    expect(expectAgreesWithModel(sample.book, fresh)).toBe(6 + TABLE_ROWS * 5 + 1);
  });

  test('a wrong value planted in the file is recalculated', () => {
    expect(readSaved(planted).value('GR_total')).toBe(42);
    expect(corrected.value('GR_total')).toBe(15_483);
  });

  test('edited cells reach the formulas, and the rest stays', () => {
    // 3·(7260 − 1 − 6 − 8 + 10) − 1 − 6 + 1000
    expect(edited.value(sample.total)).toBe(22_758);
    expect(edited.value(sample.empty)).toBe('иначе');
    expect(edited.values('Таблица!E2:E3')).toEqual([['ГП-0'], ['=1+1']]);
    expect(cleared.value('GR_rate')).toBeNull();
    expect(cleared.value(sample.zero)).toBe(-2);
  });

  test('the comparison finds a changed result, an error value and a small difference in a small number', () => {
    expect(() => expectAgreesWithModel(sample.book, edited)).toThrow('Таблица!B122: model 15483, file 22758');
    expect(() => expectAgreesWithModel(brokenBook(), broken)).toThrow(/Лист!A1: #DIV\/0![^]*Лист!B1: model 1e-12/);
  });
});

describeWith(['libreoffice', 'pdftotext'], 'a printed workbook', () => {
  test('keeps its titles, breaks, print area, footer and charts', async () => {
    const [{ pages, text }] = await printed([sample.book], { locale: 'ru-RU' });
    const tablePages = pages.slice(1, -1);
    expect(tablePages.length).toBeGreaterThan(2);
    for (const page of tablePages) expect(page).toContain('n × ставка');
    expect(tablePages[0]).toContain('20,00');
    expect(tablePages[0]).not.toContain('22,00');
    expect(text).not.toContain('ГП-');
    expect(text).not.toContain('###');
    expect(text).toContain('14.01.2016');
    expect(text).toContain('29.02.2020');
    expect(pages[1]).toMatch(new RegExp(`GASRISK \\S+ · 01.03.2024 +2 ?/ ?${pages.length}`));
    for (const title of ['Столбцы', 'Риск <по> расстоянию', 'Торнадо', 'Два ряда'])
      expect(pages.at(-1)).toContain(title);
  });
});

describeWith(['libreoffice', 'pdftoppm'], 'pictures of a workbook', () => {
  const scratch = scratchFolders();

  test('show each page as A4, upright or on its side', async () => {
    const book = newBook();
    for (const landscape of [false, true]) book.addSheet(`${landscape}`, [10], { landscape }).addRow({ value: 1 });
    const paths = await renderToPng(book, join(scratch(), 'page'), { dpi: 10 });
    const sizes = paths.map((path) => [16, 20].map((offset) => readFileSync(path).readUInt32BE(offset)).join('×'));
    expect(sizes).toEqual(['83×117', '117×83']);
  });
});
