/** The built `gasrisk assess` on synthetic CSV registers, and the workbook that it writes, against LibreOffice on the lean sheet. */
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { sum } from '../src/core/lists';
import { xlsxBytes } from '../src/hosts/xlsx/write-book';
import { cliPath } from '../test/support/cli';
import { convert, inScratchFolder } from '../test/support/libreoffice/convert';
import { measure, median, SLOW_RUNS, type Bench, type Measurement, type Target } from './contract';
import { leanBook } from './lean-sheet';
import { AS_OF, registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

const [SMALL, LARGE] = [10_000 / SIZE_DIVISOR, 100_000 / SIZE_DIVISOR];
const LIMITS = { jsonSpeedUp: 6, workbookCost: 2, readBack: 1, memory: 600, growth: 15 };
/** Loaded before the command, so that it tells its own peak resident memory, in kB, as it ends. */
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

const shown = (rows: number): string => `${rows.toLocaleString('en')} rows`;

/** One register, with the files that are made from it. */
class Trial {
  readonly workbook: string;
  readonly register: string;
  private readonly output: string;

  constructor(
    private readonly folder: string,
    readonly rows: number,
  ) {
    const path = (extension: string): string => join(folder, `${rows}.${extension}`);
    [this.register, this.workbook, this.output] = [path('csv'), path('xlsx'), path('out')];
    const lines = registerCells(syntheticNetwork(rows)).map((row) => row.join(';'));
    writeFileSync(this.register, lines.join('\n'));
  }

  /** Times the whole command in a process of its own, with a budget, and takes its peak memory. */
  async assess(name: string, args: readonly string[], runs: number): Promise<Record<'time' | 'memory', Measurement>> {
    const command = ['assess', ...args, '--as-of', AS_OF, '--budget', String(this.rows * 1e5)];
    const peaks: number[] = [];
    const once = (): void => {
      const output = openSync(this.output, 'w');
      const run = spawnSync(process.execPath, ['--import', REPORT_MEMORY, cliPath(), ...command], {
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

  /** Σ R_тс of the last JSON. */
  totalRisk(): number {
    const { sections }: { sections: { rtc: number }[] } = JSON.parse(readFileSync(this.output, 'utf8'));
    assert.equal(sections.length, this.rows);
    return sum(sections.map(({ rtc }) => rtc));
  }

  async writeLeanSheet(): Promise<string> {
    const path = join(this.folder, `${this.rows}.lean.xlsx`);
    writeFileSync(path, await xlsxBytes(leanBook(syntheticNetwork(this.rows))));
    return path;
  }
}

function checkEqual(what: string, risk: number | undefined, expected: number): void {
  assert(Math.abs((risk ?? NaN) / expected - 1) < 1e-9, `${what} gives a total risk of ${risk}, not ${expected}`);
}

/** Has LibreOffice load and recalculate a workbook. It saves only the first sheet, as text, whose numbers are returned. */
async function recalculate(workbook: string): Promise<number[][]> {
  const { data } = Papa.parse<string[]>(String((await convert([workbook], 'csv'))[0]), { delimiter: ',' });
  return data.map((cells) => cells.map((cell) => Number(cell.replace(/,/g, ''))));
}

/** Σ R_тс stands in `column`, in the row that counts all the sections. */
function measureOffice(
  name: string,
  workbook: string,
  { rows, column, risk }: Record<'rows' | 'column' | 'risk', number>,
): Promise<Measurement> {
  const once = async (): Promise<void> =>
    checkEqual(name, (await recalculate(workbook)).find((cells) => cells.includes(rows))?.[column], risk);
  return measure(`${name}, ${shown(rows)}`, once, { runs: SLOW_RUNS });
}

const bench: Bench = () =>
  inScratchFolder(async (folder) => {
    const [tiny, small, large] = [new Trial(folder, 1), new Trial(folder, SMALL), new Trial(folder, LARGE)];
    const json = (trial: Trial): ReturnType<Trial['assess']> =>
      trial.assess('assess --json', [trial.register, '--json'], 5);
    const write = (trial: Trial, runs: number): ReturnType<Trial['assess']> =>
      trial.assess('assess --out', [trial.register, '--out', trial.workbook, '--force'], runs);
    const [smallJson, smallWrite, largeJson] = [await json(small), await write(small, 3), await json(large)];
    const total = { rows: LARGE, risk: large.totalRisk() };
    const largeWrite = await write(large, SLOW_RUNS);
    const readBack = await large.assess('assess --json on our workbook', [large.workbook, '--json'], SLOW_RUNS);
    checkEqual('Reading back', large.totalRisk(), total.risk);

    const oneRow = await tiny.writeLeanSheet();
    const startUp = await measure('LibreOffice, 1 row (its start-up)', () => recalculate(oneRow), { warmUps: 1 });
    const lean = await measureOffice('LibreOffice on the lean sheet', await large.writeLeanSheet(), {
      ...total,
      column: 1,
    });
    const ours = await measureOffice('LibreOffice on our workbook', large.workbook, { ...total, column: 3 });

    const net = ({ value }: Measurement): number => value - startUp.value;
    const atMost = (name: string, value: number, limit: number): Target => ({ name, value, unit: '×', atMost: limit });
    const growth = (more: Measurement, fewer: Measurement): Target =>
      atMost(`${more.name} against a tenth of them`, more.value / fewer.value, LIMITS.growth);
    const memory = ({ name, value }: Measurement): Target => ({ name, value, unit: 'MB', atMost: LIMITS.memory });
    const commands = [smallJson, largeJson, smallWrite, largeWrite, readBack].map(({ time }) => time);
    return {
      measurements: [...commands, startUp, lean, ours],
      targets: [
        atMost(
          'Our workbook against the lean sheet, in LibreOffice less its start-up',
          net(ours) / net(lean),
          LIMITS.workbookCost,
        ),
        {
          name: 'assess --json faster than LibreOffice on the lean sheet, less its start-up',
          value: net(lean) / largeJson.time.value,
          unit: '×',
          atLeast: LIMITS.jsonSpeedUp,
        },
        atMost(
          'Reading our workbook back against writing it',
          readBack.time.value / largeWrite.time.value,
          LIMITS.readBack,
        ),
        memory(largeWrite.memory),
        memory(readBack.memory),
        growth(largeJson.time, smallJson.time),
        growth(largeWrite.time, smallWrite.time),
      ],
    };
  });

export default bench;
