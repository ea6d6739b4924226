/** The rows of a long table as XML. This is the hot path of a large workbook. */
import { toSerial } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { addressOf, compileFormula } from '../../sheets/model/render';
import { columnLetters } from '../../core/address';
import type { Formula } from '../../sheets/model/formula';
import type { Table, Value } from '../../sheets/model/model';
import { fileFormula, type SheetContext } from './formulas';
import { rowHeights } from './table-heights';
import { cellText, escapeXml } from './xml';

/** A cell's XML after its row number. `formula` is an `f` element, or "". */
export function cellTail(value: Value, formula: string, style: string, dateStyle: string): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new RangeError(`${value} in a table`);
    return `${style}>${formula}<v>${value}</v></c>`;
  }
  if (value === null || value === '') return formula ? `${style} t="str">${formula}<v></v></c>` : `${style}/>`;
  if (typeof value === 'boolean') return `${style} t="b">${formula}<v>${Number(value)}</v></c>`;
  if (typeof value === 'object') return `${dateStyle}>${formula}<v>${toSerial(value.date)}</v></c>`;
  const text = escapeXml(cellText(value));
  const space = value === value.trim() && !value.includes('\n') ? '' : ' xml:space="preserve"';
  if (formula) return `${style} t="str">${formula}<v${space}>${text}</v></c>`;
  return `${style} t="inlineStr"><is><t${space}>${text}</t></is></c>`;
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

/** Gives the `f` element of a cell whose formula is not its column's. */
function ownFormulas(table: Table, context: SheetContext): (formula: Formula, offset: number, index: number) => string {
  const compiled = new WeakMap<Formula, ReturnType<typeof compileFormula>>();
  return (formula, offset, index) => {
    if (!compiled.has(formula)) compiled.set(formula, compileFormula(formula, context));
    const text = compiled.get(formula)?.(offset);
    const at = { row: table.row + offset, column: table.column + index };
    return text === undefined ? '' : `<f>${escapeXml(fileFormula(text, at, context.sheet))}</f>`;
  };
}

export interface TableIds {
  /** Each column's style, then each column's style for a date. */
  readonly styles: readonly string[];
  /** The first number that no other shared formula of the sheet has. */
  readonly firstFormula: number;
}

/** Gives the XML of each row. Call it for the rows in order. */
export function rowWriter(table: Table, ids: TableIds, context: SheetContext): (offset: number) => string {
  const heightOf = rowHeights(table, context.sheet);
  const ownFormula = ownFormulas(table, context);
  const columns = table.columns.map((_, index) => ({
    index,
    head: `<c r="${columnLetters(table.column + index)}`,
    style: `" s="${itemAt(ids.styles, index)}"`,
    dateStyle: `" s="${itemAt(ids.styles, table.columns.length + index)}"`,
    formulaAt: sharedFormula(table, index, ids.firstFormula + index, context),
  }));
  return (offset) => {
    const { values, formulas } = table.rowAt(offset);
    if (values.length !== columns.length) throw new RangeError(`${values.length} values in ${columns.length} columns`);
    const number = String(table.row + offset + 1);
    let xml = `<row r="${number}"${heightOf(table.row + offset, values)}>`;
    for (const { index, head, style, dateStyle, formulaAt } of columns) {
      const own = formulas?.[index];
      const formula = own === undefined ? formulaAt(offset) : own === null ? '' : ownFormula(own, offset, index);
      xml += head + number + cellTail(values[index] ?? null, formula, style, dateStyle);
    }
    return `${xml}</row>`;
  };
}
