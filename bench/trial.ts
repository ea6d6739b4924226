/** The built command on synthetic CSV files, timed as a whole process. */
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliPath } from '../test/support/built';
import { measure, median, type Measurement, type Target } from './contract';
import { AS_OF, registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

export const [SMALL, LARGE] = [10_000 / SIZE_DIVISOR, 100_000 / SIZE_DIVISOR];
/** What ten times the input may cost. */
const MAX_GROWTH = 15;
/** By `--require`: `--import` would make Node parse the command's bundle twice more, which no user waits for. */
const REPORT_MEMORY = join(__dirname, 'report-memory.js');

export type Run = Readonly<Record<'time' | 'memory', Measurement>>;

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

  async run(name: string, args: readonly string[], runs: number): Promise<Run> {
    const peaks: number[] = [];
    const once = (): void => {
      const output = openSync(this.path('out'), 'w');
      const run = spawnSync(process.execPath, ['--require', REPORT_MEMORY, cliPath(), ...args, '--as-of', AS_OF], {
        stdio: ['ignore', output, 'pipe'],
        encoding: 'utf8',
      });
      closeSync(output);
      assert.equal(run.status, 0, run.stderr);
      peaks.push((Number(run.stderr.trim().split('\n').pop()) * 1024) / 1e6);
    };
    const time = await measure(`${name}, ${shown(this.rows)}`, once, { runs });
    return { time, memory: { name: `${time.name}: peak memory`, value: median(peaks), unit: 'MB', runs } };
  }

  /** What the last run printed. */
  json<Json>(): Json {
    return JSON.parse(readFileSync(this.path('out'), 'utf8'));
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
