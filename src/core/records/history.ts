/** What a company's records hold on one section. */
import type { Section } from '../condition/section';
import { severityOf, type State } from '../condition/state';
import type { SettledAnswers } from '../condition/unknown-answers';
import type { IsoDate } from '../dates';
import type { FailureKind, LogEvent } from './events';
import type { Measurements, NormKey } from './norms';

/** One pit, or any other dated finding. */
export interface Survey {
  readonly date: IsoDate;
  /** By fact key. */
  readonly answers: Readonly<Record<string, boolean>>;
  readonly measurements: Measurements;
  readonly document?: string;
}

export interface EarlierAct {
  readonly number: string;
  readonly date: IsoDate;
  readonly state?: State;
  /** Roubles. */
  readonly rtc?: number;
  readonly rpr?: number;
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
  /** How many of the section's records could not be read. */
  readonly unread: number;
}

export interface Conflict {
  readonly key: string;
  readonly register: number | boolean;
  readonly records: number | boolean;
}

export type RecordNote =
  | { code: 'unread-records'; rows: number; norms: readonly NormKey[] }
  | { code: 'partial-log'; logFrom: IsoDate; unknownGrowth: readonly string[] }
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

/** The records of a section whose facts were derived from them. */
export interface History extends SectionRecords {
  /** The register's own word, which is what a saved workbook keeps. */
  readonly given: Pick<Section, 'facts' | 'lastAssessed' | 'favourableBlanks'>;
  /** The date from which the log is complete; absent where there is no log. */
  readonly logFrom?: IsoDate;
  /** The last one up to the date of assessment. */
  readonly overhaul?: IsoDate;
  readonly notes: readonly RecordNote[];
}

/** The last known state of a section that has had no overhaul since. */
export interface EarlierState {
  readonly state: State;
  readonly date: IsoDate;
}

/** The section with `earlier` as its last known state, unless it has a later one or was overhauled since. */
export function withEarlierState(section: Section, earlier: EarlierState): Section {
  const isRenewed = [section.history?.overhaul, section.commissioned].some((date) => date && date > earlier.date);
  return isRenewed || earlier.date < (section.earlier?.date ?? earlier.date) ? section : { ...section, earlier };
}

/** All that a section's records add to its notes, once its state is known. */
export function recordNotes({ history, earlier }: Section, state: State, settled?: SettledAnswers): RecordNote[] {
  const notes: RecordNote[] = [];
  if (history && settled && settled.best !== settled.worst) {
    notes.push({ code: 'decisive-unknowns', keys: settled.decisive, best: settled.best, worst: settled.worst });
  }
  if (earlier && severityOf(state) < severityOf(earlier.state))
    notes.push({ code: 'improved-without-repair', ...earlier });
  return history ? [...notes, ...history.notes] : notes;
}
