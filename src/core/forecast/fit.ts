/** The leak model by maximum likelihood: negative binomial regression with the exposure L·T as its offset. */
import type { LeakModel, Observation } from './model';

/** Ours: with fewer, three parameters are not worth estimating. */
export const MIN_LEAKS = 30;

export type FitFailure = 'few-leaks' | 'no-maximum';

const TOLERANCE = 1e-10;
const MAX_ROUNDS = 200;
/** The longest step of one round, in the logarithm of a mean or of the shape. */
const MAX_STEP = 2;
/** Beyond it the variance is Poisson's to all the digits that are shown. */
const POISSON_SHAPE = 1e7;

/** x = ln(1 + age) is kept centred, so that the level and the slope hardly depend on each other. */
interface Sample {
  readonly x: Float64Array;
  readonly exposure: Float64Array;
  readonly n: Float64Array;
  readonly reach: number;
  /** At j: how many pipes have more than j leaks. */
  readonly exceeding: readonly number[];
}

interface Line {
  readonly level: number;
  readonly slope: number;
}

const meanOf = ({ x, exposure }: Sample, { level, slope }: Line, index: number): number =>
  (exposure[index] as number) * Math.exp(level + slope * (x[index] as number));

/** One Newton step at a fixed shape, for which the likelihood is concave. */
function stepLine(sample: Sample, line: Line, shape: number): Line {
  let [g0, g1, h00, h01, h11] = [0, 0, 0, 0, 0];
  for (let index = 0; index < sample.n.length; index++) {
    const [x, n, mean] = [sample.x[index] as number, sample.n[index] as number, meanOf(sample, line, index)];
    const damping = 1 / (1 + mean / shape);
    const score = (n - mean) * damping;
    const weight = mean * (1 + n / shape) * damping ** 2;
    g0 += score;
    g1 += score * x;
    h00 += weight;
    h01 += weight * x;
    h11 += weight * x * x;
  }
  const determinant = h00 * h11 - h01 ** 2;
  const slope = sample.reach > 0 ? (h00 * g1 - h01 * g0) / determinant : 0;
  const level = (g0 - h01 * slope) / h00;
  const scale = Math.min(1, MAX_STEP / (Math.abs(level) + Math.abs(slope) * sample.reach));
  return { level: line.level + scale * level, slope: line.slope + scale * slope };
}

/** One Newton step in ln shape. ln Γ(shape + n) − ln Γ(shape) is Σ ln(shape + j) over j < n. */
function stepShape(sample: Sample, line: Line, shape: number): number {
  let [first, second] = [0, 0];
  sample.exceeding.forEach((pipes, j) => {
    first += pipes / (shape + j);
    second -= pipes / (shape + j) ** 2;
  });
  for (let index = 0; index < sample.n.length; index++) {
    const [n, mean] = [sample.n[index] as number, meanOf(sample, line, index)];
    first += (mean - n) / (shape + mean) - Math.log1p(mean / shape);
    second += mean / (shape * (shape + mean)) - (mean - n) / (shape + mean) ** 2;
  }
  const curvature = first + shape * second;
  const step = curvature < 0 ? -first / curvature : Math.sign(first);
  return shape * Math.exp(Math.max(-1, Math.min(1, step)));
}

/** Steps the line and, unless it is infinite, the shape in turn. Undefined where they do not settle. */
function climb(sample: Sample, start: Line, startShape: number): { line: Line; shape: number } | undefined {
  let [line, shape] = [start, startShape];
  for (let round = 0; round < MAX_ROUNDS && !(shape > POISSON_SHAPE && shape < Infinity); round++) {
    const next = stepLine(sample, line, shape);
    const nextShape = shape === Infinity ? shape : stepShape(sample, next, shape);
    const moved = Math.abs(next.level - line.level) + Math.abs(next.slope - line.slope);
    // The likelihood flattens as the shape grows, so it is 1/shape that has to settle.
    const isSettled = moved + Math.abs(1 / nextShape - 1 / shape) * Math.min(1, shape) < TOLERANCE;
    [line, shape] = [next, nextShape];
    if (isSettled) return { line, shape };
  }
  return shape > POISSON_SHAPE && shape < Infinity ? climb(sample, line, Infinity) : undefined;
}

/** Σ[(n − m)² − n] at the Poisson fit: above 0 exactly where some overdispersion raises the likelihood. */
function excessVariance(sample: Sample, line: Line): number {
  return sample.n.reduce((total, n, index) => total + (n - meanOf(sample, line, index)) ** 2 - n, 0);
}

export function fitLeaks(observations: readonly Observation[]): LeakModel | FitFailure {
  const n = Float64Array.from(observations, ({ observed }) => observed);
  const logAges = Float64Array.from(observations, ({ age }) => Math.log1p(age));
  const exposure = Float64Array.from(observations, ({ length, years }) => length * years);
  const leaks = n.reduce((total, own) => total + own, 0);
  if (leaks < MIN_LEAKS) return 'few-leaks';

  const youngest = logAges.reduce((least, x) => Math.min(least, x));
  const oldest = logAges.reduce((most, x) => Math.max(most, x));
  // With every leak on the oldest pipes, or on the youngest, the slope runs off for ever.
  const isOneSided = [youngest, oldest].some((edge) => logAges.every((x, index) => n[index] === 0 || x === edge));
  if (oldest > youngest && isOneSided) return 'no-maximum';

  const centre =
    oldest > youngest ? logAges.reduce((total, x, index) => total + x * (n[index] as number), 0) / leaks : oldest;
  const exceeding: number[] = [];
  for (const own of n) for (let j = 0; j < own; j++) exceeding[j] = (exceeding[j] ?? 0) + 1;
  const sample = { x: logAges.map((x) => x - centre), exposure, n, reach: oldest - youngest, exceeding };

  const level = Math.log(leaks / exposure.reduce((total, own) => total + own, 0));
  const poisson = climb(sample, { level, slope: 0 }, Infinity);
  const best = poisson && excessVariance(sample, poisson.line) > 0 ? climb(sample, poisson.line, 1) : poisson;
  if (!best) return 'no-maximum';
  return { shape: best.shape, intercept: best.line.level - best.line.slope * centre, slope: best.line.slope };
}
