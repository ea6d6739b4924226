/** The tables of settings on a workbook's sheets. Their cells are read with errors that name the cell. */
import { columnLetters } from '../../core/address';
import type { IsoDate } from '../../core/dates';
import type { Limits } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import { describeProblem, UserError } from '../../i18n/errors';
import { describeByName, isAboutKey } from '../../i18n/key-names';
import { quoteValue } from '../../i18n/format';
import { type Lang, type Message } from '../../i18n/language';
import { templateErrors } from '../../i18n/settings/template';
import { fold, isBlank, readDate, readNumber, readYesNo, type RawCell } from '../cells';
import { plainCell, isErrorCell, textOf, type Grid } from '../grid';
import { faulty } from '../table/meaning';
import { within } from './checks';
import { REFERENCE_KEY, TABLE_COLUMNS, type SettingsColumn, COLUMN_KEY, END_KEY, isWorded } from './layout';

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

export class SettingsRow {
  constructor(
    private readonly grid: Grid,
    private readonly row: number,
    private readonly columns: ReadonlyMap<string, number>,
  ) {}

  has(key: string): boolean {
    return !isBlank(this.grid.cells[this.row]?.[this.columns.get(key) ?? -1]);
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

  /** With its line breaks. */
  paragraph(key: string): string | undefined {
    return this.read(key, (cell) => String(cell ?? '').trim()) || undefined;
  }

  requiredText(key: string): string {
    return this.text(key) ?? this.refuse(key, new Refusal({ code: 'missing', key }));
  }

  number(key: string, limits: Limits): number {
    return this.read(key, (cell) => readNumber(key, cell, limits));
  }

  yesNo(key: string): boolean {
    return this.read(key, (cell) => readYesNo(key, cell));
  }

  date(key: string): IsoDate | undefined {
    return this.has(key) ? this.read(key, (cell) => readDate(key, cell)) : undefined;
  }

  /** One of `choices`, typed as itself or as its wording. */
  choice<Choice extends string>(
    key: string,
    choices: readonly Choice[],
    wording: (choice: Choice, lang: Lang) => string = String,
  ): Choice {
    const value = this.text(key) ?? '';
    const found = choices.find(
      (choice) => fold(choice) === fold(value) || isWorded(value, (lang) => wording(choice, lang)),
    );
    if (found !== undefined) return found;
    const place = placeOf(this.grid, this.row, this.columns.get(key) ?? -1);
    throw new UserError((lang) => {
      const allowed = choices.map((choice) => wording(choice, lang));
      return describeProblem({ code: 'not-a-choice', key, value, choices: allowed }, lang, place(lang));
    });
  }
}

export interface FoundTable {
  readonly tag: string;
  readonly grid: Grid;
  /** The cell that marks the table. */
  readonly at: readonly [row: number, column: number];
  /** The row after its last. */
  end: number;
  /** Its first row of data, and where each column is, or −1. */
  locate(columns: readonly SettingsColumn[]): { first: number; indexOf: (column: SettingsColumn) => number };
}

function keyedTable(grid: Grid, row: number, tag: string, keys: ReadonlyMap<string, number>): FoundTable {
  const indexOf = ({ key }: SettingsColumn): number => {
    const first = keys.get(REFERENCE_KEY);
    if (first === undefined || !key.startsWith(REFERENCE_KEY)) return keys.get(key) ?? -1;
    const index = first + Number(key.slice(REFERENCE_KEY.length));
    return [...keys.values()].some((other) => other > first && other <= index) ? -1 : index;
  };
  const at = [row, Math.min(...keys.values())] as const;
  return { tag, grid, at, end: grid.cells.length, locate: () => ({ first: row + 1, indexOf }) };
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
    const open = tables[tables.length - 1];
    if (open && (tag !== undefined || cells.includes(END_KEY))) open.end = Math.min(open.end, row);
    if (tag !== undefined) tables.push(keyedTable(grid, row, tag, keys));
  });
  return tables;
}

export class SettingsTables {
  private readonly found = new Map<string, FoundTable>();

  /** `mayLackRows` lets a parameter with no row take its default. */
  constructor(
    tables: readonly FoundTable[],
    private readonly mayLackRows = false,
  ) {
    for (const table of tables) {
      const { tag, grid, at } = table;
      if (this.found.has(tag))
        throw new UserError((lang) => `${placeOf(grid, ...at)(lang)}: ${templateErrors[lang].twice(tag)}`);
      this.found.set(tag, table);
    }
  }

  has(tag: string): boolean {
    return this.found.has(tag);
  }

  /** Runs `read`, and reports what it refuses at the sheet that holds the table. */
  onSheetOf<Result>(tag: string, read: () => Result): Result {
    return onSheet(this.found.get(tag)?.grid, read);
  }

  /** The rows that have something in one of these columns. Those of `optional` need not be there. */
  rows(tag: string, columns: readonly SettingsColumn[], optional: readonly SettingsColumn[] = []): SettingsRow[] {
    const table = this.found.get(tag);
    if (!table) throw templateError((text) => text.noBlock(tag));
    const { first, indexOf } = table.locate(columns);
    const lacking = columns.find((column) => indexOf(column) < 0);
    if (lacking) throw templateError((text, lang) => text.noColumn(tag, quoteValue(lacking.label(lang), lang)));
    const indices = new Map([...columns, ...optional].map((column) => [column.key, indexOf(column)]));
    const rows = Array.from(
      { length: table.end - first },
      (_, index) => new SettingsRow(table.grid, first + index, indices),
    );
    return rows.filter((row) => [...indices.keys()].some((key) => row.has(key)));
  }

  /** A table with a row for each of `keys`. A deleted row would silently bring its default back, so it is refused. */
  settings<Key extends string>(tag: string, keys: readonly Key[]): Map<Key, SettingsRow> {
    const rows = byKey(this.rows(tag, TABLE_COLUMNS.settings), keys);
    const lacking = keys.find((key) => !rows.has(key));
    if (lacking === undefined || this.mayLackRows) return rows;
    throw sheetError(this.found.get(tag)?.grid, (text) => text.noRow(tag, lacking));
  }
}

const sheetOf = (grid: Grid | undefined, lang: Lang): string =>
  templateErrors[lang].sheet(quoteValue(grid?.name ?? '', lang));

export const sheetError = (grid: Grid | undefined, why: Wording): UserError =>
  templateError((text, lang) => `${sheetOf(grid, lang)}: ${why(text, lang)}`);

export const onSheet = <Result>(grid: Grid | undefined, read: () => Result): Result =>
  within((lang) => sheetOf(grid, lang), read, describeByName);

/** Rows of settings by their keys, which must be known and given once. */
export function byKey<Key extends string>(rows: readonly SettingsRow[], known: readonly Key[]): Map<Key, SettingsRow> {
  const found = new Map<Key, SettingsRow>();
  for (const row of rows.filter((each) => each.has('key') || each.has('value'))) {
    const typed = row.requiredText('key');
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
