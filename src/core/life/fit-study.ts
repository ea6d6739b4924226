import { itemAt } from '../lists';
import { fitWeibull, type FailureRecord, type WeibullFit } from './fit';
import type { LifeParameters } from './parameters';
import { representable } from './weibull';

// A Weibull probability plot: −ln P against time, both on log axes, where the law is a straight line.

/** A record with the records' own estimate of P up to and including it. */
type RankedRecord<Source extends FailureRecord = FailureRecord> = {
  readonly record: Source;
  /** Items still running just before it, and those of them that are not under observation yet. */
  readonly running: number;
  readonly unseen: number;
  readonly survival: number;
  /** How many records of failures there are so far. */
  readonly failureRank: number;
};

const earliestEntry = (records: readonly FailureRecord[]): number =>
  records.reduce((least, { entry = 0 }) => Math.min(least, entry), Infinity);

/**
 * Sorts by time. At one time failures come first, since an item seen running then outlived them. The estimate is
 * Kaplan–Meier's. With late entry it is Nelson–Aalen's, which does not fall to 0 for good when the few items seen at
 * some age all fail, and it goes on from `start`, the P at the earliest entry (Meeker and Escobar, 1998, section 11.6).
 */
function rankRecords<Source extends FailureRecord>(records: readonly Source[], start = 1): RankedRecord<Source>[] {
  const sorted = [...records].sort((a, b) => a.time - b.time || +b.failed - +a.failed || a.count - b.count);
  let left = records.reduce((total, { count }) => total + count, 0);
  const waiting = records.filter(({ entry }) => entry).sort((a, b) => (b.entry ?? 0) - (a.entry ?? 0));
  const hasLateEntry = waiting.length > 0;
  let unseen = waiting.reduce((total, { count }) => total + count, 0);
  let [survival, failureRank] = [start, 0];
  return sorted.map((record) => {
    const running = left;
    left -= record.count;
    while ((waiting[waiting.length - 1]?.entry ?? Infinity) < record.time) unseen -= waiting.pop()?.count ?? 0;
    if (record.failed) {
      const hazard = record.count / (running - unseen);
      survival *= hasLateEntry ? Math.exp(-hazard) : 1 - hazard;
      failureRank++;
    }
    return { record, running, unseen, survival, failureRank };
  });
}

interface PlotPoint {
  /** The index among the ranked records. */
  readonly index: number;
  readonly time: number;
  /** The middle of the estimate's step (Meeker and Escobar, 1998, section 6.4). */
  readonly survival: number;
  /** −ln survival. */
  readonly cumulativeHazard: number;
}

const MAX_POINTS = 100;

/** A point for each record of failures, or for evenly spread ones, the first and last among them, when there are many. */
function plotPoints(ranked: readonly RankedRecord[], start = 1): PlotPoint[] {
  const failures = ranked.flatMap(({ record }, index) => (record.failed ? [index] : []));
  const points = Math.min(failures.length, MAX_POINTS);
  return Array.from({ length: points }, (_, point) => {
    const index = itemAt(failures, Math.floor((point * (failures.length - 1)) / Math.max(1, points - 1)));
    const survival = ((ranked[index - 1]?.survival ?? start) + itemAt(ranked, index).survival) / 2;
    return { index, time: itemAt(ranked, index).record.time, survival, cumulativeHazard: -Math.log(survival) };
  });
}

/**
 * `no-survivors`: every item failed, so those still running were most likely left out.
 * `since-new`: no entry is late, which a log that starts late would belie. `ageing-unproven`: the hazard does not
 * provably grow with age, as the method's wear-out period assumes. The last two: the life is at an age never observed.
 */
export const FIT_NOTES = [
  'no-survivors',
  'since-new',
  'few-failures',
  'ageing-unproven',
  'beyond-records',
  'before-records',
] as const;
export type FitNoteCode = (typeof FIT_NOTES)[number];

/** A fit with all that is said and drawn of it. */
export interface FitStudy<Source extends FailureRecord = FailureRecord> {
  readonly fit: WeibullFit;
  /** λ = scale^−shape, per (unit of time)^shape. */
  readonly rate: number;
  /** The time from new at which P(t) falls to `pPlan`, in the records' unit. */
  readonly life: number;
  /** The ages observed: from the earliest entry to the longest time. */
  readonly earliest: number;
  readonly longest: number;
  /** The fitted P at the earliest entry. */
  readonly start: number;
  readonly notes: readonly FitNoteCode[];
  readonly ranked: readonly RankedRecord<Source>[];
  readonly points: readonly PlotPoint[];
}

export function studyFailures<Source extends FailureRecord>(
  records: readonly Source[],
  { pPlan, fewFailures }: Pick<LifeParameters, 'pPlan' | 'fewFailures'>,
): FitStudy<Source> {
  const fit = fitWeibull(records);
  const [shape, scale] = [fit.shape.estimate, fit.scale.estimate];
  const earliest = earliestEntry(records);
  const start = Math.exp(-((earliest / scale) ** shape));
  const ranked = rankRecords(records, start);
  const longest = itemAt(ranked, ranked.length - 1).record.time;
  const life = representable(scale * (-Math.log(pPlan)) ** (1 / shape));
  const holds: Record<FitNoteCode, boolean> = {
    'no-survivors': fit.survivors === 0,
    'since-new': fit.lateEntries === 0,
    'few-failures': fit.failures < fewFailures,
    'ageing-unproven': fit.shape.lower <= 1,
    'beyond-records': life > longest,
    'before-records': life < earliest,
  };
  return {
    fit,
    rate: representable(scale ** -shape),
    life,
    earliest,
    longest,
    start,
    notes: FIT_NOTES.filter((code) => holds[code]),
    ranked,
    points: plotPoints(ranked, start),
  };
}
