import { addYears, type IsoDate } from '../dates';
import { keysOf } from '../lists';
import type { Assessment } from './assess';
import type { Note } from './notes';
import { dueDate } from './schedule';
import type { State } from './state';

export interface Signatory {
  readonly role: string;
  readonly name?: string;
}

/** What an Act says beyond the assessment. Whatever is left out takes the standard's wording or a blank to fill in. */
export interface ActDetails {
  readonly number?: string;
  /** The company's pattern of numbers, such as `{n}/{yy}`. */
  readonly numberPattern?: string;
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

// When an Act must stay a draft. The Act states each reason that holds.

type Rule = (notes: readonly Note[], act: ActDetails) => boolean;

const hasNote =
  (wanted: Note['code']): Rule =>
  (notes) =>
    notes.some(({ code }) => code === wanted);

/** A confirmation lifts the first reason alone. The others go only with their cause. */
const RULES = {
  unconfirmed: (_, { confirmed }) => !confirmed,
  'price-scale': hasNote('price-scale'),
  'override-without-reason': (notes) => notes.some((note) => note.code === 'override' && !note.reason?.trim()),
  'unread-records': hasNote('unread-records'),
  'decisive-unknowns': hasNote('decisive-unknowns'),
  'improved-without-repair': (notes) => notes.some((note) => note.code === 'improved-without-repair' && !note.reason),
} as const satisfies Record<string, Rule>;

export type DraftReason = keyof typeof RULES;
export const DRAFT_REASONS: readonly DraftReason[] = keysOf(RULES);

/** An open question reaches the section, so its state may yet change, and is shown as provisional. */
export const isProvisional = ({ notes }: { readonly notes: readonly Note[] }): boolean =>
  RULES['unread-records'](notes, {}) || RULES['improved-without-repair'](notes);

/** None for an Act that is final. */
export function draftReasonsOf({ notes }: { readonly notes: readonly Note[] }, act: ActDetails): DraftReason[] {
  return DRAFT_REASONS.filter((reason) => RULES[reason](notes, act));
}

/** Each reason that holds for some of the results, with how many. */
export function countDrafts<Result extends { readonly notes: readonly Note[] }>(
  results: readonly Result[],
  actOf: (result: Result) => ActDetails,
): (readonly [DraftReason, number])[] {
  const reasons = results.flatMap((result) => draftReasonsOf(result, actOf(result)));
  const counts = DRAFT_REASONS.map((reason) => [reason, reasons.filter((other) => other === reason).length] as const);
  return counts.filter(([, count]) => count > 0);
}
