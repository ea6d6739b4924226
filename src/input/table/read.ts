/** The table reader: grids and a catalogue of columns in; records, problems and a report out. */
import { oncePer, sum } from '../../core/lists';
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
import type { RowProblem } from './problems';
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

/** No table could be read. The reports show how far the reading got, so that the user can correct the mapping. */
export class TableError extends UserError {
  constructor(
    text: Message,
    readonly reports: readonly SheetReport[],
  ) {
    super(text);
  }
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

/** A reader for each chosen sheet. A hidden sheet among others is only looked through, to tell whether it holds the table. */
function openSheets<Source extends GridInfo, Item>(
  grids: readonly Source[],
  spec: TableSpec<Item>,
  { sheet, columns = {}, remembered }: TableOptions,
): { sheets: [Source, SheetReader<Item>][]; finish: () => Table<Item> } {
  const [matcher, mapper] = [matcherOf(spec.columns), new Mapper(columns, spec.columns, remembered)];
  const sheets = chooseSheets(grids, sheet).map((grid, _, all): [Source, SheetReader<Item>] => {
    if (!grid.hidden || all.length === 1)
      return [grid, new SheetReader({ grid: { ...grid, hidden: false }, matcher, mapper }, spec)];
    const glance = { ...spec, build: () => undefined, onRefused: undefined };
    return [grid, new SheetReader<Item>({ grid, matcher, mapper: new Mapper({}, spec.columns) }, glance)];
  });
  const read = (): SheetReading<Item>[] => sheets.map(([, reader]) => reader.finish());
  return { sheets, finish: () => tableOf(read(), spec, mapper) };
}

function tableOf<Item>(read: readonly SheetReading<Item>[], spec: TableSpec<Item>, { unused }: Mapper): Table<Item> {
  const sheets = read.map((sheet) => judged(sheet, read, spec.columns));
  const reports = sheets.map(({ report }) => report);
  const isAsked = spec.asking !== undefined;
  if (unused.length > 0 && reports.some(({ headerRow, computed }) => headerRow !== undefined && !computed)) {
    const names = (lang: Lang): string => unused.map((name) => quoteValue(name, lang)).join(', ');
    throw new TableError((lang) => tableText[lang].mappingUnused(names(lang)), reports);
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

export function readTableSync<Item>(grids: readonly Grid[], spec: TableSpec<Item>, options: TableOptions): Table<Item> {
  const { sheets, finish } = openSheets(grids, spec, options);
  for (const [grid, reader] of sheets) for (const cells of grid.cells) reader.push(cells);
  return finish();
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
  const { sheets, finish } = openSheets(grids, spec, options);
  const total = sum(sheets.map(([grid]) => ('cells' in grid ? grid.cells.length : (grid.rowCount ?? NaN))));
  let done = 0;
  for (const [grid, reader] of sheets) {
    for await (const batch of batchesOf(grid)) {
      for (const cells of batch) {
        reader.push(cells);
        if (++done % ROWS_PER_STEP === 0)
          await work.step(done, Number.isNaN(total) ? undefined : Math.max(done, total));
      }
      if (reader.hasGivenUp) break;
    }
  }
  return finish();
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
  const begun = all.find(
    (other) => !other.isHidden && !other.report.failure && sheet.unreadRows.some((cells) => fits(other, cells)),
  );
  return begun && ((lang) => tableText[lang].continues(quoteValue(begun.report.sheet, lang)));
}

/** It has a row with a number in it, wide enough to hold the required columns under other headings. */
function isWideEnough({ unreadRows }: Sheet, columns: readonly ColumnSpec[]): boolean {
  const width = Math.max(2, columns.filter(({ required }) => required).length);
  const hasNumber = (cells: Cells): boolean => cells.some((cell) => parseNumber(cell) !== undefined);
  return unreadRows.some((cells) => filledColumns(cells).length >= width && hasNumber(cells));
}

/** The sheet, marked by its `missedRows` if it is not read and holds something like the table. */
function judged<Item>(sheet: SheetReading<Item>, all: readonly Sheet[], columns: readonly ColumnSpec[]): typeof sheet {
  const { report, filledRows } = sheet;
  const isMeant = sheet.likeness >= MEANT_TO_BE_READ;
  if (sheet.isHidden) {
    const failure: Message = (lang) => tableText[lang].hidden;
    const unread = { sheet: report.sheet, rowCount: 0, columns: [], skipped: [], warnings: [], failure };
    return { ...sheet, problems: [], likeness: 0, report: { ...unread, missedRows: isMeant ? filledRows : undefined } };
  }
  if (!report.failure) return sheet;
  const lost = isMeant ? undefined : lostHeader(sheet, all);
  const missedRows = isMeant || lost || isWideEnough(sheet, columns) ? filledRows : undefined;
  const likeness = lost ? MEANT_TO_BE_READ : sheet.likeness;
  return { ...sheet, likeness, report: { ...report, failure: lost ?? report.failure, missedRows } };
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
