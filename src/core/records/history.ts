/** What a company's records hold on one section. */
import { type State } from '../condition/state';
import type { IsoDate } from '../dates';
import type { FailureKind, LogEvent, Recorded } from './events';
import type { Measurements } from './norms';
import type { QuestionKind } from './questions';

/** One pit, or any other dated finding. */
export interface Survey extends Recorded {
  /** By fact key. */
  readonly answers: Readonly<Record<string, boolean>>;
  readonly measurements: Measurements;
}

/** A record that gives its section nothing: until a question is answered, by an answer, or for its count of 0. */
export interface UnusedRecord extends Recorded {
  readonly why: 'asked' | 'ignored' | 'noEvent';
}

export interface EarlierAct {
  readonly number: string;
  readonly date: IsoDate;
  readonly state?: State;
  /** Roubles. */
  readonly rtc?: number;
  readonly rpr?: number;
}

export interface JournalRow extends EarlierAct {
  readonly id: string;
  readonly priceDate?: IsoDate;
  /** A draft holds its number, and counts as no assessment. */
  readonly draft?: boolean;
  /** What tells its section from others with that id, between spaces. Without any, the id alone does. */
  readonly traits?: string;
}

/** What a register's row says beyond its section's facts. */
export interface RowRecords {
  /** Failures from before the log began. */
  readonly before?: Readonly<Partial<Record<FailureKind, number>>>;
  readonly measurements?: Measurements;
}

/** Each list is in order of date, and includes what is later than the assessment. */
export interface SectionRecords extends RowRecords {
  readonly events: readonly LogEvent[];
  readonly surveys: readonly Survey[];
  readonly acts: readonly EarlierAct[];
  readonly unused?: readonly UnusedRecord[];
}

export interface Conflict {
  readonly key: string;
  readonly register: number | boolean;
  readonly records: number | boolean;
}

export type RecordNote =
  | { code: 'unread-records'; asked: readonly QuestionKind[] }
  | { code: 'partial-log'; logFrom: IsoDate; logTo?: IsoDate; unknownGrowth: readonly string[] }
  | { code: 'records-conflict'; conflicts: readonly Conflict[] }
  | { code: 'decisive-unknowns'; keys: readonly string[]; best: State; worst: State }
  | ({ code: 'improved-without-repair' } & EarlierState);

export const RECORD_NOTE_CODES = [
  'unread-records',
  'decisive-unknowns',
  'improved-without-repair',
  'records-conflict',
  'partial-log',
] as const satisfies readonly RecordNote['code'][];

export interface EarlierState {
  readonly state: State;
  readonly date: IsoDate;
  /** The commission's, for the milder state since. */
  readonly reason?: string;
}
