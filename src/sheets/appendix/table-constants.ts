/** The constants of the score and joint-influence tables. To the right, unprinted, each has its published value. */
import { appendixText } from '../../i18n/appendix/book';
import { caption } from '../common/blocks';
import type { CheckedInput } from '../common/checks';
import { STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { Book } from '../model/book';
import type { PageSetup, Value } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { PRINTED_INPUT, type Context } from './context';
import type { Inputs } from './inputs-sheet';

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
