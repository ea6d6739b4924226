/** The neutral model of a workbook, which every host can write. Rows and columns count from 0. */
import type { IsoDate } from '../../core/dates';
import type { Limits } from '../../core/limits';
import type { Lang } from '../../i18n/language';

/** `addin`: GASRISK calls. `native`: built-in functions of Excel 2016. `values`: no formulas. */
export const FORMULA_STYLES = ['addin', 'native', 'values'] as const;
export type FormulaStyle = (typeof FORMULA_STYLES)[number];

/** A string is always text, whatever it looks like; `null` is an empty cell. */
export type Value = number | string | boolean | { readonly date: IsoDate } | null;

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A handle on a cell or a range. Formulas hold handles, and addresses appear only when a host renders them. */
export interface Ref extends Area {
  readonly kind: 'ref';
  readonly sheet: SheetModel;
  /** Its defined name, before any suffix. Formulas then show the name instead of the address. */
  readonly name?: string;
  /** The row moves with the formula: down a table's column, or down a highlight's area. */
  readonly followsRow?: boolean;
  /** The column moves across a highlight's area. */
  readonly followsColumn?: boolean;
}

/** A defined name. One cell may have a public name and a symbol. */
export interface NamedRef extends Ref {
  readonly name: string;
  /** The name is the standard's symbol, which is there to be read in formulas; no program looks for it. */
  readonly isSymbol?: boolean;
}

/** A tree of text and handles. */
export type Formula =
  | Ref
  | { readonly kind: 'source'; readonly text: string }
  | { readonly kind: 'sequence'; readonly parts: readonly Formula[] }
  | Call;

/** One step of a method in both live styles. */
export interface Call {
  readonly kind: 'call';
  /** The GASRISK function and its arguments, for the `addin` style. */
  readonly id: string;
  readonly args: readonly Formula[];
  /** The same step in built-in functions. Without one, a cell that holds the call keeps a fixed value in `native`. */
  readonly native?: Formula;
}

/** Colours are RRGGBB. Hosts cache by identity, so share style objects in long tables. */
export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Points. */
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: 'left' | 'center' | 'right';
  /** `middle` by default. */
  readonly valign?: 'top' | 'middle' | 'bottom';
  readonly wrap?: boolean;
  /** The text runs from the bottom to the top. */
  readonly upright?: boolean;
  readonly border?: 'box' | 'bottom';
  /** A simple US format code, such as `#,##0.00` or `dd.mm.yyyy`. */
  readonly numberFormat?: string;
}

export const FONT = { name: 'Arial', size: 10 } as const;

/** A cell that spans more than one row or column is merged. */
export interface Cell extends Area {
  /** With a formula, this is its result as `core` computed it. */
  readonly value: Value;
  readonly formula?: Formula;
  readonly style: CellStyle;
  /** The text marks subscripts as `_{…}` and superscripts as `^{…}`; see `symbols.ts`. Never set for users' text. */
  readonly symbols?: boolean;
}

interface TableColumn {
  readonly style: CellStyle;
  /** The formula of the table's first row. Its `followsRow` handles move down with each row. */
  readonly formula?: Formula;
}

export interface TableRow {
  /** One for each column. */
  readonly values: readonly Value[];
  /** By column index: a formula in place of the column's (also written as for the first row), or `null` for none. */
  readonly formulas?: Readonly<Record<number, Formula | null>>;
}

/** A long table, whose rows are made on demand and streamed. Its rows hold no other cell of the sheet. */
export interface Table {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columns: readonly TableColumn[];
  rowAt(index: number): TableRow;
}

export type ValidationRule =
  | { readonly type: 'number'; readonly limits: Limits }
  | { readonly type: 'date' }
  /** A range, never an inline list, which Excel splits at commas. */
  | { readonly type: 'list'; readonly source: Ref };

export interface Validation {
  readonly area: Area;
  readonly rule: ValidationRule;
  /** Says what is allowed; at most 255 characters. */
  readonly message: string;
}

/** A conditional format. `when` is written for the area's first cell, with built-in functions and no other sheet's address. */
export interface Highlight {
  readonly area: Area;
  readonly when: Formula;
  readonly style: Pick<CellStyle, 'fill' | 'color' | 'bold'>;
}

export interface Axis {
  readonly title?: string;
  readonly min?: number;
  readonly max?: number;
  readonly log?: boolean;
  readonly numberFormat?: string;
}

export interface Series {
  readonly name: string;
  /** Categories, or x values in a scatter chart: one column or one row. */
  readonly x: Ref;
  /** An empty cell leaves a gap. */
  readonly y: Ref;
  /** RRGGBB. */
  readonly color: string;
  /** Scatter charts only; `solid` by default. */
  readonly line?: 'solid' | 'dashed' | 'none';
  readonly markers?: boolean | 'small';
  /** Scatter charts only: by point, a text to write above it. */
  readonly tags?: readonly (string | undefined)[];
  /** Column and bar charts only: a colour for each category. */
  readonly pointColors?: readonly string[];
  /** Column and bar charts only: print each value on its bar. */
  readonly labels?: boolean;
}

/** A native chart over cells of the workbook. A line chart is a `scatter` with lines. */
export interface Chart {
  /** `bar` lies on its side, its first category on top; `x` is still the category axis. */
  readonly type: 'column' | 'bar' | 'scatter';
  readonly title: string;
  /** The cells it covers. */
  readonly area: Area;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** The series of a category are drawn over one another, as in a tornado chart. */
  readonly isOverlapped?: boolean;
  /** Shown at the bottom; by default when there are several series. */
  readonly legend?: boolean;
}

/** Every sheet prints on A4, scaled to one page across. */
export interface PageSetup {
  readonly landscape?: boolean;
  /** Also scale to one page down. */
  readonly onePage?: boolean;
  /** What is printed; the whole sheet by default. */
  readonly printArea?: Area;
  readonly repeatRows?: Pick<Area, 'row' | 'rows'>;
  /** Rows that start a new page. */
  readonly breaksBefore?: readonly number[];
}

export const PAGE_MARGINS_CM = { left: 2, right: 1, top: 1.5, bottom: 1.5 } as const;
export const FOOTER_MARGIN_CM = 0.7;

export interface SheetModel {
  /** The name wanted; a host takes a free one like it. */
  readonly name: string;
  /** In characters of the default font. */
  readonly widths: readonly number[];
  /** In points, by row. */
  readonly heights: ReadonlyMap<number, number>;
  readonly cells: readonly Cell[];
  readonly tables: readonly Table[];
  readonly validations: readonly Validation[];
  readonly highlights: readonly Highlight[];
  readonly charts: readonly Chart[];
  readonly page: PageSetup;
  readonly frozen?: Pick<Area, 'rows' | 'columns'>;
  /** A header row and the rows under it. */
  readonly filter?: Area;
  /** The columns from this one on are a collapsed group, where the host has groups. */
  readonly collapsedFrom?: number;
  /** Not shown or printed until the user shows it. Never the first sheet. */
  readonly hidden?: boolean;
}

/** Gridlines are hidden on every sheet; tables draw their own borders. */
export interface BookModel {
  readonly title: string;
  readonly lang: Lang;
  readonly style: FormulaStyle;
  /** Plain text for the foot of every printed page: the product, its version and the date. */
  readonly footer: string;
  readonly sheets: readonly SheetModel[];
  readonly names: readonly NamedRef[];
}

/** What the model holds in a range, row by row. */
export function valuesOf({ sheet, row, column, rows, columns }: Ref): Value[] {
  const values = new Array<Value>(rows * columns).fill(null);
  const place = (atRow: number, atColumn: number, value: Value): void => {
    const [down, across] = [atRow - row, atColumn - column];
    if (down >= 0 && down < rows && across >= 0 && across < columns) values[down * columns + across] = value;
  };
  for (const cell of sheet.cells) place(cell.row, cell.column, cell.value);
  for (const table of sheet.tables) {
    const end = Math.min(row + rows, table.row + table.rowCount);
    for (let atRow = Math.max(row, table.row); atRow < end; atRow++) {
      table.rowAt(atRow - table.row).values.forEach((value, index) => place(atRow, table.column + index, value));
    }
  }
  return values;
}
