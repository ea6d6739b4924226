/** The explanatory note to an Act: what «Почему такой вывод» computes, and the section's records, in a few paragraphs. */
import { draftReasonsOf } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import { failuresToWorsen, marginsOf } from '../../core/condition/explanation';
import { factsOf } from '../../core/condition/facts';
import { failureCountsOf } from '../../core/condition/failures';
import { notesThatMatter, type Note } from '../../core/condition/notes';
import { isAssumedFact, type Section } from '../../core/condition/section';
import { severityOf } from '../../core/condition/state';
import { partsOf, type IsoDate } from '../../core/dates';
import { itemAt, keysOf, sum } from '../../core/lists';
import { periodOf, type Recorded } from '../../core/records/events';
import { actNotes, actText, describeDraft, describeNextAssessment, describePriceDate } from '../../i18n/acts/act';
import { explanatoryText } from '../../i18n/acts/explanatory-note';
import { describeChangedConstants } from '../../i18n/condition/constants';
import { describeNote } from '../../i18n/condition/notes';
import { FAILURE_KINDS, factTerms, failureNames, findingName, lookUp, stateNames } from '../../i18n/condition/terms';
import { formatDate, formatFixed, formatNumber, formatRounded, formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeFact } from '../../i18n/records/comparison';
import type { ActSource } from '../appendix/act-items';

type Sentences = (string | false | undefined)[];

/** `1998–2026` of records in order of date. */
function yearsOf(records: readonly Recorded[]): string {
  const years = [...records.slice(0, 1), ...records.slice(-1)].map(({ date }) => partsOf(date)[0]);
  return [...new Set(years)].join('–');
}

/** Only what somebody stated: an assumed answer is no finding. */
function found({ subject, asOf, lang }: ActSource): Sentences {
  const [text, { section, profile }] = [explanatoryText[lang], subject];
  const { facts, history, commissioned } = section;
  const size = [facts.diameter, facts.wall].flatMap((mm) => (mm ? describeFact(mm, lang) : [])).join('×');
  const isUneven = section.parts?.some(({ diameter, wall }) => diameter !== facts.diameter || wall !== facts.wall);
  const since = commissioned ? text.since(partsOf(commissioned)[0]) : '';
  const counts = failureCountsOf(subject, asOf).map(({ count, logged, cleared }, index) => {
    const total = facts[count] === undefined || isAssumedFact(section, count) ? actText[lang].noData : facts[count];
    const periods = logged?.total ? text.periods(logged.recent, logged.earlier) : '';
    const name = itemAt(failureNames(section.kind, lang), index);
    return `${text.failures(name, String(total))}${periods}${cleared ? text.cleared(cleared) : ''}.`;
  });
  const { overhaul, stretches } = periodOf(history?.events ?? [], commissioned, asOf);
  const metres = sum(stretches?.map(({ picket: [from, to] = [0, 0] }) => to - from) ?? []);
  const findings = factsOf(profile).flatMap((fact) => {
    if (fact.type !== 'answer' || facts[fact.key] !== !fact.favourable) return [];
    // A profile's own answer has no wording of ours, and is given as it was answered.
    return findingName(fact, lang) ?? `${factTerms(fact, lang).short} — ${describeFact(!fact.favourable, lang)}`;
  });
  return [
    `${text.pipe(describeFact(facts.length, lang), size)}${isUneven ? text.mostly : ''}${since}.`,
    ...counts,
    overhaul && text.overhaul(formatDate(overhaul, lang)),
    stretches && text.stretches(formatWhole(metres, lang), yearsOf(stretches)),
    findings.length > 0 && text.findings(findings.join(', ')),
  ];
}

/** A record's source begins with its file or, where the file is the register's, its sheet. */
const fileOf = ({ origin, sheet = '' }: Recorded): string => itemAt((origin ?? sheet).split(/ \/ |, /), 0);
const MOST_SOURCES = 4;

function records({ history }: Section, asOf: IsoDate, lang: Lang): Sentences {
  const text = explanatoryText[lang];
  if (!history) return [text.noRecords];
  const upToDate = (rows: readonly Recorded[]): Recorded[] => rows.filter(({ date }) => date <= asOf);
  const [events, surveys] = [upToDate(history.events), upToDate(history.surveys)];
  const describe = (name: string, rows: readonly Recorded[]): string => {
    const files = [...new Set(rows.map(fileOf))].filter(Boolean);
    const named = files.length > MOST_SOURCES ? [...files.slice(0, MOST_SOURCES), '…'] : files;
    return text.rows(name, rows.length, yearsOf(rows), named.join(', '));
  };
  const byAddress = [...events, ...surveys].filter((one) => one.byAddress).length;
  const [last] = history.acts.filter(({ date }) => date < asOf).slice(-1);
  return [
    history.logged ? `${text.register} ${describe(text.log, events)}` : text.noRecords,
    describe(text.surveys, surveys),
    byAddress > 0 && text.byAddress(byAddress),
    last && text.lastAct(last.number, formatDate(last.date, lang), last.state ? stateNames[lang][last.state] : ''),
    events.length + surveys.length > 0 && text.listed,
  ];
}

const percentOf = (share: number, lang: Lang): string => formatRounded(100 * share, 1, lang);

function why(assessment: Assessment, lang: Lang): Sentences {
  const [text, { parameters, outcome }] = [explanatoryText[lang], assessment];
  const thousands = (roubles: number): string => formatFixed(roubles / 1000, roubles < 10_000 ? 1 : 0, lang);
  const unit = lookUp(text.years, new Intl.PluralRules(lang).select(parameters.years)) ?? text.years.other;
  const [years, ratio] = [`${formatNumber(parameters.years, lang)} ${unit}`, percentOf(outcome.ratio, lang)];
  return [text.risks(years, thousands(outcome.rtc), ratio, thousands(outcome.rpr), stateNames[lang][outcome.state])];
}

function margin(assessment: Assessment, asOf: IsoDate, lang: Lang): Sentences {
  const [text, states, { section, outcome }] = [explanatoryText[lang], stateNames[lang], assessment];
  const margins = marginsOf(assessment);
  const next = margins[severityOf(outcome.state)];
  const { state, threshold, share } = next ?? itemAt(margins, margins.length - 1);
  const change =
    share >= 1 ? text.byTimes(formatFixed(1 + share, 1, lang)) : text.byPercent(percentOf(Math.abs(share), lang));
  return [
    (next ? text.toWorse : text.toMilder)(states[state], percentOf(threshold, lang), change),
    ...failureCountsOf(assessment, asOf).map((keys, index) => {
      const worse = failuresToWorsen(assessment, keys);
      return worse && text.more(worse.more, itemAt(FAILURE_KINDS[section.kind], index), states[worse.state]);
    }),
    ...notesThatMatter(assessment).map((note) => NEAR.includes(note.code) && describeNote(note, lang)),
  ];
}

/** The notes that name another state which the section is near. */
const NEAR: readonly Note['code'][] = ['leaks-discounted', 'part-size', 'band-edge', 'tie'];

/** Also what the Act leaves out because it cannot change the state. `unknown-answers` covers `decisive-unknowns`. */
function assumed(assessment: Assessment, lang: Lang): Sentences {
  const notes = assessment.notes.filter(({ code }) => ![...NEAR, 'decisive-unknowns', 'never-assessed'].includes(code));
  const said = [
    ...notes.map((note) => describeNote(note, lang)),
    describeChangedConstants(assessment, lang),
    explanatoryText[lang].prices(describePriceDate(assessment, lang)),
  ];
  return said.map((sentences) => sentences?.replace(/\.?$/, '.'));
}

function decision(assessment: Assessment, { act, asOf, lang }: ActSource): Sentences {
  const { state } = assessment.outcome;
  const next = state !== 'limit' && explanatoryText[lang].next(describeNextAssessment(assessment, asOf, lang));
  return [act.decisions[state], next, describeDraft(draftReasonsOf(assessment, act), lang)];
}

/** A section with no scores has its findings, and no conclusion. */
export function explanatoryNote(source: ActSource): { readonly lead: string; readonly text: string }[] {
  const { subject, asOf, lang } = source;
  const scored = 'outcome' in subject && subject;
  const paragraphs = {
    found: found(source),
    records: records(subject.section, asOf, lang),
    ...(scored && { why: why(scored, lang), margin: margin(scored, asOf, lang), assumed: assumed(scored, lang) }),
    decision: 'outcome' in subject ? decision(subject, source) : actNotes(subject, lang),
  };
  return keysOf(paragraphs).map((key) => ({
    lead: explanatoryText[lang][key],
    text: (paragraphs[key] ?? []).filter(Boolean).join(' '),
  }));
}
