import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Work } from '../../core/work';
import { pickerText } from '../../i18n/common/pane';
import type { GridSource } from '../../input/grid';
import { usePane, useText } from '../context';
import { openFile } from '../files/open-file';
import { Button } from './button';
import { FileButton } from './file-button';
import { Row } from './layout';

export const WORKBOOK_FILES = '.xlsx,.xlsm,.xls,.ods';
const READERS = [
  ['selection', 'readSelection'],
  ['table', 'readTable'],
  ['sheet', 'readActiveSheet'],
] as const;

interface GridPickerProps {
  readonly label: string;
  /** Runs as a job. `name` is the file's or the sheet's. */
  readonly onPick: (grids: GridSource[], work: Work, name: string, from: 'file' | 'workbook') => Promise<string | void>;
}

/** Takes cells from the selection, the table or the sheet in Excel, and from a file anywhere. */
export function GridPicker({ label, onPick }: GridPickerProps): VNode {
  const { workbook, busy, run } = usePane();
  const text = useText(pickerText);
  const id = useId();
  const { open } = workbook;
  const fromFile = (file: File): Promise<void> =>
    run(text.reading, async (work) => onPick(await openFile(file, work), work, file.name, 'file'));
  const fromWorkbook = (read: (work: Work) => Promise<GridSource>): Promise<void> =>
    run(text.reading, async (work) => {
      const grid = await read(work);
      return onPick([grid], work, grid.name ?? '', 'workbook');
    });
  return (
    <div class="field picker" role="group" aria-labelledby={id}>
      <span id={id} class="label">
        {label}
      </span>
      <Row>
        {open &&
          READERS.map(([name, read]) => (
            <Button disabled={busy} onClick={() => fromWorkbook(open[read])}>
              {text[name]}
            </Button>
          ))}
        <FileButton
          label={open ? text.file : text.openFile}
          accept={`${WORKBOOK_FILES},.csv,.tsv,.txt`}
          onFile={fromFile}
        />
      </Row>
    </div>
  );
}
