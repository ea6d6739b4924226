/**
 * Городниченко and Грязин, 2015: the accident rates of sections follow a Rayleigh law, and the worst are repaired
 * first. Rates are per 1000 km a year; `share` and `done` are parts of the network's length.
 */
import erf from '@stdlib/math-base-special-erf';
import { representable } from '../life/weibull';
import { checkNumber, POSITIVE_FRACTION } from '../limits';
import { Refusal } from '../refusal';
import { MEAN_PER_SIGMA, type OverhaulParameters } from './parameters';

export type RateModel = Readonly<Pick<OverhaulParameters, 'done' | 'sigma' | 'residual'>>;

/** f(λ) = λ/σ²·exp(−λ²/2σ²). The paper's stray factor p_i is dropped: with it the area would not be 1. */
export function rateDensity(rate: number, sigma: number): number {
  const ratio = rate / sigma;
  return representable((ratio * Math.exp(-(ratio ** 2) / 2)) / sigma);
}

/** x, the part of the Rayleigh law that the overhaul cuts off. */
export function tailOf(share: number, done: number): number {
  checkNumber('share', share, POSITIVE_FRACTION);
  if (share < done) throw new Refusal({ code: 'share-below-done', key: 'share', value: share, done });
  return (share - done) / share;
}

/** u = √(−2 ln x): the limit in units of σ. */
export function reducedLimit(tail: number): number {
  if (tail === 0) throw new Refusal({ code: 'no-rate-limit' }, 'no-answer');
  return Math.sqrt(Math.abs(2 * Math.log(tail)));
}

/** λ_гр, the highest rate of a section that is left unrepaired. */
export function rateLimit(share: number, { done, sigma }: Omit<RateModel, 'residual'>): number {
  return representable(sigma * reducedLimit(tailOf(share, done)));
}

/** The network's rate: the paper's ∫₀^limit λ·f(λ) dλ, plus the assumed `residual`·σ·x of the repaired sections. */
export function networkRate(share: number, { done, sigma, residual }: RateModel): number {
  const tail = tailOf(share, done);
  if (tail === 0) return representable(sigma * MEAN_PER_SIGMA);
  const u = reducedLimit(tail);
  return representable(sigma * (MEAN_PER_SIGMA * erf(u / Math.SQRT2) + (residual - u) * tail));
}
