/** A Weibull probability plot: −ln P against time, both on log axes, where the law is a straight line. */
import { itemAt } from '../lists';
import { Z_95, type Estimate, type FailureRecord, type WeibullFit } from './fit';

/** A record with the Kaplan–Meier estimate up to and including it. */
export type RankedRecord<Source extends FailureRecord = FailureRecord> = {
  readonly record: Source;
  /** Items still running just before it. */
  readonly atRisk: number;
  readonly survival: number;
  /** How many records of failures there are so far. */
  readonly failureRank: number;
};

/** Sorts by time. At one time failures come first, since an item seen running then outlived them. */
export function rankRecords<Source extends FailureRecord>(records: readonly Source[]): RankedRecord<Source>[] {
  const sorted = [...records].sort((a, b) => a.time - b.time || +b.failed - +a.failed || a.count - b.count);
  let left = records.reduce((total, { count }) => total + count, 0);
  let [survival, failureRank] = [1, 0];
  return sorted.map((record) => {
    const atRisk = left;
    left -= record.count;
    if (record.failed) {
      survival *= 1 - record.count / atRisk;
      failureRank++;
    }
    return { record, atRisk, survival, failureRank };
  });
}

export interface PlotPoint {
  /** The index among the ranked records. */
  readonly index: number;
  readonly time: number;
  /** The middle of the Kaplan–Meier step (Meeker and Escobar, 1998, section 6.4). */
  readonly survival: number;
  /** −ln survival. */
  readonly cumulativeHazard: number;
}

const MAX_POINTS = 100;

/** A point for each record of failures, or for evenly spread ones, the first and last among them, when there are many. */
export function plotPoints(ranked: readonly RankedRecord[]): PlotPoint[] {
  const failures = ranked.flatMap(({ record }, index) => (record.failed ? [index] : []));
  const points = Math.min(failures.length, MAX_POINTS);
  return Array.from({ length: points }, (_, point) => {
    const index = itemAt(failures, Math.floor((point * (failures.length - 1)) / Math.max(1, points - 1)));
    const survival = ((ranked[index - 1]?.survival ?? 1) + itemAt(ranked, index).survival) / 2;
    return { index, time: itemAt(ranked, index).record.time, survival, cumulativeHazard: -Math.log(survival) };
  });
}

export interface LinePoint extends Estimate {
  readonly time: number;
  /** shape·ln(time/scale), the logarithm of the estimate, and its standard error by the delta method. */
  readonly z: number;
  readonly error: number;
}

export const LINE_STEPS = 12;

/** The fitted −ln P with its pointwise 95 % bounds, at even ratios from the first failure to the longest time. */
export function fittedLine(fit: WeibullFit, ranked: readonly RankedRecord[]): LinePoint[] {
  const { first, second, determinant } = fit.information;
  const from = itemAt(
    ranked,
    ranked.findIndex(({ record }) => record.failed),
  ).record.time;
  const to = itemAt(ranked, ranked.length - 1).record.time;
  return Array.from({ length: LINE_STEPS + 1 }, (_, step) => {
    const time = from * (to / from) ** (step / LINE_STEPS);
    const z = fit.shape.estimate * Math.log(time / fit.scale.estimate);
    const error = Math.sqrt((fit.failures * (1 + z ** 2) + second - 2 * z * first) / determinant);
    return {
      time,
      z,
      error,
      estimate: Math.exp(z),
      lower: Math.exp(z - Z_95 * error),
      upper: Math.exp(z + Z_95 * error),
    };
  });
}
