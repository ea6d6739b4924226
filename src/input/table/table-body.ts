/** Reads the rows under a header. */
import { groupBy } from '../../core/lists';
import { Refusal } from '../../core/refusal';
import { quoteValue } from '../../i18n/format';
import { cellText } from '../../i18n/input/cells';
import { doubtText, reportText, type RowDoubt, type SkipReason } from '../../i18n/input/report';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { isBlank } from '../cells';
import { filledColumns, textOf, type Cells, type GridCell, type GridInfo, type Merge, type RowMarks } from '../grid';
import { captionColumn, enterGroups } from './groups';
import { holdsInput, type KeyedHeader } from './keyed-header';
import { faulty } from './meaning';
import type { RowProblem } from './problems';
import { RowList, type SkippedRow } from './report';
import { TableRow, type RowMark, type TableInfo } from './row';
import { isSummed, type TableShape } from './row-evidence';
import { RowClassifier, type RowKind } from './row-kinds';

/** Follows merges down a table, row by row. */
class MergedCells {
  private readonly startingAt: ReadonlyMap<number, readonly Merge[]>;
  private open: { readonly column: number; readonly lastRow: number; readonly cell: GridCell }[] = [];

  /** `sharedColumns` are those in which a cell merged over several rows speaks for each of them. */
  constructor(
    merges: readonly Merge[],
    private readonly sharedColumns: ReadonlySet<number>,
  ) {
    this.startingAt = groupBy(merges, ({ row }) => row);
  }

  isAcross(row: number, column: number): boolean {
    return this.startingAt.get(row)?.some((merge) => merge.column === column && merge.columns > 1) ?? false;
  }

  /** The row with the values of the merges that reach it from above. Call it for every row, in order. */
  fill(row: number, cells: Cells): Cells {
    if (this.startingAt.size === 0) return cells;
    this.open = this.open.filter(({ lastRow }) => lastRow >= row);
    const filled = [...cells];
    for (const { column, cell } of this.open) filled[column] = cell;
    for (const { column, rows, columns } of this.startingAt.get(row) ?? []) {
      if (rows > 1 && columns === 1 && this.sharedColumns.has(column)) {
        this.open.push({ column, lastRow: row + rows - 1, cell: cells[column] });
      }
    }
    return filled;
  }
}

export interface RowClient<Item> {
  /** Makes a client's record of one row. Whatever it returns for a row that is not sound is dropped. */
  readonly build: (row: TableRow) => Item | undefined;
  /** Hears of each refused row, once its problems have been taken; one refused as a whole is never built. */
  readonly onRefused?: (row: TableRow) => void;
  /**
   * Whether a row that may have been skipped wrongly is read after all. A client that has this answers for each row's
   * `mark`, of which no warning then tells.
   */
  readonly isRecord?: (row: TableRow) => boolean;
}

const firstText = (cells: Cells): string => textOf(cells.find((cell) => !isBlank(cell)));

const captionOf = (cells: Cells): string => textOf(cells[captionColumn(cells)]);

export function skippedRow(row: number, cells: Cells, reason: SkipReason): SkippedRow {
  const text = reason === 'group' ? captionOf(cells) : firstText(cells);
  return { row, text, kind: reason, reason: (lang) => reportText[lang].reasons[reason] };
}

export class TableBody<Item> {
  readonly items: Item[] = [];
  readonly problems: RowProblem[] = [];
  readonly skipped: SkippedRow[] = [];
  rowCount = 0;
  failure?: Message;

  private readonly row: TableRow;
  private readonly classifier: RowClassifier;
  private readonly doubts = new Map<RowDoubt, RowList>();
  private readonly merges: MergedCells;
  private readonly width: number;
  /** In CSV, a row with fewer cells than this may have lost a separator. 0 once that has been said. */
  private fullWidth: number;
  /** Group rows that no data has followed yet. */
  private pendingGroups: { row: number; cells: Cells }[] = [];

  constructor(
    private readonly grid: GridInfo,
    private readonly shape: TableShape,
    table: TableInfo,
    private readonly client: RowClient<Item>,
    private readonly keyed?: KeyedHeader,
  ) {
    this.row = new TableRow(table);
    this.classifier = new RowClassifier(shape);
    const shared = shape.readers.filter((reader) => !isSummed(reader));
    this.merges = new MergedCells(grid.merges ?? [], new Set(shared.map(({ index }) => index)));
    this.width = Math.max(...shape.headerRows.map(({ length }) => length));
    const valued = shape.readers.filter(({ context }) => context.spec.type !== 'text');
    this.fullWidth = grid.separator ? Math.max(0, ...valued.map(({ index }) => index + 1)) : 0;
  }

  /** `index` counts the grid's rows from 0. */
  push(index: number, cells: Cells): void {
    const row = index + (this.grid.firstRow ?? 1);
    const kind = this.kindOf(index, cells);
    const filled = this.merges.fill(index, cells);
    if (kind === 'data' || kind === 'fullTotal') {
      const marks = this.grid.marks?.get(index);
      this.readRow(row, filled, marks && this.markOf(row, cells, marks), kind === 'fullTotal', marks?.mixed);
    } else if (kind === 'newHeader') this.failure ??= (lang) => tableText[lang].newHeader(row);
    else if (kind !== 'blank' && !(this.classifier.isDoubtful && this.rescue(row, cells))) this.skip(row, cells, kind);
  }

  /** For a row above the header. */
  checkTitle(index: number, cells: Cells): void {
    const row = index + (this.grid.firstRow ?? 1);
    if (this.rescue(row, cells)) return;
    if (this.classifier.isDataAsTitle(cells)) this.doubt('title', row, firstText(cells));
  }

  /** A row that was skipped or read, though its author may have meant otherwise. Each kind makes one warning, which quotes its first row's `text`. */
  private doubt(doubt: RowDoubt, row: number, text: string): void {
    const rows = this.doubts.get(doubt) ?? new RowList();
    this.doubts.set(doubt, rows);
    rows.addAndWarn(row, this.row.table.warn, (listed, lang) =>
      doubtText[lang].rows[doubt](listed, quoteValue(text, lang)),
    );
  }

  /** For a row of data. Each of its marks is found with the text that shows it. */
  private markOf(row: number, cells: Cells, { hidden, struck = [], partlyStruck = [] }: RowMarks): RowMark | undefined {
    const isRead = (column: number): boolean => this.shape.readers.some(({ index }) => index === column);
    const [label, struckCell] = [filledColumns(cells)[0] ?? 0, struck.find((at) => isRead(at) && !isBlank(cells[at]))];
    const part = partlyStruck.find(({ column }) => isRead(column));
    const found: [RowDoubt, string][] = hidden ? [['hidden', textOf(cells[label])]] : [];
    if (struckCell !== undefined || struck.includes(label)) found.push(['struck', textOf(cells[struckCell ?? label])]);
    if (part) found.push(['partlyStruck', textOf(part.struck)]);
    if (!this.client.isRecord) for (const [doubt, text] of found) this.doubt(doubt, row, text);
    return found.some(([doubt]) => doubt !== 'hidden') ? 'struck' : found[0] && 'hidden';
  }

  private rescue(row: number, cells: Cells): boolean {
    this.row.moveTo(row, cells);
    const isRecord = this.client.isRecord?.(this.row) ?? false;
    if (isRecord) this.readRow(row, cells, 'skipped');
    return isRecord;
  }

  private skip(row: number, cells: Cells, kind: SkipReason): void {
    const [skipped, last] = [skippedRow(row, cells, kind), this.skipped.length - 1];
    const before = this.skipped[last];
    if (this.classifier.isDoubtful) this.doubt(kind, row, skipped.text);
    if (kind === 'group') this.pendingGroups.push({ row, cells });
    else if (kind === 'unticked' && before?.kind === kind && (before.lastRow ?? before.row) === row - 1) {
      this.skipped[last] = { ...before, lastRow: row };
    } else this.skipped.push(skipped);
  }

  finish(): void {
    for (const { row, cells } of this.pendingGroups) this.skipped.push(skippedRow(row, cells, 'note'));
    this.skipped.sort((a, b) => a.row - b.row);
  }

  private kindOf(index: number, cells: Cells): RowKind {
    if (this.keyed) return holdsInput(cells, this.keyed) ? 'data' : 'blank';
    return this.classifier.kindOf(cells, (column) => this.merges.isAcross(index, column));
  }

  private enterGroups(): void {
    const names = this.pendingGroups.map(({ cells }) => captionOf(cells));
    this.row.groups = enterGroups(this.row.groups, names);
    for (const { row, cells } of this.pendingGroups) this.skipped.push(skippedRow(row, cells, 'group'));
    this.pendingGroups = [];
  }

  private readRow(
    number: number,
    cells: Cells,
    mark?: RowMark,
    looksLikeTotal = false,
    mixed?: readonly number[],
  ): void {
    const { row } = this;
    if (this.pendingGroups.length > 0) this.enterGroups();
    this.rowCount++;
    row.moveTo(number, cells, mark);
    if (mixed) this.holdMixed(mixed);
    const { separator } = this.grid;
    if (looksLikeTotal) {
      row.refuse(undefined, (_, lang) => cellText[lang].fullTotal(quoteValue(firstText(cells), lang)));
    } else if (separator && cells.length > this.width && !cells.slice(this.width).every(isBlank)) {
      row.refuse(undefined, (_, lang) => cellText[lang].shifted(cells.length, this.width, quoteValue(separator, lang)));
    } else {
      if (cells.length < this.fullWidth) this.warnOfShortRow(number);
      const item = this.tryBuild();
      if (item !== undefined && row.isSound) this.items.push(item);
    }
    if (row.isSound) return;
    const id = textOf(row.peek('id') ?? row.cell('id')) || undefined;
    for (const problem of row.problems) this.problems.push({ ...problem, id });
    this.client.onRefused?.(row);
  }

  private holdMixed(columns: readonly number[]): void {
    const { row } = this;
    for (const [key, { own }] of row.table.sources) {
      if (own && columns.includes(own.index)) row.hold(key, faulty('partlyStruck', row.cell(key)).cause);
    }
  }

  private warnOfShortRow(row: number): void {
    this.fullWidth = 0;
    this.row.table.warn((lang) => tableText[lang].shortRow(row));
  }

  private tryBuild(): Item | undefined {
    try {
      return this.client.build(this.row);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (this.row.isSound) this.row.refuseWith(error.problem);
      return undefined;
    }
  }
}
