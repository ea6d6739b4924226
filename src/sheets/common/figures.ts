/** Rows of a calculation: what a figure is, its symbol, its value, its unit and the formula that gives it. */
import { sheetText } from '../../i18n/common/sheet';
import type { BookOptions } from '../model/book';
import type { Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addRemark, caption } from './blocks';
import type { LiveText } from './live-text';
import { STYLES } from './theme';

export interface FigureTerms {
  readonly name: string;
  readonly symbol?: string;
  readonly unit?: string;
  /** The formula as a reader would write it. */
  readonly how?: string;
}

/** The last cell takes all the printed columns that are left. */
export function addFigure<V extends Value>(sheet: Sheet, terms: FigureTerms, spec: CellSpec<V>): CellRef<V> {
  const [, , cell] = sheet.addRow(
    caption(terms.name),
    caption(terms.symbol ?? '', STYLES.centered),
    { style: STYLES.number, ...spec },
    caption(terms.unit ?? '', STYLES.centered),
    caption(terms.how ?? '', STYLES.centered, { columns: sheet.printedColumns - 4 }),
  );
  return cell;
}

/** A sentence across the printed columns that a formula words. */
export function addLiveLine(sheet: Sheet, text: LiveText, spec: Partial<CellSpec<string>> = {}): CellRef<string> {
  const [cell] = sheet.addRow({ ...text, style: STYLES.paragraph, columns: sheet.printedColumns, ...spec });
  return cell;
}

/** Says whether the workbook follows changes to its yellow cells. */
export function addEditingHint(sheet: Sheet, { style, lang }: BookOptions): void {
  addRemark(sheet, sheetText[lang][style === 'values' ? 'valuesHint' : 'inputsHint']);
}
