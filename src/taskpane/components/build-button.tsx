import type { VNode } from 'preact';
import { deliveryText } from '../../i18n/common/pane';
import { usePane, useText } from '../context';
import type { Build } from '../workbook';
import { Button, IconButton } from './button';

interface ButtonProps {
  /** Without the extension. */
  readonly fileName: string;
  readonly label?: string;
  readonly disabled?: boolean;
  readonly secondary?: boolean;
}

/** Calls `deliver` to get a book to the user, and returns what to tell them. */
type BookJob = (deliver: (build: Build) => Promise<string>) => Promise<string>;

/** In Excel it adds the sheets to the open workbook, or on request downloads them; in a browser it downloads them. */
export function DeliverButton({ job, fileName, label, disabled, secondary }: ButtonProps & { job?: BookJob }): VNode {
  const pane = usePane();
  const text = useText(deliveryText);
  const { ready, open, saveBook } = pane.workbook;
  const unavailable = !job || disabled || pane.busy || !ready || pane.date.wrong;
  const toWorkbook = (): void =>
    job && open && void pane.run(text.building, (work) => job((build) => open.addBook(build, pane, work)));
  const toFile = (): void =>
    job && void pane.run(text.building, (work) => job((build) => saveBook(build, pane, fileName, work)));
  return (
    <div class="build">
      <Button primary={!secondary} disabled={unavailable} onClick={open ? toWorkbook : toFile}>
        {label ?? (open ? text.addSheets : text.download)}
      </Button>
      {open && <IconButton icon="download" label={text.asFile} disabled={unavailable} onClick={toFile} />}
    </div>
  );
}

/** `build` is undefined while there is nothing to build. */
export function BuildButton({ build, ...button }: ButtonProps & { build: Build | undefined }): VNode {
  return <DeliverButton {...button} job={build && ((deliver) => deliver(build))} />;
}
