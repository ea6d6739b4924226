/** A register with its assessment: what the network workbook and the command's output are both made from. */
import type { Kind } from '../core/condition/profile';
import type { Schedule } from '../core/condition/schedule';
import type { Facts } from '../core/condition/section';
import type { SectionForecast } from '../core/forecast/sections';
import { scheduleIfSound } from '../core/network/network';
import type { Plan } from '../core/network/plan';
import type { CompanySettings } from '../input/settings/company-settings';
import { problemOf, type RegisterRow } from '../input/read-register';
import type { RecordProblem } from '../input/records/join';
import type { Assessed } from './previous';
import { placeKey, type RowProblem } from '../input/table/problems';

export interface NetworkStudy extends Assessed {
  readonly plan?: Plan;
  /** Where there is a log. */
  readonly forecast?: SectionForecast;
  /** Those under which the network was assessed. The workbook holds them all. */
  readonly settings: CompanySettings;
}

export interface Unassessed extends Schedule {
  readonly source: RegisterRow;
}

/** Rows with no result, whose dates can still put them on the schedule. */
export function unassessedRows({ register, network: { refused, profiles, asOf } }: Assessed): Unassessed[] {
  const unread = register.refused.map((source) => ({ source, ...scheduleIfSound(source.section, profiles, asOf) }));
  return [...refused, ...unread];
}

/** Assessed or not. */
export function overdueCount(study: Assessed): number {
  return [...study.network.sections, ...unassessedRows(study)].filter(({ overdue }) => overdue).length;
}

export interface NetworkProblem extends RowProblem, Partial<Schedule> {
  /** Nothing is wrong with the row itself: its kind has no complete profile. */
  readonly lacksProfile?: { readonly kind: Kind; readonly missing: readonly string[] };
  /** What the records gave for a section that lacks a profile. */
  readonly facts?: Facts;
  /** The table of records in which the problem is. */
  readonly table?: RecordProblem['table'];
}

/** The reader's problems and the method's, in the register's order, each with its row's due date where there is one; then the records'. */
export function networkProblems(study: Assessed): NetworkProblem[] {
  const { register, network } = study;
  const schedules = new Map(unassessedRows(study).map((row) => [placeKey(row.source), row]));
  const refusals = network.refused.map(({ source, problem }): NetworkProblem => ({
    ...problemOf(source, problem),
    lacksProfile: problem.code === 'profile-incomplete' ? problem : undefined,
    ...(source.section.history && { facts: source.section.facts }),
  }));
  const own = [...register.problems, ...refusals].sort(register.inOrder).map((problem) => {
    const schedule = schedules.get(placeKey(problem));
    return schedule ? { ...problem, due: schedule.due, overdue: schedule.overdue } : problem;
  });
  return register.records ? [...own, ...register.records.problems] : own;
}
