/** The forecast's own track record: the same fit five years earlier, against the leaks that followed. */
import { addYears, type IsoDate } from '../dates';
import { itemAt, keysOf, sum } from '../lists';
import { periodOf } from '../records/events';
import { fitLeaks, type FitFailure } from './fit';
import {
  countOf,
  expectedLeaks,
  failuresOf,
  FORECAST_YEARS,
  leakRate,
  observing,
  type LogSpan,
  type Observation,
  type Pipe,
} from './model';

/** The shares of the length, worst first, at which rankings are compared. */
export const WORST_SHARES = [0.1, 0.2] as const;
const CURVE_STEPS = 50;
/** The same for the curve, from 0 to 1. */
export const CURVE_SHARES = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => step / CURVE_STEPS);

/** By the forecast rate, by age, by past leaks per km a year, and by the standard's R_тс / R_пр as of then. */
interface ByRanking<Value> {
  readonly forecast: Value;
  readonly age: Value;
  readonly history: Value;
  readonly standard?: Value;
}
export type Ranking = keyof ByRanking<unknown>;

export interface Backtest {
  readonly asOf: IsoDate;
  /** How many pipes are compared, and how many are left out as overhauled since. */
  readonly pipes: number;
  readonly overhauled: number;
  /** The leaks that were forecast, and those that followed. */
  readonly leaks: number;
  readonly actual: number;
  /** The share of those leaks at each of `WORST_SHARES`, and at each of `CURVE_SHARES`. */
  readonly caught: ByRanking<readonly number[]>;
  readonly curves: ByRanking<readonly number[]>;
  /** The rankings that the forecast did not beat at both shares. */
  readonly unbeaten: readonly Ranking[];
}

export type BacktestFailure = FitFailure | 'short-log' | 'no-leaks-since';

interface Trial extends Observation {
  readonly actual: number;
}

/** Makes the function from a share of the length to the share of leaks on it. Ties share in proportion. */
export function catching(
  trials: readonly Pick<Trial, 'length' | 'actual'>[],
  scores: readonly number[],
): (share: number) => number {
  const order = Uint32Array.from(trials.keys()).sort((a, b) => (scores[b] as number) - (scores[a] as number));
  const [lengths, leaks] = [[0], [0]];
  let [length, caught] = [0, 0];
  order.forEach((index, place) => {
    length += itemAt(trials, index).length;
    caught += itemAt(trials, index).actual;
    if (scores[index] === scores[order[place + 1] ?? -1]) return;
    lengths.push(length);
    leaks.push(caught);
  });
  return (share) => {
    const end = Math.max(
      1,
      lengths.findIndex((reached) => reached >= share * length),
    );
    const [from, to, before] = [itemAt(lengths, end - 1), itemAt(lengths, end), itemAt(leaks, end - 1)];
    return (before + ((itemAt(leaks, end) - before) * (share * length - from)) / (to - from)) / caught;
  };
}

/** `ratioAt` gives the standard's ratio on a date; that ranking is made only where every pipe has one. */
export function backtestOf<Item extends Pipe>(
  pipes: readonly Item[],
  span: LogSpan,
  ratioAt?: (pipe: Item, date: IsoDate) => number | undefined,
): Backtest | BacktestFailure {
  const then = addYears(span.asOf, -FORECAST_YEARS);
  if (span.logFrom >= then) return 'short-log';
  const observe = observing({ logFrom: span.logFrom, asOf: then });
  const observations: Observation[] = [];
  const [trials, tried]: [Trial[], Item[]] = [[], []];
  for (const pipe of pipes) {
    const observation = observe(pipe);
    // The years since cannot test a pipe whose records stop in them.
    if (!observation || (pipe.covered?.to ?? span.asOf) < span.asOf) continue;
    observations.push(observation);
    if ((periodOf(pipe.events, pipe.commissioned, span.asOf).overhaul ?? then) > then) continue;
    const { length, years, age, observed } = observation;
    const actual = countOf(failuresOf(pipe, 'skp', span).filter(({ date }) => date > then));
    trials.push({ length, years, age, observed, actual });
    tried.push(pipe);
  }
  const model = fitLeaks(observations);
  if (typeof model === 'string') return model;
  const actual = sum(trials.map((trial) => trial.actual));
  if (actual === 0) return 'no-leaks-since';

  const ratios: number[] = [];
  for (const pipe of tried) {
    const ratio = ratioAt?.(pipe, then);
    if (ratio === undefined) break;
    ratios.push(ratio);
  }
  const byScore = (score: (trial: Trial) => number): ((share: number) => number) => catching(trials, trials.map(score));
  const forecast = byScore((trial) => leakRate(model, trial));
  const age = byScore((trial) => trial.age);
  const history = byScore(({ observed, length, years }) => observed / (length * years));
  const standard = ratios.length === trials.length ? catching(trials, ratios) : undefined;
  const at = (shares: readonly number[]): ByRanking<number[]> => ({
    forecast: shares.map(forecast),
    age: shares.map(age),
    history: shares.map(history),
    ...(standard && { standard: shares.map(standard) }),
  });
  const caught = at(WORST_SHARES);
  const isUnbeaten = (ranking: Ranking): boolean =>
    ranking !== 'forecast' && (caught[ranking] ?? []).some((share, index) => share >= itemAt(caught.forecast, index));
  return {
    asOf: then,
    pipes: trials.length,
    overhauled: observations.length - trials.length,
    leaks: sum(trials.map((trial) => expectedLeaks(model, trial))),
    actual,
    caught,
    curves: at(CURVE_SHARES),
    unbeaten: keysOf(caught).filter(isUnbeaten),
  };
}
