import type { VNode } from 'preact';
import { deliveryText } from '../../i18n/common/pane';
import { usePane, useText } from '../context';
import { addToWorkbook, downloadBook, type Build } from '../deliver';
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
  const inExcel = pane.host === 'excel';
  const unavailable = !build || disabled || pane.busy || pane.host === 'connecting';
  const toWorkbook = (): void => build && void pane.run(text.building, (work) => addToWorkbook(build, pane, work));
  const toFile = (): void => build && void pane.run(text.building, (work) => downloadBook(build, pane, fileName, work));
  return (
    <div class="build">
      <Button primary={!secondary} disabled={unavailable} onClick={inExcel ? toWorkbook : toFile}>
        {label ?? (pane.host === 'browser' ? text.download : text.addSheets)}
      </Button>
      {inExcel && <IconButton icon="download" label={text.asFile} disabled={unavailable} onClick={toFile} />}
    </div>
  );
}
