import { useMemo, useState } from 'preact/hooks';

/** Something that replaced or erased the user's data. */
export interface Undoable {
  readonly message: string;
  /** What changed, a line each. */
  readonly changes?: readonly string[];
  undo(): void;
}

export interface UndoStack {
  readonly last: Undoable | undefined;
  offer(step: Undoable): void;
  undo(): void;
  dismiss(): void;
}

const MAX_STEPS = 20;

/** Steps are undone from the last back, for as long as the pane is open. */
export function useUndoStack(): UndoStack {
  const [steps, setSteps] = useState<readonly Undoable[]>([]);
  const [offer] = useState(() => (step: Undoable) => setSteps((earlier) => [step, ...earlier].slice(0, MAX_STEPS)));
  return useMemo(() => {
    const [last, ...rest] = steps;
    const undo = (): void => {
      setSteps(rest);
      last?.undo();
    };
    return { last, offer, undo, dismiss: () => setSteps([]) };
  }, [steps]);
}
