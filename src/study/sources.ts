/** What a study is made from, and how the sheets of a company's files are sorted among its four tables. */
import type { Profiles } from '../core/condition/profile';
import type { IsoDate } from '../core/dates';
import { itemAt, recordOf } from '../core/lists';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import { unreadText } from '../i18n/records/unread';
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
import { isPlainName, rowText, sheetKey, withoutYears } from '../input/table/gaps';
import type { CompanySettings } from '../input/settings/company-settings';
import { registerTable } from '../input/register-table';
import { builtWith, savedRegisterIn } from '../input/saved-register';
import { HEADER_SEARCH_ROWS } from '../input/table/header';
import type { ColumnMapping } from '../input/table/mapping';
import { chooseSheets, readTableSync, TableError } from '../input/table/read';
import type { SheetReport } from '../input/table/report';
import type { TableSpec } from '../input/table/sheet-reader';
import type { TableSource } from '../input/records/read';
import { filledOf, hasSavedRows, savedTableOn, RECORD_TABLES, type RecordTableName } from '../input/records/saved';
import { recordSpecs } from '../input/records/tables';

export interface NamedFile {
  /** Absent for sheets of the open workbook. */
  readonly name?: string;
  readonly grids: readonly GridSource[];
  /** What the user says that it is; `previous` is a network workbook to compare with. By default each sheet speaks for itself. */
  readonly table?: RecordTableName | 'previous';
}

export interface Sources {
  /** Its workbook may hold the records too. */
  readonly register: TableSource;
  readonly files?: readonly NamedFile[];
  /** The date from which the user states the log to be complete. */
  readonly logFrom?: IsoDate;
}

export type CompanyTableName = 'register' | RecordTableName;

/** A CSV file is a stream, which shows nothing until it is read. */
export async function withHead(grid: GridSource): Promise<GridSource> {
  if ('cells' in grid || grid.head) return grid;
  let head: readonly Cells[] = [];
  for await (const batch of grid.batches()) if ((head = head.concat(batch)).length >= 2 * HEADER_SEARCH_ROWS) break;
  return { ...grid, head };
}

/** Each sheet of a further file is named after that file too, as four files may all have a «Лист1». */
export async function withSheetsNamed(sources: Sources): Promise<Sources> {
  const named = async ({ name: file, grids, table }: NamedFile): Promise<NamedFile> => {
    const own = await Promise.all(grids.map(withHead));
    const isKept = file === undefined || table === 'previous';
    const renamed = (grid: GridSource): GridSource => ({
      ...grid,
      file,
      name: [file, grid.name].filter(Boolean).join(AFTER_FILE),
    });
    return { name: file, table, grids: isKept ? own : own.map(renamed) };
  };
  return { ...sources, files: await Promise.all((sources.files ?? []).map(named)) };
}

/** The network workbook among further files, which brings its records, settings and assessment to a new register. */
export function lenderAmong<File extends NamedFile>(files: readonly File[] = []): File | undefined {
  const found = files.filter(({ table, grids }) => !table && savedRegisterIn(grids));
  if (found.length < 2) return found[0];
  throw new UserError((lang) =>
    unreadText[lang].severalWorkbooks(found.map(({ name }) => quoteValue(name, lang)).join(', ')),
  );
}

/** The network workbook that the study carries on. Of its `grids`, the `sheets` were built with its register. */
export interface Workbook extends Losses {
  readonly grids: readonly GridSource[];
  readonly register: GridSource;
  readonly sheets: readonly GridSource[];
}

/** The register's own, or one among the files. */
function workbookOf({ register: { grids: own, options }, files }: Sources, profiles: Profiles): Workbook | undefined {
  const [saved, lender] = [savedRegisterIn(own, options?.sheet), lenderAmong(files)];
  const grids = saved ? own : (lender?.grids ?? []);
  const register = saved ?? savedRegisterIn(grids);
  const sheets = register ? builtWith(register, grids) : [];
  return register && { grids, register, sheets, ...lossesOf(register, sheets, profiles) };
}

interface Recognised {
  readonly suggested?: CompanyTableName;
  /** It has all that the table needs, and is read unasked. */
  readonly isSure?: boolean;
}

const PIPE_TRAITS = ['diameter', 'wall', 'pressure', 'commissioned'];

type TableFinder = (grid: GridSource) => Recognised;

/** Tells which table a sheet holds, by its first rows. A log may have all that Acts need, so the order matters. */
export function tableFinder(
  { profiles, columns }: Pick<CompanySettings, 'profiles' | 'columns'>,
  mapping?: ColumnMapping,
): TableFinder {
  const specs = recordSpecs(profiles);
  return (grid) => {
    const cells = firstRowsOf(grid).slice(0, 2 * HEADER_SEARCH_ROWS);
    const readAs = (name: CompanyTableName, spec: Omit<TableSpec<unknown>, 'build'>): SheetReport | undefined => {
      const remembered = { ...columns[name], ...mapping };
      try {
        return readTableSync([{ ...grid, cells }], { ...spec, build: () => true }, { remembered }).reports[0];
      } catch (error) {
        if (error instanceof TableError) return undefined;
        throw error;
      }
    };
    const sure = savedTableOn(grid) ?? (readAs('register', registerTable(profiles, 'counts')) && 'register');
    const suggested = sure ?? (['log', 'surveys'] as const).find((name) => readAs(name, specs[name]));
    if (suggested) return { suggested, isSure: true };
    // Every kind of survey has its numbered and dated acts too.
    const acts = readAs('acts', specs.acts)?.columns;
    if (acts?.some(({ key }) => key === 'state' || key === 'rtc') || acts?.every(({ key }) => key))
      return { suggested: 'acts', isSure: true };
    const lacks = (name: 'log' | 'surveys', key: string): SheetReport | undefined =>
      readAs(name, {
        ...specs[name],
        missing: (outline) => specs[name].missing?.(outline).filter((own) => own !== key) ?? [],
      });
    if (acts && /акт|act/i.test(ownNameOf(grid) ?? grid.file ?? '')) return { suggested: 'acts' };
    // A register has the answers that a survey gives, so one that lacks a column is known by describing the pipe.
    const register = readAs('register', { ...registerTable(profiles), missing: () => [] });
    const traits = register?.columns.filter(({ key = '' }) => PIPE_TRAITS.includes(key)) ?? [];
    if (traits.length > 1) return { suggested: 'register' };
    if (lacks('surveys', 'date')) return { suggested: 'surveys' };
    if (lacks('log', 'event') ?? lacks('log', 'date')) return { suggested: 'log' };
    return { suggested: readAs('register', registerTable(profiles, 'all')) && 'register' };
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
export interface SortedSheet extends Recognised {
  readonly grid: GridSource;
  /** The table whose reader gets it, if any does. */
  readonly table?: CompanyTableName;
  readonly mayHoldRecords: boolean;
  /** Of its answer, and of one for all the yearly sheets that are laid out alike. */
  readonly key: string;
  readonly groupKey: string;
  readonly answer?: string;
  /** The same for one sheet that was opened twice. */
  readonly beginning: string;
}

type Placed = Pick<SortedSheet, 'grid' | 'table' | 'suggested' | 'isSure' | 'mayHoldRecords'>;

export interface SortedTable extends TableSource {
  /** The network workbook's own sheets of it, where other files have sheets too. */
  readonly replaced?: TableSource;
  /** The user has said of a file that it is this table. */
  readonly isTold: boolean;
}

export interface SortedSources extends Readonly<Record<RecordTableName, SortedTable>> {
  /** Its `beside` are of further files, or those that the user has called registers. */
  readonly register: TableSource & { readonly beside: readonly GridSource[] };
  readonly sheets: readonly SortedSheet[];
  readonly workbook?: Workbook;
}

const shown = (grid: GridSource): GridSource => (grid.hidden ? { ...grid, hidden: false } : grid);

function userSheets(grids: readonly GridSource[], tableOn: TableFinder, isTold = false): Omit<Placed, 'table'>[] {
  if (isTold && grids.length === 1 && !savedTableOn(itemAt(grids, 0)))
    return [{ grid: itemAt(grids, 0), mayHoldRecords: true }];
  const ours = ownSheetsOf(grids, (grid) => tableOn(grid).isSure ?? false);
  return grids.flatMap((grid) => {
    if (ours.has(grid)) return [];
    const found = tableOn(grid);
    return { grid, ...found, mayHoldRecords: grids.length === 1 || found.suggested !== undefined || holdsTable(grid) };
  });
}

/** Our own results, and the copies of records that they carry, are never taken for the company's tables. */
function placeRegisterFile({ register, files = [] }: Sources, tableOn: TableFinder, saved?: GridSource): Placed[] {
  const { grids, options } = register;
  const chosen =
    options?.sheet === undefined ? grids.filter(({ aside }) => !aside) : chooseSheets(grids, options.sheet);
  const only = saved ?? (chosen.length === 1 ? chosen[0] : undefined);
  const sheets = userSheets(grids, tableOn, true).filter(({ grid }) => grid !== only);
  const hasRegister =
    only !== undefined || sheets.some(({ grid, suggested }) => suggested === 'register' && !grid.hidden);
  const placed = sheets.map((sheet): Placed => {
    const { grid, suggested = 'register', isSure } = sheet;
    if (saved) return sheet;
    if (hasRegister && suggested !== 'register')
      return !isSure || grid.hidden || files.some(({ table }) => table === suggested)
        ? sheet
        : { ...sheet, table: suggested };
    return only ? sheet : { ...sheet, table: 'register' };
  });
  if (only) return [{ grid: shown(only), table: 'register', mayHoldRecords: true }, ...placed];
  return placed.length > 0 ? placed : grids.map((grid) => ({ grid, table: 'register', mayHoldRecords: false }));
}

function placeRecordFile(table: RecordTableName, grids: readonly GridSource[], tableOn: TableFinder): Placed[] {
  const sheets = userSheets(grids, tableOn, true);
  const saved = grids.filter((grid) => savedTableOn(grid) === table).map(shown);
  const isFound = sheets.some(({ grid, suggested, isSure }) => isSure && suggested === table && !grid.hidden);
  if (saved.length > 0 && !isFound)
    return [...saved.map((grid) => ({ grid, table, mayHoldRecords: false })), ...sheets];
  const isOwn = ({ suggested = table }: Placed): boolean => suggested === table || !isFound;
  const copies = saved.map((grid) => ({ grid, suggested: table, mayHoldRecords: hasSavedRows(table, grid) }));
  const placed = [...sheets.map((sheet) => (isOwn(sheet) ? { ...sheet, table } : sheet)), ...copies];
  return placed.length > 0 ? placed : grids.map((grid) => ({ grid, table, mayHoldRecords: false }));
}

/** A file of which nothing is said: a sheet goes to the table that it surely holds, and so does a batch's journal of Acts. */
function placeFile(grids: readonly GridSource[], tableOn: TableFinder, mayBeRegister: boolean): Placed[] {
  const saved = grids.flatMap((grid): Placed | [] => {
    const table = savedTableOn(grid);
    return table && hasSavedRows(table, grid) ? { grid: shown(grid), table, mayHoldRecords: false } : [];
  });
  const isRead = ({ grid, suggested, isSure }: Placed): boolean =>
    !!isSure && !grid.hidden && (mayBeRegister || suggested !== 'register');
  return [
    ...saved,
    ...userSheets(grids, tableOn).map((sheet) => (isRead(sheet) ? { ...sheet, table: sheet.suggested } : sheet)),
  ];
}

const TABLES = ['register', ...RECORD_TABLES] as const;

function withAnswers(placed: readonly Placed[], answers: Readonly<Record<string, string>>): SortedSheet[] {
  const answerAt = (key: string): string | undefined => (Object.hasOwn(answers, key) ? answers[key] : undefined);
  return placed.map((sheet) => {
    const { grid } = sheet;
    const [name, rows] = [ownNameOf(grid), wideRowsOf(grid)];
    const laidOut = sheetKey(name, rowText(rows.find((cells) => filledColumns(cells).length > 2) ?? rows[0] ?? []));
    const key = name && !isPlainName(name) ? name : laidOut || (grid.file ?? '');
    const groupKey = withoutYears(name ?? '') === (name ?? '') ? key : withoutYears(laidOut);
    const beginning = JSON.stringify([name ?? grid.file, rows]);
    // An answer is about a sheet that is not read anyway, and another file's sheet may have its name.
    const isSure = sheet.table !== undefined && !grid.hidden && sheet.isSure && sheet.suggested !== 'register';
    const isMain =
      sheet === placed[0] &&
      sheet.table === 'register' &&
      !sheet.suggested &&
      !placed.some((one) => one !== sheet && one.table === 'register');
    const answer = answerAt(key) ?? answerAt(groupKey);
    const table = isSure || isMain ? undefined : TABLES.find((own) => own === answer);
    const routed = table ? { grid: shown(grid), table, answer } : { answer: answer === 'ignore' ? answer : undefined };
    return { ...sheet, key, groupKey, beginning, ...routed };
  });
}

/**
 * Gives each table its sheets: those that hold it, and any that the user's answer names. The table that a network workbook
 * carries is read beside the sheets added to that workbook, and is set against those of other files.
 */
export function sortSheets(given: Sources, settings: CompanySettings): SortedSources {
  const [{ grids, options }, { files = [] }] = [given.register, given];
  const tableOn = tableFinder(settings, options?.columns);
  const workbook = workbookOf(given, settings.profiles);
  const own = workbook?.grids === grids ? workbook.register : undefined;
  const placeFurther = ({ table, grids: sheets }: NamedFile): Placed[] => {
    if (table) return table === 'previous' ? [] : placeRecordFile(table, sheets, tableOn);
    return sheets === workbook?.grids ? userSheets(sheets, tableOn) : placeFile(sheets, tableOn, !own);
  };
  const placed = [...placeRegisterFile(given, tableOn, own), ...files.flatMap(placeFurther)];
  const sheets = withAnswers(placed, settings.answers.sheet ?? {});
  const gridsOf = (name: CompanyTableName, test: (sheet: SortedSheet, at: number) => boolean): GridSource[] =>
    sheets.flatMap((sheet, at) => (sheet.table === name && test(sheet, at) ? sheet.grid : []));
  const records = recordOf(RECORD_TABLES, (name): SortedTable => {
    const [carried, all] = [filledOf(name, workbook?.sheets ?? []).map(shown), gridsOf(name, () => true)];
    const isGiven = gridsOf(name, (_, at) => !workbook?.grids.includes(itemAt(placed, at).grid)).length > 0;
    const isTold = files.some(({ table }) => table === name);
    return carried[0] && isGiven
      ? { grids: all, replaced: { grids: carried }, isTold }
      : { grids: [...carried, ...all], isTold };
  });
  const isBeside = ({ answer, grid }: SortedSheet): boolean => answer === 'register' || grid.file !== undefined;
  const [main, beside] = [gridsOf('register', (sheet) => !isBeside(sheet)), gridsOf('register', isBeside)];
  return { ...records, register: { grids: main, beside, options: { ...options, sheet: undefined } }, sheets, workbook };
}
