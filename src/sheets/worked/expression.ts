/** A sheet's formula as arithmetic that can be set in type and calculated again. */
import { source, type Formula } from '../model/formula';
import { renderFormula } from '../model/render';

export type Operator = '+' | '-' | '*' | '/';

export type Expression =
  | { readonly kind: 'quantity'; readonly key: string }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'brackets' | 'exp' | 'negative'; readonly of: Expression }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Expression; readonly right: Expression };

/** Stands for a quantity where a sheet would have its cell. */
export const quantity = (key: string): Formula => source(key);

const NO_NAMING = { sheetName: String, definedName: String };

/** The native form of a formula over `quantity` handles. Of an IF on a yes/no parameter, the branch in force is kept. */
export function expressionOf(formula: Formula, isYes: (key: string) => boolean): Expression {
  const text = renderFormula(formula, { style: 'native', naming: NO_NAMING }) ?? '';
  const tokens = [...(text.match(/"[^"]*"|[\w.]+|\S/g) ?? [])];
  const next = (): string => tokens.shift() ?? '';
  const ended = (expression: Expression, end: string): Expression => {
    if (next() !== end) throw new RangeError(`Not plain arithmetic: ${text}`);
    return expression;
  };
  const chain = (operators: readonly Operator[], operand: () => Expression) => (): Expression => {
    let left = operand();
    while (operators.some((operator) => operator === tokens[0])) {
      left = { kind: 'operation', operator: next() as Operator, left, right: operand() };
    }
    return left;
  };
  const sum = chain(['+', '-'], chain(['*', '/'], operand));

  function operand(): Expression {
    const token = next();
    if (token === '-') return { kind: 'negative', of: operand() };
    if (token === '(') {
      const of = ended(sum(), ')');
      return of.kind === 'operation' ? { kind: 'brackets', of } : of;
    }
    if (token === 'EXP' && next() === '(') return { kind: 'exp', of: ended(sum(), ')') };
    if (token === 'IF' && next() === '(') {
      const [key = ''] = tokens.splice(0, tokens.indexOf(',') + 1);
      const [yes, no] = [ended(sum(), ','), ended(sum(), ')')];
      return isYes(key) ? yes : no;
    }
    return /^\d/.test(token) ? { kind: 'number', value: Number(token) } : { kind: 'quantity', key: token };
  }
  return ended(sum(), '');
}

export function calculate(expression: Expression, valueOf: (key: string) => number): number {
  if (expression.kind === 'quantity') return valueOf(expression.key);
  if (expression.kind === 'number') return expression.value;
  if (expression.kind === 'operation') {
    const [left, right] = [calculate(expression.left, valueOf), calculate(expression.right, valueOf)];
    return { '+': left + right, '-': left - right, '*': left * right, '/': left / right }[expression.operator];
  }
  const inner = calculate(expression.of, valueOf);
  return { brackets: inner, exp: Math.exp(inner), negative: -inner }[expression.kind];
}

export function quantitiesIn(expression: Expression): string[] {
  if (expression.kind === 'operation') return [...quantitiesIn(expression.left), ...quantitiesIn(expression.right)];
  return 'of' in expression ? quantitiesIn(expression.of) : 'key' in expression ? [expression.key] : [];
}
