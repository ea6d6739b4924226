/** Reads a register together with whatever records there are. */
import type { IsoDate } from '../../core/dates';
import type { Work } from '../../core/work';
import { choiceOf, type ParameterFile } from '../parameter-file';
import { readRegister, type Register } from '../read-register';
import { withHeadingsOf } from '../settings/headings';
import { comparable, type ColumnMapping } from '../table/mapping';
import type { SheetReport } from '../table/report';
import { suppliedBy, withRecords } from './company';
import { readRecordTable, type Records } from './read';
import { sortSheets, type CompanySources, type CompanyTableName } from './sources';
import { RECORD_TABLES } from './tables';

export interface CompanyOptions {
  readonly settings: ParameterFile;
  readonly asOf: IsoDate;
  readonly logFrom?: IsoDate;
  /** No network workbook will be written. */
  readonly lean?: boolean;
  readonly workOn?: (table: CompanyTableName) => Work;
}

export interface Company {
  readonly register: Register;
  /** With the headings that the mapping named. */
  readonly settings: ParameterFile;
}

function usedIn(mapping: ColumnMapping, reports: readonly SheetReport[]): ColumnMapping {
  const columns = reports.flatMap((report) => report.columns);
  const isUsed = ([name, choice]: [string, ColumnMapping[string]]): boolean =>
    columns.some(
      ({ heading, key = 'ignore' }) =>
        comparable(heading) === comparable(name) && key.toLowerCase() === choiceOf(choice).key.toLowerCase(),
    );
  return Object.fromEntries(Object.entries(mapping).filter(isUsed));
}

/** One mapping serves all the tables: each takes the headings that it has, and the rest must be the register's. */
export async function readRecords(
  sources: CompanySources,
  { settings: given, workOn }: Pick<CompanyOptions, 'settings' | 'workOn'>,
): Promise<{ records: Records; settings: ParameterFile; used: ColumnMapping }> {
  const mapping = sources.register.options?.columns ?? {};
  let [records, settings, used]: [Records, ParameterFile, ColumnMapping] = [{}, given, {}];
  for (const name of RECORD_TABLES) {
    const source = sources[name];
    if (!source) continue;
    const options = { remembered: { ...given.columns[name], ...mapping }, ...source.options };
    const table = await readRecordTable(name, { ...source, options }, given.profiles, workOn?.(name));
    const own = usedIn(mapping, table.reports);
    [records, used] = [
      { ...records, [name]: table },
      { ...used, ...own },
    ];
    settings = withHeadingsOf(settings, name, own, table.reports);
  }
  return { records, settings, used };
}

export async function readCompany(given: CompanySources, options: CompanyOptions): Promise<Company> {
  const { asOf, logFrom, lean, workOn } = options;
  const sources = sortSheets(given, options.settings);
  const { records, settings, used } = await readRecords(sources, options);
  const { profiles, blanks } = settings;
  const { sheet, columns: mapping = {} } = sources.register.options ?? {};
  const columns = Object.fromEntries(Object.entries(mapping).filter(([name]) => !(name in used)));
  const remembered = { ...settings.columns.register, ...used };
  const register = await readRegister(
    sources.register.grids,
    { sheet, columns, remembered, profiles, blanks, asOf, lean, supplied: suppliedBy(records) },
    workOn?.('register'),
  );
  return {
    register: withRecords(register, records, { settings, asOf, logFrom }),
    settings: withHeadingsOf(settings, 'register', { ...columns, ...usedIn(used, register.reports) }, register.reports),
  };
}
