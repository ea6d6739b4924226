import { seededRandom, syntheticNetwork } from '../../bench/synthetic-network';
import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../src/core/network/network';
import { obligationsOf, planOverhaul, riskCurve } from '../../src/core/network/plan';
import { Refusal } from '../../src/core/refusal';
import { bestSubset, total } from './brute-force';

/** 30 000 + 1 297 000 · 0.5 + 1 513 408 roubles. */
const CAPITAL_PER_KM = 2_191_908;
const SCORES = {
  operable: { bgp: 1, ksv: 1, bgpAfter: 0.05 },
  partly: { bgp: 5, ksv: 8.5, bgpAfter: 0.05 },
  inoperable: { bgp: 9, ksv: 8.5, bgpAfter: 0.05 },
  limit: { bgp: 10, ksv: 10, bgpAfter: 0.05 },
};

const assessed = async (rows) =>
  (await assessNetwork(rows, { profiles: BUILT_IN_PROFILES, asOf: '2026-06-01' })).sections;
const networkOf = (...sections) =>
  assessed(
    sections.map(([id, state, length, more], row) => ({
      row,
      section: { id, kind: 'steel', facts: { length }, overrides: SCORES[state], ...more },
    })),
  );
const idsOf = (results) => results.map((result) => result.source.section.id).sort();

test('capital and benefit follow their definitions', async () => {
  const [section] = await networkOf(['A', 'limit', 1.2]);
  expect(section.capital).toBeCloseTo(1.2 * CAPITAL_PER_KM, 6);
  expect(section.benefit).toBeCloseTo(section.rtc - (section.rpr - 1.2 * CAPITAL_PER_KM), 6);
});

test('the plan equals brute force on small random networks', async () => {
  const random = seededRandom(3);
  let contested = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const rows = syntheticNetwork(40, seed).map(({ row, section }) => ({
      row,
      section: { ...section, pinned: random() < 0.01, excluded: random() < 0.1 },
    }));
    const sections = await assessed(rows);
    const allowed = sections.filter(({ source }) => !source.section.excluded);
    const pinned = allowed.filter(({ source }) => source.section.pinned);
    const open = allowed.filter((s) => !s.source.section.pinned && s.state !== 'operable' && s.benefit > 0);
    const budget = total(pinned, 'capital') + random() * total(open, 'capital');
    const expected = [...pinned];
    for (const isLimit of [true, false]) {
      const tier = open.filter(({ state }) => (state === 'limit') === isLimit);
      expected.push(...bestSubset(tier, budget - total(expected, 'capital')));
    }
    const plan = planOverhaul(sections, budget);
    expect(idsOf(plan.funded)).toEqual(idsOf(expected));
    expect(plan.capital).toBeLessThanOrEqual(budget * (1 + 1e-12));
    expect(plan.bound).toBeCloseTo(total(expected, 'benefit'), 4);
    if (plan.tiers.limit.funded.length > 0 && plan.tiers.other.funded.length > 0) contested++;
  }
  expect(contested).toBeGreaterThan(20);
});

test('on 100 000 sections each tier is within 0.1 % of its bound', async () => {
  const sections = await assessed(syntheticNetwork(100_000));
  const limit = sections.filter(({ state }) => state === 'limit');
  for (const budget of [7e6, 5e8, total(limit, 'capital') + 3e9]) {
    const plan = planOverhaul(sections, budget);
    expect(plan.capital).toBeLessThanOrEqual(budget * (1 + 1e-12));
    expect(plan.capital).toBeGreaterThan(0.99 * budget);
    for (const { funded, bound } of [plan, plan.tiers.limit, plan.tiers.other]) {
      expect(total(funded, 'benefit')).toBeGreaterThanOrEqual(0.999 * bound);
    }
  }
});

test('a pin holds whatever the state, and an exclusion beats both a pin and the limit state', async () => {
  const sections = await networkOf(
    ['pinned', 'operable', 1, { pinned: true }],
    ['both', 'limit', 1, { pinned: true, excluded: true }],
    ['excluded', 'limit', 1, { excluded: true }],
    ['sound', 'operable', 1],
    ['no gain', 'partly', 1, { overrides: { bgp: 10, ksv: 1, bgpAfter: 10 }, parameters: { share: 0.01 } }],
    ['worn', 'partly', 1],
  );
  expect(sections[4].state).not.toBe('operable');
  const plan = planOverhaul(sections, 1e9);
  expect(idsOf(plan.funded)).toEqual(['pinned', 'worn']);
  expect(idsOf(obligationsOf(sections, plan).limit.sections)).toEqual(['both', 'excluded']);
});

test('pinned sections beyond the budget stay in the plan, with the overrun stated', async () => {
  const sections = await networkOf(['A', 'partly', 2, { pinned: true }], ['B', 'limit', 0.001]);
  const plan = planOverhaul(sections, CAPITAL_PER_KM);
  expect(idsOf(plan.funded)).toEqual(['A']);
  expect(plan.overrun).toBeCloseTo(CAPITAL_PER_KM, 6);
});

test('a budget of exactly the cost pays for it', async () => {
  const sections = await networkOf(['A', 'limit', 0.1], ['B', 'limit', 0.2], ['C', 'partly', 0.7]);
  expect(planOverhaul(sections, CAPITAL_PER_KM)).toMatchObject({ funded: { length: 3 }, overrun: 0 });
  expect(planOverhaul(sections, CAPITAL_PER_KM - 0.01).funded).toHaveLength(2);
});

test.each([-1, NaN, Infinity])('a budget of %p is refused', (budget) => {
  expect(() => planOverhaul([], budget)).toThrow(Refusal);
});

test('obligations are the unfunded limit sections and the diagnostics that no overhaul pays for', async () => {
  const sections = await networkOf(
    ['L1', 'limit', 1],
    ['L2', 'limit', 5],
    ['I1', 'inoperable', 0.5],
    ['I2', 'inoperable', 3],
  );
  expect(obligationsOf(sections)).toMatchObject({
    limit: { cost: 6 * CAPITAL_PER_KM },
    diagnostics: { cost: 105_000 },
  });
  const { limit, diagnostics } = obligationsOf(sections, planOverhaul(sections, 1.5 * CAPITAL_PER_KM));
  expect([idsOf(limit.sections), limit.cost]).toEqual([['L2'], 5 * CAPITAL_PER_KM]);
  expect([idsOf(diagnostics.sections), diagnostics.cost]).toEqual([['I2'], 90_000]);
});

test('the curve runs from nothing to every candidate, tier by tier', async () => {
  const sections = await networkOf(['P', 'partly', 1], ['O', 'operable', 1], ['I', 'inoperable', 2], ['L', 'limit', 4]);
  expect(riskCurve(sections).map(({ capital }) => capital / CAPITAL_PER_KM)).toEqual([0, 4, 6, 7]);

  const many = await assessed(syntheticNetwork(3000));
  const worn = many.filter(({ state }) => state !== 'operable');
  const curve = riskCurve(many);
  expect(curve.length).toBeLessThan(50);
  expect(curve.at(-1).capital / total(worn, 'capital')).toBeCloseTo(1, 10);
  expect(curve.at(-1).benefit / total(worn, 'benefit')).toBeCloseTo(1, 10);
});
