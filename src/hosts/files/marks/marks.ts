/** Hidden rows and struck-out text, of which SheetJS tells nothing. Each file format has its own reader of them. */
import type { Cells, RowMarks } from '../../../input/grid';

export interface Run {
  readonly text: string;
  readonly isStruck: boolean;
}

type Building = { -readonly [Key in keyof RowMarks]: RowMarks[Key] };

const textOfRuns = (runs: readonly Run[], struck: boolean): string =>
  runs.flatMap(({ text, isStruck }) => (isStruck === struck ? text : [])).join('');

/** One sheet's. Rows and columns count from 0. */
export class SheetMarks {
  readonly rows = new Map<number, Building>();

  hide(row: number): void {
    this.at(row).hidden = true;
  }

  strike(row: number, column: number): void {
    const marks = this.at(row);
    marks.struck = [...(marks.struck ?? []), column];
  }

  /** For a cell of which some unknown part is struck. */
  mix(row: number, column: number): void {
    const marks = this.at(row);
    marks.mixed = [...(marks.mixed ?? []), column];
  }

  /** For a cell whose parts have fonts of their own. */
  addRuns(row: number, column: number, runs: readonly Run[]): void {
    const [struck, rest] = [textOfRuns(runs, true), textOfRuns(runs, false)];
    if (struck.trim() === '') return;
    if (rest.trim() === '') return this.strike(row, column);
    const marks = this.at(row);
    marks.partlyStruck = [...(marks.partlyStruck ?? []), { column, struck, rest }];
  }

  /** The row with struck-out parts of cells left out: «12» struck before «100» is not 12 100. */
  withoutStruck(cells: Cells, row: number): Cells {
    const parts = this.rows.get(row)?.partlyStruck;
    return parts ? cells.map((cell, at) => parts.find(({ column }) => column === at)?.rest ?? cell) : cells;
  }

  private at(row: number): Building {
    const marks = this.rows.get(row) ?? {};
    this.rows.set(row, marks);
    return marks;
  }
}
