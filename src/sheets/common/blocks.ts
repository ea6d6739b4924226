/** Pieces of layout that sheets share. Their text is the product's own, and may mark indices as `R^{тс}`. */
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { doubtsOf, type SheetReport } from '../../input/table/report';
import type { BookOptions } from '../model/book';
import type { CellStyle, Formula, Value } from '../model/model';
import type { CellSpec, Sheet, CellRef } from '../model/sheet';
import type { LiveText } from './live-text';
import { CAUTION, STYLES } from './theme';

type Extent = Pick<CellSpec, 'rows' | 'columns'>;

export function caption(text: string, style: CellStyle = STYLES.label, extent: Extent = {}): CellSpec<string> {
  return { value: text, style, symbols: /[_^]\{/.test(text), ...extent };
}

export const header = (text: string, extent?: Extent): CellSpec<string> => caption(text, STYLES.header, extent);

/** The value is from `core`, and the name is a defined name. */
export type Live<V> = [value: V, formula?: Formula, style?: CellStyle, name?: string];

export function live<V extends Value>(...[value, formula, style = STYLES.number, name]: Live<V>): CellSpec<V> {
  return { value, formula, style, name };
}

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

/** A row of a calculation: what the figure is, its symbol, its unit and the formula that gives it. */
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

/** A red line, which may quote the user's words. */
export function addWarning(sheet: Sheet, value: string): void {
  sheet.addRow({ value, style: CAUTION, columns: sheet.printedColumns });
}

/** For the sheet that holds the verdict on a table. */
export function addDoubts(sheet: Sheet, reports: readonly SheetReport[], lang: Lang): void {
  for (const doubt of doubtsOf(reports)) addWarning(sheet, doubt(lang));
}
