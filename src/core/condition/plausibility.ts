/** Input that is allowed, yet unlikely to be what was meant. It is assessed as given, and noted. The limits are ours. */
import type { IsoDate } from '../dates';
import { forComparison } from '../limits';
import { PRICE_KEYS, STEEL_PARAMETERS, type PriceKey, type Prices } from './parameters';
import type { Section } from './section';

/** mm. A thinner wall was most likely typed in centimetres or metres. */
export const MIN_LIKELY_WALL = 1;

/** How many times under or over its figure of 2016 a price may be. Thousands taken for roubles are far outside. */
export const PRICE_SCALE = { under: 50, over: 200 } as const;

/** Each answer on growth, with the count that is said to grow. */
export const GROWTHS = [
  { key: 'skpGrowth', count: 'skp' },
  { key: 'pipGrowth', count: 'pip' },
] as const;

export const SECTION_DATES = ['commissioned', 'lastAssessed'] as const;
export type SectionDate = (typeof SECTION_DATES)[number];

/** `key` is the fact or date to look at first. */
export type Contradiction =
  | { rule: 'working-above-design'; key: 'workingPressure'; working: number; design: number }
  | { rule: 'thin-wall'; key: 'wall'; wall: number }
  | { rule: 'growth-of-none'; key: string; count: string }
  | { rule: 'later-date'; key: SectionDate };

/** A date after the assessment is a plan or a slip: it puts the due date off, and hides an overdue one. */
export function laterDatesOf(section: Pick<Section, SectionDate>, asOf: IsoDate): SectionDate[] {
  return SECTION_DATES.filter((key) => (section[key] ?? asOf) > asOf);
}

/** Needs no complete section, so a form can ask while it is being filled in. */
export function contradictionsOf(section: Section, asOf?: IsoDate): Contradiction[] {
  const { facts } = section;
  const { workingPressure: working, pressure: design, wall } = facts;
  const found: Contradiction[] = [];
  if (typeof working === 'number' && typeof design === 'number' && forComparison(working) > forComparison(design)) {
    found.push({ rule: 'working-above-design', key: 'workingPressure', working, design });
  }
  if (typeof wall === 'number' && forComparison(wall) < MIN_LIKELY_WALL)
    found.push({ rule: 'thin-wall', key: 'wall', wall });
  for (const { key, count } of GROWTHS) {
    if (facts[key] === true && facts[count] === 0) found.push({ rule: 'growth-of-none', key, count });
  }
  if (asOf !== undefined) for (const key of laterDatesOf(section, asOf)) found.push({ rule: 'later-date', key });
  return found;
}

/** Prices are published for steel alone, so every kind of pipeline is held against those. */
export function isOffScale(key: PriceKey, price: number): boolean {
  const published = STEEL_PARAMETERS[key];
  return price < published / PRICE_SCALE.under || price > published * PRICE_SCALE.over;
}

export interface OffScalePrice {
  readonly key: PriceKey;
  readonly price: number;
}

export function offScalePricesOf(prices: Partial<Prices>): OffScalePrice[] {
  const found: OffScalePrice[] = [];
  for (const key of PRICE_KEYS) {
    const price = prices[key];
    if (price !== undefined && isOffScale(key, price)) found.push({ key, price });
  }
  return found;
}
