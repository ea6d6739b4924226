/** The forecast of one pipe's leaks. It is ours, and changes no state by the standard. */
import type { Kind } from '../condition/profile';
import { DAYS_PER_YEAR, later, sooner, toSerial, type IsoDate } from '../dates';
import { fateOf, periodOf, type Coverage, type FailureKind, type LogEvent } from '../records/events';

/** The years that a forecast, and its backtest, look ahead. */
export const FORECAST_YEARS = 5;

/** n is negative binomial with mean m = μ·L·T and variance m + m²/shape. An infinite shape is the Poisson limit. */
export interface LeakModel {
  readonly shape: number;
  readonly intercept: number;
  readonly slope: number;
}

export interface Observation {
  /** L, km. */
  readonly length: number;
  /** T, the years observed. */
  readonly years: number;
  /** Years, at the middle of that time. It only tells pipes apart, and is not projected forward. */
  readonly age: number;
  /** n, the leaks in that time. */
  readonly observed: number;
}

/** μ = exp(intercept + slope·ln(1 + age)), leaks per km a year on a pipe of that age of which nothing else is known. */
const usualRate = ({ intercept, slope }: LeakModel, age: number): number =>
  Math.exp(intercept + slope * Math.log1p(age));

/** μ·(shape + n)/(shape + μ·L·T), leaks per km a year: the usual rate, drawn towards the pipe's own. */
export function leakRate(model: LeakModel, { length, years, age, observed }: Observation): number {
  const usual = usualRate(model, age);
  return model.shape === Infinity ? usual : (usual * (model.shape + observed)) / (model.shape + usual * length * years);
}

/** Leaks in the next five years. */
export const expectedLeaks = (model: LeakModel, observation: Observation): number =>
  FORECAST_YEARS * observation.length * leakRate(model, observation);

/** The same for a new pipe of this length in km. */
export const newPipeLeaks = (model: LeakModel, length: number): number =>
  expectedLeaks(model, { length, years: 0, age: 0, observed: 0 });

// What a log shows of a pipe, up to some date.

export interface Pipe {
  readonly kind: Kind;
  /** km. */
  readonly length: number;
  readonly commissioned?: IsoDate;
  readonly events: readonly LogEvent[];
  /** Where the log covers less of this pipe than of the network. */
  readonly covered?: Coverage;
}

export interface LogSpan {
  /** The date from which the log is complete. */
  readonly logFrom: IsoDate;
  readonly asOf: IsoDate;
}

/** The failures of one kind since the pipe's birth, in the years that the log covers. Those cut out since did happen, and are among them. */
export function failuresOf({ events, commissioned, covered }: Pipe, kind: FailureKind, span: LogSpan): LogEvent[] {
  const period = { ...periodOf(events, commissioned, span.asOf), stretches: undefined };
  const [from, to] = [later(span.logFrom, covered?.from ?? ''), covered?.to ?? span.asOf];
  return events.filter(
    (one) => one.event === kind && one.date >= from && one.date <= to && fateOf(one, period) === 'counted',
  );
}

export const countOf = (events: readonly LogEvent[]): number => events.reduce((total, { count }) => total + count, 0);

/** A pipe is born at its commissioning or last overhaul. Undefined for one with no such date, or no day observed. */
export function observing(span: LogSpan): (pipe: Pipe) => Observation | undefined {
  return (pipe) => {
    const birth = periodOf(pipe.events, pipe.commissioned, span.asOf).overhaul ?? pipe.commissioned;
    if (birth === undefined) return undefined;
    const born = toSerial(birth);
    const start = Math.max(born, toSerial(later(span.logFrom, pipe.covered?.from ?? '')));
    const end = toSerial(sooner(span.asOf, pipe.covered?.to ?? span.asOf));
    if (start >= end) return undefined;
    return {
      length: pipe.length,
      years: (end - start) / DAYS_PER_YEAR,
      age: ((start + end) / 2 - born) / DAYS_PER_YEAR,
      observed: pipe.events.length > 0 ? countOf(failuresOf(pipe, 'skp', span)) : 0,
    };
  };
}
