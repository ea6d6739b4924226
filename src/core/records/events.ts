/** The dated log of a section, and the counts and growth that it gives. The joining rules are ours. */
import { addYears, later, sooner, toSerial, type IsoDate } from '../dates';

/** `skp` and `pip` are the first and second failure kind of any kind of pipeline. An overhaul is of the whole section unless it has pickets. */
export const EVENT_KINDS = ['skp', 'pip', 'overhaul', 'other'] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

export const FAILURE_KINDS = ['skp', 'pip'] as const satisfies readonly EventKind[];
export type FailureKind = (typeof FAILURE_KINDS)[number];

/** Metres along the pipeline. A point has equal ends. */
export type Pickets = readonly [from: number, to: number];

/** A row of the log or the surveys: its date, its own words, and where it is from. */
export interface Recorded {
  readonly date: IsoDate;
  readonly wording?: string;
  readonly place?: string;
  readonly document?: string;
  /** The cells of its other columns. */
  readonly rest?: string;
  readonly picket?: Pickets;
  /** As the user sees it. */
  readonly row?: number;
  readonly sheet?: string;
  /** Of a row in a network workbook: its first file, sheet and row. */
  readonly origin?: string;
  /** It has no id, and found its section by its place. */
  readonly byAddress?: boolean;
}

export interface LogEvent extends Recorded {
  /** A `stretch` is an overhaul between its pickets. */
  readonly event: EventKind | 'stretch';
  readonly count: number;
  /** Roubles, for the whole count. */
  readonly cost?: number;
}

/** The standard compares the last five years with the five before them. */
export const GROWTH_YEARS = 5;

/** The dates that decide which of a section's events count. */
export interface Period {
  readonly asOf: IsoDate;
  readonly commissioned?: IsoDate;
  /** The last one up to `asOf`. */
  readonly overhaul?: IsoDate;
  /** Those replaced up to `asOf`. */
  readonly stretches?: readonly LogEvent[];
}

export function periodOf(events: readonly LogEvent[], commissioned: IsoDate | undefined, asOf: IsoDate): Period {
  let overhaul: IsoDate | undefined;
  let stretches: LogEvent[] | undefined;
  for (const one of events) {
    const { date, event } = one;
    if (event === 'overhaul' && date <= asOf && date >= (overhaul ?? commissioned ?? date)) overhaul = date;
    if (event === 'stretch' && date <= asOf) (stretches ??= []).push(one);
  }
  return { asOf, commissioned, overhaul, stretches };
}

/** It lies wholly inside a stretch that was replaced since, ends included. A record with no picket stays. */
export function isReplaced({ date, picket }: Recorded, { stretches }: Period): boolean {
  if (!picket || !stretches) return false;
  return stretches.some(
    ({ date: on, picket: ends }) => ends && date <= on && ends[0] <= picket[0] && picket[1] <= ends[1],
  );
}

export const EVENT_FATES = [
  'counted',
  'later',
  'beforeCommissioning',
  'beforeOverhaul',
  'replaced',
  'overhaul',
  'stretch',
  'other',
] as const;
export type EventFate = (typeof EVENT_FATES)[number];

/** A survey has no `event`, and fares as a failure does. */
export function fateOf(record: Recorded & Partial<Pick<LogEvent, 'event'>>, period: Period): EventFate {
  const { date, event } = record;
  const { asOf, commissioned, overhaul } = period;
  if (date > asOf) return 'later';
  if (commissioned !== undefined && date < commissioned) return 'beforeCommissioning';
  if (event === 'overhaul' || event === 'stretch' || event === 'other') return event;
  if (overhaul !== undefined && date <= overhaul) return 'beforeOverhaul';
  return isReplaced(record, period) ? 'replaced' : 'counted';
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
