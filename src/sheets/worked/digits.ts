/** How many digits of each result to show, so that every step can be repeated from the digits of the earlier ones. */
import { calculate, quantitiesIn, type Expression } from './expression';

export interface Result {
  readonly key: string;
  readonly expression: Expression;
  /** As `core` gives it. */
  readonly value: number;
  /** The fewest significant digits worth showing. */
  readonly digits: number;
}

/** A spreadsheet keeps 15, of which the last are noise. */
const MAX_DIGITS = 13;

/** Rounds the decimal digits half up, as one does by hand. */
export function toDigits(value: number, digits: number): number {
  const [mantissa, exponent] = value.toExponential(MAX_DIGITS).split('e');
  return Number(`${Math.round(Number(`${mantissa}e${digits - 1}`))}e${Number(exponent) - digits + 1}`);
}

/**
 * Each result is the core's value, rounded. While a step does not give its result from the rounded ones before it, the
 * operand whose rounding does most harm gets another digit. A result that lies on a rounding's edge gets one itself.
 */
export function shownValues(results: readonly Result[], given: (key: string) => number): Map<string, number> {
  const byKey = new Map(results.map((result) => [result.key, { ...result }]));
  const shown = (key: string): number => {
    const result = byKey.get(key);
    return result ? toDigits(result.value, result.digits) : given(key);
  };
  const refine = (result: { digits: number } & Omit<Result, 'digits'>): boolean => {
    const { key, expression, digits } = result;
    const byHand = calculate(expression, shown);
    if (toDigits(byHand, digits) === shown(key)) return false;
    const harmOf = (operand: Result): number =>
      Math.abs(calculate(expression, (each) => (each === operand.key ? operand.value : shown(each))) - byHand);
    const [worst = result] = quantitiesIn(expression)
      .flatMap((operand) => byKey.get(operand) ?? [])
      .filter((operand) => operand.digits < MAX_DIGITS && shown(operand.key) !== toDigits(operand.value, MAX_DIGITS))
      .sort((a, b) => harmOf(b) - harmOf(a));
    return worst.digits < MAX_DIGITS && ++worst.digits > 0;
  };
  const lastFirst = [...byKey.values()].reverse();
  while (lastFirst.some(refine));
  return new Map(results.map(({ key }) => [key, shown(key)]));
}
