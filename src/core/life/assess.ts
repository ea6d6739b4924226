import { DEFAULT_LIFE_SETTINGS, type LifeSettings, type Shapes } from './parameters';
import { damageRates, type ByDamage, type DamageRates, type PipeSize } from './rates';
import { hazard, lifeVerdict, reliability, residualLife, type LifeVerdict } from './weibull';

export const SITE_KEYS = ['inSettlement', 'corrosive', 'stray'] as const;
export type SiteKey = (typeof SITE_KEYS)[number];
/** Where the pipe lies: inside a settlement, in highly corrosive soil, under dangerous stray currents. */
export type Site = Readonly<Record<SiteKey, boolean>>;

/** A steel underground section, with the damage counted on it. */
export type LifeSection = PipeSize & Site & ByDamage & { readonly id?: string; readonly place?: string };

export interface LifeResult extends DamageRates {
  /** α. */
  readonly shape: number;
  /** P(years) and the hazard at that time. */
  readonly p: number;
  readonly hazard: number;
  /** Years. Absent with no damage, where the method sets no limit. */
  readonly life?: number;
  readonly verdict: LifeVerdict;
}

export interface AssessedLife<Source extends LifeSection = LifeSection> {
  readonly section: Source;
  readonly result: LifeResult;
}

/** The largest α that applies. Stray currents count only in corrosive soil, as the paper has it. */
export function shapeOf({ inSettlement, corrosive, stray }: Site, shapes: Shapes): number {
  return Math.max(
    inSettlement ? shapes.shapeSettlement : shapes.shapeBetween,
    corrosive ? shapes.shapeCorrosive : 0,
    corrosive && stray ? shapes.shapeStray : 0,
  );
}

export function assessLife(section: LifeSection, settings: LifeSettings = DEFAULT_LIFE_SETTINGS): LifeResult {
  const { pPlan, years } = settings.parameters;
  const damage = damageRates(section, section, settings.rates);
  const { rate } = damage;
  const shape = shapeOf(section, settings.parameters);
  return {
    ...damage,
    shape,
    p: reliability(rate, shape, years),
    hazard: hazard(rate, shape, years),
    life: rate === 0 ? undefined : residualLife(rate, shape, pPlan),
    verdict: lifeVerdict(rate, shape, pPlan, years),
  };
}

export function assessLives<Source extends LifeSection>(
  sections: readonly Source[],
  settings: LifeSettings,
): AssessedLife<Source>[] {
  return sections.map((section) => ({ section, result: assessLife(section, settings) }));
}

/** The paper has no worked example, so this one is synthetic, on one of its pipe sizes. */
export const LIFE_EXAMPLE: LifeSection = {
  diameter: 133,
  wall: 4,
  inSettlement: true,
  corrosive: false,
  stray: false,
  leaks: 1,
  contacts1: 3,
  contacts2: 2,
  contacts3: 1,
};

// What the chart of P(t) shows, on a sheet and in the pane.

export const CURVE_STEPS = 20;
/** The time axis runs to this many terms, or to this many times the shortest life if that is further. */
export const TERMS_SHOWN = 2;
export const LIVES_SHOWN = 1.25;
export const MAX_CURVES = 5;

export function horizonOf(years: number, shortestLife = 0): number {
  return Math.max(TERMS_SHOWN * years, Math.ceil(LIVES_SHOWN * shortestLife));
}

export function curveTimes(horizon: number): number[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => (horizon * step) / CURVE_STEPS);
}

/** Lives that differ only by the order of a sum are equal. */
const COMPARED_DIGITS = 13;

/** The indices of the `count` damaged sections with the shortest life; equal ones keep their order. */
export function shortestLives(results: readonly Pick<LifeResult, 'life'>[], count = MAX_CURVES): number[] {
  return results
    .flatMap(({ life }, index) => (life === undefined ? [] : { index, life: +life.toPrecision(COMPARED_DIGITS) }))
    .sort((a, b) => a.life - b.life)
    .slice(0, count)
    .map(({ index }) => index);
}
