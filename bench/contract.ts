/** What a bench/NAME.bench.ts file exports by default, and the tools with which it measures. */
import { keysOf, recordOf } from '../src/core/lists';

/** The median of one thing's runs. */
export interface Measurement {
  readonly name: string;
  readonly value: number;
  readonly unit: 'ms' | 'MB' | '×';
  readonly runs: number;
}

/** A figure with the limit that it must meet. Times are only ever judged as ratios within one run. */
export type Target = { readonly name: string; readonly value: number; readonly unit: '×' | 'MB' | '%' } & (
  { readonly atLeast: number } | { readonly atMost: number }
);

export interface BenchResult {
  readonly measurements: readonly Measurement[];
  readonly targets: readonly Target[];
}

/** Throws when the things compared do not give equal results. */
export type Bench = () => Promise<BenchResult>;

/** What takes about a minute is run once, and its figure is then not a median. `BENCH_SLOW_RUNS=3` makes it one. */
export const SLOW_RUNS = Number(process.env.BENCH_SLOW_RUNS ?? 1);

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  if (low === undefined || high === undefined) throw new RangeError('The median of no values');
  return (low + high) / 2;
}

export interface Timed {
  readonly name: string;
  readonly action: () => unknown;
}

/** The median wall-clock time of each. They run by turns, so that a machine which slows down for a while slows all alike. */
export async function byTurns<Key extends string>(
  things: Readonly<Record<Key, Timed>>,
  { runs = 3, warmUps = 0 }: { runs?: number; warmUps?: number } = {},
): Promise<Record<Key, Measurement>> {
  const keys = keysOf(things);
  const times = recordOf(keys, (): number[] => []);
  for (const key of keys) console.error(`  measuring: ${things[key].name}`);
  for (let run = 0; run < warmUps + runs; run++) {
    for (const key of keys) {
      const start = performance.now();
      await things[key].action();
      if (run >= warmUps) times[key].push(performance.now() - start);
    }
  }
  return recordOf(keys, (key) => ({ name: things[key].name, value: median(times[key]), unit: 'ms', runs }));
}

/** The median wall-clock time of `action`, after `warmUps` runs that are not counted. */
export async function measure(
  name: string,
  action: () => unknown,
  options?: { runs?: number; warmUps?: number },
): Promise<Measurement> {
  return (await byTurns({ only: { name, action } }, options)).only;
}
