/** Outside Appendix 1 and the Act a number stands in a cell of its own beside its label, so no sentence can go stale. */
import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { studyOverhaul } from '../../src/core/overhaul/study';
import type { BookModel, Formula, SheetModel } from '../../src/sheets/model/model';
import { buildOverhaul } from '../../src/sheets/overhaul';
import { buildProgramme } from '../../src/sheets/programme';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { studyProgramme } from '../../src/study/programme';
import { CHANGED_SETTINGS, fitBook, sectionBook, tableBook } from '../life/books';
import { LIFE_EXAMPLE } from '../life/example';
import { bookOf, studyOf } from '../network/support';
import { PLAIN_SECTION } from '../office/books';
import { everyBook } from '../office/every-book';
import { registerRows } from '../pane/actions';
import { sampleCompany } from '../records/sample';
import { bookOf as trunkBook, CHANGED } from '../trunk/books';
import { building, THREE_HOUSES } from '../trunk/support';

const OPTIONS = { style: 'native', lang: 'ru', asOf: '2026-06-01' } as const;
const site = (input = {}, buildings = THREE_HOUSES) => trunkBook('native', input, { buildings, planned: true });
const BOOKS = { ...everyBook(OPTIONS), site };

/** Appendix 1 with the Act, and the working sheet that holds the pieces of their sentences. */
async function ownSheets(book: BookModel) {
  const isAppendix = book.names.some(({ name }) => name === 'GR_state');
  const appendix = isAppendix
    ? (await everyBook({ ...OPTIONS, lang: book.lang }).history()).sheets.map(({ name }) => name)
    : [];
  return book.sheets.filter(({ name }) => !appendix.includes(name));
}

function holdsNumber({ sheet, row, column }: { sheet: SheetModel; row: number; column: number }) {
  const table = sheet.tables.find((own) => row >= own.row && row < own.row + own.rowCount);
  const value = table
    ? table.rowAt(row - table.row).values[column - table.column]
    : sheet.cells.find((cell) => cell.row === row && cell.column === column)?.value;
  return typeof value === 'number' || (typeof value === 'object' && value !== null);
}

/** The formula with `#` for each cell that holds a number or a date, and `T` for any other. */
function outline(formula: Formula, isNumber = holdsNumber): string {
  if (formula.kind === 'source') return formula.text;
  if (formula.kind === 'ref') return isNumber(formula) ? '#' : 'T';
  if (formula.kind === 'call') return formula.native ? `(${outline(formula.native, isNumber)})` : '#';
  return formula.parts.map((part) => outline(part, isNumber)).join('');
}

/** A check's message quotes a wrong input by LEFT and names its place by ROW. */
const GIVES_TEXT = /^(LEFT|ROW|SUBSTITUTE|TRIM|INDEX|CHOOSE|IF|IFERROR|)$/;

function joinsNumber(formula?: Formula) {
  if (!formula || !outline(formula, () => false).includes('&')) return false;
  // A criterion such as "<="&A1 is no sentence.
  let text = outline(formula)
    .replace(/"[<>=]+"&/g, '')
    .replace(/"[^"]*"/g, 'T');
  for (let before = ''; text !== before;) {
    if (/#&|&#/.test(text)) return true;
    before = text;
    text = text.replace(/([A-Z][A-Z.\d]+|)\(([^()]*)\)/g, (_, name) => (GIVES_TEXT.test(name) ? 'T' : '#'));
  }
  return false;
}

const liveSentences = (sheet: SheetModel) =>
  [
    ...sheet.cells,
    ...sheet.tables.flatMap(({ row, columns }) => columns.map((own, column) => ({ ...own, row, column }))),
  ]
    .filter(({ formula }) => joinsNumber(formula))
    .map(({ row, column }) => `${sheet.name} R${row + 1}C${column + 1}`);

test('the sentences of Appendix 1 are seen to join text to numbers', async () => {
  expect((await BOOKS.appendix()).sheets.flatMap(liveSentences).length).toBeGreaterThan(5);
});

test.each(Object.keys(BOOKS))('%s: no formula of another sheet joins text to a number', async (kind) => {
  expect((await ownSheets(await BOOKS[kind]())).flatMap(liveSentences)).toEqual([]);
});

/** What no recalculation can change: texts that are no input and no formula's result, those inside formulas, and charts' words. */
function fixedWords({ cells, charts, validations }: SheetModel) {
  const isInput = ({ row, column }) => validations.some(({ area }) => area.row === row && area.column === column);
  return [
    ...cells.flatMap((cell) => {
      if (cell.formula) return outline(cell.formula, () => false).match(/"[^"]*"/g) ?? [];
      return typeof cell.value === 'string' && !isInput(cell) ? [cell.value] : [];
    }),
    ...charts.flatMap(({ title, x, y, series }) => [title, x.title, y.title, ...series.map(({ name }) => name)]),
  ].filter((text) => /\d/.test(text ?? ''));
}

const MONEY = { budgets: [1e6, 9e7], inflation: 0.2, firstYear: 2030, objective: 'money', clearIn: 7 } as const;
const other = { ...LIFE_EXAMPLE, diameter: 530, wall: 8, leaks: 7 };
const parameters = { damage: 7e7, ratioPartly: 0.2 };

/** The books that have inputs of their own, built again from other values of those. */
const OTHERWISE = {
  why: () => {
    const section = { ...PLAIN_SECTION, facts: { ...PLAIN_SECTION.facts, length: 0.4, skp: 2 }, parameters };
    return buildExplainedAppendix(assess(section, STEEL, OPTIONS.asOf), OPTIONS);
  },
  network: async () => bookOf(await studyOf(registerRows(), { budget: 9_000_000 }), OPTIONS),
  programme: async () => buildProgramme(studyProgramme(await sampleCompany(OPTIONS.asOf), MONEY), OPTIONS),
  life: () => sectionBook(OPTIONS, other, CHANGED_SETTINGS),
  'life table': () => tableBook(OPTIONS, [other, LIFE_EXAMPLE], CHANGED_SETTINGS),
  fit: () =>
    fitBook(
      OPTIONS,
      [2, 4, 7, 11, 30].map((time) => ({ time, failed: true, count: 2 })),
      CHANGED_SETTINGS,
    ),
  overhaul: () => buildOverhaul(studyOverhaul({ target: 0.2, done: 0.2, sigma: 0.31, length: 5000 }, 0.7), OPTIONS),
  trunk: () => trunkBook('native', CHANGED.input, { buildings: [building(40, { moveCost: 3e6 })], casing: 123 }),
  site: () =>
    site(
      { trunk: { casingCost: 1e5 } },
      THREE_HOUSES.map((house) => ({ ...house, distance: house.distance + 20 })),
    ),
};

test.each(Object.keys(OTHERWISE))('%s: other inputs change no number inside fixed words', async (kind) => {
  const wordsOf = async (book) => (await ownSheets(await book)).flatMap(fixedWords);
  const built = new Set(await wordsOf(BOOKS[kind]()));
  const words = await wordsOf(OTHERWISE[kind]());
  expect(words.length).toBeGreaterThan(0);
  expect(words.filter((text) => !built.has(text))).toEqual([]);
});
