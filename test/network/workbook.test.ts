import { openGrids } from '../../src/hosts/files/grids';
import { bytesSource } from '../support/files';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { assessNetwork } from '../../src/core/network/network';
import { readRegister } from '../../src/input/read-register';
import { freeNaming, renderFormula } from '../../src/sheets/model/render';
import { settingCell } from '../support/setting-cell';
import { CellError, cellOf, spreadsheetOf } from '../support/spreadsheet';
import { MIXED_PROFILES, mixedRecords, steelRecords } from './mixed-register';
import { warningsOf } from '../input/support';
import { AS_OF, beside, bookOf, cellsOf, registerOf, sampleStudy, studyOf } from './support';

const mixedStudy = (options = {}) => studyOf(cellsOf(mixedRecords()), { profiles: MIXED_PROFILES, ...options });
const sheetOf = (book, name) => book.sheets.find((sheet) => sheet.name === name);
const rowsOf = (table) => Array.from({ length: table.rowCount }, (_, index) => table.rowAt(index).values);
const textOf = (sheet) => sheet.cells.map(({ value }) => value).join('\n');

describe('the sample network', () => {
  test('ГП-037 is operable, carries its warning, and has СКП as its main factor', async () => {
    const register = registerOf(bookOf(await sampleStudy()));
    expect(register.value('ГП-037', 'Состояние')).toBe('Работоспособное');
    expect(register.value('ГП-037', 'Примечания')).toMatch(/Утечки учтены слабо: 170 на км; при коэффициенте 8,5 — \S/);
    expect(register.value('ГП-037', 'Главные факторы, доля в B_{гп}*')).toMatch(/^СКП — \d\d/);
  });

  test('a price typed in thousands is questioned on the summary', async () => {
    const spreadsheet = spreadsheetOf(bookOf(await sampleStudy()));
    const doubts = () => spreadsheet.allCells().filter(({ value }) => /цены указаны не в рублях/.test(String(value)));
    expect(doubts()).toHaveLength(0);
    spreadsheet.set('GRN_costOverhaul', 1513.4);
    expect(doubts()).toHaveLength(1);
  });

  test('the note on prices stands once, and goes when every price is changed', async () => {
    const book = bookOf(await sampleStudy());
    const spreadsheet = spreadsheetOf(book);
    const notes = () => spreadsheet.allCells().filter(({ value }) => /цен\S* 2016 года/.test(String(value)));
    expect(notes()).toHaveLength(1);
    const [{ address, value: byDefault }] = notes();
    const note = () => spreadsheet.get(`Сводка!${address}`);
    spreadsheet.set('GRN_damage', 2e7);
    expect([byDefault, '']).not.toContain(note());
    for (const key of ['cost1', 'cost2', 'costDiagnosis', 'costDesign', 'costOverhaul'])
      spreadsheet.set(`GRN_${key}`, 5e4);
    expect(note()).toBe('');
  });
});

describe.each(['native', 'addin'])('a wrong cell in the %s style', (style) => {
  let book, register, shared, undo;
  beforeAll(async () => {
    book = bookOf(await mixedStudy(), { style });
    register = registerOf(book);
    shared = spreadsheetOf(book);
  });
  afterEach(() => undo());
  const withCell = (cell, value) => {
    const before = shared.get(cell);
    undo = () => shared.set(cell, before);
    return shared.set(cell, value);
  };
  const summaryOf = (spreadsheet) => ({
    counted: spreadsheet.get(cellOf(beside(book, 'Сводка', 'Всего'))),
    wrong: spreadsheet.get(cellOf(beside(book, 'Сводка', 'Ошибка ввода'))),
    warning: spreadsheet.get(cellOf(beside(book, 'Сводка', 'Состояние', 0, -1))),
  });

  test.each([
    ['ГП-000020', 'skp', null, /^СКП, шт.: пусто; допустимо: целое число не меньше 0/],
    ['ГП-000020', 'skp', 1.5, /«1.5»/],
    ['ГП-000020', 'length', '1,2', /^Протяжённость, км: «1,2»; допустимо: число больше 0 и не больше 500/],
    ['ГП-000020', 'length', new CellError('#N/A'), /^Протяжённость, км: ошибка/],
    ['ГП-000020', 'adhesionOk', null, /^Адгезия в норме: пусто/],
    ['ГП-000020', 'stray', 'нет данных', /^Блуждающие токи: «нет данных»/],
    ['ГП-000020', 'stray', '??', /^Блуждающие токи: «\?\?»/],
    ['ГП-000020', 'stray', 1, /^Блуждающие токи: «1»/],
    ['ГП-000020', 'water', new CellError('#REF!'), /^Вода под изоляцией: ошибка/],
    ['ГП-000020', 'pip', 'да', /^ПИП, шт.: «да»/],
    ['ГП-000020', 'diameter', 9, /диаметр, мм: «9»/],
    ['ГП-000020', 'pinned', 'нет данных: да', /^Включить в план/],
    ['ГП-000020', 'param.otherLeaksPerKm', 1, /«1»; допустимо: да/],
    // These leave the row's scores, the sum of its numbers or the length of its texts as they were.
    ['ГП-000014', 'skp', null, /^СКП, шт.: пусто/],
    ['ГП-000014', 'skp', 'ноль', /^СКП, шт.: «ноль»/],
    ['ГП-000014', 'skpGrowth', 'yes', /«yes»; допустимо: да/],
    ['ГП-000003', 'stray', 'да ', /^Блуждающие токи: «да »/],
    ['ГП-000003', 'workingPressure', 0, /«0»; допустимо: число больше 0/],
    ['ГП-000003', 'workingPressure', 'н/д', /«н\/д»; допустимо: число/],
    ['ГП-000006', 'param.otherLeaksPerKm', 'da', /«da»; допустимо: да/],
    ['ГП-000008', 'pinned', 'da', /^Включить в план/],
    ['ГП-000020', 'kind', 'stael', /^Вид газопровода: «stael»/],
    ['ГП-000020', 'wall', 400, /не больше трети диаметра/],
    ['ГП-000020', 'ksv', 0, /^k_св по решению комиссии: «0»/],
    ['ГП-000020', 'kind', 'pe', /^Вид газопровода: «pe»/],
    ['ГП-000020', 'commissioned', 1985, /^Ввод в эксплуатацию: «1985»/],
    ['ГП-000011', 'lastAssessed', 30_000, /не раньше ввода/],
    ['ГП-000020', 'param.damage', -1, /^Ущерб от аварии/],
    ['ГП-000020', 'param.ratioPartly', 0.9, /должны возрастать/],
    ['ГП-000013', 'leaks', 'две', /^Утечки, шт.: «две»/],
    ['pe-1', 'holes', null, /^Сквозные повреждения: пусто/],
    ['own-pe', 'bgp', null, /^B_гп по решению комиссии: пусто/],
  ])('%s, %s = %p leaves that row a message and no state', (id, key, value, message) => {
    const spreadsheet = withCell(cellOf(register.at(id, key)), value);
    const shown = (heading) => spreadsheet.get(cellOf(register.at(id, heading)));
    expect(shown('Состояние')).toBe('Ошибка ввода');
    expect(shown('Примечания')).toMatch(message);
    expect([shown('R^{тс}, руб.'), shown('Срок оценки')]).toEqual(['—', '—']);
    expect(summaryOf(spreadsheet)).toEqual({
      counted: 64,
      wrong: 1,
      warning: expect.stringContaining('с ошибкой ввода'),
    });
  });

  test.each([
    ['a cleared price', () => 'GRN_cost2', null, /GRN_cost2.*пусто/],
    ['thresholds out of order', () => 'GRN_ratioLimit', 0.5, /должны возрастать/],
    [
      'weights that do not sum to 1',
      () => cellOf(settingCell(book, 'steel.groups:alpha', 'external')),
      0.3,
      /сумма долей/,
    ],
    ['a cleared edge', () => cellOf(settingCell(book, 'steel.factors:edge', 'wall')), null, /Толщина стенки.*пусто/],
    [
      'a cleared reference answer',
      () => cellOf(settingCell(book, 'steel.questions:reference', 'length', 0, 1)),
      null,
      /Сталь.*Сочетание 2.*пусто/,
    ],
    [
      'a cleared price for a diameter',
      () => cellOf(settingCell(book, 'prices:costOverhaul')),
      null,
      /Параметры.*пусто/,
    ],
    ['a new row of prices', () => cellOf(settingCell(book, 'prices:upTo', undefined, 6)), 900, /Параметры.*не следуют/],
    ['a price that no diameter had', () => cellOf(settingCell(book, 'prices:costDesign')), 5, /Параметры.*не следуют/],
    ['a new band', () => cellOf(settingCell(book, 'steel.factors:edge', 'wall', 2)), 20, /Сталь.*не следуют/],
    ['another comparison', () => cellOf(settingCell(book, 'steel.questions:is', 'wall')), 'больше', /не следуют/],
    ['a new combination', () => cellOf(settingCell(book, 'steel.questions:reference', 'ksv', 0, 6)), 10, /не следуют/],
    [
      'a group now kept',
      () => cellOf(settingCell(book, 'steel.groups:keptAfterOverhaul', 'defects')),
      'да',
      /не следуют/,
    ],
  ])('%s leaves every row a message and no state', (_, place, value, message) => {
    const spreadsheet = withCell(place(), value);
    const shown = (heading) => [
      ...new Set(register.ids.map((id) => spreadsheet.get(cellOf(register.at(id, heading))))),
    ];
    expect(shown('Состояние')).toEqual(['Ошибка ввода']);
    expect(shown('Примечания')).toEqual([expect.stringMatching(message)]);
    expect(summaryOf(spreadsheet)).toMatchObject({ counted: 0, warning: expect.stringMatching(message) });
  });
});

describe('the register’s formulas', () => {
  let book, formulas;
  beforeAll(async () => {
    book = bookOf(await mixedStudy());
    const { sheet, table } = registerOf(book);
    const own = Array.from({ length: table.rowCount }, (_, index) => Object.values(table.rowAt(index).formulas ?? {}));
    const all = new Set([...table.columns.map(({ formula }) => formula), ...own.flat()].filter(Boolean));
    formulas = [...all].map((formula) =>
      renderFormula(formula, { style: 'native', naming: freeNaming(book), sheet }).replace(/"[^"]*"/g, ''),
    );
  });

  test('survive sorting: they read their own row by relative address, and other sheets by absolute', () => {
    const row = String(registerOf(book).table.row + 1);
    const withoutTables = formulas.map((text) => text.replace(/'(?!Реестр)[^']+'!\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?/g, ''));
    const rows = withoutTables.flatMap((text) =>
      [...text.matchAll(/(!?)\$?\b[A-Z]{1,3}(\$?\d+)\b/g)].map(([, sheet, own]) => sheet + own),
    );
    expect([...new Set(rows)]).toEqual([row]);
  });

  test('hold no fraction or price of the method; only the check of inputs states numbers, its limits', () => {
    const computing = formulas.filter((text) => !text.startsWith('IF(GRN_errors>0,-1'));
    expect(formulas.length - computing.length).toBe(5);
    expect(computing.flatMap((text) => text.match(/(?<![\w$])(\d+\.\d+|\d{3,})/g) ?? [])).toEqual([]);
  });
});

test.each(['ru', 'en'])('the register sheet in %s reads back as the sections that it was built from', async (lang) => {
  const records = [...mixedRecords(), { ...steelRecords(1, 8)[0], id: 'blanks', kind: 'steel', pip: '', stray: '' }];
  const options = { profiles: MIXED_PROFILES, blanks: 'favourable' };
  const study = await studyOf(cellsOf(records), options);
  const book = bookOf(study, { lang });
  const grids = await openGrids(bytesSource('network.xlsx', await xlsxBytes(book)));
  const again = await readRegister(grids, { profiles: MIXED_PROFILES });
  expect(again.problems).toMatchObject([{ id: 'refused', key: 'skp', value: 'много' }]);
  expect(warningsOf(again).join()).not.toContain('не прочитан');
  const { sections } = await assessNetwork(again.rows, { profiles: MIXED_PROFILES, asOf: AS_OF });
  const byId = (results) =>
    Object.fromEntries(
      results.map(({ source: { section, life }, ...rest }) => [section.id, { section, life, ...rest }]),
    );
  expect(byId(sections)).toEqual(byId(study.network.sections));
});

test('residual life stands beside the state, and each disagreement is pointed out', async () => {
  const book = bookOf(await mixedStudy());
  const { value } = registerOf(book);
  expect(value('ГП-000013', 'Остаточный ресурс, лет')).toBeCloseTo(7.016908, 6);
  expect(value('ГП-000014', 'Расхождение методов')).toMatch(/^Состояние допускает эксплуатацию/);
  expect(value('ГП-000015', 'Остаточный ресурс, лет')).toBe('не ограничен');
  expect(value('ГП-000015', 'Расхождение методов')).toMatch(/^Остаточный ресурс достаточен/);
  expect(value('ГП-000020', 'Остаточный ресурс, лет')).toBe('нет данных');
  expect(registerOf(bookOf(await sampleStudy())).headings).not.toContain('Расхождение методов');
});

test('a missing profile is said once for its kind, whatever each row lacks', async () => {
  const own = { bgp: 3, ksv: 4, bgpAfter: 1, 'param.damage': 1e6 };
  const records = [{ kind: 'pe' }, { kind: 'pe', ...own }, { kind: 'above', ...own }];
  const book = bookOf(await studyOf(cellsOf(records.map((record, id) => ({ id, length: 1, ...record })))));
  const lines = sheetOf(book, 'Сводка').cells.flatMap(({ value }) => (/^Не оценено/.test(value) ? value : []));
  expect(sheetOf(book, 'Проблемы')).toBeUndefined();
  expect(lines).toEqual([
    expect.stringMatching(/: 2\. Для полиэтиленовых.*таблицы на листе «ПЭ».*на листе «Параметры»/),
    expect.stringMatching(/: 1\. Для стальных надземных.*: пустые значения на листе «Параметры»/),
  ]);
});

test('rows with no result are listed as problems, and keep their place in the schedule', async () => {
  const [good, bad, polyethylene] = steelRecords(3);
  const records = [
    { ...good, kind: 'steel', commissioned: '2000-05-06', lastAssessed: '' },
    { ...polyethylene, kind: 'pe', commissioned: '1980-01-02', lastAssessed: '' },
    { ...bad, kind: 'steel', pip: '', commissioned: '1999-03-04', lastAssessed: '' },
  ];
  const book = bookOf(await studyOf(cellsOf(records)));
  expect(rowsOf(sheetOf(book, 'Проблемы').tables[0]).map(([row, id, column]) => [row, id, column])).toEqual([
    [4, bad.id, 'pip'],
  ]);
  expect(textOf(sheetOf(book, 'Сводка'))).toMatch(/Не оценено участков: 1\. Для полиэтиленовых/);
  expect(
    rowsOf(sheetOf(book, 'График').tables[1]).map((row) => [row[0], row[1].date, row[2], row[6] === 'не оценён']),
  ).toEqual([
    ['Просрочено', '2020-01-02', polyethylene.id, true],
    [2029, '2029-03-04', bad.id, true],
    [2030, '2030-05-06', good.id, false],
  ]);
  expect(textOf(sheetOf(book, 'Сводка'))).toContain('не оценено: 1.');
});

test('the plan sheet lists obligations above the plan, charts the curve, and says when pins exceed the budget', async () => {
  const plan = sheetOf(bookOf(await sampleStudy(6e6)), 'План ремонта');
  const [works, curve] = plan.tables.map(rowsOf);
  const [obliged, funded] = ['Вне плана', 'В плане'].map((why) => works.filter((row) => row[3].startsWith(why)));
  // Of the three limit sections, 2 km of ГП-028 remove most risk for the money, and no second one then fits.
  expect(obliged.map(([id]) => id)).toEqual(['ГП-008', 'ГП-034', 'ГП-040', 'ГП-009']);
  expect(funded[0].slice(4, 6)).toEqual([2, 2 * 2_191_908]);
  expect(curve).toHaveLength(1 + 3 + 2 + 6);
  expect(plan.charts).toMatchObject([{ type: 'scatter', series: [{ x: { rows: curve.length } }, { x: { rows: 1 } }] }]);
  expect(textOf(plan)).toContain('зафиксированы');
  expect(textOf(sheetOf(bookOf(await mixedStudy({ budget: 1 })), 'План ремонта'))).toContain('Бюджета не хватает');
});

test('the reading sheet lists every skipped row, and the summary has its warnings', async () => {
  const [header, ...rows] = cellsOf(steelRecords(50).map((record, index) => ({ ...record, length: index ? 1 : 90 })));
  const book = bookOf(await studyOf([header, ...rows.flatMap((row, index) => [[`Участок службы № ${index}`], row])]));
  expect(rowsOf(sheetOf(book, 'Чтение реестра').tables[0])).toHaveLength(50);
  expect(textOf(sheetOf(book, 'Чтение реестра'))).toContain('Внимание!');
  expect(textOf(sheetOf(book, 'Сводка'))).toContain('«length» прочитан в км');
});

test('more sections than a workbook holds are refused before anything is written', async () => {
  const study = await sampleStudy();
  const sections = Array(500_001).fill(study.network.sections[0]);
  expect(() => bookOf({ ...study, network: { ...study.network, sections } })).toThrow(/at most 500,000\. Split/);
});

describe('the summary, the schedule and the plan tell of', () => {
  let book, register;
  beforeAll(async () => {
    book = bookOf(await studyOf(cellsOf([...steelRecords(3), { id: 'pe', kind: 'pe', length: 1 }]), { budget: 1e6 }));
    register = registerOf(book);
  });
  const under = (key) => cellOf({ ...register.at('pe', key), row: register.at('pe', key).row + 1 });
  const order = (id) => cellOf(register.at(id, 'Порядок в реестре*'));
  const MOVED = /добавлены или удалены строки/;

  test.each([
    ['a row typed at the end', () => [[under('id'), 'новый']], MOVED, [1, 0]],
    ['one without an id', () => [[under('length'), 0.5]], MOVED, [1, 0]],
    ['a row copied to the end', () => [[under('Порядок в реестре*'), 2]], MOVED, [1, 0]],
    [
      'a row that is gone',
      () => [order('pe'), cellOf(register.at('pe', 'id')), cellOf(register.at('pe', 'length'))].map((at) => [at, null]),
      MOVED,
      [0, 1],
    ],
    ['a row pasted over another', () => [[order('pe'), 1]], MOVED, [1, 1]],
    ['another budget', () => [['GRN_budget', 2e6]], /^Бюджет изменён/, [0, 0]],
    ['nothing, until then', () => [], /^Проверка: результаты в реестре те же/, [0, 0]],
  ])('%s', (_, edits, message, counts) => {
    const spreadsheet = spreadsheetOf(book);
    for (const [place, value] of edits()) spreadsheet.set(place, value);
    const lines = ['Сводка', 'График', 'План ремонта'].map((name) => beside(book, name, 'Проверка:', 0));
    expect(lines.map((line) => spreadsheet.get(cellOf(line)))).toEqual(Array(3).fill(expect.stringMatching(message)));
    const rows = ['Добавлено строк', 'Удалено строк'].map((label) => beside(book, 'Сводка', label));
    expect(rows.map((cell) => spreadsheet.get(cellOf(cell)))).toEqual(counts);
  });
});
