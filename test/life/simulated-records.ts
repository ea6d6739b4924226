import type { FailureRecord } from '../../src/core/life/fit';

/** Seeded uniform numbers in (0, 1): the Park–Miller generator. */
export function uniformFrom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48_271) % modulus) / modulus;
}

export interface Population {
  readonly shape: number;
  readonly scale: number;
  /** Each item is watched for a random time up to this. */
  readonly watched: number;
}

/** Synthetic Weibull lifetimes, right-censored at random. */
export function simulateRecords(size: number, { shape, scale, watched }: Population, uniform: () => number) {
  return Array.from({ length: size }, (): FailureRecord => {
    const [life, end] = [scale * (-Math.log(uniform())) ** (1 / shape), watched * uniform()];
    return { time: Math.min(life, end), failed: life <= end, count: 1 };
  });
}

/** Failures at 1, 2, 3, 4 and 5, with 100 survivors at 6. */
export const FIVE_FAILURES: readonly FailureRecord[] = [
  ...[1, 2, 3, 4, 5].map((time) => ({ time, failed: true, count: 1 })),
  { time: 6, failed: false, count: 100 },
];

/** A synthetic log of `years` years, over pipes that are 0 to 40 years old when it begins: α = 2, η = 50. */
export function simulateLateLog(size: number, years: number, uniform: () => number) {
  return Array.from({ length: size }, () => {
    const entry = Math.floor(41 * uniform());
    const life = 50 * Math.sqrt((entry / 50) ** 2 - Math.log(uniform()));
    return { entry, time: Math.min(life, entry + years), failed: life < entry + years, count: 1 };
  });
}
