/** The network workbook as the saved file of the company's settings. */
import fs from 'node:fs';
import path from 'node:path';
import { PRICE_KEYS } from '../../src/core/condition/parameters';
import { openGrids } from '../../src/hosts/files/grids';
import { bytesSource } from '../support/files';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { describeError } from '../../src/i18n/errors';
import { DEFAULT_SETTINGS, type CompanySettings } from '../../src/input/settings/company-settings';
import { differences } from '../../src/input/settings/differences';
import { parametersFromJson } from '../../src/input/settings/json';
import { settingsIn } from '../../src/input/settings/in-workbook';
import { buildTemplate } from '../../src/sheets/template';
import { editCells, expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { madeUpSection } from '../support/made-up-profiles';
import { describeWith } from '../support/programs';
import { randomSettings } from '../support/random-settings';
import { settingCell } from '../support/setting-cell';
import { steelRecords } from './mixed-register';
import { AS_OF, bookOf, cellsOf, studyOf } from './support';

const gridsOf = async (bytes: Uint8Array) => (await openGrids(bytesSource('n.xlsx', bytes))) as any[];
const keysOf = (was: CompanySettings, now?: CompanySettings) => differences(was, now!).map(({ key }) => key);

/** Two steel sections, one of them with damage counts, and one of polyethylene. */
async function networkWith(settings: CompanySettings, options = {}) {
  const [first, second] = steelRecords(2).map((record) => ({ ...record, kind: 'steel' }));
  const { facts, ...section } = madeUpSection('pe');
  const records = [first, { ...second, leaks: 1, contacts1: 0, contacts2: 0, contacts3: 2 }, { ...section, ...facts }];
  return bookOf({ ...(await studyOf(cellsOf(records), settings)), settings }, options);
}

test.each([
  [11, 'ru', 'values'],
  [12, 'en', 'native'],
  [13, 'en', 'values'],
])('random settings %i come back from a network in %s, %s, and from a template', async (seed, lang: any, style) => {
  const settings = randomSettings(seed);
  for (const book of [await networkWith(settings, { lang, style }), buildTemplate({ lang, asOf: AS_OF }, settings)]) {
    expect(settingsIn(await gridsOf(await xlsxBytes(book)))).toEqual(settings);
  }
});

describe('edits of the sheets', () => {
  const CONFIRMED = parametersFromJson({ version: 2, act: { confirmed: true, number: '7' } });
  let book, bytes;
  beforeAll(async () => {
    book = await networkWith(CONFIRMED);
    bytes = await xlsxBytes(book);
  });
  const after = async (...edits: any[]) => settingsIn(await gridsOf(editCells(bytes, edits)))!;

  test('a new row of prices and a new band are read', async () => {
    const row = { kind: 'стальной подземный', upTo: 160, costDesign: 5 };
    const grids = await gridsOf(
      editCells(
        bytes,
        Object.entries(row).map(([key, value]) => [settingCell(book, `prices:${key}`), value]),
      ),
    );
    const edge = settingCell(book, 'steel.factors:edge', 'wall', 2);
    grids
      .find(({ name }) => name === 'Сталь')
      .cells.splice(edge.row, 0, Object.assign([], { [edge.column]: 20, [edge.column + 1]: 3 }));
    const { priceBands, groups } = settingsIn(grids)!.profiles.steel;
    expect(priceBands).toEqual([{ upTo: 160, prices: { costDesign: 5 } }]);
    expect((groups[0].factors[2] as any).bands.slice(2)).toEqual([
      { upTo: 20, score: 3 },
      { upTo: null, score: 1 },
    ]);
  });

  test('a typed norm and wording are read, and wrong ones are refused at their cells', async () => {
    const norm = settingCell(book, 'norms:value', 'protection');
    const wording = (down, text, kind) => [
      [settingCell(book, 'events:wording', undefined, down), text],
      [settingCell(book, 'events:event', undefined, down), kind],
    ];
    const { norms, events } = await after(
      [norm, '95,5'],
      ...wording(0, 'свищ', 'skp'),
      ...wording(2, 'обход', 'Прочее, в расчёт не входит'),
    );
    expect([norms, events]).toEqual([{ protection: 95.5 }, { свищ: 'skp', обход: 'other' }]);
    await expect(after([norm, 0])).rejects.toThrow(/“Параметры”, cell C\d+: 0 given/);
    await expect(after(...wording(0, 'свищ', 'skp'), ...wording(1, 'Свищ', 'pip'))).rejects.toThrow(
      /cell A\d+: .*twice/,
    );
    await expect(after(...wording(0, 'свищ', null))).rejects.toThrow(/cell B\d+/);
  });

  test('a confirmation lapses with a price, until it is given again', async () => {
    const price = ['GRN_damage', 1e6];
    expect((await after()).act).toEqual(CONFIRMED.act);
    expect((await after(price)).act).toEqual({ number: '7' });
    expect((await after(price, [settingCell(book, 'act:value', 'confirmedFor'), null])).act).toEqual(CONFIRMED.act);
  });

  test('a deleted row or sheet is refused, and does not bring a default back', async () => {
    const refusalOf = (grids) => {
      try {
        return settingsIn(grids);
      } catch (error) {
        return describeError(error, 'ru');
      }
    };
    const grids = await gridsOf(bytes);
    expect(refusalOf(grids.filter(({ name }) => name !== 'Словарь'))).toMatch(/\[reading\]/);
    grids.find(({ name }) => name === 'Параметры').cells.splice(settingCell(book, 'steel:value', 'damage').row, 1);
    expect(refusalOf(grids)).toMatch(/лист «Параметры».*нет строки с ключом damage/);
  });

  test('each register of a workbook has its own settings, and the user’s sheet those of the template', async () => {
    const again = (grids) =>
      grids.map((grid) => ({
        ...grid,
        name: `${grid.name} (2)`,
        names: new Map([...(grid.names ?? [])].map(([name, area]) => [`${name}_2`, area])),
      }));
    const networks = [
      { name: 'Мой', cells: [['a']] },
      ...(await gridsOf(bytes)),
      ...again(await gridsOf(editCells(bytes, { GRN_damage: 2 }))),
    ];
    const template = await gridsOf(
      await xlsxBytes(
        buildTemplate({ lang: 'en', asOf: AS_OF }, parametersFromJson({ version: 2, steel: { damage: 3 } })),
      ),
    );
    const damages = (grids) =>
      ['Реестр', 'Реестр (2)', 'Мой', undefined].map(
        (name) => settingsIn(grids, name)?.profiles.steel.parameters.damage,
      );
    expect(damages(networks)).toEqual([9e6, 2, undefined, 2]);
    expect(damages([...template, ...networks])).toEqual([9e6, 2, 3, 3]);
  });
});

describe('format 1', () => {
  const frozen = (name: string) => fs.readFileSync(path.join(__dirname, '../fixtures/format-1', name));
  const given = parametersFromJson(JSON.parse(frozen('parameters.json').toString()));

  test('a template gives the parameter file that it was made from', async () => {
    expect(settingsIn(await gridsOf(frozen('template.xlsx')))).toEqual(given);
  });

  test.each(['network.xlsx', 'network-en-values.xlsx'])(
    '%s gives the parameters, prices and tables on its sheets',
    async (name) => {
      const { profiles, life } = given;
      // Its sheets show no key of a group.
      const expected = JSON.parse(
        JSON.stringify({ ...DEFAULT_SETTINGS, profiles, life }).replaceAll('"found"', '"group2"'),
      );
      expect(settingsIn(await gridsOf(frozen(name)))).toEqual(expected);
    },
  );

  test('edits of a network are read, and a wrong one is refused at its cell', async () => {
    const edited = async (edits) => settingsIn(await gridsOf(editCells(frozen('network.xlsx'), edits)));
    const edits = { GRN_pe_damage: 7, 'Баллы!D8': 4, 'Сочетания!B7': 1, 'Цены!C6': 9, "'Удельные параметры'!C4": 0.5 };
    expect(keysOf((await edited({}))!, await edited(edits))).toEqual([
      'steel.prices.108.cost1',
      'steel.factors.length.scores',
      'steel.questions.0',
      'pe.damage',
      'life.rates.133x3.5',
    ]);
    await expect(edited({ 'Баллы!D8': 11 })).rejects.toThrow(/cell D8/);
  });
});

describeWith(['libreoffice'], 'saved through LibreOffice', () => {
  test('random settings come back equal, and an edited price is the only difference', async () => {
    const all = [1, 2, 3].map(randomSettings);
    const books = await Promise.all(
      all.map((settings, index) => networkWith(settings, { lang: index % 2 ? 'en' : 'ru' })),
    );
    const edited = editCells(
      await xlsxBytes(books[0]),
      PRICE_KEYS.map((key) => [`GRN_${key}`, 12_345] as const),
    );
    const [changed, ...saved] = await recalculate([edited, ...books]);
    for (const [index, settings] of all.entries()) {
      expectAgreesWithModel(books[index], saved[index]);
      expect(settingsIn(await gridsOf(saved[index].bytes))).toEqual(settings);
    }
    expect(keysOf(all[0], settingsIn(await gridsOf(changed.bytes)))).toEqual(PRICE_KEYS.map((key) => `steel.${key}`));
  });
});
