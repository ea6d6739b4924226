import { DEFAULT_LIFE_SETTINGS, type LifeSettings, type Shapes } from './parameters';
import { DAMAGE_KEYS, damageRates, type ByDamage, type DamageRates, type PipeSize } from './rates';
import { hazard, lifeVerdict, reliability, residualLife, type LifeVerdict } from './weibull';

export const SITE_KEYS = ['inSettlement', 'corrosive', 'stray'] as const;
export type SiteKey = (typeof SITE_KEYS)[number];
/** Where the pipe lies: inside a settlement, in highly corrosive soil, under dangerous stray currents. */
export type Site = Readonly<Record<SiteKey, boolean>>;

export const INPUT_KEYS = ['diameter', 'wall', ...SITE_KEYS, ...DAMAGE_KEYS] as const;
export const isSiteKey = (key: string): key is SiteKey => SITE_KEYS.some((siteKey) => siteKey === key);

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

/** Lives that differ only by the order of a sum are equal. */
const COMPARED_DIGITS = 13;

/** Equal lives keep their order. Sections with no damage have no limit to their life, and come last. */
export function byShortestLife<Life extends { readonly result: Pick<LifeResult, 'life'> }>(
  sections: readonly Life[],
): Life[] {
  return sections
    .map((item) => ({ item, life: Number(item.result.life?.toPrecision(COMPARED_DIGITS) ?? Infinity) }))
    .sort((a, b) => (a.life === b.life ? 0 : a.life - b.life))
    .map(({ item }) => item);
}
