import erfc from '@stdlib/math-base-special-erfc';

/** Φ(z). The complementary error function keeps the digits of a far tail, where risks of 10⁻⁸ are decided. */
export const normalCdf = (z: number): number => erfc(-z * Math.SQRT1_2) / 2;
