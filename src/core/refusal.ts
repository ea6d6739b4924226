import type { ConditionProblem } from './condition/problems';
import type { LifeProblem } from './life/problems';
import type { Limits } from './limits';
import type { OverhaulProblem } from './overhaul/problems';
import type { TrunkProblem } from './trunk/problems';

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
