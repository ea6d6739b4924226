import { isWithin, type Limits } from './limits';

export type ConditionProblem =
  | { code: 'wall-too-thick'; key: string; value: number; diameter: number; max: number }
  /** `missing` lists parameter keys, and `tables` stands for the factor and joint-influence tables. */
  | { code: 'profile-incomplete'; kind: 'steel' | 'pe' | 'above'; missing: readonly string[] }
  /** `group` is absent when the groups' own weights are at fault. */
  | { code: 'weights-sum'; group?: string; total: number; tolerance: number }
  | { code: 'bands-open-end'; key: string }
  | { code: 'fact-type-clash'; key: string }
  | { code: 'reference-width'; key: string; found: number; expected: number }
  | { code: 'too-many-unknown'; count: number; max: number }
  | { code: 'assessed-before-commissioning'; key: string; value: string; commissioned: string }
  | { code: 'zero-risk' }
  | { code: 'ratio-unreachable'; ratio: number; max: number };

export type LifeProblem =
  | { code: 'no-damage' }
  | { code: 'hazard-unbounded' }
  | { code: 'beyond-numbers' }
  | { code: 'repeated-size'; diameter: number; wall: number }
  | { code: 'no-failures' }
  | { code: 'entry-too-late'; entry: number; time: number }
  /** Every time lies between these two, which look like years of the calendar. */
  | { code: 'calendar-years'; shortest: number; longest: number }
  /** With late entry: failures thin out with age faster than any Weibull law allows. */
  | { code: 'no-positive-shape' }
  /** Every failure is at `time`, and nothing has run longer. */
  | { code: 'no-finite-maximum'; time: number };

export type OverhaulProblem =
  | { code: 'share-below-done'; key: string; value: number; done: number }
  | { code: 'no-rate-limit' }
  /** The rate is at its lowest, `lowest`, at `share`. */
  | { code: 'target-unreachable'; target: number; lowest: number; share: number };

export type TrunkProblem =
  | { code: 'factors-missing'; key: string; factors: readonly string[] }
  | { code: 'factor-weights-sum'; key: string; total: number }
  | { code: 'no-casing-enough'; longest: number; setback: number }
  | { code: 'building-count'; count: number; most: number };

/** Faults of a single value. `key` is the name under which the user knows it. */
export type ValueProblem =
  | { code: 'missing'; key: string; limits?: Limits }
  | { code: 'not-a-number'; key: string; value: unknown; limits?: Limits }
  | { code: 'out-of-range'; key: string; value: number; limits: Limits }
  | { code: 'not-yes-no'; key: string; value: unknown }
  | { code: 'not-a-choice'; key: string; value: unknown; choices: readonly string[] }
  | { code: 'not-a-date'; key: string; value: unknown }
  | { code: 'not-ascending'; key: string; values: readonly number[] }
  | { code: 'repeated-key'; key: string }
  | { code: 'unknown-key'; key: string; known: readonly string[] };

/** Why a method gives no result: a code with values, which `i18n` puts into words. */
export type Problem = ValueProblem | ConditionProblem | LifeProblem | OverhaulProblem | TrunkProblem;

/** `invalid`: the input is wrong. `no-answer`: the input is sound, but the value asked for does not exist. */
export type RefusalKind = 'invalid' | 'no-answer';

export class Refusal extends Error {
  constructor(
    readonly problem: Problem,
    readonly kind: RefusalKind = 'invalid',
  ) {
    super(problem.code);
  }
}

export function checkNumber(key: string, value: number, limits: Limits): number {
  if (!isWithin(value, limits)) throw new Refusal({ code: 'out-of-range', key, value, limits });
  return value;
}

export function checkAscending(key: string, values: readonly number[]): void {
  if (values.some((value, index) => value <= (values[index - 1] ?? -Infinity))) {
    throw new Refusal({ code: 'not-ascending', key, values });
  }
}

/** Undefined where the method refuses. */
export function unlessRefused<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
