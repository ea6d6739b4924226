/** A streamed table whose formulas know its columns by key. */
import { itemAt, recordOf } from '../../core/lists';
import { eachRow } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { header } from './blocks';

export type LongColumn<Item> = readonly [
  heading: string | CellSpec,
  style: CellStyle,
  value: (item: Item, index: number) => Value | undefined,
  formula?: Formula,
];

export class LongTable<Key extends string, Item> {
  readonly header: number;
  /** Those of a table with no items are one empty row. */
  readonly ranges: Readonly<Record<Key, Ref>>;
  /** For the table's own formulas: the cells of each row, and of the row above it. */
  readonly cells: Readonly<Record<Key, Ref>>;
  readonly above: Readonly<Record<Key, Ref>>;

  /** Takes the sheet's next row for the header. Nothing may be added under it until `fill`. */
  constructor(
    readonly sheet: Sheet,
    private readonly keys: readonly Key[],
    readonly items: readonly Item[],
  ) {
    this.header = sheet.nextRow++;
    this.ranges = recordOf(keys, (_, column) => sheet.at(this.header + 1, column, Math.max(items.length, 1)));
    this.cells = recordOf(keys, (_, column) => eachRow(sheet.at(this.header + 1, column)));
    this.above = recordOf(keys, (_, column) => eachRow(sheet.at(this.header, column)));
  }

  /** `more` columns follow those that have keys. */
  fill(byKey: Readonly<Record<Key, LongColumn<Item>>>, more: readonly LongColumn<Item>[] = []): void {
    const { sheet, items } = this;
    const columns = [...this.keys.map((key) => byKey[key]), ...more];
    const headings = columns.map(([heading]) => (typeof heading === 'string' ? header(heading) : heading));
    sheet.putRow(this.header, 0, headings);
    if (items.length === 0) return void sheet.nextRow++;
    sheet.addTable({
      rowCount: items.length,
      columns: columns.map(([, style, , formula]) => ({ style, formula })),
      rowAt: (index) => ({ values: columns.map(([, , value]) => value(itemAt(items, index), index) ?? null) }),
    });
  }

  /** Keeps the header and the first `columns` in view, and the header on every page. */
  freeze(columns: number): void {
    this.sheet.page = { landscape: true, repeatRows: { row: this.header, rows: 1 } };
    this.sheet.frozen = { rows: this.header + 1, columns };
  }
}
