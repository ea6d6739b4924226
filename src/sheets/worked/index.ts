/** The worked calculation: each step in symbols, with this section's numbers, and its result. */
import type { Assessment } from '../../core/condition/assess';
import { forComparison } from '../../core/limits';
import { PARAMETER_KEYS, thresholdsOf } from '../../core/condition/parameters';
import { severityOf } from '../../core/condition/state';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factTerms, stateNames } from '../../i18n/condition/terms';
import { workedText } from '../../i18n/condition/worked';
import { formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { shownValues, toDigits } from './digits';
import { expressionOf, quantitiesIn } from './expression';
import { entriesOf, type Entry } from './steps';
import { figureOf, termsOf, type Term } from './terms';

export interface WorkedStep {
  /** This and the remarks may hold users' text. */
  readonly title: string;
  readonly remarks: readonly string[];
  /** Empty for the ratio, which has none, and for the state. */
  readonly symbol: string;
  /** Both are empty for a value that is looked up or set. */
  readonly formula: readonly Term[];
  readonly numbers: readonly Term[];
  readonly result: string;
  readonly unit: string;
  readonly source: string;
}

export interface WorkedCalculation {
  /** The length and the parameters that the formulas use. */
  readonly given: readonly Readonly<Record<'name' | 'symbol' | 'value' | 'unit', string>>[];
  readonly steps: readonly WorkedStep[];
}

const USUAL_DIGITS = 4;
const KOPECK_DECIMALS = 2;
const MAX_RATIO_DIGITS = 13;

/** Money shows its kopecks, and the ratio enough to tell on which side of each threshold it lies. */
function fewestDigits({ key, value, step }: Entry, { parameters }: Assessment): number {
  if (step?.unit === 'rub') return Math.max(Math.floor(Math.log10(value)) + 1 + KOPECK_DECIMALS, USUAL_DIGITS);
  const sides = (ratio: number): string =>
    String(thresholdsOf(parameters).map((threshold) => Math.sign(forComparison(ratio) - threshold)));
  let digits = USUAL_DIGITS;
  while (key === 'ratio' && digits < MAX_RATIO_DIGITS && sides(toDigits(value, digits)) !== sides(value)) digits++;
  return digits;
}

function stateStep({ outcome, parameters }: Assessment, ratio: string, lang: Lang): WorkedStep {
  const text = workedText[lang];
  const [partly, inoperable, limit] = thresholdsOf(parameters).map((threshold) => figureOf(threshold, lang));
  const place = [
    `${ratio} < ${partly}`,
    `${partly} ≤ ${ratio} < ${inoperable}`,
    `${inoperable} ≤ ${ratio} ≤ ${limit}`,
    `${ratio} > ${limit}`,
  ][severityOf(outcome.state)];
  const title = text.state(stateNames[lang][outcome.state]);
  return {
    title,
    remarks: [],
    symbol: '',
    formula: [],
    numbers: [],
    result: place ?? '',
    unit: '',
    source: text.sources.decision,
  };
}

export function workedCalculation(assessment: Assessment, lang: Lang): WorkedCalculation {
  const text = workedText[lang];
  const entries = new Map(entriesOf(assessment, lang).map((entry) => [entry.key, entry]));
  const entryAt = (key: string): Entry => {
    const entry = entries.get(key);
    if (!entry) throw new RangeError(`No quantity ${key}`);
    return entry;
  };
  const results = [...entries.values()].flatMap((entry) => {
    const formula = entry.step?.formula;
    const expression = formula && expressionOf(formula, (key) => entryAt(key).value === 1);
    return expression ? { ...entry, expression, digits: fewestDigits(entry, assessment) } : [];
  });
  const shown = shownValues(results, (key) => entryAt(key).value);
  const figure = (key: string): string => {
    const value = shown.get(key) ?? entryAt(key).value;
    const isMoney = entryAt(key).step?.unit === 'rub' && Number(value.toFixed(KOPECK_DECIMALS)) === value;
    return isMoney ? formatFixed(value, KOPECK_DECIMALS, lang) : figureOf(value, lang);
  };

  const steps = [...entries.values()].flatMap(({ key, symbol, step }): WorkedStep[] => {
    if (!step) return [];
    const { expression } = results.find((result) => result.key === key) ?? {};
    const set = (textOf: (key: string) => string): Term[] => (expression ? termsOf(expression, textOf, lang) : []);
    const { title, remarks = [], unit, source } = step;
    const [formula, numbers] = [set((operand) => entryAt(operand).symbol), set(figure)];
    return [
      {
        title,
        remarks,
        symbol,
        formula,
        numbers,
        result: figure(key),
        unit: unit ? text.units[unit] : '',
        source: text.sources[source],
      },
    ];
  });
  const used = new Set(results.flatMap(({ expression }) => quantitiesIn(expression)));
  const given = (['length', ...PARAMETER_KEYS] as const)
    .filter((key) => used.has(key))
    .map((key) => {
      const { name, unit = '' } =
        key === 'length' ? factTerms({ key }, lang) : parameterTerms(key, assessment.profile.kind, lang);
      return { name, unit, symbol: entryAt(key).symbol, value: figure(key) };
    });
  return { given, steps: [...steps, stateStep(assessment, figure('ratio'), lang)] };
}
