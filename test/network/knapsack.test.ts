import { seededRandom } from '../../bench/synthetic-network';
import { solveKnapsack, searchNearBest } from '../../src/core/network/knapsack';
import { bestSubset, total } from './brute-force';

/** The exact optimum for whole costs, by the textbook table. */
function optimumByTable(items, budget) {
  const best = new Float64Array(Math.floor(budget) + 1);
  for (const { capital, benefit } of items) {
    for (let money = best.length - 1; money >= capital; money--) {
      if (best[money - capital] + benefit > best[money]) best[money] = best[money - capital] + benefit;
    }
  }
  return best[best.length - 1];
}

const whole = (random, from, to) => from + Math.floor(random() * (to - from + 1));

const FAMILIES = {
  unrelated: (random) => ({ capital: whole(random, 1, 900), benefit: 1 + 900 * random() }),
  'with one return on money': (random) => {
    const capital = 2 * whole(random, 100, 450);
    return { capital, benefit: 0.7 * capital };
  },
  'with a fixed bonus': (random) => {
    const capital = whole(random, 50, 900);
    return { capital, benefit: capital + 90 };
  },
  'almost alike': (random) => {
    const capital = whole(random, 800, 810);
    return { capital, benefit: capital * (1 + random() / 1000) };
  },
  identical: () => ({ capital: 700, benefit: 500 }),
};

describe.each(Object.entries(FAMILIES))('items %s', (_, draw) => {
  test('up to 25 are solved exactly', () => {
    const random = seededRandom(1);
    for (let count = 0; count <= 25; count++) {
      const items = Array.from({ length: count }, () => draw(random));
      const budget = total(items, 'capital') * random() * 1.1;
      const { chosen, bound } = solveKnapsack(items, budget);
      expect(total(chosen, 'capital')).toBeLessThanOrEqual(budget);
      expect(total(chosen, 'benefit')).toBeCloseTo(optimumByTable(items, budget), 7);
      expect(bound).toBeCloseTo(total(chosen, 'benefit'), 7);
    }
  });

  test.each([26, 40, 100, 400])('%i come within 0.1 % of a bound that no set exceeds', (count) => {
    const random = seededRandom(count);
    for (const budget of [0, 950, 2900, 8451, 15_001]) {
      const items = Array.from({ length: count }, () => draw(random));
      const { chosen, bound } = solveKnapsack(items, budget);
      expect(new Set(chosen).size).toBe(chosen.length);
      expect(total(chosen, 'capital')).toBeLessThanOrEqual(budget);
      expect(bound).toBeGreaterThanOrEqual(optimumByTable(items, budget) - 1e-7);
      expect(total(chosen, 'benefit')).toBeGreaterThanOrEqual(0.999 * bound);
    }
  });
});

test('the bound stays true under a tolerance so wide that most sets are absorbed', () => {
  const random = seededRandom(5);
  for (let trial = 0; trial < 300; trial++) {
    const items = Array.from({ length: 10 }, () => ({ capital: 1 + random(), benefit: 1 + random() }));
    items.sort((a, b) => b.benefit / b.capital - a.benefit / a.capital);
    const budget = 2 + 6 * random();
    const { indices, bound } = searchNearBest(items, budget, 0.08);
    const chosen = indices.map((index) => items[index]);
    expect(total(chosen, 'capital')).toBeLessThanOrEqual(budget);
    expect(bound).toBeGreaterThanOrEqual(total(bestSubset(items, budget), 'benefit') - 1e-12);
    expect(bound).toBeLessThanOrEqual(1.08 * total(chosen, 'benefit') + 1e-12);
  }
});

test.each([
  [300, 10.5],
  [300, 150.9],
  [5000, 10.5],
])('%i almost equal real costs, with money for %f of them, still get a tight bound', (count, budget) => {
  const random = seededRandom(7);
  const items = Array.from({ length: count }, () => 1 + random() / 1000).map((capital) => ({
    capital,
    benefit: capital,
  }));
  const { chosen, bound } = solveKnapsack(items, budget);
  const dearest = [...items].sort((a, b) => b.capital - a.capital).slice(0, Math.floor(budget));
  expect(bound).toBeGreaterThanOrEqual(total(dearest, 'benefit') - 1e-9);
  expect(total(chosen, 'benefit')).toBeGreaterThanOrEqual(0.999 * bound);
});
