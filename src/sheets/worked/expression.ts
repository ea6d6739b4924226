/** A sheet's formula as arithmetic that can be set in type and calculated again. */
import { formatFixed, SIGNIFICANT_DIGITS } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import type { Formula } from '../model/formula';
import { renderFormula } from '../model/render';

/**
 * A sign, a whole number or a quantity; or, as a list, what stands in brackets. A quantity is its key, until `setOut`
 * puts a symbol or a figure in its place. A term may mark indices as `ω_{скп}^{ср}`, and never holds users' text.
 */
export type Term = string | readonly Term[];

const NO_NAMING = { sheetName: String, definedName: String };
const CHOICE = /IF\((\w+)="[^"]*",([\w.]+),([\w.]+)\)/g;

/** The native form of a formula that has keys for handles. Of an IF on a yes/no parameter, the branch in force is kept. */
export function termsOf(formula: Formula, isYes: (key: string) => boolean): Term[] {
  const text = renderFormula(formula, { style: 'native', naming: NO_NAMING }) ?? '';
  const chosen = text.replace(CHOICE, (_, key: string, yes: string, no: string) => (isYes(key) ? yes : no));
  const tokens = [...(chosen.match(/[\w.]+|\S/g) ?? [])];
  const upToBracket = (): Term[] => {
    const terms: Term[] = [];
    for (let token = tokens.shift(); token && token !== ')'; token = tokens.shift()) {
      terms.push(token === '(' ? upToBracket() : token);
    }
    return terms;
  };
  return upToBracket();
}

/** The keys of quantities begin with a small letter. */
const isQuantity = (term: string): boolean => /^[a-z]/.test(term);

export const quantitiesIn = (term: Term): string[] =>
  typeof term === 'string' ? [term].filter(isQuantity) : term.flatMap(quantitiesIn);

/** The last sign of a sum, or else of a product, is applied last. Nothing before a minus counts as 0. */
export function calculate(term: Term, valueOf: (key: string) => number): number {
  if (typeof term === 'string') return isQuantity(term) ? valueOf(term) : Number(term);
  const lastOf = (...signs: string[]): number => Math.max(...signs.map((sign) => term.lastIndexOf(sign)));
  const at = lastOf('+', '-') >= 0 ? lastOf('+', '-') : lastOf('*', '/');
  if (at < 0) {
    const [first = '0', argument = '0'] = term;
    return first === 'EXP' ? Math.exp(calculate(argument, valueOf)) : calculate(first, valueOf);
  }
  const [left, right] = [calculate(term.slice(0, at), valueOf), calculate(term.slice(at + 1), valueOf)];
  return { '+': left + right, '-': left - right, '*': left * right }[String(term[at])] ?? left / right;
}

/** A formula divides at most once, and then by all that follows this sign. */
export const OVER = ' / ';
const SIGNS: Partial<Record<string, string>> = { '+': ' + ', '-': ' − ', '*': ' · ', '/': OVER, EXP: 'exp' };

/** With the signs of print, and `textOf` each quantity. */
export function setOut(terms: readonly Term[], textOf: (key: string) => string): Term[] {
  return terms.map((term, index) => {
    if (typeof term !== 'string') return setOut(term, textOf);
    const sign = SIGNS[term] ?? term;
    return isQuantity(term) ? textOf(term) : index === 0 ? sign.trim() : sign;
  });
}

/** The symbols, numbers and signs on one line. */
export const piecesOf = (terms: readonly Term[]): string[] =>
  terms.flatMap((term) => (typeof term === 'string' ? term : ['(', ...piecesOf(term), ')']));

export const lineOf = (terms: readonly Term[]): string => piecesOf(terms).join('');

/** With all its digits and no power of ten, which could be misread inside a product. */
export function figureOf(value: number, lang: Lang): string {
  const [digits = '', exponent] = value
    .toExponential(SIGNIFICANT_DIGITS - 1)
    .replace(/0*e/, 'e')
    .split('e');
  return formatFixed(value, Math.max(0, digits.length - 2 - Number(exponent)), lang);
}
