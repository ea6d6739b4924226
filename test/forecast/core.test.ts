import fs from 'node:fs';
import path from 'node:path';
import { catching } from '../../src/core/forecast/backtest';
import { fitLeaks } from '../../src/core/forecast/fit';
import { forecastOf } from '../../src/core/forecast/forecast';

/** A seeded generator of uniform numbers. */
function uniform(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Pipes whose own factor is gamma with a whole or half shape, from squared normals. */
function simulated(count: number, { shape, intercept, slope }, seed: number) {
  const random = uniform(seed);
  const exponential = () => -Math.log(1 - random());
  const halfGamma = () => exponential() * Math.cos(2 * Math.PI * random()) ** 2;
  return Array.from({ length: count }, () => {
    const [length, years, age] = [0.1 + random(), 5 + 20 * random(), 3 + 50 * random()];
    const factor = Array.from({ length: 2 * shape }, halfGamma).reduce((a, b) => a + b) / shape;
    const mean = factor * Math.exp(intercept) * (1 + age) ** slope * length * years;
    let observed = 0;
    for (let time = exponential(); time < mean; time += exponential()) observed++;
    return { length, years, age, observed };
  });
}

const leak = (date: string, count = 1, cost?: number) => ({ date, event: 'skp', count, cost });

describe('the fit', () => {
  test.each([
    { shape: 0.5, intercept: -9, slope: 2 },
    { shape: 3, intercept: -1, slope: -0.5 },
  ])('recovers %o from a simulated log', (truth) => {
    const model = fitLeaks(simulated(40_000, truth, 5)) as any;
    expect(Math.abs(model.shape / truth.shape - 1)).toBeLessThan(0.1);
    expect(Math.abs(model.intercept - truth.intercept)).toBeLessThan(0.3);
    expect(Math.abs(model.slope - truth.slope)).toBeLessThan(0.08);
  });

  test('is a maximum of the likelihood, written out plainly, on small samples too', () => {
    let fitted = 0;
    for (let seed = 1; seed <= 60; seed++) {
      const pipes = simulated(10 + 5 * seed, { shape: [0.5, 2, 50][seed % 3], intercept: -6, slope: 1.5 }, seed);
      const model = fitLeaks(pipes) as any;
      if (model === 'few-leaks') continue;
      const likelihood = ({ shape, intercept, slope }) =>
        pipes.reduce((total, { length, years, age, observed }) => {
          const [mean, k] = [Math.exp(intercept) * (1 + age) ** slope * length * years, Math.min(shape, 1e9)];
          for (let j = 0; j < observed; j++) total += Math.log(((k + j) * mean) / (k + mean) / (j + 1));
          return total - k * Math.log1p(mean / k);
        }, 0);
      const others = [0.99, 1.01].flatMap((by) => [
        { shape: model.shape === Infinity ? 100 : model.shape * by },
        { intercept: model.intercept * by },
        { slope: model.slope * by },
      ]);
      for (const other of others) expect(likelihood({ ...model, ...other })).toBeLessThan(likelihood(model));
      fitted++;
    }
    expect(fitted).toBeGreaterThan(50);
  });

  const pipes = (...counts) =>
    counts.map((observed, index) => ({ length: 1, years: 10, age: index % 2 ? 39 : 9, observed }));

  test('takes the Poisson limit where counts vary no more than that', () => {
    // 4 and 16 leaks in 10 km·years at 1 + age of 10 and 40: the slope is 1, and μ = 0.04·(1 + age).
    expect(fitLeaks(pipes(4, 16, 4, 16))).toEqual({
      shape: Infinity,
      intercept: expect.closeTo(Math.log(0.04), 9),
      slope: expect.closeTo(1, 9),
    });
  });

  test('says why it gives nothing', () => {
    expect(fitLeaks(pipes(4, 10, 5, 10))).toBe('few-leaks');
    expect(fitLeaks(pipes(0, 30, 0, 5))).toBe('no-maximum');
  });
});

test('ties share the leaks in proportion to length', () => {
  const caught = catching(
    [
      { length: 1, actual: 4 },
      { length: 3, actual: 6 },
      { length: 1, actual: 0 },
      { length: 5, actual: 0 },
    ],
    [9, 2, 2, 1],
  );
  expect([0, 0.05, 0.1, 0.2, 0.5, 1].map(caught)).toEqual(
    [0, 0.2, 0.4, 0.55, 1, 1].map((share) => expect.closeTo(share, 12)),
  );
});

describe('a network', () => {
  const pipe = (commissioned, ...events) => ({ kind: 'steel', length: 2, commissioned, events });
  const base = [
    pipe('1970-01-01', leak('2010-01-01', 25, 50_000), leak('2024-01-01', 3)),
    pipe('1990-01-01', leak('2012-01-01', 9)),
    pipe('2000-01-01'),
  ];
  const span = { logFrom: '2006-12-25', asOf: '2026-12-25' };

  test('a pipe is born again at its overhaul, and the backtest leaves it out', () => {
    const renewed = pipe(
      '1960-01-01',
      leak('2020-01-01', 7),
      { date: '2022-12-25', event: 'overhaul', count: 1 },
      leak('2025-01-01'),
    );
    const undated = pipe(undefined, leak('2020-01-01'));
    const { pipes, kinds, unobserved } = forecastOf([...base, renewed, undated] as any, span);
    expect(pipes.get(renewed as any)).toMatchObject({ years: 4, age: 2, observed: 1 });
    expect(unobserved).toEqual([undated]);
    expect(kinds[0].backtest).toMatchObject({ pipes: 3, overhauled: 1, actual: 3 });
    expect(kinds[0].own.skp).toEqual({ count: 38, omega: 38 / (3 * 2 * 20 + 2 * 4), priced: 25, cost: 2000 });
  });

  test('a log of five years is too short for a backtest', () => {
    const pipes = [
      pipe('1970-01-01', leak('2024-01-01', 25)),
      pipe('1990-01-01', leak('2025-01-01', 9)),
      pipe('2000-01-01'),
    ];
    expect(forecastOf(pipes as any, { ...span, logFrom: '2021-12-25' }).kinds[0].backtest).toBe('short-log');
  });
});

/** The City of Kitchener's open data, kept beside the checkout. Without the folder this case does not exist. */
const KITCHENER = path.resolve(__dirname, '../../../shared/data/kitchener');

if (fs.existsSync(KITCHENER)) {
  test('Kitchener’s water mains give the check values', () => {
    const rows = (name) =>
      fs
        .readFileSync(path.join(KITCHENER, name), 'utf8')
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((line) => line.split(','));
    const day = (text) => text.slice(0, 10).replaceAll('/', '-') || undefined;
    const mains = new Map(
      rows('mains.csv').map(([id, , date, metres]) => [
        id,
        { kind: 'steel', length: Number(metres) / 1000, commissioned: day(date), events: [] },
      ]),
    );
    for (const [, date, type, status, id] of rows('breaks.csv')) {
      if (type === 'MAIN' && status !== 'CANCELLED') mains.get(id)?.events.push(leak(day(date)));
    }
    const [fit] = forecastOf([...mains.values()] as any, { logFrom: '1997-01-01', asOf: '2022-12-31' }).kinds;
    const near = (digits, ...values) => values.map((value) => expect.closeTo(value, digits));
    expect(fit).toMatchObject({
      pipes: 15_761,
      own: { skp: { count: 1965 } },
      model: {
        shape: expect.closeTo(0.460503, 5),
        intercept: expect.closeTo(-10.55509, 4),
        slope: expect.closeTo(2.312941, 5),
      },
      leaks: expect.closeTo(379.76, 2),
      backtest: {
        leaks: expect.closeTo(379.79, 2),
        actual: 377,
        caught: { forecast: near(4, 0.4695, 0.7003), history: near(4, 0.4642, 0.6116), age: near(4, 0.2523, 0.585) },
        unbeaten: [],
      },
    });
  });
}
