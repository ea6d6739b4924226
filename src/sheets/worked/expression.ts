/** A sheet's formula as arithmetic that can be set in type and calculated again. */
import { formatFixed, formatNumber, SIGNIFICANT_DIGITS } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { source, type Formula } from '../model/formula';
import { renderFormula } from '../model/render';

type Operator = '+' | '-' | '*' | '/';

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

export type Term =
  /** It marks indices as `ω_{скп}^{ср}`, and never holds users' text. */
  string | { readonly inside: readonly Term[] } | { readonly over: readonly Term[]; readonly under: readonly Term[] };

const SIGNS = { '+': ' + ', '-': ' − ', '*': ' · ' } as const;

export function termsOf(expression: Expression, textOf: (key: string) => string, lang: Lang): Term[] {
  const terms = (part: Expression): Term[] => termsOf(part, textOf, lang);
  switch (expression.kind) {
    case 'quantity':
      return [textOf(expression.key)];
    case 'number':
      return [formatNumber(expression.value, lang)];
    case 'brackets':
      return [{ inside: terms(expression.of) }];
    case 'exp':
      return ['exp', { inside: terms(expression.of) }];
    case 'negative':
      return ['−', ...terms(expression.of)];
    case 'operation': {
      const { operator, left, right } = expression;
      if (operator === '/') return [{ over: terms(left), under: terms(right) }];
      return [...terms(left), SIGNS[operator], ...terms(right)];
    }
  }
}

/** The symbols, numbers and signs on one line. A divisor is always a single quantity or already in brackets. */
export function piecesOf(terms: readonly Term[]): string[] {
  return terms.flatMap((term) => {
    if (typeof term === 'string') return term;
    return 'inside' in term
      ? ['(', ...piecesOf(term.inside), ')']
      : [...piecesOf(term.over), ' / ', ...piecesOf(term.under)];
  });
}

export const lineOf = (terms: readonly Term[]): string => piecesOf(terms).join('');

/** The names whose one index the standard does not write below. */
const PRINTED: Readonly<Record<string, string>> = {
  R_тс: 'R^{тс}',
  R_пр: 'R^{пр}',
  B_ср: 'B^{ср}',
  B_св: 'B_{гп}^{св}',
};

/** A formula's defined name as its symbol: the last of two or more indices goes above. */
export function symbolOf(name: string): string {
  const [base = '', ...indices] = name.split('_');
  const upper = indices.length > 1 ? `^{${indices.pop()}}` : '';
  return PRINTED[name] ?? (indices.length > 0 ? `${base}_{${indices.join('.')}}${upper}` : base);
}

/** With all its digits and no power of ten, which could be misread inside a product. */
export function figureOf(value: number, lang: Lang): string {
  const [digits = '', exponent] = value
    .toExponential(SIGNIFICANT_DIGITS - 1)
    .replace(/0*e/, 'e')
    .split('e');
  return formatFixed(value, Math.max(0, digits.length - 2 - Number(exponent)), lang);
}
