import { actText } from '../../i18n/acts/act';
import { appendixText } from '../../i18n/appendix/book';
import { addTitle } from '../common/blocks';
import { phrase } from '../common/live-text';
import { STYLES } from '../common/theme';
import type { Sheet } from '../model/sheet';
import type { Context } from './context';
import { typedText, type Inputs } from './inputs-sheet';

/**
 * The head of a printed page names the Act and the section. It is a cell, repeated on every page, because a page header
 * could not follow a number that is typed in later.
 */
export function putPageHead(sheet: Sheet, { lang, guard }: Context, { id, actNumber }: Inputs): void {
  const line = phrase(appendixText[lang].appendix, typedText(actNumber, actText[lang].blankNumber), typedText(id));
  const style = { ...STYLES.remark, align: 'right' } as const;
  sheet.put(0, 0, { value: line.value, formula: guard.verdict(line.formula), style, columns: sheet.printedColumns });
}

export function addSheetTitle(sheet: Sheet, context: Context, inputs: Inputs, title: string): void {
  putPageHead(sheet, context, inputs);
  sheet.nextRow++;
  addTitle(sheet, title);
  sheet.addGap(4);
}
