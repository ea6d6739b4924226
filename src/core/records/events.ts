/** The dated log of a section, and the counts and growth that it gives. The joining rules are ours. */
import { addYears, later, sooner, toSerial, type IsoDate } from '../dates';

/** `skp` and `pip` are the first and second failure kind of any kind of pipeline. An overhaul is of the whole section. */
export const EVENT_KINDS = ['skp', 'pip', 'overhaul', 'other'] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

export const FAILURE_KINDS = ['skp', 'pip'] as const satisfies readonly EventKind[];
export type FailureKind = (typeof FAILURE_KINDS)[number];

export interface LogEvent {
  readonly date: IsoDate;
  readonly event: EventKind;
  /** As the log has it. */
  readonly wording?: string;
  readonly count: number;
  /** Roubles, for the whole count. */
  readonly cost?: number;
  readonly document?: string;
}

/** The standard compares the last five years with the five before them. */
export const GROWTH_YEARS = 5;

/** The dates that decide which of a section's events count. */
export interface Period {
  readonly asOf: IsoDate;
  readonly commissioned?: IsoDate;
  /** The last one up to `asOf`. */
  readonly overhaul?: IsoDate;
}

export function periodOf(events: readonly LogEvent[], commissioned: IsoDate | undefined, asOf: IsoDate): Period {
  let overhaul: IsoDate | undefined;
  for (const { date, event } of events) {
    if (event === 'overhaul' && date <= asOf && date >= (overhaul ?? commissioned ?? date)) overhaul = date;
  }
  return { asOf, commissioned, overhaul };
}

export const EVENT_FATES = ['counted', 'later', 'beforeCommissioning', 'beforeOverhaul', 'overhaul', 'other'] as const;
export type EventFate = (typeof EVENT_FATES)[number];

export function fateOf({ date, event }: LogEvent, { asOf, commissioned, overhaul }: Period): EventFate {
  if (date > asOf) return 'later';
  if (commissioned !== undefined && date < commissioned) return 'beforeCommissioning';
  if (event === 'overhaul' || event === 'other') return event;
  return overhaul !== undefined && date <= overhaul ? 'beforeOverhaul' : 'counted';
}

/** The windows are (`start`, `middle`] and (`middle`, the date of assessment]. */
export interface GrowthWindows {
  readonly start: IsoDate;
  readonly middle: IsoDate;
}

export function growthWindows(asOf: IsoDate): GrowthWindows {
  return { start: addYears(asOf, -2 * GROWTH_YEARS), middle: addYears(asOf, -GROWTH_YEARS) };
}

export interface FailureCount {
  readonly total: number;
  readonly earlier: number;
  readonly recent: number;
}

export function countFailures(
  events: readonly LogEvent[],
  kind: FailureKind,
  period: Period,
  { start, middle }: GrowthWindows,
): FailureCount {
  let [total, earlier, recent] = [0, 0, 0];
  for (const event of events) {
    if (event.event !== kind || fateOf(event, period) !== 'counted') continue;
    total += event.count;
    if (event.date > middle) recent += event.count;
    else if (event.date > start) earlier += event.count;
  }
  return { total, earlier, recent };
}

/** The days for which a log is complete. With no `to`, they run up to the date of assessment. */
export interface Coverage {
  readonly from: IsoDate;
  readonly to?: IsoDate;
}

/** The days that both cover. */
export function sharedCoverage(a: Coverage, b: Coverage): Coverage {
  return { from: later(a.from, b.from), to: a.to && b.to ? sooner(a.to, b.to) : (a.to ?? b.to) };
}

export type Logged = Readonly<Record<FailureKind, Coverage>>;

/** Which windows hold days of the section's life that the log does not cover. */
export interface LogGap {
  readonly inEarlier: boolean;
  readonly inRecent: boolean;
}

/** Undefined where the log covers the section's life. One with no date of commissioning is taken to be older. */
export function gapOf(period: Period, { from, to }: Coverage, { start, middle }: GrowthWindows): LogGap | undefined {
  const { commissioned, overhaul, asOf } = period;
  const first = overhaul ? toSerial(overhaul) + 1 : commissioned ? toSerial(commissioned) : -Infinity;
  const last = toSerial(from) - 1;
  const [startsLate, endsEarly] = [first <= last, to !== undefined && to < asOf && first <= toSerial(asOf)];
  if (!startsLate && !endsEarly) return undefined;
  return {
    inEarlier: first <= toSerial(middle) && ((startsLate && last > toSerial(start)) || (to ?? middle) < middle),
    inRecent: endsEarly || last > toSerial(middle),
  };
}

/** Undefined where events that the log lacks could change the answer. */
export function growthOf({ earlier, recent }: FailureCount, gap?: LogGap): boolean | undefined {
  const grew = recent > earlier;
  return (grew ? gap?.inEarlier : gap?.inRecent) ? undefined : grew;
}
