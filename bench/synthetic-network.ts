/** A seeded synthetic network of steel sections. Its proportions are made up, and give every state and note. */
import { CONDITION_KEYS } from '../src/core/condition/facts';
import type { Facts, Section } from '../src/core/condition/section';
import { dateOf } from '../src/core/dates';
import { itemAt } from '../src/core/lists';
import type { NetworkRow } from '../src/core/network/network';

/** Numbers from 0 up to 1, by the Park–Miller generator. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = (seed * 2_654_435 + 1) % modulus;
  return () => (state = (state * 48_271) % modulus) / modulus;
}

/** `BENCH_DIVISOR=10` makes the networks ten times smaller, for tuning. The targets are for the full size. */
export const SIZE_DIVISOR = Number(process.env.BENCH_DIVISOR ?? 1);

export const AS_OF = '2026-06-01';

const STREETS = ['ул. Садовая', 'ул. Заречная', 'ул. Полевая', 'пер. Школьный', 'ГРП – котельная'];
const DIVISIONS = ['Северный участок', 'Южный участок', 'Центральный участок'];

function syntheticFacts(random: () => number): Facts {
  const pick = (values: readonly number[]): number => itemAt(values, Math.floor(random() * values.length));
  const wear = random();
  const isWorn = (chance: number): boolean => random() < chance * wear;
  const skp = isWorn(0.7) ? pick([1, 2, 3, 5, 6, 10, 11, 17]) : 0;
  const pip = isWorn(1.2) ? pick([1, 7, 20, 21, 45, 80, 81]) : 0;
  return {
    length: Math.ceil(3000 * random() ** 2) / 1000,
    diameter: pick([57, 89, 100, 108, 133, 159, 219, 325, 350, 426]),
    wall: pick([3, 3.5, 4, 4.5, 5, 6, 10, 12]),
    pressure: pick([0.003, 0.005, 0.1, 0.3, 0.6, 1.2]),
    ...Object.fromEntries(CONDITION_KEYS.map((key) => [key, isWorn(0.9) !== key.endsWith('Ok')])),
    skp,
    skpGrowth: skp > 0 && isWorn(0.7),
    pip,
    pipGrowth: pip > 0 && isWorn(0.7),
    water: isWorn(0.1),
  };
}

/** Rows are numbered as in a file with one header row. */
export function syntheticNetwork(count: number, seed = 1): NetworkRow[] {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const dayIn = (firstYear: number, years: number) => dateOf(firstYear + below(years), 1 + below(12), 1 + below(28));
  return Array.from({ length: count }, (_, index) => {
    const section: Section = {
      id: `ГП-${String(index + 1).padStart(6, '0')}`,
      kind: 'steel',
      place: `${itemAt(STREETS, below(STREETS.length))}, ${1 + below(200)}`,
      division: itemAt(DIVISIONS, below(DIVISIONS.length)),
      commissioned: dayIn(1965, 45),
      lastAssessed: random() < 0.6 ? dayIn(2018, 8) : undefined,
      facts: syntheticFacts(random),
    };
    return { row: index + 2, section };
  });
}

/** The rows as a register's cells, under a header row of keys. */
export function registerCells(rows: readonly NetworkRow[]): (string | number)[][] {
  const factKeys = Object.keys(itemAt(rows, 0).section.facts);
  const textKeys = ['id', 'place', 'division', 'commissioned', 'lastAssessed'] as const;
  const cellOf = (fact: Facts[string]): string | number => (typeof fact === 'number' ? fact : fact ? 'да' : 'нет');
  return [
    [...textKeys, ...factKeys],
    ...rows.map(({ section }) => [
      ...textKeys.map((key) => section[key] ?? ''),
      ...factKeys.map((key) => cellOf(section.facts[key])),
    ]),
  ];
}
