import type { Kind } from './profile';

export type ConditionProblem =
  | { code: 'wall-too-thick'; key: string; value: number; diameter: number; max: number }
  /** `missing` lists parameter keys, and `tables` stands for the factor and joint-influence tables. */
  | { code: 'profile-incomplete'; kind: Kind; missing: readonly string[] }
  /** `group` is absent when the groups' own weights are at fault. */
  | { code: 'weights-sum'; group?: string; total: number; tolerance: number }
  | { code: 'bands-open-end'; key: string }
  | { code: 'fact-type-clash'; key: string }
  | { code: 'reference-width'; key: string; found: number; expected: number }
  | { code: 'too-many-unknown'; count: number; max: number }
  | { code: 'assessed-before-commissioning'; key: string; value: string; commissioned: string }
  | { code: 'zero-risk' }
  | { code: 'ratio-unreachable'; ratio: number; max: number };
