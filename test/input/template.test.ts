import { assess } from '../../src/core/condition/assess';
import { gridsOf } from '../../src/hosts/files/grids';
import { openParameterFile } from '../../src/hosts/files/settings';
import { bytesSource } from '../../src/hosts/files/source';
import { openWorkbook } from '../../src/hosts/files/workbook';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { describeError } from '../../src/i18n/errors';
import { actDetailsFor, NO_PARAMETERS } from '../../src/input/parameter-file';
import { readRegisterSync } from '../../src/input/read-register';
import { parametersFromJson } from '../../src/input/settings/from-json';
import { parametersFromTemplate } from '../../src/input/settings/from-template';
import { buildAppendix } from '../../src/sheets/appendix';
import { buildTemplate } from '../../src/sheets/template';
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

const templateGrids = async (file = NO_PARAMETERS, lang: any = 'ru') =>
  gridsOf(await openWorkbook(bytesSource('t.xlsx', await xlsxBytes(buildTemplate({ lang, asOf }, file))))) as any[];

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
    parametersFromTemplate(grids);
  } catch (error) {
    return describeError(error, 'ru');
  }
  return 'accepted';
}

beforeAll(async () => {
  blank = await templateGrids();
});

test.each(['ru', 'en'])('an untouched template in %s changes nothing', async (lang) => {
  expect(parametersFromTemplate(await templateGrids(NO_PARAMETERS, lang))).toEqual(NO_PARAMETERS);
});

test.each(['ru', 'en'])('a filled template in %s gives back every setting', async (lang) => {
  expect(parametersFromTemplate(await templateGrids(FILLED, lang))).toEqual(FILLED);
});

test('sheets may be renamed and reordered, and rows and columns inserted', () => {
  const grids = edited(['Параметры', 'damage', 1, '5 000 000,5']).map((grid, index) => ({
    name: `Лист ${index}`,
    cells: grid.cells.flatMap((cells) => [[], [undefined, ...cells]]),
  }));
  expect(parametersFromTemplate(grids.reverse()).profiles.steel.parameters.damage).toBe(5000000.5);
});

test('real weights and the mark of completeness reach the profile', () => {
  const { steel } = parametersFromTemplate(
    edited(
      ['Профиль сталь', 'external', 1, 0.055],
      ['Профиль сталь', 'defining', 1, 0.1],
      ['Профиль сталь', 'complete', 1, 'Да'],
    ),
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
  [['Профиль сталь', 'external', 1, 0.2], /Профиль сталь.*Сумма долей групп равна 1,1775/],
  [['Профиль сталь', 'stray', 2, 0.5], /Сумма долей факторов в группе «Внешние условия» равна 1,25/],
  [['Профиль сталь', 'stray', 1, 'extrnal'], /ячейка C\d+.*«extrnal»; допустимо: construction, external/],
  [['Профиль сталь', 'length', 3, 0.7], /length: значения должны возрастать/],
  [['Профиль сталь', 'length', 3, 'до 0,1'], /ячейка E\d+: задано «до 0,1»/],
  [['Профиль сталь', 'diameter', 0, null], /ячейка D\d+: доля и группа задаются один раз/],
  [['Профиль сталь', 'stray', 0, 'damage'], /Ключ фактора «damage» не подходит/],
  [['Профиль сталь', 'ksv', 11, null], /не задан коэффициент/],
  [['Параметры', 'damage', 1, null], /лист «Параметры», ячейка C\d+: damage: значение не задано/],
  [['Параметры', 'pGas', 1, 5], /pGas: задано 5; допустимо/],
  [['Параметры', 'pGas', 1, { error: '#REF!' }], /ошибка «#REF!»/],
  [['Параметры', 'pGas', 0, 'pGaz'], /Неизвестный ключ «pGaz»/],
  [['Параметры', 'pGas', 0, 'pIgnite'], /pIgnite: задано дважды/],
  [['Параметры', 'ratioPartly', 1, 0.9], /лист «Параметры».*должны возрастать/],
  [['Цены', 'Дата цен', 1, 5000, 1], /лист «Цены», ячейка A\d+/],
  [['Цены', 'Дата цен', 0, 'Когда'], /в таблице \[prices\] нет столбца «Дата цен»/],
  [['Инструкция', 'version', 1, 3], /Версия формата \(version\) 3 неизвестна/],
])('the edit %j is refused', (edit, message) => {
  expect(refusalOf(edited(edit as any))).toMatch(message);
});

test('a lost or copied sheet, and another workbook, are refused', () => {
  expect(refusalOf(blank.filter(({ name }) => name !== 'Цены'))).toMatch(/\[prices\]/);
  expect(refusalOf([...blank, blank[2]])).toMatch(/второй раз/);
  expect(refusalOf([{ cells: [['a']] }])).toMatch(/не шаблон/);
});

test.each(['ru', 'en'])('the register sheet in %s reads back, own facts included', async (lang) => {
  const grids = await templateGrids(FILLED, lang);
  expect(() => readRegisterSync(grids, FILLED)).toThrow(/no row of data/);
  const holes = grids[0].cells[3].indexOf('Сквозные повреждения [holes]');
  const row = ['pe-1', '', '', 'полиэтиленовый', '01.06.1990', '', 1.5, 110, 10, 0.3, '', '', '', 'да'];
  grids[0].cells[4] = Object.assign(row, { [holes]: 2, [holes + 1]: 'нет' });
  const { rows, problems, reports } = readRegisterSync(grids, FILLED);
  expect(problems).toEqual([]);
  expect(rows.map(({ section }) => section)).toEqual([madeUpSection('pe')]);
  expect(reports[0].columns.filter(({ key }) => !key)).toEqual([]);
  expect(reports[0].warnings).toEqual([]);
  expect(
    readRegisterSync(grids, { columns: { Z: null, AA: null } }).reports[0].warnings.map((warning) => warning('en')),
  ).toContainEqual(expect.stringContaining('--params'));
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
    expect(file).toEqual(FILLED);
    appendices.forEach((book, index) => {
      expect(book.sheets.length).toBeGreaterThanOrEqual(7);
      expectAgreesWithModel(book, calculated[index]);
      expect(calculated[index].value('GR_bgp')).toBeCloseTo(6.2, 9);
      expect(calculated[index].value('GR_ksv')).toBe(9);
    });
  });
});
