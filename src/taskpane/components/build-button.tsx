import type { VNode } from 'preact';
import { deliveryText } from '../../i18n/common/pane';
import { usePane, useText } from '../context';
import type { Build } from '../workbook';
import { Button, IconButton } from './button';

interface BuildButtonProps {
  /** None while there is nothing to build. */
  readonly build: Build | undefined;
  /** Without the extension. */
  readonly fileName: string;
  readonly label?: string;
  readonly disabled?: boolean;
  readonly secondary?: boolean;
}

/** In Excel it adds the sheets to the open workbook, or on request downloads them; in a browser it downloads them. */
export function BuildButton({ build, fileName, label, disabled, secondary }: BuildButtonProps): VNode {
  const pane = usePane();
  const text = useText(deliveryText);
  const { ready, open, saveBook } = pane.workbook;
  const unavailable = !build || disabled || pane.busy || !ready;
  const toWorkbook = (): void =>
    build && open && void pane.run(text.building, (work) => open.addBook(build, pane, work));
  const toFile = (): void => build && void pane.run(text.building, (work) => saveBook(build, pane, fileName, work));
  return (
    <div class="build">
      <Button primary={!secondary} disabled={unavailable} onClick={open ? toWorkbook : toFile}>
        {label ?? (open ? text.addSheets : text.download)}
      </Button>
      {open && <IconButton icon="download" label={text.asFile} disabled={unavailable} onClick={toFile} />}
    </div>
  );
}
