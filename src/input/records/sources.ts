/** Sorts the sheets of a company's files among its four tables. */
import type { Profiles } from '../../core/condition/profile';
import { firstRowsOf, type GridSource } from '../grid';
import type { ParameterFile } from '../parameter-file';
import { registerTable } from '../register-table';
import { savedRegisterIn } from '../saved-register';
import { HEADER_SEARCH_ROWS } from '../table/header';
import type { ColumnMapping } from '../table/mapping';
import { TableError } from '../table/problems';
import { readTableSync } from '../table/read';
import type { TableSpec } from '../table/sheet-reader';
import type { RecordSources, TableSource } from './read';
import { RECORD_TABLES, recordSpecs, type RecordTableName } from './tables';

export type CompanyTableName = 'register' | RecordTableName;
export type CompanySources = RecordSources & { readonly register: TableSource };

function holds(grid: GridSource, spec: Omit<TableSpec<unknown>, 'build'>, remembered: ColumnMapping): boolean {
  const cells = firstRowsOf(grid).slice(0, 2 * HEADER_SEARCH_ROWS);
  try {
    return readTableSync([{ ...grid, cells }], { ...spec, build: () => true }, { remembered }).rows.length > 0;
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

/** Which table a sheet holds, by its first rows. A log may have all that a list of Acts needs, so the order matters. */
export function tableOn(
  grid: GridSource,
  profiles: Profiles,
  mappingOf: (name: CompanyTableName) => ColumnMapping,
): CompanyTableName | undefined {
  if (holds(grid, registerTable(profiles, 'counts'), mappingOf('register'))) return 'register';
  return RECORD_TABLES.find((name) => holds(grid, recordSpecs(profiles)[name], mappingOf(name)));
}

/**
 * Leaves each table the sheets that are not another's. A table with no source of its own gets those that the register's
 * workbook has for it.
 */
export function sortSheets(
  given: CompanySources,
  { profiles, columns }: Pick<ParameterFile, 'profiles' | 'columns'>,
): CompanySources {
  const { register } = given;
  const mappingOf = (name: CompanyTableName): ColumnMapping => ({ ...columns[name], ...register.options?.columns });
  const tablesOf = ({ grids }: TableSource): (CompanyTableName | undefined)[] =>
    grids.map((grid) => (grids.length > 1 && !grid.hidden ? tableOn(grid, profiles, mappingOf) : undefined));
  const found = savedRegisterIn(register.grids, register.options?.sheet) ? [] : tablesOf(register);
  const beside = found.includes('register') ? found : [];

  const sorted: Partial<Record<RecordTableName, TableSource>> = {};
  for (const name of RECORD_TABLES) {
    const source = given[name];
    const tables = source ? tablesOf(source) : beside;
    const isOwn = (_: GridSource, index: number): boolean => (tables[index] ?? (source && name)) === name;
    if (tables.includes(name)) sorted[name] = { ...source, grids: (source ?? register).grids.filter(isOwn) };
    else if (source) sorted[name] = source;
  }
  const isOfRegister = ({ name }: GridSource, index: number): boolean =>
    (beside[index] ?? 'register') === 'register' || name === register.options?.sheet;
  return { ...sorted, register: { ...register, grids: register.grids.filter(isOfRegister) } };
}
