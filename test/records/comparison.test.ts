import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../src/core/network/network';
import { compareWith, pastOf } from '../../src/core/records/comparison';
import { describeCauses } from '../../src/i18n/records/comparison';
import { PIPE, study } from './support';

const ANSWERS = { stray: 'да', corrosive: 'да', builtUp: 'да', crossings: 'да', zoneViolations: 'да' };
const PARAMETERS = { adhesionOk: 'нет', resistanceOk: 'нет', protectionOk: 'нет', toughnessOk: 'да' };
const pipes = (...ids) => ids.map((id) => ({ ...PIPE, ...ANSWERS, ...PARAMETERS, id }));
const event = (id, date, kind = 'skp', count = 6) => ({ id, date, event: kind, count });
const LOG = [
  event('waits', '2021-06-01'),
  event('mended', '2024-01-01'),
  event('gone', '2020-01-01'),
  event('same', '2001-01-01'),
];

test('the change in risk is split in order, and each changed state has its causes', async () => {
  const last = await study(
    { register: pipes('waits', 'mended', 'leaks', 'same', 'gone'), log: LOG },
    { asOf: '2025-12-25' },
  );
  const log = [
    ...LOG.filter(({ id }) => id !== 'gone'),
    event('mended', '2026-05-01', 'overhaul', 1),
    event('leaks', '2026-07-01'),
  ];
  // Twice the damage and the repairs is twice R_тс; twice the overhaul as well leaves every ratio as it was.
  const prices = Object.entries(STEEL.parameters).filter(([key]) => /^(cost|damage)/.test(key));
  const parameters = {
    ...STEEL.parameters,
    ...Object.fromEntries(prices.map(([key, price]) => [key, 2 * Number(price)])),
  };
  const profiles = { ...BUILT_IN_PROFILES, steel: { ...STEEL, parameters } };
  const { rows } = await study(
    { register: pipes('WAITS', 'mended', 'leaks', 'same', 'new'), log },
    { settings: { profiles } },
  );
  const past = pastOf(last.network);
  const network = await assessNetwork(rows, { profiles, asOf: '2026-12-25' });
  const { added, gone, changes, parts, before, after } = compareWith(past, network);

  const [was, now] = [last.network, network].map(({ sections }) => sections.map(({ rtc }) => rtc));
  expect([added[0].source.section.id, gone[0].section.id]).toEqual(['new', 'gone']);
  expect(parts).toEqual({
    sections: expect.closeTo(now[4] - was[4], 4),
    parameters: expect.closeTo(was[0] + was[1] + was[2] + was[3], 4),
    overhauls: expect.closeTo(now[1] - 2 * was[1], 4),
    facts: expect.closeTo(now[0] + now[2] - 2 * (was[0] + was[2]), 4),
  });
  expect(Object.values(parts).reduce((a, b) => a + b)).toBeCloseTo(after - before, 4);

  const priceKeys = prices.map(([key]) => key);
  expect(Object.fromEntries(changes.map(({ was, causes }) => [was.section.id, causes]))).toEqual({
    waits: ['skpGrowth', ...priceKeys],
    mended: ['skp', 'skpGrowth', ...priceKeys],
    leaks: ['skp', 'skpGrowth', ...priceKeys],
  });
  expect(describeCauses(changes[0], 'ru')).toMatch(/Ущерб от аварии, руб\.: 9\s?000\s?000 → 18\s?000\s?000/);
});
