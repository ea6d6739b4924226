import { xlsxBytes } from '../../../src/hosts/xlsx/write-book';
import { eachRow, f } from '../../../src/sheets/model/formula';
import { readSaved, recalculate } from '../../support/libreoffice';
import { describeWith } from '../../support/programs';
import { openPackage } from './package';
import { newBook } from './sample-book';

const TEXTS = [
  ...['=1+1', '+7 (495)', '-5', '@SUM(A1)', "'в кавычках", '007', '1,5', '2016-01-12', 'TRUE', '#N/A', '__proto__'],
  ...['<b>&amp;"\'</b>', ']]>', '</row></sheetData>', '<row r="3"', '$& $1', 'a_{b}', '_x0041_'],
  ...[' по краям ', 'две\nстроки', 'таб\tуляция', 'звонок\u0007\u001B', 'труба 🔥'],
];

/** Each text as a cell and as a formula's result, in the frame and then in a table; and whether the two are the same. */
function bookOf(texts: readonly string[]) {
  const book = newBook();
  const sheet = book.addSheet('Лист', [20, 20, 20]);
  const [text, result] = [0, 1].map((column) => () => eachRow(sheet.at(sheet.nextRow, column)));
  const isSame = () => f`EXACT(${text()},${result()})`;
  for (const value of texts) {
    sheet.addRow({ value }, { value, formula: f`${value.slice(0, 100)}` }, { value: true, formula: isSame() });
  }
  sheet.addTable({
    rowCount: texts.length,
    columns: [{ style: {} }, { style: {}, formula: text() }, { style: {}, formula: isSame() }],
    rowAt: (index) => ({ values: [texts[index], texts[index], true] }),
  });
  return book;
}

describeWith(['libreoffice'], "users' text in LibreOffice", () => {
  test('comes back as it was', async () => {
    const [recalculated] = await recalculate([bookOf(TEXTS)]);
    // The reader unescapes a formula's text twice, so LibreOffice itself compares the results.
    const found = recalculated.rows('Лист').map(([text, , isSame]) => [text, isSame]);
    expect(found).toEqual([...TEXTS, ...TEXTS].map((text) => [text, true]));
  });
});

test('characters that XML cannot hold are written as escapes', async () => {
  const file = openPackage(await xlsxBytes(bookOf(['a\u0000\r\uFFFF\uD83Db_x005F_x0041_'])));
  const escaped = 'a_x0000__x000D__xFFFF__xD83D_b_x005F_x005F_x005F_x0041_';
  const textsOf = (path: string, tag: string) => file.all(path, tag).map(({ textContent }) => textContent);
  expect(textsOf('xl/sharedStrings.xml', 't')).toEqual([escaped, escaped]);
  expect(textsOf('xl/worksheets/sheet1.xml', 'v')).toEqual(['0', escaped, '1', '1', escaped, '1']);
});

test('text longer than a cell ends in an ellipsis, and not in half a character', async () => {
  const fits = 'я'.repeat(32_767);
  const rows = readSaved(await xlsxBytes(bookOf([fits, `${fits}я`, '🔥'.repeat(20_000), `я${'🔥'.repeat(20_000)}`])));
  const expected = [fits, `${'я'.repeat(32_766)}…`, `${'🔥'.repeat(16_383)}…`, `я${'🔥'.repeat(16_382)}…`];
  expect(rows.rows('Лист')).toEqual([...expected, ...expected].map((text) => [text, text, true]));
});
