/** How a measurement becomes an answer. The norms are the company's own: none has a default. */
import { forComparison, POSITIVE, type Limits } from '../limits';

/** MPa, Ω·m², % of time, J/cm², Ω·m. */
export const NORM_KEYS = ['adhesion', 'resistance', 'protection', 'toughness', 'soilResistivity'] as const;
export type NormKey = (typeof NORM_KEYS)[number];

export type Norms = Readonly<Partial<Record<NormKey, number>>>;
export type Measurements = Norms;

export const NORM_LIMITS: Readonly<Record<NormKey, Limits>> = {
  adhesion: POSITIVE,
  resistance: POSITIVE,
  protection: { above: 0, max: 100, sign: 'percent' },
  toughness: POSITIVE,
  soilResistivity: POSITIVE,
};

/** The fact that each measurement answers, and that answer where the norm is met. */
export const MEASURED_FACTS: Readonly<Record<NormKey, { readonly key: string; readonly ifMet: boolean }>> = {
  adhesion: { key: 'adhesionOk', ifMet: true },
  resistance: { key: 'resistanceOk', ifMet: true },
  protection: { key: 'protectionOk', ifMet: true },
  toughness: { key: 'toughnessOk', ifMet: true },
  soilResistivity: { key: 'corrosive', ifMet: false },
};

/** A value at the norm meets it. */
export function answerByNorm(key: NormKey, value: number, norm: number): boolean {
  return forComparison(value) >= forComparison(norm) === MEASURED_FACTS[key].ifMet;
}
