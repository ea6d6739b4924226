/** Seeded synthetic companies: written, saved through LibreOffice, and read back from the workbook alone. */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { seededRandom } from '../../bench/synthetic-network';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { parametersFromJson, parametersToJson } from '../../src/input/settings/json';
import { settingsIn } from '../../src/input/settings/in-workbook';
import { sheetPath } from '../../src/hosts/xlsx/parts';
import { addressOf } from '../../src/sheets/model/render';
import { editCells, recalculate } from '../support/libreoffice';
import { convert } from '../support/libreoffice/convert';
import { madeUpSection } from '../support/made-up-profiles';
import { describeWith } from '../support/programs';
import { randomSettings } from '../support/random-settings';
import { steelRecords } from './mixed-register';
import { gridsIn, outcomeOf, reopened, studyUnder } from './saved-support';
import { bookOf, cellsOf, registerOf } from './support';

const BUDGET = 4e6;
const ROWS_MOVED = /Добавлено строк (\d+).*Удалено строк (\d+).*добавлены или удалены строки/s;
const FAULTS = [
  { skp: 'много' },
  { length: -1 },
  { diameter: '' },
  { stray: 'может быть' },
  { commissioned: '31.02.2001' },
  { kind: 'чугун' },
];
const ODDITIES = [
  { stray: '' },
  { adhesionOk: 'нет данных' },
  { pinned: 'да' },
  { 'param.damage': 5e7 },
  { bgp: 9.5, reason: '=1+1' },
  { id: '007' },
];
const OWN_CELLS = ['007', '1-2', '=A1', 'две\nстроки', '12.03.2020', 0.1, -5, 'да', '', '<&>"'];

/** Its first two rows are plain. */
function randomRegister(seed: number) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const { facts, ...pe } = madeUpSection('pe');
  const changed = (index: number) => (index < 2 ? {} : pick([{}, pick(FAULTS), pick(ODDITIES)]));
  return [
    ...steelRecords(18, seed).map((record, index) => ({ ...record, kind: 'сталь', ...changed(index) })),
    ...[0, 3].map((holes) => ({ ...pe, ...facts, id: `ПЭ-${holes}`, holes })),
  ].map((record) => ({ ...record, Шкаф: pick(OWN_CELLS), Заметка: pick(OWN_CELLS) }));
}

const studyOf = (settings, records) => studyUnder(settings, [{ cells: cellsOf(records) }], BUDGET);

function inRegister(bytes: Uint8Array, markup: string | RegExp, replacement: string): Uint8Array {
  const parts = unzipSync(bytes);
  parts[sheetPath(1)] = strToU8(strFromU8(parts[sheetPath(1)]).replace(markup, replacement));
  return zipSync(parts, { level: 1 });
}

async function readBack({ bytes }, lang = 'ru') {
  const grids = await gridsIn(bytes);
  const settings = settingsIn(grids);
  return { settings, outcome: outcomeOf(await reopened(grids, settings), lang) };
}

describeWith(['libreoffice'], 'a network workbook saved through LibreOffice', () => {
  const cases = [
    { seed: 21, lang: 'ru', style: 'native' },
    { seed: 22, lang: 'en', style: 'native' },
    { seed: 23, lang: 'ru', style: 'values' },
    { seed: 24, lang: 'en', style: 'values' },
  ].map((look) => ({ ...look, settings: randomSettings(look.seed), records: randomRegister(look.seed) }));
  const [{ settings, records }] = cases;
  let studies, saved, edited, added, deleted, deletedId;

  beforeAll(async () => {
    studies = await Promise.all(cases.map((own) => studyOf(own.settings, own.records)));
    const books = cases.map(({ lang, style }, index) => bookOf(studies[index], { lang, style }));
    const bytes = await xlsxBytes(books[0]);
    const { sheet, table, keys, ids, allIds, at } = registerOf(books[0]);
    const newRow = table.row + allIds.length;
    const newCells = keys.map((mark, column) => {
      const value = { ...records[1], id: 'новый' }[mark.slice(1, -1)] ?? '';
      const start = `<c r="${addressOf(sheet.at(newRow, column))}"`;
      if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
      return value === '' ? '' : `${start} t="inlineStr"><is><t>${value}</t></is></c>`;
    });
    // Not the first row, which holds the formulas that the others share.
    deletedId = ids[3];
    [edited, added, deleted, ...saved] = await recalculate([
      editCells(bytes, [
        ['GRN_damage', 7e7],
        [at(records[0].id, 'skp'), 25],
      ]),
      inRegister(bytes, '</sheetData>', `<row r="${newRow + 1}">${newCells.join('')}</row></sheetData>`),
      inRegister(bytes, new RegExp(`<row r="${table.row + 4}"[^]*?</row>`), ''),
      ...books,
    ]);
  });

  test('gives the same results, problems, own cells and settings', async () => {
    expect(new Set(cases.map((own) => own.settings.profiles.pe.groups.length > 0)).size).toBe(2);
    for (const [index, study] of studies.entries()) {
      expect(outcomeOf(study).problems.length).toBeGreaterThan(1);
      // A fault that is written in its row stays in the workbook's language.
      const { lang } = cases[index];
      expect(await readBack(saved[index], lang)).toEqual({ settings: study.settings, outcome: outcomeOf(study, lang) });
    }
  });

  test.each(['ods', 'xls'] as const)('gives them also as .%s', async (format) => {
    const [bytes] = await convert([bookOf(studies[0])], format, { locale: 'ru-RU' });
    expect(await readBack({ bytes })).toEqual({ settings, outcome: outcomeOf(studies[0]) });
  });

  test('uses an edited price and an edited input', async () => {
    const json: any = parametersToJson(settings);
    const priced = parametersFromJson({ ...json, steel: { ...json.steel, damage: 7e7 } });
    const expected = await studyOf(priced, records.with(0, { ...records[0], skp: 25 }));
    expect(await readBack(edited)).toEqual({ settings: priced, outcome: outcomeOf(expected) });
  });

  test('flags a row added at the end, or one taken out, on the summary, and counts it when it is read', async () => {
    const summaryOf = async ({ bytes }) => (await gridsIn(bytes))[0].cells.flat().join(' ');
    const idsIn = async (file) => (await readBack(file)).outcome.sections.map(({ id }) => id);
    const ids = await idsIn(saved[0]);
    expect(await summaryOf(saved[0])).not.toMatch(ROWS_MOVED);
    expect(ROWS_MOVED.exec(await summaryOf(added))?.slice(1)).toEqual(['1', '0']);
    expect(ROWS_MOVED.exec(await summaryOf(deleted))?.slice(1)).toEqual(['0', '1']);
    expect(await idsIn(added)).toEqual([...ids, 'новый']);
    expect(await idsIn(deleted)).toEqual(ids.filter((id) => id !== deletedId));
  });
});
