/** Finds the template's tagged tables, and reads their cells with errors that name the cell. */
import { columnLetters } from '../../core/address';
import type { IsoDate } from '../../core/dates';
import type { Limits } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import { describeError, UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { LANGS, type Lang, type Message } from '../../i18n/language';
import { templateErrors } from '../../i18n/settings/template-format';
import { fold, isBlank, readDate, readNumber, readYesNo, type RawCell } from '../cells';
import { isErrorCell, textOf, type Cells, type Grid } from '../grid';
import { faulty } from '../table/meaning';
import { within } from './checks';
import { FORMAT_TAG, tagOf, TAGS, type BlockColumn } from './columns';

type Wording = (text: typeof templateErrors.ru, lang: Lang) => string;

export const templateError = (why: Wording): UserError => new UserError((lang) => why(templateErrors[lang], lang));

/** Whether the text is this wording in either language. */
export const isWorded = (text: string, wording: Message): boolean =>
  LANGS.some((lang) => fold(wording(lang)) === fold(text));

function placeOf({ name, firstRow = 1, firstColumn = 0 }: Grid, row: number, column: number): Message {
  return (lang) =>
    templateErrors[lang].cell(quoteValue(name ?? '', lang), `${columnLetters(firstColumn + column)}${firstRow + row}`);
}

export class BlockRow {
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
    const cell = this.grid.cells[this.row]?.[column];
    return within(placeOf(this.grid, this.row, column), () => {
      if (!isErrorCell(cell)) return read(typeof cell === 'object' && cell ? cell.date : cell);
      throw new UserError((lang) => faulty(cell.uncalculated ? 'uncalculated' : 'error', cell).cause(key, lang));
    });
  }

  refuse(key: string, error: Error): never {
    return this.read(key, () => {
      throw error;
    });
  }

  text(key: string): string | undefined {
    return this.read(key, textOf) || undefined;
  }

  requiredText(key: string): string {
    return this.text(key) ?? this.refuse(key, new Refusal({ code: 'missing', key }));
  }

  number(key: string, limits: Limits, name = key): number {
    return this.read(key, (cell) => readNumber(name, cell, limits));
  }

  yesNo(key: string, name = key): boolean {
    return this.read(key, (cell) => readYesNo(name, cell));
  }

  date(key: string, name = key): IsoDate | undefined {
    return this.has(key) ? this.read(key, (cell) => readDate(name, cell)) : undefined;
  }

  /** One of `choices`, typed as itself or as its wording. */
  choice<Choice extends string>(
    key: string,
    choices: readonly Choice[],
    wording: (choice: Choice, lang: Lang) => string,
  ): Choice {
    const value = this.text(key) ?? '';
    const found = choices.find(
      (choice) => fold(choice) === fold(value) || isWorded(value, (lang) => wording(choice, lang)),
    );
    if (found !== undefined) return found;
    const refusal = (lang: Lang): Refusal =>
      new Refusal({ code: 'not-a-choice', key, value, choices: choices.map((choice) => wording(choice, lang)) });
    return this.refuse(key, new UserError((lang) => describeError(refusal(lang), lang)));
  }
}

interface Block {
  readonly grid: Grid;
  /** The heading's row, and the row after the block's last. */
  readonly start: number;
  end: number;
}

const columnIn = (cells: Cells, { label }: BlockColumn): number =>
  cells.findIndex((cell) => isWorded(textOf(cell), label));

export class TemplateBlocks {
  private readonly blocks = new Map<string, Block>();

  constructor(grids: readonly Grid[]) {
    for (const grid of grids) {
      let open: Block | undefined;
      grid.cells.forEach((cells, row) => {
        const column = cells.findIndex((cell) => !isBlank(cell));
        const tag = typeof cells[column] === 'string' ? tagOf(textOf(cells[column])) : undefined;
        if (tag === undefined || !TAGS.includes(tag)) return;
        if (this.blocks.has(tag))
          throw new UserError((lang) => `${placeOf(grid, row, column)(lang)}: ${templateErrors[lang].twice(tag)}`);
        if (open) open.end = row;
        this.blocks.set(tag, (open = { grid, start: row, end: grid.cells.length }));
      });
    }
  }

  get isTemplate(): boolean {
    return this.blocks.has(FORMAT_TAG);
  }

  /** Runs `read`, and reports what it refuses at the sheet that holds the block. */
  onSheetOf<Result>(tag: string, read: () => Result): Result {
    return within((lang) => templateErrors[lang].sheet(quoteValue(this.blocks.get(tag)?.grid.name ?? '', lang)), read);
  }

  /** The rows that have something in one of these columns. Those of `optional` need not be there. */
  rows(tag: string, columns: readonly BlockColumn[], optional: readonly BlockColumn[] = []): BlockRow[] {
    const block = this.blocks.get(tag);
    if (!block) throw templateError((text) => text.noBlock(tag));
    const { grid, start, end } = block;
    const offset = grid.cells
      .slice(start, end)
      .findIndex((cells) => columns.filter((column) => columnIn(cells, column) >= 0).length > 1);
    const header = offset < 0 ? [] : (grid.cells[start + offset] ?? []);
    const lacking = columns.find((column) => columnIn(header, column) < 0);
    if (lacking) throw templateError((text, lang) => text.noColumn(tag, quoteValue(lacking.label(lang), lang)));
    const indices = new Map([...columns, ...optional].map((column) => [column.key, columnIn(header, column)]));
    const first = start + offset + 1;
    const rows = Array.from({ length: end - first }, (_, index) => new BlockRow(grid, first + index, indices));
    return rows.filter((row) => [...indices.keys()].some((key) => row.has(key)));
  }
}

/** Rows of settings by their keys, which must be known and given once. */
export function byKey<Key extends string>(rows: readonly BlockRow[], known: readonly Key[]): Map<Key, BlockRow> {
  const found = new Map<Key, BlockRow>();
  for (const row of rows.filter((each) => each.has('key') || each.has('value'))) {
    const typed = row.requiredText('key');
    const key = known.find((each) => each.toLowerCase() === typed.toLowerCase());
    if (key === undefined) return row.refuse('key', new Refusal({ code: 'unknown-key', key: typed, known }));
    if (found.has(key)) row.refuse('key', new Refusal({ code: 'repeated-key', key }));
    found.set(key, row);
  }
  return found;
}
