/** What a sheet leaves unread or unsaid, for a client that asks the user about it. */
import { fingerprintOf } from '../../core/ids';
import { isBlank } from '../cells';
import { ownNameOf, textOf, type Cells, type GridCell } from '../grid';
import type { TypedRow } from '../questions';
import { cellOf } from '../saved/leftover-cells';
import type { ColumnReader } from './column-reader';
import { UNNAMED, type Asking, type Layout, type SheetHead } from './layout';
import type { Column } from './match-heading';
import type { TableRow } from './row';

/** The rows that a question would be about. */
export interface Gap {
  rows: number;
  /** Their different ids and places, as the table spells them. */
  readonly records: Map<string, { readonly id: string; readonly place: string }>;
  readonly typed: TypedRow[];
}

export interface UnreadColumn extends Gap, Pick<Column, 'index' | 'heading' | 'isIgnored'> {
  /** The first different ones, and any that speak of a status. */
  readonly values: Set<GridCell>;
  /** The keys that its heading mentions, and the one that it would give but for a better column. */
  readonly resembled: readonly string[];
  readonly rival?: string;
  /** The keys that no other column gives in any of its rows. */
  free: readonly string[];
}

export interface Gaps {
  readonly unread: readonly UnreadColumn[];
  /** By the key that is lacked, and then by the key of the sheet that lacks it. */
  readonly lacked: ReadonlyMap<string, ReadonlyMap<string, Gap>>;
}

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
  const cells = Array.from({ length: row.cells.length }, (_, at) => (computed.includes(at) ? '' : row.cells[at]));
  gap.typed.push({ sheet: row.sheet, row: row.row, text: rowText(cells) });
}

/** `others` read the keys that are still free. */
function watch(column: UnreadColumn, others: Set<ColumnReader>, row: TableRow): void {
  const { index, values } = column;
  const cell = row.cells[index];
  if (isBlank(cell)) return;
  addRow(column, row);
  const isRare = values.size >= MAX_VALUES && typeof cell === 'string' && !values.has(cell) && STATUS_WORDS.test(cell);
  if (values.size < MAX_VALUES || isRare) values.add(cell);
  for (const other of others) {
    const given = row.cells[other.index];
    if (isBlank(given) || isPending(given)) continue;
    others.delete(other);
    column.free = column.free.filter((key) => key !== other.context.spec.key);
  }
}

/** `see` puts into a row what the user's answers give it, and notes what it still leaves open. */
export function watchGaps(head: SheetHead, layout: Layout, asking: Asking): Gaps & { see(row: TableRow): void } {
  const [{ grid, header, keyed, sample, matcher }, { readers, folded, failure }] = [head, layout];
  const name = isPlainName(ownNameOf(grid)) ? grid.name : ownNameOf(grid);
  // What the one value for a lacked key is known by. Yearly sheets hold one kind of event, but a date belongs to these very rows.
  const names: Readonly<Record<string, string>> = {
    event: withoutYears(sheetKey(name, rowText(header.columns.map(({ heading }) => heading)))),
    date: sheetKey(name, fingerprintOf(sample.slice(0, KEY_ROWS).map(rowText).sort())),
  };
  // Rows that go by their address may have their ids under a heading that is not known.
  const lacksId = !readers.has('id') && (failure !== undefined || asking.fillable.length > 0);
  const free = [...asking.keys, ...(lacksId ? ['id'] : [])].filter((key) => !failure || !readers.has(key));
  const watched = layout.unread.map(({ index, parts, isIgnored }) => {
    const heading = parts.join(' ');
    const resembled = matcher.resembled(heading).flatMap(({ spec, isLookAlike }) => (isLookAlike ? [] : spec.key));
    const rival = (header.columns[index]?.match ?? matcher.match(heading))?.spec.key;
    const seen = failure ? sample.map((cells) => cells[index]).filter((cell) => !isBlank(cell)) : [];
    const named = { index, heading: heading || UNNAMED, isIgnored, resembled, rival, free };
    const column: UnreadColumn = { ...newGap(), ...named, rows: seen.length, values: new Set(seen) };
    return { column, others: new Set([...asking.keys].flatMap((key) => readers.get(key) ?? [])) };
  });
  const fillable = asking.fillable.filter((key) => keyed || readers.get(key)?.index === -1);
  const lacked = new Map(fillable.map((key) => [key, new Map<string, Gap>()]));
  const see = (row: TableRow): void => {
    for (const reader of folded) {
      const { spec } = reader.context;
      const [cell, into] = [row.cells[reader.index], readers.get(spec.key)];
      if (!into || isBlank(cell)) continue;
      const { value, cause } = reader.read(cell);
      row.put(into.index, cause || spec.type === 'date' ? cell : cellOf(value, spec));
    }
    for (const { column, others } of watched) watch(column, others, row);
    for (const [key, gaps] of lacked) {
      const index = readers.get(key)?.index ?? 0;
      const cell = row.cells[index];
      if (index >= 0 && !isPending(cell)) continue;
      const sheet = index < 0 ? (names[key] ?? '') : textOf(cell).slice(PENDING.length);
      const gap = gaps.get(sheet) ?? newGap();
      gaps.set(sheet, gap);
      addRow(gap, row);
      row.put(index, asking.valueFor(key, sheet) ?? PENDING + sheet);
    }
  };
  return { unread: watched.map(({ column }) => column), lacked, see };
}

export const isPending = (cell: GridCell): boolean => typeof cell === 'string' && cell.startsWith(PENDING);
