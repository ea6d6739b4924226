import type { Section } from './section';

/** MPa: the upper edge of each category of distribution pipelines. The score table has the same edges. */
export const PRESSURE_CATEGORIES = { low: 0.005, medium: 0.3, high2: 0.6, high1: 1.2 } as const;
export type PressureCategory = keyof typeof PRESSURE_CATEGORIES;

/** The category that stands for the design pressure, unless another pressure has been given since. */
export function pressureCategoryOf({ pressureCategory, facts }: Section): PressureCategory | undefined {
  return pressureCategory && facts.pressure === PRESSURE_CATEGORIES[pressureCategory] ? pressureCategory : undefined;
}
