import fs from 'node:fs';
import path from 'node:path';
import { placeOf } from '../../src/audit/workbook';
import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { toSerial } from '../../src/core/dates';
import { UNWATCHED } from '../../src/core/work';
import * as reading from '../../src/hosts/office/read-grid';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { describeError } from '../../src/i18n/errors';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { buildAppendix } from '../../src/sheets/appendix';
import { buildExample } from '../../src/sheets/example';
import { addressOf } from '../../src/sheets/model/render';
import { buildNetwork } from '../../src/sheets/network';
import { workedCalculation } from '../../src/sheets/worked';
import { lineOf } from '../../src/sheets/worked/expression';
import { explainCell } from '../../src/taskpane/pages/explain/cell';
import { Store } from '../../src/taskpane/state/store';
import { asBuilt, opened, secondSet } from '../audit/support';
import { onCalculator, plain } from '../condition/calculator';
import { WORKED } from '../condition/sections';
import { AS_OF } from '../records/support';
import { openExcel } from '../support/excel';
import type { HostWorkbook } from '../support/excel/workbook';
import { MADE_UP_PROFILES, madeUpSection } from '../support/made-up-profiles';
import { loggedStudy } from './section';

const computer = new Store({ read: () => undefined, write() {}, keys: () => [], watch() {} });
/** Its date is not the workbooks', whose own must hold. */
const PANE: any = { company: { settings: DEFAULT_SETTINGS }, asOf: '2040-01-01', stores: { computer } };
const TABLES = ['Балльная оценка', 'Совместное влияние', 'Вероятность аварии', 'Риск отказов'];

let workbook: HostWorkbook;
let logged: Awaited<ReturnType<typeof loggedStudy>>;
beforeAll(async () => (logged = await loggedStudy()));
afterEach(() => expect(workbook?.violations ?? []).toEqual([]));

async function openWith(book, options = {}) {
  workbook = await openExcel(options);
  await addBookToWorkbook(book);
  return book;
}
const openAppendix = (style, options?) =>
  openWith(buildAppendix(logged.assessment, { style, lang: 'ru', asOf: AS_OF }), options);

function explained(cell: string) {
  workbook.select(cell);
  return explainedBy(reading);
}

async function explainedBy(open: any) {
  const found = await explainCell(open, PANE, UNWATCHED, { state: {} } as any);
  const { all } = workedCalculation(found.assessment, 'ru', found);
  const under = (key: string): string[] => [key, ...all.get(key)!.operands.flatMap(under)];
  const faults = [...found.places].flatMap(([key, places]) =>
    places.flatMap(({ spot, differs, finding }) =>
      differs || finding ? { key, at: placeOf(spot), differs, rule: finding?.rule } : [],
    ),
  );
  const cellOf = (key: string) => placeOf(found.places.get(key)![0].spot);
  const stepAt = (cell: string) =>
    [...found.places].find(([, own]) => own.some(({ spot }) => placeOf(spot) === cell))?.[0];
  return { ...found, stepAt, all, own: all.get(found.step!)!, under, faults, cellOf };
}

const at = (sheet, cell) => `${sheet.name}!${addressOf({ ...cell, rows: 1, columns: 1 })}`;
const keyed = (book, ...key: unknown[]) =>
  book.sheets.flatMap((sheet) =>
    sheet.cells.flatMap((cell) => (String(sheet.keyOf(cell)) === String(key) ? at(sheet, cell) : [])),
  )[0];
const refusal = (cell: string) => explained(cell).catch((error) => describeError(error, 'ru'));

test.each(['addin', 'native'])(
  '%s: every computed figure of the four tables leads down to inputs, bands and the log',
  async (style) => {
    const book = await openAppendix(style);
    const before = workbook.snapshot();
    const { step, all, cellOf, under, faults, stepAt } = await explained(keyed(book, 'act', 'rtc'));
    expect([step, faults]).toEqual(['rtc', []]);
    const isFigure = (sheet, cell) =>
      cell.formula && (typeof cell.value === 'number' || sheet.keyOf(cell)?.[0] === 'answer');
    const figures = book.sheets
      .filter(({ name }) => TABLES.includes(name))
      .flatMap((sheet) => sheet.cells.filter((cell) => isFigure(sheet, cell)).map((cell) => at(sheet, cell)));
    expect(figures.length).toBeGreaterThan(120);

    const leaves = new Set<string>();
    for (const figure of figures) {
      const [own, shown] = [all.get(stepAt(figure)!)!, workbook.get(figure)];
      expect([figure, own?.source]).toEqual([figure, expect.stringMatching(/./)]);
      if (typeof shown === 'number') {
        expect(Math.abs(Number(plain(own.result)) - shown)).toBeLessThanOrEqual(5e-4 * shown);
        if (own.numbers.length > 0) expect(onCalculator(lineOf(own.numbers)) / shown).toBeCloseTo(1, 2);
      } else expect(own.result).toBe(shown);
      for (const key of under(own.key)) if (all.get(key)!.operands.length === 0) leaves.add(key);
    }

    const ends = [...leaves].filter((key) => !/^(event|after|earlier|recent|ksvAfter)/.test(key));
    for (const key of ends) expect([key, workbook.formula(cellOf(key))]).toEqual([key, undefined]);
    const records = [...new Set(under('rtc').filter((key) => key.startsWith('event.')))].sort();
    expect(records.map((key) => [workbook.get(cellOf(key)), all.get(key)!.result])).toEqual([
      [toSerial('2005-03-01'), 'учтено — нет: труба заменена'],
      [toSerial('2010-06-01'), 'учтено — нет: не повреждение'],
      ...['2018-04-02', '2023-07-14', '2024-01-20'].map((date) => [toSerial(date), 'учтено — да']),
    ]);
    expect(['fact.skp', 'earlier.skp', 'recent.skp', 'fact.skpGrowth'].map((key) => all.get(key)!.result)).toEqual([
      '11',
      '4',
      '7',
      'да',
    ]);
    expect(all.get('fact.toughnessOk')!.remarks.join()).toMatch('Данных нет');
    expect(workbook.snapshot()).toEqual(before);
    expect(workbook.settings.size).toBe(0);
  },
);

test('an appendix is explained by its present inputs, tables and log, and a typed figure is called out', async () => {
  const book = await openAppendix('native', { date1904: true });
  const act = keyed(book, 'act', 'rtc');
  const first = await explained(act);
  expect(first.all.get('event.3')!.title).toMatch('14.07.2023');

  const { sheet, row } = workbook.placeOf(first.cellOf('event.4'));
  [toSerial('2025-05-05') - 1462, null, 'СКП', 2].forEach((value, column) =>
    workbook.put(workbook.sheet(sheet)!, row + 1, column, value),
  );
  workbook.set('GR_length', 0.4).set('GR_cost2', 9000);
  const edited = await explained(act);
  expect([edited.faults, edited.all.get('fact.skp')!.result]).toEqual([[], '13']);
  expect(lineOf(edited.own.numbers)).toMatch(/^0,4 · 5 · .*9\s000/);
  expect(Number(plain(edited.own.result))).toBeCloseTo(Number(workbook.get(act)), 1);

  const rate = edited.cellOf('rate2Tc');
  workbook.set(rate, 3);
  const typed = await explained(act);
  expect(typed.faults.filter(({ rule }) => rule)).toEqual([
    { key: 'rate2Tc', at: rate, differs: true, rule: 'failure-rate' },
  ]);
  expect(typed.faults).toContainEqual({ key: 'rtc', at: act, differs: true });
  expect(lineOf(typed.own.numbers)).toMatch(/9\s000 · 3\)/);
  expect(Number(plain(typed.own.result))).toBeCloseTo(Number(workbook.get(act)), 2);
  expect(typed.own.value).toBe(edited.own.value);

  workbook.set(rate, { formula: 'ω_пип_ср*B_св/B_ср' }).set(act, workbook.get(act));
  expect((await explained(act)).faults).toEqual([{ key: 'rtc', at: act, differs: false, rule: 'typed-over' }]);

  const band = keyed(book, 'band', 'length', 0);
  workbook.set(act, { formula: 'GR_rtc' }).set(band, 9);
  expect((await explained(band)).faults).toEqual([
    { key: 'band.length.0', at: band, differs: false, rule: 'published-constant' },
  ]);

  expect((await explained('Акт!A1')).step).toBeUndefined();
  workbook.set('GR_length', -1);
  expect(await refusal(act)).toMatch(/^В исходных данных ошибка.*Исходные данные!/);
  expect(await refusal('Лист1!A1')).toMatch(/Выделите число в Приложении 1/);
});

/** An appendix that is in no Excel: as it was built, or as a file holds it. */
function explainedIn(cells, name: string) {
  const sheet = cells.sheets.find(({ names }) => names.has(name));
  const { row, column } = sheet.names.get(name);
  const selectedRow = async () => ({ sheet: sheet.name, row: row + 1, column });
  return explainedBy({ selectedRow, readWorkbook: async () => cells, readSheet: async () => ({}) });
}

test('each of two appendices is its own: the published example, and an English one of an unknown profile', async () => {
  const own = buildAppendix(assess(madeUpSection('pe'), MADE_UP_PROFILES.pe), {
    style: 'values',
    lang: 'en',
    asOf: AS_OF,
  });
  const sheets = [...asBuilt(buildExample({ style: 'native', lang: 'ru' })).sheets, ...secondSet(asBuilt(own)).sheets];
  const [example, other] = [await explainedIn({ sheets }, 'GR_rpr'), await explainedIn({ sheets }, 'GR_bgp_2')];
  expect([example.faults, Number(plain(example.own.result)).toFixed(2)]).toEqual([[], '2635786.03']);
  expect(example.cellOf('ksv')).toBe(at(sheets[0], sheets[0].names.get('GR_ksvOverride')));
  expect([other.faults, other.own.result, other.all.get('ksv')!.result]).toEqual([[], '6,2', '9']);
});

test('a count that was blank is told as an assumption, and the Act’s «нет данных» is no disagreement', async () => {
  const section = { ...WORKED, facts: { ...WORKED.facts, skp: 0 }, favourableBlanks: ['skp'] };
  const book = buildAppendix(assess(section, STEEL), { style: 'native', lang: 'ru', asOf: AS_OF });
  const { faults, all } = await explainedIn(asBuilt(book), 'GR_skp');
  expect([faults, all.get('fact.skp')!.remarks.join()]).toEqual([[], expect.stringMatching('Данных нет')]);
});

test.each(['format-1', 'format-2'])('an appendix of %s is explained, and nothing in it is doubted', async (format) => {
  const cells = await opened(fs.readFileSync(path.join(__dirname, '../fixtures', format, 'appendix.xlsx')));
  const { step, faults, under, places } = await explainedIn(cells, 'GR_rtc');
  expect([step, faults]).toEqual(['rtc', []]);
  expect(under('rtc').filter((key) => !places.has(key) && !key.startsWith('group.'))).toEqual([]);
});

test.each(['addin', 'native'] as const)(
  '%s: a row of the network register leads to the settings and the log',
  async (style) => {
    await openWith(buildNetwork(logged.study, { style, lang: 'ru', asOf: AS_OF }));
    const { sheet } = workbook.placeOf('GRN_register');
    const cells = [...workbook.sheet(sheet)!.cells.values()];
    const { row } = cells.find(({ value }) => value === 'A1')!;
    const inRow = (key: string) =>
      at({ name: sheet }, { row, column: cells.find(({ value }) => value === key)!.column });

    const { step, faults, all, under, cellOf, places } = await explained(inRow('(rtc)'));
    expect([step, faults]).toEqual(['rtc', []]);
    const isCheck = (mark: string) => /wrong|fault|changed|edited|freshness/.test(mark);
    const marks = cells.map(({ value }) => String(value)).filter((mark) => /^\(.+\)$/.test(mark) && !isCheck(mark));
    const placed = [...places.values()].flat().map(({ spot }) => placeOf(spot));
    const figures = marks.filter(
      (mark) => workbook.formula(inRow(mark)) && typeof workbook.get(inRow(mark)) === 'number',
    );
    expect(figures.filter((mark) => !placed.includes(inRow(mark)))).toEqual([]);
    const ends = [...new Set(under('state'))].filter(
      (key) =>
        typeof all.get(key)!.value === 'number' &&
        all.get(key)!.operands.length === 0 &&
        !/^(earlier|recent)/.test(key),
    );
    expect(ends.map((key) => [key, workbook.get(cellOf(key))])).toEqual(ends.map((key) => [key, all.get(key)!.value]));
    const record = workbook.placeOf(cellOf('event.3'));
    expect(workbook.read({ ...record, columns: 6 })[0]).toEqual(
      expect.arrayContaining(['A1', toSerial('2023-07-14'), 7]),
    );

    // The log has 11, and a smaller count in the register cannot undo them.
    workbook.set(inRow('(rpr)'), 1000).set(inRow('(derived.skp)'), 3);
    const typed = await explained(inRow('(ratio)'));
    expect(typed.faults.filter(({ rule }) => rule)).toEqual([
      { key: 'fact.skp', at: inRow('(derived.skp)'), differs: true, rule: 'typed-over' },
      { key: 'rpr', at: inRow('(rpr)'), differs: true, rule: 'typed-over' },
    ]);
    expect(plain(lineOf(typed.own.numbers))).toMatch(/\/1000.00$/);
  },
);
