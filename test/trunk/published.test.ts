import { defaultsOf } from '../../src/core/parameters';
import { FACTOR_CODES, FACTOR_GROUPS, totalScore } from '../../src/core/trunk/factors';
import { harmAt } from '../../src/core/trunk/gazprom';
import { flameLength } from '../../src/core/trunk/mchs';
import { MCHS_FIRES } from '../../src/core/trunk/parameters';
import { describePipeline } from '../../src/core/trunk/rates';
import { bareSetback, requireCasing, shortestCasing } from '../../src/core/trunk/search';
import { describeError } from '../../src/i18n/errors';
import { expectNear, scoresOf, thrownBy } from './support';

const { gazprom, mchs } = describePipeline({}, 'typed').models;
const at = (distance, width = 0) => [{ distance, width, along: 0 }];

describe('МЭОЧАГаз', () => {
  test('has 7 groups and 42 factors, whose weights sum to 1', () => {
    const total = (values) => values.reduce((a, b) => a + b);
    expect([FACTOR_GROUPS.length, new Set(FACTOR_CODES).size]).toEqual([7, 42]);
    expect(total(FACTOR_GROUPS.map(({ p }) => p))).toBeCloseTo(1, 12);
    for (const { q } of FACTOR_GROUPS) expect(total(Object.values(q))).toBeCloseTo(1, 12);
  });

  test.each([
    [0.2, '0.0376585', '0.0161004'],
    [0.13, '0.0244780', '0.0104652'],
  ])('gives the example’s rates at an average of %d', (avg, bare, cased) => {
    const { scored } = describePipeline({ trunk: { avg } });
    expect([scored.bare.rate.toFixed(7), scored.cased.rate.toFixed(7)]).toEqual([bare, cased]);
  });

  test('the example holds its three printed scores and no others', () => {
    const { bare, cased } = describePipeline().scored;
    const near = (value) => expect.closeTo(value, 10);
    expect(bare.contributions).toEqual({ F11: near(0.1827), F51: near(0.24), F72: near(0.042) });
    expect([bare.isTyped, cased.scores]).toEqual([true, {}]);
  });

  test('sums all scores, and refuses a set that lacks one', () => {
    expect(totalScore('scores', { ...scoresOf(2), F31: 10 })).toBeCloseTo(2 + 8 * 0.37 * 0.6, 12);
    const error = thrownBy(() => totalScore('scores', { ...scoresOf(2), F64: undefined }));
    expect(describeError(error, 'en')).toContain('no score for F64;');
  });
});

describe('МЧС rates', () => {
  const printed = ({ rates }) => [1, 2, 3].map((hole) => rates[hole].toExponential(4));

  test('530 mm gives the printed table', () => {
    const { bare, cased } = describePipeline({ mchs: { diameter: 530 } }).byCause;
    expect(printed(bare)).toEqual(['1.4036e-8', '4.9009e-9', '3.6978e-9']);
    expect(printed(cased)).toEqual(['1.3381e-8', '3.5808e-9', '3.2165e-9']);
  });

  test('the stated 1020 mm gives less', () => {
    expect(printed(describePipeline().byCause.bare)).toEqual(['1.1887e-8', '3.1328e-9', '2.0418e-9']);
  });

  test.each([
    [{ depth: 0.79 }, 'depth', 1],
    [{ depth: 0.8 }, 'depth', 0.93],
    [{ depth: 1 }, 'depth', 0.93],
    [{ depth: 1.01 }, 'depth', 0.73],
    [{ wall: 4.9 }, 'corrosion', 2],
    [{ wall: 5 }, 'corrosion', 1],
    [{ wall: 10 }, 'corrosion', 1],
    [{ wall: 10.1 }, 'corrosion', 0.03],
    [{ crossing: true }, 'crossing', 2],
    [{ ground: 'water' }, 'ground', 5],
    [{ ground: 'swamp' }, 'ground', 2],
    [{ betterBuild: false }, 'build', 1],
  ])('%j makes the correction for %s %d', (pipe: any, key, expected) => {
    expect(describePipeline({ mchs: pipe }).byCause.bare.corrections[key]).toBe(expected);
  });

  test('flame lengths', () => {
    const lengths = [1.8, 45.6, 1463].map((flow) => flameLength(flow, defaultsOf(MCHS_FIRES)).toFixed(1));
    expect(lengths).toEqual(['15.8', '57.6', '230.7']);
  });
});

describe('risk by the Gazprom method', () => {
  test('harm is 1 in the fire, 0.99 at r100 and 0.01 at r1', () => {
    const harms = [0, 99, 212].map((distance) => harmAt(distance, { r100: 99, r1: 212 }).toFixed(6));
    expect(harms).toEqual(['1.000000', '0.990000', '0.010000']);
  });

  test.each([
    [0, [8.448e-6, 7.331e-6, 4.119e-6, 9.959e-7], 856],
    [100, [2.132e-6, 1.308e-6, 2.656e-7, 4.349e-9], 662],
    [150, [4.694e-7, 1.856e-7, 7.162e-9, 2.428e-11], 278],
    [200, [2.44e-8, 8.454e-9, 1.68e-10, 1.502e-13], 88],
    [225, [3.575e-9, 1.244e-9, 2.434e-11, 1.282e-14], 0],
  ])('at %d m', (distance, risks, shortest) => {
    [0, 100, 300, 700].forEach((casing, index) => expectNear(gazprom(distance)(casing, 0), risks[index], 1e-3));
    expect(shortestCasing(gazprom, at(distance), 1e-8)).toBe(shortest);
  });

  test('the bare pipe’s limit line is at 212.0 m', () => {
    expect(bareSetback(gazprom, 1e-8).toFixed(1)).toBe('212.0');
  });

  test('a casing raises the risk beyond its ends', () => {
    expectNear(gazprom(100)(300, 250), 2.027e-6, 1e-3);
    expect((gazprom(0)(856, 760) / gazprom(0)(0, 0)).toFixed(2)).toBe('1.53');
  });

  test('a building 50 m wide at 150 m needs 301 m', () => {
    expect(shortestCasing(gazprom, at(150, 50), 1e-8)).toBe(301);
  });
});

describe('risk by the МЧС method', () => {
  test.each([
    [0, 0, 2.87e-7],
    [100, 0, 2.444e-7],
    [200, 0, 1.089e-7],
    [300, 0, 3.772e-9],
    [100, 700, 2.126e-7],
  ])('at %d m with %d m of casing', (distance, casing, risk) => expectNear(mchs(distance)(casing, 0), risk, 1e-3));

  test('with both ends burning', () => {
    expectNear(describePipeline({ mchs: { ends: 2 } }, 'typed').models.mchs(200)(0, 0), 2.956e-7, 1e-3);
  });

  test('is 29 times below the Gazprom method on the axis', () => {
    expect(Math.round(gazprom(0)(0, 0) / mchs(0)(0, 0))).toBe(29);
  });

  test('no casing is enough near the pipe, and the answer gives the setback', () => {
    const error = thrownBy(() => requireCasing(mchs, at(100), 1e-8));
    expect(error).toMatchObject({ kind: 'no-answer', problem: { code: 'no-casing-enough' } });
    const { setback } = error.problem;
    expect([mchs(setback)(0, 0) <= 1e-8, mchs(setback - 0.1)(0, 0) <= 1e-8]).toEqual([true, false]);
    expect(describeError(error, 'en')).toContain(`from ${setback} m`);
  });
});
