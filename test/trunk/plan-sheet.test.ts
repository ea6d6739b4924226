import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { editCells, expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { disagreements, spreadsheetOf } from '../support/spreadsheet';
import { bookOf } from './books';
import { building, THREE_HOUSES } from './support';

/** The fourth is so near the pipe that its casing would cost some 20 million. */
const buildings = [...THREE_HOUSES, building(80, { name: '=1+1', along: 3000, moveCost: 5e6 })];
const TOTALS = ['GRT_plan_cost', 'GRT_plan_moveAll'];
const FIGURES = [...TOTALS, 'GRT_plan_caseAll', 'GRT_plan_length1', 'GRT_plan_distance4', 'GRT_plan_risk1'];
const dashes = FIGURES.map(() => '—');

const CASES: [edits: object, names: string[], values: unknown[], sentence: RegExp][] = [
  [{}, [...TOTALS, 'GRT_plan_length1'], [14_810_000, 23e6, 327], /^План для площадки найден/],
  [{ GRT_casingTyped: 100 }, TOTALS, [14_810_000, 23e6], /^План для площадки найден/],
  [{ GRT_casingCost: 10_000, GRT_moveCost4: 1e6 }, TOTALS, [4_270_000, 19e6], /^Цены изменились/],
  [{ GRT_moveCost4: null }, TOTALS, TOTALS.map(() => 'нет цены переноса'), /^Цены изменились/],
  [{ GRT_along2: 200 }, FIGURES, dashes, /^План устарел/],
  [{ GRT_kAge: 0.9 }, FIGURES, dashes, /^План устарел/],
  [{ GRT_moveCost1: 'дорого' }, FIGURES, dashes, /«дорого»/],
];

describe('the plan with GASRISK formulas', () => {
  let book;
  beforeAll(async () => (book = await bookOf('addin', {}, { buildings, planned: true })));

  test('agrees with the core', () => expect(disagreements(spreadsheetOf(book), book)).toEqual([]));

  test.each(CASES)('after %j', (edits, names, values, sentence) => {
    const sheets = spreadsheetOf(book);
    for (const [name, value] of Object.entries(edits)) sheets.set(name, value);
    expect(names.map((name) => sheets.get(name))).toEqual(values);
    expect(sheets.get('GRT_plan')).toMatch(sentence);
  });

  test('heads the book with its casings, its moves and its cost', () => {
    const sheets = spreadsheetOf(book).set('GRT_casingCost', 10_000);
    const row = (number) => [...'ABCD'].map((column) => sheets.get(`'${book.sheets[0].name}'!${column}${number}`));
    expect(row(5)).toEqual(['План для площадки', 327, 1, 8_270_000]);
    expect(row(7)).toEqual(['Только переносы', 0, 4, 23e6]);
  });

  test('with no casing and a move that has no price', async () => {
    const own = { buildings: [building(100), building(400)], planned: true };
    const bare = await bookOf('addin', { trunk: { method: 'mchs' } }, own);
    const sheets = spreadsheetOf(bare);
    expect(disagreements(sheets, bare)).toEqual([]);
    expect(sheets.get('GRT_plan_cost')).toBe('нет цены переноса');
  });
});

describeWith(['libreoffice'], 'the native plan in LibreOffice', () => {
  test('agrees with the core, follows prices and hides itself once stale', async () => {
    const book = await bookOf('native', {}, { buildings, planned: true });
    const bytes = await xlsxBytes(book);
    const results = await recalculate(CASES.map(([edits]) => editCells(bytes, edits)));
    expectAgreesWithModel(book, results[0]);
    CASES.forEach(([, names, values, sentence], index) => {
      expect(names.map((name) => results[index].value(name))).toEqual(values);
      expect(results[index].value('GRT_plan')).toMatch(sentence);
    });
  });
});
