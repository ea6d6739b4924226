import { studyOverhaul } from '../../src/core/overhaul/study';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { buildOverhaul } from '../../src/sheets/overhaul';
import { optionsFor } from '../life/books';
import { calculated } from '../life/calculated';
import { editCells, expectAgreesWithModel, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { disagreements } from '../support/spreadsheet';

const bookFor = (style, { share, ...changes }: Record<string, number> = {}, lang?) =>
  buildOverhaul(studyOverhaul(changes, share), optionsFor(style, lang));
const editsOf = (inputs) =>
  Object.fromEntries(
    Object.entries<any>(inputs).map(([key, value]) =>
      key === 'sigma' ? ['GRO_mean', value && value * Math.sqrt(Math.PI / 2)] : [`GRO_${key}`, value],
    ),
  );

const CASES = {
  defaults: {},
  planned: { share: 0.18 },
  paperOnly: { share: 0.18, residual: 0 },
  allChanged: { target: 0.2, done: 0.2, sigma: 0.31, residual: 0.4, length: 5000, share: 0.7 },
  shareIsDone: { share: 0.09 },
  met: { target: 0.3 },
  unreachable: { target: 0.05 },
  pastMinimum: { residual: 1, target: 0.18, share: 0.9 },
  allDone: { done: 1 },
};

describe.each(['addin', 'native'] as const)('%s', (style) => {
  const book = bookFor(style);

  test.each(Object.entries(CASES))('follows the inputs: %s', (_, inputs) => {
    expect(disagreements(calculated(book, editsOf(inputs)), bookFor(style, inputs))).toEqual([]);
  });

  test('σ can still be typed in place of its formula', () => {
    expect(calculated(book, { GRO_sigma: 0.4 }).get('GRO_present_rate')).toBeCloseTo(2 * 0.250662827, 8);
    expect(calculated(book, { GRO_sigma: -1 }).get('GRO_conclusion')).toMatch(/^Ошибка ввода/);
  });

  test('in English too', () => {
    const english = bookFor(style, CASES.allChanged, 'en');
    expect(disagreements(calculated(english), english)).toEqual([]);
  });

  test.each([
    [CASES.defaults, 'GRO_conclusion', /^Цель достижима/],
    [{ mean: 0.1 }, 'GRO_conclusion', /достигнута без новых работ/],
    [CASES.unreachable, 'GRO_conclusion', /^Цель недостижима/],
    [CASES.met, 'GRO_conclusion', /достигнута без новых работ/],
    [CASES.shareIsDone, 'GRO_notes', /новых работ нет, поэтому граничного значения нет/],
    [CASES.allChanged, 'GRO_notes', /любая цель выглядит дешёвой/],
    [CASES.pastMinimum, 'GRO_notes', /не снижает, а повышает/],
    [{ sigma: null }, 'GRO_conclusion', /^Ошибка ввода.*пусто; допустимо: число больше 0/],
    [{ share: 0.05 }, 'GRO_conclusion', /^Ошибка ввода.*меньше отремонтированной ранее/],
    [{ share: 18 }, 'GRO_conclusion', /^Ошибка ввода.*«18»/],
    [{ needed_share: 0.3 }, 'GRO_conclusion', /устарела/],
  ])('explains %j in words', (inputs, name, words) => {
    expect(calculated(book, editsOf(inputs)).get(name)).toMatch(words);
  });

  test.each([
    [CASES.defaults, [expect.closeTo(13_946, 0), expect.closeTo(28_499, 0)]],
    [{ length: 4 }, [expect.closeTo(0.345, 3), expect.closeTo(0.705, 3)]],
    [CASES.unreachable, ['—', '—']],
    [{ needed_share: 0.3 }, ['—', '—']],
  ])('gives the volumes for %j under the answer, with the lowest rate', (inputs, volumes) => {
    const sheets = calculated(book, editsOf(inputs));
    const figures = [4, 5, 6].map((row) => sheets.get(`'Объём ремонта'!C${row}`));
    expect(figures).toEqual([...volumes, expect.closeTo(0.050662, 6)]);
  });
});

test('the paper’s four figures are charts over cells that hold formulas', () => {
  const { charts } = bookFor('native').sheets[1];
  expect(charts.map(({ title }) => title.slice(0, 6))).toEqual(['Рис. 1', 'Рис. 2', 'Рис. 3', 'Рис. 4']);
  for (const { sheet, row, column } of charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y]))) {
    const cell = sheet.cells.find((candidate) => candidate.row === row && candidate.column === column);
    expect([typeof cell.value, cell.formula !== undefined]).toEqual(['number', true]);
  }
});

describeWith(['libreoffice'], 'LibreOffice recalculates the overhaul workbook', () => {
  const inputs = { ...CASES, cleared: { done: null } };
  let got;
  beforeAll(async () => {
    const bytes = await xlsxBytes(bookFor('native', { target: 0.12, share: 0.5 }));
    const files = Object.values(inputs).map((one) => editCells(bytes, editsOf({ target: 0.1, share: null, ...one })));
    const results = await recalculate(files);
    got = Object.fromEntries(Object.keys(inputs).map((key, index) => [key, results[index]]));
  });

  test('to the check values, from a file that was built for others', () => {
    expect(got.defaults.value('GRO_needed_share')).toBeCloseTo(0.176246, 6);
    expect(got.defaults.value('GRO_needed_km') / 1000).toBeCloseTo(28.5, 1);
    expect(got.defaults.value('GRO_present_rate')).toBeCloseTo(0.250662827, 9);
    expect(got.defaults.value('GRO_best_rate')).toBeCloseTo(0.050662412, 9);
    expect(got.planned.value('GRO_planned_limit')).toBeCloseTo(0.235482005, 9);
    expect(got.planned.value('GRO_planned_rate')).toBeCloseTo(0.098005415, 9);
    expect(got.paperOnly.value('GRO_planned_rate')).toBeCloseTo(0.073005415, 9);
  });

  test.each(Object.entries(CASES))('to the core’s values in every cell: %s', (key, one) => {
    expectAgreesWithModel(bookFor('native', one), got[key]);
  });

  test('to a message and no volume after an input is cleared', () => {
    expect(got.cleared.value('GRO_conclusion')).toMatch(/^Ошибка ввода/);
    const onReport = got.cleared.errors().filter((error) => error.startsWith('Объём ремонта'));
    expect([got.cleared.value('GRO_needed_km'), onReport]).toEqual(['—', []]);
  });
});

describeWith(['libreoffice', 'pdftotext'], 'in print', () => {
  test('the answer and the assumptions share a page, the figures the next, and no number is cut off', async () => {
    const [{ pages, text }] = await printed([bookFor('native')]);
    expect(pages[0]).toMatch(/13,946[^]*0\.176246[^]*1,2533/);
    expect(pages[1].match(/Рис\. \d/g)).toHaveLength(4);
    expect(text).not.toContain('###');
  });
});
