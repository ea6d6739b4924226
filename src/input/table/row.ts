/** One row of data, as a client of the table reader sees it. */
import type { Problem } from '../../core/refusal';
import { cellText } from '../../i18n/input/cells';
import { reportText } from '../../i18n/input/report';
import type { Lang, Message } from '../../i18n/language';
import { isBlank } from '../cells';
import { textOf, type Cells, type GridCell } from '../grid';
import type { ColumnReader } from './column-reader';
import type { ColumnSpec } from './columns';
import type { Column } from './match-heading';
import { causeOf, faulty, NOTHING, type Cause, type Meaning } from './meaning';
import { limitsAsTyped } from './numbers';
import type { RowProblem } from './problems';

/** Where a key's values come from. A client may keep it, to report a later refusal under the user's own heading. */
export interface Source {
  readonly spec: ColumnSpec;
  readonly own?: ColumnReader;
  /** The column whose cells may hold this key as their second number. */
  readonly paired?: ColumnReader;
}

export interface TableInfo {
  readonly sheet?: string;
  /** The sheet's name and the titles above the header. */
  readonly captions: readonly string[];
  /** The first rows under the header. */
  readonly sample: readonly Cells[];
  /** Of every column, read or not. */
  readonly headings: readonly string[];
  readonly sources: ReadonlyMap<string, Source>;
  /** Those for which it has a column. */
  readonly keys: ReadonlySet<string>;
  /** In a table that GASRISK wrote itself: by key, the index of each column that it computed. */
  readonly computed: ReadonlyMap<string, number>;
  /** The indices of the user's columns that are read into one of ours. */
  readonly folded: readonly number[];
  /** The columns that are not read, or only as free text. */
  readonly loose: readonly Column[];
  /** Adds a warning to the reading report, which also stands beside the result. */
  readonly warn: (warning: Message) => void;
}

/** Enough to show what is wrong with a row, without burying the other rows. */
const MAX_FAULTS = 5;
const MAX_LISTED_ROWS = 10;

export function problemAt(
  table: TableInfo,
  row: number,
  key: string | undefined,
  value: string,
  cause: Cause,
): RowProblem {
  const source = key === undefined ? undefined : table.sources.get(key);
  const reader = source?.own ?? source?.paired;
  const column = reader ? reader.heading || reader.letter : (key ?? '');
  const message: Message = (lang) => cause(column, lang);
  return { sheet: table.sheet, row, column, key, address: reader && `${reader.letter}${row}`, value, message };
}

/** Why a row may not be meant to count. A `skipped` one looked like a total, a note or a title, and like data too. */
export const ROW_MARKS = ['struck', 'hidden', 'skipped'] as const;
export type RowMark = (typeof ROW_MARKS)[number];

/** The reader moves one such object down the table, so a client must copy out what it wants to keep. */
export class TableRow {
  /** As the user sees it. */
  row = 0;
  /** The group rows in force, outermost first. The same array until they change. */
  groups: readonly string[] = [];
  /** The row's faults so far. */
  problems: RowProblem[] = [];
  mark?: RowMark;
  /** With whatever was `put` into them. */
  cells: Cells = [];
  private blanks?: string[];
  private held?: Map<string, Cause>;
  private readonly warned = new Map<string, { readonly first: number[]; count: number }>();

  constructor(readonly table: TableInfo) {}

  get sheet(): string | undefined {
    return this.table.sheet;
  }

  /** Nothing read so far has refused the row. */
  get isSound(): boolean {
    return this.problems.length === 0;
  }

  moveTo(row: number, cells: Cells, mark?: RowMark): void {
    this.row = row;
    this.mark = mark;
    this.cells = cells;
    this.blanks = this.held = undefined;
    if (this.problems.length > 0) this.problems = [];
  }

  /** Whether the table has a column for the key. */
  has(key: string): boolean {
    return this.table.keys.has(key);
  }

  /** The key's cell as it stands. */
  cell(key: string): GridCell {
    const source = this.table.sources.get(key);
    const reader = source?.own ?? source?.paired;
    return reader && this.cells[reader.index];
  }

  /** What the key's cell gives, without refusing the row. */
  peek(key: string): Meaning['value'] {
    return this.table.sources.get(key)?.own?.peek(this.cell(key)).value;
  }

  /** The source's own cells stay as they are. A negative index is of a column that the sheet lacks. */
  put(index: number, cell: GridCell): void {
    this.cells = Object.assign([...this.cells], { [index]: cell });
  }

  /** Makes the key's cell count as wrong, whatever it would read as. */
  hold(key: string, cause: Cause): void {
    (this.held ??= new Map()).set(key, cause);
  }

  heldCause(key: string): Cause | undefined {
    return this.held?.get(key);
  }

  /** Undefined where the cell gives nothing or is wrong. A wrong cell, or a blank that is `required`, refuses the row. */
  value(key: string, required?: boolean): Meaning['value'] {
    const source = this.table.sources.get(key);
    if (!source) throw new RangeError(`No column ${key} in the catalogue`);
    return this.valueFrom(source, required);
  }

  /** The same, for a client that looks its sources up once per table. */
  valueFrom({ spec, own, paired }: Source, required = spec.required): Meaning['value'] {
    const held = this.held?.get(spec.key);
    if (held) return this.refuseHeld(spec.key, held, required);
    let meaning = own ? own.read(this.cells[own.index]) : NOTHING;
    if (paired && !meaning.cause) {
      const pair = paired.peek(this.cells[paired.index]);
      if (pair.cause && meaning.value === undefined) return undefined;
      if (!own && required && pair.value !== undefined && pair.second === undefined) {
        meaning = faulty('noWall', this.cells[paired.index]);
      } else if (pair.second !== undefined) {
        const agrees = meaning.value === undefined || meaning.value === pair.second;
        meaning = agrees ? { value: pair.second } : faulty('pairDisagrees', this.cells[paired.index]);
      }
    }
    if (meaning.cause) this.refuse(spec.key, meaning.cause);
    else if (meaning.value === undefined && required) this.refuseBlank(spec);
    return meaning.value;
  }

  number(key: string, required?: boolean): number | undefined {
    const value = this.value(key, required);
    return typeof value === 'number' ? value : undefined;
  }

  /** "нет данных" is not an answer here; a client that allows it reads `value`. */
  answer(key: string, required?: boolean): boolean | undefined {
    const value = this.value(key, required);
    if (typeof value === 'string') this.refuseWith({ code: 'not-yes-no', key, value: textOf(this.cell(key)) });
    return typeof value === 'boolean' ? value : undefined;
  }

  /** Of a column of dates, as YYYY-MM-DD. */
  text(key: string, required?: boolean): string | undefined {
    const value = this.value(key, required);
    return typeof value === 'string' ? value : undefined;
  }

  /** A topic makes one warning for the table, worded as for its first row. `rows` lists those that raised it. */
  warn(topic: string, wording: (rows: string, lang: Lang) => string): void {
    const rows = this.warned.get(topic) ?? { first: [], count: 0 };
    if (rows.count++ < MAX_LISTED_ROWS) rows.first.push(this.row);
    if (rows.count > 1) return;
    this.warned.set(topic, rows);
    this.table.warn((lang) => {
      const more = rows.count - rows.first.length;
      return wording(rows.first.join(', ') + (more > 0 ? reportText[lang].andMore(more) : ''), lang);
    });
  }

  /** Refuses the row because of the key's cell, or as a whole. */
  refuse(key: string | undefined, cause: Cause): void {
    if (this.problems.length >= MAX_FAULTS || (key !== undefined && this.problems.some((p) => p.key === key))) return;
    this.problems.push(problemAt(this.table, this.row, key, key === undefined ? '' : textOf(this.cell(key)), cause));
  }

  refuseWith(problem: Problem): void {
    this.refuse('key' in problem ? problem.key : undefined, causeOf(problem));
  }

  private refuseHeld(key: string, cause: Cause, required?: boolean): undefined {
    const isEmpty = isBlank(this.cell(key));
    if (isEmpty && !required) return;
    if (isEmpty) this.blanks ??= [];
    this.refuse(key, cause);
  }

  /** All of a row's blanks make one problem, which names the first and lists the rest. */
  private refuseBlank(spec: ColumnSpec): void {
    const { key, type } = spec;
    if (this.blanks) {
      this.blanks.push(this.table.sources.get(key)?.own?.letter ?? key);
      return;
    }
    const others: string[] = (this.blanks = []);
    const limits =
      type === 'number' || type === 'count'
        ? limitsAsTyped(this.table.sources.get(key)?.own?.context ?? { spec })
        : undefined;
    const missing = causeOf({ code: 'missing', key, limits });
    const hint = !this.has(key) ? 'noColumn' : type === 'answer' && isBlank(this.cell(key)) ? 'blankAnswer' : undefined;
    this.refuse(key, (heading, lang) => {
      const text = cellText[lang];
      return (
        missing(heading, lang) + (hint ? text[hint] : '') + (others.length > 0 ? text.alsoBlank(others.join(', ')) : '')
      );
    });
  }
}
