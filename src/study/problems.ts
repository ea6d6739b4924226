/** The rows of a study that have no result, and all that is wrong with its sources. */
import type { Kind } from '../core/condition/profile';
import type { Schedule } from '../core/condition/schedule';
import type { Facts } from '../core/condition/section';
import { scheduleIfSound } from '../core/network/network';
import { problemOf } from '../input/read-register';
import { type RegisterRow } from '../input/section-reader';
import type { RecordProblem } from '../input/records/account';
import type { NetworkStudy } from './study';
import { placeKey, type RowProblem } from '../input/table/problems';

export interface Unassessed extends Schedule {
  readonly source: RegisterRow;
}

/** Rows with no result, whose dates can still put them on the schedule. */
export function unassessedRows({ register, network: { refused, profiles, asOf } }: NetworkStudy): Unassessed[] {
  const unread = register.refused.map((source) => ({ source, ...scheduleIfSound(source.section, profiles, asOf) }));
  return [...refused, ...unread];
}

/** Assessed or not. */
export function overdueCount(study: NetworkStudy): number {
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
export function networkProblems(study: NetworkStudy): NetworkProblem[] {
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
