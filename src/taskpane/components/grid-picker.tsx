/** Choosing a table, and what the user must know of it before trusting its results: that it is closed, or whose settings it is read with. */
import type { VNode } from 'preact';
import { useId, useMemo, useRef } from 'preact/hooks';
import type { Work } from '../../core/work';
import { pickerText } from '../../i18n/common/pane';
import { formatFixed } from '../../i18n/format';
import { sourceText } from '../../i18n/input/pane';
import { differences, type Difference } from '../../input/settings/differences';
import { usePane, useText, type Job } from '../context';
import { openFile } from '../files/in-worker';
import { pickPart, WORKBOOK_PARTS, type Picked } from '../tables/origin';
import { adopted } from '../tables/source';
import type { TableState } from '../tables/use-table';
import type { OpenWorkbook } from '../workbook';
import { Button, JobButton } from './button';
import { Segmented } from './fields';
import { Fold, Notice, Paged, Row } from './layout';

/** `others` are the files that were open with it, and are not now. */
export function Unread({ table, others = [] }: { table: TableState; others?: readonly string[] }): VNode | null {
  const { closed, outdated, readAgain } = table;
  const { busy } = usePane();
  const text = useText(sourceText);
  if (busy || !(closed || outdated)) return null;
  if (closed?.from === 'file') {
    const { changed, name } = closed;
    const lines = [
      changed ? text.changed(name) : text.reopen(name),
      others.length > 0 && text.withIt(others.join(', ')),
    ];
    return <Notice tone={changed ? 'warning' : 'info'}>{lines.filter(Boolean).join(' ')}</Notice>;
  }
  return (
    <Notice tone="warning">
      {closed ? text.unread(closed.name) : text.outdated}{' '}
      <Button quiet onClick={readAgain}>
        {text.again}
      </Button>
    </Notice>
  );
}

/** How the settings that the table's workbook has of its own differ from this computer's. */
export function useOwnDifferences({ source }: TableState): Difference[] {
  const [{ settings }, own] = [usePane().company, source?.own];
  return useMemo(() => (own ? differences(settings, adopted(own, settings)) : []), [settings, own]);
}

export function OwnSettings({ table }: { table: TableState }): VNode | null {
  const [{ lang, company }, { source, usesOwn, choose }] = [usePane(), table];
  const [text, changes, own] = [sourceText[lang], useOwnDifferences(table), source?.own];
  if (!source || !own || changes.length === 0) return null;
  const adopt = (): void => {
    company.replace(adopted(own, company.settings), source.origin.name);
    choose({ company: undefined, blanks: undefined }, { agreed: true });
  };
  return (
    <div class="stack own-settings">
      <Notice tone="warning">{usesOwn ? text.ownInForce : text.companyInForce}</Notice>
      <Segmented
        name="whose"
        label={text.whose}
        value={usesOwn}
        options={[
          { value: true, label: text.ofWorkbook },
          { value: false, label: text.ofComputer },
        ]}
        onChange={(isOwn) => choose({ company: !isOwn }, { agreed: false })}
      />
      <Fold title={text.differences} badge={formatFixed(changes.length, 0, lang)}>
        <Paged items={changes}>{(change) => change.line(lang)}</Paged>
        <Button onClick={adopt}>{text.adopt}</Button>
      </Fold>
    </div>
  );
}

interface PickerProps {
  /** What the task bar calls the reading. */
  readonly title: string;
  /** The ways to read the open workbook, by their labels. */
  readonly fromWorkbook: Readonly<Record<string, (open: OpenWorkbook, work: Work) => ReturnType<Job>>>;
  readonly fileLabel: string;
  readonly fromFiles: (files: readonly [File, ...File[]], work: Work) => ReturnType<Job>;
  /** Extensions beside those of workbooks. */
  readonly accept?: string;
  readonly multiple?: boolean;
  readonly primary?: boolean;
}

/** The buttons that read the open workbook, where there is one, or a file. */
export function Picker({ title, fromWorkbook, fileLabel, fromFiles, accept, multiple, primary }: PickerProps): VNode {
  const { workbook, busy, run } = usePane();
  const { open } = workbook;
  const input = useRef<HTMLInputElement>(null);
  const extensions = ['.xlsx,.xlsm,.xls,.ods', accept ?? []].flat().join();
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [file, ...others] = Array.from(currentTarget.files ?? []);
    // Emptied, so that the same file can be chosen again after it has been corrected.
    currentTarget.value = '';
    if (file) void run(title, (work) => fromFiles([file, ...others], work));
  };
  return (
    <Row>
      {Object.entries(fromWorkbook).map(
        ([label, read]) => open && <JobButton {...{ label, title, primary }} job={(work) => read(open, work)} />,
      )}
      <Button primary={primary && !open} disabled={busy} onClick={() => input.current?.click()}>
        {fileLabel}
      </Button>
      <input ref={input} type="file" hidden accept={extensions} multiple={multiple} onChange={onChange} />
    </Row>
  );
}

async function pickFile(file: File, work: Work): Promise<Picked> {
  return { origin: { from: 'file', name: file.name }, grids: await openFile(file, work) };
}

interface GridPickerProps {
  readonly label: string;
  /** Several files may be chosen at once. */
  readonly multiple?: boolean;
  /** Runs as a job. */
  readonly onPick: (picked: Picked, work: Work, others: readonly Picked[]) => Promise<{ message?: string }>;
}

/** Takes cells from the selection, the table or the sheet of an open workbook, and from a file anywhere. */
export function GridPicker({ label, multiple, onPick }: GridPickerProps): VNode {
  const text = useText(pickerText);
  const id = useId();
  const parts = usePane().workbook.open ? WORKBOOK_PARTS : [];
  const take = async (first: Picked, work: Work, files: readonly File[] = []): Promise<string | undefined> => {
    const others: Picked[] = [];
    for (const file of files) others.push(await pickFile(file, work));
    return (await onPick(first, work, others)).message;
  };
  return (
    <div class="field" role="group" aria-labelledby={id}>
      <span id={id} class="label">
        {label}
      </span>
      <Picker
        title={text.reading}
        fromWorkbook={Object.fromEntries(
          parts.map((part) => [text[part], async (open, work) => take(await pickPart(open, part, work), work)]),
        )}
        fileLabel={parts.length > 0 ? text.file : text.openFile}
        fromFiles={async ([file, ...others], work) => take(await pickFile(file, work), work, others)}
        accept=".csv,.tsv,.txt"
        multiple={multiple}
      />
    </div>
  );
}
