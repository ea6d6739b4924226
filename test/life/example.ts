import type { LifeSection } from '../../src/core/life/assess';

/** The section of the check values: λ is 0.00195, and the life 7.016908 years. */
export const LIFE_EXAMPLE: LifeSection = {
  ...{ diameter: 133, wall: 4, inSettlement: true, corrosive: false, stray: false },
  ...{ leaks: 1, contacts1: 3, contacts2: 2, contacts3: 1 },
};
