/** Reads one grid, row by row: holds its first rows back, finds the header among them, and passes on the rest. */
import { quoteValue } from '../../i18n/format';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { filledColumns, isBlankRow, textOf, type Cells, type GridInfo, type GridStream } from '../grid';
import { captionUnits, legendConflict, legendEntries, unitConflict } from './captions';
import type { ColumnReader } from './column-reader';
import { isTelling, type ColumnSpec } from './columns';
import { GapWatch } from './gaps';
import { countHeadings, findHeader, HEADER_SEARCH_ROWS, type Header } from './header';
import { computedColumns, matchKeyed, type KeyedHeader } from './keyed-header';
import { layOut, type ColumnNeeds, type Layout } from './layout';
import { unitDoubt, unusualValues } from './layout-findings';
import type { Mapper } from './mapping';
import type { HeadingMatcher } from './match-heading';
import { type CaptionUnit } from './meaning';
import type { RowProblem } from './problems';
import { reportColumn, type SheetReport, type SkippedRow } from './report';
import type { Source } from './row';
import { isNumbering } from './row-evidence';
import { skippedRow, TableBody, type RowClient } from './table-body';

export interface TableSpec<Item> extends RowClient<Item>, ColumnNeeds {
  /** A caption among the rows names the group of those under it. Without groups, a row with a name alone is refused. */
  readonly hasGroups?: boolean;
  /** Recognises, by its first rows, a table that GASRISK wrote itself. */
  readonly keyedHeader?: (rows: readonly Cells[]) => KeyedHeader | undefined;
  /** Whether a user's column that such a table carries along is read, if its heading names this key. */
  readonly mayBeOwn?: (spec: ColumnSpec) => boolean;
}

export interface SheetReading<Item> {
  readonly items: readonly Item[];
  readonly problems: readonly RowProblem[];
  readonly report: SheetReport;
  /** Its known columns of values against the required ones: how much the sheet looks like the table wanted. */
  readonly likeness: number;
  readonly readers: readonly ColumnReader[];
  /** The first rows of a sheet that holds no readable table. */
  readonly unreadRows: readonly Cells[];
  /** Those that hold anything, under the header if there is one. */
  readonly filledRows: number;
  readonly isHidden?: boolean;
}

/** Rows held back to find the header and to see how the columns are written. */
const SAMPLE_ROWS = HEADER_SEARCH_ROWS + 250;

/** A remark that stands right above the headings is taken into the header with them. */
const REMARK = /указан|приведен|измерени|given|stated/i;
const NOTE = /^\*|примеч|note| в /i;

function sourcesOf(specs: readonly ColumnSpec[], { readers }: Layout): Map<string, Source> {
  const pairedWith = (key: string): ColumnReader | undefined =>
    [...readers.values()].find(({ context }) => context.spec.pairsWith === key);
  return new Map(specs.map((spec) => [spec.key, { spec, own: readers.get(spec.key), paired: pairedWith(spec.key) }]));
}

const presentIn = ({ readers }: Layout): ColumnReader[] => [...readers.values()].filter(({ index }) => index >= 0);

/** Cells may be typed to the right of the last heading. */
function widened(header: Header, rows: readonly Cells[]): Header {
  const length = rows.reduce(
    (most, cells) => Math.max(most, (filledColumns(cells).pop() ?? -1) + 1),
    header.columns.length,
  );
  return { ...header, columns: Array.from({ length }, (_, at) => header.columns[at] ?? { heading: '', parts: [] }) };
}

export class SheetReader<Item> {
  private held: Cells[] | undefined = [];
  private firstRows: readonly Cells[] = [];
  private filledRows = 0;
  private nextIndex = 0;
  private header?: Header;
  private keyed?: KeyedHeader;
  private layout?: Layout;
  private gaps?: GapWatch;
  private body?: TableBody<Item>;
  private titles: SkippedRow[] = [];
  /** The titles, with any lone cell that was taken into the header. */
  private headTexts: string[] = [];
  private titleUnits: CaptionUnit[] = [];
  private readonly warnings: Message[] = [];

  constructor(
    private readonly grid: GridInfo & Pick<GridStream, 'head'>,
    private readonly spec: TableSpec<Item>,
    private readonly matcher: HeadingMatcher,
    private readonly mapper: Mapper,
  ) {}

  /** No further row can change the outcome. */
  get hasGivenUp(): boolean {
    return !this.held && (!this.body || this.body.failure !== undefined);
  }

  push(cells: Cells): void {
    const index = this.nextIndex++;
    const isBlank = isBlankRow(cells);
    if (!isBlank) this.filledRows++;
    if (!this.held) return this.body?.push(index, cells);
    this.held.push(isBlank ? [] : cells);
    if (this.filledRows >= SAMPLE_ROWS) this.start(this.held);
  }

  finish(): SheetReading<Item> {
    if (this.held) this.start(this.held);
    const { header, layout, body, grid } = this;
    body?.finish();
    const readers = layout ? presentIn(layout) : [];
    const failure = this.findFailure(readers);
    const report: SheetReport = {
      sheet: grid.name,
      headerRow: header && header.bottom + (grid.firstRow ?? 1),
      rowCount: body?.rowCount ?? 0,
      columns: [...[...readers, ...(layout?.folded ?? [])].map(reportColumn), ...(layout?.unread ?? [])].sort(
        (a, b) => a.index - b.index,
      ),
      computed: this.keyed && Object.fromEntries(computedColumns(this.keyed)),
      skipped: [...this.titles, ...(body?.skipped ?? [])],
      warnings: [...(layout?.warnings ?? []), ...readers.flatMap(unusualValues), ...this.warnings],
      failure,
      ...(this.gaps && { gaps: { unread: this.gaps.unread, lacked: this.gaps.lacked } }),
    };
    const required = this.spec.columns.filter((column) => column.required).length;
    const likeness = readers.filter(({ context }) => isTelling(context.spec)).length / Math.max(1, required);
    const head = this.firstRows.slice(0, header ? header.bottom + 1 : 0).filter(({ length }) => length > 0);
    const sheet = { report, likeness, readers, isHidden: grid.hidden, filledRows: this.filledRows - head.length };
    return body && !failure
      ? { ...sheet, items: body.items, problems: body.problems, unreadRows: [] }
      : { ...sheet, items: [], problems: [], unreadRows: this.firstRows };
  }

  private findFailure(readers: readonly ColumnReader[]): Message | undefined {
    if (this.filledRows === 0) return (lang) => tableText[lang].empty;
    if (!this.layout || readers.length === 0) {
      const wanted = this.spec.columns.filter(({ required }) => required).slice(0, 4);
      return (lang) =>
        tableText[lang].noHeader(
          HEADER_SEARCH_ROWS,
          wanted.map(({ label }) => quoteValue(label(lang), lang)).join(', '),
        ) + (this.layout ? ` ${tableText[lang].howToMap}` : '');
    }
    return (
      this.layout.failure ?? this.body?.failure ?? this.findUnitFailure(readers) ?? this.findLegendFailure(readers)
    );
  }

  private findLegendFailure(readers: readonly ColumnReader[]): Message | undefined {
    const entries = legendEntries([...this.headTexts, ...(this.body?.skipped ?? []).map(({ text }) => text)]);
    return readers.map((reader) => legendConflict(reader, entries)).find(Boolean);
  }

  /** A note under the header comes too late to give a column its unit, so it can only refuse the table. */
  private findUnitFailure(readers: readonly ColumnReader[]): Message | undefined {
    const notes = (this.body?.skipped ?? [])
      .map(({ text }) => text)
      .filter((text) => REMARK.test(text) || NOTE.test(text));
    const stated = [...this.titleUnits, ...captionUnits(notes, this.matcher)];
    return readers.map((reader) => unitConflict(reader, stated) ?? unitDoubt(reader)).find(Boolean);
  }

  private start(rows: readonly Cells[]): void {
    this.held = undefined;
    this.firstRows = rows;
    const { grid, spec, matcher, mapper } = this;
    const search = { rows, merges: grid.merges ?? [], matcher, isMapped: mapper.isMapped };
    const keyed = (this.keyed = spec.keyedHeader?.(grid.head ?? rows));
    const found = keyed ? matchKeyed(keyed, matcher, spec.mayBeOwn) : findHeader(search);
    if (!found) return;
    const header = (this.header = spec.asking && !grid.separator ? widened(found, rows) : found);
    const above = keyed ? [] : rows.slice(0, header.top);
    this.titles = above.flatMap((cells, index) =>
      cells.length > 0 ? skippedRow(index + (grid.firstRow ?? 1), cells, 'title') : [],
    );
    const titles = above.map((cells) => cells.map(textOf).join(' ').trim());
    const captions = keyed ? [] : [grid.name ?? '', ...titles].filter(Boolean);
    const headerRows = rows.slice(header.top, header.bottom + 1);
    const loneCells = headerRows.filter((cells) => filledColumns(cells).length === 1);
    this.headTexts = [...captions, ...loneCells.map((cells) => cells.map(textOf).join(''))];
    const remarks = (keyed ? [] : header.columns)
      .flatMap(({ parts, match }) => (match ? parts.slice(0, -1) : parts))
      .filter((part) => REMARK.test(part));
    const titleUnits = (this.titleUnits = captionUnits([...captions, ...remarks], matcher));
    const sample = rows.slice(header.bottom + 1).filter((cells) => cells.length > 0 && !isNumbering(cells, 0));
    const layout = (this.layout = layOut({ ...spec, grid, header, captions, titleUnits, sample, matcher, mapper }));
    const gaps = (this.gaps = spec.asking && new GapWatch(spec.asking, layout, { grid, header, sample, matcher }));
    if (layout.failure) return;

    const readers = presentIn(layout);
    const isHeader = (cells: Cells): boolean => countHeadings(cells, search) >= Math.max(2, readers.length / 4);
    const shape = { headerRows, readers, sample, isHeader, hasGroups: spec.hasGroups ?? false };
    const warn = (warning: Message): void => void this.warnings.push(warning);
    const table = {
      sheet: grid.name,
      captions,
      headings: header.columns.map(({ parts }) => parts.join(' ')),
      sources: sourcesOf(spec.columns, layout),
      computed: keyed ? computedColumns(keyed) : new Map<string, number>(),
      folded: layout.folded.map(({ index }) => index),
      looseColumns: layout.looseColumns,
      warn,
    };
    const build: typeof spec.build = (row) => {
      gaps?.see(row);
      return spec.build(row);
    };
    const body = (this.body = new TableBody(grid, shape, table, { ...spec, build }, keyed));
    above.forEach((cells, index) => body.checkTitle(index, cells));
    rows.forEach((cells, index) => index > header.bottom && body.push(index, cells));
  }
}
