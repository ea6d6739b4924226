/** A network's results as text for a terminal. */
import { NOTE_CODES } from '../../core/condition/notes';
import { STATES } from '../../core/condition/state';
import { keysOf } from '../../core/lists';
import { priceScaleNoteOf, ranked, type SectionResult } from '../../core/network/network';
import { obligationsOf, TIERS, type Funding } from '../../core/network/plan';
import { scheduleByYear, totalsOf, type NetworkTotals, type Totals } from '../../core/network/summary';
import { assessText } from '../../i18n/network/command';
import { describeNote, noteTitles, priceNote } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { formatDate, formatFixed, formatScientific } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { planText, planWarnings } from '../../i18n/network/plan';
import { registerSheetText } from '../../i18n/network/register';
import { networkText, periodName } from '../../i18n/network/report';
import { describeRecords } from '../../input/records/outcome';
import { plainSymbols } from '../../sheets/model/symbols';
import { unassessedRows } from '../../study/problems';
import { type NetworkStudy } from '../../study/study';
import { aligned } from '../aligned';
import { doubtLines } from '../reading';
import { comparisonLines, toMeasureLines } from '../records';

const LISTED_SECTIONS = 5;
const LISTED_PERIODS = 6;

function stateLines({ all, byState }: NetworkTotals, lang: Lang): string[] {
  const text = networkText[lang];
  const row = (name: string, { count, length, rtc }: Totals): string[] => [
    name,
    formatFixed(count, 0, lang),
    formatFixed(length, 3, lang),
    formatFixed(rtc, 2, lang),
  ];
  const states = STATES.map((state) => row(stateNames[lang][state], byState[state]));
  return aligned([text.stateHeader.slice(0, 4).map(plainSymbols), ...states, row(text.total, all)]);
}

function worstLines(sections: readonly SectionResult[], lang: Lang): string[] {
  const { id, state, ratio, rtc, pavTc } = registerSheetText[lang];
  const rows = ranked(sections)
    .slice(0, LISTED_SECTIONS)
    .map((result) => [
      result.source.section.id.replace(/\s+/g, ' '),
      stateNames[lang][result.state],
      formatFixed(result.ratio, 3, lang),
      formatFixed(result.rtc, 0, lang),
      formatScientific(result.pavTc, 3, lang),
    ]);
  return rows.length > 0
    ? [assessText[lang].worst, ...aligned([[id, state, ratio, rtc, pavTc].map(plainSymbols), ...rows], 2)]
    : [];
}

function noteLines({ notes }: NetworkTotals, { network }: NetworkStudy, lang: Lang): string[] {
  const counts = NOTE_CODES.filter((code) => notes[code] > 0).map((code) => [
    noteTitles[lang][code],
    formatFixed(notes[code], 0, lang),
  ]);
  const prices = priceNote(network.priceBasis, lang);
  return [
    ...(counts.length > 0 ? [assessText[lang].notes, ...aligned(counts)] : []),
    ...(prices ? [prices.message] : []),
  ];
}

function scheduleLines(study: NetworkStudy, lang: Lang): string[] {
  const periods = scheduleByYear([...study.network.sections, ...unassessedRows(study)]);
  const rows = periods
    .slice(0, LISTED_PERIODS)
    .map(({ when, entries }) => [String(periodName(when, lang)), formatFixed(entries.length, 0, lang)]);
  return [networkText[lang].scheduleTitle, ...aligned(periods.length > LISTED_PERIODS ? [...rows, ['…']] : rows)];
}

function obligationLines({ network, plan }: NetworkStudy, lang: Lang): string[] {
  const text = planText[lang];
  const obligations = obligationsOf<SectionResult>(network.sections, plan);
  const rows = keysOf(obligations).map((key) => [
    text.obligation[key],
    formatFixed(obligations[key].sections.length, 0, lang),
    formatFixed(obligations[key].cost, 0, lang),
  ]);
  return [text.obligations, ...aligned([['', networkText[lang].sections, text.cost], ...rows])];
}

function planLines({ network, plan }: NetworkStudy, lang: Lang): string[] {
  if (!plan) return [];
  const text = planText[lang];
  const row = (name: string, { funded, capital, benefit }: Funding): string[] => [
    name,
    ...[funded.length, capital, benefit].map((value) => formatFixed(value, 0, lang)),
  ];
  const rows = [...TIERS.map((tier) => row(text.tiers[tier], plan.tiers[tier])), row(networkText[lang].total, plan)];
  return [
    text.plan(formatFixed(plan.budget, 2, lang)),
    ...aligned([['', networkText[lang].sections, text.cost, text.benefit], ...rows]),
    ...planWarnings(plan, network, lang),
  ];
}

export function describeNetwork(study: NetworkStudy, leftOut: number, lang: Lang): string {
  const { sections, asOf } = study.network;
  const text = assessText[lang];
  const totals = totalsOf(sections);
  const head = text.assessed(formatFixed(sections.length, 0, lang), formatDate(asOf, lang));
  const scale = priceScaleNoteOf(study.network);
  return [
    scale ? [describeNote(scale, lang)] : [],
    [leftOut > 0 ? `${head} ${text.leftOut(formatFixed(leftOut, 0, lang))}` : head, ...stateLines(totals, lang)],
    doubtLines(study.register.reports, lang),
    study.register.records ? describeRecords(study.register.records, lang) : [],
    worstLines(sections, lang),
    study.comparison ? comparisonLines(study.comparison, lang) : [],
    toMeasureLines(sections, lang),
    noteLines(totals, study, lang),
    scheduleLines(study, lang),
    obligationLines(study, lang),
    planLines(study, lang),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
