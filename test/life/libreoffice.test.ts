import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { editCells, expectAgreesWithModel, printed, readSaved, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import * as books from './books';
import { LIFE_EXAMPLE } from './example';
import { FIVE_FAILURES, simulateLateLog, simulateRecords, uniformFrom } from './simulated-records';

const { CHANGED_SETTINGS, fitBook, randomSections, sectionBook, tableBook, tableCell } = books;
const options = books.optionsFor('native');
const section = sectionBook(options, { place: '=1+1' });
const table = tableBook(options, randomSections(60, 5));
const fit = fitBook(options, FIVE_FAILURES);
const longFit = fitBook(options, simulateRecords(300, { shape: 2, scale: 30, watched: 90 }, uniformFrom(2)));
const OTHER = { ...LIFE_EXAMPLE, diameter: 219, wall: 6, leaks: 2, contacts1: 0, contacts2: 1, contacts3: 3 };
const OTHERS = randomSections(60, 6);

describeWith(['libreoffice'], 'LibreOffice recalculates the life workbooks', () => {
  const cases = {
    section: [section, {}],
    extrapolated: [section, books.sectionEdits(OTHER)],
    ownRates: [section, { ...books.sectionEdits(OTHER), ...books.settingsEdits(section) }],
    undamaged: [section, books.sectionEdits({ ...OTHER, ...books.NO_DAMAGE })],
    cleared: [section, { GRL_contacts2: null }],
    table: [table, {}],
    changedTable: [table, { ...books.tableEdits(table, OTHERS), ...books.settingsEdits(table) }],
    clearedRow: [table, { [tableCell(table, 0, books.FIRST_INPUT_COLUMN)]: null }],
    fit: [fit, {}],
    longFit: [longFit, {}],
    lateFit: [fitBook(options, simulateLateLog(120, 15, uniformFrom(4))), {}],
    staleFit: [fit, { [tableCell(fit, 0, 1)]: 1.1 }],
  } as const;
  let got;
  beforeAll(async () => {
    const files = Object.values(cases).map(async ([book, edits]) => editCells(await xlsxBytes(book), edits));
    const results = await recalculate(await Promise.all(files));
    got = Object.fromEntries(Object.keys(cases).map((key, index) => [key, results[index]]));
  });

  test('to the check values', () => {
    expect(got.section.value('GRL_rate')).toBeCloseTo(0.00195, 12);
    expect(got.section.value('GRL_p')).toBeCloseTo(0.986637714, 9);
    expect(got.section.value('GRL_hazard')).toBeCloseTo(0.003228567, 9);
    expect(got.section.value('GRL_life')).toBeCloseTo(7.016908, 6);
    expect(got.extrapolated.value('GRL_rate')).toBeCloseTo(0.003553947, 9);
    expect(got.extrapolated.value('GRL_basis')).toBe('экстраполяция');
    expect(got.section.rows('Остаточный ресурс').flat()).toContain('=1+1');
  });

  test('to the core’s values in every cell, also after changes', () => {
    for (const key of ['section', 'table', 'fit', 'longFit', 'lateFit']) expectAgreesWithModel(cases[key][0], got[key]);
    expectAgreesWithModel(sectionBook(options, { ...OTHER, place: '=1+1' }, CHANGED_SETTINGS), got.ownRates);
    expectAgreesWithModel(sectionBook(options, { ...OTHER, ...books.NO_DAMAGE, place: '=1+1' }), got.undamaged);
    expectAgreesWithModel(tableBook(options, OTHERS, CHANGED_SETTINGS), got.changedTable);
    expect(got.ownRates.value('GRL_basis')).toBe('по таблице');
  });

  test('to a message, and no error values, after an input is cleared', () => {
    expect(got.cleared.value('GRL_verdict')).toMatch(/^Ошибка ввода.*до 30 %\): пусто/);
    expect(got.clearedRow.value('GRL_wrongRows')).toBe(1);
    expect([...got.cleared.errors(), ...got.clearedRow.errors()]).toEqual([]);
  });

  test('and finds a fit fresh until a record changes', () => {
    expect(got.fit.value('GRF_status')).toMatch(/соответствуют/);
    expect(got.staleFit.value('GRF_status')).toMatch(/устарели/);
    expect([got.staleFit.value('GRF_rate'), got.staleFit.errors()]).toEqual(['—', []]);
  });
});

test('the values style holds the results and no formula', async () => {
  const saved = await readSaved(await xlsxBytes(sectionBook(books.optionsFor('values'))));
  expect(saved.value('GRL_life')).toBeCloseTo(7.016908, 6);
  expect(saved.formula('GRL_life')).toBeUndefined();
});

describeWith(['libreoffice', 'pdftotext'], 'in print', () => {
  test('each report is its first page, and no number is cut off', async () => {
    const prints = await printed([section, table, fit]);
    const lastLines = [/Ресурс\s+отсчитывается/, /Ресурс\s+отсчитывается/, /Жёлтые ячейки/];
    prints.forEach(({ pages, text }, index) => {
      expect(pages[0]).toMatch(lastLines[index]);
      expect(text).not.toContain('###');
    });
  });
});
