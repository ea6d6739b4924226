/** When an Act must stay a draft. The Act states each reason that holds. */
import { keysOf } from '../lists';
import type { ActDetails } from './act';
import type { Note } from './notes';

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
  'improved-without-repair': hasNote('improved-without-repair'),
} as const satisfies Record<string, Rule>;

export type DraftReason = keyof typeof RULES;
export const DRAFT_REASONS: readonly DraftReason[] = keysOf(RULES);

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
