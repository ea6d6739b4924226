/** The forecast for a network: each kind of pipeline is fitted apart, and comes with its backtest. */
import type { ParameterKey } from '../condition/parameters';
import { KINDS, type Kind } from '../condition/profile';
import type { IsoDate } from '../dates';
import { recordOf, sum } from '../lists';
import { FAILURE_KINDS, type FailureKind } from '../records/events';
import { backtestOf, type Backtest, type BacktestFailure } from './backtest';
import { fitLeaks, type FitFailure } from './fit';
import {
  countOf,
  expectedLeaks,
  failuresOf,
  leakRate,
  newPipeLeaks,
  observing,
  type LeakModel,
  type LogSpan,
  type Observation,
  type Pipe,
} from './model';

export interface PipeForecast<Item extends Pipe = Pipe> extends Observation {
  readonly pipe: Item;
  /** Leaks per km a year. */
  readonly rate: number;
  /** In the next five years: all, and those that an overhaul would prevent. */
  readonly leaks: number;
  readonly prevented: number;
}

/** The company's own figures for one failure kind, over the time observed. */
interface OwnRate {
  readonly count: number;
  /** 1/(km·year). */
  readonly omega: number;
  /** How many of the failures have a cost, and its mean in roubles of the years in which it was paid. */
  readonly priced: number;
  readonly cost?: number;
}

export interface KindForecast {
  readonly kind: Kind;
  readonly pipes: number;
  readonly own: Readonly<Record<FailureKind, OwnRate>>;
  readonly model: LeakModel | FitFailure;
  /** The sum of its pipes' forecasts. This and the backtest are absent where there is no model. */
  readonly leaks?: number;
  readonly backtest?: Backtest | BacktestFailure;
}

export interface Forecast<Item extends Pipe = Pipe> extends LogSpan {
  readonly kinds: readonly KindForecast[];
  /** In the order given. A pipe that was not observed, or whose kind has no model, is absent. */
  readonly pipes: ReadonlyMap<Item, PipeForecast<Item>>;
  /** Pipes with no date of birth, or none before the date of assessment. */
  readonly unobserved: readonly Item[];
}

function ownRate(pipes: readonly Pipe[], kind: FailureKind, span: LogSpan, exposure: number): OwnRate {
  const failures = pipes.flatMap((pipe) => (pipe.events.length > 0 ? failuresOf(pipe, kind, span) : []));
  const withCost = failures.filter(({ cost = 0 }) => cost > 0);
  const [count, priced] = [countOf(failures), countOf(withCost)];
  const cost = priced > 0 ? sum(withCost.map(({ cost = 0 }) => cost)) / priced : undefined;
  return { count, omega: count / exposure, priced, cost };
}

/** `ratioAt` is the standard's R_тс / R_пр on an earlier date, for the backtest to compare with. */
export function forecastOf<Item extends Pipe>(
  all: readonly Item[],
  span: LogSpan,
  ratioAt?: (pipe: Item, date: IsoDate) => number | undefined,
): Forecast<Item> {
  const observe = observing(span);
  const observations = all.map(observe);
  const models = new Map<Kind, LeakModel>();
  const fitted = KINDS.flatMap((kind): KindForecast | [] => {
    const isSeen = (_: unknown, index: number): boolean =>
      all[index]?.kind === kind && observations[index] !== undefined;
    const [pipes, seen] = [all.filter(isSeen), observations.filter(isSeen) as Observation[]];
    if (pipes.length === 0) return [];
    const exposure = sum(seen.map(({ length, years }) => length * years));
    const own = recordOf(FAILURE_KINDS, (failure) => ownRate(pipes, failure, span, exposure));
    const model = fitLeaks(seen);
    const described = { kind, pipes: pipes.length, own, model };
    if (typeof model === 'string') return described;
    models.set(kind, model);
    const leaks = sum(seen.map((observation) => expectedLeaks(model, observation)));
    const ofKind = all.filter((pipe) => pipe.kind === kind);
    return { ...described, leaks, backtest: backtestOf(ofKind, span, ratioAt) };
  });
  const pipes = new Map<Item, PipeForecast<Item>>();
  all.forEach((pipe, index) => {
    const [model, observation] = [models.get(pipe.kind), observations[index]];
    if (!model || !observation) return;
    const { length, years, age, observed } = observation;
    const leaks = expectedLeaks(model, observation);
    const prevented = leaks - newPipeLeaks(model, length);
    pipes.set(pipe, { pipe, length, years, age, observed, rate: leakRate(model, observation), leaks, prevented });
  });
  return { ...span, kinds: fitted, pipes, unobserved: all.filter((_, index) => !observations[index]) };
}

// The company's own failure rates and repair costs, each as the parameter that it could replace.

const KEYS = { skp: ['omega1', 'cost1'], pip: ['omega2', 'cost2'] } as const;
/** A few dozen events give no more. */
const RATE_DIGITS = 3;

interface OwnFigure {
  readonly key: Extract<ParameterKey, (typeof KEYS)[keyof typeof KEYS][number]>;
  /** 1/(km·year), or whole roubles for one failure. */
  readonly value: number;
  /** How many failures it rests on. */
  readonly count: number;
}

export function ownFigures({ own }: KindForecast): OwnFigure[] {
  return FAILURE_KINDS.flatMap((failure): OwnFigure[] => {
    const [{ count, omega, priced, cost = 0 }, [rateKey, costKey]] = [own[failure], KEYS[failure]];
    return [
      { key: rateKey, value: Number(omega.toPrecision(RATE_DIGITS)), count },
      { key: costKey, value: Math.round(cost), count: priced },
    ];
  }).filter(({ value }) => value > 0);
}
