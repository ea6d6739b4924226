import { addYears, type IsoDate } from '../dates';
import type { Assessment } from './assess';
import { dueDate } from './schedule';
import type { State } from './state';

export interface Signatory {
  readonly role: string;
  readonly name?: string;
}

/** What an Act says beyond the assessment. Whatever is left out takes the standard's wording or a blank to fill in. */
export interface ActDetails {
  readonly number?: string;
  readonly organisation?: string;
  /** The chief engineer who approves the Act. */
  readonly approver?: Signatory;
  readonly commission?: readonly Signatory[];
  /** The documents on which the assessment rests. */
  readonly normative?: string;
  /** A company's approved wording of the decisions. */
  readonly decisions?: Readonly<Partial<Record<State, string>>>;
  /** The prices and assumptions have been confirmed. See `draftReasonsOf` for what else keeps an Act a draft. */
  readonly confirmed?: boolean;
}

/** As many signatures as fit on the Act's one page. */
export const MAX_COMMISSION = 8;

export interface NextAssessment {
  readonly date: IsoDate;
  /** The first planned assessment falls after the period that the risk was computed for. */
  readonly isFirstPlanned: boolean;
}

/** When the section is due once it has been assessed on `asOf`. */
export function nextAssessmentOf({ section, parameters }: Assessment, asOf: IsoDate): NextAssessment {
  const afterPeriod = addYears(asOf, parameters.years);
  const date = dueDate(parameters, section.commissioned, asOf) ?? afterPeriod;
  return { date, isFirstPlanned: date > afterPeriod };
}
