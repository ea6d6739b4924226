import { columnLetters, quoteSheetName } from './address';
import type { Formula } from './formula';
import type { FormulaStyle, Ref, SheetModel } from './model';
import type { Naming } from './naming';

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
      pieces.push(isWhole ? '' : '(');
      const rendered = collect(formula.native, context, pieces, true);
      pieces.push(isWhole ? '' : ')');
      return rendered;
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
