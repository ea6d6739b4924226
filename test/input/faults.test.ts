import path from 'node:path';
import { gasrisk, scratchFolders } from '../support/cli';

const fault = (name) => path.join(__dirname, '../fixtures/faults', name);
const folder = scratchFolders();
const assess = (file, ...flags) => gasrisk(['assess', file, '--as-of', '2026-01-01', ...flags], { cwd: folder() });

describe('a register saved another way gives the results of the plain one', () => {
  let control;
  beforeAll(async () => void (control = (await assess(fault('register-control.xlsx'), '--json')).json()));

  test.each([
    'excel-95.xls',
    'merged-column.xlsx',
    'empty-dates-1c.csv',
    'latin-letters.csv',
    'unticked-boxes.xlsx',
    'pressure-in-words.csv',
    'pressure-category.csv',
    'struck-part-of-cell.xlsx',
  ])('%s', async (name) => {
    const { sections, problems, doubts } = (await assess(fault(name), '--json')).json();
    expect(sections).toHaveLength(12);
    const onAnySheet = (list) => list.map((section) => ({ ...section, sheet: undefined }));
    expect([onAnySheet(sections), problems]).toEqual([onAnySheet(control.sections), []]);
    expect(doubts).toEqual(name.startsWith('struck') ? [expect.stringMatching(/«12».*строки: 2, 3/)] : []);
  });
});

test('a sheet that is not read is asked about, with its rows', async () => {
  const { questions } = (await assess(fault('second-sheet-unread.xlsx'), '--json')).json();
  expect(questions).toMatchObject([{ kind: 'sheet', sample: 'Юг', rows: 18, ids: null }]);
});

test('a half-filled section that looks like a group is reported beside the result', async () => {
  expect((await assess(fault('section-as-group.csv'))).stdout).toMatch(/строки: 3 \(«Участок у ГРП»\)/);
});

test('ids that differ in case are one id to every command', async () => {
  expect((await assess(fault('ids-case.csv'), '--json')).json().problems).toMatchObject([{ row: 3, assessed: true }]);
  expect((await gasrisk(['appendix', fault('ids-case.csv'), '--id', 'гп-1a', '--json'])).stderr).toMatch(/2, 3/);
});

test('a category of pressure is still one when the network workbook is read back', async () => {
  const out = path.join(folder(), 'network.xlsx');
  await assess(fault('pressure-category.csv'), '--out', out);
  const { openGrids } = await import('../../src/hosts/files/grids');
  const { pathSource } = await import('../../src/hosts/files/node-source');
  const { readRegister } = await import('../../src/input/read-register');
  const { rows } = await readRegister(await openGrids(await pathSource(out)));
  const categories = rows.map(({ section }) => section.pressureCategory);
  expect([0, 1, 5, 8].map((row) => categories[row])).toEqual(['medium', 'high2', 'low', 'high1']);
});

test('buildings that are not filled in are refused by their rows', async () => {
  const { status, stdout, stderr } = await gasrisk(['casing', '--buildings', fault('buildings-dropped.csv')]);
  expect([status === 0, stdout]).toEqual([false, '']);
  expect(stderr).toMatch(/Строка 3.*\nСтрока 4/);
});

test('headings that are keys take one line of the report', async () => {
  const { stderr } = await assess(path.join(__dirname, '../../examples/register.csv'), '--json');
  expect(stderr.trim().split('\n').length).toBeLessThan(5);
});
