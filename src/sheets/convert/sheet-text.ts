import { addressOf } from '../model/render';
import type { Area } from '../model/model';

export interface TextCell {
  readonly value: string | number | boolean;
  readonly isError: boolean;
  /** In English syntax, with its `=`. */
  readonly formula?: string;
}

/** A sheet as it now stands in the user's workbook. */
export interface SheetText {
  readonly name: string;
  /** Where `cells` lie; none on an empty sheet. */
  readonly area?: Area;
  readonly cells: readonly (readonly TextCell[])[];
  /** The cells in which a build wrote GASRISK calls. */
  readonly built: readonly Area[];
}

export interface CellPlace {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export const addressAt = ({ row, column }: CellPlace): string => addressOf({ row, column, rows: 1, columns: 1 });
export const placeText = (place: CellPlace): string => `${place.sheet}!${addressAt(place)}`;

export function cellAt(
  { area, cells }: Pick<SheetText, 'area' | 'cells'>,
  row: number,
  column: number,
): TextCell | undefined {
  return area && cells[row - area.row]?.[column - area.column];
}

/** Column by column, so that neighbours in a table's column follow one another. */
export function* formulaCells({ name, area, cells }: SheetText): Generator<CellPlace & Required<TextCell>> {
  for (let across = 0; area && across < area.columns; across++) {
    for (const [down, line] of cells.entries()) {
      const cell = line[across];
      if (cell?.formula === undefined) continue;
      yield { ...cell, formula: cell.formula, sheet: name, row: area.row + down, column: area.column + across };
    }
  }
}

/** Some hosts give an error's code in the user's language. */
export const isUnknownName = (value: unknown): boolean => value === '#NAME?' || value === '#ИМЯ?';

/** Whether the cell still waits for a function's result. */
export const isPending = (value: unknown): boolean =>
  typeof value === 'string' && /^#(BUSY!|GETTING_DATA|ЗАНЯТО!|ОЖИДАНИЕ_ДАННЫХ)$/.test(value);
