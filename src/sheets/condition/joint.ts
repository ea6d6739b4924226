/** From a section's facts to k_св (Р 2.11-2016, "Учёт совместного влияния различных факторов"). */
import type { Question } from '../../core/condition/profile';
import { f, type Formula } from '../model/formula';
import type { FactCells } from './score';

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

/** The k_св at a place in the row of coefficients. Gnumeric takes a lone index of INDEX for a row's number. */
export const coefficientAt = (coefficients: Formula, place: Formula): Formula => f`INDEX(${coefficients},1,${place})`;

/** k_св of the mildest combination with the most matches. */
export function mildestCoefficient(counts: Formula, coefficients: Formula): Formula {
  return coefficientAt(coefficients, f`MATCH(MAX(${counts}),${counts},0)`);
}
