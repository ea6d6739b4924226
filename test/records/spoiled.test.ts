/**
 * A clean synthetic company, whose Acts are final, has its records spoiled in one ordinary way. No section then gets a
 * final Act milder than before. The losses that leave no trace are listed in docs/manual/05-records.md, and are not tried.
 */
import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { draftReasonsOf } from '../../src/core/condition/act';
import { severityOf } from '../../src/core/condition/state';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { UserError } from '../../src/i18n/errors';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { settingsIn } from '../../src/input/settings/in-workbook';
import { buildNetwork } from '../../src/sheets/network';
import { studyNetwork } from '../../src/study/study';
import { gridsIn } from '../network/saved-support';

const [TODAY, TOMORROW] = ['2026-12-25', '2026-12-26'];
const SECTIONS = 8;
const LOG_HEADER = ['Инв. №', 'Дата', 'Событие', 'Количество', 'Статус', 'Протяжённость работ, м'];
const FACTS = ['Блуждающие токи', 'Высокая агрессивность грунта', 'Застроенная часть', 'Пересечения'];
const FINDINGS = ['Адгезия в норме', 'Переходное сопротивление в норме', 'Защищённость ЭХЗ в норме'];

/** Each odd section is bad by one row of the log and one pit, so that losing either makes it milder. */
function company(seed: number) {
  const draws = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 2000 });
  const pick = (count: number) => draws.pop() % count;
  const ids = Array.from({ length: SECTIONS }, (_, at) => `ГП-${at + 1}`);
  const day = (year: number) => `${10 + pick(15)}.${10 + pick(3)}.${year}`;
  const years = (from: number) =>
    Array.from({ length: 10 * 12 }, (_, at) => {
      const event = at % 12 === 0 ? 'СКП' : at % 12 < 4 ? 'ПИП' : 'Обход';
      return [ids[2 * pick(SECTIONS / 2)], day(from + Math.floor(at / 12)), event, 1];
    });
  const bad = ids.filter((_, at) => at % 2 === 1);
  const leaks = bad.map((id) => [id, day(2025 + pick(2)), 'СКП', 12 + pick(8)]);
  const header = ['Инв. №', 'Протяжённость, м', 'Диаметр, мм', 'Толщина стенки, мм', 'Давление, МПа', 'Год ввода'];
  const register = [
    [...header, ...FACTS, ...FINDINGS, 'Ударная вязкость в норме', 'Нарушения охранной зоны'],
    ...ids.map((id) => [
      id,
      600 + pick(900),
      133,
      5,
      0.3,
      2007,
      ...FACTS.map(() => 'да'),
      'да',
      'да',
      'да',
      'да',
      'нет',
    ]),
  ];
  const pits = ids.map((id) => [id, day(2025), ...FINDINGS.map(() => (bad.includes(id) ? 'нет' : 'да'))]);
  return [
    { name: 'Реестр', cells: register },
    { name: 'Старый журнал', cells: [LOG_HEADER, ...years(2007)] },
    { name: 'Журнал', cells: [LOG_HEADER, ...years(2017), ...leaks] },
    { name: 'Обследования', cells: [['Инв. №', 'Дата', ...FINDINGS], ...pits] },
  ];
}

/** A table on a sheet of the company's or of the network workbook, to be edited. */
function tableOn(grid) {
  const cells = grid.cells.map((row) => [...row]);
  const head = cells.findIndex((row) => row.includes('Инв. №') || row.includes('Участок'));
  const column = (heading: RegExp) => cells[head].findIndex((cell) => heading.test(cell));
  const id = column(/^(Инв\. №|Участок)$/);
  const rows = cells.flatMap((row, at) => (at > head && row[id] ? at : []));
  const bad = rows.filter((at) => /[2468]$/.test(cells[at][id]));
  return { grid: { ...grid, cells, marks: new Map() }, cells, head, column, id, rows, bad };
}

type Table = ReturnType<typeof tableOn>;
type Spoil = (table: Table, pick: <Item>(items: Item[]) => Item, isSaved: boolean) => unknown;

const headed = ({ cells, head }: Table) => cells[head].flatMap((cell, at) => (cell ? at : []));
const GARBAGE = ['???', 'см. выше', '12,5,3', '-', { error: '#REF!' }, 'СКП 05.05'];
const NOT_DONE = [
  ['Капитальный ремонт', 'отменён'],
  ['Капремонт', 'в плане'],
  ['Капремонт', undefined, 12],
  ['Направлен на капремонт'],
  ['Капремонт не проводился'],
  ['Требуется капитальный ремонт'],
];

const OF_ANY_TABLE: Record<string, Spoil> = {
  'hide a sheet': ({ grid }) => (grid.hidden = true),
  'rename a sheet': ({ grid }, pick) => (grid.name = pick(['Лист7', 'Архив', 'Сводка (2)'])),
  'rename a column': (table, pick, isSaved) => {
    const at = pick(headed(table));
    table.cells[table.head][at] = pick(['Графа 4', 'Примечание', 'Прочее', undefined]);
    if (isSaved) table.cells[0][at] = undefined;
  },
  'remove a column': (table, pick, isSaved) => {
    const at = pick(isSaved ? headed(table) : [0, 1]);
    for (const row of table.cells) row.splice(at, 1);
  },
  'strike a row': (table, pick) => table.grid.marks.set(pick(table.bad), { struck: headed(table) }),
  'hide a row': ({ grid, bad }, pick) => grid.marks.set(pick(bad), { hidden: true }),
  'garble a cell': ({ cells, bad, id }, pick) => {
    const row = cells[pick(bad)];
    const at = id + pick([0, 1, 2, 3]);
    // A dash in place of a count or a finding is an erased cell.
    row[at] = pick(GARBAGE.filter((text) => text !== '-' || at < id + 2));
  },
  'shift a row': ({ cells, bad }, pick) => cells[pick(bad)].splice(pick([0, 1, 2]), 0, undefined),
  'blank an id': ({ cells, bad, id }, pick) => (cells[pick(bad)][id] = undefined),
};

const OF_THE_LOG: Record<string, Spoil> = {
  'cut the last years': ({ cells, rows, column }, pick) => {
    const [date, last] = [column(/^Дата$/), pick([2018, 2021, 2024])];
    const yearOf = (cell) => Number(cell.date?.slice(0, 4) ?? cell.slice(-4));
    for (const at of rows) if (yearOf(cells[at][date]) > last) cells[at] = [];
  },
  'add an overhaul that was not done': ({ cells, bad, id, column }, pick) => {
    const [event, status, length] = pick(NOT_DONE);
    const values = [cells[pick(bad)][id], '24.12.2026', event, status, length];
    const row = [];
    [id, ...[/^Дата$/, /^Событие/, /^Статус/, /^Протяж/].map(column)].forEach((at, own) => (row[at] = values[own]));
    cells.push(row);
  },
};

const SPOILS = Object.entries({ ...OF_ANY_TABLE, ...OF_THE_LOG });

/** Undefined where the input is refused as a whole. */
async function studied(grids, asOf = TODAY) {
  try {
    return await studyNetwork({ register: { grids } }, settingsIn(grids) ?? DEFAULT_SETTINGS, asOf);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

const saved = async (study) =>
  gridsIn(await xlsxBytes(buildNetwork(study, { style: 'values', lang: 'ru', asOf: TODAY })));

const verdicts = (study) =>
  (study?.network.sections ?? []).map((result) => ({
    id: result.source.section.id,
    severity: severityOf(result.state),
    isFinal: draftReasonsOf(result, { confirmed: true }).length === 0,
  }));

const SEEDS = [1, 2];
const clean = new Map();
beforeAll(async () => {
  for (const seed of SEEDS) {
    const source = company(seed);
    const study = await studied(source);
    clean.set(seed, { study, source, workbook: await saved(study) });
  }
});

let held = 0;

/** Also a day after saving. */
async function expectNoneMilder(grids, seed: number) {
  const before = new Map<string, number>(verdicts(clean.get(seed).study).map(({ id, severity }) => [id, severity]));
  const today = await studied(grids);
  const later = today && (await studied(await saved(today), TOMORROW));
  const milder = [...verdicts(today), ...verdicts(later)].filter(({ id, severity }) => severity < before.get(id));
  expect(milder.filter(({ isFinal }) => isFinal)).toEqual([]);
  held += milder.length;
}

test('the clean company raises no question, and its Acts are final', () => {
  for (const { study } of clean.values()) {
    expect(study.questions).toEqual([]);
    expect(verdicts(study).filter(({ isFinal }) => isFinal)).toHaveLength(SECTIONS);
    expect(verdicts(study).filter(({ severity }) => severity > 1).length).toBeGreaterThanOrEqual(SECTIONS / 2);
  }
});

describe.each(['source', 'workbook'])('in the %s', (target) => {
  test.each(SPOILS)('%s', async (name, spoil) => {
    const run = async (seed: number, sheet: string, draws: number[]) => {
      const grids = clean.get(seed)[target];
      const whole = grids.find((grid) => grid.name === (name in OF_THE_LOG ? 'Журнал' : sheet));
      const table = tableOn(whole);
      const left = [...draws];
      spoil(table, (items) => items[left.pop() % items.length], target === 'workbook');
      await expectNoneMilder(
        grids.map((grid) => (grid === whole ? table.grid : grid)),
        seed,
      );
    };
    const draws = fc.array(fc.noBias(fc.nat(999)), { minLength: 3, maxLength: 3 });
    const sheet = fc.constantFrom('Журнал', 'Обследования', 'Журнал', 'Реестр');
    const numRuns = Number(process.env.SPOILS ?? 2);
    const property = fc.asyncProperty(fc.constantFrom(...SEEDS), sheet, draws, run);
    await fc.assert(property, { seed: 17 + name.length, numRuns, endOnFailure: true });
  });
});

test.each([
  ['source', 'Журнал'],
  ['workbook', 'Журнал'],
  ['workbook', 'Обследования'],
])('in the %s, remove the sheet %s', (target, sheet) =>
  expectNoneMilder(
    clean.get(1)[target].filter(({ name }) => name !== sheet),
    1,
  ),
);

test('hidden columns are read', async () => {
  const book = XLSX.utils.book_new();
  for (const { name, cells } of clean.get(1).source) {
    const sheet = Object.assign(XLSX.utils.aoa_to_sheet(cells), { '!cols': cells[0].map(() => ({ hidden: true })) });
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  const study = await studied(await gridsIn(XLSX.write(book, { type: 'buffer' })));
  expect(verdicts(study)).toEqual(verdicts(clean.get(1).study));
});

test('those spoils did make states milder, which were held back', () => expect(held).toBeGreaterThan(20));
