/** The table reader: grids and a catalogue of columns in; records, problems and a report out. */
import { oncePer } from '../../core/lists';
import { UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { reportText } from '../../i18n/input/report';
import { tableText } from '../../i18n/input/table';
import type { Lang, Message } from '../../i18n/language';
import { fold, parseNumber } from '../cells';
import { filledColumns, type Cells, type Grid, type GridInfo, type GridSource } from '../grid';
import type { ColumnSpec } from './columns';
import { Mapper, type ColumnMapping } from './mapping';
import { HeadingMatcher } from './match-heading';
import { TableError, type RowProblem } from './problems';
import type { SheetReport } from './report';
import { SheetReader, type SheetReading, type TableSpec } from './sheet-reader';

export interface TableOptions {
  /** The one sheet to read. Without it, every visible sheet that holds the table is read. */
  readonly sheet?: string;
  readonly columns?: ColumnMapping;
  /** Choices made for other tables, by heading alone. `columns` wins over them, and one that does not fit is passed over. */
  readonly remembered?: ColumnMapping;
}

export interface Table<Item> {
  readonly rows: readonly Item[];
  readonly problems: readonly RowProblem[];
  readonly reports: readonly SheetReport[];
}

const ROWS_PER_STEP = 2000;

export function chooseSheets<Source extends GridInfo>(grids: readonly Source[], sheet?: string): readonly Source[] {
  if (sheet === undefined || grids.every(({ name }) => name === undefined)) return grids;
  const chosen = grids.find(({ name }) => name === sheet) ?? grids.find(({ name = '' }) => fold(name) === fold(sheet));
  if (chosen) return [chosen];
  const names = (lang: Lang): string => grids.map(({ name }) => quoteValue(name, lang)).join(', ');
  throw new UserError((lang) => tableText[lang].noSheet(quoteValue(sheet, lang), names(lang)));
}

/** A function such as ASSESS reads with the same catalogue again and again. */
const matcherOf = oncePer((columns: readonly ColumnSpec[]) => new HeadingMatcher(columns));

class Reading<Item> {
  private readonly sheets: SheetReading<Item>[] = [];
  private readonly hidden = new Set<SheetReader<Item>>();
  private readonly matcher: HeadingMatcher;
  private readonly mapper: Mapper;

  constructor(
    private readonly spec: TableSpec<Item>,
    { columns = {}, remembered }: TableOptions,
  ) {
    this.matcher = matcherOf(spec.columns);
    this.mapper = new Mapper(columns, spec.columns, remembered);
  }

  /** A hidden sheet among others is only looked through, to tell whether it holds the table. */
  open(grid: GridInfo, sheetCount: number): SheetReader<Item> {
    if (!grid.hidden || sheetCount === 1) return new SheetReader(grid, this.spec, this.matcher, this.mapper);
    const spec: TableSpec<Item> = { ...this.spec, build: () => undefined, onRefused: undefined };
    const reader = new SheetReader(grid, spec, this.matcher, new Mapper({}, spec.columns));
    this.hidden.add(reader);
    return reader;
  }

  close(reader: SheetReader<Item>): void {
    this.sheets.push({ ...reader.finish(), isHidden: this.hidden.has(reader) });
  }

  result(): Table<Item> {
    const sheets = judgeUnread(this.sheets, this.spec.columns);
    const reports = sheets.map(({ report }) => report);
    const isAsked = this.spec.asking !== undefined;
    const { unused } = this.mapper;
    if (unused.length > 0 && reports.some(({ headerRow, computed }) => headerRow !== undefined && !computed)) {
      throw new TableError(
        (lang) => tableText[lang].mappingUnused(unused.map((name) => quoteValue(name, lang)).join(', ')),
        reports,
      );
    }
    if (!reports.some(({ failure, rowCount }) => !failure && rowCount > 0)) {
      const [closest] = [...sheets].sort((a, b) => b.likeness - a.likeness || b.filledRows - a.filledRows);
      throw new TableError(closest ? failureOf(closest.report) : (lang) => tableText[lang].empty, reports);
    }
    return {
      rows: ([] as Item[]).concat(...sheets.map(({ items }) => items)),
      problems: sheets.flatMap((sheet) => (isAsked ? undefined : sheetProblem(sheet)) ?? sheet.problems),
      reports: sheets.map(inBrief).map((report) => (isAsked ? { ...report, missedRows: undefined } : report)),
    };
  }
}

export function readTableSync<Item>(
  grids: readonly Grid[],
  spec: TableSpec<Item>,
  options: TableOptions = {},
): Table<Item> {
  const reading = new Reading(spec, options);
  const chosen = chooseSheets(grids, options.sheet);
  for (const grid of chosen) {
    const reader = reading.open(grid, chosen.length);
    for (const cells of grid.cells) reader.push(cells);
    reading.close(reader);
  }
  return reading.result();
}

export function batchesOf(grid: GridSource): AsyncIterable<readonly Cells[]> | Iterable<readonly Cells[]> {
  return 'cells' in grid ? [grid.cells] : grid.batches();
}

export async function readTable<Item>(
  grids: readonly GridSource[],
  spec: TableSpec<Item>,
  options: TableOptions = {},
  work: Work = UNWATCHED,
): Promise<Table<Item>> {
  const reading = new Reading(spec, options);
  const chosen = chooseSheets(grids, options.sheet);
  const total = chosen.reduce((rows, grid) => rows + ('cells' in grid ? grid.cells.length : (grid.rowCount ?? NaN)), 0);
  let done = 0;
  for (const grid of chosen) {
    const reader = reading.open(grid, chosen.length);
    for await (const batch of batchesOf(grid)) {
      for (const cells of batch) {
        reader.push(cells);
        if (++done % ROWS_PER_STEP === 0)
          await work.step(done, Number.isNaN(total) ? undefined : Math.max(done, total));
      }
      if (reader.hasGivenUp) break;
    }
    reading.close(reader);
  }
  return reading.result();
}

// What becomes of a sheet that was not read: a problem, a doubt beside the result, or only a line in the report.

type Sheet = SheetReading<unknown>;

/** A sheet with this share of the required columns was meant to be read, so failing to is a problem. */
const MEANT_TO_BE_READ = 0.5;
/** Fewer columns could fit by chance. */
const MIN_FITTING_COLUMNS = 5;

function failureOf({ sheet, failure }: SheetReport): Message {
  return (lang) => {
    const text = failure?.(lang) ?? tableText[lang].noRows;
    return sheet === undefined ? text : `${reportText[lang].sheet(quoteValue(sheet, lang))}. ${text}`;
  };
}

function fits({ readers }: Sheet, cells: Cells): boolean {
  const required = readers.filter(({ context }) => context.spec.required);
  const fitting = required.filter((reader) => reader.peek(cells[reader.index]).value !== undefined);
  return fitting.length >= Math.max(MIN_FITTING_COLUMNS, required.length - 1);
}

/** The sheet carries on another's table without its header. */
function lostHeader(sheet: Sheet, all: readonly Sheet[]): Message | undefined {
  const begun = all.find((other) => !other.report.failure && sheet.unreadRows.some((cells) => fits(other, cells)));
  return begun && ((lang) => tableText[lang].continues(quoteValue(begun.report.sheet, lang)));
}

/** It has a row with a number in it, wide enough to hold the required columns under other headings. */
function isWideEnough({ unreadRows }: Sheet, columns: readonly ColumnSpec[]): boolean {
  const width = Math.max(2, columns.filter(({ required }) => required).length);
  const hasNumber = (cells: Cells): boolean => cells.some((cell) => parseNumber(cell) !== undefined);
  return unreadRows.some((cells) => filledColumns(cells).length >= width && hasNumber(cells));
}

function asHidden<Item>(sheet: SheetReading<Item>): SheetReading<Item> {
  const missedRows = sheet.likeness >= MEANT_TO_BE_READ ? sheet.filledRows : undefined;
  const failure: Message = (lang) => tableText[lang].hidden;
  const report = {
    sheet: sheet.report.sheet,
    rowCount: 0,
    columns: [],
    skipped: [],
    warnings: [],
    failure,
    missedRows,
  };
  return { ...sheet, items: [], problems: [], report, likeness: 0 };
}

/** The sheets, with each unread one that holds something like the table marked by its `missedRows`. */
function judgeUnread<Item>(all: readonly SheetReading<Item>[], columns: readonly ColumnSpec[]): SheetReading<Item>[] {
  const visible = all.filter(({ isHidden }) => !isHidden);
  return all.map((sheet) => {
    if (sheet.isHidden) return asHidden(sheet);
    if (!sheet.report.failure) return sheet;
    const lost = sheet.likeness < MEANT_TO_BE_READ ? lostHeader(sheet, visible) : undefined;
    const likeness = lost ? MEANT_TO_BE_READ : sheet.likeness;
    const missedRows = likeness >= MEANT_TO_BE_READ || isWideEnough(sheet, columns) ? sheet.filledRows : undefined;
    return { ...sheet, likeness, report: { ...sheet.report, failure: lost ?? sheet.report.failure, missedRows } };
  });
}

function sheetProblem({ report, likeness }: Sheet): RowProblem | undefined {
  if (!report.failure || likeness < MEANT_TO_BE_READ) return undefined;
  const { sheet, headerRow: row = 1, missedRows: rows } = report;
  return { sheet, row, rows, column: '', value: '', message: failureOf(report) };
}

/** Once another sheet has been read, one of another subject needs no list of what it lacks. */
function inBrief({ report, likeness, isHidden }: Sheet): SheetReport {
  if (!report.failure || isHidden || likeness >= MEANT_TO_BE_READ) return report;
  const columns = report.missedRows || likeness > 0 ? report.columns : [];
  return { ...report, columns, warnings: [], failure: (lang) => tableText[lang].unrelated };
}
