/** Reads the rows under a header. */
import { groupBy } from '../../core/lists';
import { Refusal } from '../../core/refusal';
import { quoteValue } from '../../i18n/format';
import { cellText } from '../../i18n/input/cells';
import { doubtText, reportText, type SkipReason } from '../../i18n/input/report';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { isBlank } from '../cells';
import { filledColumns, textOf, type Cells, type GridCell, type Merge, type RowMarks } from '../grid';
import type { ColumnReader } from './column-reader';
import { isSummed } from './columns';
import { captionColumn, enterGroups } from './groups';
import { holdsInput } from './keyed-header';
import type { SheetHead } from './layout';
import { faulty } from './meaning';
import type { RowProblem } from './problems';
import type { SkippedRow } from './report';
import { TableRow, type RowMark, type TableInfo } from './row';
import { isMostlyRead, rowClassifier } from './row-kinds';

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
  /** A caption among the rows names the group of those under it. Without groups, a row with a name alone is refused. */
  readonly hasGroups?: boolean;
}

export const firstText = (cells: Cells): string => textOf(cells.find((cell) => !isBlank(cell)));

export class TableBody<Item> {
  readonly items: Item[] = [];
  readonly problems: RowProblem[] = [];
  rowCount = 0;
  failure?: Message;

  private readonly row: TableRow;
  private readonly classify: ReturnType<typeof rowClassifier>;
  private readonly mergesFrom: ReadonlyMap<number, readonly Merge[]>;
  /** The cells that are merged down into the rows to come. */
  private reaching: { readonly column: number; readonly lastIndex: number; readonly cell: GridCell }[] = [];
  private readonly width: number;
  /** In CSV, a row with fewer cells than this may have lost a separator. */
  private readonly fullWidth: number;
  private readonly passed: SkippedRow[] = [];
  /** The captions of the group rows that no data has followed yet. */
  private readonly captions: string[] = [];
  private lastRead = 0;

  constructor(
    private readonly head: SheetHead,
    private readonly readers: readonly ColumnReader[],
    table: TableInfo,
    private readonly client: RowClient<Item>,
  ) {
    this.row = new TableRow(table);
    this.classify = rowClassifier(head, readers, client.hasGroups);
    this.mergesFrom = groupBy(head.grid.merges ?? [], ({ row }) => row);
    this.width = Math.max(...head.headerRows.map(({ length }) => length));
    const valued = readers.filter(({ context }) => context.spec.type !== 'text');
    this.fullWidth = head.grid.separator ? Math.max(0, ...valued.map(({ index }) => index + 1)) : 0;
  }

  /** A caption with no data under it is only a note. */
  get skipped(): SkippedRow[] {
    return this.passed.map((one) => (one.kind === 'group' && one.row > this.lastRead ? { ...one, kind: 'note' } : one));
  }

  /** For every row of the grid, in order. `index` counts them from 0. */
  push(index: number, cells: Cells): void {
    const { grid, header, keyed } = this.head;
    const number = index + (grid.firstRow ?? 1);
    this.row.moveTo(number, cells);
    if (!keyed && index < header.top && !this.rescue() && isMostlyRead(cells, this.readers)) this.doubt('title');
    if (index <= header.bottom) return;
    const merges = this.mergesFrom.get(index);
    const isMerged = (at: number): boolean =>
      merges?.some(({ column, columns }) => column === at && columns > 1) ?? false;
    const { kind, isDoubtful } = keyed
      ? ({ kind: holdsInput(cells, keyed) ? 'data' : 'blank', isDoubtful: false } as const)
      : this.classify(cells, isMerged);
    const filled = this.mergesFrom.size > 0 ? this.withMerged(index, cells) : cells;
    if (kind === 'data' || kind === 'fullTotal') {
      const marks = grid.marks?.get(index);
      this.row.moveTo(number, filled, marks && this.markOf(marks));
      if (marks?.mixed) this.holdMixed(marks.mixed);
      this.readRow(kind === 'fullTotal');
    } else if (kind === 'newHeader') this.failure ??= (lang) => tableText[lang].newHeader(number);
    else if (kind !== 'blank' && !(isDoubtful && this.rescue())) this.skip(kind, isDoubtful);
  }

  /** A cell that is merged over several rows speaks for each of them, unless its column adds up. */
  private withMerged(index: number, cells: Cells): Cells {
    const filled = [...cells];
    this.reaching = this.reaching.filter(({ lastIndex }) => lastIndex >= index);
    for (const { column, cell } of this.reaching) filled[column] = cell;
    for (const { column, rows, columns } of this.mergesFrom.get(index) ?? []) {
      const isShared = this.readers.some((reader) => reader.index === column && !isSummed(reader.context.spec));
      if (columns === 1 && isShared) this.reaching.push({ column, lastIndex: index + rows - 1, cell: cells[column] });
    }
    return filled;
  }

  /** The row is skipped, though its author may have meant it as data. */
  private doubt(kind: SkipReason, text = firstText(this.row.cells)): void {
    this.row.warn(kind, (rows, lang) => {
      const [{ skipped, group }, quoted] = [doubtText[lang], quoteValue(text, lang)];
      return kind === 'group' ? group(rows, quoted) : skipped(reportText[lang].reasons[kind], rows, quoted);
    });
  }

  private markOf({ hidden, struck = [], partlyStruck = [] }: RowMarks): RowMark | undefined {
    const { cells } = this.row;
    const isRead = (column: number): boolean => this.readers.some(({ index }) => index === column);
    const label = filledColumns(cells)[0] ?? 0;
    const whole = struck.find((at) => isRead(at) && !isBlank(cells[at])) ?? struck.find((at) => at === label);
    const part = partlyStruck.find(({ column }) => isRead(column));
    const tell = (mark: 'hidden' | 'struck' | 'partlyStruck', cell: GridCell): void => {
      if (!this.client.isRecord)
        this.row.warn(mark, (rows, lang) => doubtText[lang][mark](rows, quoteValue(textOf(cell), lang)));
    };
    if (hidden) tell('hidden', cells[label]);
    if (whole !== undefined) tell('struck', cells[whole]);
    if (part) tell('partlyStruck', part.struck);
    return whole !== undefined || part ? 'struck' : hidden ? 'hidden' : undefined;
  }

  private holdMixed(columns: readonly number[]): void {
    const { row } = this;
    for (const [key, { own }] of row.table.sources) {
      if (own && columns.includes(own.index)) row.hold(key, faulty('partlyStruck', row.cell(key)).cause);
    }
  }

  private rescue(): boolean {
    if (!this.client.isRecord?.(this.row)) return false;
    this.row.mark = 'skipped';
    this.readRow();
    return true;
  }

  private skip(kind: SkipReason, isDoubtful?: boolean): void {
    const { row, cells } = this.row;
    const text = kind === 'group' ? textOf(cells[captionColumn(cells)]) : firstText(cells);
    if (isDoubtful) this.doubt(kind, text);
    if (kind === 'group') this.captions.push(text);
    const before = this.passed[this.passed.length - 1];
    if (kind === 'unticked' && before?.kind === kind && (before.lastRow ?? before.row) === row - 1)
      before.lastRow = row;
    else this.passed.push({ row, kind, text });
  }

  private readRow(looksLikeTotal = false): void {
    const { row, width } = this;
    const [{ cells, row: number }, { separator }] = [row, this.head.grid];
    if (this.captions.length > 0) row.groups = enterGroups(row.groups, this.captions.splice(0));
    this.rowCount++;
    this.lastRead = number;
    if (looksLikeTotal) {
      row.refuse(undefined, (_, lang) => cellText[lang].fullTotal(quoteValue(firstText(cells), lang)));
    } else if (separator && cells.length > width && !cells.slice(width).every(isBlank)) {
      row.refuse(undefined, (_, lang) => cellText[lang].shifted(cells.length, width, quoteValue(separator, lang)));
    } else {
      if (cells.length < this.fullWidth) row.warn('short', (_, lang) => tableText[lang].shortRow(number));
      try {
        const item = this.client.build(row);
        if (item !== undefined && row.isSound) this.items.push(item);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (row.isSound) row.refuseWith(error.problem);
      }
    }
    if (row.isSound) return;
    const id = textOf(row.peek('id') ?? row.cell('id')) || undefined;
    for (const problem of row.problems) this.problems.push({ ...problem, id });
    this.client.onRefused?.(row);
  }
}
