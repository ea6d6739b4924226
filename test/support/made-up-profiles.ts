/** Profiles for polyethylene and above-ground pipelines. Every figure is MADE UP for tests; none is from the standard. */
import type { Section } from '../../src/core/condition/section';
import { parametersFromJson } from '../../src/input/settings/json';

export const MADE_UP_TITLE = 'ВЫМЫШЛЕННЫЙ профиль для тестов';

const bands = (...pairs: [number | null, number][]) => pairs.map(([upTo, score]) => ({ upTo, score }));

function madeUpPart(leaks: [string, string], condition: [string, string], costOverhaul: number) {
  const [[leakKey, leakName], [conditionKey, conditionName]] = [leaks, condition];
  return {
    title: MADE_UP_TITLE,
    priceDate: '2026-01-01',
    ...{ bAvg: 0.5, omega1: 0.002, omega2: 0.1, omegaMech: 0.003, omegaWeld: 0.0002, omegaOther: 0.0001 },
    ...{ cost1: 20000, cost2: 15000, damage: 5000000, costDiagnosis: 40000, costDesign: 800000, costOverhaul },
    leakFact: leakKey,
    coefficients: [1, 4, 9],
    groups: [
      {
        key: 'construction',
        weight: 0.2,
        keptAfterOverhaul: true,
        factors: [
          { type: 'banded', key: 'length', weight: 0.5, bands: bands([1, 2], [null, 8]) },
          { type: 'answer', key: 'builtUp', weight: 0.5, yes: 10, no: 0 },
        ],
      },
      {
        key: 'found',
        name: 'Найденные повреждения',
        weight: 0.8,
        keptAfterOverhaul: false,
        factors: [
          { type: 'banded', key: leakKey, name: leakName, weight: 0.75, bands: bands([0, 0], [3, 4], [null, 10]) },
          { type: 'answer', key: conditionKey, name: conditionName, weight: 0.25, yes: 0, no: 10 },
        ],
      },
    ],
    questions: [
      { key: 'length', group: 'construction', test: { is: 'above', threshold: 1 }, reference: [false, true, true] },
      { key: 'builtUp', group: 'construction', reference: [false, true, true] },
      { key: leakKey, group: 'found', test: { is: 'above', threshold: 0 }, reference: [false, false, true] },
      { key: conditionKey, group: 'found', reference: [true, true, false] },
    ],
  };
}

export const MADE_UP_JSON = {
  version: 1,
  pe: madeUpPart(['holes', 'Сквозные повреждения'], ['jointsOk', 'Сварные соединения исправны'], 1000000),
  above: madeUpPart(['pits', 'Коррозионные повреждения'], ['supportsOk', 'Опоры исправны'], 700000),
};

export const MADE_UP_PROFILES = parametersFromJson(MADE_UP_JSON).profiles;

/** B_гп = 0.2·(0.5·8 + 0.5·10) + 0.8·(0.75·4 + 0.25·10) = 6.2; 1.8 after overhaul; all four answers match k_св = 9. */
export function madeUpSection(kind: 'pe' | 'above'): Section {
  const own = kind === 'pe' ? { holes: 2, jointsOk: false } : { pits: 2, supportsOk: false };
  const facts = { length: 1.5, diameter: 110, wall: 10, pressure: 0.3, builtUp: true, ...own };
  return { id: `${kind}-1`, kind, commissioned: '1990-06-01', facts };
}
