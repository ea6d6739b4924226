/** The sample company's journal has Acts 1 to 22. */
import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { gasrisk, scratchFolders } from '../support/cli';
import { editCells, readSaved, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { SAMPLE_ARGS, sampleFile } from './sample';
import { AS_OF } from './support';

const newFolder = scratchFolders();
const wordsIn = (...parts: string[]) =>
  strFromU8(unzipSync(fs.readFileSync(path.join(...parts)))['word/document.xml']).replace(/<[^>]+>/g, '');

test('a batch continues the journal, and the journal that it writes guards the next batch', async () => {
  const cwd = newFolder();
  const acts = (journal: string, ...flags: string[]) => {
    const args = SAMPLE_ARGS.map((arg) => (arg === sampleFile('acts') ? journal : arg));
    return gasrisk(['acts', ...args, '--as-of', AS_OF, '--json', ...flags], { cwd });
  };
  const first = (await acts(sampleFile('acts'), '--id', 'ГП-001,ГП-096', '--out', 'first')).json();
  expect(first.acts.map(({ id, number }) => `${number} ${id}`)).toEqual(['23 ГП-001', '24 ГП-096']);
  expect(wordsIn(cwd, 'first', first.print[0])).toMatch(
    /Опись.*ГП-001.*ГП-096.*№\s23.*№\s24.*с\. Берёзовка.*паспорт № 106-С/s,
  );

  const journal = path.join('first', first.journal);
  expect((await acts(journal, '--id', 'ГП-002', '--out', 'second')).json().acts).toMatchObject([{ number: 25 }]);
  expect((await acts(journal, '--id', 'ГП-096', '--out', 'third')).stderr).toContain('«ГП-096» уже есть акт № 24');
  expect((await acts(journal, '--id', 'ГП-002', '--first-number', '24', '--out', 'third')).stderr).toContain(
    'по журналу уже занят',
  );
  expect(fs.existsSync(path.join(cwd, 'third'))).toBe(false);
});

test('a section with no profile gets its counts and a blank Act, and no state', async () => {
  const cwd = newFolder();
  const lines = fs.readFileSync(sampleFile('register'), 'utf8').split('\n');
  const [id] = lines.find((line) => /полиэтилен/i.test(line))!.split(';');
  const { acts } = (
    await gasrisk(['acts', ...SAMPLE_ARGS, '--id', id, '--as-of', AS_OF, '--out', '.', '--json'], {
      cwd,
    })
  ).json();
  expect(acts).toMatchObject([{ id, state: null, draft: true }]);
  const words = wordsIn(cwd, acts[0].act);
  expect(words).toMatch(/состояние не рассчитывал.*По записям: СП: \d/s);
  expect(words).not.toMatch(/работоспособное|предельное/i);
});

describeWith(['libreoffice'], 'the history in Appendix 1', () => {
  test('counts its events live', async () => {
    const cwd = newFolder();
    await gasrisk(['appendix', ...SAMPLE_ARGS, '--id', 'ГП-096', '--as-of', AS_OF, '--out', 'a.xlsx'], { cwd });
    const bytes = fs.readFileSync(path.join(cwd, 'a.xlsx'));
    const rowOf = (document: string) =>
      readSaved(bytes)
        .rows('История')
        .findIndex((row) => row[5] === document) + 1;
    const books = await recalculate([
      bytes,
      // Two leaks of 2021, moved to either side of the edge between the windows.
      editCells(bytes, {
        [`История!A${rowOf('заявка 316')}`]: { date: '2021-12-25' },
        [`История!A${rowOf('заявка 332')}`]: { date: '2021-12-26' },
      }),
      editCells(bytes, {
        [`История!A${rowOf('заявка 316')}`]: { date: '2021-12-26' },
        [`История!A${rowOf('заявка 332')}`]: { date: '2021-12-26' },
      }),
      // The two coating defects of April 2015 become an overhaul.
      editCells(bytes, { [`История!C${rowOf('заявка 200')}`]: 'капремонт' }),
    ]);
    expect(books.map((book) => ['GR_skp', 'GR_pip', 'GR_skpGrowth'].map((name) => book.value(name)))).toEqual([
      [8, 18, 'нет'],
      [8, 18, 'нет'],
      [8, 18, 'да'],
      [4, 2, 'нет'],
    ]);
    expect(books.flatMap((book) => book.errors())).toEqual([]);
    expect(books[3].value('GR_rtc')).toBeLessThan(books[0].value('GR_rtc') as number);
  });
});
