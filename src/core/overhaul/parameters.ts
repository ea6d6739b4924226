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
