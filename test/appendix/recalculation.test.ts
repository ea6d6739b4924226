import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { buildExample } from '../../src/sheets/example';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { sectionWith, WORKED } from '../condition/sections';
import { recalculateInGnumeric } from '../support/gnumeric';
import { editCells, expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { appendixOf, AS_OF, randomBooks, startingBook, typedInto } from './edits';

/** The edges of the published bands, a column for each of the four sizes. */
const EDGES = [
  { length: 0.1, diameter: 100, wall: 4, pressure: 0.005 },
  { length: 0.5, diameter: 350, wall: 10, pressure: 0.3 },
  { length: 1, diameter: 100, wall: 4, pressure: 0.6 },
  { length: 2, diameter: 350, wall: 10, pressure: 1.2 },
];

const moved = (sizes, by) => Object.fromEntries(Object.entries(sizes).map(([key, edge]) => [key, edge + by]));

let bytes: Uint8Array;
beforeAll(async () => void (bytes = await xlsxBytes(startingBook('native'))));

describe.each([
  ['libreoffice', recalculate],
  ['gnumeric', recalculateInGnumeric],
] as const)('native formulas', (program, recalculated) => {
  async function expectTypedToAgree(books) {
    const results = await recalculated(books.map((book) => editCells(bytes, typedInto(book))));
    books.forEach((book, index) => expectAgreesWithModel(book, results[index]));
    return results;
  }

  describeWith([program], `in ${program}`, () => {
    test('give the published example’s figures, and explain a verdict with unknown answers and prices by diameter', async () => {
      const book = buildExample({ style: 'native', lang: 'ru' });
      const section = sectionWith({ ...WORKED.facts, stray: 'unknown' }, { commissioned: '1972-02-29' });
      const priced = { ...STEEL, priceBands: [108, 219].map((upTo) => ({ upTo, prices: { cost1: upTo * 30 } })) };
      const explained = buildExplainedAppendix(assess(section, priced, AS_OF), {
        style: 'native',
        lang: 'en',
        asOf: AS_OF,
      });
      const [example, why] = await recalculated([book, explained], { locale: 'ru-RU' });
      expectAgreesWithModel(book, example);
      expectAgreesWithModel(explained, why, { absolute: 1e-15 });
      expect(['GR_pavTc', 'GR_pavPr'].map((name) => example.value(name).toFixed(8))).toEqual([
        '0.00011770',
        '0.00000298',
      ]);
      expect(['GR_rtc', 'GR_rpr'].map((name) => example.value(name).toFixed(2))).toEqual(['2612780.77', '2635786.03']);
      expect(example.value('GR_state')).toBe('Неработоспособное');
      const agreements = example
        .rows('Сверка с примером')
        .map((row) => row[3])
        .filter((cell) => cell === 'да' || cell === 'нет');
      expect(agreements).toEqual(Array(21).fill('да'));
    });

    test('follow changed inputs, parameters, weights and bands as the core does', async () => {
      await expectTypedToAgree(randomBooks(program === 'gnumeric' ? 8 : 16, 'native'));
    });

    test('take a size within rounding of an edge as on it, and one a hair past it as in the next band', async () => {
      const shifts = [-2e-13, 2e-13, 1e-9];
      const books = EDGES.flatMap((sizes) => shifts.map((by) => appendixOf(sectionWith(moved(sizes, by)))));
      const scores = (await expectTypedToAgree(books)).map((result) => result.value('GR_bgp'));
      EDGES.forEach((sizes, index) => {
        const onEdge = assess(sectionWith(sizes), STEEL).outcome.bgp;
        const isOnEdge = scores.slice(3 * index, 3 * index + 3).map((score) => Math.abs(score - onEdge) < 1e-12);
        expect(isOnEdge).toEqual([true, true, false]);
      });
    });

    test('give a message, and no verdict, for a wrong input', async () => {
      const edits = [{ GR_skp: null }, { GR_damage: null }, { GR_stray: 'возможно' }];
      const [count, price, answer] = await recalculated(edits.map((edit) => editCells(bytes, edit)));
      expect(count.value('GR_state')).toMatch(
        /^Ошибка ввода\. Исходные данные, B\d+ \(СКП\): пусто; допустимо: целое число/,
      );
      expect(price.value('GR_state')).toMatch(/^Ошибка ввода\. Параметры, C\d+ \(GR_damage\): пусто/);
      expect(answer.value('GR_state')).toMatch(/«возможно»; допустимо: да \/ нет/);
      expect([count.value('GR_rtc'), count.errors().filter((cell) => /^(Акт|Исходные)/.test(cell))]).toEqual(['—', []]);
      expect(count.rows('Акт').flat()).not.toContain('Частично неработоспособное');
    });
  });
});
