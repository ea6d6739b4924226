export type TrunkProblem =
  | { code: 'factors-missing'; key: string; factors: readonly string[] }
  | { code: 'factor-weights-sum'; key: string; total: number }
  | { code: 'no-casing-enough'; longest: number; setback: number }
  | { code: 'building-count'; count: number; most: number };
