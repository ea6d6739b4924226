import type { Limits } from '../limits';
import { withDefaults, type ParameterTable, type ValuesOf } from '../parameters';
import { ratesWith, type RateRow } from './rates';

const SHAPE: Limits = { min: 0.1, max: 10 };

/**
 * ГИПК «ГАЗ-ИНСТИТУТ», for steel underground distribution pipes. `pPlan` is the planned reliability, and `years` the
 * term over which it must hold. A fit to fewer than `fewFailures` failures carries a warning.
 */
export const LIFE_PARAMETERS = {
  pPlan: { default: 0.98, limits: { above: 0, below: 1 }, origin: 'published' },
  years: { default: 5, limits: { above: 0, max: 100 }, origin: 'published' },
  shapeBetween: { default: 1.1, limits: SHAPE, origin: 'published' },
  shapeSettlement: { default: 1.2, limits: SHAPE, origin: 'published' },
  shapeCorrosive: { default: 1.2, limits: SHAPE, origin: 'published' },
  shapeStray: { default: 1.3, limits: SHAPE, origin: 'published' },
  fewFailures: { default: 20, limits: { min: 1, whole: true }, origin: 'assumed' },
} as const satisfies ParameterTable;

export type LifeParameters = ValuesOf<typeof LIFE_PARAMETERS>;

/** In the order in which a range of shapes holds them. */
export const SHAPE_KEYS = ['shapeBetween', 'shapeSettlement', 'shapeCorrosive', 'shapeStray'] as const;
export type Shapes = Readonly<Pick<LifeParameters, (typeof SHAPE_KEYS)[number]>>;

/** Everything that the method takes besides a section. */
export interface LifeSettings {
  readonly parameters: Readonly<LifeParameters>;
  /** The published sizes first, then the user's own. */
  readonly rates: readonly RateRow[];
}

/** The defaults with the user's checked changes and own rows of rates. */
export function lifeSettings(changes: Partial<LifeParameters> = {}, ownRates: readonly RateRow[] = []): LifeSettings {
  return { parameters: withDefaults(LIFE_PARAMETERS, changes), rates: ratesWith(ownRates) };
}

export const DEFAULT_LIFE_SETTINGS: LifeSettings = lifeSettings();
