import fs from 'node:fs';
import path from 'node:path';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { buildProgramme } from '../../src/sheets/programme';
import { studyProgramme } from '../../src/study/programme';
import { SAMPLE } from '../network/support';
import { sampleCompany } from '../records/sample';
import { AS_OF } from '../records/support';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { editCells, expectAgreesWithModel, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';

const folder = scratchFolders();
const fault = (name: string) => path.join(ROOT, 'test/fixtures/faults', name);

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
  const { queue, years, idle, risk, untouched } = run.json();
  const finished = (year) => queue.filter(({ work, finish }) => work === 'overhaul' && finish === year);
  expect(queue.reduce((all, { cost }) => all + cost, 0)).toBeCloseTo(25_958_766.44, 2);
  expect([2027, 2028, 2029, null].map((year) => finished(year).map(({ id }) => id))).toEqual([
    ['ГП-028'],
    ['ГП-008', 'ГП-034'],
    ['ГП-040'],
    ['ГП-013'],
  ]);
  expect(years.map(({ spent }) => spent)).toEqual(Array(4).fill(6_000_000));
  expect(idle.map(({ id, until }) => `${id} ${until}`)).toEqual(['ГП-034 2028', 'ГП-008 2028', 'ГП-028 2027']);
  const { accidents, skp, pip } = risk.removed;
  expect(accidents + skp + pip).toBeCloseTo(untouched.rtc - years[3].rtc, 2);
  expect(accidents).toBeCloseTo(9e6 * (untouched.pav - years[3].pav), 2);
  // The published rates and prices of the two kinds of repair.
  expect(pip / skp).toBeCloseTo((0.485 * 4319) / (0.00228 * 4647), 6);
  expect(4647 * risk.predicted.skp + 4319 * risk.predicted.pip + 9e6 * untouched.pav).toBeCloseTo(23_554_400.65, 1);
  expect(risk.logged).toEqual({});
});

test('an excluded limit section is named as idle, beside the log’s own count of repairs', async () => {
  const cwd = folder();
  const [header, row] = fs.readFileSync(fault('register-one.csv'), 'utf8').split(/\r?\n/);
  fs.writeFileSync(path.join(cwd, 'one.csv'), `${header};place;excluded\n${row};ул. Садовая;да\n`);
  const log = ['id;date;event;count', 'А-1;1986-01-10;ПИП;50', 'А-1;2024-03-01;СКП;16', 'А-1;2026-05-01;ПИП;3'];
  fs.writeFileSync(path.join(cwd, 'log.csv'), log.join('\n'));
  const args = ['programme', 'one.csv', '--log', 'log.csv', '--budgets', '9000000', '--as-of', '2026-06-01'];
  const { stdout } = await gasrisk(args, { cwd });
  expect(stdout).toMatch(/^Участков в предельном состоянии: 1\. К концу программы останется: 1\./);
  expect(stdout).toMatch(/вывести из эксплуатации.*\n.*\n +А-1, ул\. Садовая +1,000 +2,19 +исключён/);
  expect(stdout).toMatch(/Устранение утечек .* 16\n +Ремонт изоляции .* 3\n/);
});

test('a first year before the assessment is refused', async () => {
  const args = ['programme', SAMPLE, '--budgets', '6000000', '--as-of', '2026-06-01', '--first-year', '2025', '--json'];
  const { status, stderr } = await gasrisk(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--first-year.*2025.*2026/)]);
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

  test('prints the director’s page on one sheet of paper, and the whole list behind it', async () => {
    const [{ pages }] = await printed([await bookOf()]);
    expect(pages[0]).toMatch(
      /Программа диагностирования.*Крупнейшие ремонты.*Ремонт изоляции.*На чём основан результат/s,
    );
    expect(pages[1].trim()).toMatch(/^Очередь/);
    expect(pages.join()).toMatch(/По подразделениям/);
  });
});
