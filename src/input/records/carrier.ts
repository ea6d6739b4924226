/** Keeps every row of a table of records, read or not, for the workbook that carries it to the next year. */
import { computedCell } from '../saved/computed';
import { Keeper, OwnColumns, type Kept } from '../saved/keeper';
import type { RowProblem } from '../table/problems';
import type { TableInfo, TableRow } from '../table/row';
import type { RecordTableName } from './saved';

export interface CarriedRow {
  readonly row: number;
  readonly sheet?: string;
  readonly table?: TableInfo;
  readonly kept?: Kept;
}

export interface Carried {
  readonly rows: readonly CarriedRow[];
  /** Those for which it has a column. */
  readonly keys: ReadonlySet<string>;
  readonly ownColumns: OwnColumns;
}

/** A record has no section to hold any of its cells. */
const NO_SECTION = { kind: 'steel', facts: {} } as const;

export class Carrier {
  private readonly keepers = new Map<TableInfo, Keeper>();
  private readonly rows: CarriedRow[] = [];

  constructor(private readonly name: RecordTableName) {}

  /** `wholeRow` are the faults for which it was refused before any cell was read. */
  keep(row: TableRow, wholeRow: readonly RowProblem[] = []): void {
    const { table } = row;
    let keeper = this.keepers.get(table);
    if (!keeper) this.keepers.set(table, (keeper = new Keeper(table, new Set(table.sources.keys()))));
    const origin = computedCell(row, this.name);
    const kept = row.isSound
      ? keeper.keepRead(row, NO_SECTION, origin)
      : keeper.keepRefused(row, NO_SECTION, wholeRow, origin);
    this.rows.push({ row: row.row, sheet: row.sheet, table, kept });
  }

  /** A sheet that could not be read stands as one row, so that its problem lasts until the user deletes it. */
  finish(isRead: (sheet?: string) => boolean, problems: readonly RowProblem[]): Carried {
    const keepers = [...this.keepers].filter(([{ sheet }]) => isRead(sheet));
    const standIns = problems
      .filter(({ rows }) => rows !== undefined)
      .map(({ row, sheet, message }) => ({
        row,
        sheet,
        kept: { inputs: { id: sheet }, holds: [{ typed: '', message }] },
      }));
    return {
      rows: [...this.rows.filter(({ sheet }) => isRead(sheet)), ...standIns],
      keys: new Set(keepers.flatMap(([{ sources }]) => [...sources].flatMap(([key, { own }]) => (own ? key : [])))),
      ownColumns: new OwnColumns(keepers),
    };
  }
}
