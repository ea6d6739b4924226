/** The repair programme: its years, its queue, and what it rests on. The sheets take their wording from here. */
import { itemAt, keysOf, sum } from '../core/lists';
import { priceScaleNoteOf, type SectionResult } from '../core/network/network';
import { totalOf } from '../core/network/plan';
import { bySize, volumesOf, type ScheduledItem } from '../core/programme/programme';
import { predictedAndLogged, RISK_PARTS, type RiskPart } from '../core/programme/risk-parts';
import { passedOver } from '../i18n/network/plan';
import { describeNote, priceNote } from '../i18n/condition/notes';
import { describeForecast } from '../i18n/forecast/report';
import { formatDate, formatFixed, formatRounded, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { resultsText } from '../i18n/network/pane';
import { registerSheetText } from '../i18n/network/register';
import { programmeText } from '../i18n/programme/report';
import { countLeftOut, placeKey } from '../input/table/problems';
import { networkProblems } from '../study/problems';
import { GAINS, riskRemoved, totalGains, workloadOf, type Gain, type ProgrammeStudy } from '../study/programme';
import { describeOpen } from '../study/questions';
import type { Result } from '../study/study';
import { detail, fold, group, headline, hint, slot, table, warning, type Line, type Report } from './model';
import { sectionLine } from './network';

export const MILLION = 1e6;

export function gainName(gain: Gain, lang: Lang): string {
  const { rows, gains } = programmeText[lang];
  return gain === 'count' || gain === 'length' ? rows[gain] : gains[gain];
}

export const GAIN_DECIMALS: Readonly<Record<Gain, number>> = { count: 0, length: 1, rtc: 1, pav: 4, leaks: 1 };
export const gainScale = (gain: Gain): number => (gain === 'rtc' ? MILLION : 1);
/** Of the budget that would clear the limit sections, in millions. */
export const CLEARING_DECIMALS = 2;

/** So many works, and so many limit sections, are named to the director. */
export const NAMED_WORKS = 8;

export const nameOfWork = ({ source: { section } }: SectionResult): string =>
  [section.id, section.place].filter(Boolean).join(', ');

function limitHeadline({ limit: { count, year, clearIn, budget, idle } }: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const left = idle.filter(({ item }) => item?.finish === undefined).length;
  const [all, yearly] = [String(idle.length), formatRounded(budget / MILLION, CLEARING_DECIMALS, lang)];
  if (idle.length === 0) return headline('good', text.noLimit);
  const when = left > 0 ? text.limitLeft(all, String(left)) : text.limitCleared(all, String(year));
  return headline(left > 0 ? 'bad' : 'fair', when, count > 0 && text.toClear(String(clearIn), yearly));
}

/** The limit sections that wait, and the largest overhauls that the money reaches. */
function worksReport({ programme, limit: { idle } }: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const works = (title: string, items: typeof idle, more?: Report): Report => {
    const rows = items
      .slice(0, NAMED_WORKS)
      .map(({ result, item }) => [
        nameOfWork(result),
        formatFixed(result.length, 3, lang),
        formatFixed((item?.cost ?? result.capital) / MILLION, 2, lang),
        item ? String(item.finish ?? text.later) : text.never,
      ]);
    return rows.length > 0 && group(title, table(title, [registerSheetText[lang].id, ...text.workColumns], rows), more);
  };
  const more = idle.length - NAMED_WORKS;
  const largest = bySize(programme.queue).flatMap((item) => (item.start ? { result: item.result, item } : []));
  return [
    works(text.idle(formatWhole(idle.length, lang)), idle, more > 0 && hint(text.moreIdle(formatWhole(more, lang)))),
    works(text.largest, largest),
  ];
}

/** The places to which each part's events are shown. */
export const EVENT_DECIMALS: Readonly<Record<RiskPart, number>> = { accidents: 4, skp: 0, pip: 0 };

/** What the events are counts of; and a warning, where the method expects more faults of the coating than were logged. */
export function describeFailures({ network }: ProgrammeStudy, lang: Lang): { basis: string; doubt?: string } {
  const text = programmeText[lang];
  const { predicted, logged, covered } = predictedAndLogged(network);
  if (covered)
    return { basis: `${text.failures} ${text.shortLog(formatDate(covered[0], lang), formatDate(covered[1], lang))}` };
  const [expected, found = Infinity] = [Math.round(predicted.pip), logged.pip];
  const doubt = expected > found ? text.overstated(formatWhole(expected, lang), formatWhole(found, lang)) : undefined;
  return { basis: text.failures, doubt };
}

function removedReport(study: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const [removed, { predicted, logged }] = [riskRemoved(study), predictedAndLogged(study.network)];
  const [total, { basis, doubt }] = [sum(Object.values(removed)), describeFailures(study, lang)];
  const rows = RISK_PARTS.map((part) => [
    text.parts[part],
    formatFixed(removed[part] / MILLION, 2, lang),
    `${formatFixed(total > 0 ? (100 * removed[part]) / total : 0, 1, lang)}%`,
    formatFixed(predicted[part], EVENT_DECIMALS[part], lang),
    logged[part] === undefined ? '—' : formatWhole(logged[part], lang),
  ]);
  return group(
    text.removed,
    table(text.removed, ['', ...text.partColumns], rows),
    doubt && warning(doubt),
    hint(basis),
  );
}

/** What the result rests on. None of it changes with the budgets. */
export function describeBasis(study: ProgrammeStudy, lang: Lang): string[] {
  const text = programmeText[lang];
  const { network, programme, forecast, byObjective } = study;
  const { sections } = network;
  const ifAny = (wording: (count: string) => string, count: number): string | undefined =>
    count > 0 ? wording(formatWhole(count, lang)) : undefined;
  const noted = (wanted: string): number =>
    sections.filter(({ notes }) => notes.some(({ code }) => code === wanted)).length;
  const overhauls = programme.queue.filter(({ work }) => work === 'overhaul');
  const scale = priceScaleNoteOf(network);
  const fits = byObjective.leaks ? (forecast?.kinds ?? []) : [];
  const inUse = fits.filter(({ kind }) => sections.some(({ source }) => source.section.kind === kind));
  const [km, dear] = [totalOf(sections, ({ length }) => length), overhauls.filter(({ isDear }) => isDear)];
  return [
    scale && describeNote(scale, lang),
    priceNote(network.priceBasis, lang)?.message,
    text.covered(formatWhole(sections.length, lang), formatFixed(km, 1, lang)),
    ifAny(text.leftOut, countLeftOut(networkProblems(study))),
    ifAny(text.unknown, noted('decisive-unknowns')),
    describeOpen(study.questions, network, lang),
    ...passedOver(network, lang),
    ifAny((count) => text.dear(count, formatWhole(overhauls.length, lang)), dear.length),
    ...inUse.map((fit) => `${text.aboutLeaks} ${itemAt(describeForecast(fit, lang), 0).text}`),
    text.method,
  ].filter((line) => typeof line === 'string');
}

/** The terminal has the width for every figure, with the years across; the pane lists four of them, with the years down. */
function yearsReport(study: ProgrammeStudy, lang: Lang): Report {
  const { rows, units, ...text } = programmeText[lang];
  const { years, untouched, queue } = study.programme;
  const volumes = volumesOf(queue, study.programme);
  const inMillions = (key: 'budget' | 'spent' | 'rtc'): number[] => years.map((year) => year[key] / MILLION);
  const series = [
    { name: rows.budget, places: 1, values: inMillions('budget') },
    { name: rows.spent, short: units.spent, places: 1, values: inMillions('spent') },
    { name: rows.length, short: units.length, places: 1, values: volumes.map(({ length }) => length) },
    { name: rows.count, short: units.count, places: 0, values: volumes.map(({ count }) => count) },
    ...(study.calendar
      ? [{ name: rows.assessments, places: 0, values: workloadOf(study).map(({ count }) => count) }]
      : []),
    { name: rows.rtc, short: text.riskChart, places: 1, values: inMillions('rtc'), now: untouched.rtc / MILLION },
    { name: rows.pav, places: GAIN_DECIMALS.pav, values: years.map(({ pav }) => pav), now: untouched.pav },
  ];
  const main = series.filter(({ short }) => short);
  const down = years.map(({ year }, index) => [
    String(year),
    ...main.map(({ values, places }) => formatFixed(itemAt(values, index), places, lang)),
  ]);
  const across = series.map(({ name, places, now, values }) => [
    name,
    ...[now, ...values].map((value) => (value === undefined ? '' : formatFixed(value, places, lang))),
  ]);
  const wide = table(text.title, [text.year, text.now, ...years.map(({ year }) => String(year))], across);
  return detail(
    table(text.title, [text.year, ...main.map(({ short = '' }) => short)], down),
    group(`${text.title}. ${text.objectives[study.objective]}`, { ...wide, isLabelled: true }),
  );
}

function objectivesReport(study: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const totals = Object.values(study.byObjective).map((programme) => totalGains(study, programme));
  const rows = GAINS.filter((gain) => gain !== 'leaks' || study.byObjective.leaks).map((gain) => [
    gainName(gain, lang),
    ...totals.map((own) => formatFixed(own[gain] / gainScale(gain), GAIN_DECIMALS[gain], lang)),
  ]);
  const head = [text.objective, ...keysOf(study.byObjective).map((one) => text.shortObjectives[one])];
  return group(text.sideBySide, table(text.sideBySide, head, rows));
}

const dotted = (...words: (string | false | undefined)[]): string => words.filter(Boolean).join(' · ');

function queueReport({ programme: { queue } }: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  const line = ({ result, stage, cost, start, finish, isDear }: ScheduledItem<Result>): Line => {
    const years = [...new Set([start, finish])].map((year) => year ?? text.later).join('–');
    const price = `${formatWhole(cost, lang)} ${text.rub}`;
    return sectionLine(result, dotted(years, text.stages[stage], price, isDear && text.dearMark));
  };
  const keyOf = ({ result, work }: ScheduledItem<Result>): string => work + placeKey(result.source);
  return fold(
    { title: text.sheets.queue, items: queue, keyOf, line },
    lang,
    queue.length === 0 && hint(text.emptyQueue),
  );
}

function calendarReport(study: ProgrammeStudy, lang: Lang): Report {
  const [text, { calendar }] = [programmeText[lang], study];
  if (!calendar) return undefined;
  const title = text.sheets.calendar;
  const beyond = calendar.filter(({ year }) => year === undefined).length;
  const overflow = beyond > 0 && warning(text.beyond(formatWhole(beyond, lang)));
  const workload = workloadOf(study).map(({ year, count, overdue }) => [year, count, overdue].map(String));
  const line = ({ entry: { source, due }, year, isUrgent }: (typeof calendar)[number]): Line => ({
    name: `${year ?? text.later} · ${source.section.id}`,
    remark: dotted(due && resultsText[lang].due(formatDate(due, lang)), isUrgent && text.urgent),
  });
  const intro = [overflow, table(title, [text.year, text.booked, text.overdue], workload), hint(text.calendarHint)];
  return detail(fold({ title, items: calendar, line }, lang, intro), overflow);
}

export function programmeReport(study: ProgrammeStudy, lang: Lang): Report {
  const text = programmeText[lang];
  return [
    limitHeadline(study, lang),
    yearsReport(study, lang),
    worksReport(study, lang),
    removedReport(study, lang),
    slot('chart'),
    objectivesReport(study, lang),
    detail(queueReport(study, lang), `${text.queueCost}: ${formatFixed(study.programme.cost, 2, lang)}`),
    calendarReport(study, lang),
    group(text.restsOn, describeBasis(study, lang).map(hint)),
  ];
}
