import { POSITIVE, POSITIVE_FRACTION, PROBABILITY } from '../limits';
import { defaultsOf, type ParameterTable, type ValuesOf } from '../parameters';

/**
 * Городниченко and Грязин, 2015. Rates are accidents per 1000 km a year, and `length` is in km. The paper prints
 * neither σ nor the network's length, and gives the residual 25 % with no formula. The target is ISO/DIS 16708's.
 */
export const OVERHAUL_PARAMETERS = {
  target: { default: 0.1, limits: POSITIVE, origin: 'published' },
  done: { default: 0.09, limits: POSITIVE_FRACTION, origin: 'published' },
  sigma: { default: 0.2, limits: POSITIVE, origin: 'assumed' },
  residual: { default: 0.25, limits: PROBABILITY, origin: 'assumed' },
  length: { default: 161_700, limits: POSITIVE, origin: 'assumed' },
} as const satisfies ParameterTable;

export type OverhaulParameters = ValuesOf<typeof OVERHAUL_PARAMETERS>;

export const DEFAULT_OVERHAUL: Readonly<OverhaulParameters> = defaultsOf(OVERHAUL_PARAMETERS);

/** The mean of the Rayleigh law, of which σ is the mode, in units of σ. */
export const MEAN_PER_SIGMA = Math.sqrt(Math.PI / 2);
/** So that a mean which was typed comes back from its σ as typed. */
const MEAN_DIGITS = 15;

export const sigmaOf = (mean: number): number => mean / MEAN_PER_SIGMA;
export const meanOf = (sigma: number): number => Number((sigma * MEAN_PER_SIGMA).toPrecision(MEAN_DIGITS));

const { sigma, ...others } = OVERHAUL_PARAMETERS;

/** What a user is asked for. A company knows its network's mean rate, and would take σ for it. */
export const ASKED_PARAMETERS = {
  mean: { ...sigma, default: meanOf(sigma.default) },
  ...others,
} as const satisfies ParameterTable;
