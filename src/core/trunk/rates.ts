import { keysOf } from '../lists';
import { withDefaults, type ParameterTable } from '../parameters';
import { checkNumber } from '../refusal';
import {
  contributionsOf,
  EXAMPLE_SCORES,
  METRES_PER_1000_KM,
  scoredRate,
  totalScore,
  type FactorScores,
} from './factors';
import { gazpromModel } from './gazprom';
import { mchsModel, mchsRates, type MchsRates } from './mchs';
import {
  GAZPROM_PARAMETERS,
  GAZPROM_RATES,
  MCHS_PARAMETERS,
  MCHS_RATE_PARAMETERS,
  MCHS_RATES,
  RATE,
  SCORE_PARAMETERS,
  TOTAL_SCORE,
  TRUNK_PARAMETERS,
  type GazpromParameters,
  type MchsParameters,
  type Method,
  type RateSource,
  type TrunkParameters,
} from './parameters';
import type { RiskModel } from './risk';

export const SIDES = ['bare', 'cased'] as const;
export type Side = (typeof SIDES)[number];
export const SCORE_KEYS = { bare: 'score', cased: 'scoreCased' } as const;

/** What the user gave. A key counts as given even where its value is the default. */
export interface PipelineInput {
  readonly trunk?: Partial<TrunkParameters>;
  readonly gazprom?: Partial<GazpromParameters>;
  readonly mchs?: Partial<MchsParameters>;
  /** All 42 scores of a side, which then replace its typed B. */
  readonly scores?: Readonly<Partial<Record<Side, FactorScores>>>;
}

interface ScoredRate {
  readonly scores: FactorScores;
  readonly contributions: FactorScores;
  /** B was typed, not summed from the scores. */
  readonly isTyped: boolean;
  readonly score: number;
  /** λ, per 1000 km a year. */
  readonly rate: number;
}

type RateKeys = { gazprom: keyof typeof GAZPROM_RATES; mchs: keyof typeof MCHS_RATES };

export interface Pipeline {
  readonly trunk: TrunkParameters;
  /** As given: their rates are the typed ones, which may not be in force. */
  readonly gazprom: GazpromParameters;
  readonly mchs: MchsParameters;
  readonly scored: Readonly<Record<Side, ScoredRate>>;
  readonly byCause: Readonly<Record<Side, MchsRates>>;
  /** Per metre a year. */
  readonly computed: { readonly [M in Method]: Readonly<Record<RateKeys[M], number>> };
  readonly sources: Readonly<Record<Method, RateSource>>;
  readonly inForce: { readonly gazprom: GazpromParameters; readonly mchs: MchsParameters };
  readonly models: Readonly<Record<Method, RiskModel>>;
}

function scoredSide(side: Side, trunk: TrunkParameters, given?: FactorScores): ScoredRate {
  const key = SCORE_KEYS[side];
  const score = given ? checkNumber(key, totalScore(key, given), TOTAL_SCORE) : trunk[key];
  const isExample = side === 'bare' && score === SCORE_PARAMETERS.score.default;
  const scores = given ?? (isExample ? EXAMPLE_SCORES : {});
  return { scores, contributions: contributionsOf(scores), isTyped: !given, score, rate: scoredRate(score, trunk) };
}

const givesAny = (table: ParameterTable, given: object = {}): boolean => Object.keys(given).some((key) => key in table);

function computedRates(scored: Pipeline['scored'], { bare, cased }: Pipeline['byCause']): Pipeline['computed'] {
  return {
    gazprom: { rateBare: scored.bare.rate / METRES_PER_1000_KM, rateCased: scored.cased.rate / METRES_PER_1000_KM },
    mchs: {
      ...{ rateBare1: bare.rates[1], rateBare2: bare.rates[2], rateBare3: bare.rates[3] },
      ...{ rateCased1: cased.rates[1], rateCased2: cased.rates[2], rateCased3: cased.rates[3] },
    },
  };
}

function checked<Key extends string>(rates: Readonly<Record<Key, number>>): Readonly<Record<Key, number>> {
  for (const key of keysOf(rates)) checkNumber(key, rates[key], RATE);
  return rates;
}

/**
 * Under `rates: auto` each method follows what the user gave: its typed rates, or else the inputs of its own
 * calculation. Where neither was given, it takes `untouched`.
 */
export function describePipeline(input: PipelineInput = {}, untouched: RateSource = 'computed'): Pipeline {
  const trunk = withDefaults(TRUNK_PARAMETERS, input.trunk);
  const gazprom = withDefaults(GAZPROM_PARAMETERS, input.gazprom);
  const mchs = withDefaults(MCHS_PARAMETERS, input.mchs);
  const scored = {
    bare: scoredSide('bare', trunk, input.scores?.bare),
    cased: scoredSide('cased', trunk, input.scores?.cased),
  };
  const byCause = { bare: mchsRates(mchs), cased: mchsRates({ ...mchs, shielded: true }) };
  const computed = computedRates(scored, byCause);

  const sourceOf = (ratesGiven: boolean, inputsGiven: boolean): RateSource => {
    if (trunk.rates !== 'auto') return trunk.rates;
    if (ratesGiven) return 'typed';
    return inputsGiven ? 'computed' : untouched;
  };
  const isScored = !scored.bare.isTyped || !scored.cased.isTyped;
  const sources = {
    gazprom: sourceOf(givesAny(GAZPROM_RATES, input.gazprom), isScored || givesAny(SCORE_PARAMETERS, input.trunk)),
    mchs: sourceOf(givesAny(MCHS_RATES, input.mchs), givesAny(MCHS_RATE_PARAMETERS, input.mchs)),
  };
  const inForce = {
    gazprom: sources.gazprom === 'typed' ? gazprom : { ...gazprom, ...checked(computed.gazprom) },
    mchs: sources.mchs === 'typed' ? mchs : { ...mchs, ...checked(computed.mchs) },
  };
  const models = { gazprom: gazpromModel(inForce.gazprom), mchs: mchsModel(inForce.mchs) };
  return { trunk, gazprom, mchs, scored, byCause, computed, sources, inForce, models };
}
