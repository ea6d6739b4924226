import { fitWeibull } from '../../src/core/life/fit';
import { studyFailures } from '../../src/core/life/fit-study';
import { DEFAULT_LIFE_SETTINGS } from '../../src/core/life/parameters';
import { call } from '../support/functions';
import { disagreements } from '../support/spreadsheet';
import { fitBook, optionsFor, tableCell } from './books';
import { calculated } from './calculated';
import { refusalOf } from './refusal';
import { simulateLateLog, uniformFrom } from './simulated-records';

const { parameters } = DEFAULT_LIFE_SETTINGS;
const record = (entry, time, failed, count = 1) => ({ entry, time, failed, count });
const LOG = simulateLateLog(120, 15, uniformFrom(4));
/** No item is seen before the age of 20, and the only one seen at 21 fails then. A grid search gives a life of 3.6. */
const OLD_PIPES = [record(20, 21, true), record(22, 35, true, 3), record(25, 50, true, 5), record(30, 60, false, 6)];

test.each([
  ['a log', LOG],
  ['old pipes', OLD_PIPES],
])('%s: the estimates maximise the plain likelihood, and its curvature gives the bounds', (_, records) => {
  const { shape, scale } = fitWeibull(records);
  const step = 1e-4;
  const at = (i, j) => {
    const [a, b] = [shape.estimate * Math.exp(i * step), scale.estimate * Math.exp(j * step)];
    const term = ({ entry, time, failed }) =>
      (failed ? Math.log((a / b) * (time / b) ** (a - 1)) : 0) - (time / b) ** a + (entry / b) ** a;
    return records.reduce((total, one) => total + one.count * term(one), 0);
  };
  expect((at(1, 0) - at(-1, 0)) / (2 * step)).toBeCloseTo(0, 4);
  expect((at(0, 1) - at(0, -1)) / (2 * step)).toBeCloseTo(0, 4);
  const aa = (2 * at(0, 0) - at(1, 0) - at(-1, 0)) / step ** 2;
  const bb = (2 * at(0, 0) - at(0, 1) - at(0, -1)) / step ** 2;
  const ab = (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / (4 * step ** 2);
  expect(Math.log(shape.upper / shape.estimate)).toBeCloseTo(1.959964 * Math.sqrt(bb / (aa * bb - ab ** 2)), 4);
  expect(Math.log(scale.estimate / scale.lower)).toBeCloseTo(1.959964 * Math.sqrt(aa / (aa * bb - ab ** 2)), 4);
});

test('the points of a long log follow the true law, also where no item was seen new', () => {
  const records = simulateLateLog(20_000, 15, uniformFrom(7)).filter(({ entry }) => entry >= 15);
  const { points, notes } = studyFailures(records, parameters);
  for (const { time, cumulativeHazard } of points)
    expect(Math.abs(cumulativeHazard / (time / 50) ** 2 - 1)).toBeLessThan(0.2);
  expect(notes).toEqual(['before-records']);
});

test('the plot goes on after an age at which every item seen has failed', () => {
  const hazards = studyFailures(OLD_PIPES, parameters).points.map(({ cumulativeHazard }) => cumulativeHazard);
  expect(hazards.map(Number.isFinite)).toEqual([true, true, true]);
});

test('failures that thin out faster than any Weibull law have no fit', () => {
  const records = [record(10, 10.5, true, 5), record(10, 60, false, 5)];
  expect(refusalOf(() => fitWeibull(records))).toMatchObject({ code: 'no-positive-shape' });
});

test('the function takes the ages at entry last, with or without counts', () => {
  const column = (key) => LOG.map((one) => [one[key]]);
  const [[shape]] = call('WEIBULL.FIT', column('time'), column('failed'), null, column('entry'));
  expect(shape).toBe(fitWeibull(LOG).shape.estimate);
});

describe.each(['addin', 'native'] as const)('%s sheets', (style) => {
  const options = optionsFor(style);
  const notesOf = (sheet) =>
    ['sinceNew', 'beyondRecords', 'beforeRecords'].filter((key) => sheet.get(`GRF_${key}Note`));

  test.each([
    ['a log', LOG, []],
    ['old pipes', OLD_PIPES, ['beforeRecords']],
    [
      '2 failures in 1000',
      [record(0, 3, true), record(0, 8, true), record(0, 10, false, 998)],
      ['sinceNew', 'beyondRecords'],
    ],
  ])('agree with the core, and have their notes: %s', (_, records, notes) => {
    const book = fitBook(options, records);
    const sheet = calculated(book);
    expect(disagreements(sheet, book)).toEqual([]);
    expect(notesOf(sheet)).toEqual(notes);
  });

  test('answer a changed age at entry', () => {
    const book = fitBook(options, OLD_PIPES);
    const withEntry = (age) => calculated(book, { [tableCell(book, 1, 4)]: age });
    expect(withEntry(35).get('GRF_status')).toMatch(/E5: возраст в начале наблюдения должен быть меньше/);
    expect(withEntry(null).get('GRF_status')).toMatch(/E5 \(Возраст в начале наблюдения\): пусто/);
    if (style === 'native') return expect(withEntry(5).get('GRF_status')).toMatch(/устарели/);
    const changed = OLD_PIPES.map((one, index) => (index === 1 ? { ...one, entry: 5 } : one));
    expect(disagreements(withEntry(5), fitBook(options, changed))).toEqual([]);
  });

  test('refuse calendar years', () => {
    const book = fitBook(options, OLD_PIPES);
    const years = Object.fromEntries(OLD_PIPES.map((_, row) => [tableCell(book, row, 1), 2010 + row]));
    expect(calculated(book, years).get('GRF_status')).toMatch(/календарные годы/);
  });
});
