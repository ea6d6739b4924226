import fc from 'fast-check';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { CONDITION_KEYS } from '../../src/core/condition/facts';
import type { Profile } from '../../src/core/condition/profile';
import type { Section } from '../../src/core/condition/section';

export const FAVOURABLE = {
  stray: false,
  corrosive: false,
  builtUp: false,
  crossings: false,
  adhesionOk: true,
  resistanceOk: true,
  protectionOk: true,
  toughnessOk: true,
  zoneViolations: false,
  skp: 0,
  skpGrowth: false,
  pip: 0,
  pipGrowth: false,
};

export const sectionWith = (facts: Section['facts'], rest: Partial<Section> = {}): Section => ({
  id: 'У-1',
  kind: 'steel',
  facts: { length: 1.2, diameter: 133, wall: 5, pressure: 0.3, ...FAVOURABLE, ...facts },
  ...rest,
});

/** The section that docs/manual/12-method.md works through. */
export const WORKED = sectionWith({ skp: 11, pip: 10, pipGrowth: true, resistanceOk: false });

/** ГП-037 of the sample register: 17 leaks in 100 m. */
export const LEAKY = sectionWith(
  { length: 0.1, diameter: 89, wall: 10, pressure: 0.1, builtUp: true, protectionOk: false, skp: 17 },
  { id: 'ГП-037', place: 'с. Берёзовка', commissioned: '1996-09-23' },
);

const decimal = (min: number, max: number, scale = 1000) =>
  fc.integer({ min: Math.round(min * scale), max: Math.round(max * scale) }).map((value) => value / scale);
const edgeOr = (edges: number[], other: fc.Arbitrary<number>) => fc.oneof(fc.constantFrom(...edges), other);
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, value);

/** Half of the numbers fall on the edge of a band. */
export const anyFacts = fc.record({
  length: edgeOr([0.1, 0.5, 1, 2], decimal(0.01, 6)),
  diameter: edgeOr([100, 350], fc.integer({ min: 57, max: 530 })),
  wall: edgeOr([4, 10], decimal(3, 12, 10)),
  pressure: edgeOr([0.005, 0.3, 0.6, 1.2], decimal(0.002, 1.6)),
  workingPressure: sometimes(edgeOr([0.3], decimal(0.002, 1.2))),
  skp: edgeOr([0, 2, 5, 10], fc.integer({ min: 0, max: 30 })),
  pip: edgeOr([0, 20, 80], fc.integer({ min: 0, max: 120 })),
  ...Object.fromEntries([...CONDITION_KEYS, 'skpGrowth', 'pipGrowth', 'water'].map((key) => [key, fc.boolean()])),
});

export const anySection: fc.Arbitrary<Section> = fc.record({
  id: fc.constant('У-1'),
  kind: fc.constant('steel' as const),
  facts: anyFacts,
  commissioned: sometimes(fc.constantFrom('1972-02-29', '1996-09-23', '2004-03-26')),
  lastAssessed: sometimes(fc.constantFrom('2016-02-29', '2024-05-01')),
  overrides: fc.record({
    bgp: sometimes(decimal(0.1, 10)),
    ksv: sometimes(fc.constantFrom(1, 4, 8.5, 10)),
    bgpAfter: sometimes(decimal(0.01, 1)),
  }),
  reason: sometimes(fc.constant('по результатам шурфования')),
});

/** The steel profile with every parameter, weight, edge, score, threshold and reference answer disturbed. */
export function disturbedProfile(seed: number): Profile {
  const draws = fc.sample(fc.noBias(decimal(0.75, 1.25)), { seed, numRuns: 600 });
  const around = (value: number) => Number((value * draws.pop()!).toPrecision(4));
  const shares = (weights: number[]) => {
    const raw = weights.map(around);
    return raw.map((weight) => weight / raw.reduce((a, b) => a + b));
  };
  const score = (value: number) => Math.min(10, around(value + 0.5));
  const alphas = shares(STEEL.groups.map(({ weight }) => weight));
  const numbers = Object.entries(STEEL.parameters).filter(([, value]) => typeof value === 'number');
  return {
    ...STEEL,
    complete: seed % 3 === 0,
    parameters: {
      ...Object.fromEntries(numbers.map(([key, value]) => [key, around(value as number)])),
      pDetect: around(0.7),
      share: around(0.7),
      ratioInoperable: around(0.6),
      otherLeaksPerKm: seed % 2 === 0,
    },
    coefficients: STEEL.coefficients.map((value) => 1 + (value - 1) * 0.9),
    groups: STEEL.groups.map((group, index) => {
      const betas = shares(group.factors.map(({ weight }) => weight));
      const factors = group.factors.map((factor, at) =>
        factor.type === 'answer'
          ? { ...factor, weight: betas[at], yes: score(factor.yes), no: score(factor.no) }
          : {
              ...factor,
              weight: betas[at],
              bands: factor.bands.map((band) => ({
                ...band,
                upTo: band.upTo && around(band.upTo),
                score: score(band.score),
              })),
            },
      );
      return { ...group, weight: alphas[index], factors };
    }),
    questions: STEEL.questions.map((question) => ({
      ...question,
      test: question.test && { ...question.test, threshold: around(question.test.threshold) },
      reference: question.reference.map((answer) => (around(1) > 1.2 ? !answer : answer)),
    })),
  };
}
