/** The worked calculation: each step of the sheets' formulas in symbols, with this section's numbers, and its result. */
import type { Assessment } from '../../core/condition/assess';
import { thresholdsOf } from '../../core/condition/parameters';
import type { IsoDate } from '../../core/dates';
import { forComparison } from '../../core/limits';
import { STATE_CONDITIONS } from '../../i18n/condition/terms';
import { formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeFact } from '../../i18n/records/comparison';
import { isStep } from '../condition/steps';
import { entriesOf, sameAs } from './entries';
import { calculate, figureOf, quantitiesIn, setOut, termsOf, type Term } from './expression';
import type { Entry } from './given';

interface Result {
  readonly key: string;
  readonly expression: readonly Term[];
  /** As `core` gives it. */
  readonly value: number;
  /** The fewest significant digits worth showing. */
  digits: number;
}

/** A spreadsheet keeps 15, of which the last are noise. */
const MAX_DIGITS = 13;

/** Rounds the decimal digits half up, as one does by hand. */
function toDigits(value: number, digits: number): number {
  const [mantissa, exponent] = value.toExponential(MAX_DIGITS).split('e');
  return Number(`${Math.round(Number(`${mantissa}e${digits - 1}`))}e${Number(exponent) - digits + 1}`);
}

/**
 * Each result is the core's value, rounded. While a step does not give its result from the rounded ones before it, the
 * operand whose rounding does most harm gets another digit. A result that lies on a rounding's edge gets one itself.
 */
function shownValues(results: readonly Result[], given: (key: string) => number): Map<string, number> {
  const byKey = new Map(results.map((result) => [result.key, { ...result }]));
  const shown = (key: string): number => {
    const result = byKey.get(key);
    return result ? toDigits(result.value, result.digits) : given(key);
  };
  const refine = (result: Result): boolean => {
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

/** The ratio and the state have no symbol, and what is looked up or set has no formula. */
export interface WorkedStep extends Omit<Entry, 'formula'> {
  readonly formula: readonly Term[];
  readonly numbers: readonly Term[];
  readonly result: string;
  readonly operands: readonly string[];
  /** The result, unless the workbook has another number in its place. */
  readonly inBook: string;
}

/** These stand in the printed calculation. The others open from them. */
const isPrinted = (key: string): boolean => isStep(key) || /^(group\.|bgp|ksv$|ksvComputed|state)/.test(key);

interface WorkedCalculation {
  /** The length and the parameters that the printed formulas use. */
  readonly given: readonly WorkedStep[];
  /** Those that are printed, in their order. */
  readonly steps: readonly WorkedStep[];
  /** By key. Two keys may lead to one step. */
  readonly all: ReadonlyMap<string, WorkedStep>;
}

const USUAL_DIGITS = 4;
const KOPECK_DECIMALS = 2;
/** Enough to give a workbook's own result again, without the noise of its last digits. */
const CELL_DIGITS = 10;
const isMoney = (key: string): boolean => key === 'rtc' || key === 'rpr';

/** Money shows its kopecks, and the ratio enough to tell on which side of each threshold it lies. */
function fewestDigits(key: string, value: number, { parameters }: Assessment): number {
  if (isMoney(key)) return Math.max(Math.floor(Math.log10(value)) + 1 + KOPECK_DECIMALS, USUAL_DIGITS);
  const sides = (ratio: number): string =>
    String(thresholdsOf(parameters).map((threshold) => Math.sign(forComparison(ratio) - threshold)));
  let digits = USUAL_DIGITS;
  while (key === 'ratio' && digits < MAX_DIGITS && sides(toDigits(value, digits)) !== sides(value)) digits++;
  return digits;
}

function amongThresholds({ outcome, parameters }: Assessment, ratio: string, lang: Lang): string {
  const [partly = '', inoperable = '', limit = ''] = thresholdsOf(parameters).map((own) => figureOf(own, lang));
  return STATE_CONDITIONS[outcome.state](ratio, partly, inoperable, limit);
}

interface Circumstances {
  /** With it, counts and answers lead on to their records. */
  readonly asOf?: IsoDate;
  /** By key, the numbers that a workbook holds in place of the method's. A formula that reads one is worked with it. */
  readonly inCells?: ReadonlyMap<string, number>;
}

export function workedCalculation(
  assessment: Assessment,
  lang: Lang,
  { asOf, inCells }: Circumstances = {},
): WorkedCalculation {
  const entries = new Map(entriesOf(assessment, lang, asOf).map((entry) => [entry.key, entry]));
  const valueOf = (key: string): number => Number(entries.get(key)?.value);
  const results = [...entries.values()].flatMap(({ key, formula }) => {
    const expression = formula && termsOf(formula, (own) => valueOf(own) === 1);
    return expression
      ? { key, expression, value: valueOf(key), digits: fewestDigits(key, valueOf(key), assessment) }
      : [];
  });
  const shown = shownValues(results, valueOf);
  const expressions = new Map(results.map(({ key, expression }) => [key, expression]));
  /** Undefined where no number of the workbook's own reaches the formula. */
  const reworked = (key: string): number | undefined => {
    const expression = expressions.get(key);
    const isReached = expression && quantitiesIn(expression).some((own) => standing(own) !== undefined);
    return isReached ? calculate(expression, (own) => standing(own) ?? valueOf(own)) : undefined;
  };
  const standing = (key: string): number | undefined => inCells && (inCells.get(key) ?? reworked(key));
  const figure = (key: string, value = shown.get(key) ?? valueOf(key)): string =>
    isMoney(key) && Number(value.toFixed(KOPECK_DECIMALS)) === value
      ? formatFixed(value, KOPECK_DECIMALS, lang)
      : figureOf(value, lang);
  const inFull = (key: string, value = standing(key) ?? valueOf(key)): string =>
    Number.isFinite(value) ? figure(key, toDigits(value, CELL_DIGITS)) : '—';

  const stepOf = (entry: Entry): WorkedStep => {
    const { key, value } = entry;
    const [expression, own] = [expressions.get(key), reworked(key)];
    const set = (textOf: (key: string) => string): Term[] => setOut(expression ?? [], textOf);
    const inWords = key === 'state' ? amongThresholds(assessment, figure('ratio'), lang) : entry.result;
    const inFigures = typeof value === 'boolean' ? describeFact(value, lang) : undefined;
    const result = inWords ?? inFigures ?? (own === undefined ? figure(key) : inFull(key, own));
    return {
      ...entry,
      result,
      inBook: inCells?.has(key) ? inFull(key) : result,
      formula: set((operand) => entries.get(operand)?.symbol ?? ''),
      numbers: set(own === undefined ? figure : inFull),
      operands: expression ? [...new Set(quantitiesIn(expression))] : (entry.operands ?? []),
    };
  };
  const all = new Map([...entries].map(([key, entry]) => [key, stepOf(entry)]));
  const steps = [...all.values()].filter(({ key }) => isPrinted(key));
  const read = new Set(steps.flatMap(({ formula, operands }) => (formula.length > 0 ? operands : [])));
  const given = [...all.values()].filter(
    ({ key }) => read.has(key) && (key === 'fact.length' || key in assessment.parameters),
  );
  for (const [key, other] of sameAs(assessment)) all.set(key, all.get(other) as WorkedStep);
  return { given, steps, all };
}
