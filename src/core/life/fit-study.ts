import { itemAt } from '../lists';
import { fitWeibull, type FailureRecord, type WeibullFit } from './fit';
import type { LifeParameters } from './parameters';
import {
  earliestEntry,
  fittedLine,
  plotPoints,
  rankRecords,
  type LinePoint,
  type PlotPoint,
  type RankedRecord,
} from './probability-plot';
import { representable } from './weibull';

/**
 * `since-new`: no entry is late, which a log that starts late would belie. `ageing-unproven`: the hazard does not
 * provably grow with age, as the method's wear-out period assumes. The last two: the life is at an age never observed.
 */
export const FIT_NOTES = ['since-new', 'few-failures', 'ageing-unproven', 'beyond-records', 'before-records'] as const;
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
  readonly line: readonly LinePoint[];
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
    line: fittedLine(fit, ranked),
  };
}
