/** The built `gasrisk assess` on synthetic CSV registers, and the workbook that it writes, against LibreOffice on the lean sheet. */
import assert from 'node:assert';
import { sum } from '../src/core/lists';
import { inScratchFolder } from '../test/support/libreoffice/convert';
import { SLOW_RUNS, type Bench, type Measurement } from './contract';
import { writeLeanSheet } from './lean-sheet';
import { measureOffice } from './office';
import { SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';
import { atMost, growth, LARGE, memoryWithin, shown, SMALL, Trial, type Run } from './trial';

const LIMITS = { jsonSpeedUp: 6, workbookCost: 2, readBack: 1, memory: 600 };
/** The size at which the workbook's cost is judged. */
const JUDGED = 20_000 / SIZE_DIVISOR;

/** Σ R_тс of the last JSON. */
function totalRisk(trial: Trial): number {
  const { sections } = trial.json<{ sections: { rtc: number }[] }>();
  assert.equal(sections.length, trial.rows);
  return sum(sections.map(({ rtc }) => rtc));
}

const assess = (trial: Trial, name: string, args: readonly string[], runs: number): Promise<Run> =>
  trial.run(name, ['assess', ...args, '--budget', String(trial.rows * 1e5)], runs);

/** On the lean sheet, and on the workbook that the trial has written. */
async function inOffice(
  trial: Trial,
  risk: number,
  runs: number,
): Promise<Record<'lean' | 'ours' | 'cost', Measurement>> {
  const [path, size] = [trial.path('lean.xlsx'), shown(trial.rows)];
  await writeLeanSheet(syntheticNetwork(trial.rows), path);
  const workbooks = {
    lean: { name: `LibreOffice on the lean sheet, ${size}`, path },
    ours: { name: `LibreOffice on our workbook, ${size}`, path: trial.path('book.xlsx') },
  };
  const { lean, ours } = await measureOffice(workbooks, risk, runs);
  return {
    lean,
    ours,
    cost: { name: `Our workbook against the lean sheet, ${size}`, value: ours.value / lean.value, unit: '×', runs },
  };
}

const bench: Bench = () =>
  inScratchFolder(async (folder) => {
    const [small, judged, large] = [new Trial(folder, SMALL), new Trial(folder, JUDGED), new Trial(folder, LARGE)];
    const json = (trial: Trial, runs: number): Promise<Run> =>
      assess(trial, 'assess --json', [trial.register, '--json'], runs);
    const write = (trial: Trial, runs: number): Promise<Run> =>
      assess(trial, 'assess --out', [trial.register, '--out', trial.path('book.xlsx'), '--force'], runs);
    const [smallJson, smallWrite, largeJson] = [await json(small, 5), await write(small, 3), await json(large, 3)];
    const risk = totalRisk(large);
    const largeWrite = await write(large, SLOW_RUNS);
    const readBack = await assess(
      large,
      'assess --json on our workbook',
      [large.path('book.xlsx'), '--json'],
      SLOW_RUNS,
    );
    assert(Math.abs(totalRisk(large) / risk - 1) < 1e-9, 'Reading back gives another total risk');

    await write(judged, 1);
    await json(judged, 1);
    const [atJudged, atLarge] = [await inOffice(judged, totalRisk(judged), 7), await inOffice(large, risk, SLOW_RUNS)];
    const commands = [smallJson, largeJson, smallWrite, largeWrite, readBack].map(({ time }) => time);
    return {
      measurements: [...commands, atJudged.lean, atJudged.ours, ...Object.values(atLarge)],
      targets: [
        atMost(atJudged.cost.name, atJudged.cost.value, LIMITS.workbookCost),
        {
          name: 'assess --json faster than LibreOffice on the lean sheet',
          value: atLarge.lean.value / largeJson.time.value,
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
