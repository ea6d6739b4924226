/** The wear-out period by ГИПК «ГАЗ-ИНСТИТУТ»: `rate` is λ in 1/year^α, `shape` is α, and time is in years. */
import { Refusal } from '../refusal';

export function representable(value: number): number {
  if (!Number.isFinite(value)) throw new Refusal({ code: 'beyond-numbers' });
  return value;
}

/** P(t) = exp(−λ·t^α): formula (1). */
export function reliability(rate: number, shape: number, years: number): number {
  return rate === 0 ? 1 : Math.exp(-rate * years ** shape);
}

/** λ(t) = λ·α·t^(α−1), 1/year: formula (2). */
export function hazard(rate: number, shape: number, years: number): number {
  if (rate === 0) return 0;
  if (years === 0 && shape < 1) throw new Refusal({ code: 'hazard-unbounded' }, 'no-answer');
  return representable(rate * shape * years ** (shape - 1));
}

/** The years until P(t) falls to `pPlan`: formula (3). */
export function residualLife(rate: number, shape: number, pPlan: number): number {
  if (rate === 0) throw new Refusal({ code: 'no-damage' }, 'no-answer');
  return representable((-Math.log(pPlan) / rate) ** (1 / shape));
}

/** Whether the pipe needs diagnostics. With `no-damage` it does not, and the method sets no limit to its life. */
export const LIFE_VERDICTS = ['needed', 'not-needed', 'no-damage'] as const;
export type LifeVerdict = (typeof LIFE_VERDICTS)[number];

/** P − P_plan is rounded before it is compared, so that binary noise cannot lift a tie over the planned level. */
export const MARGIN_DECIMALS = 12;

/** Diagnostics is not needed where P(years) > P_plan. */
export function lifeVerdict(rate: number, shape: number, pPlan: number, years: number): LifeVerdict {
  if (rate === 0) return 'no-damage';
  const margin = reliability(rate, shape, years) - pPlan;
  return Math.round(margin * 10 ** MARGIN_DECIMALS) > 0 ? 'not-needed' : 'needed';
}
