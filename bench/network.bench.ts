/** The built `gasrisk assess` on synthetic CSV registers, against LibreOffice on the workbook that it writes. */
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { sum } from '../src/core/lists';
import { cliPath } from '../test/support/cli';
import { convert, inScratchFolder } from '../test/support/libreoffice/convert';
import { measure, median, PEER_RUNS, type Bench, type Measurement, type Target } from './contract';
import { registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

const [SMALL, LARGE] = [10_000 / SIZE_DIVISOR, 100_000 / SIZE_DIVISOR];
const LIMITS = { jsonSpeedUp: 10, writeSpeedUp: 1, memory: 600, growth: 15 };
/** Loaded before the command, so that it tells its own peak resident memory, in kB, as it ends. */
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

const shown = (rows: number): string => rows.toLocaleString('en');

/** One register, with the files that the command makes from it. */
class Trial {
  readonly workbook: string;
  readonly output: string;
  private readonly register: string;

  constructor(
    folder: string,
    readonly rows: number,
  ) {
    const path = (extension: string): string => join(folder, `${rows}.${extension}`);
    [this.register, this.workbook, this.output] = [path('csv'), path('xlsx'), path('out')];
    writeFileSync(
      this.register,
      registerCells(syntheticNetwork(rows))
        .map((row) => row.join(';'))
        .join('\n'),
    );
  }

  /** Runs the whole command in a process of its own, with a budget, and returns its peak memory in MB. */
  assess(...flags: string[]): number {
    const command = ['assess', this.register, '--as-of', '2026-06-01', '--budget', String(this.rows * 1e5), ...flags];
    const output = openSync(this.output, 'w');
    const run = spawnSync(process.execPath, ['--import', REPORT_MEMORY, cliPath(), ...command], {
      stdio: ['ignore', output, 'pipe'],
      encoding: 'utf8',
    });
    closeSync(output);
    assert.equal(run.status, 0, run.stderr);
    return (Number(run.stderr.trim().split('\n').pop()) * 1024) / 1e6;
  }

  write(): number {
    return this.assess('--out', this.workbook, '--force');
  }

  /** Has LibreOffice load and recalculate the workbook, and returns its Σ R_тс. It saves only the summary, as text. */
  async recalculate(): Promise<number> {
    const { data } = Papa.parse<string[]>(String((await convert([this.workbook], 'csv'))[0]), { delimiter: ',' });
    const figures = data.map((cells) => cells.map((cell) => Number(cell.replace(/,/g, ''))));
    const [, , , risk = NaN] = figures.find(([, count]) => count === this.rows) ?? [];
    return risk;
  }

  /** Σ R_тс of the last JSON. */
  totalRisk(): number {
    const { sections }: { sections: { rtc: number }[] } = JSON.parse(readFileSync(this.output, 'utf8'));
    assert.equal(sections.length, this.rows);
    return sum(sections.map(({ rtc }) => rtc));
  }
}

async function measureCommand(trial: Trial): Promise<Record<'write' | 'memory' | 'json', Measurement>> {
  const rows = `${shown(trial.rows)} rows`;
  const peaks: number[] = [];
  const write = await measure(`assess --out, ${rows}`, () => peaks.push(trial.write()));
  const memory: Measurement = {
    name: `assess --out, ${rows}: peak memory`,
    value: median(peaks),
    unit: 'MB',
    runs: peaks.length,
  };
  return { write, memory, json: await measure(`assess --json, ${rows}`, () => trial.assess('--json')) };
}

const bench: Bench = () =>
  inScratchFolder(async (folder) => {
    const [tiny, smallTrial, largeTrial] = [1, SMALL, LARGE].map((rows) => new Trial(folder, rows)) as [
      Trial,
      Trial,
      Trial,
    ];
    tiny.write();
    const [small, large] = [await measureCommand(smallTrial), await measureCommand(largeTrial)];
    const rows = `${shown(LARGE)} rows`;
    const startUp = await measure('LibreOffice, 1 row (its start-up)', () => tiny.recalculate());
    let risk = NaN;
    const office = await measure(`LibreOffice, ${rows}`, async () => (risk = await largeTrial.recalculate()), {
      runs: PEER_RUNS,
    });
    assert(Math.abs(risk / largeTrial.totalRisk() - 1) < 1e-9, `LibreOffice gives another total risk: ${risk}`);

    const speedUp = (name: string, { value }: Measurement, atLeast: number): Target => ({
      name: `${name} against LibreOffice less its start-up, ${rows}`,
      value: (office.value - startUp.value) / value,
      unit: '×',
      atLeast,
    });
    const growth = (name: string, key: 'json' | 'write'): Target => ({
      name: `${name}: ${rows} against a tenth of them`,
      value: large[key].value / small[key].value,
      unit: '×',
      atMost: LIMITS.growth,
    });
    return {
      measurements: [small.json, large.json, small.write, large.write, large.memory, startUp, office],
      targets: [
        speedUp('assess --json', large.json, LIMITS.jsonSpeedUp),
        speedUp('assess --out', large.write, LIMITS.writeSpeedUp),
        { name: large.memory.name, value: large.memory.value, unit: 'MB', atMost: LIMITS.memory },
        growth('assess --json', 'json'),
        growth('assess --out', 'write'),
      ],
    };
  });

export default bench;
