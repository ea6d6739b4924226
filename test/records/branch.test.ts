/** The branch's five files as they are, by the command: with no script and no edit, by answers alone. */
import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';
import { answerTo, BRANCH_DATE, BRANCH_FILES, branchFile, countsOf, EXPECTED } from './branch';

const cwd = scratchFolders()();
const run = async (command: string, ...args: string[]) => (await gasrisk([command, ...args, '--json'], { cwd })).json();
const DATED = ['--as-of', BRANCH_DATE];
const WITH_ANSWERS = [...BRANCH_FILES, ...DATED, '--params', 'answers.json'];

const rounds = [];
let last;
beforeAll(async () => {
  const params = { version: 2, act: { confirmed: true } };
  do {
    fs.writeFileSync(path.join(cwd, 'answers.json'), JSON.stringify(params));
    rounds.push((last = await run('assess', ...WITH_ANSWERS)));
    for (const question of last.questions) {
      const [key, ...parts] = [...question.path].reverse();
      parts.reduceRight((part, name) => (part[name] ??= {}), params)[key] = answerTo(question);
    }
  } while (last.questions.length > 0 && rounds.length < 8);
  await run('assess', ...WITH_ANSWERS, '--out', 'сеть.xlsx');
});

test('at most 35 answers give every expected row, and until then no wrong count is final', () => {
  const paths = rounds.flatMap(({ questions }) => questions.map(({ path }) => path.join()));
  expect(paths.length).toBeLessThanOrEqual(35);
  expect(paths).toEqual([...new Set(paths)]);
  expect(last.questions).toEqual([]);
  expect(countsOf(last.sections)).toEqual(EXPECTED);
  const expected = new Map(EXPECTED.map((row) => [row.id, row]));
  for (const { sections } of rounds) {
    const final = countsOf(sections.filter(({ provisional }) => !provisional));
    expect(final).toEqual(final.map(({ id }) => expected.get(id)));
  }
});

test('every row of the logs is accounted for, and no record is a problem', () => {
  // Calls and old leaks, surveys of the coating, and replacements.
  expect(Object.values<number>(last.records.log).reduce((a, b) => a + b)).toBe(1474 + 932 + 25);
  expect(last.records.log).toMatchObject({ stretch: 25, noSection: 0, unread: 0 });
  expect(last.problems.filter(({ facts }) => !facts)).toEqual([]);
  expect(last.sections.find(({ id }) => id === '1216').parts).toEqual([
    { row: 8, length: 0.2291, diameter: 89, wall: 3.5 },
    { row: 9, length: 0.1384, diameter: 76, wall: 3.5 },
  ]);
});

const gist = ({ sections, questions, records }) => ({
  sections: sections.map(({ id, state, rtc, facts, notes, parts }) => {
    return { id, state, rtc, facts, notes, sizes: parts.map(({ length, diameter }) => [length, diameter]) };
  }),
  questions,
  log: records.log,
});

test('the saved workbook alone gives the same', async () => {
  expect(gist(await run('assess', 'сеть.xlsx', ...DATED))).toEqual(gist(last));
});

test('so does the register with that workbook, which brings the records of the other four files', async () => {
  expect(gist(await run('assess', BRANCH_FILES[0], 'сеть.xlsx', ...DATED))).toEqual(gist(last));
});

test('with the workbook among them, next year’s files ask only for the date of the new report', async () => {
  const rewrite = (name: string, change: (book: XLSX.WorkBook) => void) => {
    const book = XLSX.read(fs.readFileSync(branchFile(name)));
    change(book);
    fs.writeFileSync(path.join(cwd, name), XLSX.write(book, { type: 'buffer' }));
    return name;
  };
  const addYear = (book: XLSX.WorkBook, change: (row: unknown[], at: number) => unknown[]) => {
    const rows = XLSX.utils.sheet_to_json<unknown[]>(book.Sheets['2026'], { header: 1 });
    XLSX.utils.book_append_sheet(
      book,
      XLSX.utils.aoa_to_sheet([...rows.slice(0, 3), ...rows.slice(3).map(change)]),
      '2027',
    );
  };
  const calls = rewrite('calls.xlsx', (book) => addYear(book, (row) => row.with(1, Number(row[1]) + 365)));
  const report = rewrite('protection.xlsx', (book) => addYear(book, (row) => row.with(4, 1)));
  const [passports, assets, , , surveys] = BRANCH_FILES;
  const next = await run('assess', passports, assets, calls, report, surveys, 'сеть.xlsx', '--as-of', '2027-12-31');
  // The surveys of the coating stop in 2026.
  const asked = next.questions.filter(({ kind }) => kind !== 'improved' && kind !== 'silence');
  expect(asked).toMatchObject([{ kind: 'value', sample: 'date', sheet: '2027' }]);
  expect(next.comparison).toMatchObject({ since: BRANCH_DATE, added: [], gone: [] });
  const total = ({ sections }, key) => sections.reduce((all, { facts }) => all + facts[key], 0);
  expect(total(next, 'pip')).toBe(1565);
  expect(total(next, 'skp')).toBeGreaterThan(100);
});

test('a section’s history and Act show its records, their sources and its parts', async () => {
  await run('appendix', ...WITH_ANSWERS, '--id', '2186', '--out', 'участок.xlsx');
  const book = readSaved(fs.readFileSync(path.join(cwd, 'участок.xlsx')));
  const line = (words: string) => book.rows('История').find((row) => String(row[1]).includes(words));
  expect(line('Ø114, ПК4+81').slice(1, 9)).toEqual([
    expect.stringContaining('подземного г/п Ø114, ПК4+81 · г. Заречинск ул.Садовая у д.12 · 17:42'),
    ...['СКП', 1, null, '2; calls.xlsx / 2012, строка 5; отнесена по адресу', 'нет: труба заменена', 481, 481],
  ]);
  expect(line('ПК3+94 – ПК4+97').slice(2, 9)).toMatchObject({ 0: 'замена', 5: 394, 6: 497 });
  expect(book.rows('Акт').flat()).toContainEqual(expect.stringMatching(/^[\d,\s]+ м — 114×4 мм; /));
});
