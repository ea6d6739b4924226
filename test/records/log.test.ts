import fc from 'fast-check';
import { eventMeanings } from '../../src/input/records/wordings';
import { PIPE, study } from './support';

const at = (date: string, event = 'skp', rest = {}) => ({ id: 'A1', date, event, ...rest });
const CHECK = [
  at('2016-12-25'),
  at('2016-12-26'),
  at('2021-12-25'),
  at('2021-12-26', 'skp', { count: 2 }),
  at('2026-12-26'),
];

describe('counts and growth', () => {
  test('the check values: 5 and no growth; after an overhaul, 2 and growth', async () => {
    expect((await study({ log: CHECK })).facts).toMatchObject({ skp: 5, skpGrowth: false, pip: 0, pipGrowth: false });
    const { facts, records } = await study({ log: [...CHECK, at('2021-12-25', 'overhaul')] });
    expect(facts).toMatchObject({ skp: 2, skpGrowth: true });
    expect(records.tally).toMatchObject({ counted: 1, beforeOverhaul: 3, overhaul: 1, later: 1 });
  });

  test('random logs agree with a plain count, at the windows’ edges and on 29 February', async () => {
    const days = ['02-27', '02-28', '02-29', '03-01', '12-24', '12-25', '12-26'];
    const date = fc
      .tuple(
        fc.constantFrom(2012, 2013, 2014, 2016, 2018, 2019, 2020, 2021, 2023, 2024, 2026, 2028),
        fc.constantFrom(...days),
      )
      .filter(([year, day]) => day !== '02-29' || year % 4 === 0)
      .map((parts) => parts.join('-'));
    const event = fc.record({
      date,
      event: fc.constantFrom('skp', 'skp', 'pip', 'pip', 'other', 'overhaul'),
      count: fc.integer({ min: 1, max: 3 }),
    });
    const asOfs = fc.constantFrom('2024-02-29', '2028-02-29', '2026-12-25', '2026-02-28', '2023-03-01');
    const yearsBefore = (day, years) => `${day.slice(0, 4) - years}${day.slice(4).replace('02-29', '02-28')}`;
    await fc.assert(
      fc.asyncProperty(fc.array(event, { minLength: 1, maxLength: 14 }), asOfs, date, async (events, asOf, built) => {
        const commissioned = built < asOf ? built : '2000-01-01';
        const log = events.map((row) => ({ id: 'A1', ...row, ...(row.event === 'overhaul' && { count: 1 }) }));
        const { questions } = await study({ register: [{ ...PIPE, commissioned }], log }, { asOf });
        const answers = { silence: Object.fromEntries(questions.map(({ path }) => [path[2], 'complete'])) };
        const { facts, records } = await study(
          { register: [{ ...PIPE, commissioned }], log },
          { asOf, settings: { answers } },
        );
        const known = events.filter((row) => row.date >= commissioned && row.date <= asOf);
        const renewed =
          known
            .filter((row) => row.event === 'overhaul')
            .map((row) => row.date)
            .sort()
            .pop() ?? '';
        for (const kind of ['skp', 'pip']) {
          const since = (day) =>
            known
              .filter((row) => row.event === kind && row.date > renewed && row.date > day)
              .reduce((n, row) => n + row.count, 0);
          const recent = since(yearsBefore(asOf, 5));
          expect(facts[kind]).toBe(since(''));
          expect(facts[`${kind}Growth`]).toBe(recent > since(yearsBefore(asOf, 10)) - recent);
        }
        expect(Object.values(records.tally).reduce((a, b) => a + b)).toBe(events.length);
      }),
      { seed: 12, numRuns: 300 },
    );
  });

  test('the register’s count from before the log is added, until an overhaul', async () => {
    const register = [{ ...PIPE, skpBefore: 4, 'ПИП до начала журнала': 7 }];
    expect((await study({ register, log: [at('2020-01-01')] })).facts).toMatchObject({ skp: 5, pip: 7 });
    const log = [at('2020-01-01'), at('2010-01-01', 'overhaul')];
    expect((await study({ register, log })).facts).toMatchObject({ skp: 1, pip: 0 });
  });

  test.each([
    ['2016-12-26', '2023-01-01', true],
    ['2016-12-27', '2023-01-01', 'unknown'],
    ['2016-12-27', '2018-01-01', false],
    ['2021-12-26', '2018-01-01', false],
    ['2021-12-27', '2018-01-01', 'unknown'],
  ])('with a log complete from %s, one leak on %s gives growth %s', async (logFrom, date, growth) => {
    const { facts, codes } = await study({ log: [at(date)] }, { logFrom });
    expect(facts.skpGrowth).toBe(growth);
    expect(codes).toContain('partial-log');
  });

  test('the log starts at its first date, and a younger section is not partial', async () => {
    const register = [
      { ...PIPE, commissioned: '2022-06-01' },
      { ...PIPE, id: 'A2' },
    ];
    const { facts, codes, records } = await study(
      { register, log: [at('2023-01-01'), at('2022-05-01', 'pip', { id: 'A2' })] },
      { logFrom: undefined },
    );
    expect(records).toMatchObject({ logFrom: '2022-05-01', statedLogFrom: undefined });
    expect(facts.skpGrowth).toBe(true);
    expect(codes).not.toContain('partial-log');
  });

  test('where the register differs, the larger or unfavourable value stands, and the register’s own is kept', async () => {
    const register = [{ ...PIPE, skp: 7, skpGrowth: 'нет', pip: 0, pipGrowth: 'да' }];
    const { facts, section, codes } = await study({ register, log: [at('2025-01-01'), at('2001-01-01', 'pip')] });
    expect(facts).toMatchObject({ skp: 7, skpGrowth: true, pip: 1, pipGrowth: true });
    expect(codes).toContain('records-conflict');
    expect(section.history.given.facts).toMatchObject({ skp: 7, skpGrowth: false, pip: 0 });
    expect((await study({ register: [{ ...PIPE, skp: 1 }], log: [at('2025-01-01')] })).codes).not.toContain(
      'records-conflict',
    );
  });
});

describe('every row is counted or accounted for', () => {
  test('identical rows are counted and reported; an event before commissioning is listed', async () => {
    const { facts, messages } = await study({ log: [at('2020-01-01'), at('1989-12-31'), at('2020-01-01')] });
    expect(facts.skp).toBe(2);
    expect(messages).toEqual([expect.stringContaining('раньше ввода'), expect.stringContaining('что в строке 2')]);
  });

  test('an unreadable defect counts as far as it can be read, and is asked about', async () => {
    const { facts, codes, records, questions } = await study({
      log: [at('2020-01-01'), at('31.02.2021'), at('2020-02-01', 'skp', { count: 2019 })],
    });
    expect(facts.skp).toBe(3);
    expect(codes).toContain('unread-records');
    expect(questions.map(({ message }) => message('ru'))).toEqual([
      expect.stringContaining('B3'),
      expect.stringContaining('D4'),
    ]);
    expect([records.tally.counted, records.problems]).toEqual([3, []]);
  });

  test('an unknown wording is asked once, and counts when the company has explained it', async () => {
    const log = [at('2020-01-01', 'Утечка'), at('2021-01-01', 'утечка.'), at('2022-01-01', 'УТЕЧКА ')];
    const asked = await study({ log });
    expect(asked.messages).toEqual([]);
    expect(asked.questions).toMatchObject([{ path: ['events', 'утечка'], sample: 'Утечка', rows: 3, ids: ['A1'] }]);
    expect(asked.codes).toContain('unread-records');
    const told = await study({ log }, { settings: { events: { утечка: 'skp' } } });
    expect([told.facts.skp, told.messages]).toEqual([3, []]);
    expect(told.questions).toMatchObject([{ rows: 3, answer: 'skp' }]);
  });

  test.each([
    ['Утечка (сквозная коррозия)', 'skp', 'skp', 'skp'],
    ['CКП', 'skp', 'skp', 'skp'],
    ['Сквозное повреждение изоляции', 'pip', 'other', 'other'],
    ['Дефект сварного соединения', 'other', 'pip', 'other'],
    ['Коррозия на опоре', 'other', 'other', 'skp'],
    ['Просадка опоры', 'other', 'other', 'pip'],
    ['Механическое повреждение при земляных работах', 'other', 'other', 'other'],
    ['Кап. ремонт участка', 'overhaul', 'overhaul', 'overhaul'],
    ['Коррозия', undefined, undefined, 'skp'],
    ...['утечка', 'Ремонт', 'СКП не подтвердилось', 'СКП?', 'СКП и ПИП', 'СКП, направлен на капремонт'].map(
      (wording) => [wording, undefined, undefined, undefined],
    ),
  ])('«%s» is %s on steel, %s on polyethylene and %s above ground', (wording, ...expected) => {
    expect(
      (['steel', 'pe', 'above'] as const).map(
        (kind) => eventMeanings({ events: {}, eventRules: [] })(wording).meaning[kind],
      ),
    ).toEqual(expected);
  });
});

describe('joining', () => {
  const sections = (...ids) => ids.map((id) => ({ ...PIPE, id }));
  const leaksOf = ({ rows }) => rows.map(({ section }) => section.facts.skp);
  const log = (...ids) => ids.map((id) => at('2020-01-01', 'skp', { id }));

  test('ignores case, spacing and lost leading zeros', async () => {
    const found = await study({ register: sections('001323', 'ГП-007', 'Б 12'), log: log(1323, 'гп - 7', 'б12') });
    expect([leaksOf(found), found.messages]).toEqual([[1, 1, 1], []]);
  });

  test('an exact id wins, and one that fits two sections joins neither', async () => {
    const found = await study({ register: sections('07', '007'), log: log('007', '7') });
    expect(leaksOf(found)).toEqual([0, 1]);
    expect(found.questions.filter(({ kind }) => kind === 'place')).toMatchObject([
      { ids: ['07', '007'], options: ['07', '007', 'ignore'] },
    ]);
    expect(found.codes).toContain('unread-records');
  });

  test('a record with no section suggests the nearest ids', async () => {
    const register = sections(...Array.from({ length: 300 }, (_, index) => `ГП-${1000 + 7 * index}`));
    const { questions, records } = await study({ register, log: log('ТП-1707') });
    expect(questions.filter(({ kind }) => kind === 'place')).toMatchObject([
      { sample: 'ТП-1707', suggested: 'ГП-1707', ids: null },
    ]);
    expect(records.tally.noSection).toBe(1);
  });

  test('a log’s own numbering is never taken for the sections’', async () => {
    const numbered = [{ '№ п/п': 1, Газопровод: 'A1', date: '2020-01-01', event: 'skp' }];
    await expect(study({ register: sections('1'), log: numbered })).rejects.toThrow(/Log\..*Section id/s);
  });

  test('two kinds of number are not joined to each other', async () => {
    const sizes = Object.entries(PIPE).filter(([key]) => key !== 'id');
    const register = [{ '№ участка': '2', 'Инв. №': '1', ...Object.fromEntries(sizes) }];
    await expect(study({ register, log: [{ 'Инв. №': '2', date: '2020-01-01', event: 'skp' }] })).rejects.toThrow(
      'same column',
    );
  });
});
