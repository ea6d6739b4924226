import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { fitWeibull } from '../../src/core/life/fit';
import { studyFailures } from '../../src/core/life/fit-study';
import { DEFAULT_LIFE_SETTINGS } from '../../src/core/life/parameters';
import { refusalOf } from './refusal';
import { FIVE_FAILURES, simulateRecords, uniformFrom } from './simulated-records';

const { parameters } = DEFAULT_LIFE_SETTINGS;
const record = (time, failed, count = 1) => ({ time, failed, count });
const expectRatio = (found, expected, tolerance) => expect(Math.abs(found / expected - 1)).toBeLessThan(tolerance);

test('five failures and a hundred survivors', () => {
  const { shape, scale, failures, survivors } = fitWeibull(FIVE_FAILURES);
  expect([failures, survivors]).toEqual([5, 100]);
  expect(shape.estimate).toBeCloseTo(1.215545, 6);
  expect(scale.estimate).toBeCloseTo(71.8322, 4);
  // From a numerical Hessian of the full log-likelihood, in 60-digit arithmetic.
  expect(shape.lower).toBeCloseTo(0.5091286836, 9);
  expect(shape.upper).toBeCloseTo(2.9021140579, 9);
  expect(scale.lower).toBeCloseTo(7.294734023, 8);
  expect(scale.upper).toBeCloseTo(707.3415544, 6);
});

/** Public life data that is kept beside the checkout. Without the folder these cases do not exist. */
const DATA = path.resolve(__dirname, '../../../shared/data/life');
const PUBLISHED = [
  ['diesel_fan.csv', 'Nelson, 1982, p. 318', 1.058446, 26_296.8],
  ['shock_absorber.csv', 'Meeker and Escobar, 1998, p. 630', 3.16046, 27_718.7],
  ['bearing_cage.csv', 'Meeker and Escobar, 1998, table C.5', 2.035319, 11_792.18],
] as const;

for (const [file, credit, shape, scale] of fs.existsSync(DATA) ? PUBLISHED : []) {
  test(`${file} (${credit}) gives the published estimates`, () => {
    const lines = fs.readFileSync(path.join(DATA, file), 'utf8').trim().split('\n').slice(1);
    const rows = lines.map((line) => line.split(',').map(Number));
    const fit = fitWeibull(rows.map(([time, failed, count]) => record(time, failed === 1, count)));
    expectRatio(fit.shape.estimate, shape, 1e-5);
    expectRatio(fit.scale.estimate, scale, 1e-5);
  });
}

describe('data with no estimate is refused with the reason', () => {
  test.each([
    ['no records', [], 'no-failures'],
    ['no failure', [record(3, false), record(5, false, 9)], 'no-failures'],
    ['one failure after every survivor', [record(3, false, 20), record(5, true)], 'no-finite-maximum'],
    ['failures only at the last time', [record(5, true, 3), record(5, false), record(1, false)], 'no-finite-maximum'],
  ])('%s', (_, records, code) => {
    expect(refusalOf(() => fitWeibull(records))).toMatchObject({ code, kind: 'no-answer' });
  });

  test('a time or a count of 0 is wrong input', () => {
    expect(refusalOf(() => fitWeibull([record(0, true)]))).toMatchObject({ key: 'time', kind: 'invalid' });
    expect(refusalOf(() => fitWeibull([record(1, true, 0)]))).toMatchObject({ key: 'count', kind: 'invalid' });
  });
});

describe('properties', () => {
  const SEEDED = { seed: 7, numRuns: 300 };
  const some = fc.record({
    time: fc.integer({ min: 1, max: 1000 }),
    failed: fc.boolean(),
    count: fc.integer({ min: 1, max: 30 }),
  });
  const records = fc.array(some, { maxLength: 30 }).map((list) => [record(400, true), record(500, false), ...list]);

  test('the unit of time changes the scale alone', () => {
    const holds = (list, power) => {
      const unit = 3 * 10 ** power;
      const [fit, scaled] = [list, list.map((r) => ({ ...r, time: r.time * unit }))].map(fitWeibull);
      for (const key of ['estimate', 'lower', 'upper']) {
        expectRatio(scaled.shape[key], fit.shape[key], 1e-9);
        expectRatio(scaled.scale[key], fit.scale[key] * unit, 1e-9);
      }
    };
    fc.assert(fc.property(records, fc.integer({ min: -100, max: 100 }), holds), SEEDED);
  });

  test('a count is the same as repeating the record', () => {
    const holds = (list) => {
      const repeated = list.flatMap((r) => Array(r.count).fill({ ...r, count: 1 })).reverse();
      expectRatio(fitWeibull(repeated).scale.upper, fitWeibull(list).scale.upper, 1e-9);
    };
    fc.assert(fc.property(records, holds), SEEDED);
  });

  test('no neighbouring shape or scale is more likely', () => {
    const logLikelihood = (list, shape, scale) =>
      list.reduce((total, { time, failed, count }) => {
        const power = (time / scale) ** shape;
        return total + count * ((failed ? Math.log((shape * power) / time) : 0) - power);
      }, 0);
    const holds = (list) => {
      const { shape, scale } = fitWeibull(list);
      const at = (a, b) => logLikelihood(list, shape.estimate * a, scale.estimate * b);
      for (const step of [0.9999, 1.0001]) expect(Math.max(at(step, 1), at(1, step))).toBeLessThan(at(1, 1));
    };
    fc.assert(fc.property(records, holds), SEEDED);
  });

  test('a failure a hair before the last time still has a finite estimate', () => {
    // Two items: the root of u·e^u / (1 + e^u) = 1 is u = 1.2784645, and shape = u / ln(t2 / t1).
    const { shape } = fitWeibull([record(1, true), record(1 + 1e-9, false)]);
    expectRatio(shape.estimate, 1.2784645e9, 1e-6);
  });
});

describe('in a seeded simulation the 95 % bounds cover the truth about 95 % of the time', () => {
  const RUNS = 2000;
  test.each([
    [200, { shape: 1.2, scale: 40, watched: 60 }],
    [100, { shape: 3, scale: 1e4, watched: 4e4 }],
    [500, { shape: 0.7, scale: 100, watched: 30 }],
  ])('%d items of %j', (size, truth) => {
    const uniform = uniformFrom(2016);
    const fits = Array.from({ length: RUNS }, () => fitWeibull(simulateRecords(size, truth, uniform)));
    for (const key of ['shape', 'scale']) {
      const covered = fits.filter((fit) => fit[key].lower < truth[key] && truth[key] < fit[key].upper).length / RUNS;
      expect(covered).toBeGreaterThan(0.935);
      expect(covered).toBeLessThan(0.965);
    }
  });
});

describe('the study of a fit', () => {
  test('gives λ, the time to the planned level, and both warnings for five failures', () => {
    const study = studyFailures(FIVE_FAILURES, parameters);
    expectRatio(study.rate, 71.83222468 ** -1.215544944, 1e-7);
    expect(Math.exp(-((study.life / 71.83222468) ** 1.215544944))).toBeCloseTo(0.98, 8);
    expect(study.notes).toEqual(['since-new', 'few-failures', 'ageing-unproven']);
  });

  test('plots the middle of each Kaplan–Meier step, with failures before survivors at one time', () => {
    const { points } = studyFailures(
      [record(4, false), record(3, true), record(2, false), record(2, true)],
      parameters,
    );
    // 4 at risk at time 2: 1 → 3/4. 2 at risk at time 3: 3/4 → 3/8.
    expect(points.map(({ time, survival }) => [time, survival])).toEqual([
      [2, 7 / 8],
      [3, 9 / 16],
    ]);
  });

  test('of many failures it plots a hundred, from the first to the last, close to the line', () => {
    const records = simulateRecords(5000, { shape: 2, scale: 30, watched: 90 }, uniformFrom(1));
    const { points, notes } = studyFailures(records, parameters);
    const times = records.filter(({ failed }) => failed).map(({ time }) => time);
    expect([points.length, points[0].time, points[99].time]).toEqual([100, Math.min(...times), Math.max(...times)]);
    expectRatio(points[50].cumulativeHazard, (points[50].time / 30) ** 2, 0.06);
    expect(notes).toEqual(['since-new']);
  });
});

test('failures alone carry a warning that the running pipes are missing', () => {
  const failures = [3, 5, 8].map((time) => ({ time, failed: true, count: 1 }));
  const notesOf = (records) => studyFailures(records, { pPlan: 0.98, fewFailures: 20 }).notes;
  expect(notesOf(failures)).toContain('no-survivors');
  expect(notesOf([...failures, { time: 9, failed: false, count: 1 }])).not.toContain('no-survivors');
});
