/** Reads a register together with whatever records there are. */
import type { IsoDate } from '../core/dates';
import type { Work } from '../core/work';
import { type CompanySettings } from '../input/settings/company-settings';
import { withHeadingsOf } from '../input/settings/settings-file';
import type { QuestionList } from '../input/questions';
import { readRegister, type Register } from '../input/read-register';
import { choiceOf, comparable, type ColumnMapping } from '../input/table/mapping';
import type { SheetReport } from '../input/table/report';
import { ownNameOf, type GridSource } from '../input/grid';
import type { Joining } from '../input/records/join';
import { TableError } from '../input/table/read';
import { askColumns, askingFor } from './column-questions';
import { askLosses, askReplaced, askSaved, askSheets, reportOn, withoutCarried } from './sheet-questions';
import { finderOf, suppliedBy, withRecords } from './records';
import { NO_RECORDS, readRecordTable, type Records, type TableSource } from '../input/records/read';
import { savedLogStart, RECORD_TABLES } from '../input/records/saved';
import { sortSheets, type CompanyTableName, type SortedSources, type Sources, type Workbook } from './sources';

export interface CompanyOptions {
  readonly settings: CompanySettings;
  readonly asOf: IsoDate;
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
  readonly workbook?: Workbook;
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

interface ReadRecords {
  records: Records;
  settings: CompanySettings;
  used: ColumnMapping;
  /** Of tables that are only sheets named by an answer, and could not be read. */
  readonly failed: SheetReport[];
  /** The log of the network workbook, unless the one that replaces it lacks some of its records. */
  earlierLog?: TableSource;
}

/** One mapping serves all the tables: each takes the headings that it has, and the rest must be the register's. */
async function readRecords(
  sources: SortedSources,
  { settings: given, lean, workOn, questions }: CompanyOptions,
): Promise<ReadRecords> {
  const mapping = sources.register.options?.columns ?? {};
  const { profiles } = given;
  const read: ReadRecords = { records: {}, settings: given, used: {}, failed: [] };
  for (const name of RECORD_TABLES) {
    const [source, old] = [sources[name], sources[name].replaced];
    if (source.grids.length === 0) continue;
    const options = { remembered: { ...given.columns[name], ...mapping } };
    const reading = { profiles, lean, work: workOn?.(name), asking: askingFor(name, profiles, questions) };
    const table = await readRecordTable(name, { ...source, options }, reading).catch((error: unknown) => {
      const isAnswered = (grid: GridSource): boolean =>
        sources.sheets.some((one) => one.grid === grid && one.answer === name);
      if (!(error instanceof TableError) || !source.grids.every(isAnswered)) throw error;
      read.failed.push(...error.reports);
    });
    if (!table && old)
      read.records = { ...read.records, [name]: await readRecordTable(name, { ...old, options }, reading) };
    if (!table) continue;
    const before = old && (await readRecordTable(name, old, { ...reading, lean: true }));
    const { isLossy, kept = [] } = before ? askReplaced(name, source, [before, table], questions) : {};
    const grids = kept.length > 0 ? [...kept, ...source.grids] : withoutCarried(source.grids, table, sources.workbook);
    const whole = grids ? await readRecordTable(name, { grids, options }, reading) : table;
    if (name === 'log' && !isLossy) read.earlierLog = old;
    const own = usedIn(mapping, table.reports);
    read.records = { ...read.records, [name]: whole };
    read.used = { ...read.used, ...own };
    read.settings = withHeadingsOf(read.settings, name, own, table.reports);
  }
  return read;
}

function askUnread(sources: SortedSources, register: Register, read: ReadRecords, joining: Joining): void {
  const { workbook } = sources;
  const reports = [...register.reports, ...read.failed];
  if (workbook) askLosses(workbook, read.records, reports, joining);
  const placeOf = (report: SheetReport): { file?: string; sheet?: string } | undefined => {
    const sheet = sources.sheets.find((one) => reportOn(one, [report]));
    // Until it is known what a sheet holds, its columns mean nothing.
    if (report.failure && sheet?.answer !== (report.table ?? 'register')) return undefined;
    return { file: sheet?.grid.file, sheet: sheet ? ownNameOf(sheet.grid) : report.sheet };
  };
  askColumns(register, reports, placeOf, joining);
  askSheets(sources.sheets, reports, joining.questions);
  if (workbook) askSaved(workbook, joining);
}

const NO_LOG: Records['log'] = { rows: [], unreadable: [], problems: [], reports: [], carried: NO_RECORDS };

const mayLackRecords = ({ sheets, workbook }: SortedSources): boolean =>
  Boolean(workbook?.tables.size) ||
  sheets.some(({ grid, suggested = grid.file ? 'log' : 'register', table, answer }) =>
    answer ? answer !== 'ignore' : suggested !== 'register' && (grid.hidden || table !== suggested),
  );

export async function readCompany(given: Sources, options: CompanyOptions): Promise<Company> {
  const { asOf, lean, lengthsSuffice, workOn, questions } = options;
  const sources = sortSheets(given, options.settings);
  const read = await readRecords(sources, options);
  const { settings, used, earlierLog } = read;
  let { records } = read;
  const { profiles, blanks } = settings;
  const logFrom =
    given.logFrom ?? savedLogStart([...sources.log.grids, ...(earlierLog?.grids ?? [])], records.log?.rows);

  const { grids, beside, options: { columns: mapping = {} } = {} } = sources.register;
  const columns = Object.fromEntries(Object.entries(mapping).filter(([name]) => !(name in used)));
  const remembered = { ...settings.columns.register, ...used };
  const asking = askingFor('register', profiles, questions);
  const reading = { columns, remembered, profiles, blanks, asOf, lean, asking, questions, beside };
  const readOwn = (): Promise<Register> =>
    readRegister(grids, { ...reading, supplied: lengthsSuffice ? 'all' : suppliedBy(records) }, workOn?.('register'));
  const own = await readOwn().catch((error: unknown) => {
    if (!(error instanceof TableError) || records.log || !mayLackRecords(sources)) throw error;
    // The register cannot do without the records that are asked about, and an error would hide the question.
    records = { ...records, log: NO_LOG };
    return readOwn();
  });
  const joining = { settings, asOf, questions, finder: finderOf(own, records) };
  const register = withRecords(own, records, joining, logFrom);
  const taught = withHeadingsOf(settings, 'register', { ...columns, ...usedIn(used, own.reports) }, own.reports);
  askUnread(sources, register, read, { ...joining, settings: taught });
  return { register, settings: taught, workbook: sources.workbook };
}
