import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { SAMPLE_ARGS, sampleFile } from './sample';
import { PIPE, study } from './support';

const fault = (name: string) => path.join(ROOT, 'test/fixtures/faults', name);
/** One row on the first of each month: twelve a year. */
const monthly = (from: number, to: number, event = 'pip', id = 'A1') =>
  Array.from({ length: 12 * (to - from + 1) }, (_, month) => {
    return { id, event, date: `${from + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-01` };
  });
async function asked(tables, { silence = {}, ...options }: any = {}) {
  const found = await study(tables, { logFrom: undefined, settings: { answers: { silence } }, ...options });
  const open = found.questions.filter(({ kind, answer }) => kind === 'silence' && answer === undefined);
  return { ...found, open, keys: open.map(({ path }) => path[2]) };
}

describe('what is a silence', () => {
  const yearly = (...years) => years.map((year) => ({ id: 'A1', event: 'pip', date: `${year}-01-01` }));

  test.each([
    ['a year with no row', monthly(2010, 2025), '2026-12-01', []],
    ['a year and a day, at twelve rows a year', monthly(2010, 2025), '2026-12-02', ['log: 2025-12-01..2026-12-02']],
    // 5 rows in 4 years are 1.25 a year, so ten are due in 8 years.
    ['9.9 rows due', yearly(2010, 2011, 2012, 2013, 2014), '2021-12-01', []],
    ['10.1 rows due', yearly(2010, 2011, 2012, 2013, 2014), '2022-02-01', ['log: 2014-01-01..2022-02-01']],
    ['ten years', yearly(2005, 2015, 2025), '2026-01-01', []],
    ['eleven years', yearly(2005, 2016, 2025), '2026-01-01', ['log: 2005-01-01..2016-01-01']],
    [
      'two, in one question',
      [...monthly(2010, 2014), ...monthly(2018, 2022)],
      '2026-01-01',
      ['log: 2014-12-01..2018-01-01, 2022-12-01..2026-01-01'],
    ],
    [
      'one failure kind that stops',
      [...monthly(2010, 2026), ...monthly(2010, 2020, 'skp')],
      '2026-12-25',
      ['skp: 2020-12-01..2026-12-25'],
    ],
    [
      'kinds that stop with the log',
      [...monthly(2010, 2020), ...monthly(2010, 2020, 'skp')],
      '2026-12-25',
      ['log: 2020-12-01..2026-12-25'],
    ],
    // 0.485 a km a year on 1.2 km: 9.9 in 17 years, and 10.5 in 18.
    ['no ПИП in 17 years', monthly(2010, 2026, 'skp'), '2026-12-25', []],
    ['no ПИП in 18 years', monthly(2009, 2026, 'skp'), '2026-12-25', ['pip: 2009-01-01..2026-12-25']],
  ])('%s', async (_, log, asOf, keys) => {
    expect((await asked({ log }, { asOf })).keys).toEqual(keys);
  });

  test('a kind with no row is not asked about where the register counts it', async () => {
    expect((await asked({ register: [{ ...PIPE, pip: 3 }], log: monthly(2009, 2026, 'skp') })).keys).toEqual([]);
  });

  test('a division is judged by its share of the length, since its first pipe was laid', async () => {
    const other = (id, division, more = {}) => ({ ...PIPE, id, division, ...more });
    const register = [
      other('A1', 'Север'),
      other('B1', 'Юг'),
      other('B2', 'ЮГ '),
      other('C1', 'Новое', { commissioned: '2026-01-01' }),
      other('D1', 'Малое', { length: 0.01 }),
    ];
    const { open, rows } = await asked({ register, log: monthly(2010, 2026) });
    expect(open).toMatchObject([
      { path: ['answers', 'silence', 'division ЮГ: 2010-01-01..2026-12-25'], ids: ['B2', 'B1'] },
    ]);
    expect(rows.map(({ section }) => section.facts.pipGrowth)).toEqual([false, 'unknown', 'unknown', false, false]);
  });
});

describe('the years of a silence', () => {
  const [ended, KEY] = [{ log: monthly(2010, 2023) }, 'log: 2023-12-01..2026-12-25'];
  const broken = { log: [...monthly(2010, 2017), ...monthly(2020, 2026)] };

  test('are missing until they are called complete, at either end', async () => {
    const growth = async (tables, silence) => (await asked(tables, { silence })).facts.pipGrowth;
    expect(await growth(ended, {})).toBe('unknown');
    expect(await growth(ended, { [KEY]: 'missing' })).toBe('unknown');
    expect(await growth(ended, { [KEY]: 'complete' })).toBe(false);
    expect(await growth(broken, {})).toBe('unknown');
    expect(await growth(broken, { 'log: 2017-12-01..2020-01-01': 'complete' })).toBe(true);
  });

  test('an answer serves the next day, and not the next years', async () => {
    const at = (asOf) => asked(ended, { asOf, silence: { [KEY]: 'complete' } });
    expect(await at('2026-12-26')).toMatchObject({ keys: [], questions: [{ answer: 'complete' }] });
    expect((await at('2028-06-01')).keys).toEqual(['log: 2026-12-25..2028-06-01']);
  });

  test('a stated start settles those inside the log, and not the one at its end', async () => {
    expect((await asked(broken)).records.logFrom).toBe('2020-01-01');
    expect(await asked(broken, { logFrom: '2010-01-01' })).toMatchObject({
      keys: [],
      records: { logFrom: '2010-01-01' },
    });
    expect((await asked(ended, { logFrom: '2010-01-01' })).keys).toEqual([KEY]);
  });
});

describe('the sample company', () => {
  const newFolder = scratchFolders();
  const withLog = (log) => SAMPLE_ARGS.map((arg) => (arg === sampleFile('log') ? log : arg));
  const run = async (cwd, command, ...args) => (await gasrisk([command, ...args, '--json'], { cwd })).json();
  const keysOf = ({ questions }) => questions.map(({ path }) => path.at(-1));

  test.each(['2026-06-01', '2026-12-31'])('has no question on %s', async (asOf) => {
    expect((await run(newFolder(), 'assess', ...SAMPLE_ARGS, '--as-of', asOf)).questions).toEqual([]);
  });

  test('has one without the rows of a division', async () => {
    const cwd = newFolder();
    const linesOf = (name) => fs.readFileSync(sampleFile(name), 'utf8').split('\n');
    const ids = linesOf('register').flatMap((line) => (line.includes('Заречная РЭС') ? line.split(';')[0] : []));
    fs.writeFileSync(
      path.join(cwd, 'log.csv'),
      linesOf('log')
        .filter((line) => !ids.includes(line.split(';')[1]))
        .join('\n'),
    );
    const { questions } = await run(cwd, 'assess', ...withLog('log.csv'), '--as-of', '2026-12-31');
    expect(questions).toMatchObject([{ kind: 'silence', sample: 'Заречная РЭС', ids }]);
  });

  test.each([
    ['log-ends-2020.csv', /^log: 2020-\d\d-\d\d\.\.2026-06-02$/],
    ['log-with-1975-row.csv', /^log: 1975-06-15\.\.2014-01-03$/],
  ])('with %s keeps its question after saving', async (log, key) => {
    const cwd = newFolder();
    await run(cwd, 'assess', ...withLog(fault(log)), '--as-of', '2026-06-01', '--out', 'saved.xlsx');
    expect(keysOf(await run(cwd, 'assess', 'saved.xlsx', '--as-of', '2026-06-02'))).toEqual([
      expect.stringMatching(key),
    ]);
  });

  test('is forecast from the years that its log covers', async () => {
    const forecast = (log, ...args) =>
      run(newFolder(), 'forecast', sampleFile('register'), '--log', fault(log), ...args);
    const stray = await forecast('log-with-1975-row.csv', '--as-of', '2026-06-01');
    expect(stray.logFrom).toBe('2014-01-03');
    expect(stray.fits[0].leaks).toBeCloseTo(22.6, 1);
    const [ended, later] = [
      await forecast('log-ends-2020.csv', '--as-of', '2026-06-01'),
      await forecast('log-ends-2020.csv', '--as-of', '2030-06-01'),
    ];
    expect(later.fits[0].leaks).toBe(ended.fits[0].leaks);
  });
});
