/** Keeps what a register's rows hold beyond their sections, so that the network workbook loses none of it. */
import { UNKNOWN, type Section } from '../../core/condition/section';
import { oncePer } from '../../core/lists';
import { unitNames } from '../../i18n/input/cells';
import type { Message } from '../../i18n/language';
import { isBlank, parseNumber } from '../cells';
import type { Cells, GridCell } from '../grid';
import { ColumnReader } from '../table/column-reader';
import type { ColumnSpec } from '../table/columns';
import type { Cause, Meaning } from '../table/meaning';
import type { RowProblem } from '../table/problems';
import type { Source, TableInfo, TableRow } from '../table/row';
import { typedText, type Hold } from './keys';

export interface Kept {
  /** By key, the inputs that the section does not carry: as the workbook words them, or as typed where they are wrong. */
  readonly inputs?: Readonly<Record<string, GridCell>>;
  /** The cells of the user's own columns, in the order of `LeftoverCells.ownColumns`. */
  readonly own?: Cells;
  readonly holds?: readonly Hold<Message>[];
  /** For a row of a network workbook, where it stood in the register from which that was first built. */
  readonly origin?: GridCell;
}

/** They only decide the kind, and say more than it does, so their cells are carried along as the user's own. */
export const KIND_DETAILS = ['material', 'laying'];
export const KIND_KEYS = ['kind', ...KIND_DETAILS];

export interface OwnColumn {
  readonly index: number;
  readonly heading: string;
  isFilled: boolean;
}

const ANSWER_WORDS = { yes: 'да', no: 'нет', unknown: 'нет данных' };

/** A value as the workbook's column holds it, in every language. */
export function cellOf(value: Meaning['value'], { type }: Pick<ColumnSpec, 'type'>): GridCell {
  if (typeof value === 'boolean') return value ? ANSWER_WORDS.yes : ANSWER_WORDS.no;
  if (type === 'date' && typeof value === 'string') return { date: value };
  return type === 'answer' && value === UNKNOWN ? ANSWER_WORDS.unknown : value;
}

/** A number keeps the unit of its heading, which the workbook's heading does not have. */
export function asTyped(cell: GridCell, { context: { unit, spec } }: ColumnReader): GridCell {
  const isInOtherUnit = unit && unit !== spec.unit && parseNumber(cell) !== undefined;
  return isInOtherUnit ? `${typedText(cell)} ${unitNames.ru[unit]}` : cell;
}

/** Reads a cell as the workbook's own column for the key does, at its most lenient. */
export const keyedReader = oncePer((spec: ColumnSpec) => {
  const context = { spec, unit: spec.unit, vague: 0, sense: 'direct', byKey: true } as const;
  return new ColumnReader(0, '', '', { ...context, decimalMarks: '.,', dayOrder: 'day-first' });
});

/** One for each table. */
export class LeftoverCells {
  readonly ownColumns: OwnColumn[] = [];
  private readonly sources: readonly Source[];
  private readonly spareSources = new Map<Section['kind'], readonly Source[]>();
  private readonly taken: ReadonlySet<number>;
  private width = 0;

  constructor(
    private readonly table: TableInfo,
    private readonly factKeys: ReadonlySet<string>,
  ) {
    const present = [...table.sources.values()].filter(({ own, paired }) => own ?? paired);
    this.sources = present.filter(({ spec }) => !KIND_KEYS.includes(spec.key));
    const read = present.flatMap(({ spec, own }) => (own && !KIND_DETAILS.includes(spec.key) ? own.index : []));
    this.taken = new Set([...read, ...table.computed.values(), ...table.folded]);
    this.widen(table.headings.length);
  }

  /** Of a row that was read, whose section has everything but the facts of other kinds. */
  keepRead(row: TableRow, { kind, facts }: Pick<Section, 'kind' | 'facts'>, origin: GridCell): Kept | undefined {
    let spare = this.spareSources.get(kind);
    if (!spare) {
      spare = this.sources.filter(({ spec: { key } }) => this.factKeys.has(key) && !(key in facts));
      this.spareSources.set(kind, spare);
    }
    let inputs: Record<string, GridCell> | undefined;
    for (const source of spare) {
      const cell = this.inputOf(row, source);
      if (!isBlank(cell)) (inputs ??= {})[source.spec.key] = cell;
    }
    const own = this.ownCells(row);
    return inputs || own || origin !== undefined ? { inputs, own, origin } : undefined;
  }

  /** `section` is as far as the reading got. `wholeRow` are the faults that no cell of the row would show again. */
  keepRefused(row: TableRow, section: Pick<Section, 'facts'>, wholeRow: readonly RowProblem[], origin: GridCell): Kept {
    const inputs: Record<string, GridCell> = {};
    const holds: Hold<Message>[] = wholeRow.map(({ message }) => ({ typed: '', message }));
    const hold = (key: string, message: Message): unknown =>
      holds.push({ key, typed: typedText(inputs[key]), message });
    for (const source of this.sources) {
      const { spec, own } = source;
      const cell = this.inputOf(row, source) ?? cellOf(section.facts[spec.key], spec);
      if (!isBlank(cell)) inputs[spec.key] = cell;
      const cause = row.heldCause(spec.key) ?? (own && this.causeLostWith(own, row.cells[own.index], cell));
      const disagreement = row.problems.find(({ key }) => key === spec.key && this.disagreesWithPair(row, source));
      if (cause) hold(spec.key, (lang) => cause(own?.heading || own?.letter || spec.key, lang));
      else if (disagreement) hold(spec.key, disagreement.message);
    }
    // In the workbook the column is there, and its blank could be read as favourable.
    for (const { key, message } of row.problems) if (key && this.factKeys.has(key) && !row.has(key)) hold(key, message);
    const ofKind = row.problems.find(({ key = '' }) => KIND_KEYS.includes(key));
    if (ofKind) {
      inputs.kind = ofKind.value;
      hold('kind', ofKind.message);
    }
    return { inputs, own: this.ownCells(row), holds: holds.length > 0 ? holds : undefined, origin };
  }

  private inputOf(row: TableRow, { spec, own, paired }: Source): GridCell {
    const cell = own && row.cells[own.index];
    const meaning = own?.peek(cell);
    if (own && (meaning?.cause || row.heldCause(spec.key))) return asTyped(cell, own);
    return cellOf(meaning?.value ?? paired?.peek(row.cells[paired.index]).second, spec);
  }

  private disagreesWithPair(row: TableRow, { own, paired }: Source): boolean {
    const [value, second] = [own?.peek(row.cells[own.index]).value, paired?.peek(row.cells[paired.index]).second];
    return value !== undefined && second !== undefined && value !== second;
  }

  /** The cell's fault, unless what is kept of it shows the same one in the workbook. */
  private causeLostWith(reader: ColumnReader, cell: GridCell, kept: GridCell): Cause | undefined {
    const { cause } = reader.peek(cell);
    if (!cause) return undefined;
    const written = typeof kept === 'object' && kept !== null && 'error' in kept ? kept.error : kept;
    return keyedReader(reader.context.spec).peek(written).cause?.('', 'en') === cause('', 'en') ? undefined : cause;
  }

  private widen(width: number): void {
    for (; this.width < width; this.width++) {
      const heading = this.table.headings[this.width] ?? '';
      if (!this.taken.has(this.width)) this.ownColumns.push({ index: this.width, heading, isFilled: false });
    }
  }

  private ownCells(row: TableRow): Cells | undefined {
    for (let width = row.cells.length; width > this.width; width--)
      if (!isBlank(row.cells[width - 1])) this.widen(width);
    let cells: GridCell[] | undefined;
    for (let slot = this.ownColumns.length - 1; slot >= 0; slot--) {
      const column = this.ownColumns[slot] as OwnColumn;
      const cell = row.cells[column.index];
      if (isBlank(cell)) continue;
      column.isFilled = true;
      (cells ??= new Array<GridCell>(slot + 1))[slot] = cell;
    }
    return cells;
  }
}

/** The user's own columns of a whole register. Those of several sheets that have one heading are one column. */
export class OwnColumns {
  /** Empty for a column that has cells and no heading. */
  readonly headings: string[] = [];
  private readonly slots = new Map<TableInfo | undefined, number[]>();

  constructor(leftoversByTable: Iterable<readonly [TableInfo, LeftoverCells]> = []) {
    for (const [table, { ownColumns }] of leftoversByTable) {
      const slots: number[] = [];
      ownColumns.forEach(({ heading, isFilled }, slot) => {
        if (!heading && !isFilled) return;
        const known = this.headings.findIndex((other, column) => other === heading && slots[column] === undefined);
        slots[known >= 0 ? known : this.headings.push(heading) - 1] = slot;
      });
      this.slots.set(table, slots);
    }
  }

  cellOf({ table, kept }: { readonly table?: TableInfo; readonly kept?: Kept }, column: number): GridCell {
    const slot = this.slots.get(table)?.[column];
    return slot === undefined ? undefined : kept?.own?.[slot];
  }
}
