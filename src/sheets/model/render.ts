/** Turns handles into addresses and names, and formulas into text, for one particular workbook. */
import { columnLetters } from '../../core/address';
import { bracketed, type Formula } from './formula';
import type { FormulaStyle, Ref, SheetModel, Area, BookModel } from './model';

/** `B3` or `B3:D9`. */
export function addressOf({ row, column, rows, columns }: Area): string {
  const first = `${columnLetters(column)}${row + 1}`;
  return rows === 1 && columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

export function quoteSheetName(name: string): string {
  return `'${name.replace(/'/g, "''")}'`;
}

/** The names that a book's sheets and defined names take in one particular workbook. */
export interface Naming {
  sheetName(sheet: SheetModel): string;
  definedName(name: string): string;
}

/** What the workbook already has. */
export interface TakenNames {
  readonly sheets: readonly string[];
  readonly names: readonly string[];
}

const MAX_SHEET_NAME = 31;

function sheetNameWith(wanted: string, suffix: string): string {
  const allowed = wanted.replace(/[[\]:*?/\\]/g, ' ').slice(0, MAX_SHEET_NAME - suffix.length);
  return (allowed.replace(/^['\s]+|['\s]+$/g, '') || '_') + suffix;
}

/** The number, from 1, of the first set whose names are all free, ignoring case. */
function firstFreeSet(namesOf: (set: number) => string[], taken: readonly string[]): number {
  const folded = new Set(taken.map((name) => name.toLowerCase()));
  let set = 1;
  while (namesOf(set).some((name) => folded.has(name.toLowerCase()))) set++;
  return set;
}

/**
 * Names as wanted where they are free, then with ` (2)` and `_2`, and so on. Sheets, public names and symbols are
 * counted apart, so that a user's own sheet called Акт, or name ΔT, does not cost the first appendix its public names.
 */
export function freeNaming(book: BookModel, taken: TakenNames = { sheets: [], names: [] }): Naming {
  const sheetIn = (set: number, sheet: SheetModel): string => sheetNameWith(sheet.name, set === 1 ? '' : ` (${set})`);
  const nameIn = (set: number, name: string): string => (set === 1 ? name : `${name}_${set}`);
  const setFor = (names: readonly string[]): number =>
    firstFreeSet((set) => names.map((name) => nameIn(set, name)), taken.names);
  const sheetSet = firstFreeSet((set) => book.sheets.map((sheet) => sheetIn(set, sheet)), [...taken.sheets, 'History']);
  const symbols = new Set(book.names.flatMap(({ name, isSymbol }) => (isSymbol ? [name] : [])));
  const symbolSet = setFor([...symbols]);
  const publicSet = setFor(book.names.flatMap(({ name, isSymbol }) => (isSymbol ? [] : [name])));
  return {
    sheetName: (sheet) => sheetIn(sheetSet, sheet),
    definedName: (name) => nameIn(symbols.has(name) ? symbolSet : publicSet, name),
  };
}

export const NAMESPACE = 'GASRISK';

export interface RenderContext {
  readonly style: FormulaStyle;
  readonly naming: Naming;
  /** The sheet that holds the formula. */
  readonly sheet?: SheetModel;
}

/** Text, or a row number that moves with the formula. */
type Piece = string | number;

function refPieces(ref: Ref, { naming, sheet }: Omit<RenderContext, 'style'>): Piece[] {
  const corner = (row: number, column: number): Piece[] => [
    `${ref.followsColumn ? '' : '$'}${columnLetters(column)}`,
    ref.followsRow ? row + 1 : `$${row + 1}`,
  ];
  const prefix = ref.sheet === sheet ? '' : `${quoteSheetName(naming.sheetName(ref.sheet))}!`;
  const first = corner(ref.row, ref.column);
  if (ref.rows === 1 && ref.columns === 1) return [prefix, ...first];
  return [prefix, ...first, ':', ...corner(ref.row + ref.rows - 1, ref.column + ref.columns - 1)];
}

/** `'Sheet'!$A$1:$A$9`, as a defined name, a chart's series or a validation list needs it. */
export function fullAddress(ref: Ref, naming: Naming): string {
  return refPieces(ref, { naming }).join('');
}

/** False when the formula has no form in this style. */
function collect(formula: Formula, context: RenderContext, pieces: Piece[], isWhole: boolean): boolean {
  switch (formula.kind) {
    case 'source':
      pieces.push(formula.text);
      return true;
    case 'ref':
      pieces.push(...(formula.name ? [context.naming.definedName(formula.name)] : refPieces(formula, context)));
      return true;
    case 'sequence':
      return formula.parts.every((part, index) => collect(part, context, pieces, standsAlone(formula.parts, index)));
    case 'call': {
      if (context.style === 'addin') {
        pieces.push(`${NAMESPACE}.${formula.id}(`);
        formula.args.forEach((arg, index) => {
          if (index > 0) pieces.push(',');
          collect(arg, context, pieces, true);
        });
        pieces.push(')');
        return true;
      }
      if (!formula.native) return false;
      return collect(isWhole ? formula.native : bracketed(formula.native), context, pieces, true);
    }
  }
}

/** Whether the part is a whole argument or already in brackets, so that a native form needs none of its own. */
function standsAlone(parts: readonly Formula[], index: number): boolean {
  const [before, after] = [parts[index - 1], parts[index + 1]];
  return before?.kind === 'source' && /[(,]$/.test(before.text) && after?.kind === 'source' && /^[),]/.test(after.text);
}

/**
 * Renders once, and returns the text (without `=`) for any number of rows further down.
 * Undefined where the cell holds its value alone: in `values`, and in `native` for a call with no native form.
 */
export function compileFormula(formula: Formula, context: RenderContext): ((rowOffset: number) => string) | undefined {
  const pieces: Piece[] = [];
  if (context.style === 'values' || !collect(formula, context, pieces, true)) return undefined;
  const texts = [''];
  const rows: number[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      texts[rows.length] += piece;
    } else {
      rows.push(piece);
      texts.push('');
    }
  }
  return (rowOffset) =>
    rows.reduce((text, row, index) => `${text}${row + rowOffset}${texts[index + 1]}`, texts[0] ?? '');
}

export function renderFormula(formula: Formula, context: RenderContext): string | undefined {
  return compileFormula(formula, context)?.(0);
}

/** A highlight's condition, which is live in every style and never calls the add-in. */
export function renderCondition(formula: Formula, context: Omit<RenderContext, 'style'>): string {
  const text = renderFormula(formula, { ...context, style: 'native' });
  if (text === undefined) throw new TypeError('A highlight needs built-in functions');
  return text;
}

/** How many GASRISK calls the formula makes in the `addin` style. */
export function countCalls(formula: Formula): number {
  if (formula.kind === 'ref' || formula.kind === 'source') return 0;
  const inner = formula.kind === 'call' ? formula.args : formula.parts;
  return inner.reduce((count, part) => count + countCalls(part), formula.kind === 'call' ? 1 : 0);
}
