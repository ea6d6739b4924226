import { Cancelled } from '../../../src/core/work';
import { writeXlsx, xlsxBytes } from '../../../src/hosts/xlsx/write-book';
import { eachRow, f, source } from '../../../src/sheets/model/formula';
import { expectAgreesWithModel, readSaved } from '../../support/libreoffice';
import { attributesOf, openPackage } from './package';
import { newBook, sampleBook } from './sample-book';

function bookWithTables(...rowCounts: number[]) {
  const book = newBook();
  const sheet = book.addSheet('Лист', [10, 10, 10]);
  const made = { rows: 0 };
  for (const rowCount of rowCounts) {
    sheet.addRow({ value: 'Заголовок' });
    const columns = [{ style: {} }, { style: {}, formula: f`SQRT(${eachRow(sheet.at(sheet.nextRow, 1))})` }];
    const rowAt = (index: number) => (made.rows++, { values: [index, Math.sqrt(index)] });
    sheet.addTable({ rowCount, columns, rowAt }, 1);
  }
  return { book, sheet, made };
}

test('several tables, one of them empty, keep their places, heights and own formulas', async () => {
  const { book, sheet } = bookWithTables(3, 0, 2);
  sheet.setHeight(3, 40);
  const bytes = await xlsxBytes(book);
  const saved = readSaved(bytes);
  expect(expectAgreesWithModel(book, saved)).toBe(10);
  expect(['C4', 'C8'].map((address) => saved.formula(`Лист!${address}`))).toEqual(['SQRT($B4)', 'SQRT($B8)']);
  const rows = openPackage(bytes).all('xl/worksheets/sheet1.xml', 'row');
  expect(rows.map((row) => row.getAttribute('r')).join('')).toBe('12345678');
  expect(rows[3].getAttribute('ht')).toBe('40');
});

test('a row with wrapped text gets room for it, which Excel may fit again', async () => {
  const book = newBook();
  const texts = ['одна', 'первая вторая третья', 'а\nб', 'слово '.repeat(500)];
  const columns = [{ style: { wrap: true } }, { style: {} }];
  const rowAt = (index: number) => ({ values: [texts[index], 'длинный текст без переноса'] });
  book.addSheet('Лист', [10, 10]).addTable({ rowCount: texts.length, columns, rowAt });
  const rows = openPackage(await xlsxBytes(book)).all('xl/worksheets/sheet1.xml', 'row');
  // A line takes 12.8 points and the padding 3; Excel's highest row has 409.
  expect(rows.map(attributesOf)).toEqual([
    { r: '1' },
    { r: '2', ht: '42' },
    { r: '3', ht: '29' },
    { r: '4', ht: '409' },
  ]);
});

test('rows are made only as fast as the sink takes them, and progress reaches their number', async () => {
  const { book, made } = bookWithTables(40_000);
  const [madeAtChunk, steps, chunks] = [new Set<number>(), [], []];
  const sink = async (chunk: Uint8Array) => {
    const before = made.rows;
    await new Promise(setImmediate);
    expect(made.rows).toBe(before);
    madeAtChunk.add(before);
    chunks.push(chunk);
  };
  await writeXlsx(book, sink, { step: async (done, total) => void steps.push([done, total]) });
  expect(madeAtChunk.size).toBeGreaterThan(5);
  expect(steps.at(-1)).toEqual([40_000, 40_000]);
  expect(expectAgreesWithModel(book, readSaved(Buffer.concat(chunks)))).toBe(80_000);
});

test('cancelling stops the writing', async () => {
  const { book, made } = bookWithTables(100_000);
  await expect(xlsxBytes(book, { step: () => Promise.reject(new Cancelled()) })).rejects.toThrow(Cancelled);
  expect(made.rows).toBeLessThan(10_000);
});

describe('what Excel could not open is refused', () => {
  test('GASRISK calls', async () => {
    await expect(xlsxBytes(sampleBook('addin').book)).rejects.toThrow('A file cannot hold GASRISK calls');
  });

  test('too many rows, before any is made', async () => {
    const { book, made } = bookWithTables(1_048_576);
    await expect(xlsxBytes(book)).rejects.toThrow('needs 1,048,577 rows, and Excel has 1,048,576');
    expect(made.rows).toBe(0);
  });

  test('a formula of more than 8192 characters', async () => {
    const write = (length: number) => {
      const book = newBook();
      book.addSheet('Лист', [10, 10]).put(2, 1, { value: 1, formula: source('1'.padStart(length - 1, '+')) });
      return xlsxBytes(book);
    };
    await expect(write(8192)).resolves.toBeDefined();
    await expect(write(8193)).rejects.toThrow('Лист, B3: the formula has 8193 characters');
  });

  test('a cell in the rows of a table', async () => {
    const { book, sheet } = bookWithTables(3);
    sheet.put(3, 0, { value: 'рядом' });
    await expect(xlsxBytes(book)).rejects.toThrow('Cells beside the table');
  });

  test('one name for two cells', async () => {
    const book = newBook();
    book.addSheet('Лист', [10, 10]).addRow({ value: 1, name: 'GR_a' }, { value: 2, name: 'GR_A' });
    await expect(xlsxBytes(book)).rejects.toThrow('Two cells named gr_a');
  });
});
