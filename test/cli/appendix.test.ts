import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';

const scratch = scratchFolders();
const HEADER =
  'id,kind,length,diameter,wall,pressure,stray,corrosive,builtUp,crossings,adhesionOk,resistanceOk,protectionOk,toughnessOk,zoneViolations,skp,skpGrowth,pip,pipGrowth';
/** The worked section, whose R_тс is 1 772 527.66. */
const worked = (id: string, { length = '1.2', kind = 'steel', skpGrowth = 'no' } = {}) =>
  `${id},${kind},${length},133,5,0.3,no,no,no,no,yes,no,yes,yes,no,11,${skpGrowth},10,yes`;

async function appendix(rows: string[], flags: string[], files: Record<string, string> = {}) {
  const cwd = scratch();
  const inputs = { 'register.csv': [HEADER, ...rows].join('\n'), ...files };
  for (const [name, content] of Object.entries(inputs)) fs.writeFileSync(path.join(cwd, name), content);
  const run = await gasrisk(['appendix', 'register.csv', ...flags], { cwd });
  const written = fs.readdirSync(cwd).filter((name) => !(name in inputs));
  return { ...run, written, book: () => readSaved(fs.readFileSync(path.join(cwd, written[0]))) };
}

describe('gasrisk appendix', () => {
  test('builds the chosen section, whatever is wrong with other rows', async () => {
    const { status, stdout, written, book } = await appendix(
      [worked('A', { length: '1200' }), worked('../Уч:7')],
      ['--id', '../уч:7'],
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/1\s772\s527,66.*Частично неработоспособное/s);
    expect(written).toEqual(['gasrisk-appendix-_Уч_7.xlsx']);
    expect((await book()).value('GR_rpr')).toBeCloseTo(2_632_074.18, 2);
  });

  test('follows --params, --as-of and --blanks', async () => {
    const params = { 'p.json': JSON.stringify({ version: 1, steel: { costDiagnosis: 40_000 } }) };
    const flags = ['--id', 'A', '--params', 'p.json', '--as-of', '2025-01-01', '--blanks', 'favourable'];
    const book = await (await appendix([worked('A', { skpGrowth: '' })], flags, params)).book();
    expect(book.value('GR_rpr')).toBeCloseTo(2_632_074.18 + 1.2 * 10_000, 2);
    expect(book.value('GR_asOf')).toBe(45_658);
  });

  test('warns of the leaks of ГП-037 in the register as it was typed', async () => {
    const register = path.join(ROOT, 'examples/register-as-typed.csv');
    const { stdout, stderr } = await gasrisk(['appendix', register, '--id', 'ГП-037'], { cwd: scratch() });
    expect(stdout).toMatch(/Работоспособное.*17 шт\., то есть 170 на км/s);
    expect(stderr).toContain('м → км');
  });

  test('gives its section as `assess --json` would', async () => {
    const { json, written } = await appendix([worked('A'), worked('B')], ['--id', 'B', '--json']);
    expect(json().sections).toMatchObject([
      { id: 'B', row: 3, matches: [11, 8, 10, 6, 11, 6], stateMax: 'inoperable' },
    ]);
    expect(written).toEqual([]);
  });

  test('adds one sheet with --why', async () => {
    const sheets = async (...flags) =>
      (await (await appendix([worked('A')], ['--id', 'A', ...flags])).book()).sheetNames;
    const plain = await sheets();
    expect((await sheets('--why')).filter((name) => !plain.includes(name))).toEqual([
      expect.stringContaining('Почему'),
    ]);
  });

  test('takes --row where an id repeats', async () => {
    const book = await (
      await appendix([worked('A'), worked('A', { length: '2' })], ['--id', 'A', '--row', '3'])
    ).book();
    expect(book.value('GR_length')).toBe(2);
  });

  test.each([
    ['no choice', [worked('A')], [], /--id/],
    ['an unknown id', [worked('A')], ['--id', 'B'], /нет участка --id B.*«A»/],
    ['a repeated id', [worked('A'), worked('A')], ['--id', 'A'], /несколько строк: 2, 3/],
    ['an id that a refused row shares', [worked('A'), worked('A', { length: 'x' })], ['--id', 'A'], /несколько строк/],
    ['a refused row', [worked('B'), worked('A', { length: '1200' })], ['--id', 'A'], /Строка 3 \(C3.*1200/],
    ['a kind with no profile', [worked('B'), worked('A', { kind: 'pe' })], ['--id', 'A'], /Строка 3.*полиэтиленовых/],
    ['a day that does not exist', [worked('A')], ['--id', 'A', '--as-of', '2025-02-30'], /--as-of/],
    ['a missing parameter file', [worked('A')], ['--id', 'A', '--params', 'none.json'], /none\.json: такого файла/],
  ])('refuses %s', async (_, rows, flags, message) => {
    expect(await appendix(rows, flags)).toMatchObject({
      status: 2,
      stdout: '',
      written: [],
      stderr: expect.stringMatching(message),
    });
  });
});
