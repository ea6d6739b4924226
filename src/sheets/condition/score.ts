/**
 * From a section's facts to its score and its k_св (Р 2.11-2016, "Интегральная балльная оценка" and "Учёт совместного
 * влияния различных факторов").
 */
import type { AnswerFactor, BandedFactor, Question } from '../../core/condition/profile';
import { f, join, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { SCORE } from './calls';

/** How a layout reads a section's facts. */
export interface FactCells {
  /** Already through `compared`. */
  readonly number: (key: string) => Formula;
  readonly isYes: (key: string) => Formula;
  readonly isBlank: (key: string) => Formula;
}

/** A factor's cells in the score table. `bands` is rows of upper edge and score. */
export type FactorHandles =
  | { readonly type: 'answer'; readonly factor: AnswerFactor; readonly yes: Formula; readonly no: Formula }
  | { readonly type: 'banded'; readonly factor: BandedFactor; readonly bands: Ref; readonly unless?: Formula };

/** b, from 0 to 10. `native` is a layout's own look-up of the band. */
export function factorScore(cells: FactorHandles, facts: FactCells, native?: Formula): Formula {
  const { key } = cells.factor;
  if (cells.type === 'answer') return f`IF(${facts.isYes(key)},${cells.yes},${cells.no})`;
  const banded = { ...SCORE(key, facts.number(key), cells.bands), ...(native && { native }) };
  const { unless } = cells.factor;
  return unless && cells.unless ? f`IF(${facts.isYes(unless.key)},${cells.unless},${banded})` : banded;
}

/** Σ β·b over a group's factors, or Σ α·(Σ β·b) over groups. */
export function weightedSum(terms: readonly (readonly [weight: Formula, score: Formula])[]): Formula {
  const products = terms.map(([weight, score]) => f`${weight}*${score}`);
  return join('+', products);
}

/** The commission's value while its cell is filled, and the computed one otherwise. */
export function inForce(override: Formula | undefined, computed: Formula | undefined): Formula {
  if (override && computed) return f`IF(ISBLANK(${override}),${computed},${override})`;
  const only = override ?? computed;
  if (!only) throw new RangeError('Neither a computed value nor an override');
  return only;
}

/** TRUE or FALSE. `threshold` is the cell of a question that compares a number. */
export function answerIsYes(
  { key, test, fallback, or }: Question,
  threshold: Formula | undefined,
  facts: FactCells,
): Formula {
  const value = (): Formula =>
    fallback === undefined
      ? facts.number(key)
      : f`IF(${facts.isBlank(key)},${facts.number(fallback)},${facts.number(key)})`;
  const comparison =
    test && threshold && (test.is === 'above' ? f`${value()}>${threshold}` : f`${value()}<${threshold}`);
  const own = comparison ?? facts.isYes(key);
  return or === undefined ? own : f`OR(${own},${facts.isYes(or)})`;
}
