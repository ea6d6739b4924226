/** A register's grids in; sections, problems and a reading report out. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { laterDatesOf } from '../core/condition/plausibility';
import { checkDates } from '../core/condition/schedule';
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { idKey } from '../core/ids';
import { oncePer } from '../core/lists';
import type { Problem } from '../core/refusal';
import type { Work } from '../core/work';
import { formatDate, quoteValue } from '../i18n/format';
import { cellText } from '../i18n/input/cells';
import { reportText } from '../i18n/input/report';
import { parseNumber } from './cells';
import { type Grid, type GridSource } from './grid';
import { mayBePart, PartReader, withPartsMerged } from './parts';
import type { QuestionList } from './questions';
import type { RecordsOutcome } from './records/account';
import { RECORD_COLUMNS } from './register-columns';
import { factKeysOf, hasCounts, registerTable } from './register-table';
import { savedRegisterIn, withoutResults } from './saved-register';
import { applyHolds, computedCell, TypedOver } from './saved/computed';
import { ORDER, ORIGIN } from './saved/keys';
import { KIND_DETAILS, KIND_KEYS, LeftoverCells, OwnColumns } from './saved/leftover-cells';
import { sectionReader, type RegisterRow, type SectionOptions } from './section-reader';
import type { Asking } from './table/layout';
import { nameOf } from './table/layout-findings';
import { causeOf } from './table/meaning';
import { type RowProblem } from './table/problems';
import { readTable, readTableSync, type Table, type TableOptions } from './table/read';
import { problemAt, type TableInfo, type TableRow } from './table/row';
import type { TableSpec } from './table/sheet-reader';

export interface RegisterOptions extends TableOptions, Partial<SectionOptions> {
  /** The date of assessment. With it, the report warns of dates that lie after it. */
  readonly asOf?: IsoDate;
  /** Keeps nothing that only a network workbook needs: no `kept`, `unread` or own columns. */
  readonly lean?: boolean;
  readonly asking?: Asking;
  readonly questions?: QuestionList;
  /** Further sheets, which are read even beside the register of a network workbook. */
  readonly beside?: readonly GridSource[];
}

export type Place = Pick<RowProblem, 'sheet' | 'row'>;

export interface Register extends Table<RegisterRow> {
  /** Refused rows whose kind and dates were readable: sections without facts, which can still be scheduled. */
  readonly refused: readonly RegisterRow[];
  /** Every refused row, with its inputs in `kept`. */
  readonly unread: readonly RegisterRow[];
  /** The inputs for which it has a column. */
  readonly keys: ReadonlySet<string>;
  readonly ownColumns: OwnColumns;
  /** Set by `withRecords`. */
  readonly records?: RecordsOutcome;
  /** Compares by the register's order. A network workbook keeps that of its source, however its rows are sorted. */
  readonly inOrder: (a: Place, b: Place) => number;
}

function duplicateOf({ section: { id }, row, sheet, table }: RegisterRow, first: RegisterRow): RowProblem {
  const problem = problemAt(table, row, 'id', id, (heading, lang) => {
    const text = cellText[lang];
    const place =
      first.sheet === sheet ? text.row(first.row) : text.rowOfSheet(first.row, quoteValue(first.sheet, lang));
    return text.duplicate(heading, quoteValue(id, lang), place);
  });
  return { ...problem, id, kept: true };
}

/** Of a row with dates after the date of assessment, even if it gets no result and so no note. */
function warnOfLaterDates(row: TableRow, section: Section, asOf: IsoDate): void {
  for (const key of laterDatesOf(section, asOf)) {
    const column = row.table.sources.get(key)?.own;
    if (column)
      row.warn(key, (rows, lang) => reportText[lang].laterDates(nameOf(column, lang), formatDate(asOf, lang), rows));
  }
}

function registerReading(options: RegisterOptions): [TableSpec<RegisterRow>, (table: Table<RegisterRow>) => Register] {
  const { profiles = BUILT_IN_PROFILES, asOf, lean, supplied, asking, questions } = options;
  const hasParts = hasCounts(supplied);
  const keptKeys = new Set([...factKeysOf(profiles), ...RECORD_COLUMNS.map(({ key }) => key)]);
  const [tables, refused, unread]: [TableInfo[], RegisterRow[], RegisterRow[]] = [[], [], []];
  const readersOf = oncePer((table: TableInfo) => {
    tables.push(table);
    return {
      reader: sectionReader(table, { ...options, profiles }),
      parts: hasParts ? new PartReader(table, profiles, questions) : undefined,
      typedOver: new TypedOver(table, asking !== undefined),
      leftovers: lean ? undefined : new LeftoverCells(table, keptKeys),
    };
  });
  /** In a network workbook: each row's place in the register's order, by the row's number. */
  const orders: (number | undefined)[] = [];
  /** How far the row in hand was read; absent for one that was refused as a whole. */
  let begun: { readonly section: Section; isDatable: boolean } | undefined;

  const build = (row: TableRow): RegisterRow | undefined => {
    const { reader, parts, leftovers, typedOver } = readersOf(row.table);
    if (row.table.computed.size > 0) {
      orders[row.row] = parseNumber(computedCell(row, row.table.computed.has(ORDER) ? ORDER : ORIGIN));
      applyHolds(row);
      if (!row.isSound) return undefined;
    }
    parts?.fill(row);
    const section = reader.readIdentity(row);
    begun = { section, isDatable: false };
    checkDates(section);
    if (asOf !== undefined) warnOfLaterDates(row, section, asOf);
    begun.isDatable = row.isSound && (section.commissioned ?? section.lastAssessed) !== undefined;
    const read = reader.complete(row, section);
    typedOver.apply(row, section);
    if (!row.isSound) return undefined;
    begun = undefined;
    parts?.complete(row, section);
    read.kept = leftovers?.keepRead(row, section, computedCell(row, ORIGIN));
    return read;
  };

  const onRefused = (row: TableRow): void => {
    const { reader, leftovers, typedOver } = readersOf(row.table);
    const wholeRow = begun ? [] : [...row.problems];
    const { section = leftovers && reader.readIdentity(row), isDatable } = begun ?? {};
    begun = undefined;
    if (!section) return;
    const own = leftovers?.keepRefused(row, section, wholeRow, computedCell(row, ORIGIN));
    const kept = own && { ...own, inputs: { ...own.inputs, ...Object.fromEntries(typedOver.cellsOf(row)) } };
    const { id, kind, place, division, commissioned, lastAssessed, favourableBlanks, pressureCategory } = section;
    const identity = { id, kind, place, division, commissioned, lastAssessed, favourableBlanks, pressureCategory };
    const source = { section: { ...identity, facts: {} }, row: row.row, sheet: row.sheet, kept, table: row.table };
    if (isDatable) refused.push(source);
    if (leftovers) unread.push(source);
  };

  const finish = ({ rows: read, problems, reports }: Table<RegisterRow>): Register => {
    const all = reports.map(({ sheet }) => sheet);
    const orderOf = ({ row }: Place): number => orders[row] ?? Number.MAX_SAFE_INTEGER;
    const inOrder = (a: Place, b: Place): number =>
      all.indexOf(a.sheet) - all.indexOf(b.sheet) || orderOf(a) - orderOf(b) || a.row - b.row;
    const sheets = reports.filter(({ failure }) => !failure).map(({ sheet }) => sheet);
    const isRead = ({ sheet }: Pick<Place, 'sheet'>): boolean => sheets.includes(sheet);
    const listed = (rows: readonly RegisterRow[]): readonly RegisterRow[] => {
      const named = sheets.length > 1 ? rows.map(withSheetInId) : rows;
      return orders.length > 0 ? [...named].sort(inOrder) : named;
    };
    const rows = hasParts ? withPartsMerged(listed(read), profiles) : listed(read);
    const isPart = (row: RegisterRow): boolean => hasParts && mayBePart(row.section, profiles);
    const ownCells = tables.filter(isRead).flatMap((table) => {
      const { leftovers } = readersOf(table);
      return leftovers ? [[table, leftovers] as const] : [];
    });
    return {
      rows,
      refused: listed(refused.filter(isRead)),
      unread: listed(unread.filter(isRead)),
      reports,
      problems: [...problems, ...duplicatesIn(rows, isPart)].sort(inOrder),
      keys: new Set(
        tables.filter(isRead).flatMap(({ keys }) => [...keys].filter((key) => !KIND_DETAILS.includes(key))),
      ),
      ownColumns: new OwnColumns(ownCells),
      inOrder,
    };
  };
  return [{ ...registerTable(profiles, supplied), asking, build, onRefused }, finish];
}

/** The sections of one pipeline share its id, and differ in kind. */
function duplicatesIn(rows: readonly RegisterRow[], isPart: (row: RegisterRow) => boolean): RowProblem[] {
  const firstById = new Map<string, RegisterRow>();
  const duplicates: RowProblem[] = [];
  for (const row of rows) {
    const { id, kind } = row.section;
    const key = idKey(id) + (kind !== 'steel' && isPart(row) ? `\0${kind}` : '');
    const first = firstById.get(key);
    if (first) duplicates.push(duplicateOf(row, first));
    else firstById.set(key, row);
  }
  return duplicates;
}

/** A section with no id is known by its row, which several sheets would share. */
function withSheetInId(row: RegisterRow): RegisterRow {
  if (row.table.sources.get('id')?.own) return row;
  return { ...row, section: { ...row.section, id: `${row.sheet}!${row.row}` } };
}

export function readRegisterSync(grids: readonly Grid[], options: RegisterOptions = {}): Register {
  const [saved, [spec, finish]] = [savedRegisterIn(grids, options.sheet), registerReading(options)];
  return finish(readTableSync(saved ? [saved] : grids, spec, options));
}

/** Of one of our own network workbooks, only the register is read. */
export async function readRegister(
  grids: readonly GridSource[],
  options: RegisterOptions = {},
  work?: Work,
): Promise<Register> {
  const [saved, [spec, finish]] = [savedRegisterIn(grids, options.sheet), registerReading(options)];
  const sheets = [...(saved ? [withoutResults(saved)] : grids), ...(options.beside ?? [])];
  return finish(await readTable(sheets, spec, options, work));
}

/** The method's refusal of a row that was read, under the user's own heading. */
export function problemOf({ section, row, table }: RegisterRow, problem: Problem): RowProblem {
  const isOfKind = problem.code === 'profile-incomplete';
  const kindKey = KIND_KEYS.find((key) => table.sources.get(key)?.own) ?? 'kind';
  const key = 'key' in problem ? problem.key : isOfKind ? kindKey : undefined;
  const value = 'value' in problem ? String(problem.value) : isOfKind ? section.kind : '';
  return { ...problemAt(table, row, key, value, causeOf(problem)), id: section.id };
}
