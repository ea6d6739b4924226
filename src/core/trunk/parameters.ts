/**
 * The constants of both trunk-line methods. "Published" ones stand in А. А. Швыряев, «Количественный анализ риска при
 * обосновании проектных решений прокладки газопроводов методом „труба в трубе“», for a 1020 mm line at 5.5 MPa.
 */
import { POSITIVE, POSITIVE_FRACTION, PROBABILITY, type Limits } from '../limits';
import type { Origin, ParameterTable, ValuesOf } from '../parameters';
import { checkAscending } from '../refusal';

type NumberSpec = { readonly default: number; readonly limits: Limits; readonly origin: Origin };
const published = (value: number, limits: Limits): NumberSpec => ({ default: value, limits, origin: 'published' });
const assumed = (value: number, limits: Limits): NumberSpec => ({ default: value, limits, origin: 'assumed' });

export const FACTOR_SCORE = { min: 0, max: 10 } as const;
/** A total of 0 would make any building safe, and is more likely an empty cell. */
export const TOTAL_SCORE = { above: 0, max: FACTOR_SCORE.max } as const;
/** Per metre a year. The ceiling catches a rate given per km or per 1000 km. */
export const RATE: Limits = { above: 0, max: 1e-5 };
export const RISK_LIMIT: Limits = { min: 1e-15, max: 0.01 };
const ZONE: Limits = { min: 1, max: 5000 };
const MULTIPLIER: Limits = { min: 0, max: 100 };
const CORRECTION: Limits = { above: 0, max: 100 };
const PERCENT: Limits = { min: 0, max: 100, sign: 'percent' };
const WALL: Limits = { min: 1, max: 100 };
const DIAMETER: Limits = { min: 50, max: 2000, sign: 'diameter' };
const DEPTH: Limits = { min: 0, max: 50 };
export const FLOW: Limits = { above: 0, max: 100_000 };

/** МЭОЧАГаз, СТО Газпром 2-2.3-351-2009. `avg` is per 1000 km a year: 0.2 for 2005–2006, 0.13 for 2010. */
export const SCORE_PARAMETERS = {
  score: published(1.38, TOTAL_SCORE),
  scoreCased: published(0.59, TOTAL_SCORE),
  kRegion: published(0.81, CORRECTION),
  kAge: published(0.7, CORRECTION),
  kCategory: published(0.9, CORRECTION),
  avg: published(0.2, { above: 0, max: 10 }),
  scoreAvg: published(3.74, TOTAL_SCORE),
} as const satisfies ParameterTable;

export const METHODS = ['gazprom', 'mchs'] as const;
export type Method = (typeof METHODS)[number];
/** `computed` takes a method's rates from its own calculation, `typed` from its `rateBare…` and `rateCased…`. */
export const RATE_SOURCES = ['computed', 'typed'] as const;
export type RateSource = (typeof RATE_SOURCES)[number];

/** `limit` is per year (123-ФЗ). `casingCost` is in roubles a metre: the top of the published 25–30 thousand. */
export const STUDY_PARAMETERS = {
  method: { default: 'gazprom', choices: METHODS, origin: 'assumed' },
  rates: { default: 'auto', choices: ['auto', ...RATE_SOURCES], origin: 'assumed' },
  limit: published(1e-8, RISK_LIMIT),
  casingCost: assumed(30_000, POSITIVE),
} as const satisfies ParameterTable;

export const GAZPROM_RATES = {
  rateBare: published(2.5e-8, RATE),
  rateCased: published(1e-8, RATE),
} as const satisfies ParameterTable;

/** Lengths are in metres. The published shares of crater fires and jets, 0.5 and 0.6, sum to 1.1: jets get the rest. */
export const GAZPROM_FIRES = {
  pIgnite: published(0.6, POSITIVE_FRACTION),
  craterShare: assumed(0.5, PROBABILITY),
  r100: published(99, ZONE),
  r1: published(212, ZONE),
  jetGround: published(389, ZONE),
  jetFree: published(324, ZONE),
} as const satisfies ParameterTable;

/** Diameter and wall are in mm, depth in m. Wall, depth and both improvements are those that give the printed rates. */
export const PIPE_SIZES = {
  diameter: published(1020, DIAMETER),
  wall: assumed(17, WALL),
  depth: assumed(1.2, DEPTH),
} as const satisfies ParameterTable;

export const PIPE_CONDITIONS = {
  shielded: { default: false, origin: 'assumed' },
  crossing: { default: false, origin: 'assumed' },
  betterBuild: { default: true, origin: 'assumed' },
  betterProtection: { default: true, origin: 'assumed' },
  ground: { default: 'none', choices: ['none', 'water', 'swamp'], origin: 'assumed' },
} as const satisfies ParameterTable;

/**
 * МЧС order 404, appendix 6. The source names the corrections without values: these reproduce its six printed rates,
 * and were not checked against the official text. `baseRate` is per metre a year.
 */
export const MCHS_COEFFICIENTS = {
  baseRate: published(1.4e-7, RATE),
  wallDecay: assumed(0.275, { min: 0, max: 1 }),
  wallBase: assumed(6, WALL),
  depthShallow: assumed(0.8, DEPTH),
  depthDeep: assumed(1, DEPTH),
  kShallow: assumed(1, MULTIPLIER),
  kMidDepth: assumed(0.93, MULTIPLIER),
  kDeep: assumed(0.73, MULTIPLIER),
  kShielded: assumed(0, MULTIPLIER),
  kCrossing: assumed(2, MULTIPLIER),
  kBetterBuild: assumed(0.07, MULTIPLIER),
  wallThin: assumed(5, WALL),
  wallThick: assumed(10, WALL),
  kThinWall: assumed(2, MULTIPLIER),
  kMidWall: assumed(1, MULTIPLIER),
  kThickWall: assumed(0.03, MULTIPLIER),
  kBetterProtection: assumed(0.16, MULTIPLIER),
  groundDecay: assumed(0.00156, { min: 0, max: 0.1 }),
  groundBase: assumed(274, DIAMETER),
  kWater: assumed(5, MULTIPLIER),
  kSwamp: assumed(2, MULTIPLIER),
  operatorDecay: assumed(0.004, { min: 0, max: 0.1 }),
  operatorBase: assumed(264, DIAMETER),
} as const satisfies ParameterTable;

/** f_ij, %: the share of all failures that cause i makes with hole j. */
// prettier-ignore
export const MCHS_SHARES = {
  f11: published(13.2, PERCENT), f12: published(26.6, PERCENT), f13: published(9.7, PERCENT),
  f21: published(10.6, PERCENT), f22: published(4.7, PERCENT), f23: published(1.2, PERCENT),
  f31: published(15.2, PERCENT), f32: published(0.2, PERCENT), f33: published(0, PERCENT),
  f41: published(1.8, PERCENT), f42: published(2.2, PERCENT), f43: published(3.3, PERCENT),
  f51: published(3, PERCENT), f52: published(1.6, PERCENT), f53: published(0, PERCENT),
  f61: published(6.5, PERCENT), f62: published(0.2, PERCENT), f63: published(0, PERCENT),
} as const satisfies ParameterTable;

/** By hole: the printed rates with two more digits. They were evidently computed for 530 mm. */
export const MCHS_RATES = {
  rateBare1: published(1.4036e-8, RATE),
  rateBare2: published(4.9009e-9, RATE),
  rateBare3: published(3.6978e-9, RATE),
  rateCased1: published(1.3381e-8, RATE),
  rateCased2: published(3.5808e-9, RATE),
  rateCased3: published(3.2165e-9, RATE),
} as const satisfies ParameterTable;

/** Flows are in kg/s, `edgeFlux` in kW/m², `sector` in degrees, `exposure` in s, `heat` in kJ/kg. */
export const MCHS_FIRES = {
  flow1: published(1.8, FLOW),
  flow2: published(45.6, FLOW),
  flow3: published(1463, FLOW),
  pIgnite1: published(0.016, POSITIVE_FRACTION),
  pIgnite2: published(0.074, POSITIVE_FRACTION),
  pIgnite3: published(0.44, POSITIVE_FRACTION),
  flameFactor: published(12.5, CORRECTION),
  flameExponent: published(0.4, POSITIVE_FRACTION),
  edgeReach: published(1.5, { min: 1, max: 10 }),
  edgeFlux: published(10, { above: 0, max: 1000 }),
  horizontalShare: published(0.67, PROBABILITY),
  ends: published(1, { min: 1, max: 2, whole: true }),
  sector: assumed(30, { above: 0, max: 180 }),
  radiantShare: assumed(0.2, POSITIVE_FRACTION),
  heat: assumed(50_000, { min: 1000, max: 200_000 }),
  exposure: assumed(20, { above: 0, max: 3600 }),
  probitOffset: assumed(-12.8, { min: -100, below: 0 }),
  probitSlope: assumed(2.56, { min: 1, max: 10 }),
  doseExponent: assumed(4 / 3, { min: 1, max: 2 }),
} as const satisfies ParameterTable;

export const MCHS_RATE_PARAMETERS = { ...PIPE_SIZES, ...PIPE_CONDITIONS, ...MCHS_COEFFICIENTS, ...MCHS_SHARES };
export const MCHS_RISK_PARAMETERS = { ...MCHS_RATES, ...MCHS_FIRES };

/** The parts `trunk`, `gazprom` and `mchs` of a parameter file. */
export const TRUNK_PARAMETERS = { ...SCORE_PARAMETERS, ...STUDY_PARAMETERS };
export const GAZPROM_PARAMETERS = { ...GAZPROM_RATES, ...GAZPROM_FIRES };
export const MCHS_PARAMETERS = { ...MCHS_RATE_PARAMETERS, ...MCHS_RISK_PARAMETERS };

export type ScoreParameters = ValuesOf<typeof SCORE_PARAMETERS>;
export type TrunkParameters = ValuesOf<typeof TRUNK_PARAMETERS>;
export type GazpromParameters = ValuesOf<typeof GAZPROM_PARAMETERS>;
export type MchsRateParameters = ValuesOf<typeof MCHS_RATE_PARAMETERS>;
export type MchsRiskParameters = ValuesOf<typeof MCHS_RISK_PARAMETERS>;
export type MchsParameters = ValuesOf<typeof MCHS_PARAMETERS>;

/** Pairs of parameters of which the first must be the smaller. */
export const ASCENDING = {
  radii: ['r100', 'r1'],
  depths: ['depthShallow', 'depthDeep'],
  walls: ['wallThin', 'wallThick'],
} as const;

export function checkOrder<Key extends string>(keys: readonly Key[], values: Readonly<Record<Key, number>>): void {
  checkAscending(
    keys.join(', '),
    keys.map((key) => values[key]),
  );
}
