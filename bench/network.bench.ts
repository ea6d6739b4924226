/** The built `gasrisk assess` on synthetic CSV registers, and the workbook that it writes, against LibreOffice on the lean sheet. */
import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { sum } from '../src/core/lists';
import { xlsxBytes } from '../src/hosts/xlsx/write-book';
import { convert, inScratchFolder } from '../test/support/libreoffice/convert';
import { measure, SLOW_RUNS, type Bench, type Measurement } from './contract';
import { leanBook } from './lean-sheet';
import { syntheticNetwork } from './synthetic-network';
import { atMost, growth, LARGE, memoryWithin, shown, SMALL, Trial, type Run } from './trial';

const LIMITS = { jsonSpeedUp: 6, workbookCost: 2, readBack: 1, memory: 600 };

/** Σ R_тс of the last JSON. */
function totalRisk(trial: Trial): number {
  const { sections } = trial.json<{ sections: { rtc: number }[] }>();
  assert.equal(sections.length, trial.rows);
  return sum(sections.map(({ rtc }) => rtc));
}

async function writeLeanSheet(trial: Trial): Promise<string> {
  const path = trial.path('lean.xlsx');
  writeFileSync(path, await xlsxBytes(leanBook(syntheticNetwork(trial.rows))));
  return path;
}

const assess = (trial: Trial, name: string, args: readonly string[], runs: number): Promise<Run> =>
  trial.run(name, ['assess', ...args, '--budget', String(trial.rows * 1e5)], runs);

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
    const json = (trial: Trial): Promise<Run> => assess(trial, 'assess --json', [trial.register, '--json'], 5);
    const write = (trial: Trial, runs: number): Promise<Run> =>
      assess(trial, 'assess --out', [trial.register, '--out', trial.path('xlsx'), '--force'], runs);
    const [smallJson, smallWrite, largeJson] = [await json(small), await write(small, 3), await json(large)];
    const total = { rows: LARGE, risk: totalRisk(large) };
    const largeWrite = await write(large, SLOW_RUNS);
    const readBack = await assess(large, 'assess --json on our workbook', [large.path('xlsx'), '--json'], SLOW_RUNS);
    checkEqual('Reading back', totalRisk(large), total.risk);

    const oneRow = await writeLeanSheet(tiny);
    const startUp = await measure('LibreOffice, 1 row (its start-up)', () => recalculate(oneRow), { warmUps: 1 });
    const lean = await measureOffice('LibreOffice on the lean sheet', await writeLeanSheet(large), {
      ...total,
      column: 1,
    });
    const ours = await measureOffice('LibreOffice on our workbook', large.path('xlsx'), { ...total, column: 3 });

    const net = ({ value }: Measurement): number => value - startUp.value;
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
        memoryWithin(largeWrite, LIMITS.memory),
        memoryWithin(readBack, LIMITS.memory),
        growth(largeJson, smallJson),
        growth(largeWrite, smallWrite),
      ],
    };
  });

export default bench;
