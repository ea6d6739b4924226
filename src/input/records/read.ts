/** Reads the log, the surveys and the Acts, from files of their own or from sheets beside the register. */
import type { Profiles } from '../../core/condition/profile';
import { oncePer } from '../../core/lists';
import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { formatFixed } from '../../i18n/format';
import { recordText } from '../../i18n/records/reading';
import { recordTableNames } from '../../i18n/records/terms';
import { isBlank } from '../cells';
import { textOf, type GridSource } from '../grid';
import { applyHolds, computedCell } from '../saved/computed';
import { BUILT_TEXT, HELD } from '../saved/keys';
import { asTyped, LeftoverCells, OwnColumns, type Kept } from '../saved/leftover-cells';
import type { Asking } from '../table/layout';
import { isPending } from '../table/gaps';
import { type RowProblem } from '../table/problems';
import { readTable, TableError, type Table, type TableOptions } from '../table/read';
import type { SheetReport } from '../table/report';
import type { TableInfo, TableRow } from '../table/row';
import type { TableSpec } from '../table/sheet-reader';
import { type RecordTableName } from './saved';
import { recordSpecs, shownCaveats, type Caveats, type RecordRows } from './tables';

// Keeps every row of a table of records, read or not, for the workbook that carries it to the next year.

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

const leftoversOf = oncePer((table: TableInfo) => new LeftoverCells(table, new Set(table.sources.keys())));

/** `wholeRow` are the faults for which it was refused before any cell was read. */
function copyOf(row: TableRow, name: RecordTableName, caveats?: Caveats, wholeRow: RowProblem[] = []): CarriedRow {
  const [{ table }, { mark, until } = {}, origin] = [row, caveats, computedCell(row, name)];
  const kept = row.isSound
    ? leftoversOf(table).keepRead(row, NO_SECTION, origin)
    : leftoversOf(table).keepRefused(row, NO_SECTION, wholeRow, origin);
  // A bare year must not become its first day.
  const inputs = (mark ?? until) && { ...kept?.inputs, mark, ...(until && { date: textOf(row.cell('date')) }) };
  return { row: row.row, sheet: row.sheet, table, kept: inputs ? { ...kept, inputs } : kept };
}

function carriedOf(rows: readonly CarriedRow[]): Carried {
  const tables = [...new Set(rows.map(({ table }) => table))].flatMap((table) => table ?? []);
  const keys = new Set(tables.flatMap(({ sources }) => [...sources].flatMap(([key, { own }]) => (own ? key : []))));
  if (rows.some(({ kept }) => kept?.inputs?.mark)) keys.add('mark');
  return { rows, keys, ownColumns: new OwnColumns(tables.map((table) => [table, leftoversOf(table)])) };
}

export const NO_RECORDS = carriedOf([]);

export interface TableSource {
  readonly grids: readonly GridSource[];
  readonly options?: TableOptions;
}

export interface RecordTable<Row> extends Table<Row> {
  /** The refused rows of the log or the surveys, as far as they can be read. Their faults are not among the `problems`. */
  readonly unreadable: readonly Row[];
  /** Absent after a `lean` reading. */
  readonly carried?: Carried;
}

export type Records = { readonly [Name in RecordTableName]?: RecordTable<RecordRows[Name]> };

/** In each table, over all its sheets: what one sheet of the network workbook can carry. */
const MAX_RECORDS = 1_000_000;

export interface RecordReading {
  readonly profiles: Profiles;
  /** Keeps nothing that only a workbook needs. */
  readonly lean?: boolean;
  readonly work?: Work;
  readonly asking?: Asking;
}

/** The cells that gave nothing, as the workbook will hold them. In order of text, since saving moves the columns. */
function restOf(row: TableRow): string {
  const cells = Array.from({ length: row.cells.length }, (_, index) => row.cells[index]);
  for (const index of row.table.computed.values()) cells[index] = undefined;
  for (const [key, { own }] of row.table.sources) {
    const isFaulty = own && (own.peek(cells[own.index]).cause ?? row.heldCause(key));
    if (own) cells[own.index] = isFaulty ? asTyped(cells[own.index], own) : undefined;
  }
  return cells.map(textOf).filter(Boolean).sort().join(' · ');
}

/** On our own sheet, the row's source has moved on to the next column, where nothing is typed, so its other cells may have moved too. */
function hasSlipped(row: TableRow, name: RecordTableName): boolean {
  const origin = row.table.computed.get(name);
  if (origin === undefined) return false;
  if (row.table.headings[origin + 1] && row.table.computed.get(BUILT_TEXT) !== origin + 1) return false;
  return isBlank(row.cells[origin]) && !isBlank(row.cells[origin + 1]);
}

/** Its errors say which table they are about. */
export async function readRecordTable<Name extends RecordTableName>(
  name: Name,
  source: TableSource,
  { profiles, lean, work, asking }: RecordReading,
): Promise<RecordTable<RecordRows[Name]>> {
  const spec: TableSpec<RecordRows[Name]> = recordSpecs(profiles)[name];
  const copies: CarriedRow[] | undefined = lean ? undefined : [];
  let count = 0;
  const build: typeof spec.build = (row) => {
    if (++count > MAX_RECORDS) {
      throw new UserError((lang) =>
        recordText[lang].tooMany(recordTableNames[lang][name], formatFixed(MAX_RECORDS, 0, lang)),
      );
    }
    if (row.table.computed.has(HELD)) applyHolds(row);
    if (hasSlipped(row, name)) row.refuse(undefined, (_, lang) => recordText[lang].slipped);
    if (!row.isSound) return undefined;
    if (isPending(row.cell('event')) || isPending(row.cell('date')))
      return void copies?.push(copyOf(row, name, spec.isRecord && shownCaveats(row)));
    const record = spec.build(row);
    if (row.isSound) copies?.push(copyOf(row, name, record?.caveats));
    return record;
  };
  const unreadable: RecordRows[Name][] = [];
  const onRefused: typeof spec.onRefused = (row) => {
    const wholeRow = row.problems.filter(({ key }) => key === undefined);
    const record = spec.isRecord && spec.build(row);
    copies?.push(copyOf(row, name, record?.caveats, wholeRow));
    if (record) unreadable.push({ ...record, rest: restOf(row), caveats: { ...record.caveats, faults: row.problems } });
  };
  const named = (reports: readonly SheetReport[]): SheetReport[] => reports.map((one) => ({ ...one, table: name }));
  try {
    const table = await readTable(source.grids, { ...spec, build, onRefused, asking }, source.options, work);
    const isRead = (sheet?: string): boolean => table.reports.some((one) => one.sheet === sheet && !one.failure);
    return {
      rows: table.rows,
      unreadable: unreadable.filter(({ sheet }) => isRead(sheet)),
      problems: table.problems.filter(({ sheet }) => !spec.isRecord || !isRead(sheet)),
      reports: named(table.reports),
      carried: copies && carriedOf(copies.filter(({ sheet }) => isRead(sheet))),
    };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    throw new TableError((lang) => `${recordTableNames[lang][name]}. ${error.text(lang)}`, named(error.reports));
  }
}
