import type { State } from '../core/condition/state';
import type { Spot } from './spot';

/** The rule that a cell breaks. `i18n` words each. */
export type RuleCode =
  | 'band'
  | 'score-after'
  | 'score-sum'
  | 'score-range'
  | 'weights-sum'
  | 'published-constant'
  | 'answer'
  | 'matches'
  | 'matches-impossible'
  | 'ksv'
  | 'ksv-after'
  | 'bsv'
  | 'failure-rate'
  | 'failure-count'
  | 'leak-probability'
  | 'length-left-out'
  | 'any-leak'
  | 'accident-probability'
  | 'rtc'
  | 'rpr'
  | 'ratio'
  | 'state'
  | 'two-values'
  | 'out-of-range'
  | 'typed-over';

/** These rules give the nearest possible value, not the right one. */
export const isBound = (rule: RuleCode): boolean => rule === 'score-range' || rule === 'matches-impossible';

/** After a finding of these rules the true state does not follow from the workbook. */
export const leavesStateOpen = (rule: RuleCode): boolean =>
  isBound(rule) || rule === 'weights-sum' || rule === 'out-of-range';

export type Shown = number | boolean | string | readonly number[] | { readonly state: State } | null;

export interface Finding {
  readonly spot: Spot;
  readonly rule: RuleCode;
  readonly found: Shown;
  /** Null where the audit cannot tell the right value, or a formula was typed over with the right one. */
  readonly expected: Shown;
  /** The cell that holds the other value, or the fact that decides a band. */
  readonly other?: Spot;
  /** The cell of a workbook of ours also lost its formula. */
  readonly typedOver?: boolean;
  /** Putting this cell alone right, and recomputing what follows from it, gives another state. */
  readonly changesState: boolean;
}

export type GapCode =
  | 'nothing-found'
  | 'sheet-unread'
  | 'tables-unmatched'
  | 'no-score'
  | 'no-joint'
  | 'no-probability'
  | 'no-running'
  | 'no-overhauled'
  | 'no-act'
  | 'no-figures'
  | 'no-scores-after'
  | 'many-rows'
  | 'unknown-heading'
  | 'misplaced-heading'
  | 'not-a-number'
  | 'missing-input'
  | 'band-unknown'
  | 'unpublished-score'
  | 'unpublished-after'
  | 'own-constant'
  | 'own-prices'
  | 'other-material'
  | 'milder-of-tie'
  | 'groups-missing'
  | 'no-counts'
  | 'no-answers'
  | 'questions-missing'
  | 'no-state'
  | 'override'
  | 'per-km'
  | 'empty-notes'
  | 'readings-fixed';

/** Something that the audit could not find or check, or had to take on trust. */
export interface Gap {
  readonly code: GapCode;
  readonly spots: readonly Spot[];
  /** The published value of a constant that the workbook has otherwise. */
  readonly published?: number;
}

/** What may be left unchecked while every step from the scores to the state was still recomputed. */
const SIDE_GAPS: readonly GapCode[] = [
  'no-act',
  'unknown-heading',
  'misplaced-heading',
  'band-unknown',
  'unpublished-score',
  'unpublished-after',
  'own-constant',
  'own-prices',
  'milder-of-tie',
  'groups-missing',
  'no-answers',
  'override',
  'per-km',
  'empty-notes',
  'readings-fixed',
];

/** The state that a section's tables give as they stand, and with every finding put right. */
export interface SectionVerdict {
  readonly at: Spot;
  readonly found: State;
  /** Absent when a finding only bounds the right value, so that the workbook does not tell the true state. */
  readonly corrected?: State;
  /** The state by the published constants, the severe side of a tie and unrounded figures, where it is another. */
  readonly recomputed?: State;
}

export interface AuditReport {
  readonly findings: readonly Finding[];
  readonly unchecked: readonly Gap[];
  readonly verdicts: readonly SectionVerdict[];
  /** How many cells were recomputed or compared. With none, the workbook is unrecognised, not clean. */
  readonly checked: number;
}

/** No mistake, no step to the state left unchecked, and no state that rests on a doubtful figure. */
export function isConfirmed({ findings, unchecked, verdicts }: AuditReport): boolean {
  return (
    findings.length === 0 &&
    unchecked.every(({ code }) => SIDE_GAPS.includes(code)) &&
    verdicts.every(({ recomputed }) => !recomputed)
  );
}
