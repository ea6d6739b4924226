/** Doubtful records: what counts until the question is answered, and that the network workbook asks it again. */
import fs from 'node:fs';
import path from 'node:path';
import { openGrids } from '../../src/hosts/files/grids';
import { bytesSource } from '../support/files';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { withAnswer } from '../../src/input/settings/json';
import { savedGrids } from '../network/saved-support';
import { ROOT } from '../support/built';
import { MADE_UP_NORMS, PIPE, tableOf, studyFiles } from './support';

const AS_OF = '2026-06-01';
const SETTINGS = { ...DEFAULT_SETTINGS, norms: MADE_UP_NORMS };
const OWN_KINDS = ['row', 'overhaul', 'place', 'wording'];

const file = async (name) => ({
  grids: await openGrids(bytesSource(name, fs.readFileSync(path.join(ROOT, 'test/fixtures/faults', name)))),
});

/** A row's `marks` are how it is shown. */
const table = (rows) => ({
  grids: [
    {
      cells: tableOf(rows.map((row) => Object.fromEntries(Object.entries(row).filter(([key]) => key !== 'marks')))),
      marks: new Map(rows.flatMap(({ marks }, index) => (marks ? [[index + 1, marks]] : []))),
    },
  ],
});

async function outcomeOf(sources, settings = SETTINGS) {
  const study = await studyFiles({ logFrom: '1980-01-01', ...sources }, settings, AS_OF);
  const open = study.questions.filter(({ kind, answer }) => OWN_KINDS.includes(kind) && answer === undefined);
  return { study, open, facts: study.register.rows.map(({ section }) => section.facts) };
}

/** Also checks that the log's rows are all accounted for. */
async function assessed(sources) {
  const first = await outcomeOf(sources);
  const { tally, tables } = first.study.register.records;
  expect(Object.values(tally).reduce((a, b) => a + b)).toBe(tables.log?.reports[0].rowCount ?? 0);
  const answered = (answer) => outcomeOf(sources, withAnswer(SETTINGS, first.open[0].path, answer) as any);
  return { ...first, kinds: first.open.map(({ kind }) => kind), answered };
}

/** Also checks that the saved workbook gives the same facts and questions. */
async function assessedAndSaved(sources) {
  const first = await assessed(sources);
  const again = await outcomeOf({ register: { grids: await savedGrids(first.study) } });
  const gist = ({ open, facts }) => ({ facts, open: open.map(({ path, ids, rows }) => ({ path, ids, rows })) });
  expect(gist(again)).toEqual(gist(first));
  return first;
}

const register = table([PIPE, { ...PIPE, id: 'B2' }]);
const at = (date, event, rest = {}) => ({ id: 'A1', date, event, ...rest });
const withLog = (...rows) => assessed({ register, log: table([at('2020-05-05', 'СКП', { count: 3 }), ...rows]) });
const [STRUCK, HIDDEN] = [{ marks: { struck: [0, 1, 2] } }, { marks: { hidden: true } }];

describe('the inputs that gave too mild a state', () => {
  test.each([
    ['overhaul-cancelled.csv', 'overhaul', 'whole'],
    ['overhaul-12-metres.csv', 'overhaul', 'whole'],
    ['overhaul-referred.csv', 'overhaul', 'whole'],
    ['overhaul-struck.xlsx', 'row', 'count'],
  ])('%s clears nothing until it is confirmed', async (name, kind, answer) => {
    const { facts, open, answered } = await assessedAndSaved({
      register: await file('register-one.csv'),
      log: await file(name),
    });
    expect([facts, open]).toMatchObject([[{ skp: 16, pip: 62 }], [{ kind, ids: ['А-1'] }]]);
    expect(await answered(answer)).toMatchObject({ facts: [{ skp: 0, pip: 0 }], open: [] });
    expect(await answered('ignore')).toMatchObject({ facts: [{ skp: 16 }], open: [] });
  });

  test('leaks of a bare year come after that year’s overhaul', async () => {
    const found = await assessedAndSaved({
      register: await file('register-one.csv'),
      log: await file('leaks-year-only.csv'),
    });
    expect(found).toMatchObject({ facts: [{ skp: 16, pip: 60 }], open: [] });
  });

  test('a number shown as 1.10 is not 1.1', async () => {
    const found = await assessedAndSaved({
      register: await file('register-id-1.10.csv'),
      log: await file('log-id-1.10.xlsx'),
    });
    expect(found).toMatchObject({ facts: [{ skp: 0 }, { skp: 16 }], open: [] });
  });
});

describe('an overhaul', () => {
  const overhaul = (rest, wording = 'Капремонт') => at('2025-09-02', wording, rest);

  test.each([
    overhaul({ Статус: 'Выполнен', 'Пометка удаления': 'нет', 'Длина, км': 1.2, 'Дата окончания': '02.09.2025' }),
    overhaul({ count: '-' }, 'Выполнен капитальный ремонт газопровода'),
    overhaul({}, 'Полная замена участка'),
  ])('that is done and whole clears the history: %j', async (row) => {
    expect(await withLog(row)).toMatchObject({ facts: [{ skp: 0 }, {}], kinds: [] });
  });

  test.each([
    ...['план', 'не выполнен', 'выполнен частично'].map((status) => overhaul({ Статус: status })),
    overhaul({ Выполнено: false }),
    overhaul({ ПометкаУдаления: 'Да' }),
    overhaul({ Протяжённость: 12 }),
    overhaul({ count: 12 }),
    overhaul({ 'Дата ремонта': '01.09.2027' }),
    overhaul({ 'Плановая дата': '01.09.2027', ...STRUCK }),
    ...['Капремонт 20 м', 'Капремонт?', 'Для капремонта', 'Капитальный ремонт изоляции'].map((text) =>
      overhaul({}, text),
    ),
  ])('that may be undone or partial is asked about: %j', async (row) => {
    expect(await withLog(row)).toMatchObject({ facts: [{ skp: 3 }, {}], kinds: ['overhaul'] });
  });

  test.each([overhaul(HIDDEN), overhaul({ 'Длина, км': -1 }), overhaul({ date: 12 })])(
    'that is hidden or garbled clears nothing: %j',
    async (row) => expect(await withLog(row)).toMatchObject({ facts: [{ skp: 3 }, {}], kinds: ['row'] }),
  );

  test('is not asked about where it is yet to come, or a sure one follows', async () => {
    const planned = ['2021-02-02', '2027-02-02'].map((date) => at(date, 'На капремонт'));
    expect((await withLog(...planned, at('2022-02-02', 'СКП', STRUCK), overhaul({}))).kinds).toEqual([]);
  });
});

describe('a defect', () => {
  const leak = (rest) => at('2024-04-04', 'СКП', rest);

  test.each([
    leak(STRUCK),
    leak(HIDDEN),
    leak({ Статус: 'Ложный вызов' }),
    leak({ count: 'две' }),
    leak({ cost: { date: '2024-01-05' } }),
    leak({ date: { error: '#REF!' } }),
    leak({ date: undefined }),
  ])('in doubt counts until it is left out: %j', async (row) => {
    const { facts, open, answered } = await withLog(row);
    expect([facts[0].skp, open]).toMatchObject([4, [{ kind: 'row', ids: ['A1'] }]]);
    expect(await answered('ignore')).toMatchObject({ facts: [{ skp: 3 }, {}], open: [] });
    expect(await answered('count')).toMatchObject({ facts: [{ skp: 4 }, {}], open: [] });
  });

  test.each([
    leak({ count: 0 }),
    leak({ count: 'нет', ...STRUCK }),
    at('вчера', 'Осмотр', { id: undefined }),
    at('2024-04-04', 'Осмотр', { id: 'Z9', ...STRUCK }),
    { date: '2024 год' },
  ])('there is none, and no question, in %j', async (row) => {
    const { facts, kinds, study } = await withLog(row);
    expect([facts[0].skp, kinds, study.register.records.problems]).toEqual([3, [], []]);
  });

  test('of a bare year or month falls at its end, or on the date of assessment; an overhaul at its start', async () => {
    const { study } = await withLog(at(2024, 'СКП'), at('02.2024', 'ПИП'), at('2026 г.', 'СКП'), at(2019, 'Капремонт'));
    const dates = study.register.rows[0].section.history.events.map(({ date }) => date);
    expect(dates).toEqual(['2019-01-01', '2020-05-05', '2024-02-29', '2024-12-31', AS_OF]);
  });

  test('hidden rows are one question, whose answer fits no other rows', async () => {
    const hidden = [leak(HIDDEN), leak({ id: 'B2', ...HIDDEN })];
    const [two, sorted, three] = await Promise.all(
      [hidden, [...hidden].reverse(), [...hidden, at('2025-04-04', 'ПИП', HIDDEN)]].map((rows) => withLog(...rows)),
    );
    expect(two.open).toMatchObject([{ rows: 2, ids: ['A1', 'B2'], path: sorted.open[0].path }]);
    expect(three.open[0].path).not.toEqual(two.open[0].path);
  });

  test('in a row that was taken for a note is read after all', async () => {
    const log = table([
      { Автор: 'Иванов', ...leak({}) },
      { Автор: 'Мастер Петров', ...leak({ date: 'весной' }) },
    ]);
    expect(await assessed({ register, log })).toMatchObject({ facts: [{ skp: 2 }, {}], kinds: ['row'] });
  });

  test('with no event cannot be counted, only left out', async () => {
    const { answered } = await withLog(leak({ event: undefined }));
    expect([(await answered('count')).open.length, (await answered('ignore')).open.length]).toEqual([1, 0]);
  });

  test.each(['Z9', undefined])('with the id %s reaches every section until it is placed', async (id) => {
    const { open, answered } = await withLog(leak({ id, Адрес: 'ул. Садовая' }));
    expect(open).toMatchObject([{ kind: 'place', ids: null }]);
    expect(await answered('b2')).toMatchObject({ facts: [{ skp: 3 }, { skp: 1 }], open: [] });
    expect(await answered('ignore')).toMatchObject({ facts: [{ skp: 3 }, { skp: 0 }], open: [] });
    expect((await answered('Y8')).open).toHaveLength(1);
  });

  test('an unknown wording is asked about though its row has no section', async () => {
    expect((await withLog(at('2024-04-04', 'Утечка', { id: 'Z9' }))).kinds).toEqual(['place', 'wording']);
  });
});

describe('a survey', () => {
  const pit = (rest) => ({ id: 'A1', date: '2025-04-04', adhesion: 0.1, resistance: 5000, ...rest });
  const withPit = (rest) =>
    assessed({
      register: table([{ ...PIPE, skp: 0, pip: 0, skpGrowth: 'нет', pipGrowth: 'нет' }]),
      surveys: table([pit(rest)]),
    });

  test.each([STRUCK, HIDDEN, { Статус: 'отменено' }, { toughness: 'хрупкий' }])(
    'in doubt gives only its bad reading: %j',
    async (rest) => {
      const { facts, kinds, answered } = await withPit(rest);
      expect([facts[0], kinds]).toMatchObject([{ adhesionOk: false, resistanceOk: 'unknown' }, ['row']]);
      expect((await answered('count')).facts[0]).toMatchObject({ adhesionOk: false, resistanceOk: true });
      expect((await answered('ignore')).facts[0]).toMatchObject({ adhesionOk: 'unknown' });
    },
  );

  test('with no section is asked about only if it found something bad', async () => {
    expect((await withPit({ id: 'Z9' })).kinds).toEqual(['place']);
    const { kinds, study } = await withPit({ id: 'Z9', adhesion: 1 });
    expect([kinds, study.register.records.problems.length]).toEqual([[], 1]);
  });

  test('of a bare year keeps its bad reading past that year’s overhaul', async () => {
    const [log, surveys] = [table([at('2025-03-03', 'Капремонт')]), table([pit({ date: 2025 })])];
    expect((await assessed({ register, log, surveys })).facts[0].adhesionOk).toBe(false);
  });
});

test('the network workbook keeps every kind of doubt', async () => {
  const rows = [
    ...[
      STRUCK,
      HIDDEN,
      { Статус: 'дубль' },
      { Удалён: true },
      { count: 'две' },
      { count: 0 },
      { event: undefined },
      { id: 'Z9' },
    ],
    ...[{ id: undefined, Адрес: 'ул. Садовая' }, { cost: { date: '2024-01-05' } }, { marks: { mixed: [1] } }],
    ...[12, { error: '#REF!' }, undefined, 2024, '02.2024', '03/04/2024'].map((date) => ({ date })),
    ...[
      HIDDEN,
      { Статус: 'план' },
      { 'Длина, км': 0.012 },
      { 'Длина, км': -1 },
      { 'Дата окончания': '01.09.2027' },
    ].map((rest) => ({ event: 'Капремонт', ...rest })),
  ];
  const pits = [STRUCK, { Статус: 'отменено' }, { toughness: 'хрупкий' }, { id: undefined }, { date: 2025 }];
  const { kinds } = await assessedAndSaved({
    register: table(rows.map((_, index) => ({ ...PIPE, id: `A${index}` }))),
    log: table(rows.map((rest, index) => at('2024-04-04', 'СКП', { id: `A${index}`, ...rest }))),
    surveys: table(pits.map((rest) => ({ id: 'A1', date: '2025-04-04', 'Адгезия, кгс/см²': 1.1, ...rest }))),
  });
  // The count of 0, the two bare years and the bare month raise none.
  expect(kinds).toHaveLength(rows.length + pits.length - 4);
});
