import type { State } from '../core/condition/state';
import type { gapText, ruleText } from '../i18n/audit/report';
import type { Spot } from './workbook';

/** The rule that a cell breaks. `i18n` words each. */
export type RuleCode = keyof typeof ruleText.ru;

/** These rules give the nearest possible value, not the right one. */
export const isBound = (rule: RuleCode): boolean => rule === 'score-range' || rule === 'matches-impossible';

/** After a finding of these rules the true state does not follow from the workbook. */
export const leavesStateOpen = (rule: RuleCode): boolean =>
  isBound(rule) || rule === 'weights-sum' || rule === 'out-of-range' || rule === 'wrong-input';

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
  /** For a constant in a workbook of ours: the section's state with all constants as expected. */
  readonly approvedState?: State;
}

export type GapCode = keyof typeof gapText.ru;

/** Something that the audit could not find or check, or had to take on trust. */
export interface Gap {
  readonly code: GapCode;
  readonly spots: readonly Spot[];
  /** The published value, or the company's, of a constant that the workbook has otherwise. */
  readonly expected?: number | boolean;
  /** A workbook of ours is not confirmed while such a constant stands in it. */
  readonly isOurs?: boolean;
  readonly approvedState?: State;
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
  'other-settings',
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
    unchecked.every(({ code, isOurs }) => SIDE_GAPS.includes(code) && !isOurs) &&
    verdicts.every(({ recomputed }) => !recomputed)
  );
}
