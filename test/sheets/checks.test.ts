import { Checks, CHECK_WIDTHS } from '../../src/sheets/common/checks';
import { numberRule } from '../../src/sheets/common/inputs';
import { Book } from '../../src/sheets/model/book';
import { CellError, disagreements, spreadsheetOf } from '../support/spreadsheet';
import { insertRows } from '../support/spreadsheet/edits';

function checkedBook() {
  const book = new Book('', { style: 'native', lang: 'en', asOf: '2026-01-01' });
  const sheet = book.addSheet('In', [10, 10]);
  const checks = new Checks(book.addSheet('Work', CHECK_WIDTHS), 'en');
  const rule = numberRule({ above: 0 }, 'en');
  const edges = [1, 2].map((value) => checks.input(sheet.at(value, 0), { label: `edge ${value}`, value, rule }));
  checks.input(sheet.at(3, 0), { label: 'wet', value: 'да', rule: checks.yesNoRule });
  checks.ascending(edges, 'edges must ascend');
  checks.guard(sheet.at(0, 0), 'errors').close();
  return book;
}

test('sound inputs give no fault', () =>
  expect(disagreements(spreadsheetOf(checkedBook()), checkedBook())).toEqual([]));

test.each([
  ['A2', null, 'In, A3 (edge 1): empty; allowed: a number above 0. '],
  ['A2', -1, 'In, A3 (edge 1): «-1»; allowed: a number above 0. '],
  ['A3', new CellError('#N/A'), 'In, A4 (edge 2): an error; allowed: a number above 0. '],
  ['A3', 1, 'In, A3: edges must ascend. '],
  ['A4', 'maybe', 'In, A5 (wet): «maybe»; allowed: да / нет. '],
])('%s = %p is counted and named, also after a row is inserted', (address, value, message) => {
  const spreadsheet = spreadsheetOf(checkedBook());
  spreadsheet.set(`In!${address}`, value);
  insertRows(spreadsheet, 'In', 2);
  expect([spreadsheet.get('errors'), spreadsheet.get('In!B1')]).toEqual([1, message]);
});
