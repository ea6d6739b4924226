import { defaultsOf } from '../../src/core/parameters';
import { FACTOR_CODES } from '../../src/core/trunk/factors';
import { GAZPROM_PARAMETERS } from '../../src/core/trunk/parameters';
import { call, cellError } from '../support/functions';
import { plainGazprom } from './plain-sum';
import { expectNear } from './support';

const params = (values: object) => Object.entries(values);
const scores = FACTOR_CODES.map((code) => [code, 2]);
const refused = (pattern: RegExp) => cellError('#VALUE!', pattern);

describe('TRUNK.SCORE', () => {
  test('takes rows in any order and codes as they are typed', () => {
    const typed = [...scores.slice(2).reverse(), ['f 12', '2,0'], ['Ф1.1', 7.25], ['', '']];
    expect(call('TRUNK.SCORE', typed)).toBeCloseTo(2 + 5.25 * 0.14 * 0.18, 12);
  });

  test.each([
    ['a missing code', scores.slice(1), /F11/],
    ['a repeated code', [...scores, ['F31', 1]], /F31: задано дважды/],
    ['an unknown code', [...scores, ['F18', 1]], /F18/],
    ['a score over 10', [['F11', 11], ...scores.slice(1)], /F11: задано 11/],
    ['an empty score', [['F11', ''], ...scores.slice(1)], /F11: значение не задано/],
  ])('refuses %s', (_what, rows, message) => expect(call('TRUNK.SCORE', rows)).toEqual(refused(message)));

  test('takes own weights row by row, if they sum to 1', () => {
    const rows = [['F77', 10], ...scores.slice(0, -1)];
    const weights = (first) => rows.map((_, row) => [row === 0 ? first : 0.5 / 41]);
    expect(call('TRUNK.SCORE', rows, weights(0.5))).toBeCloseTo(6, 12);
    expect(call('TRUNK.SCORE', rows, weights(0.6))).toEqual(refused(/1,1/));
  });
});

test('TRUNK.RATE at the average of 2010', () => {
  expect(call('TRUNK.RATE', 0.59, 0.81, 0.7, 0.9, 0.13)).toBeCloseTo(0.0104652, 7);
});

test('MCHS.RATE gives the printed table, and assumes no improvement unasked', () => {
  const rates = (diameter, keys) =>
    [1, 2, 3].map((hole) => (call('MCHS.RATE', hole, diameter, 17, 1.2, params(keys)) as number).toExponential(4));
  const better = { betterBuild: 'да', betterProtection: 1 };
  expect(rates(530, better)).toEqual(['1.4036e-8', '4.9009e-9', '3.6978e-9']);
  expect(rates(530, { ...better, shielded: true })).toEqual(['1.3381e-8', '3.5808e-9', '3.2165e-9']);
  expect(rates(1020, better)).toEqual(['1.1887e-8', '3.1328e-9', '2.0418e-9']);
  // At these sizes every correction of a rupture is 1.
  expectNear(call('MCHS.RATE', 3, 274, 6, 0.5) as number, 1.4e-7 * 0.142, 1e-12);
});

test.each([
  [[100, 300, 250], 2.027e-6],
  [[100, 0, 0, params({ rateBare: 5e-8 })], 2 * 2.132e-6],
  [[100, 700, null, params({ method: 'mchs' })], 2.126e-7],
  [[200, null, null, params({ ends: 2, Method: 'MCHS' })], 2.956e-7],
])('RISK of %j', (args, risk) => expectNear(call('RISK', ...args) as number, risk, 1e-3));

test('a key of the other method is refused, not ignored', () => {
  expect(call('RISK', 100, 0, 0, params({ ends: 2 }))).toEqual(refused(/ends/));
  expect(call('RISK', 100, 0, 0, params({ method: 'mchs', r100: 90 }))).toEqual(refused(/r100/));
});

test('radii out of order are refused', () => {
  expect(call('HARM', 100, 212, 99)).toEqual(refused(/r100, r1/));
  expect(call('CASING', 100, null, params({ r1: 99 }))).toEqual(refused(/r100, r1/));
});

test('one range of params with a width means the same building to every function', () => {
  const wide = params({ width: 50 });
  expect(call('RISK', 150, 300, 0, wide)).toBeGreaterThan(1e-8);
  expect(call('RISK', 150, 301, 0, wide)).toBeLessThanOrEqual(1e-8);
  expectNear(call('RISK', 150, 300, 0, wide, 0) as number, 7.162e-9, 1e-3);
  expect(call('CASING.ALL', [[150, '', 0]], null, wide)).toBe(301);
});

test('CASING and SETBACK take the worst point of a building, and invert each other', () => {
  expect(call('CASING', 150, null, params({ width: 50 }))).toBe(301);
  expect(call('CASING', 150, null, params({ width: 500 }), 0)).toBe(278);
  expect(call('SETBACK', 301, null, params({ width: 50 }))).toBeLessThanOrEqual(150);
  expect(call('SETBACK', 300, null, params({ width: 50 }))).toBeGreaterThan(150);
  expect(call('SETBACK', 0, 1e-5)).toBe(0);
});

test('CASING says when none is enough, and gives the setback', () => {
  expect(call('CASING', 100, null, params({ method: 'mchs' }))).toEqual(cellError('#N/A', /до 5000 м .* от 27\d,\d м/));
});

test('RISK.CASINGS takes casings that touch, overlap or lie one in another as one', () => {
  const riskWith = (...casings) => call('RISK.CASINGS', 100, casings, 1000) as number;
  expectNear(riskWith([925, 150], ['', ''], [1075, 150]), 2.656e-7, 1e-3);
  expectNear(riskWith([1050, 200], [950, 200], [1000, 10], [5000, 0]), 2.656e-7, 1e-3);
  const apart = plainGazprom(
    defaultsOf(GAZPROM_PARAMETERS),
    100,
    [
      [-150, -1],
      [1, 150],
    ],
    0,
    { step: 1, reach: 2500 },
  );
  expectNear(riskWith([924.5, 149], [1075.5, 149]), apart, 1e-3);
});

test('CASING.ALL reads a row of zeros as a building on the axis', () => {
  expect(
    call('CASING.ALL', [
      [150, 50, 0],
      [0, 0, 0],
      ['', '', ''],
    ]),
  ).toBe(856);
});

test('positions may be counted along the whole route', () => {
  expect(call('CASING.ALL', [[150, 50, 125_400]])).toBe(301);
  expectNear(call('RISK.CASINGS', 100, [[125_400, 300]], 125_650), 2.027e-6, 1e-3);
});

test('a diameter may carry its sign', () => {
  expect(call('MCHS.RATE', 3, 'Д-530', 17, 1.2)).toBe(call('MCHS.RATE', 3, 530, 17, 1.2));
});
