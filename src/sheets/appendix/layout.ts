/** What the printed sheets of Appendix 1 share: the head of a page, a table's constants, and rows of figures. */
import { actText } from '../../i18n/acts/act';
import { appendixText } from '../../i18n/appendix/book';
import { addTitle, caption } from '../common/blocks';
import type { CheckedInput } from '../common/checks';
import { phrase } from '../common/live-text';
import { formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { CellStyle, PageSetup, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { PRINTED_INPUT, repeated, type Context, type NumberCell } from './context';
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

export interface TableTarget {
  readonly sheet: Sheet;
  readonly context: Context;
  readonly inputs: Inputs;
}

const COPY_WIDTH = 7;
/** The rows of the page's head and title. */
const FIRST_ROW = 3;

/** The last of `widths` is not printed. As many columns again take the published values, each in its own row. */
export function addTableSheet(book: Book, name: string, widths: readonly number[], page: PageSetup): Sheet {
  const sheet = book.addSheet(name, [...widths, ...widths.map(() => COPY_WIDTH)], page);
  sheet.printedColumns = widths.length - 1;
  sheet.put(
    FIRST_ROW - 2,
    widths.length,
    caption(appendixText[book.lang].published, STYLES.remark, { columns: widths.length }),
  );
  return sheet;
}

const ownColumns = (sheet: Sheet): number => sheet.printedColumns + 1;

/** A constant of the score or the joint-influence table. To the right, unprinted, it has its published value. */
export function putConstant<V extends Value>(
  { sheet, context }: TableTarget,
  row: number,
  column: number,
  input: CheckedInput<V>,
  published?: V,
): CellRef<V> {
  if (published !== undefined) {
    const key = ['published', String(published)] as const;
    sheet.put(row, column + ownColumns(sheet), { value: published, style: STYLES.listItem, key });
  }
  return context.checks.input(sheet.at(row, column), { style: PRINTED_INPUT, ...input });
}

/** How many constants differ from the published values beside them. */
export function changedInTable(sheet: Sheet): { value: number; formula: Formula } {
  const columns = ownColumns(sheet);
  const from = (column: number): Formula => sheet.at(FIRST_ROW, column, sheet.nextRow - FIRST_ROW, columns);
  const differing = sheet.cells.filter(
    (copy) =>
      copy.row >= FIRST_ROW &&
      sheet.cells.some(
        ({ row, column, value }) => row === copy.row && column === copy.column - columns && value !== copy.value,
      ),
  );
  return { value: differing.length, formula: f`SUMPRODUCT((${from(columns)}<>"")*(${from(0)}<>${from(columns)}))` };
}

export const figure = (format: string, bold?: boolean): CellStyle =>
  formatted(format, { ...STYLES.number, size: 9, bold });

/** Fills a row of figures from left to right, so that each can be computed from those before it. */
export class FigureRow {
  constructor(
    private readonly sheet: Sheet,
    readonly row: number,
    private column = 0,
  ) {}

  put<V extends Value>(spec: CellSpec<V>): CellRef<V> {
    const cell = this.sheet.put(this.row, this.column, spec);
    this.column += spec.columns ?? 1;
    return cell;
  }

  repeat(cell: NumberCell, format: string): NumberCell {
    return this.put(repeated(cell, figure(format)));
  }

  compute(value: number, formula: Formula, format: string, columns = 1): NumberCell {
    return this.put({ value, formula, style: figure(format), columns });
  }
}

export function addLabelledRow(sheet: Sheet, label: CellSpec<string>): FigureRow {
  return new FigureRow(sheet, sheet.addRow({ style: { ...STYLES.label, size: 9 }, ...label })[0].row, 1);
}
