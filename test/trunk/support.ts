import { FACTOR_CODES } from '../../src/core/trunk/factors';

export function expectNear(actual: number, expected: number, tolerance: number) {
  expect(actual).toBeGreaterThanOrEqual(expected * (1 - tolerance));
  expect(actual).toBeLessThanOrEqual(expected * (1 + tolerance));
}

export function thrownBy(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Synthetic scores: the same one for every factor. */
export const scoresOf = (score: number) => Object.fromEntries(FACTOR_CODES.map((code) => [code, score]));

export const building = (distance: number, rest = {}) => ({ name: 'A', distance, width: 0, along: 0, ...rest });

/** Synthetic: each alone is cheaper to move, but one casing serves all three. */
export const THREE_HOUSES = [
  building(150, { width: 50, moveCost: 6e6 }),
  building(162, { width: 20, along: 30, moveCost: 6e6 }),
  building(163, { width: 20, along: -30, moveCost: 6e6 }),
];
