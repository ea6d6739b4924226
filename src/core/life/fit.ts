/** Weibull by maximum likelihood with right censoring and late entry: Meeker and Escobar, 1998, chapter 8 and section 11.6. */
import { FIRST_YEAR, LAST_YEAR } from '../dates';
import { POSITIVE, type Limits } from '../limits';
import { checkNumber, Refusal } from '../refusal';
import { representable } from './weibull';

/** `count` like items that failed at `time`, or were still running then. Any one unit of time will do. */
export interface FailureRecord {
  readonly time: number;
  readonly failed: boolean;
  readonly count: number;
  /** Their age when observation began, below `time`: earlier failures are not on record. 0 by default. */
  readonly entry?: number;
}

export const RECORD_LIMITS = {
  time: POSITIVE,
  count: { min: 1, max: 1e9, whole: true },
  entry: { min: 0 },
} as const satisfies Record<string, Limits>;

/** The standard normal quantile for two-sided 95 % bounds. */
export const Z_95 = 1.959963984540054;

export interface Estimate {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/**
 * With z = shape·ln(time/scale): Σ count·z·e^z and Σ count·z²·e^z, which make up the Fisher information.
 * A late entry takes the same terms at its age away.
 */
interface InformationSums {
  readonly first: number;
  readonly second: number;
  /** failures·(failures + second) − first²: the determinant of the information, divided by shape². */
  readonly determinant: number;
}

export interface WeibullFit {
  readonly shape: Estimate;
  /** In the records' unit of time. */
  readonly scale: Estimate;
  readonly failures: number;
  readonly survivors: number;
  /** Items that were not new when observation began. */
  readonly lateEntries: number;
  readonly information: InformationSums;
  /** The standard errors of ln shape and ln scale. */
  readonly logErrors: { readonly shape: number; readonly scale: number };
}

/**
 * Times as x = ln(time/longest) ≤ 0, so that e^(shape·x) cannot overflow and the unit of time drops out. The ages of
 * late entry follow the times, with negative counts: the hazard up to them was never observed.
 */
interface Sample {
  readonly logTimes: Float64Array;
  readonly counts: Float64Array;
  readonly longest: number;
  readonly failures: number;
  readonly survivors: number;
  readonly lateEntries: number;
  readonly meanFailureLog: number;
}

function sampleOf(records: readonly FailureRecord[]): Sample {
  let [shortest, longest, failures, survivors, lateEntries, lateRecords, failureLogs] = [Infinity, 0, 0, 0, 0, 0, 0];
  for (const { time, failed, count, entry = 0 } of records) {
    longest = Math.max(longest, checkNumber('time', time, RECORD_LIMITS.time));
    checkNumber('count', count, RECORD_LIMITS.count);
    if (checkNumber('entry', entry, RECORD_LIMITS.entry) >= time)
      throw new Refusal({ code: 'entry-too-late', entry, time });
    shortest = Math.min(shortest, time);
    if (failed) failures += count;
    else survivors += count;
    if (entry === 0) continue;
    lateEntries += count;
    lateRecords++;
  }
  if (failures === 0) throw new Refusal({ code: 'no-failures' }, 'no-answer');
  if (shortest >= FIRST_YEAR && longest <= LAST_YEAR) throw new Refusal({ code: 'calendar-years', shortest, longest });
  const logTimes = new Float64Array(records.length + lateRecords);
  const counts = new Float64Array(logTimes.length);
  let nextEntry = records.length;
  records.forEach(({ time, failed, count, entry }, index) => {
    const logTime = representable(Math.log(time / longest));
    logTimes[index] = logTime;
    counts[index] = count;
    if (failed) failureLogs += count * logTime;
    if (!entry) return;
    logTimes[nextEntry] = representable(Math.log(entry / longest));
    counts[nextEntry++] = -count;
  });
  if (failureLogs === 0) throw new Refusal({ code: 'no-finite-maximum', time: longest }, 'no-answer');
  return { logTimes, counts, longest, failures, survivors, lateEntries, meanFailureLog: failureLogs / failures };
}

/**
 * The total of the weights count·e^(shape·x), and the mean and variance of x under them. One pass.
 * Late entries can make the variance negative, but not as low as −1/shape².
 */
function weighted({ logTimes, counts }: Sample, shape: number): { total: number; mean: number; variance: number } {
  let total = 0;
  let first = 0;
  let second = 0;
  for (let index = 0; index < logTimes.length; index++) {
    const x = logTimes[index] as number;
    const weight = (counts[index] as number) * Math.exp(shape * x);
    total += weight;
    first += weight * x;
    second += weight * x * x;
  }
  const mean = first / total;
  return { total, mean, variance: second / total - mean * mean };
}

const TOLERANCE = 1e-12;
/** Under this shape the sums of late entries cancel, and no scale is representable. */
const LEAST_SHAPE = 1e-3;

/** A shape below the root. Where every entry is late, the likelihood may only grow as the shape falls to 0. */
function shapeBelow(sample: Sample): number {
  if (sample.lateEntries === 0) return -1 / sample.meanFailureLog;
  if (weighted(sample, LEAST_SHAPE).mean - 1 / LEAST_SHAPE < sample.meanFailureLog) return LEAST_SHAPE;
  throw new Refusal({ code: 'no-positive-shape' }, 'no-answer');
}

/**
 * With the scale eliminated, the shape is the root of mean(shape) − 1/shape − meanFailureLog, which only rises.
 * Newton's steps are kept inside a bracket that shrinks, and halve it where they would leave it.
 */
function solveShape(sample: Sample): number {
  let [low, high] = [shapeBelow(sample), Infinity];
  for (let shape = -1 / sample.meanFailureLog; ;) {
    const { mean, variance } = weighted(sample, shape);
    const residual = mean - 1 / shape - sample.meanFailureLog;
    if (residual < 0) low = shape;
    else high = shape;
    const next = shape - residual / (variance + 1 / shape ** 2);
    if (Math.abs(next - shape) <= TOLERANCE * shape || high - low <= TOLERANCE * shape) return next;
    shape = representable(next > low && next < high ? next : (low + high) / 2);
  }
}

function withBounds(estimate: number, logError: number): Estimate {
  const spread = Math.exp(Z_95 * logError);
  representable(1 / estimate);
  return { estimate, lower: estimate / spread, upper: representable(estimate * spread) };
}

/** The bounds come from the observed Fisher information on ln shape and ln scale. Time is linear in the records. */
export function fitWeibull(records: readonly FailureRecord[]): WeibullFit {
  const sample = sampleOf(records);
  const { failures, survivors, lateEntries } = sample;
  const shape = solveShape(sample);
  const { total, mean, variance } = weighted(sample, shape);
  const logScale = Math.log(total / failures) / shape;

  const meanZ = shape * (mean - logScale);
  const varianceZ = shape ** 2 * variance;
  const second = failures * (varianceZ + meanZ ** 2);
  const determinant = failures ** 2 * (1 + varianceZ);
  const logErrors = {
    shape: Math.sqrt(failures / determinant),
    scale: Math.sqrt((failures + second) / determinant) / shape,
  };
  return {
    shape: withBounds(shape, logErrors.shape),
    scale: withBounds(sample.longest * Math.exp(logScale), logErrors.scale),
    failures,
    survivors,
    lateEntries,
    information: { first: failures * meanZ, second, determinant },
    logErrors,
  };
}
