/** Every quantity from the facts to the state, with the same formulas as the sheets. */
import type { Assessment } from '../../core/condition/assess';
import type { Computed } from '../../core/condition/notes';
import { questionId, isAssumed, KSV_AFTER_OVERHAUL, type Factor, type Group } from '../../core/condition/profile';
import { bandIndexOf, factorScore, sumOfFactors } from '../../core/condition/score';
import { OVERRIDE_KEYS, UNKNOWN } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { itemAt, keysOf } from '../../core/lists';
import { inputsSheetText, parametersSheetText } from '../../i18n/appendix/book';
import { ruleText } from '../../i18n/audit/report';
import { printedSymbol, unitNames } from '../../i18n/condition/parameters';
import { columnName, factTerms, groupName, overrideNames } from '../../i18n/condition/terms';
import { stateNames, withUnit } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import { stepTitle, workedText } from '../../i18n/condition/worked';
import { formatDate, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { questionName } from '../../i18n/network/tables';
import { describeFact } from '../../i18n/records/comparison';
import { bandLabel } from '../appendix/score-sheet';
import { textCell } from '../common/live-text';
import { weightedSum } from '../condition/score';
import {
  COUNTS,
  failureCount,
  isCount,
  STEP_KEYS,
  STEPS,
  stepValues,
  type At,
  type Count,
  type Step,
} from '../condition/steps';
import { f, source as quantity } from '../model/formula';
import { factEntries, parameterEntries, type Entry } from './given';

type Unsourced = Omit<Entry, 'source'>;
const from = (source: string, entries: readonly Unsourced[]): Entry[] => entries.map((own) => ({ ...own, source }));

/** A row of the score table. A band has its number for an id, and so has an overruling answer after them. */
type Band = readonly [id: number | boolean, label: string, score: number];

function bandsOf(factor: Factor, { profile }: Assessment, lang: Lang): Band[] {
  if (factor.type === 'answer')
    return [true, false].map((id) => [id, describeFact(id, lang), factor[id ? 'yes' : 'no']]);
  const { key, bands, unless } = factor;
  const edges = bands.map(({ upTo }) => (upTo === null ? undefined : { ...f`${upTo}`, value: upTo }));
  const labelOf = (id: number): string => textCell(bandLabel(profile, key, lang, edges[id - 1], edges[id])).value;
  const rows = bands.map(({ score, name }, id): Band => [id, name ?? labelOf(id), score]);
  return unless ? [...rows, [rows.length, factTerms(unless, lang).short, unless.score]] : rows;
}

/** The line that tells of the factor in its group's step, and its own entries. */
function factorEntries(factor: Factor, mark: string, group: Group, at: Assessment, lang: Lang): [string, Unsourced[]] {
  const [text, { key }, { facts, section }] = [workedText[lang], factor, at];
  const [{ short, unit }, bands, value] = [
    factTerms(factor, lang),
    bandsOf(factor, at, lang),
    factorScore(factor, facts),
  ];
  const unless = factor.type === 'banded' ? factor.unless : undefined;
  const fact = unless && facts[unless.key] === true ? unless : factor;
  const band = factor.type === 'banded' ? bandIndexOf(Number(facts[key]), factor.bands) : facts[key] === true;
  const inForce = `band.${key}.${fact === unless ? bands.length - 1 : band}`;
  const operands = [`fact.${key}`, ...(unless ? [`fact.${unless.key}`] : []), inForce];
  const remarks = [text.bands(bands.map(([, label, score]) => `${label} → ${formatNumber(score, lang)}`).join('; '))];
  const after = group.keptAfterOverhaul
    ? { value, operands: [`score.${key}`], remarks: [text.rules.kept] }
    : { value: 0, remarks: [text.rules.cleared] };
  const [terms, shown] = [factTerms(fact, lang), describeFact(facts[fact.key], lang)];
  const found = section.facts[fact.key] === UNKNOWN ? whyText[lang].assumed(shown) : shown;
  const titleOf = (label: string): string => text.band(withUnit(short, unit), label);
  const entries = [
    ...bands.map(([id, label, score]) => ({ key: `band.${key}.${id}`, title: titleOf(label), value: score })),
    { key: `beta.${key}`, symbol: `β_{${mark}}`, title: text.beta(short), value: factor.weight },
    { key: `score.${key}`, symbol: `b_{${mark}}`, title: text.score(short), value, remarks, operands },
    { key: `after.${key}`, symbol: `b_{${mark}}^{пр}`, title: text.after(short), ...after },
  ];
  return [text.factor(mark, `${withUnit(terms.name, terms.unit)}: ${found}`, formatNumber(value, lang)), entries];
}

/** Groups are numbered from 1, and the factors of each likewise. */
function groupEntries(group: Group, index: number, assessment: Assessment, lang: Lang): Entry[] {
  const [text, name, number] = [workedText[lang], groupName(group, lang), index + 1];
  const factors = group.factors.map((own, at) => factorEntries(own, `${number}.${at + 1}`, group, assessment, lang));
  const [value, remarks] = [sumOfFactors(group, assessment.facts), factors.map(([line]) => line)];
  const formula = weightedSum(group.factors.map(({ key }) => [quantity(`beta.${key}`), quantity(`score.${key}`)]));
  return from(text.sources[isAssumed(group, assessment.profile) ? 'assumed' : 'score'], [
    ...factors.flatMap(([, entries]) => entries),
    { key: `alpha.${index}`, symbol: `α_{${number}}`, title: text.alpha(name), value: group.weight },
    { key: `group.${index}`, symbol: `B_{${number}}`, title: text.group(name), value, remarks, formula },
  ]);
}

function jointEntries({ profile }: Assessment, { joint }: Computed, lang: Lang): Entry[] {
  const [text, { questions, coefficients }] = [workedText[lang], profile];
  const nameOf = (key: string): string => factTerms({ key }, lang).short;
  const answers = questions.flatMap((question, index): Unsourced[] => {
    const { key, test, fallback, or } = question;
    const threshold = {
      key: `threshold.${questionId(profile, question)}`,
      title: text.threshold(nameOf(key)),
      value: test?.threshold,
    };
    const operands = [key, fallback, or].flatMap((fact) => (fact ? `fact.${fact}` : []));
    const [title, remarks] = [questionName(profile, index, lang), fallback ? [text.fallback(nameOf(fallback))] : []];
    const answer = { key: `answer.${index}`, title, value: joint.answers[index], remarks, operands };
    return test ? [threshold, { ...answer, operands: [...operands, threshold.key] }] : [answer];
  });
  const operands = questions.map((_, row) => `answer.${row}`);
  const columns = coefficients.flatMap((value, column): Unsourced[] => {
    const name = columnName(column, coefficients.length, lang);
    const agreeing = questions.flatMap((own, row) => (own.reference[column] === joint.answers[row] ? row + 1 : []));
    const remarks = [ruleText[lang].matches, text.agreeing(agreeing.join(', ') || '—')];
    return [
      { key: `coefficient.${column}`, title: text.coefficient(name), value },
      { key: `matches.${column}`, title: text.matchesWith(name), value: joint.matches[column], remarks, operands },
    ];
  });
  return from(text.sources.joint, [...answers, ...columns]);
}

/** What the tables give. A score that the commission replaced keeps a symbol of its own. */
function scoreEntries(assessment: Assessment, computed: Computed, lang: Lang): Entry[] {
  const [text, { section, profile }] = [workedText[lang], assessment];
  const entry = (name: 'bgp' | 'ksv' | 'bgpAfter', rule: Partial<Entry>): Entry => {
    const key = section.overrides?.[name] === undefined ? name : (`${name}Computed` as const);
    const [title, source] = [stepTitle(name, profile.kind, lang), text.sources[name === 'ksv' ? 'joint' : 'score']];
    return { key, symbol: printedSymbol(key, profile.kind), value: computed[name], title, source, ...rule };
  };
  const terms = profile.groups.map((_, index) => [quantity(`alpha.${index}`), quantity(`group.${index}`)] as const);
  const kept = weightedSum(terms.filter((_, index) => itemAt(profile.groups, index).keptAfterOverhaul));
  const { matches, column, mildestColumn } = computed.joint;
  const counts = matches.map((count, at) => text.matches(formatNumber(itemAt(profile.coefficients, at), lang), count));
  const choice = column === mildestColumn ? text.mostMatches : text.tie;
  return [
    ...profile.groups.flatMap((group, index) => groupEntries(group, index, assessment, lang)),
    ...jointEntries(assessment, computed, lang),
    entry('bgp', { formula: weightedSum(terms) }),
    entry('bgpAfter', { formula: kept }),
    entry('ksv', {
      remarks: [text.counts(profile.questions.length, counts.join('; ')), choice],
      operands: [...matches.map((_, index) => `matches.${index}`), `coefficient.${column}`],
    }),
  ];
}

function overrideEntries({ section, computed }: Assessment, lang: Lang): Entry[] {
  const { overrides = {}, reason, kind } = section;
  const text = workedText[lang];
  return OVERRIDE_KEYS.filter((key) => overrides[key] !== undefined).map((key) => ({
    key,
    symbol: printedSymbol(key, kind),
    value: overrides[key],
    title: text.overridden(overrideNames[lang][key]),
    source: text.sources.commission,
    remarks: reason ? [reason] : [],
    operands: computed && key !== 'bgpAfterRepairs' ? [`${key}Computed`] : [],
  }));
}

/** The keys whose quantity is another's, since no override tells them apart. */
export function sameAs({ section: { overrides = {} } }: Assessment): Map<string, string> {
  const same = new Map([['length', 'fact.length']]);
  for (const key of OVERRIDE_KEYS.filter((own) => overrides[own] === undefined)) {
    if (key === 'bgpAfterRepairs') same.set(key, 'bgpAfter').set('leakRatePr', 'rate1Pr');
    else same.set(`${key}Computed`, key);
  }
  return same;
}

function kindOf(step: Step | Count | 'ksvAfter', lang: Lang): Pick<Entry, 'unit' | 'source'> {
  const [{ sources }, units] = [workedText[lang], unitNames[lang]];
  if (step === 'bsv' || step === 'ksvAfter') return { source: sources.joint };
  if (step === 'ratio') return { source: sources.decision };
  if (step === 'rtc' || step === 'rpr') return { unit: units.rub, source: sources.risk };
  if (step.startsWith('p')) return { source: sources.probability };
  return { unit: isCount(step) ? undefined : units.rate, source: sources.risk };
}

function riskEntries(assessment: Assessment, lang: Lang): Entry[] {
  const [{ kind }, values, same] = [assessment.profile, stepValues(assessment.outcome), sameAs(assessment)];
  const at: At = (key) => quantity(same.get(key) ?? key);
  return [...STEP_KEYS.filter((key) => !same.has(key)), ...keysOf(COUNTS), 'ksvAfter' as const].map((key) => {
    const terms = { key, symbol: printedSymbol(key, kind), title: stepTitle(key, kind, lang), ...kindOf(key, lang) };
    if (key === 'ksvAfter') return { ...terms, value: KSV_AFTER_OVERHAUL };
    if (isCount(key)) return { ...terms, ...failureCount(key, assessment, at) };
    return { ...terms, value: values[key], formula: STEPS[key](at) };
  });
}

function conclusionEntries({ outcome: { state }, section, due }: Assessment, lang: Lang): Entry[] {
  const [text, labels, name] = [workedText[lang], inputsSheetText[lang], stateNames[lang][state]];
  const source = text.sources.decision;
  const dated = (key: 'commissioned' | 'lastAssessed' | 'due', date?: IsoDate): Entry => ({
    key,
    title: labels[key],
    result: date ? formatDate(date, lang) : '—',
    source: text.sources.input,
  });
  const thresholds = ['ratioPartly', 'ratioInoperable', 'ratioLimit'];
  const operands = ['commissioned', 'firstTerm', 'lastAssessed', 'years'];
  return [
    { key: 'state', title: text.state(name), value: state, operands: ['ratio', ...thresholds], source },
    { key: 'decision', title: text.decision, result: name, operands: ['state'], source },
    dated('commissioned', section.commissioned),
    dated('lastAssessed', section.lastAssessed),
    { ...dated('due', due), remarks: [text.rules.due], operands, source: parametersSheetText[lang].gost },
  ];
}

/** In the order of the calculation. */
export function entriesOf(assessment: Assessment, lang: Lang, asOf?: IsoDate): Entry[] {
  return [
    ...factEntries(assessment, lang, asOf),
    ...parameterEntries(assessment, lang),
    ...(assessment.computed ? scoreEntries(assessment, assessment.computed, lang) : []),
    ...overrideEntries(assessment, lang),
    ...riskEntries(assessment, lang),
    ...conclusionEntries(assessment, lang),
  ];
}
