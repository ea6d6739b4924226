import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { contains } from '../../src/sheets/convert/formula-text';
import { countBookCalls, type Book } from '../../src/sheets/model/book';
import { openExcel } from '../support/excel';
import type { HostWorkbook } from '../support/excel/workbook';
import { disagreements } from '../support/spreadsheet';
import type { Place } from '../support/spreadsheet/evaluate';
import type { Node } from '../support/spreadsheet/parse';
import { EVERY_BOOK } from './every-book';

/** Each level waits for Excel's timer: 50 ms by default, and half a second in the worst report. */
const MAX_CHAIN = 10;
/** Most turn one wrong input red, or a short column of them. Few may cover a table. */
const MAX_HIGHLIGHTS_PER_SHEET = { all: 100, large: 20 };
const SMALL_AREA = 20;
const ROWS_ON_A_PAGE = 35;
/** A data sheet has no scores, and the programme needs only Excel's own functions. */
const WITHOUT_CALLS = ['data sheet', 'programme'];

/** The longest chain of GASRISK calls in which each needs the result of the one before. */
function chainDepth(workbook: HostWorkbook) {
  const depths = new Map<string, number>();
  function depthAt(place: Place): number {
    const key = JSON.stringify([place.sheet, place.row, place.column, place.rows, place.columns]);
    if (!depths.has(key)) {
      const sheet = workbook.sheet(place.sheet)!;
      const cells = place.rows * place.columns === 1 ? [sheet.at(place.row, place.column)] : [...sheet.cells.values()];
      depths.set(key, 0);
      const own = cells.flatMap((cell) => (cell?.node && contains(place, cell) ? depthOf(cell.node, place.sheet) : []));
      depths.set(key, Math.max(0, ...own));
    }
    return depths.get(key)!;
  }
  function depthOf(node: Node, sheet: string): number {
    if (node.kind === 'reference') return depthAt({ ...node.area, sheet: node.sheet ?? sheet });
    if (node.kind === 'name') return depthAt(workbook.placeOf(node.name));
    const inner = 'args' in node ? Math.max(0, ...node.args.map((arg) => depthOf(arg, sheet))) : 0;
    return inner + (node.kind === 'call' && node.name.startsWith('GASRISK.') ? 1 : 0);
  }
  return Math.max(
    ...workbook.sheets.flatMap(({ name, cells }) =>
      [...cells.values()].map(({ node }) => (node ? depthOf(node, name) : 0)),
    ),
  );
}

describe.each(Object.keys(EVERY_BOOK))('the %s sheets in the open workbook', (kind) => {
  let book: Book;
  let workbook: HostWorkbook;
  beforeAll(async () => {
    [book, workbook] = [await EVERY_BOOK[kind](), await openExcel()];
    await addBookToWorkbook(book);
  });

  test.each([0, null] as const)("give the core's values with blanks passed as %p (office-js#4702)", (blanks) => {
    workbook.options.blanks = blanks;
    workbook.recalculate();
    expect(disagreements(workbook, book)).toEqual([]);
  });

  test('write no number or date as a string (office-js#1724)', () => expect(workbook.coerced).toEqual([]));

  test('keep chains of calls short (office-js#794)', () => {
    expect(chainDepth(workbook) > 0).toBe(!WITHOUT_CALLS.includes(kind));
    expect(chainDepth(workbook)).toBeLessThanOrEqual(MAX_CHAIN);
  });

  test('make about as many calls as were counted against the cap (office-js#901)', () => {
    const written = workbook.allCells().flatMap(({ formula }) => formula?.match(/GASRISK\.[A-Z.]+\(/g) ?? []);
    expect(written.length).toBeLessThanOrEqual(countBookCalls(book));
  });

  test('have few conditional formats, each on a bounded range (office-js#3336)', () => {
    for (const { highlights, cells } of workbook.sheets) {
      const lastRow = Math.max(...[...cells.values()].map(({ row }) => row));
      const large = highlights.filter(({ area }) => area.rows * area.columns > SMALL_AREA);
      expect(highlights.length).toBeLessThanOrEqual(MAX_HIGHLIGHTS_PER_SHEET.all);
      expect(large.length).toBeLessThanOrEqual(MAX_HIGHLIGHTS_PER_SHEET.large);
      expect(highlights.filter(({ area }) => area.row + area.rows > lastRow + 100)).toEqual([]);
    }
  });

  test('hide the machinery, and repeat the heading of each long list that prints', () => {
    expect(workbook.sheets.slice(-book.sheets.length).map(({ visibility }) => visibility === 'Hidden')).toEqual(
      book.sheets.map(({ hidden }) => !!hidden),
    );
    for (const { hidden, tables, page } of book.sheets) {
      if (hidden) expect(page.printArea).toBeUndefined();
      const end = page.printArea ? page.printArea.row + page.printArea.rows : Infinity;
      const long = tables.find(({ row, rowCount }) => !hidden && row < end && rowCount > ROWS_ON_A_PAGE);
      if (long) expect(page.repeatRows).toEqual({ row: long.row - 1, rows: 1 });
    }
  });

  test('take every list from a range (office-js#2128)', () => {
    const lists = workbook.sheets.flatMap(({ validations }) =>
      validations.flatMap(({ settings }) => settings.rule.list ?? []),
    );
    expect(lists.filter(({ source }) => !source.startsWith('='))).toEqual([]);
  });
});
