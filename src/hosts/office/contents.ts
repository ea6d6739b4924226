/** Values and formulas, as blocks of rows. */
import { partsOf } from '../../core/dates';
import type { Cell, SheetModel, Table, Value } from '../../sheets/model/model';
import { compileFormula, renderFormula, type RenderContext } from '../../sheets/model/render';
import { plainSymbols } from '../../sheets/model/symbols';
import { bytesOfActions, bytesOfData, type SheetStep } from './batches';
import { rangeAt } from './excel';

export type Entry = string | number | boolean;

const BLOCK_BYTES = 200_000;

/**
 * What to type for a value. Excel reads a string as if it were typed, so text gets an apostrophe, which the cell does
 * not show. A date is a formula, because its serial depends on whether the workbook counts from 1900 or 1904.
 */
export function entryOf(value: Value): Entry {
  if (value === null || value === '') return '';
  if (typeof value === 'object') return `=DATE(${partsOf(value.date).join(',')})`;
  return typeof value === 'string' ? `'${value}` : value;
}

const formulaOr = (text: string | undefined, value: Value): Entry => (text === undefined ? entryOf(value) : `=${text}`);

interface Line {
  readonly row: number;
  readonly column: number;
  readonly entries: Entry[];
}

function cellLines({ cells, widths }: SheetModel, context: RenderContext): Line[] {
  const lines = new Map<number, Line>();
  const shown = ({ value, symbols }: Cell): Value =>
    symbols && typeof value === 'string' ? plainSymbols(value) : value;
  for (const cell of cells) {
    const line = lines.get(cell.row) ?? { row: cell.row, column: 0, entries: widths.map(() => '') };
    line.entries[cell.column] = formulaOr(cell.formula && renderFormula(cell.formula, context), shown(cell));
    lines.set(cell.row, line);
  }
  return [...lines.values()].sort((a, b) => a.row - b.row);
}

function* tableLines(table: Table, context: RenderContext): Generator<Line> {
  const shared = table.columns.map(({ formula }) => formula && compileFormula(formula, context));
  for (let offset = 0; offset < table.rowCount; offset++) {
    const { values, formulas } = table.rowAt(offset);
    const entries = values.map((value, index) => {
      const own = formulas?.[index];
      const render = own === undefined ? shared[index] : own && compileFormula(own, context);
      return formulaOr(render?.(offset), value);
    });
    yield { row: table.row + offset, column: table.column, entries };
  }
}

/** Lines that follow one another down the same columns go together. */
export function* blocksOf(lines: Iterable<Line>): Generator<SheetStep> {
  let block: { first: Line; rows: Entry[][]; bytes: number } | undefined;
  const stepOf = ({ first, rows, bytes }: NonNullable<typeof block>): SheetStep => ({
    // Office.js cuts a large block into pieces of its own, each with a few actions.
    bytes: bytes + bytesOfActions(2 + (rows.length * first.entries.length) / 400),
    rows: rows.length,
    queue(sheet) {
      rangeAt(sheet, { ...first, rows: rows.length, columns: first.entries.length }).formulas = rows;
    },
  });
  for (const line of lines) {
    const follows = line.column === block?.first.column && line.row === block.first.row + block.rows.length;
    if (block && (!follows || block.bytes > BLOCK_BYTES)) {
      yield stepOf(block);
      block = undefined;
    }
    block ??= { first: line, rows: [], bytes: 0 };
    block.rows.push(line.entries);
    block.bytes += bytesOfData(line.entries);
  }
  if (block) yield stepOf(block);
}

export function* contentSteps(sheet: SheetModel, context: RenderContext): Generator<SheetStep> {
  yield* blocksOf(cellLines(sheet, context));
  for (const table of sheet.tables) yield* blocksOf(tableLines(table, context));
}

/** The rows that `contentSteps` writes. */
export function countRows({ cells, tables }: SheetModel): number {
  return tables.reduce((count, table) => count + table.rowCount, new Set(cells.map((cell) => cell.row)).size);
}
