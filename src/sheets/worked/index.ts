/** The worked calculation: each step of the sheets' formulas in symbols, with this section's numbers, and its result. */
import type { Assessment } from '../../core/condition/assess';
import type { Computed } from '../../core/condition/notes';
import { PARAMETER_KEYS, thresholdsOf } from '../../core/condition/parameters';
import { isAssumed, type Factor, type Group } from '../../core/condition/profile';
import { factorScore } from '../../core/condition/score';
import { OVERRIDE_KEYS, UNKNOWN } from '../../core/condition/section';
import { severityOf } from '../../core/condition/state';
import { forComparison } from '../../core/limits';
import { itemAt, sum } from '../../core/lists';
import { noteText } from '../../i18n/condition/notes';
import { parameterTerms, symbolName, unitNames, type SymbolKey } from '../../i18n/condition/parameters';
import { factTerms, FAILURE_KINDS, groupName, overrideNames, stateNames, withUnit } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import { workedText, type Source } from '../../i18n/condition/worked';
import { formatFixed, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { weightedSum } from '../condition/score';
import { STEP_KEYS, STEPS, stepValues, type Quantity, type Step } from '../condition/steps';
import type { Formula } from '../model/formula';
import {
  calculate,
  expressionOf,
  figureOf,
  quantitiesIn,
  quantity,
  symbolOf,
  termsOf,
  type Expression,
  type Term,
} from './expression';

type Unit = 'rate' | 'rub';

/** A quantity and, unless it is simply given, the formula that gives it. */
interface Entry {
  readonly key: string;
  readonly symbol: string;
  readonly value: number;
  readonly step?: {
    readonly title: string;
    readonly remarks?: readonly string[];
    readonly formula?: Formula;
    readonly unit?: Unit;
    readonly source: Source;
  };
}

function describeFactor(factor: Factor, { section, facts }: Assessment, lang: Lang): string {
  const describe = (key: string, own?: Factor): string => {
    const [{ name, unit }, fact] = [factTerms(own ?? { key }, lang), facts[key]];
    const value = typeof fact === 'number' ? formatNumber(fact, lang) : noteText[lang][fact === true ? 'yes' : 'no'];
    return `${withUnit(name, unit)}: ${section.facts[key] === UNKNOWN ? whyText[lang].assumed(value) : value}`;
  };
  const overruling = factor.type === 'banded' && factor.unless && facts[factor.unless.key] === true && factor.unless;
  return overruling ? describe(overruling.key) : describe(factor.key, factor);
}

/** Groups are numbered from 1, and the factors of each likewise. */
function groupEntries(group: Group, index: number, assessment: Assessment, lang: Lang): Entry[] {
  const text = workedText[lang];
  const number = index + 1;
  const factors = group.factors.map((factor, place) => {
    const mark = `${number}.${place + 1}`;
    const weight = { key: `beta${mark}`, symbol: `β_{${mark}}`, value: factor.weight };
    const score = { key: `b${mark}`, symbol: `b_{${mark}}`, value: factorScore(factor, assessment.facts) };
    const remark = text.factor(mark, describeFactor(factor, assessment, lang), formatNumber(score.value, lang));
    return { weight, score, remark };
  });
  const remarks = factors.map(({ remark }) => remark);
  return [
    ...factors.flatMap(({ weight, score }) => [weight, score]),
    { key: `alpha${number}`, symbol: `α_{${number}}`, value: group.weight },
    {
      key: `group${number}`,
      symbol: `B_{${number}}`,
      value: sum(factors.map(({ weight, score }) => weight.value * score.value)),
      step: {
        title: text.group(groupName(group, lang)),
        remarks,
        formula: weightedSum(factors.map(({ weight, score }) => [quantity(weight.key), quantity(score.key)])),
        source: isAssumed(group, assessment.profile) ? 'assumed' : 'score',
      },
    },
  ];
}

const symbolIn = ({ profile }: Assessment, key: SymbolKey, lang: Lang): string =>
  symbolOf(symbolName(key, profile.kind, lang));

/** What the tables give. A score that the commission replaced keeps a symbol of its own. */
function scoreEntries(assessment: Assessment, computed: Computed, lang: Lang): Entry[] {
  const text = workedText[lang];
  const { section, profile } = assessment;
  const entry = (name: 'bgp' | 'ksv' | 'bgpAfter', step: Omit<Required<Entry>['step'], 'title'>): Entry => {
    const key = section.overrides?.[name] === undefined ? name : (`${name}Computed` as const);
    const title = text.scores[name];
    return { key, symbol: symbolIn(assessment, key, lang), value: computed[name], step: { ...step, title } };
  };
  const total = (isCounted: (group: Group) => boolean): Formula =>
    weightedSum(
      profile.groups.flatMap((group, index) =>
        isCounted(group) ? [[quantity(`alpha${index + 1}`), quantity(`group${index + 1}`)] as const] : [],
      ),
    );
  const { matches, column, mildestColumn } = computed.joint;
  const counts = matches.map((count, index) =>
    text.matches(formatNumber(itemAt(profile.coefficients, index), lang), count),
  );
  const choice = column === mildestColumn ? text.mostMatches : text.tie;
  return [
    ...profile.groups.flatMap((group, index) => groupEntries(group, index, assessment, lang)),
    entry('bgp', { formula: total(() => true), source: 'score' }),
    entry('bgpAfter', { formula: total((group) => group.keptAfterOverhaul), source: 'score' }),
    entry('ksv', { remarks: [text.counts(profile.questions.length, counts.join('; ')), choice], source: 'joint' }),
  ];
}

function overrideEntries(assessment: Assessment, lang: Lang): Entry[] {
  const { overrides = {}, reason } = assessment.section;
  const text = workedText[lang];
  const remarks = reason ? [reason] : [];
  return OVERRIDE_KEYS.flatMap((key) => {
    const value = overrides[key];
    const step = { title: text.overridden(overrideNames[lang][key]), remarks, source: 'commission' } as const;
    return value === undefined ? [] : { key, symbol: symbolIn(assessment, key, lang), value, step };
  });
}

function kindOf(step: Step): { unit?: Unit; source: Source } {
  if (step === 'bsv') return { source: 'joint' };
  if (step === 'ratio') return { source: 'decision' };
  if (step === 'rtc' || step === 'rpr') return { unit: 'rub', source: 'risk' };
  return /rate/i.test(step) ? { unit: 'rate', source: 'risk' } : { source: 'probability' };
}

function riskEntries(assessment: Assessment, lang: Lang): Entry[] {
  const { section, profile, outcome } = assessment;
  const values = stepValues(outcome);
  // Only the published example gives repairs a score of their own.
  const same: Partial<Record<Quantity, Quantity>> =
    section.overrides?.bgpAfterRepairs === undefined ? { bgpAfterRepairs: 'bgpAfter', leakRatePr: 'rate1Pr' } : {};
  const titles = workedText[lang].steps(...FAILURE_KINDS[profile.kind]);
  return STEP_KEYS.filter((key) => !(key in same)).map((key) => ({
    key,
    symbol: key === 'ratio' ? '' : symbolIn(assessment, key, lang),
    value: values[key],
    step: { title: titles[key], formula: STEPS[key]((operand) => quantity(same[operand] ?? operand)), ...kindOf(key) },
  }));
}

/** In the order of the calculation. */
function entriesOf(assessment: Assessment, lang: Lang): Entry[] {
  const { facts, parameters, computed } = assessment;
  const given = [['length', facts.length] as const, ...PARAMETER_KEYS.map((key) => [key, parameters[key]] as const)];
  return [
    ...given.map(([key, value]) => ({ key, symbol: symbolIn(assessment, key, lang), value: Number(value) })),
    ...(computed ? scoreEntries(assessment, computed, lang) : []),
    ...overrideEntries(assessment, lang),
    ...riskEntries(assessment, lang),
  ];
}

interface Result {
  readonly key: string;
  readonly expression: Expression;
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

interface WorkedCalculation {
  /** The length and the parameters that the formulas use. */
  readonly given: readonly Readonly<Record<'name' | 'symbol' | 'value' | 'unit', string>>[];
  readonly steps: readonly WorkedStep[];
}

const USUAL_DIGITS = 4;
const KOPECK_DECIMALS = 2;

/** Money shows its kopecks, and the ratio enough to tell on which side of each threshold it lies. */
function fewestDigits({ key, value, step }: Entry, { parameters }: Assessment): number {
  if (step?.unit === 'rub') return Math.max(Math.floor(Math.log10(value)) + 1 + KOPECK_DECIMALS, USUAL_DIGITS);
  const sides = (ratio: number): string =>
    String(thresholdsOf(parameters).map((threshold) => Math.sign(forComparison(ratio) - threshold)));
  let digits = USUAL_DIGITS;
  while (key === 'ratio' && digits < MAX_DIGITS && sides(toDigits(value, digits)) !== sides(value)) digits++;
  return digits;
}

const BARE_STEP = { remarks: [], symbol: '', formula: [], numbers: [], unit: '' };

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
  return { ...BARE_STEP, title, result: place ?? '', source: text.sources.decision };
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
    const [formula, numbers] = [set((operand) => entryAt(operand).symbol), set(figure)];
    const [unit, source] = [step.unit ? unitNames[lang][step.unit] : '', text.sources[step.source]];
    return [
      { title: step.title, remarks: step.remarks ?? [], symbol, formula, numbers, result: figure(key), unit, source },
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
