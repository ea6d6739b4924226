/** A network with its programme: what the sheets, the pane and the command all show. */
import { groupBy, recordOf } from '../core/lists';
import type { SectionResult } from '../core/network/network';
import { totalOf } from '../core/network/plan';
import type { Period, When } from '../core/network/summary';
import { calendarOf, type Booking } from '../core/programme/calendar';
import {
  budgetToClear,
  finishedOverhauls,
  limitClearance,
  programmeOf,
  type LimitClearance,
  type Money,
  type Programme,
} from '../core/programme/programme';
import { OBJECTIVES, queueOf, type Objective } from '../core/programme/queue';
import { partsOfRisk, RISK_PARTS, type RiskPart } from '../core/programme/risk-parts';
import { UserError } from '../i18n/errors';
import { programmeText } from '../i18n/programme/report';
import { unassessedRows, type Unassessed } from './problems';
import { withForecast, type NetworkStudy, type Result } from './study';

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
  readonly limit: LimitClearance & { readonly clearIn: number; readonly budget: number };
  readonly calendar?: readonly Booking<Result | Unassessed>[];
}

const leaksPrevented = ({ forecast }: NetworkStudy, { source }: SectionResult): number | undefined =>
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
  const span = assessments === undefined ? undefined : { firstYear, years: budgets.length, perYear: assessments };
  return {
    ...study,
    ...{ objective, programme, byObjective },
    limit: { ...clearance, clearIn, budget: budgetToClear(clearance.cost, clearIn, inflation) },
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

/** Roubles, by the overhauls that the programme finishes. */
export function riskRemoved({ programme, network }: ProgrammeStudy): Record<RiskPart, number> {
  const parts = finishedOverhauls(programme.queue).map(({ result }) => partsOfRisk(result, network).removed);
  return recordOf(RISK_PARTS, (part) => totalOf(parts, (own) => own[part]));
}

/** The calendar by year. What the programme has no room for comes last. */
export const workloadOf = ({ calendar = [] }: ProgrammeStudy): Period<Result | Unassessed>[] =>
  [...groupBy(calendar, ({ year }): When => year ?? 'later')].map(([when, own]) => ({
    when,
    entries: own.map(({ entry }) => entry),
  }));
