import { NOT_NEGATIVE, POSITIVE, POSITIVE_FRACTION, PROBABILITY } from '../limits';
import { keysOf } from '../lists';
import { checkParameters, defaultsOf, type ParameterTable, type ValuesOf } from '../parameters';
import { checkAscending } from '../refusal';

const TERM = { above: 0, max: 100 };

/**
 * Defaults for steel underground pipelines: Р Газпром газораспределение 2.11-2016, Appendix 1, and for the two terms
 * ГОСТ Р 54983-2012. Terms are in years, rates in 1/(km·year). `cost1`, `cost2` and `damage` are in roubles, the
 * other prices in roubles per km; all are one company's, of 2016, for a 133 mm pipe.
 */
export const CONDITION_PARAMETERS = {
  years: { default: 5, limits: TERM, origin: 'published' },
  firstTerm: { default: 30, limits: TERM, origin: 'published' },
  bAvg: { default: 0.4110837, limits: POSITIVE, origin: 'published' },
  omega1: { default: 0.00228, limits: POSITIVE, origin: 'published' },
  omega2: { default: 0.485, limits: POSITIVE, origin: 'published' },
  omegaMech: { default: 0.002, limits: NOT_NEGATIVE, origin: 'published' },
  omegaWeld: { default: 0.0001, limits: NOT_NEGATIVE, origin: 'published' },
  omegaOther: { default: 0.0003, limits: NOT_NEGATIVE, origin: 'published' },
  pDetect: { default: 0.95, limits: PROBABILITY, origin: 'published' },
  pGas: { default: 0.05, limits: POSITIVE_FRACTION, origin: 'published' },
  pIgnite: { default: 0.05, limits: POSITIVE_FRACTION, origin: 'published' },
  cost1: { default: 4647, limits: POSITIVE, origin: 'published' },
  cost2: { default: 4319, limits: POSITIVE, origin: 'published' },
  damage: { default: 9_000_000, limits: POSITIVE, origin: 'published' },
  costDiagnosis: { default: 30_000, limits: POSITIVE, origin: 'published' },
  costDesign: { default: 1_297_000, limits: POSITIVE, origin: 'published' },
  costOverhaul: { default: 1_513_408, limits: POSITIVE, origin: 'published' },
  kDesign: { default: 0.5, limits: POSITIVE, origin: 'published' },
  share: { default: 1, limits: POSITIVE_FRACTION, origin: 'published' },
  otherLeaksPerKm: { default: false, origin: 'published' },
  ratioPartly: { default: 0.2, limits: POSITIVE, origin: 'published' },
  ratioInoperable: { default: 0.8, limits: POSITIVE, origin: 'published' },
  ratioLimit: { default: 1, limits: POSITIVE, origin: 'published' },
} as const satisfies ParameterTable;

export type Parameters = ValuesOf<typeof CONDITION_PARAMETERS>;
export type ParameterKey = keyof Parameters;

export const PARAMETER_KEYS: readonly ParameterKey[] = keysOf(CONDITION_PARAMETERS);
export const STEEL_PARAMETERS: Readonly<Parameters> = defaultsOf(CONDITION_PARAMETERS);

export const PRICE_KEYS = ['cost1', 'cost2', 'damage', 'costDiagnosis', 'costDesign', 'costOverhaul'] as const;
export type PriceKey = (typeof PRICE_KEYS)[number];
export type Prices = Pick<Parameters, PriceKey>;
export const isPrice = (key: string): key is PriceKey => PRICE_KEYS.some((price) => price === key);

/** The ratios R_тс / R_пр at which the state changes, ascending. */
export type Thresholds = readonly [partlyInoperable: number, inoperable: number, limit: number];

export function thresholdsOf(parameters: Parameters): Thresholds {
  return [parameters.ratioPartly, parameters.ratioInoperable, parameters.ratioLimit];
}

/** Checks the parameters that are given; a threshold left out counts as its default. */
export function checkConditionParameters(parameters: Partial<Parameters>): void {
  checkParameters(CONDITION_PARAMETERS, parameters);
  checkAscending('ratioPartly, ratioInoperable, ratioLimit', thresholdsOf({ ...STEEL_PARAMETERS, ...parameters }));
}

/** Whether none, some or all of the prices differ from those of 2016, which are printed in whole roubles. */
export type PriceBasis = 'default' | 'partial' | 'own';

export function priceBasisOf(prices: Prices): PriceBasis {
  let unchanged = 0;
  for (const key of PRICE_KEYS) if (Math.round(prices[key]) === STEEL_PARAMETERS[key]) unchanged++;
  if (unchanged === PRICE_KEYS.length) return 'default';
  return unchanged > 0 ? 'partial' : 'own';
}
