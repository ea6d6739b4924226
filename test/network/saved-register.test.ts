/** The register sheet as the saved file: what it keeps, and what is made of edits in it. All data is synthetic. */
import path from 'node:path';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { describeError } from '../../src/i18n/errors';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { readRegister } from '../../src/input/read-register';
import { savedBudget } from '../../src/input/saved-register';
import { networkProblems } from '../../src/study/problems';
import { studyNetwork } from '../../src/study/study';
import { warningsOf } from '../input/support';
import { ROOT } from '../support/built';
import { MADE_UP_PROFILES } from '../support/made-up-profiles';
import { steelRecords } from './mixed-register';
import { editable, outcomeOf, reopened, savedGrids, studyUnder } from './saved-support';
import { AS_OF, cellsOf } from './support';

const study = (grids, budget?, settings = DEFAULT_SETTINGS) => studyUnder(settings, grids, budget);
const idsOf = ({ network }) => network.sections.map(({ source }) => source.section.id);
const sectionOf = ({ register }, id) => register.rows.find(({ section }) => section.id === id)?.section;
const messagesOf = (own) => networkProblems(own).map(({ id, message }) => [id, message('ru')]);
const refusalOf = (promise) => promise.then(String, (error) => describeError(error, 'ru'));

const without = (record, ...keys) => Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

const [plain] = steelRecords(1);
const PE = { kind: 'ПЭ', length: 0.4, diameter: 110, wall: 10, pressure: 0.3, commissioned: '1980-05-01' };

describe('a register with bad rows, polyethylene, twins and columns of its own', () => {
  const records = [
    ...steelRecords(8).map((record, index) => ({ ...record, kind: 'сталь', Шкаф: `00${index}`, Заметка: '=1+1' })),
    ...['twin-b', 'twin-a', 'twin-c'].map((id) => ({ ...plain, id, skp: 30, pip: 30 })),
    { ...plain, id: 'bad', skp: 'много', Заметка: '1-2' },
    { ...PE, id: 'pe', skp: 3, builtUp: 'да', holes: 2, 'Сварные соединения исправны': 'нет' },
    { ...plain, id: 'twin-a', leaks: 2, place: '0,5' },
  ];
  let first, grids;
  beforeAll(async () => {
    first = await study([{ cells: cellsOf(records) }], 3e6);
    grids = await savedGrids(first);
  });

  test('gives the same results, problems and own cells three times over, and does not grow', async () => {
    expect(outcomeOf(first).problems.map(({ id }) => id)).toEqual(['bad', 'pe', 'twin-a']);
    let saved = grids;
    for (const lang of ['en', 'ru', 'ru']) {
      const again = await reopened(saved);
      expect(outcomeOf(again)).toEqual(outcomeOf(first));
      expect([again.register.reports.map(({ failure }) => failure), warningsOf(again.register)]).toEqual([
        [undefined],
        [],
      ]);
      saved = await savedGrids(again, { lang });
    }
    // The notes of a refused row now name the workbook's own heading.
    const cellsIn = ({ rows, keys }) => rows.map((cells) => cells.filter((_, at) => keys[at] !== '(notes)'));
    expect(cellsIn(editable(saved))).toEqual(cellsIn(editable(grids)));
  });

  test('own text stays text, and a steel fact of a polyethylene row is kept', () => {
    const sheet = editable(grids);
    const own = (id) => sheet.rowOf(id).filter((cell, index) => cell && sheet.keys[index] === '[own]');
    expect([own('ГП-000002'), own('bad')]).toEqual([['001', '=1+1'], ['1-2']]);
    expect([sheet.get('pe', '[skp]'), sheet.get('bad', '[skp]')]).toEqual([3, 'много']);
  });

  test('sorting, rewording every heading and putting rows in the head change nothing', async () => {
    const sheet = editable(grids);
    sheet.rows.push(...sheet.rows.splice(sheet.first).reverse());
    sheet.rows[sheet.first - 1] = sheet.rows[sheet.first - 1].map((text, at) =>
      sheet.keys[at] === '[own]' ? text : 'Длина, м',
    );
    sheet.rows.splice(2, 0, [], ['Полиэтиленовые газопроводы']);
    sheet.rows.unshift(['Утверждаю']);
    expect(outcomeOf(await reopened(sheet.grids()))).toEqual(outcomeOf(first));
  });

  test('an edit, a correction, a deleted row and an added one give what the same changes give in the source', async () => {
    const sheet = editable(grids);
    sheet.set('ГП-000001', '[skp]', 25);
    sheet.set('ГП-000002', '[pinned]', 'да');
    sheet.set('bad', '[skp]', 4);
    sheet.rows.splice(sheet.rows.indexOf(sheet.rowOf('ГП-000003')), 1);
    const added = { ...plain, id: 'Итого по улице Мира 5' };
    sheet.rows.push(
      [],
      sheet.keys.map((mark) => added[mark.slice(1, -1)]),
    );
    const changes = { 'ГП-000001': { skp: 25 }, 'ГП-000002': { pinned: 'да' }, bad: { skp: 4 } };
    const source = records.filter(({ id }) => id !== 'ГП-000003').map((own) => ({ ...own, ...changes[own.id] }));
    const expected = outcomeOf(await study([{ cells: cellsOf([...source, { ...added, id: 'new' }]) }], 3e6));
    const found = outcomeOf(await reopened(sheet.grids()));
    expect(JSON.stringify(found).replaceAll(added.id, 'new')).toEqual(JSON.stringify(expected));
  });

  test('an added column is read by its heading or else carried along, and never takes a keyed one’s place', async () => {
    const sheet = editable(grids);
    sheet.insertColumn(3, 'param.damage', () => 5e7);
    sheet.insertColumn(9, 'Мастер', () => 'А. Б.');
    sheet.insertColumn(12, 'Протяжённость, км', () => 9);
    const edited = await reopened(sheet.grids());
    expect(sectionOf(edited, plain.id)).toMatchObject({ parameters: { damage: 5e7 }, facts: { length: plain.length } });
    expect(edited.questions[0].path).toEqual(['columns', 'register', 'Протяжённость, км']);
    expect(edited.register.ownColumns.headings).toEqual(
      expect.arrayContaining(['Мастер', 'Протяжённость, км', 'Заметка']),
    );
    expect(outcomeOf(await reopened(await savedGrids(edited)))).toEqual(outcomeOf(edited));
  });

  test('the source’s mapping does not reach the workbook’s columns', async () => {
    const options = { columns: { B: 'length', 'Графа А': 'skp' }, remembered: { Заметка: 'leaks' } };
    expect(outcomeOf(await studyUnder(DEFAULT_SETTINGS, grids, 3e6, options))).toEqual(outcomeOf(first));
  });

  test('a profile that comes later finds its facts, and loses nothing if it goes again', async () => {
    const priced = { ...DEFAULT_SETTINGS, profiles: MADE_UP_PROFILES };
    const withProfile = await reopened(grids, priced);
    const lacking = await reopened(await savedGrids(withProfile));
    for (const own of [withProfile, await reopened(await savedGrids(lacking), priced)]) {
      expect(sectionOf(own, 'pe').facts).toMatchObject({ builtUp: true, holes: 2, jointsOk: false });
      expect(idsOf(own)).toContain('pe');
    }
  });

  test('beside its source it alone is read, with a question; beside another of ours it must be chosen', async () => {
    const source = { name: 'Исходный', cells: cellsOf(records) };
    const beside = await reopened([source, ...grids]);
    expect(beside.questions[0]).toMatchObject({ kind: 'sheet', sample: 'Исходный', suggested: 'register' });
    const ignored = { ...DEFAULT_SETTINGS, answers: { sheet: { Исходный: 'ignore' } } };
    expect(outcomeOf(await reopened([source, ...grids], ignored))).toEqual(outcomeOf(first));
    const two = [...grids, { ...grids[1], name: 'Реестр (2)', names: undefined }];
    expect(await refusalOf(readRegister(two))).toMatch(/несколько реестров GASRISK: «Реестр», «Реестр \(2\)»/);
    expect((await readRegister(two, { sheet: 'Реестр (2)' })).rows).toHaveLength(first.register.rows.length);
  });

  test('without its row of keys it is refused, and so is a budget that is no number', async () => {
    const sheet = editable(grids);
    sheet.rows.shift();
    expect(await refusalOf(readRegister(sheet.grids()))).toMatch(/«Реестр».*строки с ключами/);
    const [summary, ...others] = grids;
    const cells = summary.cells.map((row) => row.map((cell) => (cell === 3e6 ? 'много' : cell)));
    expect(await refusalOf((async () => savedBudget([{ ...summary, cells }, ...others]))())).toMatch(
      /^Сводка!D4.*«много»/,
    );
  });

  test('a lean reading keeps nothing for the workbook, and gives the same rows', async () => {
    const sources = { register: { grids: [{ cells: cellsOf(records) }] } };
    const lean = await studyNetwork(sources, DEFAULT_SETTINGS, AS_OF, { lean: true });
    const whole = await study([{ cells: cellsOf(records) }]);
    expect({ ...outcomeOf(lean), own: [] }).toEqual({ ...outcomeOf(whole), own: [] });
    expect([lean.register.unread, lean.register.rows.filter(({ kept }) => kept)]).toEqual([[], []]);
  });
});

describe('a fault that lay in the source’s heading or layout', () => {
  const rest = without(plain, 'length', 'adhesionOk', 'diameter');
  const row = (id, more = {}) => ({
    ...rest,
    id,
    Длина: 0.2,
    'Нарушение адгезии': 'нет',
    Диаметр: '108х4',
    Материал: 'сталь',
    Прокладка: 'подземная',
    wall: '',
    ...more,
  });
  const records = [
    ...Array.from({ length: 12 }, (_, index) => row(`good-${index}`)),
    row('no-unit', { Длина: 150 }),
    row('two-diameters', { Диаметр: '57,89', wall: 4 }),
    row('pair', { wall: 5 }),
    row('unclear', { 'Нарушение адгезии': 'высокая' }),
    row('kinds', { Материал: 'ПЭ', Прокладка: 'надземная' }),
    row('cast-iron', { Материал: 'чугун' }),
    row('Итого'),
  ];
  let first, grids;
  beforeAll(async () => {
    const cells = cellsOf(records);
    const shifted = [...cells[1], 'лишнее'].with(cells[0].indexOf('id'), 'shifted');
    first = await study([{ cells: [...cells, shifted], separator: ';' }]);
    grids = await savedGrids(await reopened(await savedGrids(first)));
  });

  test('refuses the row with the same words, though the cell alone would now be read', async () => {
    expect(messagesOf(first).map(([id]) => id)).toEqual([...records.slice(12).map(({ id }) => id), 'shifted']);
    expect(messagesOf(await reopened(grids))).toEqual(messagesOf(first));
  });

  test('until the cell is corrected, or the entry erased', async () => {
    const sheet = editable(grids);
    sheet.set('no-unit', '[length]', 0.15);
    sheet.set('kinds', '[kind]', 'steel');
    sheet.set('pair', '(held)', undefined);
    sheet.set('shifted', '[skp]', 1);
    const again = await reopened(sheet.grids());
    expect(idsOf(again).slice(12)).toEqual(['no-unit', 'pair', 'kinds']);
    expect(sectionOf(again, 'pair').facts).toMatchObject({ diameter: 108, wall: 5, adhesionOk: true });
  });
});

test('a refused number keeps the unit of its heading, and the rest of its row is converted', async () => {
  const rest = without(plain, 'length');
  const cells = cellsOf([
    { ...rest, 'Длина, м': 900_000 },
    { ...rest, id: 'other', 'Длина, м': 250, skp: -1 },
  ]);
  const sheet = editable(await savedGrids(await study([{ cells }])));
  expect([sheet.get(plain.id, '[length]'), sheet.get('other', '[length]')]).toEqual(['900000 м', 0.25]);
});

test('a column that the source lacked is not read as blank and favourable', async () => {
  const settings = { ...DEFAULT_SETTINGS, profiles: MADE_UP_PROFILES, blanks: 'favourable' as const };
  const first = await study(
    [
      {
        cells: cellsOf([
          { ...plain, kind: 'steel', pip: '' },
          { ...PE, id: 'pe' },
        ]),
      },
    ],
    undefined,
    settings,
  );
  const grids = await savedGrids(first);
  expect(idsOf(first)).toEqual([plain.id]);
  expect(outcomeOf(await reopened(grids, settings))).toEqual(outcomeOf(first));

  const sheet = editable(grids);
  sheet.set(plain.id, '[pip]', 3);
  expect([first, await reopened(sheet.grids())].map((own) => sectionOf(own, plain.id).favourableBlanks)).toEqual([
    ['pip'],
    undefined,
  ]);
});

test('several sheets become one register, and a sheet that could not be read stays a question', async () => {
  const sheetOf = (name, change) => ({
    name,
    cells: cellsOf(steelRecords(2).map((own) => change(without(own, 'id')))),
  });
  const first = await study([
    sheetOf('Север', (own) => ({ Заметка: 'с', ...own })),
    sheetOf('Запад', (own) => without(own, 'skp')),
    sheetOf('Юг', (own) => ({ ...own, Архив: 7, Заметка: 'ю' })),
  ]);
  const again = await reopened(await savedGrids(first));
  expect(idsOf(again)).toEqual(['Север!2', 'Север!3', 'Юг!2', 'Юг!3']);
  expect(outcomeOf(again).own.slice(1, 3)).toEqual([{ '0 Заметка': 'с' }, { '0 Заметка': 'ю', '1 Архив': 7 }]);
  expect(again.questions).toMatchObject([{ kind: 'sheet', sample: 'Запад', ids: null, answer: undefined }]);
  expect(again.questions[0].message('ru')).toContain('Не найдены обязательные столбцы: «СКП»');
});

test('a workbook of format 1 gives its register alone, with a column added to it, and is saved in today’s format', async () => {
  const frozen: any[] = await openGrids(await pathSource(path.join(ROOT, 'test/fixtures/format-1/network.xlsx')));
  const cells = frozen[1].cells.map((row, index) =>
    row.toSpliced(2, 0, index === 2 ? 'Мастер' : index > 2 ? 'А. Б.' : undefined),
  );
  const first = await study(frozen.with(1, { ...frozen[1], cells }));
  expect(first.register.reports.map(({ sheet, rowCount }) => [sheet, rowCount])).toEqual([['Реестр', 41]]);
  expect(idsOf(first).slice(0, 3)).toEqual(['ГП-001', 'ГП-002', 'ГП-003']);
  expect(first.register.ownColumns.headings).toContain('Мастер');
  expect(first.register.ownColumns.headings).toHaveLength(3);
  expect(outcomeOf(await reopened(await savedGrids(first)))).toEqual(outcomeOf(first));
});
