/** A network with its programme: what the sheets, the pane and the command all show. */
import { recordOf } from '../core/lists';
import { priceScaleNoteOf, type SectionResult } from '../core/network/network';
import { totalOf } from '../core/network/plan';
import { calendarOf, type Booking } from '../core/programme/calendar';
import {
  budgetToClear,
  limitClearance,
  programmeOf,
  type LimitClearance,
  type Money,
  type Programme,
  finishedOverhauls,
} from '../core/programme/programme';
import { isRenewed, OBJECTIVES, queueOf, type Objective } from '../core/programme/queue';
import { describeNote, priceNote } from '../i18n/condition/notes';
import { UserError } from '../i18n/errors';
import { describeForecast } from '../i18n/forecast/report';
import { formatFixed, formatRounded } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { programmeText } from '../i18n/programme/report';
import { countLeftOut } from '../input/table/problems';
import { networkProblems, unassessedRows, type Unassessed } from './problems';
import { withForecast, type NetworkStudy, type Result } from './study';

export const MILLION = 1e6;

export interface ProgrammeChoices extends Money {
  readonly objective: Objective;
  /** How many a year; without it there is no calendar. */
  readonly assessments?: number;
  /** The years in which the limit sections would be cleared; by default the programme's. */
  readonly clearIn?: number;
}

export interface ProgrammeStudy extends NetworkStudy {
  readonly objective: Objective;
  readonly programme: Programme<Result>;
  /** The same money under each objective. That for leaks needs a forecast. */
  readonly byObjective: Readonly<Partial<Record<Objective, Programme<Result>>>>;
  readonly limit: LimitClearance & { readonly clearIn: number; readonly budget: number; readonly left: number };
  readonly calendar?: readonly Booking<Result | Unassessed>[];
}

export const leaksPrevented = ({ forecast }: NetworkStudy, { source }: SectionResult): number | undefined =>
  forecast?.of(source.section)?.prevented;

export function studyProgramme(given: NetworkStudy, choices: ProgrammeChoices): ProgrammeStudy {
  const study = withForecast(given);
  const { network } = study;
  const { objective, assessments, budgets, inflation, firstYear, clearIn = budgets.length } = choices;
  const prevented = (result: Result): number | undefined => leaksPrevented(study, result);
  const hasForecast = network.sections.some((result) => prevented(result) !== undefined);
  const byObjective: ProgrammeStudy['byObjective'] = recordOf(
    OBJECTIVES.filter((one) => one !== 'leaks' || hasForecast),
    (one) => programmeOf(network.sections, queueOf(network, one, prevented), { budgets, inflation, firstYear }),
  );
  const programme = byObjective[objective];
  if (!programme) throw new UserError((lang) => programmeText[lang].needsForecast);
  const clearance = limitClearance(network.sections, programme);
  const left = programme.queue.filter(({ result, finish }) => result.state === 'limit' && finish === undefined).length;
  const span = assessments === undefined ? undefined : { firstYear, years: budgets.length, perYear: assessments };
  return {
    ...study,
    ...{ objective, programme, byObjective },
    limit: { ...clearance, clearIn, left, budget: budgetToClear(clearance.cost, clearIn, inflation) },
    calendar: span && calendarOf<Result | Unassessed>([...network.sections, ...unassessedRows(study)], span),
  };
}

export const GAINS = ['count', 'length', 'rtc', 'pav', 'leaks'] as const;
export type Gain = (typeof GAINS)[number];

/** What one overhaul adds to each figure by which objectives are compared; `rtc` is in roubles. */
export function gainsOf(study: NetworkStudy, result: SectionResult): Record<Gain, number> {
  const { length, benefit, pavTc, pavPr } = result;
  return { count: 1, length, rtc: benefit, pav: pavTc - pavPr, leaks: leaksPrevented(study, result) ?? 0 };
}

export function totalGains(study: NetworkStudy, { queue }: Programme): Record<Gain, number> {
  const gains = finishedOverhauls(queue).map(({ result }) => gainsOf(study, result));
  return recordOf(GAINS, (gain) => totalOf(gains, (own) => own[gain]));
}

export function gainName(gain: Gain, lang: Lang): string {
  const { rows, gains } = programmeText[lang];
  return gain === 'count' || gain === 'length' ? rows[gain] : gains[gain];
}

export const GAIN_DECIMALS: Readonly<Record<Gain, number>> = { count: 0, length: 1, rtc: 1, pav: 4, leaks: 1 };
export const gainScale = (gain: Gain): number => (gain === 'rtc' ? MILLION : 1);
/** Of the budget that would clear the limit sections, in millions. */
export const CLEARING_DECIMALS = 2;

export function describeLimit({ limit: { count, year, left, clearIn, budget } }: ProgrammeStudy, lang: Lang): string[] {
  const text = programmeText[lang];
  if (count === 0) return [text.noLimit];
  return [
    year === undefined ? text.limitLeft(String(count), String(left)) : text.limitCleared(String(count), String(year)),
    text.toClear(String(clearIn), formatRounded(budget / MILLION, CLEARING_DECIMALS, lang)),
  ];
}

const LISTED_IDS = 10;

/** What the result rests on. None of it changes with the budgets. */
export function describeBasis(study: ProgrammeStudy, lang: Lang): string[] {
  const text = programmeText[lang];
  const { network, programme, forecast, byObjective } = study;
  const { sections } = network;
  const whole = (count: number): string => formatFixed(count, 0, lang);
  const ifAny = (wording: (count: string) => string, count: number): string | undefined =>
    count > 0 ? wording(whole(count)) : undefined;
  const noted = (wanted: string): number =>
    sections.filter(({ notes }) => notes.some(({ code }) => code === wanted)).length;
  const overhauls = programme.queue.filter(({ work }) => work === 'overhaul');
  const renewed = sections
    .filter(
      ({ source: { section }, state }) => (section.pinned || state !== 'operable') && isRenewed(section, network.asOf),
    )
    .map(({ source }) => source.section.id);
  const scale = priceScaleNoteOf(network);
  const fits = byObjective.leaks ? (forecast?.kinds ?? []) : [];
  return [
    scale && describeNote(scale, lang),
    priceNote(network.priceBasis, lang)?.message,
    text.covered(
      whole(sections.length),
      formatFixed(
        totalOf(sections, ({ length }) => length),
        1,
        lang,
      ),
    ),
    ifAny(text.leftOut, countLeftOut(networkProblems(study))),
    ifAny(text.unknown, noted('decisive-unknowns')),
    ifAny(text.unread, noted('unread-records')),
    ifAny(text.excluded, sections.filter(({ source, state }) => state === 'limit' && source.section.excluded).length),
    renewed.length > 0 &&
      text.renewed(renewed.slice(0, LISTED_IDS).join(', ') + (renewed.length > LISTED_IDS ? '…' : '')),
    ifAny((count) => text.dear(count, whole(overhauls.length)), overhauls.filter(({ isDear }) => isDear).length),
    ...fits
      .filter(({ kind }) => sections.some(({ source }) => source.section.kind === kind))
      .flatMap((fit) =>
        describeForecast(fit, lang)
          .slice(0, 1)
          .map((line) => `${text.shortObjectives.leaks}. ${line.text}`),
      ),
    text.method,
  ].filter((line) => typeof line === 'string');
}

export interface Workload {
  readonly year: number;
  readonly count: number;
  readonly overdue: number;
  /** km. */
  readonly length: number;
}

export function workloadOf({ programme, calendar = [] }: ProgrammeStudy): Workload[] {
  return programme.years.map(({ year }) => {
    const entries = calendar.flatMap((booking) => (booking.year === year ? booking.entry : []));
    const length = totalOf(entries, ({ source }) => Number(source.section.facts.length ?? 0));
    return { year, count: entries.length, overdue: entries.filter(({ overdue }) => overdue).length, length };
  });
}
