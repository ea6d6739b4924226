/** Reads a register together with whatever records there are. */
import type { Profiles } from '../core/condition/profile';
import type { IsoDate } from '../core/dates';
import { idKey } from '../core/ids';
import type { Work } from '../core/work';
import { formatFixed } from '../i18n/format';
import type { Message } from '../i18n/language';
import { recordText } from '../i18n/records/reading';
import { choiceOf, type CompanySettings } from '../input/settings/company-settings';
import { withHeadingsOf } from '../input/settings/settings-file';
import type { QuestionList } from '../input/questions';
import { readRegister, type Register } from '../input/read-register';
import { comparable, type ColumnMapping } from '../input/table/mapping';
import type { SheetReport } from '../input/table/report';
import { suppliedBy, withRecords } from './records';
import { readRecordTable, type Records, type TableSource } from '../input/records/read';
import { savedLogStart, RECORD_TABLES, type RecordTableName } from '../input/records/saved';
import { sortSheets, type CompanySources, type CompanyTableName, type SortedSources } from './sources';
import { type RecordRows } from '../input/records/tables';

export interface CompanyOptions {
  readonly settings: CompanySettings;
  readonly asOf: IsoDate;
  readonly logFrom?: IsoDate;
  readonly questions: QuestionList;
  /** No network workbook will be written. */
  readonly lean?: boolean;
  /** Nothing will be assessed, so a section needs no fact but its length. */
  readonly lengthsSuffice?: boolean;
  readonly workOn?: (table: CompanyTableName) => Work;
}

export interface Company {
  readonly register: Register;
  /** With the headings that the mapping named. */
  readonly settings: CompanySettings;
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
async function readRecords(
  sources: CompanySources,
  { settings: given, lean, workOn }: CompanyOptions,
): Promise<{ records: Records; settings: CompanySettings; used: ColumnMapping }> {
  const mapping = sources.register.options?.columns ?? {};
  let [records, settings, used]: [Records, CompanySettings, ColumnMapping] = [{}, given, {}];
  for (const name of RECORD_TABLES) {
    const source = sources[name];
    if (!source) continue;
    const options = { remembered: { ...given.columns[name], ...mapping }, ...source.options };
    const table = await readRecordTable(
      name,
      { ...source, options },
      { profiles: given.profiles, lean, work: workOn?.(name) },
    );
    const own = usedIn(mapping, table.reports);
    [records, used] = [
      { ...records, [name]: table },
      { ...used, ...own },
    ];
    settings = withHeadingsOf(settings, name, own, table.reports);
  }
  return { records, settings, used };
}

/** How many of a replaced table's records, known by section and date, the new one lacks. */
async function countDropped(
  name: RecordTableName,
  old: TableSource,
  records: Records,
  profiles: Profiles,
): Promise<number> {
  const keyOf = ({ id, date }: RecordRows[RecordTableName]): string => `${idKey(id).replace(/^0+/, '')} ${date}`;
  const kept = new Set(records[name]?.rows.map(keyOf));
  const { rows } = await readRecordTable(name, old, { profiles, lean: true });
  return rows.filter((row) => !kept.has(keyOf(row))).length;
}

/** A file stands in place of the workbook's table, not beside it, so whatever that loses is told with the result. */
async function withLosses(
  { replaced }: SortedSources,
  given: Records,
  profiles: Profiles,
): Promise<{ records: Records; lossy: RecordTableName[] }> {
  let records = given;
  const lossy: RecordTableName[] = [];
  for (const name of RECORD_TABLES) {
    const [old, table] = [replaced[name], records[name]];
    const dropped = old ? await countDropped(name, old, records, profiles) : 0;
    if (!table || dropped === 0) continue;
    lossy.push(name);
    const warning: Message = (lang) => recordText[lang].replaced(formatFixed(dropped, 0, lang));
    const first = table.reports.find(({ failure }) => !failure);
    const reports = table.reports.map((one) =>
      one === first ? { ...one, warnings: [warning, ...one.warnings] } : one,
    );
    records = { ...records, [name]: { ...table, reports } };
  }
  return { records, lossy };
}

export async function readCompany(given: CompanySources, options: CompanyOptions): Promise<Company> {
  const { asOf, lean, lengthsSuffice, workOn } = options;
  const sources = sortSheets(given, options.settings);
  const { settings, used, ...read } = await readRecords(sources, options);
  const { profiles, blanks } = settings;
  const { records, lossy } = await withLosses(sources, read.records, profiles);
  const earlierLog = lossy.includes('log') ? undefined : sources.replaced.log;
  const logFrom =
    options.logFrom ?? savedLogStart([...(sources.log?.grids ?? []), ...(earlierLog?.grids ?? [])], records.log?.rows);

  const { sheet, columns: mapping = {} } = sources.register.options ?? {};
  const columns = Object.fromEntries(Object.entries(mapping).filter(([name]) => !(name in used)));
  const remembered = { ...settings.columns.register, ...used };
  const supplied = lengthsSuffice ? 'all' : suppliedBy(records);
  const register = await readRegister(
    sources.register.grids,
    { sheet, columns, remembered, profiles, blanks, asOf, lean, supplied },
    workOn?.('register'),
  );
  return {
    register: withRecords(register, records, { settings, asOf, logFrom, questions: options.questions }),
    settings: withHeadingsOf(settings, 'register', { ...columns, ...usedIn(used, register.reports) }, register.reports),
  };
}
