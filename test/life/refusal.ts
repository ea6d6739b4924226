import { Refusal } from '../../src/core/refusal';

/** The problem and the kind of the refusal that `action` must throw. */
export function refusalOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof Refusal) return { ...error.problem, kind: error.kind };
    throw error;
  }
  throw new Error('Nothing was refused');
}
