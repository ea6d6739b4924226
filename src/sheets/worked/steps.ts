/** The steps from a section's scores to the ratio of its risks, over the formulas that the sheets use. */
import type { Assessment } from '../../core/condition/assess';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { isAssumed, type Factor, type Group } from '../../core/condition/profile';
import type { Computed } from '../../core/condition/notes';
import { factorScore } from '../../core/condition/score';
import { OVERRIDE_KEYS, UNKNOWN } from '../../core/condition/section';
import { itemAt, sum } from '../../core/lists';
import { symbolName, type SymbolKey } from '../../i18n/condition/parameters';
import { factTerms, FAILURE_KINDS, groupName, overrideNames, withUnit } from '../../i18n/condition/terms';
import { workedText, type Source, type Unit } from '../../i18n/condition/worked';
import { formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { weightedSum } from '../condition/score';
import { STEP_KEYS, STEPS, stepValues, type Quantity, type Step } from '../condition/steps';
import type { Formula } from '../model/formula';
import { quantity } from './expression';
import { symbolOf } from './terms';

/** A quantity and, unless it is simply given, the formula that gives it. */
export interface Entry {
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
  const text = workedText[lang];
  const describe = (key: string, own?: Factor): string => {
    const [{ name, unit }, fact] = [factTerms(own ?? { key }, lang), facts[key]];
    const value = typeof fact === 'number' ? formatNumber(fact, lang) : fact === true ? text.yes : text.no;
    return `${withUnit(name, unit)}: ${section.facts[key] === UNKNOWN ? text.assumedAnswer(value) : value}`;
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
  return OVERRIDE_KEYS.flatMap((key) => {
    const value = overrides[key];
    const step = {
      title: text.overridden(overrideNames[lang][key]),
      remarks: reason ? [reason] : [],
      source: 'commission',
    } as const;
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
export function entriesOf(assessment: Assessment, lang: Lang): Entry[] {
  const { facts, parameters, computed } = assessment;
  const given = [['length', facts.length] as const, ...PARAMETER_KEYS.map((key) => [key, parameters[key]] as const)];
  return [
    ...given.map(([key, value]) => ({ key, symbol: symbolIn(assessment, key, lang), value: Number(value) })),
    ...(computed ? scoreEntries(assessment, computed, lang) : []),
    ...overrideEntries(assessment, lang),
    ...riskEntries(assessment, lang),
  ];
}
