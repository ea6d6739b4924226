import { appendixText } from '../../i18n/appendix/book';
import { addTitle } from '../common/blocks';
import { phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { Sheet } from '../model/sheet';
import type { Context } from './context';
import type { Inputs, TextCell } from './inputs-sheet';

/** A text input as another cell shows it: `ifEmpty`, not 0, when it is empty. */
export function typedText(cell: TextCell, ifEmpty = ''): LiveText {
  const formula = ifEmpty ? f`IF(${cell}="",${ifEmpty},${cell})` : f`${cell}&""`;
  return { value: cell.value ?? ifEmpty, formula };
}

/** Names the section above a table, so that a printed page can be told from another section's. */
export function addSheetTitle(sheet: Sheet, { lang }: Context, { id }: Inputs, title: string): void {
  const line = phrase(appendixText[lang].appendix, typedText(id));
  sheet.addRow({ ...line, style: { ...STYLES.remark, align: 'right' }, columns: sheet.printedColumns });
  addTitle(sheet, title);
  sheet.addGap(4);
}
