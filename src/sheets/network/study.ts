/** A register with its assessment: what the network workbook and the command's output are both made from. */
import type { Schedule } from '../../core/condition/schedule';
import { scheduleIfSound, type Network } from '../../core/network/network';
import type { Plan } from '../../core/network/plan';
import type { ParameterFile } from '../../input/parameter-file';
import { problemOf, type Register, type RegisterRow } from '../../input/read-register';
import { placeKey, type RowProblem } from '../../input/table/problems';

export interface NetworkStudy {
  readonly register: Register;
  /** The assessment of `register.rows`. */
  readonly network: Network<RegisterRow>;
  readonly plan?: Plan;
  /** Those under which the network was assessed. The workbook holds them all. */
  readonly settings: ParameterFile;
}

type Assessed = Pick<NetworkStudy, 'register' | 'network'>;

export interface Unassessed extends Schedule {
  readonly source: RegisterRow;
}

/** Rows with no result, whose dates can still put them on the schedule. */
export function unassessedRows({ register, network: { refused, profiles, asOf } }: Assessed): Unassessed[] {
  const unread = register.refused.map((source) => ({ source, ...scheduleIfSound(source.section, profiles, asOf) }));
  return [...refused, ...unread];
}

export type NetworkProblem = RowProblem & Partial<Schedule>;

/** The reader's problems and the method's, in the register's order, each with its row's due date where there is one. */
export function networkProblems(study: Assessed): NetworkProblem[] {
  const { register, network } = study;
  const schedules = new Map(unassessedRows(study).map((row) => [placeKey(row.source), row]));
  const sheets = register.reports.map(({ sheet }) => sheet);
  return [...register.problems, ...network.refused.map(({ source, problem }) => problemOf(source, problem))]
    .sort((a, b) => sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || a.row - b.row)
    .map((problem) => {
      const schedule = schedules.get(placeKey(problem));
      return schedule ? { ...problem, due: schedule.due, overdue: schedule.overdue } : problem;
    });
}
