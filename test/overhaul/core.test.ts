import fc from 'fast-check';
import { DEFAULT_OVERHAUL } from '../../src/core/overhaul/parameters';
import { networkRate, rateDensity, rateLimit, bestShare, shareForTarget } from '../../src/core/overhaul/rate';
import { studyOverhaul } from '../../src/core/overhaul/study';
import { describeProblem } from '../../src/i18n/errors';
import { refusalOf } from '../life/refusal';

const model = DEFAULT_OVERHAUL;

describe('check values', () => {
  test.each([
    [0.18, 0.25, 0.098005415],
    [0.18, 0, 0.073005415],
    [0.09, 0.25, 0.250662827],
    [1, 0.25, 0.050662412],
  ])('share %d with residual %d gives the rate %d', (share, residual, rate) => {
    expect(networkRate(share, { ...model, residual })).toBeCloseTo(rate, 9);
  });

  test('the limit at share 0.18', () => expect(rateLimit(0.18, model)).toBeCloseTo(0.235482005, 9));

  test('the target takes share 0.176246: 28.5 thousand km, or 13.9 less what is done', () => {
    const { needed, reach, notes } = studyOverhaul();
    expect([reach, notes]).toEqual(['reachable', []]);
    expect(needed.share).toBeCloseTo(0.176246, 6);
    expect(needed.km / 1000).toBeCloseTo(28.5, 1);
    expect(needed.kmNew).toBeCloseTo((0.176246 - 0.09) * 161_700, 0);
  });
});

describe('edges', () => {
  test('share = done has no limit, and a smaller share is refused', () => {
    expect(refusalOf(() => rateLimit(0.09, model))).toEqual({ code: 'no-rate-limit', kind: 'no-answer' });
    expect(refusalOf(() => networkRate(0.08, model))).toMatchObject({ code: 'share-below-done', kind: 'invalid' });
    expect(studyOverhaul({}, 0.09)).toMatchObject({ shown: { limit: undefined, kmNew: 0 }, notes: ['share-is-done'] });
  });

  test('a target that is met already needs no new work', () => {
    expect(studyOverhaul({ target: 0.3 })).toMatchObject({ reach: 'met', needed: { share: 0.09, kmNew: 0 } });
  });

  test('an unreachable target is refused with the lowest rate', () => {
    const refusal = refusalOf(() => shareForTarget(0.05, model));
    expect(refusal).toMatchObject({ code: 'target-unreachable', share: 1, kind: 'no-answer' });
    expect(describeProblem(refusal, 'ru')).toMatch(/недостижима.*0,050662/);
    expect(studyOverhaul({ target: 0.05 })).toMatchObject({ reach: 'unreachable', needed: undefined });
  });

  test('where the rate has a minimum short of share 1, a target below the rate at 1 is still found', () => {
    const steep = { ...model, residual: 1 };
    const share = shareForTarget(0.18, steep);
    expect(networkRate(1, steep)).toBeGreaterThan(0.18);
    expect(networkRate(share, steep)).toBeCloseTo(0.18, 12);
    expect(studyOverhaul({ residual: 1 }, 0.5).notes).toEqual(['past-minimum']);
  });

  test('another `done` is warned of', () => expect(studyOverhaul({ done: 0.001 }).notes).toEqual(['done-changed']));

  test('a network that is all done can only stay as it is', () => {
    expect(studyOverhaul({ done: 1 })).toMatchObject({ reach: 'unreachable', best: { share: 1, x: 0 } });
  });
});

describe('properties', () => {
  const SEEDED = { seed: 9, numRuns: 300 };
  const part = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
  const models = fc.record({
    done: part.map((value) => 0.001 + 0.9 * value),
    sigma: part.map((value) => 0.01 + 2 * value),
    residual: part,
  });
  const towards = (from, to, way) => Math.min(to, from + (to - from) * way);

  test('the share for the rate at a share is that share, while the rate falls', () => {
    const holds = (m, way) => {
      const share = towards(m.done, bestShare(m), 0.99 * way);
      expect(shareForTarget(networkRate(share, m), m) / share).toBeCloseTo(1, 8);
    };
    fc.assert(fc.property(models, part, holds), SEEDED);
  });

  test('the rate at the share for a target is that target, and a smaller share misses it', () => {
    const holds = (m, way) => {
      const target = networkRate(towards(m.done, 1, way), m);
      const share = shareForTarget(target, m);
      expect(networkRate(share, m) / target).toBeCloseTo(1, 9);
      if (share * 0.999 > m.done) expect(networkRate(share * 0.999, m)).toBeGreaterThan(target);
    };
    fc.assert(fc.property(models, part, holds), SEEDED);
  });

  test('no share has a lower rate than the best one', () => {
    const holds = (m, way) => {
      expect(networkRate(towards(m.done, 1, way), m)).toBeGreaterThan(networkRate(bestShare(m), m) - 1e-14);
    };
    fc.assert(fc.property(models, part, holds), SEEDED);
  });

  test('with no residual the rate is the paper’s integral of λ·f(λ), and the density leaves x above the limit', () => {
    const holds = (m, way) => {
      const share = towards(m.done, 1, 0.001 + 0.999 * way);
      const step = rateLimit(share, m) / 2000;
      const rates = Array.from({ length: 2000 }, (_, index) => (index + 0.5) * step);
      const integral = (weight) =>
        rates.reduce((sum, rate) => sum + weight(rate) * rateDensity(rate, m.sigma) * step, 0);
      expect(networkRate(share, { ...m, residual: 0 }) / integral((rate) => rate)).toBeCloseTo(1, 5);
      expect(integral(() => 1)).toBeCloseTo(m.done / share, 5);
    };
    fc.assert(fc.property(models, part, holds), { ...SEEDED, numRuns: 50 });
  });
});
