/** Pieces of layout that sheets share. Their text is the product's own, and may mark indices as `R^{тс}`. */
import type { CellStyle } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { STYLES } from './theme';

type Extent = Pick<CellSpec, 'rows' | 'columns'>;

export function caption(text: string, style: CellStyle = STYLES.label, extent: Extent = {}): CellSpec<string> {
  return { value: text, style, symbols: /[_^]\{/.test(text), ...extent };
}

export const header = (text: string, extent?: Extent): CellSpec<string> => caption(text, STYLES.header, extent);

function addLine(sheet: Sheet, text: string, style: CellStyle): void {
  sheet.addRow(caption(text, style, { columns: sheet.printedColumns }));
}

export const addTitle = (sheet: Sheet, text: string): void => addLine(sheet, text, STYLES.title);
export const addParagraph = (sheet: Sheet, text: string): void => addLine(sheet, text, STYLES.paragraph);
export const addRemark = (sheet: Sheet, text: string): void => addLine(sheet, text, STYLES.remark);

export function addHeading(sheet: Sheet, text: string): void {
  sheet.addGap();
  addLine(sheet, text, STYLES.heading);
}

export function addHeaderRow(sheet: Sheet, texts: readonly string[]): void {
  sheet.addRow(...texts.map((text) => header(text)));
}
