import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Work } from '../../core/work';
import { pickerText } from '../../i18n/common/pane';
import { usePane, useText } from '../context';
import { openFile } from '../files/open-file';
import { pickPart, WORKBOOK_PARTS, type Picked } from '../tables/origin';
import { Button } from './button';
import { FileButton } from './file-button';
import { Row } from './layout';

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
