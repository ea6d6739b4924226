/** An expression as what is set in type: text with indices, brackets and fractions. */
import { formatFixed, formatNumber, SIGNIFICANT_DIGITS } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import type { Expression } from './expression';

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

/** The terms on one line. A divisor is always a single quantity or already in brackets. */
export function lineOf(terms: readonly Term[]): string {
  const textOf = (term: Term): string => {
    if (typeof term === 'string') return term;
    return 'inside' in term ? `(${lineOf(term.inside)})` : `${lineOf(term.over)} / ${lineOf(term.under)}`;
  };
  return terms.map(textOf).join('');
}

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
