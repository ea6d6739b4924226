import type { CellKey } from '../../input/cell-keys';
import type {
  Chart,
  Area,
  Cell,
  CellStyle,
  Highlight,
  NamedRef,
  PageSetup,
  Ref,
  SheetModel,
  Table,
  Validation,
  Value,
} from './model';
import type { Formula } from './formula';
import { fitRows, heightFor, type HeightNeed } from './row-heights';

/** A computed cell is declared once: its value from `core`, and its formula. */
export interface CellSpec<V extends Value = Value> {
  readonly value: V;
  readonly formula?: Formula;
  readonly style?: CellStyle;
  readonly symbols?: boolean;
  /** More than 1 merges. */
  readonly rows?: number;
  readonly columns?: number;
  /** A public defined name. */
  readonly name?: string;
  /** A second defined name, such as `L_гп`, which formulas show in place of the first. */
  readonly symbol?: string;
  /** What the audit knows the cell by. */
  readonly key?: CellKey;
  readonly validation?: Omit<Validation, 'area'>;
  /** The longest text that the cell may come to show, for which its row keeps room. */
  readonly roomFor?: string;
}

/** A handle on one cell that also knows its value. */
export interface CellRef<V extends Value = Value> extends Ref {
  readonly value: V;
}

type RefsOf<Specs extends readonly CellSpec[]> = { -readonly [Index in keyof Specs]: CellRef<Specs[Index]['value']> };

/** Room for columns that are added later, and for text that runs over. */
const UNPRINTED_MARGIN = 20;
const NO_STYLE: CellStyle = {};

/** Collects one sheet of the model. Cells may be put in any order, but never over one another. */
export class Sheet implements SheetModel {
  readonly cells: Cell[] = [];
  readonly tables: Table[] = [];
  readonly validations: Validation[] = [];
  readonly highlights: Highlight[] = [];
  readonly charts: Chart[] = [];
  readonly names: NamedRef[] = [];
  frozen?: SheetModel['frozen'];
  filter?: Area;
  collapsedFrom?: number;
  hidden?: boolean;
  /** The row that `addRow` fills next. */
  nextRow = 0;
  /** Columns past these, such as checks and lists, are seen on screen and not printed. */
  printedColumns: number;

  private readonly keys = new Map<string, CellKey>();
  private readonly occupied = new Set<string>();
  private readonly heightNeeds: HeightNeed[] = [];
  private readonly fixedHeights = new Map<number, number>();
  private fittedHeights?: Map<number, number>;

  constructor(
    readonly name: string,
    public widths: readonly number[],
    private setup: PageSetup = {},
  ) {
    this.printedColumns = widths.length;
  }

  get page(): PageSetup {
    // LibreOffice prints a hidden sheet that has a print area.
    if (this.hidden) return { ...this.setup, printArea: undefined };
    if (this.printedColumns === this.widths.length) return this.setup;
    const rows = Math.max(this.nextRow, 1);
    return { printArea: { row: 0, column: 0, rows, columns: this.printedColumns }, ...this.setup };
  }

  set page(setup: PageSetup) {
    this.setup = setup;
  }

  get heights(): ReadonlyMap<number, number> {
    return (this.fittedHeights ??= new Map([...fitRows(this.heightNeeds), ...this.fixedHeights]));
  }

  /** A handle on cells whether or not they are filled yet. */
  at(row: number, column: number, rows = 1, columns = 1): Ref & { readonly sheet: Sheet } {
    return { kind: 'ref', sheet: this, row, column, rows, columns };
  }

  /** The handle returned is the first cell alone, also where the cell is merged. */
  put<V extends Value>(row: number, column: number, spec: CellSpec<V>): CellRef<V> {
    const { value, formula, style = NO_STYLE, symbols, rows = 1, columns = 1, validation, roomFor } = spec;
    if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`${value} on ${this.name}`);
    const cell: Cell = { row, column, rows, columns, value, formula, style, symbols };
    this.occupy(cell);
    this.cells.push(cell);
    for (const text of [typeof value === 'string' ? value : '', roomFor ?? '']) {
      this.heightNeeds.push({ row, rows, height: heightFor(text, cell, this.widths) });
    }
    this.fittedHeights = undefined;
    const ref = this.define({ ...this.at(row, column), value }, spec);
    if (spec.key) this.setKey(ref, spec.key);
    if (validation) this.validations.push({ ...validation, area: ref });
    return ref;
  }

  /** Gives cells of this sheet their defined names, and returns the handle that formulas show by one of them. */
  define<R extends Ref>(ref: R, { name, symbol }: Pick<CellSpec, 'name' | 'symbol'>): R {
    if (name !== undefined) this.names.push({ ...ref, name });
    if (symbol !== undefined) this.names.push({ ...ref, name: symbol, isSymbol: true });
    return { ...ref, name: symbol ?? name ?? ref.name };
  }

  setKey({ row, column }: Area, key: CellKey): void {
    this.keys.set(`${row}:${column}`, key);
  }

  keyOf({ row, column }: Area): CellKey | undefined {
    return this.keys.get(`${row}:${column}`);
  }

  highlight(area: Area, when: Formula, style: Highlight['style']): void {
    this.highlights.push({ area, when, style });
  }

  /** No spreadsheet can skip a visible sheet, so its print area becomes one empty cell, past its last column. */
  leaveUnprinted(): void {
    this.setup = { printArea: { row: 0, column: this.widths.length + UNPRINTED_MARGIN, rows: 1, columns: 1 } };
  }

  /** Returns its index. */
  addUnprintedColumn(width: number): number {
    this.widths = [...this.widths, width];
    return this.widths.length - 1;
  }

  /** Puts cells side by side from `column` on. */
  putRow<const Specs extends readonly CellSpec[]>(row: number, column: number, specs: Specs): RefsOf<Specs> {
    let next = column;
    return specs.map((spec) => {
      const ref = this.put(row, next, spec);
      next += spec.columns ?? 1;
      return ref;
    }) as RefsOf<Specs>;
  }

  /** Fills the next row from its first column. */
  addRow<const Specs extends readonly CellSpec[]>(...specs: Specs): RefsOf<Specs> {
    return this.putRow(this.nextRow++, 0, specs);
  }

  /** Leaves the next row empty, `height` points high. */
  addGap(height = 8): void {
    this.setHeight(this.nextRow++, height);
  }

  setHeight(row: number, height: number): void {
    this.fixedHeights.set(row, height);
    this.fittedHeights = undefined;
  }

  /** Adds a long table at the next row and returns its range. Column formulas can use `eachRow(at(nextRow, …))`. */
  addTable(table: Omit<Table, 'row' | 'column'>, column = 0): Ref {
    const row = this.nextRow;
    this.tables.push({ ...table, row, column });
    this.nextRow += table.rowCount;
    return this.at(row, column, table.rowCount, table.columns.length);
  }

  /** Takes the next `rows` rows across the printed columns, for a chart. */
  reserve(rows: number): Area {
    const area = { row: this.nextRow, column: 0, rows, columns: this.printedColumns };
    this.nextRow += rows;
    return area;
  }

  /** Keeps the next `rows` rows for a conclusion that follows from cells below it. What `fill` adds goes into them. */
  keepRows(rows: number): (fill: () => void) => void {
    const { row } = this.reserve(rows);
    return (fill) => {
      const next = this.nextRow;
      this.nextRow = row;
      fill();
      this.nextRow = next;
    };
  }

  private occupy({ row, column, rows, columns }: Area): void {
    if (column + columns > this.widths.length) throw new RangeError(`Row ${row} is wider than ${this.name}`);
    for (let index = 0; index < rows * columns; index++) {
      const key = `${row + Math.floor(index / columns)}:${column + (index % columns)}`;
      if (this.occupied.has(key)) throw new RangeError(`Two cells at ${key} on ${this.name}`);
      this.occupied.add(key);
    }
  }
}
