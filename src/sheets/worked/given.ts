/** Where the calculation starts: the parameters, the section's facts, and the records behind them. */
import type { Assessment } from '../../core/condition/assess';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { factsOf } from '../../core/condition/facts';
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { isAssumedFact, UNKNOWN } from '../../core/condition/section';
import type { State } from '../../core/condition/state';
import type { IsoDate } from '../../core/dates';
import { loggedFacts, questionsOf } from '../../core/records/derive';
import { countFailures, FAILURE_KINDS, fateOf, growthWindows, periodOf } from '../../core/records/events';
import type { FailureKind, LogEvent } from '../../core/records/events';
import { publishedSource } from '../../i18n/appendix/book';
import { factSymbol, parameterTerms, printedSymbol } from '../../i18n/condition/parameters';
import { factTerms } from '../../i18n/condition/terms';
import { workedText } from '../../i18n/condition/worked';
import { formatDate } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeFact } from '../../i18n/records/comparison';
import { historyText, kindWords } from '../../i18n/records/history';
import { historyLines } from '../../report/history';
import type { Formula } from '../model/formula';

/** A quantity, and the formula or the rule that gives it. */
export interface Entry {
  /** A `Quantity`, or a sort and an item, such as `fact.skp` or `answer.3`. The network register keys its columns alike. */
  readonly key: string;
  readonly symbol?: string;
  /** This, the remarks and the source may hold users' text. */
  readonly title: string;
  readonly remarks?: readonly string[];
  readonly source: string;
  /** What its cell must hold. */
  readonly value?: number | boolean | State;
  /** In words, where that is not the value. */
  readonly result?: string;
  readonly unit?: string;
  readonly formula?: Formula;
  /** What a rule reads. A formula tells its own. */
  readonly operands?: readonly string[];
}

export function parameterEntries({ parameters, profile: { kind } }: Assessment, lang: Lang): Entry[] {
  return PARAMETER_KEYS.map((key) => {
    const [{ name, symbol, unit }, value] = [parameterTerms(key, kind, lang), parameters[key]];
    const isPublished = value === BUILT_IN_PROFILES[kind].parameters[key];
    const source = isPublished ? publishedSource(key, lang) : workedText[lang].sources.own;
    return { key, symbol, title: name, value, unit, source };
  });
}

const keysWhere = <Item>(sort: string, items: readonly Item[], test: (item: Item) => boolean): string[] =>
  items.flatMap((item, index) => (test(item) ? `${sort}.${index}` : []));

/** The lines under the log, as the sheet of history has them, and the count and the growth that they give. */
function loggedEntries(kind: FailureKind, { section, profile }: Assessment, asOf: IsoDate, lang: Lang): Entry[] {
  const { history, commissioned } = section;
  if (!history?.logged) return [];
  const { events, before, given } = history;
  const [labels, text, facts] = [historyText[lang], workedText[lang], loggedFacts(kind, profile)];
  const [period, windows] = [periodOf(events, commissioned, asOf), growthWindows(asOf)];
  const counts = countFailures(events, kind, period, windows);
  const line = (name: string, label: string, value: unknown, more?: Partial<Entry>): Entry[] => {
    if (typeof value !== 'number' && typeof value !== 'boolean') return [];
    const title = `${kindWords(section, lang)[kind]}. ${label}`;
    return [{ key: `${name}.${kind}`, title, value, source: text.sources[more ? 'records' : 'input'], ...more }];
  };
  const within = (after: IsoDate, upTo: IsoDate): Partial<Entry> => {
    const isInside = (one: LogEvent): boolean => one.date > after && one.date <= upTo && one.event === kind;
    const operands = keysWhere('event', events, (one) => isInside(one) && fateOf(one, period) === 'counted');
    return { operands, remarks: [text.window(formatDate(after, lang), formatDate(upTo, lang))] };
  };
  const stated = (key: string): unknown => (given.favourableBlanks?.includes(key) ? undefined : given.facts[key]);
  const bearing = keysWhere('event', events, ({ event }) => [kind, 'overhaul', 'stretch'].includes(event));
  const ofCount = [
    ...line('byLog', labels.byLog, counts.total, { operands: bearing, remarks: [text.rules.log] }),
    ...line('older', labels.before, before?.[kind]),
    ...line('byRegister', labels.byRegister, stated(facts.count)),
  ];
  const ofGrowth = [
    ...line('earlier', labels.earlier, counts.earlier, within(windows.start, windows.middle)),
    ...line('recent', labels.recent, counts.recent, within(windows.middle, asOf)),
    ...line('grewByRegister', labels.growthByRegister, stated(facts.growth)),
  ];
  const derived = (rule: 'count' | 'growth', lines: readonly Entry[]): Entry => ({
    key: `fact.${facts[rule]}`,
    title: '',
    source: text.sources.records,
    remarks: [text.rules[rule]],
    operands: lines.map(({ key }) => key),
  });
  return [...ofCount, ...ofGrowth, derived('count', ofCount), derived('growth', ofGrowth)];
}

function recordEntries(assessment: Assessment, asOf: IsoDate, lang: Lang): Entry[] {
  const { events, surveys } = historyLines(assessment.section, asOf, lang);
  const rows = Object.entries({ event: events, survey: surveys }).flatMap(([sort, lines]) =>
    lines.map(({ date, words, source, fate }, index) => ({
      key: `${sort}.${index}`,
      title: `${formatDate(date, lang)} · ${words}`,
      result: workedText[lang].fate(fate),
      source,
    })),
  );
  return [...rows, ...FAILURE_KINDS.flatMap((kind) => loggedEntries(kind, assessment, asOf, lang))];
}

/** Without a date there is no telling which records count, and they are left out. */
export function factEntries(assessment: Assessment, lang: Lang, asOf?: IsoDate): Entry[] {
  const { section, profile, facts } = assessment;
  const text = workedText[lang];
  const records = asOf ? recordEntries(assessment, asOf, lang) : [];
  const own = factsOf(profile).map((spec): Entry => {
    const [key, fact] = [`fact.${spec.key}`, facts[spec.key]];
    const { measuredAs } = questionsOf(profile).find((question) => question.key === spec.key) ?? {};
    const surveys = keysWhere(
      'survey',
      (asOf && section.history?.surveys) || [],
      ({ answers, measurements }) => (answers[spec.key] ?? (measuredAs && measurements[measuredAs])) !== undefined,
    );
    const surveyed = surveys.length > 0 && {
      operands: surveys,
      remarks: [text.rules.survey],
      source: text.sources.records,
    };
    const basis =
      records.find((entry) => entry.key === key) ?? (surveyed || { source: text.sources.input, remarks: [] });
    const remarks = [...(basis.remarks ?? []), ...(isAssumedFact(section, spec.key) ? [text.rules.assumed] : [])];
    const { name: title, unit } = factTerms(spec, lang);
    const shown = fact === undefined || fact === UNKNOWN ? { result: describeFact(fact, lang) } : { value: fact, unit };
    const symbol = factSymbol(spec.key, lang) && printedSymbol(spec.key, profile.kind);
    return { ...basis, key, title, remarks, symbol, ...shown };
  });
  return [...records.filter(({ key }) => !key.startsWith('fact.')), ...own];
}
