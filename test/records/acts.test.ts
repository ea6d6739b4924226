/** The sample company's journal has Acts 1 to 22. */
import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { ROOT } from '../support/built';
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
  expect((await acts(journal, '--id', 'ГП-096', '--out', 'again')).json().acts).toMatchObject([{ number: 24 }]);
  expect((await acts(journal, '--id', 'ГП-002', '--first-number', '24', '--out', 'third')).stderr).toContain(
    'по журналу уже занят',
  );
  expect(fs.existsSync(path.join(cwd, 'third'))).toBe(false);
});

describe('the journal of four sections', () => {
  const fault = (name: string) => path.join(ROOT, 'test', 'fixtures', 'faults', name);
  const confirmed = ['--params', fault('confirmed.json')];
  let cwd: string;
  beforeEach(() => void (cwd = newFolder()));
  const run = async (command: string, ...flags: string[]) => {
    const records = [fault('register-four.csv'), '--log', fault('log-four.csv'), '--log-from', '1985-01-01'];
    return gasrisk([command, ...records, '--as-of', '2026-06-01', '--json', ...flags], { cwd });
  };
  const dues = async (journal: string) =>
    (await run('assess', '--acts', journal)).json().sections.map(({ due }) => due);
  const listed = (file: string) =>
    readSaved(fs.readFileSync(path.join(cwd, file)))
      .rows('Журнал актов')
      .filter(([id]) => /^[АБ]-/.test(String(id)))
      .map(([id, number, , state, rtc, , , status]) => [id, number, state, typeof rtc, status].join(' '));

  test('a draft is no assessment, also in a journal of format 2, and is issued under its own number', async () => {
    const drafts = fault('journal-of-drafts.xlsx');
    expect(await dues(drafts)).toEqual(Array(4).fill('2015-11-10'));
    const issued = (await run('acts', '--acts', drafts, '--id', 'Б-1', ...confirmed, '--out', '.')).json();
    expect(issued).toMatchObject({ acts: [{ number: 3, label: '3', draft: false }], nextNumber: 5 });
    expect(await dues(issued.journal)).toEqual(['2015-11-10', '2015-11-10', '2031-06-01', '2015-11-10']);
    await run('assess', '--acts', issued.journal, '--out', 'network.xlsx');
    for (const file of [issued.journal, 'network.xlsx']) {
      expect(listed(file)).toEqual([
        'А-1 1 Предельное number проект',
        'А-2 2 Работоспособное number проект',
        'Б-1 3 Частично неработоспособное number выпущен',
        'Б-2 4 Работоспособное number проект',
      ]);
    }
  });

  test('numbers follow the journal’s pattern, or the company’s', async () => {
    const flags = ['--acts', fault('acts-with-month.csv'), '--division', 'Север'];
    expect((await run('acts', ...flags, '--out', 'a')).json()).toMatchObject({
      acts: [{ number: 43, label: '43/06', act: 'Акт 0043_06 А-1.docx' }, { label: '44/06' }],
      nextNumber: 45,
    });
    expect(wordsIn(cwd, 'a', 'Акт 0043_06 А-1.docx')).toContain('АКТ № 43/06');
    const withSettings = (settings: object) => {
      fs.writeFileSync(path.join(cwd, 'p.json'), JSON.stringify({ version: 2, ...settings }));
      return run('acts', ...flags, '--params', 'p.json', '--out', 'b');
    };
    expect((await withSettings({ act: { numberPattern: '{год}' } })).stderr).toContain('Нужен один счётчик');
    expect((await withSettings({ divisions: { Юг: { numberPattern: '{n}' } } })).stderr).toContain('numberPattern');
    const own = await withSettings({ act: { numberPattern: 'ОТС {yyyy}-{nnn}' } });
    expect(own.json().acts[0]).toMatchObject({ number: 43, label: 'ОТС 2026-043' });
  });

  test('two rows alike in everything have two numbers, and keep them', async () => {
    const [header, row] = fs.readFileSync(path.join(ROOT, 'examples', 'register.csv'), 'utf8').split('\n');
    fs.writeFileSync(path.join(cwd, 'twins.csv'), [header, row, row].join('\n'));
    const acts = async (...flags: string[]) =>
      (await gasrisk(['acts', 'twins.csv', '--json', ...flags], { cwd })).json();
    const first = await acts('--out', '.');
    const second = await acts('--acts', first.journal, '--out', 'again');
    expect(second.acts.map(({ act }) => act)).toEqual(['Акт 0001 ГП-001.docx', 'Акт 0002 ГП-001.docx']);
  });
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
  expect(words).toMatch(/Выявлено СП, шт\.\d.*состояние не рассчитывал/s);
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
        .findIndex((row) => String(row[5]).startsWith(`${document};`)) + 1;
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

  test('knows no growth in years that the log lacks', async () => {
    const cwd = newFolder();
    const log = path.join(__dirname, '../fixtures/faults/log-ends-2020.csv');
    const args = [sampleFile('register'), '--log', log, '--id', 'ГП-096', '--as-of', AS_OF, '--out', 'a.xlsx'];
    await gasrisk(['appendix', ...args], { cwd });
    const bytes = fs.readFileSync(path.join(cwd, 'a.xlsx'));
    const [book] = await recalculate([bytes]);
    const lines = (own) =>
      own
        .rows('История')
        .flatMap(([label, , , ...pair]) => (/^(Журнал охватывает|Рост числа)/.test(label) ? [pair.slice(0, 2)] : []));
    const expected = [
      ['да', 'да'],
      ['да', 'да'],
      ['нет данных', 'нет данных'],
    ];
    expect([lines(readSaved(bytes)), lines(book), book.errors()]).toEqual([expected, expected, []]);
  });
});
