import fc from 'fast-check';
import { defaultsOf } from '../../src/core/parameters';
import { casingBetween, single } from '../../src/core/trunk/casings';
import { gazpromModel } from '../../src/core/trunk/gazprom';
import { mchsModel } from '../../src/core/trunk/mchs';
import { GAZPROM_PARAMETERS, MCHS_RISK_PARAMETERS } from '../../src/core/trunk/parameters';
import { riskAlong, riskField } from '../../src/core/trunk/risk';
import { setbackOf, shortestCasing, worstRisk } from '../../src/core/trunk/search';
import { plainGazprom, plainMchs } from './plain-sum';
import { expectNear } from './support';

const between = (min: number, max: number) => fc.nat(10_000).map((step) => min + ((max - min) * step) / 10_000);
const rate = between(1e-9, 1e-7);
const check = (property, numRuns: number) => fc.assert(property, { seed: 351, numRuns });

const gazpromParameters = fc
  .record({
    ...{ rateBare: rate, rateCased: rate, pIgnite: between(0.1, 1), craterShare: between(0, 1) },
    ...{ r100: between(30, 200), ratio: between(1.4, 3), jetGround: between(50, 600), jetFree: between(50, 600) },
  })
  .map(({ ratio, ...rest }) => ({ ...rest, r1: rest.r100 * ratio }));

const mchsParameters = fc
  .record({
    ...{ rateBare1: rate, rateBare2: rate, rateBare3: rate, rateCased1: rate, rateCased2: rate, rateCased3: rate },
    ...{ flow1: between(1, 5), flow2: between(20, 100), flow3: between(500, 3000), ends: fc.constantFrom(1, 2) },
    ...{ horizontalShare: between(0, 1), sector: between(10, 60), exposure: between(10, 60), edgeReach: between(1, 2) },
  })
  .map((changes) => ({ ...defaultsOf(MCHS_RISK_PARAMETERS), ...changes }));

const model = fc.oneof(gazpromParameters.map(gazpromModel), mchsParameters.map(mchsModel));
const distance = fc.oneof(fc.constant(0), between(0, 5), between(0, 300));
const casing = fc.oneof(fc.constant(0), between(1, 1000), between(1, 1000));
/** A casing and a position, which is often exactly at one of its ends. */
const place = casing.chain((length) =>
  fc.tuple(fc.constant(length), fc.oneof(fc.constantFrom(0, length / 2, -length / 2), between(-900, 900))),
);

describe('the integrals agree to 0.1 % with a plain sum', () => {
  test.each([
    ['gazprom', gazpromParameters, gazpromModel, plainGazprom, { step: 0.2, reach: 3500 }, 150],
    ['mchs', mchsParameters, mchsModel, plainMchs, { step: 0.4, reach: 2200 }, 40],
  ])('%s', (_method, parameters: any, modelOf: any, plain, steps, runs) => {
    check(
      fc.property(parameters, distance, place, (p: any, x, [length, along]) => {
        const expected = plain(p, x, length, along, steps);
        fc.pre(expected > 1e-25);
        expectNear(modelOf(p)(x)(length, along), expected, 1e-3);
      }),
      runs,
    );
  });

  test.each([
    ['gazprom', gazpromParameters, gazpromModel, plainGazprom, { step: 0.2, reach: 4500 }, 40],
    ['mchs', mchsParameters, mchsModel, plainMchs, { step: 0.4, reach: 2600 }, 8],
  ])('%s, with several casings', (_method, parameters: any, modelOf: any, plain, steps, runs) => {
    const stretches = fc.array(fc.tuple(between(1, 150), between(1, 400)), { minLength: 2, maxLength: 4 });
    check(
      fc.property(parameters, distance, stretches, between(-800, 800), (p: any, x, gapsAndLengths, along) => {
        let reached = -700;
        const ends = gapsAndLengths.map(([gap, length]) => [(reached += gap), (reached += length)]);
        const expected = plain(p, x, ends, along, steps);
        fc.pre(expected > 1e-25);
        const casings = ends.map(([from, to]) => casingBetween(from, to)).reverse();
        expectNear(riskAlong(modelOf(p)(x), casings)(along), expected, 1e-3);
      }),
      runs,
    );
  });

  test('over a field', () => {
    const p = defaultsOf(GAZPROM_PARAMETERS);
    const field = riskField(gazpromModel(p), single(300), [-500, 0, 150], [0, 120]);
    const steps = { step: 0.5, reach: 2500 };
    [0, 120]
      .flatMap((x) => [-500, 0, 150].map((along) => plainGazprom(p, x, 300, along, steps)))
      .forEach((expected, index) => expectNear(field[index], expected, 1e-3));
  });
});

test('risk is symmetric about the casing’s centre', () => {
  check(
    fc.property(model, distance, place, (risk, x, [length, along]) => {
      expectNear(risk(x)(length, -along), risk(x)(length, along), 1e-12);
    }),
    80,
  );
});

test.each([
  ['gazprom', gazpromParameters, gazpromModel],
  ['mchs', mchsParameters, mchsModel],
])('%s risk scales with the rates', (_method, parameters: any, modelOf: any) => {
  check(
    fc.property(parameters, distance, place, between(0.1, 10), (p: any, x, [length, along], factor) => {
      const scaled = Object.entries<number>(p).map(([key, value]) => [key, value * (/^rate/.test(key) ? factor : 1)]);
      expectNear(modelOf(Object.fromEntries(scaled))(x)(length, along), factor * modelOf(p)(x)(length, along), 1e-12);
    }),
    40,
  );
});

test('risk never rises with distance, on which the setback’s bisection rests', () => {
  check(
    fc.property(model, distance, between(0.01, 50), place, (risk, x, further, [length, along]) => {
      expect(risk(x + further)(length, along)).toBeLessThanOrEqual(risk(x)(length, along) * (1 + 1e-4) + 1e-28);
    }),
    150,
  );
});

test('no point of a building is worse than its worst point', () => {
  check(
    fc.property(model, distance, place, between(0, 400), (risk, x, [length, along], width) => {
      const line = risk(x);
      const risks = Array.from({ length: 2001 }, (_, step) => line(length, along + width * (step / 2000 - 0.5)));
      expectNear(worstRisk(line, length, { along, width }), Math.max(...risks), 1e-3);
    }),
    40,
  );
});

test('the shortest casing meets the limit, and no shorter one does', () => {
  const site = fc.record({ distance, along: between(-300, 300), width: between(0, 20) });
  check(
    fc.property(gazpromParameters, fc.array(site, { minLength: 1, maxLength: 2 }), (p, sites) => {
      const risk = gazpromModel(p);
      const lines = sites.map((each) => risk(each.distance));
      const passes = (length) => sites.every((each, index) => worstRisk(lines[index], length, each) <= 1e-8);
      const lengths = Array.from({ length: 5001 }, (_, length) => length);
      expect(shortestCasing(risk, sites, 1e-8)).toBe(lengths.find(passes));
    }),
    25,
  );
});

test('a short casing is found even where a longer one fails again', () => {
  // The first metres of casing take ground jets away from this building; later its own jets come to reach it.
  const risk = gazpromModel({ ...defaultsOf(GAZPROM_PARAMETERS), rateCased: 2.5e-8, jetGround: 800, jetFree: 50 });
  const line = risk(20);
  const limit = line(0, 700) * 0.95;
  const shortest = shortestCasing(risk, [{ distance: 20, along: 700, width: 0 }], limit) as number;
  expect(shortest).toBeLessThan(1000);
  expect([shortest - 1, shortest, 1300].map((length) => line(length, 700) <= limit)).toEqual([false, true, false]);
});

test('the setback is within the limit, and a centimetre nearer is not', () => {
  check(
    fc.property(model, place, between(0, 100), (risk, [length, along], width) => {
      const setback = setbackOf(risk, single(length), { along, width }, 1e-8);
      const riskAt = (x) => worstRisk(risk(x), length, { along, width });
      expect(riskAt(setback)).toBeLessThanOrEqual(1e-8);
      if (setback > 0.01) expect(riskAt(setback - 0.01)).toBeGreaterThan(1e-8);
    }),
    25,
  );
});
