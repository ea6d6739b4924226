import { auditWorkbook } from '../../src/audit/audit';
import { isConfirmed } from '../../src/audit/findings';
import { placeOf } from '../../src/audit/workbook';
import { describeEffect, describeGap } from '../../src/report/audit';
import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { STYLES } from '../../src/sheets/common/theme';
import { appendixOf } from '../appendix/edits';
import { WORKED } from '../condition/sections';
import { MADE_UP_PROFILES, madeUpSection } from '../support/made-up-profiles';
import { CellError, cellOf, spreadsheetOf } from '../support/spreadsheet';
import { workbookOf } from './printed-example';
import { asBuilt, cellsOf, gapsOf, keyed, opened, placesOf, PRICED, withChanged } from './support';
import { workedTables } from './worked-tables';

const COMPANY = { ...BUILT_IN_PROFILES, steel: PRICED };

/** Types a value into the book, recalculates it, and audits it. */
function typist(book, profiles?) {
  const [sheets, workbook] = [spreadsheetOf(book), asBuilt(book)];
  return (at, typed) => {
    const before = sheets.get(cellOf(at));
    sheets.set(cellOf(at), typed);
    sheets.sheets.forEach((tab, index) => {
      for (const cell of tab.cells.values()) {
        const value = sheets.resultOf(tab, cell)[0][0] ?? 0;
        const isError = value instanceof CellError;
        Object.assign(workbook.sheets[index].rows[cell.row][cell.column], { value: isError ? '#' : value, isError });
      }
    });
    sheets.set(cellOf(at), before);
    return auditWorkbook(workbook, profiles);
  };
}

const named = (book, name) => book.names.find((ref) => ref.name === name);

/** Every typed number, yes and no that is not the section's own, a tick of the commission or an item of a list. */
function constantsOf(book) {
  const inputs = named(book, 'GR_length').sheet;
  const ticks = ['GR_complete', 'GR_confirmed'].map((name) => placeOf(named(book, name)));
  return cellsOf(book).filter(
    (cell) =>
      !cell.formula &&
      (typeof cell.value === 'number' || /^(да|нет)$/.test(cell.value)) &&
      cell.sheet !== inputs &&
      cell.style !== STYLES.listItem &&
      cell.column < cell.sheet.widths.length - 1 &&
      !ticks.includes(placeOf(cell)),
  );
}

/** A little more keeps most sums and orders within their checks; much more breaks them, and voids the workbook. */
const changed = (value, by) => (typeof value === 'number' ? value * by || by : value === 'да' ? 'нет' : 'да');

test.each([
  ['native', 1.002, STEEL],
  ['addin', 3, STEEL],
  ['native', 3, PRICED],
])('any one constant of a %s workbook, times %d, is named with the true state: %#', (style, by, profile) => {
  const book = appendixOf(WORKED, style, profile);
  const profiles = { ...BUILT_IN_PROFILES, steel: profile };
  const [{ found: state }] = auditWorkbook(asBuilt(book), profiles).verdicts;
  const type = typist(book, profiles);
  const constants = constantsOf(book).filter((cell) => profile === STEEL || cell.sheet.name === 'Цены');
  // 4 groups, 17 factors, 49 scores, 19 edges, 17 × 6 answers, 6 thresholds, 6 coefficients and 23 parameters.
  expect(constants.length).toBeGreaterThan(profile === STEEL ? 225 : 8);
  const perKm = placeOf(named(book, 'GR_otherLeaksPerKm'));

  const missed = constants.filter((cell) => {
    const report = type(cell.sheet.at(cell.row, cell.column), changed(cell.value, by));
    const isHere = (spot) => placeOf(spot) === placeOf(cell);
    const entry =
      report.unchecked.find(({ spots }) => spots.some(isHere)) ?? report.findings.find(({ spot }) => isHere(spot));
    const states = [entry?.approvedState, ...report.verdicts.map((one) => one.recomputed ?? one.corrected)];
    // With another k_св after overhaul, the tables' B_св is no longer the product that they show.
    const consequences = entry?.rule === 'ksv-after' ? ['bsv'] : ['weights-sum', 'wrong-input'];
    const others = report.findings.filter(({ spot, rule }) => !isHere(spot) && !consequences.includes(rule));
    // The published example itself takes the other leaks per km, so that reading is confirmed if the state stays.
    const isRefused = !isConfirmed(report) || placeOf(cell) === perKm;
    return !entry || !isRefused || others.length > 0 || [...new Set(states.filter(Boolean))].join() !== state;
  });
  expect(missed.map(placeOf)).toEqual([]);
});

test('so is a published value beside a table, by which the Act tells a change', () => {
  const book = appendixOf(WORKED);
  const workbook = asBuilt(book);
  const copies = cellsOf(book).filter(
    ({ sheet, column, value, formula }) =>
      ['Балльная оценка', 'Совместное влияние'].includes(sheet.name) &&
      column > sheet.printedColumns &&
      column < sheet.widths.length - 1 &&
      !formula &&
      (typeof value === 'number' || /^(да|нет)$/.test(value)),
  );
  expect(copies.length).toBeGreaterThan(170);
  const missed = copies.filter((cell) => {
    const report = withChanged(workbook, cell, ({ value }) => ({ value: changed(value, 2) }));
    return isConfirmed(report) || report.unchecked.flatMap(({ spots }) => spots.map(placeOf)).join() !== placeOf(cell);
  });
  expect(missed.map(placeOf)).toEqual([]);
});

describe('a change that gives a milder state', () => {
  const book = appendixOf(WORKED);
  const type = typist(book);

  test.each([
    ['GR_omega2', 0.0485, 'own-constant', '0,485'],
    ['GR_bAvg', 4.110837, 'own-constant', '0,4110837'],
    ['GR_years', 1, 'own-constant', '5'],
    ['GR_ratioPartly', 0.7, 'own-constant', '0,2'],
    ['GR_cost2', 400, 'own-prices', '4319'],
  ])('of %s is named with the published value and its state', (name, value, code, published) => {
    const report = type(named(book, name), value);
    expect([placesOf(report), gapsOf(report)]).toEqual([[], [code]]);
    expect(report.verdicts).toMatchObject([{ found: 'operable', recomputed: 'partly-inoperable' }]);
    const message = describeGap(report.unchecked[0], 'ru').replace(/(\d)\s(\d)/g, '$1$2');
    expect(message).toContain(`${placeOf(named(book, name))}: `);
    expect(message).toMatch(new RegExp(`Опубликовано: ${published}\\..*«Частично неработоспособное»`));
  });

  test.each([
    [['band', 'skp', 4], 1, 10],
    [['reference', 'skp', 4], 'нет', true],
    [['above', 'skp'], 20, 0],
  ])('of %j is a mistake that changes the state', (key, value, expected) => {
    const report = type(keyed(book, ...key), value);
    expect(report.findings).toMatchObject([{ rule: 'published-constant', expected, changesState: true }]);
    expect(report.verdicts).toMatchObject([{ found: 'operable', corrected: 'partly-inoperable' }]);
  });
});

test('a reference k_св that stops the workbook is listed alone, not the cells after it', () => {
  const book = appendixOf(WORKED);
  const at = keyed(book, 'coefficient', 4);
  const report = typist(book)(at, 1);
  expect([placesOf(report), gapsOf(report)]).toEqual([[`${placeOf(at)} published-constant`], ['wrong-input']]);
  expect(report.unchecked[0].spots).toHaveLength(1);
  expect(describeEffect(report.findings[0], 'ru')).toMatch(/состояние «Частично неработоспособное»\.$/);
});

describe('a company’s own settings', () => {
  const priced = asBuilt(appendixOf(WORKED, 'native', PRICED));

  test('are named and are no mistake, but confirm nothing until the audit is given them', () => {
    const report = auditWorkbook(priced);
    expect([placesOf(report), isConfirmed(report)]).toEqual([[], false]);
    expect(report.unchecked).toMatchObject([
      { code: 'own-prices', expected: 4647, approvedState: 'partly-inoperable' },
      { code: 'own-prices', expected: 1_513_408 },
      { code: 'own-profile' },
    ]);
    expect(auditWorkbook(priced, COMPANY)).toMatchObject({ findings: [], unchecked: [] });
  });

  test('show a workbook that has gone back to the prices of 2016', () => {
    const report = auditWorkbook(asBuilt(appendixOf(WORKED)), COMPANY);
    expect([placesOf(report), isConfirmed(report)]).toEqual([[], false]);
    expect(report.unchecked).toMatchObject(
      [41_000, 7_000_000].map((expected) => ({ code: 'other-settings', expected })),
    );
  });

  test('vouch for a profile of which nothing is published, and for that profile alone', () => {
    const book = appendixOf(madeUpSection('pe'), 'native', MADE_UP_PROFILES.pe);
    const alone = auditWorkbook(asBuilt(book));
    expect([placesOf(alone), gapsOf(alone), isConfirmed(alone)]).toEqual([[], ['own-profile'], false]);
    const edited = typist(book, MADE_UP_PROFILES)(keyed(book, 'band', 'length', 1), 7);
    expect([edited.unchecked, isConfirmed(edited)]).toMatchObject([[{ code: 'other-settings', expected: 8 }], false]);
  });

  test('vouch for a home-made workbook too', async () => {
    const own = { years: 1, costOverhaul: 1.6e6 };
    const workbook = await opened(workbookOf(workedTables(own)));
    const steel = { ...STEEL, parameters: { ...STEEL.parameters, ...own } };
    const reports = [auditWorkbook(workbook), auditWorkbook(workbook, { ...BUILT_IN_PROFILES, steel })];
    expect(reports.map(isConfirmed)).toEqual([false, true]);
  });
});
