/** The tables of settings on a workbook's sheets. Their cells are read with errors that name the cell. */
import { columnLetters } from '../../core/address';
import { Refusal } from '../../core/refusal';
import { describeProblem, UserError } from '../../i18n/errors';
import { describeByName, isAboutKey } from '../../i18n/key-names';
import { quoteValue } from '../../i18n/format';
import { type Lang, type Message } from '../../i18n/language';
import { templateErrors } from '../../i18n/settings/template';
import { fold, isBlank, readDate, type RawCell } from '../cells';
import { plainCell, isErrorCell, textOf, type Grid } from '../grid';
import { readParameter } from '../parameters';
import { faulty } from '../table/meaning';
import { within } from './checks';
import {
  COLUMN_KEY,
  END_KEY,
  factKeyOf,
  isWorded,
  labelOf,
  REFERENCE_KEY,
  TABLES,
  TEXT,
  type Column,
  type Columns,
} from './layout';

type Wording = (text: typeof templateErrors.ru, lang: Lang) => string;

export const templateError = (why: Wording): UserError => new UserError((lang) => why(templateErrors[lang], lang));

function placeOf({ name, firstRow = 1, firstColumn = 0 }: Grid, row: number, column: number): Message {
  return (lang) =>
    templateErrors[lang].cell(quoteValue(name ?? '', lang), `${columnLetters(firstColumn + column)}${firstRow + row}`);
}

/** The cell's address stands in a refusal where a key would. */
function atCell<Value>(place: Message, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal && 'key' in error.problem && !isAboutKey(error)) {
      throw new UserError((lang) => describeProblem(error.problem, lang, place(lang)));
    }
    return within(place, () => {
      throw error;
    });
  }
}

type Held<Of> = Of extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Of extends { limits: object }
    ? number
    : Of extends { type: 'yesNo' }
      ? boolean
      : string;
type ValueIn<Of> = Of extends { mayBeEmpty: true } ? Held<Of> | undefined : Held<Of>;

function readCell(key: string, cell: RawCell, column: Column): unknown {
  if (!('type' in column) || column.type === 'yesNo') return readParameter(key, cell, column);
  if (column.type === 'date') return readDate(key, cell);
  if (isBlank(cell)) throw new Refusal({ code: 'missing', key });
  if (column.type === 'fact') return factKeyOf(textOf(cell));
  return column.type === 'text' ? String(cell).trim() : textOf(cell);
}

export class SettingsRow {
  constructor(
    private readonly grid: Grid,
    private readonly row: number,
    private readonly columns: ReadonlyMap<string, number>,
  ) {}

  has(key: string): boolean {
    return !isBlank(this.grid.cells[this.row]?.[this.columns.get(key) ?? -1]);
  }

  get isFilled(): boolean {
    return [...this.columns.keys()].some((key) => this.has(key));
  }

  /** Reads a cell; whatever `read` refuses is reported at it. A date arrives as YYYY-MM-DD. */
  read<Value>(key: string, read: (cell: RawCell) => Value): Value {
    const column = this.columns.get(key) ?? -1;
    const cell = plainCell(this.grid.cells[this.row]?.[column]);
    const place = placeOf(this.grid, this.row, column);
    if (isErrorCell(cell)) {
      throw new UserError((lang) =>
        faulty(cell.uncalculated ? 'uncalculated' : 'error', cell).cause(place(lang), lang),
      );
    }
    return atCell(place, () => read(typeof cell === 'object' && cell ? cell.date : cell));
  }

  refuse(key: string, why: Error | Wording): never {
    return this.read(key, () => {
      throw why instanceof Error ? why : templateError(why);
    });
  }

  text(key: string): string | undefined {
    return this.read(key, textOf) || undefined;
  }

  /** A choice may be typed as itself or as its wording. `quantity` is the key of what it holds, where the column's is not. */
  value<const Of extends Column>(key: string, column: Of, quantity = key): ValueIn<Of> {
    if (column.mayBeEmpty && !this.has(key)) return undefined as ValueIn<Of>;
    const { wording = String } = column;
    if (!('choices' in column)) return this.read(key, (cell) => readCell(quantity, cell, column)) as ValueIn<Of>;
    const [value, { choices }] = [this.text(key) ?? '', column];
    const found = choices.find((own) => fold(own) === fold(value) || isWorded(value, (lang) => wording(own, lang)));
    if (found !== undefined) return found as ValueIn<Of>;
    const place = placeOf(this.grid, this.row, this.columns.get(key) ?? -1);
    throw new UserError((lang) => {
      const allowed = choices.map((choice) => wording(choice, lang));
      return describeProblem({ code: 'not-a-choice', key, value, choices: allowed }, lang, place(lang));
    });
  }

  /** An empty cell gives no key. */
  values<Of extends Columns>(columns: Of): { [Key in keyof Of]: ValueIn<Of[Key]> } {
    const values = Object.entries(columns).map(([key, column]) => [key, this.value(key, column)]);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }
}

export interface FoundTable {
  readonly tag: string;
  readonly grid: Grid;
  /** The row of its keys, or of its headings. */
  readonly top: number;
  /** The row after its last. */
  end: number;
  /** Where a column is, or −1. */
  readonly indexOf: (key: string, label: Message) => number;
}

/** The tables of a sheet, by their rows of keys. */
export function keyedTablesOn(grid: Grid): FoundTable[] {
  const tables: FoundTable[] = [];
  grid.cells.forEach((cells, row) => {
    const keys = new Map<string, number>();
    let tag: string | undefined;
    cells.forEach((cell, column) => {
      const [, own, key] = (typeof cell === 'string' && COLUMN_KEY.exec(cell)) || [];
      if (!own || !key || (keys.has(key) && key === REFERENCE_KEY)) return;
      if (keys.has(key))
        new SettingsRow(grid, row, new Map([[key, column]])).refuse(key, new Refusal({ code: 'repeated-key', key }));
      keys.set(key, column);
      tag = own;
    });
    const indexOf = (key: string): number => {
      const first = keys.get(REFERENCE_KEY);
      if (first === undefined || !key.startsWith(REFERENCE_KEY)) return keys.get(key) ?? -1;
      const index = first + Number(key.slice(REFERENCE_KEY.length));
      return [...keys.values()].some((other) => other > first && other <= index) ? -1 : index;
    };
    const open = tables[tables.length - 1];
    if (open && (tag !== undefined || cells.includes(END_KEY))) open.end = Math.min(open.end, row);
    if (tag !== undefined) tables.push({ tag, grid, top: row, end: grid.cells.length, indexOf });
  });
  return tables;
}

export class SettingsTables {
  /** `mayLackRows` lets a parameter with no row take its default. */
  constructor(
    private readonly tables: readonly FoundTable[],
    private readonly mayLackRows = false,
  ) {
    const again = tables.find((table) => this.find(table.tag) !== table);
    if (again) throw sheetError(again.grid, (text) => text.twice(again.tag));
  }

  find(tag: string): FoundTable | undefined {
    return this.tables.find((table) => table.tag === tag);
  }

  /** The rows that have something in one of these columns. Those of `optional` need not be there. */
  rows(tag: string, columns: Columns, optional: Columns = {}): SettingsRow[] {
    const table = this.find(tag);
    if (!table) throw templateError((text) => text.noBlock(tag));
    const { grid, top, end, indexOf } = table;
    const indices = new Map<string, number>();
    for (const [key, column] of Object.entries({ ...columns, ...optional })) {
      const label: Message = (lang) => labelOf(key, column, lang);
      if (indices.set(key, indexOf(key, label)).get(key) === -1 && key in columns)
        throw templateError((text, lang) => text.noColumn(tag, quoteValue(label(lang), lang)));
    }
    const rows = Array.from({ length: end - top - 1 }, (_, index) => new SettingsRow(grid, top + 1 + index, indices));
    return rows.filter((row) => row.isFilled);
  }

  /** A table with a row for each of `keys`. A deleted row would silently bring its default back, so it is refused. */
  settings(tag: string, keys: readonly string[]): Map<string, SettingsRow> {
    const rows = byKey(this.rows(tag, TABLES.settings), keys);
    const lacking = keys.find((key) => !rows.has(key));
    if (lacking === undefined || this.mayLackRows) return rows;
    throw sheetError(this.find(tag)?.grid, (text) => text.noRow(tag, lacking));
  }
}

const sheetOf = (grid: Grid | undefined, lang: Lang): string =>
  templateErrors[lang].sheet(quoteValue(grid?.name ?? '', lang));

export const sheetError = (grid: Grid | undefined, why: Wording): UserError =>
  templateError((text, lang) => `${sheetOf(grid, lang)}: ${why(text, lang)}`);

export const onSheet = <Result>(grid: Grid | undefined, read: () => Result): Result =>
  within((lang) => sheetOf(grid, lang), read, describeByName);

/** Rows of settings by their keys, which must be known and given once. */
export function byKey(rows: readonly SettingsRow[], known: readonly string[]): Map<string, SettingsRow> {
  const found = new Map<string, SettingsRow>();
  for (const row of rows.filter((each) => each.has('key') || each.has('value'))) {
    const typed = row.value('key', TEXT);
    const key = known.find((each) => each.toLowerCase() === typed.toLowerCase());
    if (key === undefined) return row.refuse('key', new Refusal({ code: 'unknown-key', key: typed, known }));
    if (found.has(key)) row.refuse('key', new Refusal({ code: 'repeated-key', key }));
    found.set(key, row);
  }
  return found;
}

/** The rows that a defined name covers, with its columns under `keys`. */
export function namedRows(grids: readonly Grid[], name: string, keys: readonly string[]): SettingsRow[] {
  const grid = grids.find(({ names }) => names?.has(name));
  const area = grid?.names?.get(name);
  if (!grid || !area) return [];
  const [top, left] = [area.row + 1 - (grid.firstRow ?? 1), area.column - (grid.firstColumn ?? 0)];
  const columns = new Map(keys.map((key, index) => [key, left + index]));
  return Array.from(
    { length: Math.min(area.rows, grid.cells.length) },
    (_, row) => new SettingsRow(grid, top + row, columns),
  );
}
