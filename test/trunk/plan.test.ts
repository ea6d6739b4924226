import fc from 'fast-check';
import { planSite } from '../../src/core/trunk/plan';
import { describePipeline } from '../../src/core/trunk/rates';
import { studyCasing } from '../../src/core/trunk/study';
import { Cancelled } from '../../src/core/work';
import { describePlan, describeSearch } from '../../src/i18n/trunk/plan';
import { plainGazprom } from './plain-sum';
import { building, expectNear, THREE_HOUSES } from './support';

const { ceil, max, min } = Math;
const [LIMIT, PRICE] = [1e-8, 30_000];
const pipeline = describePipeline();
const planOf = (buildings, of = pipeline) => planSite(studyCasing(of, buildings));
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

const siteOf = (span: number, minLength: number, maxLength: number) =>
  fc.array(
    fc.noBias(
      fc.record({
        name: fc.constant('A'),
        distance: fc.integer({ min: 60, max: 240 }),
        width: fc.integer({ min: 0, max: 60 }),
        along: fc.integer({ min: 0, max: span }),
        moveCost: fc.integer({ min: 2, max: 30 }).map((millions) => millions * 1e6),
      }),
    ),
    { minLength, maxLength },
  );

/** By the plain sum, at both ends and the middle of the building. */
function plainRisk(casings, { distance, width, along }) {
  const ends = casings.map(({ centre, length }) => [centre - length / 2, centre + length / 2]);
  const riskAt = (at) => plainGazprom(pipeline.inForce.gazprom, distance, ends, at, { step: 2, reach: 5500 });
  return max(...[-0.5, 0, 0.5].map((part) => riskAt(along + part * width)));
}

/** The cheapest of all single casings with both ends on a 10 m grid, with the buildings left over the limit moved. */
function bestOnGrid(buildings) {
  const lines = buildings.map(({ distance }) => pipeline.models.gazprom(distance));
  const movesWith = (centre, length) =>
    sum(
      buildings.map(({ width, along, moveCost }, index) => {
        const steps = max(1, ceil(width / 10));
        for (let step = 0; step <= steps; step++) {
          if (lines[index](length, along + width * (step / steps - 0.5) - centre) > LIMIT) return moveCost;
        }
        return 0;
      }),
    );
  let best = movesWith(0, 0);
  for (let from = -600; from < 1500; from += 10) {
    for (let length = 10; length * PRICE < best; length += 10) {
      best = min(best, length * PRICE + movesWith(from + length / 2, length));
    }
  }
  return best;
}

test('three houses, each cheaper to move than to case, share one casing', async () => {
  const study = studyCasing(pipeline, THREE_HOUSES);
  expect(study.results.gazprom.buildings.map(({ advice }) => advice)).toEqual(['move', 'move', 'move']);
  const plan = await planSite(study);
  expect(plan).toMatchObject({ casings: [{ centre: 0, length: 327 }], cost: 9_810_000, moveAll: 18e6 });
  expect(describePlan(study, plan, 'en')).toMatch(
    /casings: 1, 327 m in all; buildings moved: 0 of 3.*9\.81 million.*Move all: 18 /,
  );
  expect(describeSearch(study, 'en')).toContain('not a proven optimum');
});

test.each([false, true])('the casing goes to the building that needs it (reversed: %s)', async (isReversed) => {
  const buildings = [building(230, { width: 20 }), building(150, { width: 50, along: 1000 })];
  const plan = await planOf(isReversed ? buildings.reverse() : buildings);
  expect(plan).toMatchObject({ casings: [{ centre: 1000, length: 327 }], cost: 9_810_000, moveAll: undefined });
});

test('own casings that would spoil each other are not both laid as they are', async () => {
  const buildings = [building(50), building(130, { along: 680 })];
  const study = studyCasing(pipeline, buildings);
  const own = study.results.gazprom.buildings.map(({ casing }, index) => ({
    centre: buildings[index].along,
    length: casing,
  }));
  const worstWith = (casings) => max(...buildings.map((each) => plainRisk(casings, each)));
  expect(worstWith(own)).toBeGreaterThan(1.5 * LIMIT);
  expect(worstWith((await planSite(study)).casings)).toBeLessThan(1.001 * LIMIT);
});

test('a move that has no price is not counted as free', async () => {
  const study = studyCasing(describePipeline({ trunk: { method: 'mchs' } }), [building(100), building(400)]);
  const plan = await planSite(study);
  expect(plan).toMatchObject({ casings: [], unpricedMoves: 1, caseAll: undefined, moveAll: undefined });
  expect(describePlan(study, plan, 'en')).toMatch(/moved: 1 of 2.*moves with no price: 1\. Case all: no way found/);
});

test('a safe site needs nothing', async () => {
  expect(await planOf([building(300), building(400)])).toMatchObject({ casings: [], cost: 0, moveAll: 0 });
});

test('on random sites every building ends within the limit, and neither plain choice is cheaper', async () => {
  const sites = [
    ...fc.sample(siteOf(2500, 2, 6), { seed: 11, numRuns: 8 }),
    ...fc.sample(siteOf(3000, 20, 20), { seed: 11, numRuns: 1 }),
  ];
  for (const buildings of sites) {
    const study = studyCasing(pipeline, buildings);
    const plan = await planSite(study);
    buildings.forEach((each, index) => {
      const { moveTo = each.distance, risk } = plan.buildings[index];
      const plain = plainRisk(plan.casings, { ...each, distance: moveTo });
      expect(risk).toBeLessThanOrEqual(LIMIT);
      expect(plain).toBeLessThanOrEqual(risk * 1.001 + 1e-25);
      if (plan.caseAll) expect(plainRisk(plan.caseAll.casings, each)).toBeLessThan(1.001 * LIMIT);
    });
    const moved = buildings.filter((_, index) => plan.buildings[index].moveTo !== undefined);
    const exposed = buildings.filter((each) => plainRisk([], each) > LIMIT);
    const priceOf = (some) => sum(some.map(({ moveCost }) => moveCost));
    expect(plan.cost).toBe(sum(plan.casings.map(({ length }) => length * PRICE)) + priceOf(moved));
    expect(plan.moveAll).toBe(priceOf(exposed));
    const oneForAll = (study.results.gazprom.casingForAll ?? Infinity) * PRICE;
    expect(plan.caseAll?.cost).toBeLessThanOrEqual(oneForAll);
    expect(plan.cost).toBeLessThanOrEqual(min(priceOf(exposed), plan.caseAll!.cost));
  }
});

test('up to three buildings cost at most 5 % more than by the best single casing on a 10 m grid', async () => {
  expectNear(bestOnGrid(THREE_HOUSES), 9_810_000, 0.04);
  for (const buildings of fc.sample(siteOf(900, 1, 3), { seed: 5, numRuns: 12 })) {
    expect((await planOf(buildings)).cost).toBeLessThanOrEqual(1.05 * bestOnGrid(buildings));
  }
});

test('the search reports rising progress, and stops where it is cancelled', async () => {
  const study = studyCasing(pipeline, THREE_HOUSES);
  const parts: number[] = [];
  await planSite(study, { step: async (done, total) => void parts.push(done / total!) });
  expect(parts).toEqual([...parts].sort((a, b) => a - b));
  expect([new Set(parts).size > 20, parts.at(-1)]).toEqual([true, 1]);

  let steps = 0;
  const cancelling = { step: () => (++steps < 5 ? Promise.resolve() : Promise.reject(new Cancelled())) };
  await expect(planSite(study, cancelling)).rejects.toBeInstanceOf(Cancelled);
  expect(steps).toBe(5);
});
