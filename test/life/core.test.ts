import fc from 'fast-check';
import { assessLife, byShortestLife, shapeOf } from '../../src/core/life/assess';
import { disagreementOf, lifeSectionOf } from '../../src/core/life/beside-condition';
import { DEFAULT_LIFE_SETTINGS, lifeSettings } from '../../src/core/life/parameters';
import { DAMAGE_KEYS, damageRates, observedRate, PUBLISHED_RATES } from '../../src/core/life/rates';
import { hazard, lifeVerdict, reliability, residualLife } from '../../src/core/life/weibull';
import { LIFE_EXAMPLE } from './example';
import { refusalOf } from './refusal';

const SEEDED = { seed: 4, numRuns: 500 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const counts = (leaks, contacts1, contacts2, contacts3) => ({ leaks, contacts1, contacts2, contacts3 });

describe('check values', () => {
  test('133×4 with counts 1, 3, 2, 1 inside a settlement', () => {
    const result = assessLife(LIFE_EXAMPLE);
    expect(result).toMatchObject({ shape: 1.2, extrapolated: false, verdict: 'not-needed' });
    expect(result.rate).toBeCloseTo(0.00195, 12);
    expect(result.p).toBeCloseTo(0.986637714, 9);
    expect(result.hazard).toBeCloseTo(0.003228567, 9);
    expect(result.life).toBeCloseTo(7.016908, 6);
  });

  test('219×6 with counts 2, 0, 1, 3 is extrapolated', () => {
    const result = assessLife({ ...LIFE_EXAMPLE, diameter: 219, wall: 6, ...counts(2, 0, 1, 3) });
    expect(result).toMatchObject({ extrapolated: true, verdict: 'needed' });
    expect(result.rate).toBeCloseTo(0.003553947, 9);
  });

  test('scaling the first row gives the other two rows of the paper to their last digit', () => {
    for (const row of PUBLISHED_RATES.slice(1)) {
      const { unitRates } = damageRates(row, counts(1, 1, 1, 1), PUBLISHED_RATES.slice(0, 1));
      for (const key of DAMAGE_KEYS) expect(Math.abs(unitRates[key] - row[key])).toBeLessThan(0.00000501);
    }
  });

  test.each([
    [false, false, false, 1.1],
    [false, false, true, 1.1],
    [true, false, false, 1.2],
    [true, false, true, 1.2],
    [false, true, false, 1.2],
    [true, true, false, 1.2],
    [false, true, true, 1.3],
    [true, true, true, 1.3],
  ])('settlement %s, corrosive %s, stray %s give α = %d', (inSettlement, corrosive, stray, shape) => {
    expect(shapeOf({ inSettlement, corrosive, stray }, DEFAULT_LIFE_SETTINGS.parameters)).toBe(shape);
  });

  test('the largest α applies also when the user has changed them', () => {
    const { parameters } = lifeSettings({ shapeSettlement: 1.5 });
    expect(shapeOf({ inSettlement: true, corrosive: true, stray: true }, parameters)).toBe(1.5);
  });

  test('the observed rate', () => expect(observedRate(3, 600, 5)).toBe(0.001));
});

describe('edges', () => {
  test('no damage sets no limit', () => {
    const result = assessLife({ ...LIFE_EXAMPLE, ...counts(0, 0, 0, 0) });
    expect(result).toMatchObject({ rate: 0, p: 1, hazard: 0, life: undefined, verdict: 'no-damage' });
    expect(refusalOf(() => residualLife(0, 1.2, 0.98))).toEqual({ code: 'no-damage', kind: 'no-answer' });
  });

  test.each([1.1, 1.2, 1.3])('a life of exactly the term needs diagnostics at α = %d', (shape) => {
    const rate = -Math.log(0.98) / 5 ** shape;
    expect(lifeVerdict(rate, shape, 0.98, 5)).toBe('needed');
    expect(lifeVerdict(rate * (1 - 1e-8), shape, 0.98, 5)).toBe('not-needed');
  });

  test('what no number can hold is refused', () => {
    expect(refusalOf(() => residualLife(1e-300, 0.1, 0.98)).code).toBe('beyond-numbers');
    expect(refusalOf(() => hazard(0.1, 0.5, 0)).code).toBe('hazard-unbounded');
  });

  test.each([
    [{ wall: 50 }, 'wall-too-thick', 'wall'],
    [{ diameter: 0.133 }, 'out-of-range', 'diameter'],
    [{ contacts2: 1.5 }, 'out-of-range', 'contacts2'],
    [{ leaks: -1 }, 'out-of-range', 'leaks'],
  ])('%j is refused', (change, code, key) => {
    expect(refusalOf(() => assessLife({ ...LIFE_EXAMPLE, ...change }))).toMatchObject({ code, key });
  });
});

describe('own rows of rates', () => {
  const own = { diameter: 219, wall: 6, ...counts(0.002, 0.0002, 0.0004, 0.001) };

  test('a new size is used as it stands, and leaves the published sizes alone', () => {
    const settings = lifeSettings({}, [own]);
    const result = assessLife({ ...LIFE_EXAMPLE, diameter: 219, wall: 6 }, settings);
    expect(result.extrapolated).toBe(false);
    expect(result.rate).toBeCloseTo(0.002 + 0.0006 + 0.0008 + 0.001, 12);
    expect(assessLife(LIFE_EXAMPLE, settings).rate).toBeCloseTo(0.00195, 12);
  });

  test('a new first row changes what is extrapolated', () => {
    const settings = lifeSettings({}, [{ ...own, diameter: 133, wall: 3.5 }]);
    const section = { ...LIFE_EXAMPLE, diameter: 57, wall: 3, ...counts(1, 0, 0, 0) };
    expect(assessLife(section, settings).rate).toBeCloseTo(0.001, 12);
  });

  test('a size given twice and a rate of 0 are refused', () => {
    expect(refusalOf(() => lifeSettings({}, [own, own])).code).toBe('repeated-size');
    expect(refusalOf(() => lifeSettings({}, [{ ...own, leaks: 0 }]))).toMatchObject({ key: 'leaks', value: 0 });
  });
});

describe('properties', () => {
  const [rate, shape, level] = [between(1e-6, 1), between(0.5, 4), between(0.01, 0.9999)];

  test('reliability at the life is the planned level', () => {
    const holds = (l, a, p) => expect(reliability(l, a, residualLife(l, a, p))).toBeCloseTo(p, 12);
    fc.assert(fc.property(rate, shape, level, holds), SEEDED);
  });

  test('the life to the reliability of a time is that time', () => {
    const holds = (l, a, t) => expect(residualLife(l, a, reliability(l, a, t)) / t).toBeCloseTo(1, 8);
    fc.assert(fc.property(between(1e-4, 0.01), between(1, 2), between(0.5, 50), holds), SEEDED);
  });

  test('the hazard is the slope of −ln P', () => {
    const holds = (l, a, t) => {
      const slope = Math.log(reliability(l, a, t - 1e-4) / reliability(l, a, t + 1e-4)) / 2e-4;
      expect(hazard(l, a, t) / slope).toBeCloseTo(1, 5);
    };
    fc.assert(fc.property(between(1e-4, 0.01), between(1, 2), between(0.5, 50), holds), SEEDED);
  });

  test('the verdict says whether the life exceeds the term, and more damage never lengthens the life', () => {
    const few = fc.integer({ min: 0, max: 6 });
    const holds = (diameter, damage, more) => {
      const section = { ...LIFE_EXAMPLE, diameter, ...counts(...(damage as [0, 0, 0, 0])) };
      const { life = Infinity, verdict } = assessLife(section);
      expect(verdict === 'needed').toBe(life <= 5);
      expect(assessLife({ ...section, [more]: section[more] + 1 }).life).toBeLessThan(life);
    };
    const damage = fc.tuple(few, few, few, few);
    fc.assert(fc.property(fc.integer({ min: 20, max: 530 }), damage, fc.constantFrom(...DAMAGE_KEYS), holds), SEEDED);
  });
});

test('the shortest lives come first, equal ones in their order, and undamaged sections last', () => {
  const lives = [9, undefined, 3, 7, 3, 8, 20, 1].map((life, index) => ({ index, result: { life } }));
  expect(byShortestLife(lives).map(({ index }) => index)).toEqual([7, 2, 4, 3, 5, 0, 6, 1]);
});

describe('beside the condition method', () => {
  const facts = { diameter: 133, wall: 4, builtUp: false, corrosive: 'unknown', stray: false } as const;

  test('an unknown answer counts against the pipe, and other kinds have no life', () => {
    const damage = counts(1, 0, 0, 0);
    const section = { id: 'A', kind: 'steel', facts } as const;
    expect(lifeSectionOf(section, damage)).toMatchObject({ inSettlement: false, corrosive: true, stray: false });
    expect(lifeSectionOf({ ...section, kind: 'pe' }, damage)).toBeUndefined();
  });

  test.each([
    ['operable', 'needed', 'life-stricter'],
    ['partly-inoperable', 'needed', 'life-stricter'],
    ['partly-inoperable', 'not-needed', undefined],
    ['inoperable', 'needed', undefined],
    ['inoperable', 'not-needed', 'state-stricter'],
    ['limit', 'no-damage', 'state-stricter'],
  ] as const)('%s and %s: %s', (state, verdict, disagreement) => {
    expect(disagreementOf(state, verdict)).toBe(disagreement);
  });
});
