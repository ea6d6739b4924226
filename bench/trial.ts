/** The built command on synthetic CSV files, timed as a whole process. */
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { keysOf, recordOf } from '../src/core/lists';
import { cliPath } from '../test/support/built';
import { byTurns, median, type Measurement, type Target } from './contract';
import { AS_OF, registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

export const [SMALL, LARGE] = [10_000 / SIZE_DIVISOR, 100_000 / SIZE_DIVISOR];
/** What ten times the input may cost. */
const MAX_GROWTH = 15;
/** By `--require`: `--import` would make Node parse the command's bundle twice more, which no user waits for. */
const REPORT_MEMORY = join(__dirname, 'report-memory.js');

export type Run = Readonly<Record<'time' | 'memory', Measurement>>;

interface Command {
  readonly name: string;
  readonly args: readonly string[];
}

export const shown = (rows: number): string => `${rows.toLocaleString('en')} rows`;

/** One register, with the files that are made from it. */
export class Trial {
  readonly register: string;

  constructor(
    private readonly folder: string,
    readonly rows: number,
  ) {
    this.register = this.writeCsv('register', registerCells(syntheticNetwork(rows)));
  }

  path(name: string): string {
    return join(this.folder, `${this.rows}.${name}`);
  }

  writeCsv(name: string, cells: readonly (readonly (string | number)[])[]): string {
    const path = this.path(`${name}.csv`);
    writeFileSync(path, cells.map((row) => row.join(';')).join('\n'));
    return path;
  }

  /** Times each command, by turns. */
  async runAll<Key extends string>(commands: Readonly<Record<Key, Command>>, runs: number): Promise<Record<Key, Run>> {
    const keys = keysOf(commands);
    const peaks = recordOf(keys, (): number[] => []);
    const once = (key: Key): void => {
      const output = openSync(this.path(`${key}.out`), 'w');
      const args = ['--require', REPORT_MEMORY, cliPath(), ...commands[key].args, '--as-of', AS_OF];
      const run = spawnSync(process.execPath, args, { stdio: ['ignore', output, 'pipe'], encoding: 'utf8' });
      closeSync(output);
      assert.equal(run.status, 0, run.stderr);
      peaks[key].push((Number(run.stderr.trim().split('\n').pop()) * 1024) / 1e6);
    };
    const timed = recordOf(keys, (key) => ({
      name: `${commands[key].name}, ${shown(this.rows)}`,
      action: () => once(key),
    }));
    const times = await byTurns(timed, { runs });
    return recordOf(keys, (key) => ({
      time: times[key],
      memory: { name: `${times[key].name}: peak memory`, value: median(peaks[key]), unit: 'MB', runs },
    }));
  }

  async run(name: string, args: readonly string[], runs: number): Promise<Run> {
    return (await this.runAll({ last: { name, args } }, runs)).last;
  }

  /** What the command of that key printed, or else the last `run`. */
  json<Json>(key = 'last'): Json {
    return JSON.parse(readFileSync(this.path(`${key}.out`), 'utf8'));
  }
}

export const atMost = (name: string, value: number, limit: number): Target => ({
  name,
  value,
  unit: '×',
  atMost: limit,
});

export const growth = (more: Run, fewer: Run): Target =>
  atMost(`${more.time.name} against a tenth of them`, more.time.value / fewer.time.value, MAX_GROWTH);

export function memoryWithin({ memory: { name, value } }: Run, limit: number): Target {
  return { name, value, unit: 'MB', atMost: limit };
}
