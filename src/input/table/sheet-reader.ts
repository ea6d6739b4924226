/** Reads one grid: finds the header and the columns by its first rows, and then takes the rest row by row. */
import { quoteValue } from '../../i18n/format';
import { tableText } from '../../i18n/input/table';
import type { Message } from '../../i18n/language';
import { filledColumns, isBlankRow, textOf, type Cells } from '../grid';
import { captionUnits, legendConflict, legendEntries, unitConflict } from './captions';
import type { ColumnReader } from './column-reader';
import { isTelling, type ColumnSpec } from './columns';
import { watchGaps } from './gaps';
import { findHeader, HEADER_SEARCH_ROWS, isNumbering, type Header } from './header';
import { computedColumns, matchKeyed, type KeyedHeader } from './keyed-header';
import { layOut, type ColumnNeeds, type Layout, type SheetHead } from './layout';
import { unitDoubt, unusualValues } from './layout-findings';
import type { RowProblem } from './problems';
import { reportColumn, reportUnread, type SheetReport, type SkippedRow } from './report';
import type { Source, TableInfo } from './row';
import { firstText, TableBody, type RowClient } from './table-body';

export interface TableSpec<Item> extends RowClient<Item>, ColumnNeeds {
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
const NO_HEADER: Header = { top: 0, bottom: -1, columns: [] };

/** A remark that stands right above the headings is taken into the header with them. */
const REMARK = /указан|приведен|измерени|given|stated/i;
const NOTE = /^\*|примеч|note| в /i;

type Sheet = Pick<SheetHead, 'grid' | 'matcher' | 'mapper'>;

/** Cells may be typed to the right of the last heading. */
function widened(header: Header, rows: readonly Cells[]): Header {
  const length = rows.reduce(
    (most, cells) => Math.max(most, (filledColumns(cells).pop() ?? -1) + 1),
    header.columns.length,
  );
  return { ...header, columns: Array.from({ length }, (_, at) => header.columns[at] ?? { heading: '', parts: [] }) };
}

function headOf(rows: readonly Cells[], sheet: Sheet, spec: TableSpec<unknown>): SheetHead {
  const { grid, matcher, mapper } = sheet;
  const keyed = spec.keyedHeader?.(grid.head ?? rows);
  const found = keyed
    ? matchKeyed(keyed, matcher, spec.mayBeOwn)
    : findHeader({ rows, merges: grid.merges ?? [], matcher, mapper });
  const header = found && spec.asking && !grid.separator ? widened(found, rows) : (found ?? NO_HEADER);
  const titles = rows.slice(0, header.top).map((cells) => cells.map(textOf).join(' ').trim());
  const captions = keyed ? [] : [grid.name ?? '', ...titles].filter(Boolean);
  const remarks = (keyed ? [] : header.columns)
    .flatMap(({ parts, match }) => (match ? parts.slice(0, -1) : parts))
    .filter((part) => REMARK.test(part));
  const titleUnits = captionUnits([...captions, ...remarks], matcher);
  const headerRows = rows.slice(header.top, header.bottom + 1);
  const sample = rows.slice(header.bottom + 1).filter((cells) => cells.length > 0 && !isNumbering(cells, 0));
  return { ...sheet, keyed, header, headerRows, captions, titleUnits, sample };
}

function tableInfo(head: SheetHead, { readers, folded, loose }: Layout, warnings: Message[]): TableInfo {
  const { grid, header, keyed, captions, sample, matcher } = head;
  const sourceOf = (spec: ColumnSpec): Source => ({
    spec,
    own: readers.get(spec.key),
    paired: [...readers.values()].find(({ context }) => context.spec.pairsWith === spec.key),
  });
  const sources = matcher.specs.map(sourceOf);
  return {
    sheet: grid.name,
    captions,
    sample,
    headings: header.columns.map(({ parts }) => parts.join(' ')),
    sources: new Map(sources.map((source) => [source.spec.key, source])),
    keys: new Set(sources.flatMap(({ spec, own, paired }) => ((own ?? paired) ? spec.key : []))),
    computed: keyed ? computedColumns(keyed) : new Map(),
    folded: folded.map(({ index }) => index),
    loose,
    warn: (warning) => void warnings.push(warning),
  };
}

/** A note under the header comes too late to give a column its unit or a mark its meaning, so it can only refuse the table. */
function conflictIn(
  head: SheetHead,
  readers: readonly ColumnReader[],
  skipped: readonly SkippedRow[],
): Message | undefined {
  const texts = skipped.map(({ text }) => text);
  const notes = texts.filter((text) => REMARK.test(text) || NOTE.test(text));
  const stated = [...head.titleUnits, ...captionUnits(notes, head.matcher)];
  const loneCells = head.headerRows.filter((cells) => filledColumns(cells).length === 1).map(firstText);
  const entries = legendEntries([...head.captions, ...loneCells, ...texts]);
  return (
    readers.map((reader) => unitConflict(reader, stated) ?? unitDoubt(reader)).find(Boolean) ??
    readers.map((reader) => legendConflict(reader, entries)).find(Boolean)
  );
}

function noHeader({ header, matcher }: SheetHead): Message {
  const wanted = matcher.specs.filter(({ required }) => required).slice(0, 4);
  return (lang) =>
    tableText[lang].noHeader(HEADER_SEARCH_ROWS, wanted.map(({ label }) => quoteValue(label(lang), lang)).join(', ')) +
    (header === NO_HEADER ? '' : ` ${tableText[lang].howToMap}`);
}

interface OpenSheet<Item> {
  /** None where the columns cannot be read. */
  readonly body?: TableBody<Item>;
  finish(filledRows: number): SheetReading<Item>;
}

/** `rows` are the sheet's first ones, and are read at once. */
function openSheet<Item>(rows: readonly Cells[], sheet: Sheet, spec: TableSpec<Item>): OpenSheet<Item> {
  const head = headOf(rows, sheet, spec);
  const { grid, header, keyed } = head;
  const layout = layOut({ ...head, ...spec });
  const gaps = header === NO_HEADER ? undefined : spec.asking && watchGaps(head, layout, spec.asking);
  const readers = [...layout.readers.values()].filter(({ index }) => index >= 0);
  const refusal = readers.length === 0 ? noHeader(head) : layout.failure;
  const build: typeof spec.build = (row) => {
    gaps?.see(row);
    return spec.build(row);
  };
  const warnings: Message[] = [];
  const body = refusal
    ? undefined
    : new TableBody(head, readers, tableInfo(head, layout, warnings), { ...spec, build });
  rows.forEach((cells, index) => body?.push(index, cells));

  const finish = (filled: number): SheetReading<Item> => {
    const [skipped, firstRow] = [body?.skipped ?? [], grid.firstRow ?? 1];
    const failure: Message | undefined =
      filled === 0 ? (lang) => tableText[lang].empty : (refusal ?? body?.failure ?? conflictIn(head, readers, skipped));
    const titles = rows
      .slice(0, keyed ? 0 : header.top)
      .map((cells, index): SkippedRow => ({ row: index + firstRow, kind: 'title', text: firstText(cells) }));
    const columns = [...[...readers, ...layout.folded].map(reportColumn), ...layout.unread.map(reportUnread)];
    const report: SheetReport = {
      sheet: grid.name,
      headerRow: header === NO_HEADER ? undefined : header.bottom + firstRow,
      rowCount: body?.rowCount ?? 0,
      columns: columns.sort((a, b) => a.index - b.index),
      computed: keyed && Object.fromEntries(computedColumns(keyed)),
      skipped: [...titles.filter(({ text }) => text), ...skipped],
      warnings: [...layout.warnings, ...readers.flatMap(unusualValues), ...warnings],
      failure,
      ...(gaps && { gaps: { unread: gaps.unread, lacked: gaps.lacked } }),
    };
    const required = spec.columns.filter((column) => column.required).length;
    const likeness = readers.filter(({ context }) => isTelling(context.spec)).length / Math.max(1, required);
    const filledRows = filled - rows.slice(0, header.bottom + 1).filter(({ length }) => length > 0).length;
    const { items = [], problems = [] } = failure ? {} : (body ?? {});
    return {
      report,
      likeness,
      readers,
      isHidden: grid.hidden,
      filledRows,
      items,
      problems,
      unreadRows: failure ? rows : [],
    };
  };
  return { body, finish };
}

export class SheetReader<Item> {
  private readonly held: Cells[] = [];
  private open?: OpenSheet<Item>;
  private filledRows = 0;
  private nextIndex = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly spec: TableSpec<Item>,
  ) {}

  /** No further row can change the outcome. */
  get hasGivenUp(): boolean {
    return this.open !== undefined && (!this.open.body || this.open.body.failure !== undefined);
  }

  push(cells: Cells): void {
    const [index, isBlank] = [this.nextIndex++, isBlankRow(cells)];
    if (!isBlank) this.filledRows++;
    if (this.open) return this.open.body?.push(index, cells);
    this.held.push(isBlank ? [] : cells);
    if (this.filledRows >= SAMPLE_ROWS) this.open = openSheet(this.held, this.sheet, this.spec);
  }

  finish(): SheetReading<Item> {
    return (this.open ?? openSheet(this.held, this.sheet, this.spec)).finish(this.filledRows);
  }
}
