/**
 * The keys by which the audit knows the cells of our appendix, wherever they stand and however they are worded. On each
 * sheet one defined name covers everything. Its last row holds the columns' letters as they were written, and its last
 * column lists each row's keys and formulas, so that rows and columns may be inserted. Where the two meet stands
 * the number of cells listed. Keys may be added, never changed.
 */

/** After the prefix of the book's names, and before the sheet's number. */
export const KEYS_NAME = 'keys.';

export type CellKey =
  | readonly [role: 'fact', fact: string]
  /** A constant as GASRISK has it by default. */
  | readonly [role: 'default', constant: string]
  /** A table's published value, kept beside it. The Act tells a change by it. */
  | readonly [role: 'published', value: string]
  | readonly [role: 'price', band: number, price: string]
  | readonly [role: 'alpha', group: string]
  | readonly [role: 'beta', factor: string, group: string]
  | readonly [role: 'edge' | 'band', factor: string, band: number]
  /** The score for an answer: the factor's own, or that of a fact which overrules its bands. */
  | readonly [role: 'yes' | 'no', factor: string, fact: string]
  /** The section's score now, and after an overhaul that keeps it or clears it. */
  | readonly [role: 'score' | 'kept' | 'cleared', factor: string]
  | readonly [role: 'running' | 'overhauled', total: 'sum' | 'bgp' | 'ksv' | 'bsv']
  /** A question's threshold. */
  | readonly [role: 'above' | 'below', question: string]
  | readonly [role: 'answer', question: string, or: string, fallback: string]
  | readonly [role: 'reference', question: string, column: number]
  | readonly [role: 'coefficient' | 'matches', column: number]
  | readonly [role: 'chosen']
  /** The company's wording of the decision. */
  | readonly [role: 'decision', state: string]
  /** A figure in the row that leads to this result. */
  | readonly [role: 'pavTc' | 'pavPr' | 'rtc' | 'rpr', quantity: string]
  /** The heading of a column of the section's log. Its rows run down to the first `logged` cell. */
  | readonly [role: 'log', column: string]
  /** A count, a growth or a date under that log, for one kind of failure. */
  | readonly [role: 'logged', line: string, kind: string]
  /** A size, a result, the ratio or the state, shown again. */
  | readonly [role: 'act' | 'summary', quantity: string];

export interface KeyedCell {
  readonly letters: string;
  readonly hasFormula: boolean;
  /** Empty for a formula that has no key. */
  readonly key: readonly (string | number)[];
}

const escaped = (part: string | number): string => String(part).replace(/[ /%]/g, encodeURIComponent);
const unescaped = (part: string): string => part.replace(/%(20|2F|25)/g, decodeURIComponent);

/** Such as `D:beta/skp/defects H=score/skp J=`, where `=` marks a formula. */
export function keysToText(cells: readonly KeyedCell[]): string {
  return cells
    .map(({ letters, hasFormula, key }) => letters + (hasFormula ? '=' : ':') + key.map(escaped).join('/'))
    .join(' ');
}

export function keysFromText(text: string): (KeyedCell & { readonly key: readonly string[] })[] {
  return [...text.matchAll(/([A-Z]+)([=:])([^ ]*)/g)].map(([, letters = '', mark, key]) => ({
    letters,
    hasFormula: mark === '=',
    key: key ? key.split('/').map(unescaped) : [],
  }));
}
