import { assess } from '../../src/core/condition/assess';
import { openGrids } from '../../src/hosts/files/grids';
import { openParameterFile } from '../../src/hosts/files/settings';
import { bytesSource } from '../support/files';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { describeError } from '../../src/i18n/errors';
import { actDetailsFor, DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { readRegisterSync } from '../../src/input/read-register';
import { parametersFromJson } from '../../src/input/settings/json';
import { requireSettingsIn } from '../../src/input/settings/in-workbook';
import { buildAppendix } from '../../src/sheets/appendix';
import { buildTemplate } from '../../src/sheets/template';
import { mergeSettings } from '../../src/input/settings/settings-file';
import { attempt } from '../../src/taskpane/attempt';
import { keysIn } from '../support/keys';
import { expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { MADE_UP_JSON, MADE_UP_PROFILES, madeUpSection } from '../support/made-up-profiles';
import { describeWith } from '../support/programs';

const asOf = '2026-12-01';
const FILLED = parametersFromJson({
  ...MADE_UP_JSON,
  steel: {
    damage: 5000000,
    complete: true,
    priceDate: '2026-03-01',
    priceBands: [
      { upTo: 108, date: '2026-02-01', prices: { costOverhaul: 2000000 } },
      { upTo: 325, prices: { costOverhaul: 6000000, cost1: 9000 } },
    ],
  },
  life: {
    pPlan: 0.95,
    rates: [{ diameter: 219, wall: 6, leaks: 0.002, contacts1: 0.0001, contacts2: 0.0003, contacts3: 0.0007 }],
  },
  overhaul: { sigma: 0.25 },
  trunk: { kAge: 1.1 },
  gazprom: { pIgnite: 0.5 },
  mchs: { f11: 13 },
  act: {
    organisation: '=Газ & <сети>',
    confirmed: true,
    approver: { role: 'Директор', name: 'А. А.' },
    decisions: { limit: 'Заменить' },
  },
  divisions: {
    Север: { number: '7', confirmed: false, commission: [{ role: 'Мастер', name: 'Б. Б.' }, { role: 'Слесарь' }] },
  },
});

const templateGrids = async (file = DEFAULT_SETTINGS, lang: any = 'ru') =>
  (await openGrids(bytesSource('t.xlsx', await xlsxBytes(buildTemplate({ lang, asOf }, file))))) as any[];

let blank;

/** The blank template with cells changed: each is `offset` columns right of the first on its sheet that holds `text`. */
function edited(...edits: [sheet: string, text: unknown, offset: number, value: unknown, down?: number][]) {
  const grids = structuredClone(blank);
  for (const [sheet, text, offset, value, down = 0] of edits) {
    const { cells } = grids.find(({ name }) => name === sheet);
    const row = cells.findIndex((each) => each.includes(text));
    (cells[row + down] ??= [])[cells[row].indexOf(text) + offset] = value;
  }
  return grids;
}

function refusalOf(grids) {
  try {
    requireSettingsIn(grids);
  } catch (error) {
    return describeError(error, 'ru');
  }
  return 'accepted';
}

beforeAll(async () => {
  blank = await templateGrids();
});

test.each(['ru', 'en'])('an untouched template in %s changes nothing', async (lang) => {
  expect(requireSettingsIn(await templateGrids(DEFAULT_SETTINGS, lang))).toEqual(DEFAULT_SETTINGS);
});

test.each(['ru', 'en'])('a filled template in %s gives back every setting', async (lang) => {
  expect(requireSettingsIn(await templateGrids(FILLED, lang))).toEqual(FILLED);
});

test('sheets and headings may be renamed, sheets reordered, and rows and columns inserted', () => {
  const grids = edited(['Параметры', 'damage', -7, '5 000 000,5']).map((grid, index) => ({
    name: `Лист ${index}`,
    cells: grid.cells.flatMap((cells) => [
      [],
      [undefined, ...cells.map((cell) => (cell === 'Значение' ? 'Сколько' : cell))],
    ]),
  }));
  expect(requireSettingsIn(grids.reverse()).profiles.steel.parameters.damage).toBe(5000000.5);
});

test('real weights and the mark of completeness reach the profile', () => {
  const { steel } = requireSettingsIn(
    edited(['Сталь', 'external', 3, 0.055], ['Сталь', 'defining', 3, 0.1], ['Сталь', 'complete', 3, 'Да']),
  ).profiles;
  expect(steel.groups.map(({ weight }) => weight)).toEqual([0.014, 0.055, 0.1, 0.831]);
  expect(steel.complete).toBe(true);
});

test('a division’s details lie over the general ones', () => {
  expect(actDetailsFor(FILLED, ' север ')).toMatchObject({
    number: '7',
    confirmed: false,
    approver: { role: 'Директор' },
  });
  expect(actDetailsFor(FILLED, 'Юг')).toBe(FILLED.act);
});

test.each([
  [['Сталь', 'external', 3, 0.2], /Сталь.*Сумма долей групп равна 1,1775/],
  [['Сталь', 'stray', 3, 0.5], /Сумма долей факторов в группе «Внешние условия» равна 1,25/],
  [['Сталь', 'stray', 1, 'extrnal'], /ячейка B\d+.*«extrnal»; допустимо: construction, external/],
  [['Сталь', 'length', 4, 0.7], /«Протяжённость»: значения должны возрастать/],
  [['Сталь', 'length', 4, 'до 0,1'], /ячейка E\d+: задано «до 0,1»/],
  [['Сталь', 'diameter', 0, null], /ячейка D\d+: доля и группа задаются один раз/],
  [['Сталь', 'stray', 0, 'damage'], /Ключ фактора «damage» не подходит/],
  [['Сталь', 'ksv', 12, null], /не задан коэффициент/],
  [['Параметры', 'damage', -7, null], /лист «Параметры», ячейка C\d+: значение не задано/],
  [['Параметры', 'pGas', -7, 5], /C\d+: задано 5; допустимо/],
  [['Параметры', 'pGas', -7, { error: '#REF!' }], /ошибка «#REF!»/],
  [['Параметры', 'priceDate', 0, null], /нет строки с ключом priceDate/],
  [['Параметры', 'pGas', 0, 'pGaz'], /Неизвестный ключ «pGaz»/],
  [['Параметры', 'pGas', 0, 'pIgnite'], /pIgnite: задано дважды/],
  [['Параметры', 'ratioPartly', -7, 0.9], /лист «Параметры».*должны возрастать/],
  [['Параметры', '[prices:date]', 1, 5000, 1], /лист «Параметры», ячейка A\d+/],
  [['Параметры', '[prices:date]', 0, null], /в таблице \[prices\] нет столбца «Дата цен»/],
  [['Параметры', 'version', -7, 4], /Версия формата \(version\) 4 неизвестна/],
])('the edit %j is refused', (edit, message) => {
  expect(refusalOf(edited(edit as any))).toMatch(message);
});

test('no refusal of a number shows a key', () => {
  const messages = blank.slice(1).flatMap(({ cells }) =>
    cells.flatMap((row) =>
      row.flatMap((cell, column) => {
        if (typeof cell !== 'number') return [];
        return ['абв', 1e9].flatMap((wrong) => {
          row[column] = wrong;
          const { error } = attempt(() => requireSettingsIn(blank));
          row[column] = cell;
          return error ? describeError(error, 'ru') : [];
        });
      }),
    ),
  );
  expect(messages.length).toBeGreaterThan(200);
  expect([...new Set(messages.flatMap(keysIn))]).toEqual(['version']);
});

test('a lost or copied sheet, and another workbook, are refused', () => {
  expect(refusalOf(blank.filter(({ name }) => name !== 'Словарь'))).toMatch(/\[reading\]/);
  expect(refusalOf([...blank, blank[2]])).toMatch(/второй раз/);
  expect(refusalOf([{ cells: [['a']] }])).toMatch(/не шаблон/);
});

test.each(['ru', 'en'])('the register sheet in %s reads back, own facts included', async (lang) => {
  const grids = await templateGrids(FILLED, lang);
  expect(() => readRegisterSync(grids, { profiles: FILLED.profiles })).toThrow(/no row of data/);
  const holes = grids[0].cells[3].indexOf('Сквозные повреждения [holes]');
  const row = ['pe-1', '', '', 'полиэтиленовый', '01.06.1990', '', 1.5, 110, 10, 0.3, '', '', '', 'да'];
  grids[0].cells[4] = Object.assign(row, { [holes]: 2, [holes + 1]: 'нет' });
  const { rows, problems, reports } = readRegisterSync(grids, { profiles: FILLED.profiles });
  expect(problems).toEqual([]);
  expect(rows.map(({ section }) => section)).toEqual([madeUpSection('pe')]);
  expect(reports[0].columns.filter(({ key }) => !key)).toEqual([]);
  expect(reports[0].warnings).toEqual([]);
});

describeWith(['libreoffice'], 'in LibreOffice', () => {
  test('a template saved again gives the same settings, and its profiles give full Appendix 1 sheets', async () => {
    const template = buildTemplate({ lang: 'ru', asOf }, FILLED);
    const appendices = (['pe', 'above'] as const).map((kind) =>
      buildAppendix(assess(madeUpSection(kind), MADE_UP_PROFILES[kind], asOf), { style: 'native', lang: 'ru', asOf }),
    );
    const [saved, ...calculated] = await recalculate([template, ...appendices]);
    expectAgreesWithModel(template, saved);
    const file = await openParameterFile(bytesSource('t.xlsx', saved.bytes));
    expect(mergeSettings(DEFAULT_SETTINGS, file)).toEqual(FILLED);
    appendices.forEach((book, index) => {
      expect(book.sheets.length).toBeGreaterThanOrEqual(7);
      expectAgreesWithModel(book, calculated[index]);
      expect(calculated[index].value('GR_bgp')).toBeCloseTo(6.2, 9);
      expect(calculated[index].value('GR_ksv')).toBe(9);
    });
  });
});
