/** What a study is made from, and how the sheets of a company's files are sorted among its four tables. */
import type { IsoDate } from '../core/dates';
import { firstRowsOf, type GridSource } from '../input/grid';
import type { CompanySettings } from '../input/settings/company-settings';
import { registerTable } from '../input/register-table';
import { builtWith, savedRegisterIn } from '../input/saved-register';
import { HEADER_SEARCH_ROWS } from '../input/table/header';
import type { ColumnMapping } from '../input/table/mapping';
import { TableError } from '../input/table/problems';
import { readTableSync } from '../input/table/read';
import type { TableSpec } from '../input/table/sheet-reader';
import type { RecordSources, TableSource } from '../input/records/read';
import { hasSavedRows, savedTableOn, RECORD_TABLES, type RecordTableName } from '../input/records/saved';
import { recordSpecs } from '../input/records/tables';

export interface NamedFile {
  /** Absent for sheets of the open workbook. */
  readonly name?: string;
  readonly grids: readonly GridSource[];
}

export interface Sources extends Readonly<Partial<Record<RecordTableName, NamedFile>>> {
  /** Its workbook may hold the records too. */
  readonly register: TableSource;
  /** An earlier network workbook to compare with. */
  readonly previous?: NamedFile;
  /** The date from which the user states the log to be complete. */
  readonly logFrom?: IsoDate;
}

export type CompanyTableName = 'register' | RecordTableName;
export type CompanySources = RecordSources & { readonly register: TableSource };

type Mutable<Record> = { -readonly [Key in keyof Record]: Record[Key] };

/** Each sheet of records is named after its file too, as four files may all have a «Лист1». */
export function companySourcesOf(sources: Sources): CompanySources {
  const tables: Mutable<CompanySources> = { register: sources.register };
  for (const table of RECORD_TABLES) {
    const { name, grids } = sources[table] ?? {};
    const named = (grid: GridSource): GridSource => ({ ...grid, name: [name, grid.name].filter(Boolean).join(' / ') });
    if (grids) tables[table] = { grids: name === undefined ? grids : grids.map(named) };
  }
  return tables;
}

function holds(grid: GridSource, spec: Omit<TableSpec<unknown>, 'build'>, remembered: ColumnMapping): boolean {
  const cells = firstRowsOf(grid).slice(0, 2 * HEADER_SEARCH_ROWS);
  try {
    return readTableSync([{ ...grid, cells }], { ...spec, build: () => true }, { remembered }).rows.length > 0;
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

/** Our own results, and the copies of records that they carry, are never taken for the company's tables. */
export const isOurs = (grid: GridSource): boolean =>
  [...(grid.names?.keys() ?? [])].some((name) => /^GR[A-RT-Z]?_/.test(name)) || savedTableOn(grid) !== undefined;

export type TableFinder = (grid: GridSource) => CompanyTableName | undefined;

/** Tells which table a sheet holds, by its first rows. A log may have all that Acts need, so the order matters. */
export function tableFinder(
  { profiles, columns }: Pick<CompanySettings, 'profiles' | 'columns'>,
  mapping?: ColumnMapping,
): TableFinder {
  const holdsTable = (grid: GridSource, name: CompanyTableName, spec: Omit<TableSpec<unknown>, 'build'>): boolean =>
    holds(grid, spec, { ...columns[name], ...mapping });
  return (grid) => {
    const saved = savedTableOn(grid);
    if (saved) return saved;
    if (holdsTable(grid, 'register', registerTable(profiles, 'counts'))) return 'register';
    const record = RECORD_TABLES.find((name) => holdsTable(grid, name, recordSpecs(profiles)[name]));
    return record ?? (holdsTable(grid, 'register', registerTable(profiles, 'all')) ? 'register' : undefined);
  };
}

export interface SortedSources extends CompanySources {
  /** The tables of a network workbook in whose place another source was given. */
  readonly replaced: RecordSources;
}

/** The tables of records that stand in the register's own workbook, and the sheets that are left to the register. */
function besideRegister(register: TableSource, tableOn: TableFinder): CompanySources {
  const { grids, options } = register;
  const saved = savedRegisterIn(grids, options?.sheet);
  const carried = saved ? builtWith(saved, grids) : [];
  const tables = grids.map((grid) => {
    if (saved) return carried.includes(grid) ? savedTableOn(grid) : undefined;
    return grids.length === 1 || grid.hidden || isOurs(grid) ? undefined : tableOn(grid);
  });
  if (!saved && !tables.includes('register')) return { register };
  const found = RECORD_TABLES.flatMap((name) => {
    const own = grids.filter((grid, index) => tables[index] === name && hasSavedRows(name, grid));
    return own.length > 0 ? [[name, { grids: own }] as const] : [];
  });
  const isOfRegister = ({ name }: GridSource, index: number): boolean =>
    (tables[index] ?? 'register') === 'register' || name === options?.sheet;
  return { ...Object.fromEntries(found), register: { ...register, grids: grids.filter(isOfRegister) } };
}

/**
 * Leaves each table the sheets that are not another's. A table with no source of its own gets those that the register's
 * workbook has for it.
 */
export function sortSheets(
  given: CompanySources,
  settings: Pick<CompanySettings, 'profiles' | 'columns'>,
): SortedSources {
  const tableOn = tableFinder(settings, given.register.options?.columns);
  const beside = besideRegister(given.register, tableOn);
  const [sorted, replaced]: [Mutable<CompanySources>, Mutable<RecordSources>] = [{ ...beside }, {}];
  for (const name of RECORD_TABLES) {
    const source = given[name];
    if (!source) continue;
    if (beside[name]?.grids.some(savedTableOn)) replaced[name] = beside[name];
    const { grids } = source;
    const tables = grids.map((grid) => (grids.length > 1 && !grid.hidden ? tableOn(grid) : undefined));
    const saved = grids.filter((grid) => savedTableOn(grid) === name);
    const own = grids.filter((grid, index) => (tables[index] ?? name) === name && !isOurs(grid));
    const chosen = own.some((grid) => tables[grids.indexOf(grid)] === name) ? own : saved;
    sorted[name] = { ...source, grids: chosen.length > 0 ? chosen : grids };
  }
  return { ...sorted, replaced };
}
