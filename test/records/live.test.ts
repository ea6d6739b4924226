/** A network workbook edited with no GASRISK present, against the assessment of the edited file. All data is synthetic. */
import { seededRandom } from '../../bench/synthetic-network';
import { dateOf, toSerial } from '../../src/core/dates';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { stateNames } from '../../src/i18n/condition/terms';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { assessmentDateIn, settingsIn } from '../../src/input/settings/in-workbook';
import { LIVE_LIMITS } from '../../src/sheets/records/log-reading';
import { studyNetwork } from '../../src/study/study';
import { steelRecords } from '../network/mixed-register';
import { gridsIn } from '../network/saved-support';
import { beside, bookOf, registerOf } from '../network/support';
import { recalculateInGnumeric } from '../support/gnumeric';
import { editCells, expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { cellOf, disagreements, spreadsheetOf } from '../support/spreadsheet';
import { AS_OF, MADE_UP_NORMS, tableOf } from './support';

const STATES = Object.values(stateNames.ru);
const IDS = ['007', '7', 'А*', 'АБ', 'части', 'замена', 'ремонт', 'шурф', 'без ответа', 'адрес', 'свои', 'молодой'];
const OWN = {
  'без ответа': { stray: 'нет данных', adhesionOk: 'нет данных' },
  свои: { skp: 4 },
  молодой: { commissioned: '2019-03-01' },
};

const REGISTER = steelRecords(IDS.length, 7).flatMap((counted, index) => {
  const record = Object.fromEntries(Object.entries(counted).filter(([key]) => !/^(skp|pip)/.test(key)));
  const id = IDS[index];
  const pipe = {
    ...record,
    id,
    kind: 'steel',
    place: `ул. Садовая, д. ${index + 1}`,
    division: '',
    commissioned: '1985-01-01',
    ...OWN[id],
  };
  const worn = {
    ...pipe,
    corrosive: 'да',
    builtUp: 'да',
    resistanceOk: 'нет',
    zoneViolations: 'да',
    skpBefore: index % 3,
  };
  return id === 'части' ? [worn, { ...worn, length: 0.4, diameter: 89, wall: 4 }, { ...pipe, kind: 'pe' }] : worn;
});

const picker = (random: () => number) => (items) => items[Math.floor(random() * items.length)];

function logRows() {
  const pick = picker(seededRandom(3));
  const usual = Array.from({ length: 88 }, (_, index) => ({
    id: pick(IDS),
    date: dateOf(2016 + (index >> 3), 1 + Math.floor(1.5 * (index % 8)), 10),
    event: index % 4 ? 'Повреждение изоляции' : 'СКП',
    count: index % 4 ? pick([1, 3, 9]) : undefined,
  }));
  return [
    ...usual,
    { id: 'замена', date: '2018-05-05', event: 'СКП', count: 3, picket: 'ПК0+20; ПК0+40; ПК2+00' },
    { id: 'замена', date: '2022-05-05', event: 'Капитальный ремонт', picket: 'ПК0+10 – ПК0+50' },
    { id: 'ремонт', date: '2020-06-06', event: 'Капитальный ремонт' },
    { id: 'ремонт', date: '2023-06-06', event: 'Капитальный ремонт', status: 'отменён' },
    { id: 'ремонт', date: '2020', event: 'СКП' },
    { id: '7, АБ', date: '2024-02-02', event: 'СКП' },
    { place: 'ул. Садовая, д. 10', date: '2025-04-04', event: 'СКП' },
    { id: 'АБ', date: '2025-05-05', event: 'запах газа' },
    { id: 'А*', date: '2027-02-02', event: 'СКП', count: 2 },
  ];
}
const LOG = logRows();
const SURVEYS = [{ id: 'шурф', date: '2023-07-07', adhesion: 0.1, protection: 50 }];

function studied(log = LOG) {
  const files = Object.entries({ log, surveys: SURVEYS }).map(([table, rows]: any) => ({
    table,
    grids: [{ cells: tableOf(rows) }],
  }));
  const sources = { register: { grids: [{ cells: tableOf(REGISTER) }] }, files };
  return studyNetwork(sources, { ...DEFAULT_SETTINGS, norms: MADE_UP_NORMS }, AS_OF);
}

let book, register, bytes, grids, spreadsheet;
beforeAll(async () => {
  book = bookOf(await studied());
  [register, spreadsheet, bytes] = [registerOf(book), spreadsheetOf(book), await xlsxBytes(book)];
  grids = await gridsIn(bytes);
});

function recordCell(name: string, index: number, key: string, of = book) {
  const sheet = of.sheets.find((own) => own.name === name);
  return sheet.at(sheet.tables[0].row + index, sheet.cells.find(({ value }) => value === `[${key}]`).column);
}
const inLog = (index: number, cells) =>
  Object.entries(cells).map(([key, value]) => [recordCell('Журнал', index, key), value]);
const typed = (cells, place = 0) => inLog(LOG.length + place, { date: { date: '2026-11-20' }, event: 'СКП', ...cells });
const inRegister = (id: string, key: string, value) => [
  [register.at(id, register.keys.includes(`(derived.${key})`) ? `(derived.${key})` : key), value],
];
const named = (name: string, value) => [[book.names.find((own) => own.name === name), value]];

const assessed = (edited) =>
  studyNetwork({ register: { grids: edited } }, settingsIn(edited), assessmentDateIn(edited, 'Реестр'));

/** The file with these cells typed over, and no formula recalculated. */
function editedGrids(edits) {
  return grids.map((grid) => {
    const cells = grid.cells.map((row) => [...row]);
    for (const [{ sheet, row, column }, value] of edits)
      if (sheet.name === grid.name) (cells[row] ??= [])[column] = value;
    return { ...grid, cells };
  });
}

function whileEdited<Result>(edits, read: () => Result, sheets = spreadsheet): Result {
  const before = edits.map(([place]) => {
    const formula = sheets.formula(cellOf(place));
    return formula ? { formula } : sheets.get(cellOf(place));
  });
  for (const [place, value] of edits) sheets.set(cellOf(place), value?.date ? toSerial(value.date) : value);
  const result = read();
  edits.forEach(([place], index) => sheets.set(cellOf(place), before[index]));
  return result;
}

const evaluated = (place) => spreadsheet.get(cellOf(place));
const stateOf = (id: string, read = evaluated) => read(register.at(id, 'Состояние'));
const summaryLine = () => evaluated(beside(book, 'Сводка', 'Проверка:', 0));
const rowsOf = (read) =>
  register.ids.map((id) => ['id', 'Состояние', 'R^{тс}, руб.'].map((key) => read(register.at(id, key))));

/** Each row has the state and the risk of the assessment, or says that it may not. Returns how many risks moved and are sure. */
function expectTrue(rows, { network }, label): number {
  let moved = 0;
  rows.forEach(([id, shown, rtc], index) => {
    if (shown === 'Устарело' || shown === 'Ошибка ввода') return;
    const result = network.sections.find(({ source }) => source.section.id === id);
    const [state, atLeast] = [stateNames.ru[result?.state], shown.replace(/ или хуже$/, '')];
    if (atLeast !== shown)
      return expect([label, id, STATES.slice(STATES.indexOf(atLeast))]).toEqual([
        label,
        id,
        expect.arrayContaining([state]),
      ]);
    expect([label, id, shown]).toEqual([label, id, state]);
    if (id !== 'без ответа' || shown !== 'Предельное')
      expect([label, id, rtc]).toEqual([label, id, expect.closeTo(result.rtc, 3)]);
    moved += Number(Math.abs(rtc - register.value(register.ids[index], 'R^{тс}, руб.')) > 1e-3);
  });
  return moved;
}

function randomEdits(seed: number, count: number, isOdd: boolean) {
  const random = seededRandom(seed);
  const pick = picker(random);
  const day = () => ({
    date: dateOf(pick([2017, 2019, 2021, 2022, 2024, 2026, 2026]), pick([2, 6, 12]), pick([10, 25, 26])),
  });
  const row = () => Math.floor(random() * (isOdd ? LOG.length : 88));
  const plain = [
    (place) =>
      typed({ id: pick(IDS), date: day(), event: pick(['СКП', 'скп', 'ПИП']), count: pick([null, 2, 6, 30]) }, place),
    (place) => typed({ id: pick(IDS), date: day(), event: pick(['Капитальный ремонт', 'Прочее']) }, place),
    () => inLog(row(), { count: pick([1, 5, 40]) }),
    () => inRegister(pick(IDS), pick(['skp', 'pip']), pick([0, 3, 12, 90])),
    () => inRegister(pick(IDS), pick(['skpGrowth', 'pipGrowth', 'adhesionOk', 'crossings']), pick(['да', 'нет'])),
    () => inRegister(pick(IDS), 'length', pick([0.05, 1.5])),
  ];
  const odd = [
    (place) =>
      typed({ id: pick([7, '07', 'А?', '*', 'аб', 'AБ ', null]), place: pick([null, 'ул. Садовая, д. 3']) }, place),
    (place) =>
      typed(
        { id: pick(IDS), event: pick(['утечка', 'СК*', 'СКП, 9 шт.', 'СКП на надземном', 'капремонт отменён', null]) },
        place,
      ),
    (place) =>
      typed({ id: pick(IDS), date: pick(['20.11.2026', 2024, null, { date: '1999-01-01' }]), count: 9 }, place),
    (place) => typed({ id: pick(IDS), count: pick(['три', 0, -1, 1.5, 5000]) }, place),
    (place) => typed({ id: pick(IDS), event: pick(['СКП', 'Капитальный ремонт']), picket: 'ПК0+10 – ПК9+00' }, place),
    (place) => typed({ id: pick(IDS), event: 'Капитальный ремонт', status: 'план' }, place),
    () => inLog(row(), pick([{ id: pick(IDS) }, { date: day() }, { event: 'СКП' }, { picket: 'ПК0+30' }])),
    () => inLog(row(), { id: null, date: null, event: null, count: null, picket: null, place: null, status: null }),
    () =>
      inRegister(
        pick(IDS),
        ...(pick([
          ['id', pick(IDS)],
          ['place', 'ул. Садовая, д. 10'],
          ['commissioned', { date: '2017-05-05' }],
          ['skpBefore', 9],
        ]) as [string, any]),
      ),
    () => [[recordCell('Обследования', 0, pick(['adhesion', 'protection'])), 99]],
    () => named('GRN_asOf', { date: pick(['2027-03-01', '2027-09-01', '2030-01-01', '2022-01-01']) }),
  ];
  // The first row holds the formulas that a file's other rows share.
  return Array.from({ length: count }, (_, place) => pick(isOdd && place === 0 ? odd : plain)(place))
    .flat()
    .filter(([{ sheet, row }]) => sheet !== register.sheet || row > register.table.row);
}

test('as built, every formula gives the value of core, in a register of at most 85 columns', () => {
  expect(disagreements(spreadsheet, book)).toEqual([]);
  expect(summaryLine()).toMatch(/^Проверка: результаты в реестре те же/);
  expect(register.keys.length).toBeLessThanOrEqual(85);
});

test('the workbook keeps the leaks from before the log of all the parts of a pipeline', async () => {
  const { rows } = (await assessed(grids)).register;
  expect(rows.find(({ section }) => section.id === 'части').section.history.before.skp).toBe(1 + 1);
});

test('leaks typed at the end of the log move the count, the state and the summary of that very id', async () => {
  const read = () => ({
    counts: ['007', '7', 'А*', 'АБ'].map((id) => evaluated(register.at(id, '(derived.skp)'))),
    operable: evaluated(beside(book, 'Сводка', 'Работоспособное')),
    states: ['007', 'А*'].map((id) => stateOf(id)),
    line: summaryLine(),
  });
  const edits = [...typed({ id: '007', count: 12 }), ...typed({ id: 'А*', count: 20 }, 1)];
  const [before, after] = [read(), whileEdited(edits, read)];
  expect(after.counts.map((count, index) => count - before.counts[index])).toEqual([12, 0, 20, 0]);
  expect(after.states).not.toEqual(before.states);
  expect(after.operable).toBeLessThan(before.operable);
  expect(after.line).toMatch(/правка затронула реестр/);
  expect(
    expectTrue(
      whileEdited(edits, () => rowsOf(evaluated)),
      await assessed(editedGrids(edits)),
      '',
    ),
  ).toBe(2);
});

test('a leak after the date of assessment says so, and counts once that date is moved past it', () => {
  const leak = typed({ id: '007', date: { date: '2027-01-15' } });
  const read = () => [evaluated(register.at('007', '(derived.skp)')), STATES.includes(stateOf('007'))];
  const [count] = read();
  expect(whileEdited(leak, read)).toEqual([count, true]);
  expect(
    whileEdited(leak, () =>
      spreadsheet.allCells().filter(({ sheet, value }) => sheet === 'Журнал' && /позже даты оценки/.test(value)),
    ),
  ).toHaveLength(1);
  expect(whileEdited([...leak, ...named('GRN_asOf', { date: '2027-01-20' })], read)).toEqual([count + 1, true]);
});

test.each([
  ['an unknown wording', () => typed({ id: '7', event: 'утечка' }), ['7']],
  ['a new stretch', () => typed({ id: '7', event: 'Капитальный ремонт', picket: 'ПК0+10 – ПК0+50' }), ['7']],
  ['an overhaul after a survey', () => typed({ id: 'шурф', event: 'Капитальный ремонт' }), ['шурф']],
  ['a count typed under the log’s', () => inRegister('свои', 'skp', 0), ['свои']],
  ['an answer that a survey overrules', () => inRegister('шурф', 'adhesionOk', 'да'), ['шурф']],
  ['an id that fits no row', () => typed({ id: 'А?' }), IDS],
  ['a date as text', () => typed({ id: '7', date: 'вчера' }), IDS],
  ['a row past the formulas', () => typed({ id: '7' }, 300), IDS],
  ['a new survey', () => [[recordCell('Обследования', 1, 'id'), '7']], IDS],
  [
    'another norm',
    () => [
      [beside(book, 'Параметры', 'Адгезия', 0)]
        .flatMap(({ sheet, row }) =>
          sheet.cells
            .filter((cell) => cell.row === row && cell.value === 0.3)
            .map(({ column }) => sheet.at(row, column)),
        )
        .concat(0.05),
    ],
    IDS,
  ],
])('%s makes stale just the states that it may touch', (_, edits, ids) => {
  const [stale, line] = whileEdited(edits(), () => [IDS.filter((id) => stateOf(id) === 'Устарело'), summaryLine()]);
  expect(stale).toEqual(ids);
  expect(line).toMatch(/не удалось учесть/);
});

test('after values are pasted over the register, the summary tells of an edit that it no longer follows', () => {
  const pasted = register.ids.flatMap((id) =>
    register.keys.map((key) => [register.at(id, key), evaluated(register.at(id, key))]),
  );
  const lines = [[], inRegister('7', 'wall', 3.3), typed({ id: '7' }), named('GRN_damage', 1e8)].map((edits) =>
    whileEdited(pasted, () => whileEdited(edits, summaryLine)),
  );
  expect(lines).toEqual([
    expect.stringMatching(/те же/),
    ...Array(3).fill(expect.stringMatching(/заменены значениями/)),
  ]);
});

test('a count typed over its formula is the register’s own value from then on, and one that followed the log is not', async () => {
  const edits = [...inRegister('7', 'skp', 40), ...typed({ id: '007', count: 30 })];
  const saved = whileEdited(edits, () =>
    register.ids.flatMap((id) => register.keys.map((key) => [register.at(id, key), evaluated(register.at(id, key))])),
  );
  const first = await assessed(editedGrids([...saved, ...edits]));
  const second = await assessed(await gridsIn(await xlsxBytes(bookOf(first))));
  for (const {
    register: { rows },
  } of [first, second]) {
    const own = rows.flatMap(({ section: { id, facts, history } }) =>
      history.given.facts.skp === undefined ? [] : [[id, facts.skp]],
    );
    expect(own).toEqual([
      ['7', 40],
      ['свои', expect.any(Number)],
    ]);
  }
  const refused = await assessed(editedGrids(inRegister('7', 'pip', 'много')));
  expect(refused.register.problems.map(({ message }) => message('ru'))).toEqual([
    expect.stringMatching(/ПИП.*\([A-Z]+\d+\).*много/),
  ]);
  expect(registerOf(bookOf(refused)).value('7', 'pip')).toBe('много');
});

test('past the limit the counts are fixed, and any edit of the log makes every state stale', async () => {
  const study = await studied();
  const limits = { ...LIVE_LIMITS };
  Object.assign(LIVE_LIMITS, { records: LOG.length - 1 });
  const large = await Promise.resolve(study)
    .then(bookOf)
    .finally(() => Object.assign(LIVE_LIMITS, limits));
  const [sheets, own] = [spreadsheetOf(large), registerOf(large)];
  expect(sheets.formula(cellOf(own.at('7', '(derived.skp)')))).toBeUndefined();
  expect(disagreements(sheets, large)).toEqual([]);
  for (const [index, key, value] of [
    [5, 'id', 'АБВ'],
    [5, 'event', 'СКП'],
    [5, 'count', 2],
    [LOG.length, 'id', '7'],
  ] as const) {
    const states = whileEdited(
      [[recordCell('Журнал', index, key, large), value]],
      () => IDS.map((id) => sheets.get(cellOf(own.at(id, 'Состояние')))),
      sheets,
    );
    expect(new Set(states)).toEqual(new Set(['Устарело']));
  }
});

const SEEDS = Number(process.env.SEEDS ?? 12);

test('after seeded random edits the evaluator gives the states of the edited file, or says that they are stale', async () => {
  let moved = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const edits = randomEdits(seed, 3, seed % 3 > 0);
    moved += expectTrue(
      whileEdited(edits, () => rowsOf(evaluated)),
      await assessed(editedGrids(edits)),
      seed,
    );
  }
  expect(moved).toBeGreaterThan(SEEDS / 2);
});

describeWith(['libreoffice', 'gnumeric'], 'after seeded random edits', () => {
  test.each([
    ['LibreOffice', (files) => recalculate(files, { locale: 'ru-RU' })],
    ['Gnumeric', recalculateInGnumeric],
  ])('%s gives the states of the file that it saves, or says that they are stale', async (name, calculate) => {
    const edits = [...randomEdits(101, 14, false), ...typed({ id: '7', event: 'СК*' }, 14)];
    const [built, edited] = await calculate([bytes, editCells(bytes, edits)]);
    expectAgreesWithModel(book, built);
    const rows = rowsOf((place) => edited.value(place));
    expect(rows.map(([, state]) => state)).toEqual(whileEdited(edits, () => register.ids.map((id) => stateOf(id))));
    expect(expectTrue(rows, await assessed(await gridsIn(edited.bytes)), name)).toBeGreaterThan(1);
  });
});
