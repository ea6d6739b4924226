import type { IsoDate } from '../../core/dates';
import { VERSION } from '../../core/version';
import { formatDate } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import type { BookModel, FormulaStyle, PageSetup } from './model';
import { countCalls } from './render';
import { Sheet } from './sheet';

export interface BookOptions {
  readonly style: FormulaStyle;
  readonly lang: Lang;
  /** The date of the assessment. Sheets never read the clock. */
  readonly asOf: IsoDate;
}

export const footerText = (asOf: IsoDate, lang: Lang): string => `GASRISK ${VERSION} · ${formatDate(asOf, lang)}`;

/** Collects a workbook of the model. */
export class Book implements BookModel, BookOptions {
  readonly sheets: Sheet[] = [];
  readonly style: FormulaStyle;
  readonly lang: Lang;
  readonly asOf: IsoDate;
  readonly footer: string;

  constructor(
    readonly title: string,
    { style, lang, asOf }: BookOptions,
  ) {
    this.style = style;
    this.lang = lang;
    this.asOf = asOf;
    this.footer = footerText(asOf, lang);
  }

  get names(): BookModel['names'] {
    return this.sheets.flatMap((sheet) => sheet.names);
  }

  /** Sheets appear in the order in which they are added, and may be filled in any order. */
  addSheet(name: string, widths: readonly number[], page?: PageSetup): Sheet {
    if (this.sheets.some((sheet) => sheet.name === name)) throw new RangeError(`Two sheets named ${name}`);
    const sheet = new Sheet(name, widths, page);
    this.sheets.push(sheet);
    return sheet;
  }
}

/** The GASRISK calls that the book would make in the `addin` style, taking each table row as like its columns. */
export function countBookCalls(book: BookModel): number {
  let count = 0;
  for (const { cells, tables } of book.sheets) {
    for (const { formula } of cells) count += formula ? countCalls(formula) : 0;
    for (const { columns, rowCount } of tables) {
      for (const { formula } of columns) count += formula ? rowCount * countCalls(formula) : 0;
    }
  }
  return count;
}
