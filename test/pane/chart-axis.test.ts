import { scaleOf, tickLabel } from '../../src/report/plot';

const logTicks = (...values: number[]) => scaleOf({ label: '', log: true }, values, [0, 100]).ticks;

test('a logarithmic axis is marked at round numbers, however short or long', () => {
  expect(logTicks(3, 96)).toEqual([1, 2, 10, 20, 100]);
  expect(logTicks(12, 96)).toEqual([10, 20, 30, 40, 50, 100]);
  expect(logTicks(2e-14, 3e-5)).toEqual([1e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4]);
});

test('an axis with no data or one value still has a length', () => {
  for (const values of [[], [0], [7]]) {
    const { ticks, at } = scaleOf({ label: '' }, values, [0, 100]);
    expect([at(ticks[0]), at(ticks[ticks.length - 1])]).toEqual([0, 100]);
  }
});

test('ticks are short', () => {
  expect([0, 0.5, 2000, 1e-6, 2.5e7].map((tick) => tickLabel(tick, 'ru'))).toEqual([
    '0',
    '0,5',
    '2000',
    '10⁻⁶',
    '2,5·10⁷',
  ]);
});
