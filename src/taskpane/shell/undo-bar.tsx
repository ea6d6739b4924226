import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { undoText } from '../../i18n/common/pane';
import { Button, IconButton } from '../components/button';
import { useText } from '../context';
import type { Undoable } from '../state/store';

interface UndoStack {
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

/** So few changes are shown without being asked for. */
const SHOWN_AT_ONCE = 3;

/** Says what has just been replaced or erased, and brings it back. */
export function UndoBar({ stack: { last, undo, dismiss } }: { stack: UndoStack }): VNode {
  const text = useText(undoText);
  const changes = last?.changes ?? [];
  return (
    <div id="undo" role="status">
      {last && (
        <>
          <div class="task-body">
            {last.message}
            {changes.length > 0 && (
              <details open={changes.length <= SHOWN_AT_ONCE}>
                <summary>{text.changes(changes.length)}</summary>
                <ul>
                  {changes.map((change) => (
                    <li>{change}</li>
                  ))}
                </ul>
              </details>
            )}
            <div class="links">
              <Button quiet onClick={undo}>
                {text.undo}
              </Button>
            </div>
          </div>
          <IconButton icon="close" label={text.dismiss} onClick={dismiss} />
        </>
      )}
    </div>
  );
}
