/** A worksheet's part: the frame's XML, with the rows of its long tables streamed in. This is the hot path of writing. */
import { columnLetters } from '../../core/address';
import { toSerial } from '../../core/dates';
import { itemAt, oncePer } from '../../core/lists';
import type { Formula } from '../../sheets/model/formula';
import type { Area, SheetModel, Table, Value } from '../../sheets/model/model';
import { addressOf, compileFormula } from '../../sheets/model/render';
import { fitRows, heightFor } from '../../sheets/model/row-heights';
import { cellText, escapeXml, fileFormula, replaceIn, type SheetContext } from './text';

/** A text shorter than this share of its column's width takes one line in any style, and is not measured. */
const SURELY_FITS = 0.6;

/**
 * Gives the height attributes of a table's row. LibreOffice does not fit a row to its formulas' wrapped text on
 * loading, so that height is estimated. It is not marked as custom, which lets Excel fit it again after a sort.
 */
function rowHeights(table: Table, sheet: SheetModel): (row: number, values: readonly Value[]) => string {
  const { heights, widths } = sheet;
  const wrapping = table.columns.flatMap(({ style }, index) => {
    const cell = { row: table.row, column: table.column + index, rows: 1, columns: 1, value: null, style };
    const shortest = SURELY_FITS * (widths[cell.column] ?? 0);
    return style.wrap ? [{ index, cell, shortest, oneLine: heightFor('', cell, widths) }] : [];
  });
  return (row, values) => {
    if (heights.has(row)) return ` ht="${heights.get(row)}" customHeight="1"`;
    let height = 0;
    for (const { index, cell, shortest, oneLine } of wrapping) {
      const value = values[index];
      if (typeof value !== 'string' || (value.length < shortest && !value.includes('\n'))) continue;
      const needed = heightFor(value, cell, widths);
      if (needed > oneLine) height = Math.max(height, needed);
    }
    return height > 0 ? ` ht="${fitRows([{ row, rows: 1, height }]).get(row)}"` : '';
  };
}

function textElement(text: string, tag = 't'): string {
  const space = text === text.trim() && !text.includes('\n') ? '' : ' xml:space="preserve"';
  return `<${tag}${space}>${escapeXml(cellText(text))}</${tag}>`;
}

/** A cell's XML after its row number. `formula` is an `f` element, or "". */
export function cellTail(value: Value, formula: string, style: string, dateStyle: string): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new RangeError(`${value} in a table`);
    return `${style}>${formula}<v>${value}</v></c>`;
  }
  if (value === null || value === '') return formula ? `${style} t="str">${formula}<v></v></c>` : `${style}/>`;
  if (typeof value === 'boolean') return `${style} t="b">${formula}<v>${Number(value)}</v></c>`;
  if (typeof value === 'object') return `${dateStyle}>${formula}<v>${toSerial(value.date)}</v></c>`;
  // Also for a plain text, as SheetJS writes it: LibreOffice reads this sooner than an inline string.
  return `${style} t="str">${formula}${textElement(value, 'v')}</c>`;
}

/** Past so many different texts, a column is taken to hold names, which do not repeat. */
const MAX_SHARED = 100;

/** The texts that tables add to the workbook's shared strings. A program reads one of these far sooner than a text in a cell. */
export class SharedTexts {
  private readonly items: string[] = [];
  private readonly first: number;

  /** A frame with no text has no such part, and then nothing is shared. */
  constructor(private readonly frameXml = '') {
    this.first = frameXml.split('<si>').length - 1;
  }

  /** Gives the number of each of a column's texts, while there is room. */
  forColumn(): (text: string) => number | undefined {
    const numbers = new Map<string, number>();
    return (text) => {
      if (this.frameXml && numbers.size < MAX_SHARED && !numbers.has(text))
        numbers.set(text, this.first + this.items.push(`<si>${textElement(text)}</si>`) - 1);
      return numbers.get(text);
    };
  }

  /** The part, once every table is written. Its counts are optional. */
  get xml(): string {
    return this.frameXml
      .replace(/ count="\d+" uniqueCount="\d+"/, '')
      .replace('</sst>', () => `${this.items.join('')}</sst>`);
  }
}

/** Gives a column's `f` element for each row in turn: the formula once, and then only its number. */
function sharedFormula(table: Table, index: number, id: number, context: SheetContext): (offset: number) => string {
  const { formula } = itemAt(table.columns, index);
  const textAt = formula && compileFormula(formula, context);
  if (!textAt) return () => '';
  const column = table.column + index;
  const follower = `<f t="shared" si="${id}"/>`;
  let isWritten = false;
  return (offset) => {
    if (isWritten) return follower;
    isWritten = true;
    const area = { row: table.row + offset, column, rows: table.rowCount - offset, columns: 1 };
    const text = escapeXml(fileFormula(textAt(offset), area, context.sheet));
    return `<f t="shared" ref="${addressOf(area)}" si="${id}">${text}</f>`;
  };
}

/**
 * Gives the XML of each row. Call it for the rows in order. `styles` are each column's, then each column's for a date.
 * No other shared formula of the sheet has a number from `firstFormula` on.
 */
function rowWriter(
  table: Table,
  styles: string[],
  firstFormula: number,
  context: SheetContext,
  shared: SharedTexts,
): (offset: number) => string {
  const heightOf = rowHeights(table, context.sheet);
  const compiled = oncePer((formula: Formula) => compileFormula(formula, context) ?? (() => undefined));
  const ownFormula = (formula: Formula, offset: number, index: number): string => {
    const text = compiled(formula)(offset);
    const at = { row: table.row + offset, column: table.column + index };
    return text === undefined ? '' : `<f>${escapeXml(fileFormula(text, at, context.sheet))}</f>`;
  };
  const columns = table.columns.map((_, index) => ({
    index,
    head: `<c r="${columnLetters(table.column + index)}`,
    style: `" s="${itemAt(styles, index)}"`,
    dateStyle: `" s="${itemAt(styles, table.columns.length + index)}"`,
    formulaAt: sharedFormula(table, index, firstFormula + index, context),
    numberOf: shared.forColumn(),
  }));
  return (offset) => {
    const { values, formulas } = table.rowAt(offset);
    if (values.length !== columns.length) throw new RangeError(`${values.length} values in ${columns.length} columns`);
    const number = String(table.row + offset + 1);
    let xml = `<row r="${number}"${heightOf(table.row + offset, values)}>`;
    for (const { index, head, style, dateStyle, formulaAt, numberOf } of columns) {
      const own = formulas?.[index];
      const formula = own === undefined ? formulaAt(offset) : own === null ? '' : ownFormula(own, offset, index);
      const value = values[index] ?? null;
      const text = !formula && value && typeof value === 'string' ? numberOf(value) : undefined;
      xml +=
        head +
        number +
        (text === undefined ? cellTail(value, formula, style, dateStyle) : `${style} t="s"><v>${text}</v></c>`);
    }
    return `${xml}</row>`;
  };
}

/** Characters of XML in one piece. */
const PIECE_LENGTH = 2 ** 19;

const areaOf = (table: Table): Area => ({ ...table, rows: table.rowCount, columns: table.columns.length });

/** From A1 to the last cell in use. */
export function usedArea({ cells, tables }: SheetModel): Area {
  let [rows, columns] = [1, 1];
  for (const area of [...cells, ...tables.map(areaOf)]) {
    rows = Math.max(rows, area.row + area.rows);
    columns = Math.max(columns, area.column + area.columns);
  }
  return { row: 0, column: 0, rows, columns };
}

/** The sheet's tables that have rows, from the top down. */
function tablesInOrder({ name, cells, tables }: SheetModel): Table[] {
  const filled = tables.filter(({ rowCount }) => rowCount > 0).sort((a, b) => a.row - b.row);
  filled.forEach((table, index) => {
    const isBeside = ({ row, rows }: Area): boolean => row < table.row + table.rowCount && row + rows > table.row;
    const others = [...cells, ...filled.slice(index + 1).map(areaOf)];
    if (others.some(isBeside)) throw new RangeError(`Cells beside the table at row ${table.row} on ${name}`);
  });
  return filled;
}

/** Cuts the frame's rows within the table out of its XML. The first of them is the table's row of styles. */
function splitAt(xml: string, table: Table): { before: string; styles: string[]; after: string } {
  const start = xml.indexOf(`<row r="${table.row + 1}"`);
  const rest = xml.slice(start);
  const styleRow = rest.slice(0, rest.indexOf('</row>'));
  const styles = [...styleRow.matchAll(/<c r="\w+" s="(\d+)"/g)].map(([, id = '']) => id);
  const isBelow = ([, row]: RegExpExecArray): boolean => row === undefined || Number(row) > table.row + table.rowCount;
  const end = [...rest.matchAll(/<row r="(\d+)"|<\/sheetData>/g)].find(isBelow)?.index;
  return { before: xml.slice(0, start), styles, after: rest.slice(end) };
}

/** `onRows` hears how many more rows of the tables are done. */
export async function* sheetPieces(
  frameXml: string,
  context: SheetContext,
  shared: SharedTexts,
  onRows: (count: number) => Promise<void>,
): AsyncGenerator<string> {
  let rest = replaceIn(frameXml, /<dimension [^>]*>/, `<dimension ref="${addressOf(usedArea(context.sheet))}"/>`);
  let firstFormula = 0;
  for (const table of tablesInOrder(context.sheet)) {
    const { before, styles, after } = splitAt(rest, table);
    yield before;
    const rowXml = rowWriter(table, styles, firstFormula, context, shared);
    for (let offset = 0; offset < table.rowCount;) {
      const first = offset;
      let piece = '';
      while (offset < table.rowCount && piece.length < PIECE_LENGTH) piece += rowXml(offset++);
      yield piece;
      await onRows(offset - first);
    }
    firstFormula += table.columns.length;
    rest = after;
  }
  yield rest;
}
