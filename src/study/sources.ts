/** What a study is made from, and how the sheets of a company's files are sorted among its four tables. */
import type { IsoDate } from '../core/dates';
import { groupBy, itemAt } from '../core/lists';
import {
  AFTER_FILE,
  filledColumns,
  firstRowsOf,
  isDateCell,
  ownNameOf,
  textOf,
  type Cells,
  type GridSource,
} from '../input/grid';
import { ownSheetsOf } from '../input/saved/own-sheets';
import { lossesOf, type Losses } from '../input/saved/traces';
import { rowText, sheetKey } from '../input/table/gaps';
import type { CompanySettings } from '../input/settings/company-settings';
import { registerTable } from '../input/register-table';
import { builtWith, savedRegisterIn } from '../input/saved-register';
import { HEADER_SEARCH_ROWS } from '../input/table/header';
import type { ColumnMapping } from '../input/table/mapping';
import { TableError } from '../input/table/problems';
import { chooseSheets, readTableSync } from '../input/table/read';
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
    const named = (grid: GridSource): GridSource => ({
      ...grid,
      file: name,
      name: [name, grid.name].filter(Boolean).join(AFTER_FILE),
    });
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

export type TableFinder = (grid: GridSource) => CompanyTableName | undefined;

/** Tells which table a sheet holds, by its first rows. A log may have all that Acts need, so the order matters. */
export function tableFinder(
  { profiles, columns }: Pick<CompanySettings, 'profiles' | 'columns'>,
  mapping?: ColumnMapping,
): TableFinder {
  const isOf = (grid: GridSource, name: CompanyTableName, spec: Omit<TableSpec<unknown>, 'build'>): boolean =>
    holds(grid, spec, { ...columns[name], ...mapping });
  return (grid) => {
    const saved = savedTableOn(grid);
    if (saved) return saved;
    if (isOf(grid, 'register', registerTable(profiles, 'counts'))) return 'register';
    const record = RECORD_TABLES.find((name) => isOf(grid, name, recordSpecs(profiles)[name]));
    return record ?? (isOf(grid, 'register', registerTable(profiles, 'all')) ? 'register' : undefined);
  };
}

const DATE = /\d\d?[./]\d\d?[./]\d\d|\d{4}-\d\d-\d\d/;
const hasDate = (cells: Cells): boolean => cells.some((cell) => isDateCell(cell) || DATE.test(textOf(cell)));
const wideRowsOf = (grid: GridSource): Cells[] =>
  firstRowsOf(grid)
    .slice(0, 2 * HEADER_SEARCH_ROWS)
    .filter((cells) => filledColumns(cells).length > 1);

/** Notes and title pages are no tables. A record has a figure somewhere, in its id or its date. */
export function holdsTable(grid: GridSource): boolean {
  const rows = wideRowsOf(grid);
  const isWide = (cells: Cells): boolean => filledColumns(cells).length > 2;
  const figured = rows.filter((cells, index) => (index > 0 ? /\d/.test(rowText(cells)) : hasDate(cells)));
  const namesSections = /инв|участ|\bid\b|section/i.test(rowText(rows[0] ?? []));
  return figured.some(isWide) || figured.length > (namesSections ? 0 : 2);
}

/** A sheet of the user's, or one of our tables that is read. */
export interface SortedSheet {
  readonly grid: GridSource;
  /** The table whose reader gets it, if any does. */
  readonly table?: CompanyTableName;
  readonly suggested?: CompanyTableName;
  readonly mayHoldRecords: boolean;
  /** Of its answer, and of one for all the yearly sheets that are laid out alike. */
  readonly key: string;
  readonly groupKey: string;
  readonly answer?: string;
  /** The same for one sheet that was opened twice. */
  readonly beginning: string;
}

type Placed = Pick<SortedSheet, 'grid' | 'table' | 'suggested' | 'mayHoldRecords'>;

export interface SortedSources extends RecordSources {
  /** Its `beside` are the sheets that the user has called registers. */
  readonly register: TableSource & { readonly beside: readonly GridSource[] };
  /** The tables of a network workbook in whose place another source was given. */
  readonly replaced: RecordSources;
  readonly sheets: readonly SortedSheet[];
  /** Where the register is a network workbook's: the sheets built with it, and what it has lost since. */
  readonly workbook?: Losses & { readonly register: GridSource; readonly sheets: readonly GridSource[] };
}

const shown = (grid: GridSource): GridSource => (grid.hidden ? { ...grid, hidden: false } : grid);

function userSheets(grids: readonly GridSource[], tableOn: TableFinder): Omit<Placed, 'table'>[] {
  const ours = ownSheetsOf(grids);
  return grids.flatMap((grid) => {
    const suggested = grids.length > 1 && !ours.has(grid) ? tableOn(grid) : undefined;
    const mayHoldRecords = grids.length === 1 || suggested !== undefined || holdsTable(grid);
    return ours.has(grid) ? [] : { grid, suggested, mayHoldRecords };
  });
}

/** Our own results, and the copies of records that they carry, are never taken for the company's tables. */
function placeRegisterFile(given: CompanySources, tableOn: TableFinder, saved?: GridSource): Placed[] {
  const { grids, options } = given.register;
  const chosen =
    options?.sheet === undefined ? grids.filter(({ aside }) => !aside) : chooseSheets(grids, options.sheet);
  const only = saved ?? (chosen.length === 1 ? chosen[0] : undefined);
  const sheets = userSheets(grids, tableOn).filter(({ grid }) => grid !== only);
  const hasRegister =
    only !== undefined || sheets.some(({ grid, suggested }) => suggested === 'register' && !grid.hidden);
  const placed = sheets.map((sheet): Placed => {
    const { grid, suggested = 'register' } = sheet;
    if (saved) return sheet;
    if (hasRegister && suggested !== 'register')
      return given[suggested] || grid.hidden ? sheet : { ...sheet, table: suggested };
    return only ? sheet : { ...sheet, table: 'register' };
  });
  if (only) return [{ grid: shown(only), table: 'register', mayHoldRecords: true }, ...placed];
  return placed.length > 0 ? placed : grids.map((grid) => ({ grid, table: 'register', mayHoldRecords: false }));
}

function placeRecordFile(table: RecordTableName, grids: readonly GridSource[], tableOn: TableFinder): Placed[] {
  const sheets = userSheets(grids, tableOn);
  const saved = grids.filter((grid) => savedTableOn(grid) === table).map(shown);
  const isFound = sheets.some(({ grid, suggested }) => suggested === table && !grid.hidden);
  if (saved.length > 0 && !isFound)
    return [...saved.map((grid) => ({ grid, table, mayHoldRecords: false })), ...sheets];
  const isOwn = ({ suggested = table }: Placed): boolean => suggested === table || !isFound;
  const copies = saved.map((grid) => ({ grid, suggested: table, mayHoldRecords: hasSavedRows(table, grid) }));
  const placed = [...sheets.map((sheet) => (isOwn(sheet) ? { ...sheet, table } : sheet)), ...copies];
  return placed.length > 0 ? placed : grids.map((grid) => ({ grid, table, mayHoldRecords: false }));
}

function withAnswers(placed: readonly Placed[], answers: Readonly<Record<string, string>>): SortedSheet[] {
  const layoutOf = ({ grid }: Placed): string => {
    const [header = []] = wideRowsOf(grid).filter((cells) => filledColumns(cells).length > 2);
    return JSON.stringify([grid.file, grid.hidden, ownNameOf(grid)?.replace(/(19|20)\d\d/, ''), rowText(header)]);
  };
  const groups = groupBy(placed, layoutOf);
  const keyOf = ({ grid }: Placed): string => sheetKey(grid, firstRowsOf(grid)) || (grid.file ?? '');
  const answerAt = (key: string): string | undefined => (Object.hasOwn(answers, key) ? answers[key] : undefined);
  return placed.map((sheet) => {
    const { grid } = sheet;
    const [key, keys] = [keyOf(sheet), (groups.get(layoutOf(sheet)) ?? []).map(keyOf).sort()];
    const groupKey = keys.length > 1 ? `${itemAt(keys, 0)} – ${itemAt(keys, keys.length - 1)}` : key;
    const beginning = JSON.stringify([ownNameOf(grid) ?? grid.file, wideRowsOf(grid)]);
    // An answer is about a sheet that is not read anyway, and another file's sheet may have its name.
    const isSure = sheet.table !== undefined && !grid.hidden && (sheet.suggested ?? 'register') !== 'register';
    const isMain =
      sheet === placed[0] &&
      sheet.table === 'register' &&
      !sheet.suggested &&
      !placed.some((one) => one !== sheet && one.table === 'register');
    const answer = answerAt(key) ?? answerAt(groupKey);
    const table = isSure || isMain ? undefined : TABLES.find((name) => name === answer);
    const routed = table ? { grid: shown(grid), table, answer } : { answer: answer === 'ignore' ? answer : undefined };
    return { ...sheet, key, groupKey, beginning, ...routed };
  });
}

const TABLES = ['register', ...RECORD_TABLES] as const;

/**
 * Gives each table its sheets. A table with no source of its own gets those that the register's workbook has for it, and
 * any sheet goes to the table that the user's answer names.
 */
export function sortSheets(
  given: CompanySources,
  settings: Pick<CompanySettings, 'profiles' | 'columns' | 'answers'>,
): SortedSources {
  const { grids, options } = given.register;
  const tableOn = tableFinder(settings, options?.columns);
  const saved = savedRegisterIn(grids, options?.sheet);
  const built = saved ? builtWith(saved, grids) : [];
  const sheets = withAnswers(
    [
      ...placeRegisterFile(given, tableOn, saved),
      ...RECORD_TABLES.flatMap((name) => placeRecordFile(name, given[name]?.grids ?? [], tableOn)),
    ],
    settings.answers.sheet ?? {},
  );
  const gridsOf = (name: CompanyTableName, isAnswered?: boolean): GridSource[] =>
    sheets.flatMap(({ grid, table, answer }) =>
      table === name && (answer === name) === (isAnswered ?? answer === name) ? grid : [],
    );
  const [records, replaced]: [Mutable<RecordSources>, Mutable<RecordSources>] = [{}, {}];
  const filled = new Map<RecordTableName, GridSource>();
  for (const name of RECORD_TABLES) {
    const carried = built.filter((grid) => savedTableOn(grid) === name && hasSavedRows(name, grid)).map(shown);
    if (carried[0]) filled.set(name, carried[0]);
    if (given[name] && carried[0]) replaced[name] = { grids: carried };
    const own = [...(given[name] ? [] : carried), ...gridsOf(name)];
    if (own.length > 0) records[name] = { ...given[name], grids: own };
  }
  const register = {
    grids: gridsOf('register', false),
    beside: gridsOf('register', true),
    options: { ...options, sheet: undefined },
  };
  const workbook = saved && { register: saved, sheets: built, ...lossesOf(saved, built, filled, settings.profiles) };
  return { ...records, register, replaced, sheets, workbook };
}
