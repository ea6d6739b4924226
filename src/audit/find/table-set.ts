import { keysOf } from '../../core/lists';
import type { FoundAct } from './act';
import type { FigureTable } from './figure-tables';
import type { JointTable } from './joint-table';
import type { OwnCells } from './own-sheets';
import type { ScoreTable } from './score-table';

/** The tables of one section. */
export interface TableSet {
  readonly score?: ScoreTable;
  readonly joint?: JointTable;
  readonly probability?: FigureTable;
  readonly running?: FigureTable;
  readonly overhauled?: FigureTable;
  readonly act?: FoundAct;
  readonly own?: OwnCells;
}

export type FoundTable = NonNullable<TableSet[keyof TableSet]>;

export const setOf = (tables: readonly FoundTable[]): TableSet =>
  Object.fromEntries(tables.map((table) => [table.kind, table]));

export const tablesOf = (set: TableSet): FoundTable[] => keysOf(set).flatMap((kind) => set[kind] ?? []);
