import fs from 'node:fs';
import path from 'node:path';
import { CONDITION_KEYS } from '../../src/core/condition/facts';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { AS_OF, COMPANY_ARGS, MADE_UP_NORMS } from './support';

const newFolder = scratchFolders();

function written(files: Record<string, string | object>) {
  const cwd = newFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(path.join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return { cwd };
}

describe('the synthetic company’s four files, as they are', () => {
  test('give the check values', async () => {
    const folder = written({ 'p.json': { version: 2, norms: MADE_UP_NORMS } });
    const { sections, problems, records } = (
      await gasrisk(['assess', ...COMPANY_ARGS, '--params', 'p.json', '--as-of', AS_OF, '--json'], folder)
    ).json();
    const tally = (kind) => {
      const facts = sections.map((section) => section.facts).filter((own) => own[kind] > 0);
      return [
        facts.reduce((all, own) => all + own[kind], 0),
        facts.length,
        facts.filter((own) => own[`${kind}Growth`] === true).length,
      ];
    };
    expect([sections.length, problems.length]).toEqual([842, 658]);
    expect([tally('skp'), tally('pip')]).toEqual([
      [434, 154, 45],
      [3603, 426, 136],
    ]);
    // The pits give a toughness, the rarest finding, for 260 sections.
    expect(sections.filter(({ notes }) => notes.some(({ code }) => code === 'unknown-answers'))).toHaveLength(
      842 - 260,
    );
    expect(records.toMeasure.length).toBeGreaterThan(25);
    expect(records.toMeasure.length).toBeLessThan(60);
  });

  test('with no norms, the command says what to put in which file', async () => {
    const folder = written({ 'p.json': { version: 2, norms: { adhesion: 0.3 } } });
    const flags = ['--params', 'p.json', '--questions', 'q.json', '--as-of', AS_OF, '--json'];
    const { status, stderr } = await gasrisk(['assess', ...COMPANY_ARGS, ...flags], folder);
    expect(status).toBe(1);
    expect(stderr).toMatch(/Открытые вопросы: 4\n[^]*ударная вязкость[^]*вместо «\?» в файл q\.json/);
    expect(JSON.parse(fs.readFileSync(path.join(folder.cwd, 'q.json'), 'utf8')).norms).toEqual({
      adhesion: 0.3,
      resistance: '?',
      protection: '?',
      toughness: '?',
      soilResistivity: '?',
    });
  });
});

test('one mapping serves the register and the log, and an entry that neither has is refused', async () => {
  const columns = { PIPE: 'id', WHEN: 'date', WHAT: 'event', DN: 'diameter' };
  const folder = written({
    'r.csv': 'PIPE,length,DN,wall,pressure\n7,1.2,133,5,0.3\n',
    'l.csv': 'WHEN,WHAT,PIPE\n2025/12/01 15:15:00+00,MAIN,7\n',
    'p.json': { version: 2, events: { main: 'skp' } },
    'm.json': columns,
    'wrong.json': { ...columns, WHERE: 'place' },
  });
  const run = (mapping) =>
    gasrisk(['assess', 'r.csv', '--log', 'l.csv', '--params', 'p.json', '--columns', mapping, '--json'], folder);
  expect((await run('m.json')).json().sections).toMatchObject([{ id: '7', facts: { skp: 1 } }]);
  expect((await run('wrong.json')).stderr).toContain('WHERE');
});

const KITCHENER = path.join(ROOT, '../shared/data/kitchener');

if (fs.existsSync(KITCHENER)) {
  test('Kitchener’s water mains: every break is counted or accounted for', async () => {
    const lines = (name) => fs.readFileSync(path.join(KITCHENER, name), 'utf8').trim().split(/\r?\n/);
    const [mains, breaks] = [lines('mains.csv'), lines('breaks.csv')];
    const folder = written({
      // The sizes and answers are made up: the method needs them, and the joining does not.
      'r.csv': [
        'id,stuff,commissioned,"length, m",diameter,wall,pressure,' + CONDITION_KEYS.join(),
        ...mains.slice(1).map((line) => `${line},150,5,0.3${',no'.repeat(CONDITION_KEYS.length)}`),
      ].join('\n'),
      'p.json': { version: 2, events: { MAIN: 'skp', SERVICE: 'other' } },
      'm.json': { ASSETID: 'id', INCIDENT_DATE: 'date', BREAK_TYPE: 'event', stuff: null },
    });
    const flags = [
      '--log',
      path.join(KITCHENER, 'breaks.csv'),
      '--params',
      'p.json',
      '--columns',
      'm.json',
      '--as-of',
      '2022-12-31',
    ];
    const { sections, records, questions } = (await gasrisk(['assess', 'r.csv', ...flags, '--json'], folder)).json();

    const day = (text) => text.slice(0, 10).replaceAll('/', '-');
    const built = new Map(mains.map((line) => line.split(',')).map(([id, , date]) => [id, day(date)]));
    const assessed = new Set(sections.map(({ id }) => id));
    const rows = breaks.slice(1).map((line) => line.split(','));
    const counted = rows.filter(
      ([, date, type, , id]) =>
        type === 'MAIN' && assessed.has(id) && date && day(date) >= built.get(id) && day(date) <= '2022-12-31',
    );
    expect(counted.length).toBeGreaterThan(1900);
    expect(sections.reduce((all, { facts }) => all + facts.skp, 0)).toBe(counted.length);
    expect(Object.values<number>(records.log).reduce((a, b) => a + b)).toBe(rows.length);
    const asked = new Set(questions.filter(({ kind }) => kind === 'place').map(({ sample }) => sample));
    const strays = rows.filter(
      ([, date, type, , id]) => type === 'MAIN' && !built.has(id) && day(date) <= '2022-12-31',
    );
    expect(strays.length).toBeGreaterThan(100);
    expect(strays.filter(([, , , , id]) => id && !asked.has(id))).toEqual([]);
  });
}
