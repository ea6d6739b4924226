/** Builds formulas, in English syntax and without the leading `=`. */
import type { Area, Call, Formula, Ref } from './model';

export type { Call, Formula };

/** A string operand becomes a quoted text constant, so users' text can never become formula syntax. */
export type Operand = Formula | number | string | boolean;

/** Excel's limit on a text constant inside a formula. */
const MAX_TEXT_CONSTANT = 255;

/** Formula syntax as it stands. Never pass it users' text. */
export const source = (text: string): Formula => ({ kind: 'source', text });

function quote(text: string): string {
  const pieces = text.match(new RegExp(`[^]{1,${MAX_TEXT_CONSTANT}}`, 'g')) ?? [''];
  return pieces.map((piece) => `"${piece.replace(/"/g, '""')}"`).join('&');
}

function toFormula(operand: Operand): Formula {
  if (typeof operand === 'object') return operand;
  if (typeof operand === 'string') return source(quote(operand));
  if (typeof operand === 'number' && !Number.isFinite(operand)) throw new RangeError(`${operand} in a formula`);
  return source(String(operand).toUpperCase());
}

/** The template tag for formulas: f`${omega}*${length}`. Operands are inserted as they are, without brackets. */
export function f(syntax: TemplateStringsArray, ...operands: Operand[]): Formula {
  const parts = syntax.flatMap((text, index) => {
    const operand = operands[index];
    return operand === undefined ? [source(text)] : [source(text), toFormula(operand)];
  });
  if (operands.length !== parts.length - syntax.length) throw new TypeError('An undefined operand in a formula');
  return { kind: 'sequence', parts };
}

/** A sum of nothing is 0, and a text of nothing is empty. */
export function join(separator: '+' | '*' | ',' | '&', operands: readonly Operand[]): Formula {
  if (operands.length === 0 && separator !== ',') return toFormula({ '+': 0, '*': 1, '&': '' }[separator]);
  const parts = operands.flatMap((operand, index) => [...(index ? [source(separator)] : []), toFormula(operand)]);
  return { kind: 'sequence', parts };
}

/** The syntax alone: a letter stands for each handle, GASRISK call and quoted text. */
function outlineOf(formula: Formula): string {
  if (formula.kind === 'sequence') return formula.parts.map(outlineOf).join('');
  return formula.kind === 'source' ? formula.text.replace(/"[^"]*"|'[^']*'/g, 'x') : 'x';
}

function withoutBrackets(outline: string): string {
  const shorter = outline.replace(/\([^()]*\)/g, 'x');
  return shorter === outline ? outline : withoutBrackets(shorter);
}

/** The operand, in brackets unless it is a single handle, constant or function. */
export function bracketed(operand: Operand): Formula {
  const formula = toFormula(operand);
  return /^[\p{L}\p{N}_.$:!]+$/u.test(withoutBrackets(outlineOf(formula))) ? formula : f`(${formula})`;
}

/** A call whose native form is written for the place, or which has none. */
export function call(id: string, args: readonly Operand[], native?: Formula): Call {
  return { kind: 'call', id, args: args.map(toFormula), native };
}

/** A GASRISK function whose native form follows from its arguments alone. */
export interface CallForm<Args extends Formula[] = Formula[]> {
  (...args: { [Index in keyof Args]: Operand }): Call;
  readonly id: string;
  /** The number of arguments; sheets always pass them all. */
  readonly arity: number;
}

/** `native` gets its arguments already bracketed. Sheets and the conversion to native formulas share these forms. */
export function defineCall<Args extends Formula[]>(id: string, native: (...args: Args) => Formula): CallForm<Args> {
  const build = (...args: Operand[]): Call => call(id, args, native(...(args.map(bracketed) as Args)));
  return Object.assign(build, { id, arity: native.length }) as CallForm<Args>;
}

/** The handles that a formula reads in either style. */
export function handlesIn(formula?: Formula): Ref[] {
  if (!formula || formula.kind === 'source') return [];
  if (formula.kind === 'ref') return [formula];
  return (formula.kind === 'call' ? [...formula.args, formula.native] : formula.parts).flatMap(handlesIn);
}

function moved(ref: Ref, area: Partial<Area>): Ref {
  const { kind, sheet, row, column, rows, columns, followsRow, followsColumn } = ref;
  return { kind, sheet, row, column, rows, columns, followsRow, followsColumn, ...area };
}

/** The range from one handle to another on the same sheet. */
export function span(first: Ref, last: Ref): Ref {
  if (first.sheet !== last.sheet) throw new RangeError('A range across two sheets');
  return moved(first, { rows: last.row + last.rows - first.row, columns: last.column + last.columns - first.column });
}

/** The range that covers consecutive handles. */
export function spanAll(refs: readonly Ref[]): Ref {
  const [first, last] = [refs[0], refs[refs.length - 1]];
  if (!first || !last) throw new RangeError('A range of no cells');
  return span(first, last);
}

export const columnOf = (range: Ref, index: number): Ref => moved(range, { column: range.column + index, columns: 1 });
/** A column of a call's argument. Gnumeric has no INDEX of row 0, which is left to conversion, whose ranges are text. */
export const columnOfArgument = (range: Formula, index: number): Formula =>
  range.kind === 'ref' && range.columns > 1 ? columnOf(range, index) : f`INDEX(${range},0,${index + 1})`;
export const firstRowsOf = (range: Ref, rows: number): Ref => moved(range, { rows });
export const rowOf = (range: Ref, index: number): Ref => moved(range, { row: range.row + index, rows: 1 });

/** The handle for a table's or a highlight's formula, where it moves down row by row. */
export const eachRow = (ref: Ref): Ref => ({ ...moved(ref, {}), followsRow: true });
/** The handle for a highlight's formula, where it moves across column by column. */
export const eachColumn = (ref: Ref): Ref => ({ ...moved(ref, {}), followsColumn: true });
