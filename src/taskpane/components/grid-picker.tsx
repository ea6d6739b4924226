/** Choosing a table, and what the user must know of it before trusting its results: that it is closed, or whose settings it is read with. */
import type { VNode } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import type { Work } from '../../core/work';
import { pickerText } from '../../i18n/common/pane';
import { formatFixed } from '../../i18n/format';
import { sourceText } from '../../i18n/input/pane';
import { withoutActMarks, type CompanySettings } from '../../input/settings/company-settings';
import { describeDifference, differences } from '../../input/settings/differences';
import { usePane, useText } from '../context';
import { openFile } from '../files/in-worker';
import { pickPart, WORKBOOK_PARTS, type Picked } from '../tables/origin';
import type { TableState } from '../tables/use-table';
import { Button, FileButton } from './button';
import { Segmented } from './fields';
import { Fold, Notice, Paged, Row } from './layout';

function Unread({ table: { closed, outdated, readAgain } }: { table: TableState }): VNode | null {
  const { busy } = usePane();
  const text = useText(sourceText);
  if (busy || !(closed || outdated)) return null;
  if (closed?.from === 'file') {
    const { changed, name } = closed;
    return <Notice tone={changed ? 'warning' : 'info'}>{changed ? text.changed(name) : text.reopen(name)}</Notice>;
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

function OwnSettings({ table, own, name }: { table: TableState; own: CompanySettings; name: string }): VNode | null {
  const { lang, company } = usePane();
  const text = sourceText[lang];
  const changes = useMemo(() => differences(company.settings, withoutActMarks(own)), [company.settings, own]);
  if (changes.length === 0) return null;
  return (
    <div class="stack own-settings">
      <Notice tone="warning">{table.usesOwn ? text.ownInForce : text.companyInForce}</Notice>
      <Segmented
        name="whose"
        label={text.whose}
        value={table.usesOwn}
        options={[
          { value: true, label: text.ofWorkbook },
          { value: false, label: text.ofComputer },
        ]}
        onChange={table.preferOwn}
      />
      <Fold title={text.differences} badge={formatFixed(changes.length, 0, lang)}>
        <Paged items={changes}>{(change) => describeDifference(change, lang)}</Paged>
        <Button onClick={() => company.replace(withoutActMarks(own), name)}>{text.adopt}</Button>
      </Fold>
    </div>
  );
}

export function TableStatus({ table }: { table: TableState }): VNode {
  const { source } = table;
  return (
    <>
      <Unread table={table} />
      {source?.own && <OwnSettings table={table} own={source.own} name={source.origin.name} />}
    </>
  );
}

export const WORKBOOK_FILES = '.xlsx,.xlsm,.xls,.ods';

async function pickFile(file: File, work: Work): Promise<Picked> {
  return { origin: { from: 'file', name: file.name }, grids: await openFile(file, work) };
}

interface GridPickerProps {
  readonly label: string;
  /** Several files may be chosen at once. */
  readonly multiple?: boolean;
  readonly fileOnly?: boolean;
  /** Runs as a job. */
  readonly onPick: (picked: Picked, work: Work, others: readonly Picked[]) => Promise<{ message?: string }>;
}

/** Takes cells from the selection, the table or the sheet of an open workbook, and from a file anywhere. */
export function GridPicker({ label, multiple, fileOnly, onPick }: GridPickerProps): VNode {
  const { workbook, busy, run } = usePane();
  const open = fileOnly ? undefined : workbook.open;
  const text = useText(pickerText);
  const id = useId();
  const take = (pick: (work: Work) => Promise<Picked>, files: readonly File[] = []): Promise<void> =>
    run(text.reading, async (work) => {
      const [first, others]: [Picked, Picked[]] = [await pick(work), []];
      for (const file of files) others.push(await pickFile(file, work));
      return (await onPick(first, work, others)).message;
    });
  const fromFile = (file: File, ...others: File[]): Promise<void> => take((work) => pickFile(file, work), others);
  return (
    <div class="field picker" role="group" aria-labelledby={id}>
      <span id={id} class="label">
        {label}
      </span>
      <Row>
        {open &&
          WORKBOOK_PARTS.map((part) => (
            <Button disabled={busy} onClick={() => take((work) => pickPart(open, part, work))}>
              {text[part]}
            </Button>
          ))}
        <FileButton
          label={open ? text.file : text.openFile}
          accept={`${WORKBOOK_FILES},.csv,.tsv,.txt`}
          multiple={multiple}
          onFile={fromFile}
        />
      </Row>
    </div>
  );
}
