/** The table reader: grids and a catalogue of columns in; records, problems and a report out. */
import { UNWATCHED, type Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { tableText } from '../../i18n/input/table';
import { fold } from '../cells';
import type { Cells, Grid, GridInfo, GridSource } from '../grid';
import type { ColumnSpec } from './columns';
import { Mapper, type ColumnMapping } from './mapping';
import { HeadingMatcher } from './match-heading';
import { TableError, type RowProblem } from './problems';
import type { SheetReport } from './report';
import { failureOf, judgeUnread, inBrief, sheetProblem } from './unread-sheets';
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
const matchers = new WeakMap<readonly ColumnSpec[], HeadingMatcher>();

class Reading<Item> {
  private readonly sheets: SheetReading<Item>[] = [];
  private readonly hidden = new Set<SheetReader<Item>>();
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
      problems: sheets.flatMap((sheet) => sheetProblem(sheet) ?? sheet.problems),
      reports: sheets.map(inBrief),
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
