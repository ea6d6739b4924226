import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { marginsOf, outcomesByKsv, sharesOf, singleChangesOf, tornadoOf } from '../../src/core/condition/explanation';
import { WORKED } from './sections';

const worked = assess(WORKED, STEEL);

test('shares add up to the score', () => {
  const shares = sharesOf(worked);
  expect(shares.find(({ factor }) => factor.key === 'skp')!.share).toBeCloseTo((0.831 * 0.737 * 10) / 6.782678, 9);
  expect(shares.reduce((total, { share }) => total + share, 0)).toBeCloseTo(1, 12);
});

test('a worsening that softens the verdict is a paradox, never an improvement', () => {
  // With growing leaks the section is inoperable; failing protection then drops k_св to 5.
  const inoperable = assess({ ...WORKED, facts: { ...WORKED.facts, skpGrowth: true } }, STEEL);
  expect(inoperable.outcome.state).toBe('inoperable');
  const changes = singleChangesOf(inoperable);
  expect(changes.find(({ spec }) => spec.key === 'protectionOk')).toMatchObject({
    to: false,
    effect: 'paradox',
    outcome: { ksv: 5 },
  });
  expect(changes.find(({ spec }) => spec.key === 'skpGrowth')).toMatchObject({ to: false, effect: 'better' });
});

test('a count is tried at the nearest edge of each band', () => {
  const tried = singleChangesOf(worked).filter(({ spec }) => spec.key === 'skp');
  expect(tried.map(({ to, effect }) => [to, effect])).toEqual([
    [0, 'better'],
    [2, 'better'],
    [5, 'none'],
    [10, 'none'],
    [11, 'none'],
  ]);
});

test('a low count is tried at the start of each higher band', () => {
  const changes = singleChangesOf(assess({ ...WORKED, facts: { ...WORKED.facts, skp: 4 } }, STEEL));
  expect(changes.filter(({ spec }) => spec.key === 'skp').map(({ to }) => to)).toEqual([0, 2, 4, 6, 11]);
});

test('a size is tried just across each edge, where length and diameter each lose a match and so the verdict', () => {
  const tried = (key: string) => singleChangesOf(worked).filter(({ spec }) => spec.key === key);
  expect(tried('length').map(({ to }) => to)).toEqual([0.1, 0.5, 1, 2.001]);
  expect(tried('wall').map(({ to }) => to)).toEqual([4, 10.1, 3.9]);
  // The matches 11, 8, 10, 6, 11, 6 become 12, 9, 9, 7, 10, 5.
  const milder = { effect: 'better', outcome: { ksv: 1, state: 'operable' } };
  expect(tried('diameter')).toMatchObject([
    { to: 100, ...milder },
    { to: 351, effect: 'none' },
  ]);
  expect(tried('length')[2]).toMatchObject(milder);
  expect(tried('length')[2].outcome.capital).toBeCloseTo(30_000 + 0.5 * 1_297_000 + 1_513_408, 6);
});

test('another diameter is tried at its own prices', () => {
  const profile = { ...STEEL, priceBands: [{ upTo: 108, prices: { costOverhaul: 1e6 } }] };
  const { outcome } = singleChangesOf(assess(WORKED, profile)).find(({ to }) => to === 100)!;
  expect(outcome.capital).toBeCloseTo(1.2 * (30_000 + 0.5 * 1_297_000 + 1e6), 6);
});

test('the state under each k_св', () => {
  expect(outcomesByKsv(worked).map(({ state }) => state)).toEqual(['operable', ...Array(5).fill('partly-inoperable')]);
});

test('margins to the thresholds', () => {
  const expected = [0.2, 0.8, 1].map((threshold) => expect.closeTo(threshold * 2632074.18 - 1772527.66, 1));
  expect(marginsOf(worked).map(({ roubles }) => roubles)).toEqual(expected);
  expect(marginsOf(worked).map(({ state }) => state)).toEqual(['operable', 'inoperable', 'limit']);
});

test('the tornado is led by what drives coating repairs, and keeps probabilities within 1', () => {
  const swings = tornadoOf(worked);
  expect(
    swings
      .slice(0, 4)
      .map(({ key }) => key)
      .sort(),
  ).toEqual(['bAvg', 'cost2', 'omega2', 'years']);
  expect(swings.find(({ key }) => key === 'pDetect')).toMatchObject({ lowValue: 0.76, highValue: 1 });
  const overhaul = swings.find(({ key }) => key === 'costOverhaul')!;
  expect(overhaul.high.rpr).toBeCloseTo(2632074.18 + 0.2 * 1.2 * 1513408, 1);
});
