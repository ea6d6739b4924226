import fs from 'node:fs';
import { join } from 'node:path';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';
import { steelRecords } from './mixed-register';
import { cellsOf, SAMPLE } from './support';

const scratch = scratchFolders();
const AS_OF = ['--as-of', '2026-06-01'];

function registerIn(cwd, records) {
  fs.writeFileSync(
    join(cwd, 'register.csv'),
    cellsOf(records)
      .map((row) => row.join(';'))
      .join('\n'),
  );
  return 'register.csv';
}

test('--json gives the public keys, in the register’s order, and writes no file', async () => {
  const cwd = scratch();
  const run = await gasrisk(['assess', SAMPLE, '--json', ...AS_OF], { cwd });
  const { sections, ...rest } = run.json();
  expect(run.status).toBe(0);
  expect(Object.keys(sections[0]).join(' ')).toBe(
    'id row kind bgp matches ksv bsv bgpAfter pavTc pavPr rtc rpr ratio state stateMin stateMax due overdue notes',
  );
  expect(sections.map(({ row }) => row)).toEqual(Array.from({ length: 40 }, (_, index) => index + 2));
  expect(sections[0]).toMatchObject({ id: 'ГП-001', due: '2029-05-17', overdue: false });
  expect(sections.reduce((total, { rtc }) => total + rtc, 0)).toBeCloseTo(23_554_400.65, 2);
  expect(sections[36]).toMatchObject({ id: 'ГП-037', state: 'operable' });
  expect(sections[36].notes).toContainEqual({ code: 'leaks-discounted', message: expect.stringContaining('170') });
  expect(rest).toEqual({
    problems: [],
    questions: [],
    doubts: [],
    notes: [{ code: 'default-prices', message: expect.any(String) }],
    reading: [expect.objectContaining({ headerRow: 1, rows: 40 })],
  });
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test('the register as typed gives the same results and plan as the clean one', async () => {
  const resultsOf = async (file: string) => {
    const { sections, plan } = (await gasrisk(['assess', file, '--json', '--budget', '6 000 000', ...AS_OF])).json();
    return { plan, sections: sections.map(({ id, state, rtc }) => [id, state, rtc.toFixed(4)]) };
  };
  const clean = await resultsOf(SAMPLE);
  const typed = await resultsOf(SAMPLE.replace('.csv', '-as-typed.csv'));
  expect(typed.sections).toEqual(clean.sections);
  expect(typed.plan.ids).toEqual(clean.plan.ids);
  expect(clean.plan.ids).toContain('ГП-028');
  expect(clean.plan.capital).toBeLessThanOrEqual(6e6);
  expect(clean.plan.bound).toBe(clean.plan.benefit);
});

test('bad rows and a repeated id are reported with exit code 1, and the rest are assessed', async () => {
  const cwd = scratch();
  const records = steelRecords(1200).map((record) => ({ ...record, kind: 'steel' }));
  Object.assign(records[1], { skp: 'много' });
  Object.assign(records[2], { kind: 'pe', commissioned: '1990-01-01', lastAssessed: '' });
  Object.assign(records[3], { id: records[0].id });
  const run = await gasrisk(
    ['assess', registerIn(cwd, records), '--json', '--out', 'out.xlsx', '--style', 'values', ...AS_OF],
    { cwd },
  );
  const { sections, problems } = run.json();
  expect(run.status).toBe(1);
  expect(sections).toHaveLength(1198);
  expect(problems).toMatchObject([
    { row: 3, column: 'skp', value: 'много', message: expect.stringContaining('много'), assessed: false },
    {
      row: 4,
      column: 'kind',
      message: expect.stringContaining('«Средняя балльная оценка'),
      due: '2030-01-01',
      overdue: false,
    },
    { row: 5, column: 'id', value: records[0].id, assessed: true },
  ]);
  expect(run.stderr).toContain('Строка 3');
  expect(readSaved(fs.readFileSync(join(cwd, 'out.xlsx'))).formula('Реестр!E5')).toBeUndefined();
});

test('without --json it prints a summary and writes the workbook, but never over an old one', async () => {
  const cwd = scratch();
  const file = join(cwd, 'gasrisk-network.xlsx');
  const run = await gasrisk(['assess', SAMPLE, '--lang', 'en', '--budget', '6000000'], { cwd });
  expect(run.status).toBe(0);
  expect(run.stdout).toMatch(/Total +40 +\S+ +23,554,400\.65/);
  expect(run.stdout).toMatch(/The plan’s budget, rub +6,000,000\n/);
  expect(run.stderr).toMatch(/^Rows read: table — 40\. In full: --reading\.\n/);
  expect(readSaved(fs.readFileSync(file)).sheetNames.slice(0, 4)).toEqual([
    'Summary',
    'Register',
    'Schedule',
    'Overhaul plan',
  ]);

  fs.writeFileSync(file, 'the user’s own');
  expect(await gasrisk(['assess', SAMPLE], { cwd })).toMatchObject({ status: 2, stdout: '' });
  expect(fs.readFileSync(file, 'utf8')).toBe('the user’s own');
});

test('pins that the plan cannot honour are said plainly', async () => {
  const cwd = scratch();
  const [dear, unassessed] = steelRecords(2).map((record) => ({ ...record, kind: 'steel', pinned: 'да' }));
  const records = [
    { ...dear, length: 1 },
    { ...unassessed, kind: 'pe' },
  ];
  const { plan } = (
    await gasrisk(['assess', registerIn(cwd, records), '--json', '--budget', '2000000', '--lang', 'en'], {
      cwd,
    })
  ).json();
  expect(plan).toMatchObject({ ids: [dear.id], capital: 2_191_908, overrun: 191_908 });
  expect(plan.warnings).toEqual([
    expect.stringContaining('191,908.00 rub more'),
    expect.stringContaining(unassessed.id),
  ]);
});

test.each(['-5', 'много'])('a budget of %s is refused', async (budget) => {
  expect(await gasrisk(['assess', SAMPLE, '--json', `--budget=${budget}`])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--budget'),
  });
});

test('the reading takes two lines, which name what was converted, unless --reading asks for all of it', async () => {
  const args = ['assess', join(__dirname, '../../examples/register-as-typed.csv'), '--json', '--lang', 'en'];
  expect((await gasrisk(args)).stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^Rows read: table — 40\. Not used: .*--reading\.$/),
    expect.stringContaining('m → km'),
  ]);
  expect((await gasrisk([...args, '--reading'])).stderr).toMatch(/header in row 4[^]*\[length\][^]*skipped: a total/);
});
