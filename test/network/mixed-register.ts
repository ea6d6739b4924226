/** A synthetic register that uses every feature of the network workbook, with made-up profiles and prices. */
import { registerCells, syntheticNetwork } from '../../bench/synthetic-network';
import { parametersFromJson } from '../../src/input/settings/json';
import { MADE_UP_JSON, madeUpSection } from '../support/made-up-profiles';

export function steelRecords(count, seed = 1): any[] {
  const [keys, ...rows] = registerCells(syntheticNetwork(count, seed));
  return rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]])));
}

const { profiles } = parametersFromJson(MADE_UP_JSON);

export const MIXED_PROFILES: any = {
  ...profiles,
  steel: {
    ...profiles.steel,
    priceBands: [
      { upTo: 100, date: '2026-01-01', prices: { costOverhaul: 900_000, cost2: 4000 } },
      { upTo: 219, prices: { costOverhaul: 1_700_000 } },
    ],
  },
};

const madeUp = (kind, more) => {
  const { facts, ...section } = madeUpSection(kind);
  return { ...section, ...facts, ...more };
};

const CHANGES = [
  { bgp: 9.5, reason: '=1+1 "по осмотру"', place: '=1+1' },
  { ksv: 8.5 },
  { bgp: 4, ksv: 7, bgpAfter: 0.2 },
  { stray: 'нет данных', protectionOk: 'нет данных', skp: 11 },
  { 'param.damage': 5e7, 'param.years': 2.5, 'param.costOverhaul': 400_000 },
  { 'param.ratioPartly': 0.001, 'param.otherLeaksPerKm': 'да' },
  { workingPressure: 0.6, pressure: 0.3 },
  { pinned: 'да' },
  { excluded: 'да', skp: 17 },
  { commissioned: '', lastAssessed: '' },
  { commissioned: '1996-02-29', lastAssessed: '2024-02-29' },
  { commissioned: '', lastAssessed: '2021-06-01' },
  { diameter: 133, wall: 4, leaks: 1, contacts1: 3, contacts2: 2, contacts3: 1, builtUp: 'да', corrosive: 'нет' },
  { leaks: 9, contacts1: 0, contacts2: 0, contacts3: 4, skp: 0, skpGrowth: 'нет', corrosive: 'нет данных' },
  { leaks: 0, contacts1: 0, contacts2: 0, contacts3: 0, bgp: 10, ksv: 10 },
  { length: 1, diameter: 100, wall: 4, pressure: 0.3, skp: 2, pip: 20, water: 'да' },
  {},
  {},
  { bgpAfterRepairs: 0.7 },
];

export function mixedRecords() {
  return [
    ...steelRecords(60, 2).map((record, index) => ({ ...record, kind: 'steel', ...CHANGES[index] })),
    madeUp('pe', {}),
    madeUp('pe', { id: 'pe-2', holes: 5, builtUp: false, length: 0.4, jointsOk: 'нет данных', 'param.cost1': 90_000 }),
    madeUp('above', { pits: 0, supportsOk: true }),
    { id: 'own-steel', kind: 'steel', length: 0.7, diameter: 57, bgp: 8, ksv: 8.5, bgpAfter: 0.1 },
    { id: 'own-pe', kind: 'pe', length: 2, bgp: 3, ksv: 4, bgpAfter: 1, commissioned: '2000-01-01' },
    {
      ...steelRecords(1, 3)[0],
      id: 'refused',
      kind: 'steel',
      skp: 'много',
      commissioned: '2001-03-04',
      lastAssessed: '',
    },
  ];
}
