import { call, cellError, column } from '../support/functions';

const TIMES = column([1, 2, 3, 4, 5, 6]);
const FAILED = column(['да', 1, true, 'yes', '1', 'нет']);
const COUNTS = column([1, 1, 1, 1, 1, '100']);
const OWN_ROW = [219, 6, 0.002, 0.0002, 0.0004, 0.001];

test.each([
  ['WEIBULL.SHAPE', [false, false, true], 1.1, 12],
  ['WEIBULL.SHAPE', ['да', 0, 0], 1.2, 12],
  ['WEIBULL.SHAPE', [1, 1, 1, column([1, 1.7, 1.2, 1.3])], 1.7, 12],
  ['WEIBULL.RATE', [219, 6, 2, 0, 1, 3], 0.003553947, 9],
  ['WEIBULL.RATE', [133, '4,5', 1, 1, 1, 1], 0.00141, 12],
  ['WEIBULL.RATE', [219, 6, 2, 0, 1, 3, [OWN_ROW, [0, 0, 0, 0, 0, 0], Array(6).fill(null)]], 0.0074, 12],
  ['WEIBULL.RATE', [133, 4, 1, 3, 2, 1, [OWN_ROW]], 0.00195, 12],
  ['WEIBULL.P', [0, 1.2, 5], 1, 12],
  ['WEIBULL.LIFE', [0.01, 1, Math.exp(-1)], 100, 9],
  ['OVERHAUL.RATE', [0.18, undefined, undefined, 0], 0.073005415, 9],
  ['OVERHAUL.RATE', [0.09], 0.250662827, 9],
  ['OVERHAUL.RATE', [1], 0.050662412, 9],
  ['OVERHAUL.SHARE', [0.098005415], 0.18, 7],
  ['OVERHAUL.SHARE', [0.3], 0.09, 12],
])('%s of %j is %d', (id, args, result, digits) => {
  expect(call(id, ...args)).toBeCloseTo(result, digits);
});

test('the verdict follows the term, the planned level and the language', () => {
  expect(call('WEIBULL.VERDICT', 0.00195, 1.2, undefined, 8)).toBe('Требуется диагностирование');
  expect(call('WEIBULL.VERDICT', 0.00195, 1.2, 0.99, undefined, 'en')).toBe('Diagnostics needed');
  expect(call('WEIBULL.VERDICT', 0, 1.2)).toMatch(/повреждений нет, срок не ограничен/);
});

test('the fit skips the blank end of its ranges, as either host passes it, and counts one each by default', () => {
  for (const blank of [0, null, '']) {
    const [[shape], [scale]] = call('WEIBULL.FIT', ...[TIMES, FAILED, COUNTS].map((range) => [...range, [blank]]));
    expect([shape.toFixed(6), scale.toFixed(4)]).toEqual(['1.215545', '71.8322']);
  }
  expect(call('WEIBULL.FIT', TIMES, FAILED)).toEqual(call('WEIBULL.FIT', TIMES, FAILED, column(Array(6).fill(1))));
});

test.each([
  ['WEIBULL.LIFE', [0, 1.2], '#N/A', /метод не ограничивает срок службы/],
  ['WEIBULL.FIT', [TIMES, column(Array(6).fill(0))], '#N/A', /нет ни одного отказа/],
  ['WEIBULL.FIT', [TIMES, column([0, 0, 0, 0, 0, 1])], '#N/A', /конечного максимума нет/],
  ['WEIBULL.FIT', [TIMES, FAILED.slice(1)], '#VALUE!', /failed: значений 5, а нужно 6/],
  ['WEIBULL.FIT', [TIMES, FAILED, column([1, 1, 1, 1, 1, 0])], '#VALUE!', /counts\[6\]/],
  ['WEIBULL.FIT', [column([1, null, 3]), column([1, 1, 0])], '#VALUE!', /times\[2\]/],
  ['WEIBULL.FIT', [TIMES, FAILED, COUNTS, column([0, 0, 3, 0, 0, 0])], '#VALUE!', /\(3\) должен быть меньше/],
  ['WEIBULL.FIT', [TIMES, FAILED, COUNTS, column([0, 0, -1, 0, 0, 0])], '#VALUE!', /entries\[3\]/],
  ['WEIBULL.FIT', [column([2011, 2015, 2026]), column([1, 1, 0])], '#VALUE!', /календарные годы/],
  ['WEIBULL.RATE', [133, 50, 1, 0, 0, 0], '#VALUE!', /wall.*треть диаметра/],
  ['WEIBULL.RATE', [133, 4, 1, 0, 0, 0, [[219, 6, 0.002, 0, 0, 0]]], '#VALUE!', /rates\[1; 4\]/],
  ['WEIBULL.RATE', [133, 4, 1, 0, 0, 0, [OWN_ROW, OWN_ROW]], '#VALUE!', /rates: .*219×6.*дважды/],
  ['OVERHAUL.LIMIT', [0.09], '#N/A', /граничного значения нет/],
  ['OVERHAUL.RATE', [0.05], '#VALUE!', /share: .*от 0,09 до 1/],
  ['OVERHAUL.SHARE', [0.05], '#N/A', /недостижима.*0,050662/],
] as const)('%s of %j is %s with the reason', (id, args, code, reason) => {
  expect(call(id, ...args)).toEqual(cellError(code, reason));
});
