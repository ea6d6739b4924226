/** What a sheet leaves unread or unsaid, for a client that asks the user about it. */
import { fingerprintOf } from '../../core/ids';
import { isBlank } from '../cells';
import { ownNameOf, textOf, type Cells, type GridCell, type GridInfo } from '../grid';
import { cellOf } from '../saved/leftover-cells';
import { UNNAMED, type Asking, type Gap, type Gaps, type UnreadColumn } from './asking';
import type { ColumnReader } from './column-reader';
import type { Header } from './header';
import type { Layout } from './layout';
import type { HeadingMatcher } from './match-heading';
import type { TableRow } from './row';

const TYPED_ROWS = 5;
const MAX_VALUES = 300;
const KEY_ROWS = 100;
const MAX_KEY_TEXT = 80;
/** It stands for a value that is not given yet, before the key of the row's sheet; a saved row keeps it. */
const PENDING = '?? ';
/** A rare word that must not be missed among a column's many values. */
export const STATUS_WORDS =
  /отмен[еёя]|аннулир|ошибочн|не ?(выполн|провод|провед|подтвер|состоял)|перенес[её]н|отлож[еи]|планиру|запланир|частичн|cancel|not done|postpon|planned|^(план|проект|черновик|в работе|(выполнен|удал[её]н)[ао]?|done|deleted)$/i;

/** So that next year's sheet or file is known by it. */
export const withoutYears = (text: string): string => text.replace(/(?<!\d)(19|20)\d\d(?!\d)/g, 'ГГГГ');

/** A name such as «Лист1» or «2026» fits any sheet. */
export const isPlainName = (name = ''): boolean =>
  /^((лист|sheet|tdsheet|таблица|table) ?)?[\d ]*(г\.?|год)?$/i.test(name);

/** A sheet's name with the start of some text of its own. */
export const sheetKey = (name: string | undefined, text: string): string =>
  [name, text.slice(0, MAX_KEY_TEXT).trim()].filter(Boolean).join(': ');

export const rowText = (cells: Cells): string => cells.map(textOf).filter(Boolean).join(' · ');

const newGap = (): Gap => ({ rows: 0, records: new Map(), typed: [] });

function addRow(gap: Gap, row: TableRow): void {
  const [id, place] = ['id', 'place'].map((key) => textOf(row.peek(key) ?? row.cell(key))) as [string, string];
  gap.records.set(id || `\0${place}`, { id, place });
  if (gap.rows++ >= TYPED_ROWS) return;
  const computed = [...row.table.computed.values()];
  const cells = Array.from({ length: row.width }, (_, at) => (computed.includes(at) ? '' : row.cellAt(at)));
  gap.typed.push({ sheet: row.sheet, row: row.row, text: rowText(cells) });
}

/** `others` read the keys that are still free. */
function watch(column: UnreadColumn, others: Set<ColumnReader>, row: TableRow): void {
  const { index, values } = column;
  const cell = row.cellAt(index);
  if (isBlank(cell)) return;
  addRow(column, row);
  const isRare = values.size >= MAX_VALUES && typeof cell === 'string' && !values.has(cell) && STATUS_WORDS.test(cell);
  if (values.size < MAX_VALUES || isRare) values.add(cell);
  for (const other of others) {
    const given = row.cellAt(other.index);
    if (isBlank(given) || isPending(given)) continue;
    others.delete(other);
    column.free = column.free.filter((key) => key !== other.context.spec.key);
  }
}

export class GapWatch implements Gaps {
  readonly unread: readonly UnreadColumn[];
  readonly lacked = new Map<string, Map<string, Gap>>();
  /** By the key that the sheet lacks: what its one value is known by. */
  private readonly names: Readonly<Record<string, string>>;
  private readonly watched: readonly { column: UnreadColumn; others: Set<ColumnReader> }[];
  private readonly fillable: readonly { key: string; index: number; gaps: Map<string, Gap> }[];

  constructor(
    private readonly asking: Asking,
    private readonly layout: Layout,
    {
      grid,
      header,
      sample,
      matcher,
    }: { grid: GridInfo; header: Header; sample: readonly Cells[]; matcher: HeadingMatcher },
  ) {
    const name = isPlainName(ownNameOf(grid)) ? grid.name : ownNameOf(grid);
    // Yearly sheets hold one kind of event, but a date belongs to these very rows.
    this.names = {
      event: withoutYears(sheetKey(name, rowText(header.columns.map(({ heading }) => heading)))),
      date: sheetKey(name, fingerprintOf(sample.slice(0, KEY_ROWS).map(rowText).sort())),
    };
    // Rows that go by their address may have their ids under a heading that is not known.
    const lacksId = !layout.readers.has('id') && (layout.failure !== undefined || asking.fillable.length > 0);
    const free = [...asking.keys, ...(lacksId ? ['id'] : [])];
    this.unread = layout.unread.map(({ index, isIgnored }) => {
      const { parts = [], match } = header.columns[index] ?? {};
      const heading = parts.join(' ');
      const resembled = matcher.resembled(heading).flatMap(({ spec, isLookAlike }) => (isLookAlike ? [] : spec.key));
      const rival = (match ?? matcher.match(heading))?.spec.key;
      const named = { index, heading: heading || UNNAMED, isIgnored, resembled, rival };
      const column: UnreadColumn = { ...newGap(), ...named, values: new Set(), free };
      if (!layout.failure) return column;
      for (const cells of sample) if (!isBlank(cells[index]) && ++column.rows) column.values.add(cells[index]);
      column.free = free.filter((key) => !layout.readers.has(key));
      return column;
    });
    const readers = [...asking.keys].flatMap((key) => layout.readers.get(key) ?? []);
    this.watched = this.unread.map((column) => ({ column, others: new Set(readers) }));
    const isKeyed = header.columns.some(({ role }) => role);
    this.fillable = asking.fillable.flatMap((key) => {
      const index = layout.readers.get(key)?.index ?? 0;
      if (index >= 0 && !isKeyed) return [];
      const gaps = new Map<string, Gap>();
      this.lacked.set(key, gaps);
      return { key, index, gaps };
    });
  }

  /** Puts into the row what the user's answers give it, and notes what it still leaves open. */
  see(row: TableRow): void {
    for (const reader of this.layout.folded) {
      const { spec } = reader.context;
      const [cell, into] = [row.cellAt(reader.index), this.layout.readers.get(spec.key)];
      if (!into || isBlank(cell)) continue;
      const { value, cause } = reader.read(cell);
      row.put(into.index, cause || spec.type === 'date' ? cell : cellOf(value, spec));
    }
    for (const { column, others } of this.watched) watch(column, others, row);
    for (const { key, index, gaps } of this.fillable) {
      const cell = row.cellAt(index);
      if (index >= 0 && !isPending(cell)) continue;
      const sheet = index < 0 ? (this.names[key] ?? '') : textOf(cell).slice(PENDING.length);
      const gap = gaps.get(sheet) ?? newGap();
      gaps.set(sheet, gap);
      addRow(gap, row);
      row.put(index, this.asking.valueFor(key, sheet) ?? PENDING + sheet);
    }
  }
}

export const isPending = (cell: GridCell): boolean => typeof cell === 'string' && cell.startsWith(PENDING);
