/** What the user must know on whichever page they are: what was just replaced, that their work is not being kept, or that its date is old. */
import type { VNode } from 'preact';
import { undoText } from '../../i18n/common/pane';
import { formatDate } from '../../i18n/format';
import { storageText } from '../../i18n/settings/pane';
import { parametersToJson } from '../../input/settings/json';
import { IconButton, Links } from '../components/button';
import { Notice } from '../components/layout';
import { usePane, useText } from '../context';
import { FAULTS, useWatched, type Undoable } from '../state/store';

/** So few changes are shown without being asked for. */
const SHOWN_AT_ONCE = 3;

interface UndoBarProps {
  /** The latest first. */
  readonly steps: readonly Undoable[];
  readonly setSteps: (steps: readonly Undoable[]) => void;
}

/** Says what has just been replaced or erased, and brings it back, step by step, for as long as the pane is open. */
export function UndoBar({ steps: [last, ...earlier], setSteps }: UndoBarProps): VNode {
  const text = useText(undoText);
  const changes = last?.changes ?? [];
  const undo = (): void => {
    setSteps(earlier);
    last?.undo();
  };
  return (
    <div id="undo" role="status">
      {last && (
        <div class="notice">
          <div>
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
            <Links to={[{ label: text.undo, onClick: undo }]} />
          </div>
          <IconButton icon="close" label={text.dismiss} onClick={() => setSteps([])} />
        </div>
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
  const saving = (name: string, json: () => unknown) => () =>
    run(text.saving, () => workbook.handOver(`${name}.json`, JSON.stringify(json(), null, 2), lang));
  const records = (): object => Object.fromEntries(both.map((store, i) => [i ? 'workbook' : 'computer', store.copy()]));
  const settings = (): object => parametersToJson(company.settings);
  const setAside = (): void => both.forEach((store) => store.setDamagedAside());
  return (
    <Notice tone="warning">
      {faults.map((fault) => (
        <p>{text.faults[fault]}</p>
      ))}
      <Links
        to={[
          { label: text.saveSettings, disabled: busy, onClick: saving(text.settingsFile, settings) },
          { label: text.saveRecords, disabled: busy, onClick: saving(text.recordsFile, records) },
          faults.includes('damaged') && { label: text.setAside, onClick: setAside },
        ]}
      />
    </Notice>
  );
}

export function Alerts(): VNode {
  const { date, lang } = usePane();
  const text = storageText[lang];
  const choices = [
    { label: text.useToday, onClick: () => date.choose(undefined) },
    { label: text.keepDate, onClick: () => date.choose(date.date) },
  ];
  return (
    <div id="alerts" role="status">
      <StorageFaults />
      {date.stale && (
        <Notice tone="warning">
          {text.staleDate(formatDate(date.date, lang))}
          <Links to={choices} />
        </Notice>
      )}
    </div>
  );
}
