/** Rows whose formulas refer to the cells on their left, and short tables of such rows. */
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { spanAll } from '../model/formula';
import type { CellStyle, Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { addHeaderRow, caption, live, type Live } from './blocks';
import type { CheckedInput, Checker } from './checks';
import { STYLES } from './theme';

/** Takes the sheet's next row, and fills it from left to right, from `column` on. */
export class Row {
  readonly index: number;

  constructor(
    private readonly sheet: Sheet,
    private column = 0,
  ) {
    this.index = sheet.nextRow++;
  }

  label(text: string, columns = 1, style: CellStyle = STYLES.label): this {
    this.put(caption(text, style, { columns }));
    return this;
  }

  put<V extends Value>(spec: CellSpec<V>): CellRef<V> {
    return this.sheet.put(this.index, this.advance(spec), spec);
  }

  live<V extends Value>(...cell: Live<V>): CellRef<V> {
    return this.put(live(...cell));
  }

  input<V extends Value>(checks: Checker, spec: CheckedInput<V>): CellRef<V> {
    return checks.input(this.sheet.at(this.index, this.advance(spec)), spec);
  }

  private advance({ columns = 1 }: CellSpec): number {
    this.column += columns;
    return this.column - columns;
  }
}

/** A header, and a row for each item. */
export function addRows<Item, Cells>(
  sheet: Sheet,
  headings: readonly string[],
  items: readonly Item[],
  fill: (row: Row, item: Item, index: number) => Cells,
): Cells[] {
  addHeaderRow(sheet, headings);
  return items.map((item, index) => fill(new Row(sheet), item, index));
}

/** The columns of at least one row, by the keys of their cells. */
export function rangesOf<Key extends string>(rows: readonly Readonly<Record<Key, Ref>>[]): Record<Key, Ref> {
  return recordOf(keysOf(itemAt(rows, 0)), (key) => spanAll(rows.map((row) => row[key])));
}
