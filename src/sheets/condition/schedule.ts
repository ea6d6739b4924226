/** The schedule of ГОСТ Р 54983-2012. Both live styles read the sheet's own terms, which DUE cannot be given. */
import { f, type Formula, type Operand } from '../model/formula';

const MONTHS_PER_YEAR = 12;

export const yearsAfter = (date: Formula, years: Formula): Formula => f`EDATE(${date},${MONTHS_PER_YEAR}*${years})`;

/** 0 for an empty cell, so that MAX passes over it. */
export const yearsAfterIfGiven = (date: Formula, years: Formula): Formula =>
  f`IF(ISBLANK(${date}),0,${yearsAfter(date, years)})`;

type ScheduleHandles = Readonly<Record<'commissioned' | 'lastAssessed' | 'firstTerm' | 'years', Formula>>;

/** The later of commissioning + first term and last assessment + period. */
export function dueDate(
  { commissioned, lastAssessed, firstTerm, years }: ScheduleHandles,
  ifUndated: Operand,
): Formula {
  const later = f`MAX(${yearsAfterIfGiven(commissioned, firstTerm)},${yearsAfterIfGiven(lastAssessed, years)})`;
  return f`IF(COUNT(${commissioned},${lastAssessed})=0,${ifUndated},${later})`;
}

/** FALSE where `due` holds text in place of a date, since text sorts after every number. */
export const isOverdue = (due: Formula, asOf: Formula): Formula => f`${due}<${asOf}`;
