import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { buildProgramme } from '../../src/sheets/programme';
import { studyProgramme } from '../../src/study/programme';
import { SAMPLE } from '../network/support';
import { sampleCompany } from '../records/sample';
import { AS_OF } from '../records/support';
import { gasrisk } from '../support/cli';
import { editCells, expectAgreesWithModel, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';

test('the command gives the check values', async () => {
  const budgets = Array(4).fill(6_000_000).join(',');
  const run = await gasrisk([
    'programme',
    SAMPLE,
    '--budgets',
    budgets,
    '--inflation',
    '0.05',
    '--as-of',
    AS_OF,
    '--json',
  ]);
  const { queue, years } = run.json();
  const finished = (year) => queue.filter(({ work, finish }) => work === 'overhaul' && finish === year);
  expect(queue.reduce((all, { cost }) => all + cost, 0)).toBeCloseTo(25_958_766.44, 2);
  expect([2027, 2028, 2029, null].map((year) => finished(year).map(({ id }) => id))).toEqual([
    ['ГП-028'],
    ['ГП-008', 'ГП-034'],
    ['ГП-040'],
    ['ГП-013'],
  ]);
  expect(years.map(({ spent }) => spent)).toEqual(Array(4).fill(6_000_000));
});

test('budgets that could be one number with its thousands are refused', async () => {
  const { status, stderr } = await gasrisk(['programme', SAMPLE, '--budgets', '6,000,000', '--json']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('можно прочесть по-разному')]);
});

describeWith(['libreoffice'], 'the programme’s workbook', () => {
  const CHOICES = { budgets: [3e6, 3e6, 3e6], inflation: 0.05, firstYear: 2027, objective: 'money', assessments: 15 };
  const bookOf = async (changed = {}) =>
    buildProgramme(studyProgramme(await sampleCompany(), { ...CHOICES, ...changed } as any), {
      style: 'native',
      lang: 'ru',
      asOf: AS_OF,
    });

  test('follows the core when budgets and inflation are typed over', async () => {
    const bytes = await xlsxBytes(await bookOf());
    const [same, poorer, richer, wrong] = await recalculate([
      bytes,
      editCells(bytes, { GRP_budget1: 0, GRP_budget3: 1_250_000, GRP_inflation: 0.2 }),
      editCells(bytes, { GRP_budget2: 9e8, GRP_inflation: 0 }),
      editCells(bytes, { GRP_budget2: -5 }),
    ]);
    const tolerance = { absolute: 1e-6 };
    expectAgreesWithModel(await bookOf(), same, tolerance);
    expectAgreesWithModel(await bookOf({ budgets: [0, 3e6, 1_250_000], inflation: 0.2 }), poorer, tolerance);
    expectAgreesWithModel(await bookOf({ budgets: [3e6, 9e8, 3e6], inflation: 0 }), richer, tolerance);
    expect([wrong.value('GRP_errors'), wrong.errors()]).toEqual([1, []]);
  });

  test('prints the director’s page on one sheet of paper', async () => {
    const [{ pages }] = await printed([await bookOf()]);
    expect(pages[0]).toMatch(/Программа диагностирования.*По подразделениям.*На чём основан результат/s);
    expect(pages[1].trim()).toMatch(/^Бюджет/);
  });
});
