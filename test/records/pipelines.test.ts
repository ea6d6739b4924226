/** Records as a company keeps them: parts, lists of ids, addresses, free text and pickets. All data is synthetic. */
import fc from 'fast-check';
import { assessmentOf } from '../../src/core/network/network';
import { isOpen } from '../../src/input/questions';
import { AddressIndex } from '../../src/input/records/addresses';
import { picketsIn } from '../../src/input/records/pickets';
import { wordingKey } from '../../src/input/records/wordings';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { settingsIn } from '../../src/input/settings/in-workbook';
import { parametersFromJson, parametersToJson, withAnswer } from '../../src/input/settings/json';
import { buildAppendix } from '../../src/sheets/appendix';
import { studyNetwork } from '../../src/study/study';
import { savedGrids } from '../network/saved-support';
import { disagreements, spreadsheetOf } from '../support/spreadsheet';
import { AS_OF, MADE_UP_NORMS, PIPE, tableOf } from './support';

const SETTINGS = { ...DEFAULT_SETTINGS, norms: MADE_UP_NORMS };
const at = (date, event, rest = {}) => ({ id: 'A1', date, event, ...rest });
const LEAK = at('2024-05-05', 'СКП');

/** Each of `tables` is a file of which nothing is said. Silences are left aside. */
async function studied(register: object[], tables: object[][], settings: any = SETTINGS) {
  const files = tables.map((rows, index) => ({ name: `${index}.csv`, grids: [{ cells: tableOf(rows) }] }));
  const sources = { register: { grids: [{ cells: tableOf(register) }] }, files, logFrom: '1980-01-01' };
  return gistOf(await studyNetwork(sources, settings, AS_OF), (next) => studied(register, tables, next));
}

function gistOf(study, again?) {
  const open = study.questions.filter((one) => isOpen(one) && one.kind !== 'silence');
  const sections = study.register.rows.map(({ section }) => section);
  return {
    ...{ study, open, sections, facts: sections[0].facts, kinds: open.map(({ kind }) => kind) },
    leaks: sections.map(({ facts }) => facts.skp),
    answered: (answer) => again(withAnswer(study.settings, open[0].path, answer)),
    async reopened() {
      const grids = await savedGrids(study, { style: 'values' });
      return gistOf(await studyNetwork({ register: { grids } }, settingsIn(grids), AS_OF));
    },
  };
}

describe('a pipeline of several parts', () => {
  const PARTS = [
    { ...PIPE, length: 0.3, diameter: 219, wall: 6, stray: 'нет', Заметка: 'у реки' },
    { length: 0.25, diameter: 57, wall: 3, stray: 'да', pressure: 0.6, Заметка: 'во дворе' },
    { id: 'A1', length: 0.2, diameter: 57, wall: 3, commissioned: '1985-01-01' },
    { length: 0.1, laying: 'надземный' },
  ];

  test('takes the worse override, its main size’s prices, and no favourable answer that a part lacks', async () => {
    const first = await studied(
      [
        { ...PIPE, length: 0.1, diameter: 57, stray: '', ksv: 2, reason: 'осмотр', 'param.costOverhaul': 2e6 },
        { ...PIPE, length: 0.9, diameter: 219, stray: 'нет', ksv: 8, reason: 'осмотр', 'param.costOverhaul': 9e6 },
      ],
      [[LEAK]],
    );
    for (const { study } of [first, await first.reopened()]) {
      expect(study.register.rows.map(({ section }) => section)).toMatchObject([
        { facts: { stray: 'unknown' }, overrides: { ksv: 8 }, parameters: { costOverhaul: 9e6 } },
      ]);
    }
  });

  test('is one section of each kind, also in its saved workbook', async () => {
    const first = await studied(PARTS, [[LEAK, at('2024-06-06', 'Сквозная коррозия надземного газопровода')]]);
    for (const { sections, study, open } of [first, await first.reopened()]) {
      expect(sections).toMatchObject([
        { id: 'A1', kind: 'steel', commissioned: '1985-01-01', parts: [{ row: 2 }, { row: 3 }, { row: 4 }] },
        { id: 'A1', kind: 'above', facts: { length: 0.1, skp: 1 } },
      ]);
      expect(sections[0].facts).toMatchObject({
        length: 0.75,
        diameter: 57,
        wall: 3,
        pressure: 0.6,
        stray: true,
        skp: 1,
      });
      expect([study.register.problems, open]).toEqual([[], []]);
      const { ownColumns, rows } = study.register;
      expect(ownColumns.cellOf(rows[0], ownColumns.headings.indexOf('Заметка'))).toBe('у реки; во дворе');
    }
  });

  test('says where the size of another part gives a worse state', async () => {
    // At ten times the price of an overhaul, a pipe of 325 mm is not worth one.
    const priceBands = [200, 400].map((upTo, index) => ({ upTo, prices: { costOverhaul: 1.5e6 * 10 ** index } }));
    const settings = parametersFromJson({ version: 2, steel: { priceBands } });
    const resultOf = async (...parts) => {
      const rows = parts.map(([diameter, length]) => ({ ...PIPE, diameter, length }));
      return (await studied(rows, [[{ ...LEAK, count: 16 }]], settings)).study.network.sections[0];
    };
    const [thin, mostlyThick] = [await resultOf([133, 1.2]), await resultOf([325, 1], [133, 0.2])];
    expect(mostlyThick.state).not.toBe(thin.state);
    expect(mostlyThick.notes).toContainEqual({ code: 'part-size', diameter: 133, wall: 5, state: thin.state });
    expect((await resultOf([325, 0.2], [133, 1])).notes).toEqual(thin.notes);
  });

  test('rows with their own counts stay apart', async () => {
    const { sections, kinds } = await studied(
      [
        { ...PIPE, skp: 1, pip: 0 },
        { ...PIPE, skp: 2, pip: 0 },
      ],
      [[LEAK]],
    );
    expect([sections.length, kinds]).toEqual([2, ['place']]);
  });

  test('a row with no id and a place of its own is asked about, also after saving', async () => {
    const first = await studied(
      [
        { ...PIPE, place: 'ул. Садовая' },
        { ...PIPE, id: undefined, place: 'ул. Лесная' },
      ],
      [[LEAK]],
    );
    expect([first.open, first.facts.length]).toMatchObject([[{ kind: 'row', ids: ['A1'] }], 2.4]);
    expect((await first.reopened()).kinds).toEqual(['row']);
    const apart = await first.answered('ignore');
    expect([apart.leaks, (await apart.reopened()).kinds]).toEqual([[1, 0], []]);
  });

  test('a part that cannot be read holds the pipeline back, also after saving', async () => {
    const first = await studied([PIPE, { length: 0.4, diameter: 'Ду100' }], [[LEAK]]);
    for (const { open, leaks } of [first, await first.reopened()])
      expect([open, leaks]).toMatchObject([[{ kind: 'row', ids: ['A1'] }], [1]]);
  });

  test('a defect above ground, where the register has no such part, counts until it is left out', async () => {
    const first = await studied([PIPE], [[at('2024-05-05', 'СКП', { Прокладка: 'надз.' })]]);
    expect([first.kinds, first.leaks, (await first.answered('ignore')).leaks]).toEqual([['row'], [1], [0]]);
  });

  test.each([
    ['н/д', undefined, 0.005],
    ['с/д', 0.2, 0.3],
    ['в/д', 0.6, 0.6],
    ['в/д', 0.9, 1.2],
  ])('a pressure of %s beside a working one of %s is %s', async (pressure, workingPressure, expected) => {
    expect((await studied([{ ...PIPE, pressure, workingPressure }], [[LEAK]])).facts.pressure).toBe(expected);
  });
});

test('a cell may list several ids, and its row is accounted for once', async () => {
  const register = ['A1', 'B2', 'C3'].map((id) => ({ ...PIPE, id }));
  const { leaks, open, study } = await studied(register, [
    ['A1, B2', 'A1 C3', 'B2; Z9'].map((id) => ({ ...LEAK, id })),
  ]);
  expect([leaks, open]).toMatchObject([[2, 2, 1], [{ kind: 'place', sample: 'Z9' }]]);
  expect(study.register.records.tally).toMatchObject({ counted: 3, noSection: 0 });
});

describe('an address', () => {
  const index = new AddressIndex();
  Object.entries({
    low: 'Г/п н/д г. Заречинск, ул. Садовая, д. 1-48',
    high: 'Газопровод по Садовой; Заречинск, Садовая ул., дома с 49 по 99',
    village: 'пос. Красный Бор, ул. Садовая, д. 2, 4, 10-14',
    small: 'г. Заречинск, ул. Малая Садовая',
    march: 'г. Заречинск, ул. 8 Марта, д. 1-21 (нечётная сторона), 2-я Заводская улица, 3',
    street: 'г. Заречинск, ул. Ленина, д. 1-9',
    avenue: 'г. Заречинск, пр-т Ленина, д. 1-9',
    quay: 'ул. Набережная 1-20',
  }).forEach(([id, address]) => index.add(id, address));

  test.each([
    ['г. Заречинск, ул. Садовая, д. 48', ['low']],
    ['г.Заречинск ул.Садовая у д.49', ['high']],
    ['ЗАРЕЧИНСК Садовая 12а', ['low']],
    ['д. 12/1, Садовая улица, город Заречинск', ['low']],
    ['170100, Тверская обл., г. Заречинск, ул. Садовая, дом 7, корп. 2, кв. 60', ['low']],
    ['Заречинск, Садовая 12, ПК4+81', ['low']],
    ['Красный Бор, Садовая 4', ['village']],
    ['Красный Бор, Садовая 6', []],
    ['ул. Садовая, 12', ['low', 'village']],
    ['Заречинск, Садовая', ['low', 'high']],
    ['с. Иное, ул. Садовая, 12', []],
    ['Заречинск, Малая Садовая, 12', ['small']],
    ['Заречинск, Большая Садовая, 12', []],
    ['Заречинск, 8 Марта, 5', ['march']],
    ['г. Заречинск ул. 8 Марта 6', []],
    ['Заречинск, 2-я Заводская, 3', ['march']],
    ['Заречинск, 1-я Заводская, 3', []],
    ['Заречинск, проспект Ленина, 5', ['avenue']],
    ['Заречинск, Ленина, 5', ['street', 'avenue']],
    ['г. Заречинск, Набережная, д. 20', ['quay']],
    ['Заречинск, 12', []],
    ['во дворе', []],
  ])('%s fits %j', (address, ids) => expect(index.find(address).ids).toEqual(ids));

  const register = [
    { ...PIPE, place: 'г. Заречинск, ул. Садовая, д. 1-20' },
    { ...PIPE, id: 'B2', place: 'г. Заречинск, ул. Садовая, д. 20-40' },
    { ...PIPE, id: 'C3', place: 'г. Заречинск, ул. Лесная, д. 1-9' },
  ];
  const call = (place, event = 'СКП') => ({ Адрес: place, date: '2024-05-05', event });

  test('that fits two pipelines, or none, is a question with its candidates', async () => {
    const first = await studied(register, [
      [call('Садовая 20'), call('Садовая 3'), call('Садовая 77'), call('Новая 1')],
    ]);
    for (const { leaks, open } of [first, await first.reopened()]) {
      expect(leaks).toEqual([1, 0, 0]);
      expect(open.map(({ sample, ids }) => [sample, ids])).toEqual([
        ['Новая 1', null],
        ['Садовая 20', ['A1', 'B2']],
        ['Садовая 77', ['A1', 'B2']],
      ]);
    }
    const { sections } = await first.answered('C3');
    expect(sections.map(({ history }) => history.events.map(({ byAddress }) => byAddress))).toEqual([
      [true],
      [],
      [undefined],
    ]);
  });

  test('of an unknown wording waits for that wording, which holds back as much', async () => {
    const first = await studied(register, [[call('Садовая 3'), call('Новая 1', 'запах газа')]]);
    expect(first.open).toMatchObject([{ kind: 'wording', ids: null }]);
    expect([(await first.answered('other')).kinds, (await first.answered('skp')).kinds]).toEqual([[], ['place']]);
  });

  test('is not trusted while a column may hold the ids', async () => {
    const first = await studied(register, [[{ ...call('Садовая 3'), Объект: 'C3' }]]);
    expect(first.open).toMatchObject([{ kind: 'column', suggested: 'id', ids: null }]);
    expect((await first.answered('id')).leaks).toEqual([0, 0, 1]);
  });
});

describe('free text', () => {
  test.each([
    ['Свищ на трубе Ду89, ПК15+90', 'свищ на трубе Ø114х4 (ПК 0+05)', true],
    ['Свищ у д. 5', 'свищ у д. 117', true],
    ['Утечка н/д, отверстие 3 мм', 'Утечка в/д, отверстие 2,5мм', true],
    ['СКП 2015', 'СКП', false],
    ['Код 1', 'Код 2', false],
  ])('%s and %s are one wording: %s', (one, other, same) => expect(wordingKey(one) === wordingKey(other)).toBe(same));

  const LOG = [
    'Свищ Ду89, ПК1+00',
    'СВИЩ ДУ57',
    'Свищ, 3 шт.',
    'Загазованность после устранения свища',
    'СКП на кране',
  ];
  const log = [LOG.map((event) => at('2024-05-05', event))];

  test('is asked about once for each wording, and a count in it counts', async () => {
    const first = await studied([PIPE], log);
    expect(first.open.map(({ rows }) => rows)).toEqual([2, 1, 1, 1]);
    expect((await (await first.answered('skp')).answered('skp')).leaks).toEqual([5]);
  });

  test('goes by the company’s wordings, then by its first rule that fits, in a file and in the workbook', async () => {
    const eventRules = [
      { contains: 'после устранения', event: 'other' },
      { contains: 'СВИЩ', event: 'skp' },
      { contains: 'кран', event: 'skp' },
    ];
    const json = { version: 3, events: { 'скп на кране': 'other' }, eventRules };
    const first = await studied([PIPE], log, parametersFromJson(json));
    for (const { leaks, open, study } of [first, await first.reopened()])
      expect([leaks, open, parametersToJson(study.settings)]).toEqual([[5], [], json]);
  });

  test.each(['Направлен на капремонт', 'Капремонт 12 м'])('a rule does not make %s a whole overhaul', async (event) => {
    const settings = { ...SETTINGS, eventRules: [{ contains: 'капремонт', event: 'overhaul' }] };
    expect(await studied([PIPE], [[LEAK, at('2025-01-05', event)]], settings)).toMatchObject({
      kinds: ['overhaul'],
      leaks: [1],
    });
  });
});

describe('pickets', () => {
  test.each([
    ['ПК12+35', [[1235, 1235]]],
    ['свищ (пк 0 + 7,5)', [[7.5, 7.5]]],
    [
      'ПК5+89,ПК6+15; ПК7',
      [
        [589, 589],
        [615, 615],
        [700, 700],
      ],
    ],
    ['от ПК8+11 до ПК7+06', [[706, 811]]],
    ['ПК0+50 – 1+20', [[50, 120]]],
    ['12+35', [[1235, 1235]]],
    ['муфты 2+1', []],
    ['ПК12+350', []],
  ])('%s is %j', (text, expected) => expect(picketsIn(text)).toEqual(expected));

  const STRETCH = at('2025-01-10', 'Капремонт', { Участок: 'ПК1+00 – ПК2+00' });
  const LOG = [
    at('2020-05-05', 'СКП', { count: 5, picket: 'ПК0+99, ПК1+00, ПК2+00, ПК2+01' }),
    at('2021-05-05', 'СКП ПК1+50'),
    at('2022-05-05', 'СКП ПК1+50 - ПК2+50'),
    at('2025-05-05', 'СКП ПК1+50'),
    STRETCH,
  ];

  test('a stretch clears the earlier defects inside it, ends included, and nothing else', async () => {
    const first = await studied([PIPE], [LOG]);
    for (const { leaks, open, study } of [first, await first.reopened()]) {
      expect([leaks, open, study.register.records.problems]).toEqual([[5], [], []]);
      expect(study.register.records.tally).toMatchObject({ counted: 3, replaced: 1, stretch: 1 });
    }
  });

  test('the history’s formulas say the same, follow a corrected picket, and have their chart', async () => {
    const bookOf = async (log) => {
      const { network } = (await studied([PIPE], [log])).study;
      return buildAppendix(assessmentOf(network.sections[0], network), { style: 'native', lang: 'ru', asOf: AS_OF });
    };
    const book = await bookOf(LOG);
    const sheets = spreadsheetOf(book);
    expect(disagreements(sheets, book)).toEqual([]);
    const history = book.sheets.find(({ name }) => name === 'История');
    expect(history.charts[0].series.map(({ name, x }) => [name, x.rows])).toEqual([
      ['СКП', 7],
      ['замена', 3],
    ]);
    const { row } = history.cells.find(({ value, column }) => value === 'замена' && column === 2);
    sheets.set(`'История'!I${row + 1}`, 250);
    expect(sheets.get('GR_skp')).toBe(3);
  });

  test('it clears a reading of the pipe, and not of the soil', async () => {
    const pit = (picket) => ({ id: 'A1', date: '2024-06-06', picket, adhesionOk: 'нет', corrosive: 'да' });
    const factsBy = async (picket) =>
      (await studied([{ ...PIPE, adhesionOk: 'да' }], [[STRETCH], [pit(picket)]])).facts;
    expect(await factsBy('ПК1+20')).toMatchObject({ adhesionOk: true, corrosive: true });
    for (const picket of ['ПК3+00', undefined]) expect(await factsBy(picket)).toMatchObject({ adhesionOk: false });
  });

  test.each([
    { Участок: 'ПК1+50' },
    { Участок: undefined, picket: 150 },
    { Участок: undefined, Примечание: 'заменено у ПК1+50' },
    { 'Длина, м': 12 },
    { Статус: 'отменён' },
  ])('an overhaul with %j clears nothing unasked', async (rest) => {
    const { kinds, leaks } = await studied([PIPE], [[LOG[1], { ...STRETCH, ...rest }]]);
    expect([kinds.includes('overhaul'), leaks]).toEqual([true, [1]]);
  });

  test('the ends of a stretch may have a column each', async () => {
    const ends = { Участок: undefined, 'ПК начала': '1+00', 'ПК конца': '2+00' };
    expect(await studied([PIPE], [[LOG[1], LOG[2], { ...STRETCH, ...ends }]])).toMatchObject({ kinds: [], leaks: [1] });
  });

  test('a replaced stretch accounts for a milder state, even one entered late', async () => {
    const cluster = at('2025-03-03', 'СКП ПК1+50', { count: 1 });
    const log = Array.from({ length: 16 }, (_, index) => ({ ...cluster, document: `${index}` }));
    const bad = { ...PIPE, adhesionOk: 'нет', resistanceOk: 'нет', protectionOk: 'нет', stray: 'да', corrosive: 'да' };
    const before = await studied([bad], [[...log, at('2026-10-10', 'Обход')]]);
    const previous = { table: 'previous' as const, grids: await savedGrids(before.study, { style: 'values' }) };
    const after = async (...rows) => {
      const files = [{ grids: [{ cells: tableOf([...rows, at('2026-10-10', 'Обход')]) }] }, previous];
      const sources = { register: { grids: [{ cells: tableOf([bad]) }] }, files, logFrom: '1980-01-01' };
      const study = await studyNetwork(sources, SETTINGS, '2026-12-27');
      expect(study.comparison.changes).toHaveLength(1);
      return gistOf(study).kinds;
    };
    for (const date of ['2026-12-26', '2026-01-10']) expect(await after(...log, { ...STRETCH, date })).toEqual([]);
    expect(await after({ ...STRETCH, date: '2026-12-26' })).toEqual(['improved']);
  });

  test('rows that differ in any cell are no duplicates', async () => {
    const rows = [{ Бригада: 1 }, { Бригада: 2 }, { Бригада: 1, picket: 'ПК1+00' }, { Бригада: 1 }];
    const { study } = await studied([PIPE], [rows.map((rest) => ({ ...LEAK, ...rest }))]);
    expect(study.register.records.problems.map(({ row }) => row)).toEqual([5]);
  });
});

test('on random networks, splitting rows into parts or the log into sheets changes no result, and no ambiguous address joins', async () => {
  const pipe = fc.record({
    metres: fc.array(fc.integer({ min: 20, max: 900 }), { minLength: 1, maxLength: 4 }),
    size: fc.constantFrom([57, 3.5], [133, 5], [325, 8]),
    stray: fc.boolean(),
    from: fc.integer({ min: 1, max: 30 }),
    repeatsId: fc.boolean(),
  });
  const row = fc.record({
    pipe: fc.nat(4),
    house: fc.option(fc.integer({ min: 1, max: 40 }), { freq: 2, nil: undefined }),
    year: fc.integer({ min: 2005, max: 2026 }),
    event: fc.constantFrom('СКП', 'СКП', 'ПИП', 'Капремонт'),
    sheet: fc.nat(2),
  });
  let ambiguous = 0;
  const run = async (pipes, rows) => {
    const whole = pipes.map(({ metres, size: [diameter, wall], stray, from }, index) => ({
      ...{ id: `П-${index}`, place: `ул. Садовая, д. ${from}-${from + 9}`, commissioned: 2000, pressure: 0.3 },
      ...{ 'Длина, м': metres.reduce((a, b) => a + b), diameter, wall, stray },
    }));
    const split = pipes.flatMap(({ metres, repeatsId }, index) =>
      metres.map((length, part) => ({ ...(part === 0 || repeatsId ? whole[index] : {}), 'Длина, м': length })),
    );
    const log = rows.map(({ pipe: index, house, year, event }, document) => ({
      ...{ id: house ? undefined : `П-${index}`, place: house && `Садовая ${house}` },
      ...{ date: `${year}-03-${10 + document}`, event, document },
    }));
    const sheets = [0, 1, 2]
      .map((sheet) => log.filter((_, index) => rows[index].sheet === sheet))
      .filter(({ length }) => length);
    const [one, other] = [await studied(whole, [log]), await studied(split, sheets)];
    const results = ({ study, open }) => [
      study.network.sections.map(({ source, state, rtc, rpr, notes }) => [
        source.section.facts,
        state,
        rtc,
        rpr,
        notes,
      ]),
      open.map(({ path }) => path.join()).sort(),
    ];
    expect(results(other)).toEqual(results(one));

    rows.forEach(({ pipe: index, house }, document) => {
      const fitting = house ? pipes.flatMap(({ from }, at) => (from <= house && house <= from + 9 ? at : [])) : [index];
      const joined = one.sections.flatMap(({ history }, at) =>
        history.events.some((own) => own.document === `${document}`) ? at : [],
      );
      expect(joined).toEqual(fitting.length === 1 ? fitting : []);
      if (fitting.length > 1) ambiguous++;
    });
  };
  const networks = [
    fc.array(pipe, { minLength: 5, maxLength: 5 }),
    fc.array(row, { minLength: 8, maxLength: 18 }),
  ] as const;
  await fc.assert(fc.asyncProperty(...networks, run), { seed: 18, numRuns: 60 });
  expect(ambiguous).toBeGreaterThan(30);
});
