/** Every quantity from the facts to the state, with the same formulas as the sheets. */
import type { Assessment } from '../../core/condition/assess';
import type { Computed } from '../../core/condition/notes';
import { isAssumed, KSV_AFTER_OVERHAUL, type Factor, type Group } from '../../core/condition/profile';
import { expectedFailures } from '../../core/condition/risk';
import { bandIndexOf, factorScore, sumOfFactors } from '../../core/condition/score';
import { OVERRIDE_KEYS, UNKNOWN, type Facts } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { itemAt, keysOf } from '../../core/lists';
import { inputsSheetText, parametersSheetText } from '../../i18n/appendix/book';
import { scoreSheetText } from '../../i18n/appendix/score';
import { ruleText } from '../../i18n/audit/report';
import { symbolName, unitNames, type SymbolKey } from '../../i18n/condition/parameters';
import { columnName, factTerms, FAILURE_KINDS, groupName, overrideNames } from '../../i18n/condition/terms';
import { stateNames, withUnit } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import { workedText } from '../../i18n/condition/worked';
import { formatDate, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { questionName } from '../../i18n/network/tables';
import { describeFact } from '../../i18n/records/comparison';
import { COUNTS } from '../appendix/risk-sheets';
import { weightedSum } from '../condition/score';
import { failureCount, STEP_KEYS, STEPS, stepValues, type At, type Step } from '../condition/steps';
import type { Formula } from '../model/formula';
import { quantity, symbolOf } from './expression';
import { factEntries, parameterEntries, type Entry } from './given';

/** A row of the score table. A band has its number for an id, and so has an overruling answer after them. */
interface Band {
  readonly id: number | boolean;
  readonly fact: string;
  readonly label: string;
  readonly score: number;
  readonly applies: boolean;
}

function bandLabel(lower: string | undefined, upper: string | undefined, lang: Lang): string {
  const text = scoreSheetText[lang];
  if (!upper) return lower ? text.above(lower) : text.any;
  if (lower) return text.between(lower, upper);
  return upper === '0' ? text.none : text.upTo(upper);
}

/** Of those that apply, the last is in force. */
function bandsOf(factor: Factor, facts: Facts, lang: Lang): Band[] {
  const fact = factor.key;
  if (factor.type === 'answer') {
    return [true, false].map((id) => {
      const score = id ? factor.yes : factor.no;
      return { id, fact, label: describeFact(id, lang), score, applies: (facts[fact] === true) === id };
    });
  }
  const { bands, unless } = factor;
  const edges = bands.map(({ upTo }) => (upTo === null ? undefined : formatNumber(upTo, lang)));
  const rows = bands.map(({ score, name }, id) => {
    const label = name ?? bandLabel(edges[id - 1], edges[id], lang);
    return { id, fact, label, score, applies: id === bandIndexOf(Number(facts[fact]), bands) };
  });
  if (!unless) return rows;
  const [{ key, score }, label] = [unless, factTerms(unless, lang).short];
  return [...rows, { id: rows.length, fact: key, label, score, applies: facts[key] === true }];
}

/** The factor's own entries, and the line that tells of it in its group's step. */
function factorEntries(
  factor: Factor,
  mark: string,
  group: Group,
  source: string,
  assessment: Assessment,
  lang: Lang,
): [string, ...Entry[]] {
  const [text, { key }, { facts, section }] = [workedText[lang], factor, assessment];
  const { short, unit } = factTerms(factor, lang);
  const [bands, value] = [bandsOf(factor, facts, lang), factorScore(factor, facts)];
  const { id, fact } = itemAt(bands.filter(({ applies }) => applies).reverse(), 0);
  const remarks = [text.bands(bands.map(({ label, score }) => `${label} → ${formatNumber(score, lang)}`).join('; '))];
  const operands = [...[...new Set(bands.map((band) => `fact.${band.fact}`))], `band.${key}.${id}`];
  const after = group.keptAfterOverhaul ? { value, operands: [`score.${key}`] } : { value: 0 };
  const [terms, shown] = [factTerms(fact === key ? factor : { key: fact }, lang), describeFact(facts[fact], lang)];
  const found = `${withUnit(terms.name, terms.unit)}: ${section.facts[fact] === UNKNOWN ? whyText[lang].assumed(shown) : shown}`;
  return [
    text.factor(mark, found, formatNumber(value, lang)),
    ...bands.map(({ id, label, score }) => ({
      key: `band.${key}.${id}`,
      title: text.band(withUnit(short, unit), label),
      value: score,
      source,
    })),
    { key: `beta.${key}`, symbol: `β_{${mark}}`, title: text.beta(short), value: factor.weight, source },
    { key: `score.${key}`, symbol: `b_{${mark}}`, title: text.score(short), value, remarks, operands, source },
    {
      key: `after.${key}`,
      symbol: `b_{${mark}}^{пр}`,
      title: text.after(short),
      ...after,
      remarks: [text.rules[group.keptAfterOverhaul ? 'kept' : 'cleared']],
      source,
    },
  ];
}

/** Groups are numbered from 1, and the factors of each likewise. */
function groupEntries(group: Group, index: number, assessment: Assessment, lang: Lang): Entry[] {
  const [text, name, number] = [workedText[lang], groupName(group, lang), index + 1];
  const source = text.sources[isAssumed(group, assessment.profile) ? 'assumed' : 'score'];
  const factors = group.factors.map((factor, place) =>
    factorEntries(factor, `${number}.${place + 1}`, group, source, assessment, lang),
  );
  return [
    ...factors.flatMap(([, ...entries]) => entries),
    { key: `alpha.${index}`, symbol: `α_{${number}}`, title: text.alpha(name), value: group.weight, source },
    {
      key: `group.${index}`,
      symbol: `B_{${number}}`,
      title: text.group(name),
      source,
      isPrinted: true,
      value: sumOfFactors(group, assessment.facts),
      remarks: factors.map(([line]) => line),
      formula: weightedSum(group.factors.map(({ key }) => [quantity(`beta.${key}`), quantity(`score.${key}`)])),
    },
  ];
}

function jointEntries({ profile }: Assessment, { joint }: Computed, lang: Lang): Entry[] {
  const [text, { questions, coefficients }] = [workedText[lang], profile];
  const source = text.sources.joint;
  const nameOf = (key: string): string => factTerms({ key }, lang).short;
  const answers = questions.flatMap(({ key, test, fallback, or }, index): Entry[] => {
    const threshold = { key: `threshold.${key}`, title: text.threshold(nameOf(key)), value: test?.threshold, source };
    const facts = [key, fallback, or].flatMap((fact) => (fact ? `fact.${fact}` : []));
    const answer = {
      key: `answer.${index}`,
      title: questionName(profile, index, lang),
      value: joint.answers[index],
      remarks: fallback ? [text.fallback(nameOf(fallback))] : [],
      operands: test ? [...facts, threshold.key] : facts,
      source,
    };
    return test ? [threshold, answer] : [answer];
  });
  const columns = coefficients.flatMap((value, column): Entry[] => {
    const name = columnName(column, coefficients.length, lang);
    const agreeing = questions.flatMap(({ reference }, row) =>
      reference[column] === joint.answers[row] ? row + 1 : [],
    );
    return [
      { key: `coefficient.${column}`, title: text.coefficient(name), value, source },
      {
        key: `matches.${column}`,
        title: text.matchesWith(name),
        value: joint.matches[column],
        remarks: [ruleText[lang].matches, text.agreeing(agreeing.join(', ') || '—')],
        operands: questions.map((_, row) => `answer.${row}`),
        source,
      },
    ];
  });
  return [...answers, ...columns];
}

const symbolIn = ({ profile }: Assessment, key: SymbolKey, lang: Lang): string =>
  symbolOf(symbolName(key, profile.kind, lang));

/** What the tables give. A score that the commission replaced keeps a symbol of its own. */
function scoreEntries(assessment: Assessment, computed: Computed, lang: Lang): Entry[] {
  const text = workedText[lang];
  const { section, profile } = assessment;
  const entry = (name: 'bgp' | 'ksv' | 'bgpAfter', rule: Partial<Entry>): Entry => {
    const key = section.overrides?.[name] === undefined ? name : (`${name}Computed` as const);
    const [title, source] = [text.scores[name], text.sources[name === 'ksv' ? 'joint' : 'score']];
    return {
      key,
      symbol: symbolIn(assessment, key, lang),
      value: computed[name],
      title,
      source,
      isPrinted: true,
      ...rule,
    };
  };
  const total = (isCounted: (group: Group) => boolean): Formula =>
    weightedSum(
      profile.groups.flatMap((group, index) =>
        isCounted(group) ? [[quantity(`alpha.${index}`), quantity(`group.${index}`)] as const] : [],
      ),
    );
  const { matches, column, mildestColumn } = computed.joint;
  const counts = matches.map((count, index) =>
    text.matches(formatNumber(itemAt(profile.coefficients, index), lang), count),
  );
  return [
    ...profile.groups.flatMap((group, index) => groupEntries(group, index, assessment, lang)),
    ...jointEntries(assessment, computed, lang),
    entry('bgp', { formula: total(() => true) }),
    entry('bgpAfter', { formula: total((group) => group.keptAfterOverhaul) }),
    entry('ksv', {
      remarks: [
        text.counts(profile.questions.length, counts.join('; ')),
        column === mildestColumn ? text.mostMatches : text.tie,
      ],
      operands: [...matches.map((_, index) => `matches.${index}`), `coefficient.${column}`],
    }),
  ];
}

function overrideEntries(assessment: Assessment, lang: Lang): Entry[] {
  const { overrides = {}, reason } = assessment.section;
  const text = workedText[lang];
  return OVERRIDE_KEYS.filter((key) => overrides[key] !== undefined).map((key) => ({
    key,
    symbol: symbolIn(assessment, key, lang),
    value: overrides[key],
    isPrinted: true,
    title: text.overridden(overrideNames[lang][key]),
    source: text.sources.commission,
    remarks: reason ? [reason] : [],
    operands: assessment.computed && key !== 'bgpAfterRepairs' ? [`${key}Computed`] : [],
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

function kindOf(step: Step, lang: Lang): Pick<Entry, 'unit' | 'source'> {
  const [{ sources }, units] = [workedText[lang], unitNames[lang]];
  if (step === 'bsv') return { source: sources.joint };
  if (step === 'ratio') return { source: sources.decision };
  if (step === 'rtc' || step === 'rpr') return { unit: units.rub, source: sources.risk };
  return /rate/i.test(step) ? { unit: units.rate, source: sources.risk } : { source: sources.probability };
}

function riskEntries(assessment: Assessment, lang: Lang): Entry[] {
  const { profile, outcome, facts, parameters } = assessment;
  const [text, values, same] = [workedText[lang], stepValues(outcome), sameAs(assessment)];
  const titles = text.steps(...FAILURE_KINDS[profile.kind]);
  const at: At = (key) => quantity(same.get(key) ?? key);
  const steps = STEP_KEYS.filter((key) => !same.has(key)).map((key) => ({
    key,
    title: titles[key],
    value: values[key],
    formula: STEPS[key](at),
    isPrinted: true,
    ...kindOf(key, lang),
    symbol: key === 'ratio' ? '' : symbolIn(assessment, key, lang),
  }));
  const counts = keysOf(COUNTS).map((key) => ({
    key,
    title: titles[key],
    formula: failureCount(COUNTS[key], at),
    source: text.sources.risk,
    symbol: symbolIn(assessment, COUNTS[key], lang).replace('ω', 'n'),
    value: expectedFailures(values[COUNTS[key]], Number(facts.length), parameters.years),
  }));
  const ksvAfter = { key: 'ksvAfter', symbol: 'k_{св}^{пр}', title: titles.ksvAfter, value: KSV_AFTER_OVERHAUL };
  return [...steps, ...counts, { ...ksvAfter, source: text.sources.joint }];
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
  return [
    {
      key: 'state',
      title: text.state(name),
      value: state,
      operands: ['ratio', 'ratioPartly', 'ratioInoperable', 'ratioLimit'],
      source,
      isPrinted: true,
    },
    { key: 'decision', title: text.decision, result: name, operands: ['state'], source },
    dated('commissioned', section.commissioned),
    dated('lastAssessed', section.lastAssessed),
    {
      ...dated('due', due),
      remarks: [text.rules.due],
      operands: ['commissioned', 'firstTerm', 'lastAssessed', 'years'],
      source: parametersSheetText[lang].gost,
    },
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
