/** A register's grids in; sections, problems and a reading report out. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { laterDatesOf } from '../core/condition/plausibility';
import type { Profiles } from '../core/condition/profile';
import { checkDates } from '../core/condition/schedule';
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { idKey } from '../core/ids';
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
import { factKeysOf, hasCounts, registerTable, type Supplied } from './register-table';
import { savedRegisterIn, withoutResults } from './saved-register';
import { applyHolds, computedCell, TypedOver } from './saved/computed';
import { ORDER, ORIGIN } from './saved/keys';
import { KIND_DETAILS, KIND_KEYS, LeftoverCells, OwnColumns } from './saved/leftover-cells';
import { SectionReader, type RegisterRow } from './section-reader';
import { type BlankOption } from './settings/scalars';
import type { Asking } from './table/asking';
import { nameOf } from './table/layout-findings';
import { causeOf } from './table/meaning';
import { type RowProblem } from './table/problems';
import { readTable, readTableSync, type Table, type TableOptions } from './table/read';
import { RowList } from './table/report';
import { problemAt, type TableInfo, type TableRow } from './table/row';
import type { TableSpec } from './table/sheet-reader';

/** Lists a table's rows with dates after the date of assessment, those that get no result and so no note among them. */
function watchLaterDates(table: TableInfo, asOf: IsoDate): (row: TableRow, section: Section) => void {
  const rows = { commissioned: new RowList(), lastAssessed: new RowList() };
  return ({ row }, section) => {
    for (const key of laterDatesOf(section, asOf)) {
      const column = table.sources.get(key)?.own;
      if (!column) continue;
      rows[key].addAndWarn(row, table.warn, (listed, lang) =>
        reportText[lang].laterDates(nameOf(column, lang), formatDate(asOf, lang), listed),
      );
    }
  };
}

export interface RegisterOptions extends TableOptions {
  readonly profiles?: Profiles;
  readonly blanks?: BlankOption;
  /** The date of assessment. With it, the report warns of dates that lie after it. */
  readonly asOf?: IsoDate;
  /** Keeps nothing that only a network workbook needs: no `kept`, `unread` or own columns. */
  readonly lean?: boolean;
  /** For a reading that `withRecords` will complete. */
  readonly supplied?: Supplied;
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

/** What reads one table. */
interface TableReading {
  readonly reader: SectionReader;
  /** Where the counts come from records. */
  readonly parts?: PartReader;
  readonly checkLaterDates?: ReturnType<typeof watchLaterDates>;
  readonly leftovers?: LeftoverCells;
  readonly typedOver: TypedOver;
}

class RegisterReading {
  readonly spec: TableSpec<RegisterRow>;
  private readonly profiles: Profiles;
  private readonly tables = new Map<TableInfo, TableReading>();
  private readonly refused: RegisterRow[] = [];
  private readonly unread: RegisterRow[] = [];
  /** In a network workbook: each row's place in the register's order, by the row's number. */
  private readonly orders: (number | undefined)[] = [];
  /** How far the row in hand was read; absent for one that was refused as a whole. */
  private begun?: { readonly section: Section; isDatable: boolean };

  constructor(private readonly options: RegisterOptions) {
    this.profiles = options.profiles ?? BUILT_IN_PROFILES;
    this.spec = {
      ...registerTable(this.profiles, options.supplied),
      asking: options.asking,
      build: (row) => this.readRow(row),
      onRefused: (row) => this.keepRefused(row),
    };
  }

  private readingOf(table: TableInfo): TableReading {
    let reading = this.tables.get(table);
    if (!reading) {
      const { blanks, asOf, lean, supplied, questions } = this.options;
      reading = {
        reader: new SectionReader(table, this.profiles, blanks, supplied),
        parts: hasCounts(supplied) ? new PartReader(table, this.profiles, questions) : undefined,
        checkLaterDates: asOf === undefined ? undefined : watchLaterDates(table, asOf),
        typedOver: new TypedOver(table, this.options.asking !== undefined),
        leftovers: lean
          ? undefined
          : new LeftoverCells(table, new Set([...factKeysOf(this.profiles), ...RECORD_COLUMNS.map(({ key }) => key)])),
      };
      this.tables.set(table, reading);
    }
    return reading;
  }

  private readRow(row: TableRow): RegisterRow | undefined {
    const { reader, parts, checkLaterDates, leftovers, typedOver } = this.readingOf(row.table);
    if (row.table.computed.size > 0) {
      this.orders[row.row] = parseNumber(computedCell(row, row.table.computed.has(ORDER) ? ORDER : ORIGIN));
      applyHolds(row);
      if (!row.isSound) return undefined;
    }
    parts?.fill(row);
    const section = reader.readIdentity(row);
    const begun = (this.begun = { section, isDatable: false as boolean });
    checkDates(section);
    checkLaterDates?.(row, section);
    begun.isDatable = row.isSound && (section.commissioned ?? section.lastAssessed) !== undefined;
    const read = reader.complete(row, section);
    typedOver.apply(row, section);
    if (!row.isSound) return undefined;
    this.begun = undefined;
    parts?.complete(row, section);
    read.kept = leftovers?.keepRead(row, section, computedCell(row, ORIGIN));
    return read;
  }

  private keepRefused(row: TableRow): void {
    const { begun } = this;
    this.begun = undefined;
    const { reader, leftovers, typedOver } = this.readingOf(row.table);
    const wholeRow = begun ? [] : [...row.problems];
    const section = begun?.section ?? (leftovers && reader.readIdentity(row));
    if (!section) return;
    const own = leftovers?.keepRefused(row, section, wholeRow, computedCell(row, ORIGIN));
    const kept = own && { ...own, inputs: { ...own.inputs, ...Object.fromEntries(typedOver.cellsOf(row)) } };
    const { id, kind, place, division, commissioned, lastAssessed, favourableBlanks, pressureCategory } = section;
    const refused = {
      section: { id, kind, place, division, commissioned, lastAssessed, favourableBlanks, pressureCategory, facts: {} },
      ...{ row: row.row, sheet: row.sheet, kept, table: row.table },
    };
    if (begun?.isDatable) this.refused.push(refused);
    if (leftovers) this.unread.push(refused);
  }

  finish({ rows: read, problems, reports }: Table<RegisterRow>): Register {
    const { orders } = this;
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
    const hasParts = hasCounts(this.options.supplied);
    const rows = hasParts ? withPartsMerged(listed(read), this.profiles) : listed(read);
    const isPart = (row: RegisterRow): boolean => hasParts && mayBePart(row.section, this.profiles);
    const tables = [...this.tables].filter(([table]) => isRead(table));
    return {
      rows,
      refused: listed(this.refused.filter(isRead)),
      unread: listed(this.unread.filter(isRead)),
      reports,
      problems: [...problems, ...duplicatesIn(rows, isPart)].sort(inOrder),
      keys: new Set(tables.flatMap(([table]) => keysIn(table))),
      ownColumns: new OwnColumns(
        tables.flatMap(([table, { leftovers }]) => (leftovers ? [[table, leftovers] as const] : [])),
      ),
      inOrder,
    };
  }
}

function keysIn({ sources }: TableInfo): string[] {
  return [...sources].flatMap(([key, { own, paired }]) => ((own ?? paired) && !KIND_DETAILS.includes(key) ? key : []));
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
  const saved = savedRegisterIn(grids, options.sheet);
  const reading = new RegisterReading(options);
  return reading.finish(readTableSync(saved ? [saved] : grids, reading.spec, options));
}

/** Of one of our own network workbooks, only the register is read. */
export async function readRegister(
  grids: readonly GridSource[],
  options: RegisterOptions = {},
  work?: Work,
): Promise<Register> {
  const saved = savedRegisterIn(grids, options.sheet);
  const reading = new RegisterReading(options);
  const sheets = [...(saved ? [withoutResults(saved)] : grids), ...(options.beside ?? [])];
  return reading.finish(await readTable(sheets, reading.spec, options, work));
}

/** The method's refusal of a row that was read, under the user's own heading. */
export function problemOf({ section, row, table }: RegisterRow, problem: Problem): RowProblem {
  const isOfKind = problem.code === 'profile-incomplete';
  const kindKey = KIND_KEYS.find((key) => table.sources.get(key)?.own) ?? 'kind';
  const key = 'key' in problem ? problem.key : isOfKind ? kindKey : undefined;
  const value = 'value' in problem ? String(problem.value) : isOfKind ? section.kind : '';
  return { ...problemAt(table, row, key, value, causeOf(problem)), id: section.id };
}
