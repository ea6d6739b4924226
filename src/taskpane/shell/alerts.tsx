/** What the user must know on whichever page they are: what was just replaced, that their work is not being kept, or that its date is old. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { undoText } from '../../i18n/common/pane';
import { formatDate } from '../../i18n/format';
import { storageText } from '../../i18n/settings/pane';
import { parametersToJson } from '../../input/settings/json';
import { Button, IconButton } from '../components/button';
import { Notice } from '../components/layout';
import { usePane, useText } from '../context';
import { FAULTS, useWatched, type Undoable } from '../state/store';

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

function StorageFaults(): VNode | null {
  const { stores, company, workbook, lang, busy, run } = usePane();
  const text = storageText[lang];
  const both = [...new Set([stores.computer, stores.work])];
  const [ofComputer, ofWork] = [stores.computer, stores.work].map((store) =>
    useWatched(store, () => FAULTS.filter((fault) => store.has(fault)).join()),
  );
  const faults = FAULTS.filter((fault) => `${ofComputer} ${ofWork}`.includes(fault));
  if (faults.length === 0) return null;
  const save = (name: string, json: unknown): Promise<void> =>
    run(text.saving, () => workbook.handOver(`${name}.json`, JSON.stringify(json, null, 2), lang));
  const saveRecords = (): Promise<void> =>
    save(
      text.recordsFile,
      Object.fromEntries(both.map((store, i) => [i === 0 ? 'computer' : 'workbook', store.copy()])),
    );
  return (
    <Notice tone="warning">
      {faults.map((fault) => (
        <p>{text.faults[fault]}</p>
      ))}
      <div class="links">
        <Button quiet disabled={busy} onClick={() => save(text.settingsFile, parametersToJson(company.settings))}>
          {text.saveSettings}
        </Button>
        <Button quiet disabled={busy} onClick={saveRecords}>
          {text.saveRecords}
        </Button>
        {faults.includes('damaged') && (
          <Button quiet onClick={() => both.forEach((store) => store.setDamagedAside())}>
            {text.setAside}
          </Button>
        )}
      </div>
    </Notice>
  );
}

function StaleDate(): VNode | null {
  const { date, lang } = usePane();
  const text = useText(storageText);
  if (!date.stale) return null;
  return (
    <Notice tone="warning">
      {text.staleDate(formatDate(date.date, lang))}
      <div class="links">
        <Button quiet onClick={() => date.choose(undefined)}>
          {text.useToday}
        </Button>
        <Button quiet onClick={() => date.choose(date.date)}>
          {text.keepDate}
        </Button>
      </div>
    </Notice>
  );
}

export function Alerts(): VNode {
  return (
    <div id="alerts" role="status">
      <StorageFaults />
      <StaleDate />
    </div>
  );
}
