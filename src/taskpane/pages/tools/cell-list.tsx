import type { VNode } from 'preact';
import { formatFixed } from '../../../i18n/format';
import { toolsText } from '../../../i18n/office/tools';
import { addressAt, placeText, type CellPlace } from '../../../sheets/convert/sheet-text';
import { Button } from '../../components/button';
import { Fold, Hint } from '../../components/layout';
import { usePane, useText } from '../../context';

/** A longer list would slow the pane down. */
const MAX_LISTED = 200;

interface CellListProps {
  readonly title: string;
  readonly hint: string;
  readonly cells: readonly CellPlace[];
}

/** Cells by sheet; a click selects one. Nothing is drawn for no cells. */
export function CellList({ title, hint, cells }: CellListProps): VNode | null {
  const { run, lang, workbook } = usePane();
  const text = useText(toolsText);
  if (cells.length === 0) return null;
  const goTo = (cell: CellPlace): void =>
    void run(text.goTo(placeText(cell)), async () => workbook.open?.selectCell(cell.sheet, addressAt(cell)));
  const sheets = [...new Set(cells.map(({ sheet }) => sheet))].map((name) => ({
    name,
    own: cells.filter(({ sheet }) => sheet === name),
  }));
  return (
    <Fold title={title} badge={formatFixed(cells.length, 0, lang)} open>
      <Hint>{hint}</Hint>
      {sheets.map(({ name, own }) => (
        <div class="cell-list" role="group" aria-label={name}>
          <strong>{name}</strong>
          {own.slice(0, MAX_LISTED).map((cell) => (
            <Button quiet onClick={() => goTo(cell)}>
              {addressAt(cell)}
            </Button>
          ))}
          {own.length > MAX_LISTED && <span>{text.more(formatFixed(own.length - MAX_LISTED, 0, lang))}</span>}
        </div>
      ))}
    </Fold>
  );
}
