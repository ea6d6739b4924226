import { caption } from '../common/blocks';
import { formatted, STYLES } from '../common/theme';
import type { Formula } from '../model/formula';
import type { CellStyle, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { computed, repeated, type Context, type NumberCell } from './context';

export const SYMBOL_HEADER: CellStyle = { ...STYLES.header, size: 11, bold: false, wrap: false };
const FIGURE: CellStyle = { ...STYLES.number, size: 9 };
const RESULT: CellStyle = { ...FIGURE, bold: true };

/** Fills a row of figures from left to right, so that each can be computed from those before it. */
export class FigureRow {
  constructor(
    private readonly sheet: Sheet,
    private readonly context: Context,
    readonly row: number,
    private column = 0,
  ) {}

  put<V extends Value>(spec: CellSpec<V>): CellRef<V> {
    const cell = this.sheet.put(this.row, this.column, spec);
    this.column += spec.columns ?? 1;
    return cell;
  }

  repeat(cell: NumberCell, format: string): NumberCell {
    return this.put(repeated(this.context, cell, formatted(format, FIGURE)));
  }

  compute(value: number, formula: Formula, format: string, columns = 1): NumberCell {
    return this.put({ ...computed(this.context, value, formula, formatted(format, FIGURE)), columns });
  }

  result(value: number, formula: Formula, format: string, name: string): NumberCell {
    return this.put({ ...computed(this.context, value, formula, formatted(format, RESULT)), name });
  }

  /** Keys the row's columns from here on for the audit; `-` is an empty one. */
  keyed(result: 'pavTc' | 'pavPr' | 'rtc' | 'rpr', quantities: string): this {
    quantities.split(' ').forEach((quantity, offset) => {
      if (quantity !== '-') this.sheet.setKey(this.sheet.at(this.row, this.column + offset), [result, quantity]);
    });
    return this;
  }

  /** A handle on the cell `offset` columns after the next one, for a figure that needs a later column. */
  ahead(offset: number): Formula {
    return this.sheet.at(this.row, this.column + offset);
  }
}

export function addFormulaLine(sheet: Sheet, line: string): void {
  sheet.setHeight(sheet.nextRow, 21);
  sheet.addRow(caption(line, { align: 'left' }, { columns: sheet.printedColumns }));
}
