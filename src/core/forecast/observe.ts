/** What a log shows of a pipe, up to some date. */
import type { Kind } from '../condition/profile';
import { toSerial, type IsoDate } from '../dates';
import { fateOf, periodOf, type FailureKind, type LogEvent } from '../records/events';
import { DAYS_PER_YEAR, type Observation } from './model';

export interface Pipe {
  readonly kind: Kind;
  /** km. */
  readonly length: number;
  readonly commissioned?: IsoDate;
  readonly events: readonly LogEvent[];
}

export interface LogSpan {
  /** The date from which the log is complete. */
  readonly logFrom: IsoDate;
  readonly asOf: IsoDate;
}

/** The failures of one kind since the pipe's birth and the log's start. */
export function failuresOf({ events, commissioned }: Pipe, kind: FailureKind, { logFrom, asOf }: LogSpan): LogEvent[] {
  const period = periodOf(events, commissioned, asOf);
  return events.filter((event) => event.event === kind && event.date >= logFrom && fateOf(event, period) === 'counted');
}

export const countOf = (events: readonly LogEvent[]): number => events.reduce((total, { count }) => total + count, 0);

/** A pipe is born at its commissioning or last overhaul. Undefined for one with no such date, or no day observed. */
export function observing(span: LogSpan): (pipe: Pipe) => Observation | undefined {
  const [from, end] = [toSerial(span.logFrom), toSerial(span.asOf)];
  return (pipe) => {
    const birth = periodOf(pipe.events, pipe.commissioned, span.asOf).overhaul ?? pipe.commissioned;
    if (birth === undefined) return undefined;
    const born = toSerial(birth);
    const start = Math.max(born, from);
    if (start >= end) return undefined;
    return {
      length: pipe.length,
      years: (end - start) / DAYS_PER_YEAR,
      age: ((start + end) / 2 - born) / DAYS_PER_YEAR,
      observed: pipe.events.length > 0 ? countOf(failuresOf(pipe, 'skp', span)) : 0,
    };
  };
}
