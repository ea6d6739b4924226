/** Weibull by maximum likelihood with right censoring: Meeker and Escobar, 1998, chapter 8. */
import { checkNumber, POSITIVE, type Limits } from '../limits';
import { Refusal } from '../refusal';
import { representable } from './weibull';

/** `count` like items that failed at `time`, or were still running then. Any one unit of time will do. */
export interface FailureRecord {
  readonly time: number;
  readonly failed: boolean;
  readonly count: number;
}

export const RECORD_LIMITS = {
  time: POSITIVE,
  count: { min: 1, max: 1e9, whole: true },
} as const satisfies Record<string, Limits>;

/** The standard normal quantile for two-sided 95 % bounds. */
export const Z_95 = 1.959963984540054;

export interface Estimate {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/** With z = shape·ln(time/scale): Σ count·z·e^z and Σ count·z²·e^z, which make up the Fisher information. */
export interface InformationSums {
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
  readonly information: InformationSums;
  /** The standard errors of ln shape and ln scale. */
  readonly logErrors: { readonly shape: number; readonly scale: number };
}

/** Times as x = ln(time/longest) ≤ 0, so that e^(shape·x) cannot overflow and the unit of time drops out. */
interface Sample {
  readonly logTimes: Float64Array;
  readonly counts: Float64Array;
  readonly longest: number;
  readonly failures: number;
  readonly survivors: number;
  readonly meanFailureLog: number;
}

function sampleOf(records: readonly FailureRecord[]): Sample {
  let [longest, failures, survivors, failureLogs] = [0, 0, 0, 0];
  for (const { time, failed, count } of records) {
    longest = Math.max(longest, checkNumber('time', time, RECORD_LIMITS.time));
    checkNumber('count', count, RECORD_LIMITS.count);
    if (failed) failures += count;
    else survivors += count;
  }
  if (failures === 0) throw new Refusal({ code: 'no-failures' }, 'no-answer');
  const logTimes = new Float64Array(records.length);
  const counts = new Float64Array(records.length);
  records.forEach(({ time, failed, count }, index) => {
    const logTime = representable(Math.log(time / longest));
    logTimes[index] = logTime;
    counts[index] = count;
    if (failed) failureLogs += count * logTime;
  });
  if (failureLogs === 0) throw new Refusal({ code: 'no-finite-maximum', time: longest }, 'no-answer');
  return { logTimes, counts, longest, failures, survivors, meanFailureLog: failureLogs / failures };
}

/** The total of the weights count·e^(shape·x), and the mean and variance of x under them. One pass. */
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
  return { total, mean, variance: Math.max(0, second / total - mean * mean) };
}

const TOLERANCE = 1e-12;

/**
 * With the scale eliminated, the shape is the root of mean(shape) − 1/shape − meanFailureLog, which only rises.
 * Newton's steps are kept inside a bracket that shrinks, and halve it where they would leave it.
 */
function solveShape(sample: Sample): number {
  let [low, high] = [-1 / sample.meanFailureLog, Infinity];
  for (let shape = low; ;) {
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
  return { estimate, lower: estimate / spread, upper: representable(estimate * spread) };
}

/** The bounds come from the observed Fisher information on ln shape and ln scale. Time is linear in the records. */
export function fitWeibull(records: readonly FailureRecord[]): WeibullFit {
  const sample = sampleOf(records);
  const { failures, survivors } = sample;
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
    information: { first: failures * meanZ, second, determinant },
    logErrors,
  };
}
