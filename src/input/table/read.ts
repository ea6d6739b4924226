/** The table reader: grids and a catalogue of columns in; records, problems and a report out. */
import { UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import type { Lang, Message } from '../../i18n/language';
import { reportText } from '../../i18n/input/report';
import { tableText } from '../../i18n/input/table';
import { fold } from '../cells';
import type { Cells, Grid, GridInfo, GridSource } from '../grid';
import type { ColumnSpec } from './columns';
import { lostHeader } from './continuation';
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
/** A sheet with this share of the required columns was meant to be read, so failing to is a problem. */
const MEANT_TO_BE_READ = 0.5;

export function chooseSheets<Source extends GridInfo>(grids: readonly Source[], sheet?: string): readonly Source[] {
  if (sheet === undefined || grids.every(({ name }) => name === undefined)) return grids;
  const chosen = grids.find(({ name }) => name === sheet) ?? grids.find(({ name = '' }) => fold(name) === fold(sheet));
  if (chosen) return [chosen];
  const names = (lang: Lang): string => grids.map(({ name }) => quoteValue(name, lang)).join(', ');
  throw new UserError((lang) => tableText[lang].noSheet(quoteValue(sheet, lang), names(lang)));
}

function failureOf({ sheet, failure }: SheetReport): Message {
  return (lang) => {
    const text = failure?.(lang) ?? tableText[lang].noRows;
    return sheet === undefined ? text : `${reportText[lang].sheet(quoteValue(sheet, lang))}. ${text}`;
  };
}

function withLostHeader<Item>(sheet: SheetReading<Item>, all: readonly SheetReading<Item>[]): SheetReading<Item> {
  const failure = sheet.likeness < MEANT_TO_BE_READ ? lostHeader(sheet, all) : undefined;
  return failure ? { ...sheet, likeness: MEANT_TO_BE_READ, report: { ...sheet.report, failure } } : sheet;
}

/** A function such as ASSESS reads with the same catalogue again and again. */
const matchers = new WeakMap<readonly ColumnSpec[], HeadingMatcher>();

class Reading<Item> {
  private readonly sheets: SheetReading<Item>[] = [];
  private readonly matcher: HeadingMatcher;
  private readonly mapper: Mapper;

  constructor(
    private readonly spec: TableSpec<Item>,
    { columns = {}, remembered }: TableOptions,
  ) {
    this.matcher = matchers.get(spec.columns) ?? new HeadingMatcher(spec.columns);
    matchers.set(spec.columns, this.matcher);
    this.mapper = new Mapper(columns, spec.columns, remembered);
  }

  /** Undefined for a hidden sheet among others, which is only mentioned in the report. */
  open(grid: GridInfo, sheetCount: number): SheetReader<Item> | undefined {
    if (!grid.hidden || sheetCount === 1) return new SheetReader(grid, this.spec, this.matcher, this.mapper);
    const failure: Message = (lang) => tableText[lang].hidden;
    const report = { sheet: grid.name, rowCount: 0, columns: [], skipped: [], warnings: [], failure };
    this.sheets.push({ items: [], problems: [], report, likeness: 0, readers: [], unreadRows: [], isHidden: true });
    return undefined;
  }

  close(reader: SheetReader<Item>): void {
    this.sheets.push(reader.finish());
  }

  result(): Table<Item> {
    const sheets = this.sheets.map((sheet) => withLostHeader(sheet, this.sheets));
    const reports = sheets.map(({ report }) => report);
    const { unused } = this.mapper;
    if (unused.length > 0 && reports.some(({ headerRow, computed }) => headerRow !== undefined && !computed)) {
      throw new TableError(
        (lang) => tableText[lang].mappingUnused(unused.map((name) => quoteValue(name, lang)).join(', ')),
        reports,
      );
    }
    if (!reports.some(({ failure, rowCount }) => !failure && rowCount > 0)) {
      const [closest] = [...sheets].sort((a, b) => b.likeness - a.likeness);
      throw new TableError(closest ? failureOf(closest.report) : (lang) => tableText[lang].empty, reports);
    }
    const problems = sheets.flatMap(({ problems, report, likeness }) => {
      if (!report.failure || likeness < MEANT_TO_BE_READ) return problems;
      return { sheet: report.sheet, row: report.headerRow ?? 1, column: '', value: '', message: failureOf(report) };
    });
    const unrelated: Message = (lang) => tableText[lang].unrelated;
    const isUnrelated = ({ report, likeness, isHidden }: SheetReading<Item>): boolean =>
      report.failure !== undefined && !isHidden && likeness < MEANT_TO_BE_READ;
    const brief = sheets.map((sheet) =>
      isUnrelated(sheet) ? { ...sheet.report, warnings: [], failure: unrelated } : sheet.report,
    );
    return { rows: ([] as Item[]).concat(...sheets.map(({ items }) => items)), problems, reports: brief };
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
    if (!reader) continue;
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
    if (!reader) continue;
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
