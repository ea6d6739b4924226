import { syntheticNetwork } from '../../bench/synthetic-network';
import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { mainFactorsOf, scheduleByYear, totalsOf } from '../../src/core/network/summary';
import { assessmentOf, assessNetwork, ranked } from '../../src/core/network/network';
import { Cancelled } from '../../src/core/work';
import { AS_OF, sampleStudy } from './support';

const OPTIONS = { profiles: BUILT_IN_PROFILES, asOf: AS_OF };
const networkWith = (...changes) =>
  assessNetwork(
    syntheticNetwork(changes.length).map(({ row, section }) => ({ row, section: { ...section, ...changes[row - 2] } })),
    OPTIONS,
  );

test('the sample register gives its published totals', async () => {
  const { all, byState } = totalsOf((await sampleStudy()).network.sections);
  expect(Object.values(byState).map(({ count }) => count)).toEqual([29, 6, 2, 3]);
  expect(all.rtc).toBeCloseTo(23_554_400.65, 2);
});

test('the ranking goes by state first, even where a row’s own thresholds make its ratio the lower', async () => {
  const scored = (id, bgp, parameters?) => ({ id, overrides: { bgp, ksv: 8.5, bgpAfter: 0.1 }, parameters });
  const strict = { ratioPartly: 0.01, ratioInoperable: 0.02, ratioLimit: 0.03 };
  const { sections } = await networkWith(scored('c', 4), scored('b', 6), scored('a', 1, strict));
  expect(ranked(sections).map(({ source }) => source.section.id)).toEqual(['a', 'b', 'c']);
});

test('the main factors of the worked section are its СКП, growth of ПИП and coating resistance', async () => {
  const facts = {
    ...{ length: 1.2, diameter: 133, wall: 5, pressure: 0.3, skp: 11, skpGrowth: false, pip: 10, pipGrowth: true },
    ...{ stray: false, corrosive: false, builtUp: false, crossings: false, zoneViolations: false },
    ...{ adhesionOk: true, resistanceOk: false, protectionOk: true, toughnessOk: true },
  };
  const network = await networkWith({ facts });
  const factors = mainFactorsOf(assessmentOf(network.sections[0], network));
  expect(factors.map(({ factor }) => factor.key)).toEqual(['skp', 'pipGrowth', 'resistanceOk']);
  expect(factors[0].share).toBeCloseTo((0.831 * 0.737 * 10) / 6.782678, 6);
});

test('a refused section keeps its due date unless its dates are at fault, and the rest are assessed', async () => {
  const { sections, refused } = await networkWith(
    { kind: 'pe', commissioned: '1980-02-29', lastAssessed: '2020-02-29' },
    { commissioned: '2000-01-01', lastAssessed: '1999-01-01' },
    {},
  );
  expect(sections.map(({ source }) => source.row)).toEqual([4]);
  expect(refused.map(({ problem, due }) => [problem.code, due])).toEqual([
    ['profile-incomplete', '2030-02-28'],
    ['assessed-before-commissioning', undefined],
  ]);
});

test('prices count as partly updated when only some rows have their own', async () => {
  const parameters = { cost1: 1, cost2: 1, damage: 1, costDiagnosis: 1, costDesign: 1, costOverhaul: 1 };
  expect((await networkWith({}, {})).priceBasis).toBe('default');
  expect((await networkWith({ parameters }, {}, { parameters })).priceBasis).toBe('partial');
  expect((await networkWith({ parameters })).priceBasis).toBe('own');
});

test('the schedule has overdue sections first, then the years, then those with no date', () => {
  const entry = (due?, overdue = false) => ({ due, overdue });
  const periods = scheduleByYear([
    entry(),
    entry('2028-01-01'),
    entry('2026-09-01'),
    entry('2026-02-01', true),
    entry('1999-01-01', true),
  ]);
  expect(periods.map(({ when, entries }) => [when, ...entries.map(({ due }) => due)])).toEqual([
    ['overdue', '1999-01-01', '2026-02-01'],
    [2026, '2026-09-01'],
    [2028, '2028-01-01'],
    ['undated', undefined],
  ]);
});

test('progress is reported on the way, and can cancel', async () => {
  const steps = [];
  const step = async (done, total) => {
    if (steps.push([done, total]) === 3) throw new Cancelled();
  };
  await expect(assessNetwork(syntheticNetwork(2000), OPTIONS, { step })).rejects.toThrow(Cancelled);
  expect(steps[2][0]).toBeGreaterThan(steps[1][0]);
  expect(steps[2][1]).toBe(2000);
});
