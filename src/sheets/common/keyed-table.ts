/**
 * A table of inputs that is read back by its keys (see `input/settings/layout.ts`), and that formulas may read too.
 * Formulas follow its values but not its shape, so a live table also checks that its shape is as it was built.
 */
import { itemAt } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { columnKey, END_KEY } from '../../input/settings/layout';
import { f, join } from '../model/formula';
import type { CellStyle, Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { header } from './blocks';
import type { Checker } from './checks';
import { inputCell, type InputRule } from './inputs';
import { STYLES } from './theme';

const KEY_STYLE: CellStyle = { numberFormat: ';;;', size: 8 };
const KEY_ROW_HEIGHT = 1.5;
/** How far under a sheet's last table a new row is still noticed. */
const WATCHED_ROWS = 200;
/** As text, a name such as 007 or 1-2 stays as it is typed. */
export const TEXT_INPUT: CellStyle = { ...STYLES.input, align: 'left', numberFormat: '@' };

export interface KeyedColumn {
  /** None for a column that is not read back. */
  readonly key?: string;
  readonly label: string;
  /** `value`: formulas follow its cells. `shape`: formulas were written for what its cells held. None: only wording. */
  readonly role?: 'value' | 'shape';
  readonly rule?: InputRule;
  readonly style?: CellStyle;
  readonly columns?: number;
}

/** A cell that departs from its column. `label` names it in a message. */
export type Entry = CellSpec & Partial<Omit<KeyedColumn, 'key'>>;

export class KeyedTable {
  private readonly keyRow: number;
  private readonly offsets: readonly number[];
  private endRow?: number;

  /** Adds the header and the row of keys. A table that is read by other rules than its own may leave `tag` out. */
  constructor(
    readonly sheet: Sheet,
    private readonly lang: Lang,
    tag: string | undefined,
    private readonly columns: readonly KeyedColumn[],
  ) {
    const headers = sheet.addRow(...columns.map(({ label, columns: span }) => header(label, { columns: span })));
    this.offsets = headers.map(({ column }) => column);
    this.keyRow = sheet.nextRow;
    if (tag === undefined) return;
    columns.forEach(({ key }, index) => {
      if (key) sheet.put(this.keyRow, itemAt(this.offsets, index), { value: columnKey(tag, key), style: KEY_STYLE });
    });
    sheet.addGap(KEY_ROW_HEIGHT);
  }

  /** A cell for each column; `name` says which row a message is about. An empty cell is checked only by `watch`. */
  addRow(checks: Checker, entries: readonly (Entry | Value | undefined)[], name = ''): CellRef[] {
    const { sheet } = this;
    const row = sheet.nextRow++;
    const shape: CellRef[] = [];
    const cells = this.columns.map((column, index) => {
      const given = entries[index] ?? null;
      const entry: Entry = typeof given === 'object' && given && 'value' in given ? given : { value: given };
      const { role, rule, label, ...own } = { ...column, key: undefined, ...entry };
      const spec = { ...(rule ? inputCell(own.value, rule) : { style: role ? STYLES.input : TEXT_INPUT }), ...own };
      const at = sheet.at(row, itemAt(this.offsets, index));
      if (role === 'value' && rule && (spec.value !== null || rule.mayBeEmpty)) {
        return checks.input(at, { ...spec, rule, label: [name, label].filter(Boolean).join(', ') });
      }
      const cell = sheet.put(row, at.column, spec);
      if (role === 'shape' && cell.value !== null) shape.push(cell);
      return cell;
    });
    const asBuilt = shape.map((cell) => f`${cell}=${cell.value as string | number}`);
    if (shape[0]) checks.together(f`AND(${join(',', asBuilt)})`, shape[0], sheetText[this.lang].reshaped);
    return cells;
  }

  /** Empty rows, for the user to fill in. */
  addSpare(idle: Checker, count: number): CellRef[][] {
    return Array.from({ length: count }, () => this.addRow(idle, []));
  }

  /** Ends a table that has something else under it. */
  end(): void {
    this.endRow = this.sheet.nextRow;
    this.sheet.put(this.endRow, 0, { value: END_KEY, style: KEY_STYLE });
    this.sheet.addGap(KEY_ROW_HEIGHT);
  }

  /** Columns `first` to `last`, with the rows above and below them, so that it takes in any row that is added. */
  range(first: number, last: number): Ref {
    const { sheet, keyRow, endRow = sheet.nextRow + WATCHED_ROWS } = this;
    const [left, right] = [itemAt(this.offsets, first), itemAt(this.offsets, last)];
    return sheet.at(keyRow, left, endRow - keyRow + 1, right - left + 1);
  }

  /** Checks that no cell of these columns is filled or emptied, and so that no row is added or deleted. */
  watch(checks: Checker, first: number, last: number): void {
    const area = this.range(first, last);
    const isInside = (index: number, start: number, count: number): boolean => index >= start && index < start + count;
    const filled = this.sheet.cells.filter(
      ({ row, column, value }) =>
        isInside(row, area.row, area.rows) && isInside(column, area.column, area.columns) && (value ?? '') !== '',
    );
    const heading = this.sheet.at(area.row - 1, area.column);
    checks.together(f`COUNTA(${area})=${filled.length}`, heading, sheetText[this.lang].reshaped);
  }
}
