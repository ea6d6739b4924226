import { caption } from '../common/blocks';
import { formatted, STYLES } from '../common/theme';
import type { Formula } from '../model/formula';
import type { CellStyle, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { repeated, type NumberCell } from './context';

export const SYMBOL_HEADER: CellStyle = { ...STYLES.header, size: 11, bold: false, wrap: false };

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

export function addFormulaLine(sheet: Sheet, line: string): void {
  sheet.setHeight(sheet.nextRow, 21);
  sheet.addRow(caption(line, { align: 'left' }, { columns: sheet.printedColumns }));
}
