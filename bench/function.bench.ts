/** GASRISK.ASSESS, from the built functions.js, against HyperFormula on the lean sheet. */
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HyperFormula } from 'hyperformula';
import { builtDist } from '../test/support/built';
import { measure, SLOW_RUNS, type Bench } from './contract';
import { prepareEngine } from './hyperformula';
import { LEAN_SHEETS, leanBook } from './lean-sheet';
import { registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

const SECTIONS = 10_000 / SIZE_DIVISOR;
/** The columns of ASSESS, and the lean sheet's headings for the same results. */
const COMPARED = { 0: 'id', 2: 'state', 7: 'pavTc', 9: 'rtc', 10: 'rpr', 14: 'due' };

type Rows = (string | number)[][];

/** Runs the bundle as a plain script, as Excel does, and returns the function that it associates with ASSESS. */
function loadAssess(): (register: Rows, params: null, lang: null) => Rows {
  const wrappers = new Map();
  const script = readFileSync(join(builtDist('functions'), 'functions.js'), 'utf8');
  new Function('CustomFunctions', script)({ associate: (id: string, wrapper: unknown) => wrappers.set(id, wrapper) });
  return wrappers.get('ASSESS');
}

/** Every state, risk and due date of ASSESS must stand in the same row of the calculated sheet. */
function checkEqual([, ...results]: Rows, engine: HyperFormula): void {
  const [headings = [], ...rows] = engine.getSheetValues(engine.getSheetId(LEAN_SHEETS.register) ?? -1);
  assert.equal(results.length, SECTIONS);
  results.forEach((result, index) => {
    for (const [column, heading] of Object.entries(COMPARED)) {
      const [ours, theirs] = [result[Number(column)], rows[index]?.[headings.indexOf(heading)]];
      const isEqual = typeof ours === 'number' ? Math.abs(Number(theirs) / ours - 1) < 1e-9 : ours === theirs;
      assert(isEqual, `${result[0]}, ${heading}: ASSESS gives ${ours} and HyperFormula ${JSON.stringify(theirs)}`);
    }
  });
}

const bench: Bench = async () => {
  const network = syntheticNetwork(SECTIONS);
  const count = `${SECTIONS.toLocaleString('en')} sections`;
  // ASSESS(range&"") is the documented call, so every cell arrives as text.
  const texts = registerCells(network).map((row) => row.map(String));
  const assess = loadAssess();
  const ours = await measure(`ASSESS, ${count}`, () => assess(texts, null, null), { runs: 9, warmUps: 1 });

  const calculate = prepareEngine(leanBook(network));
  let engine: HyperFormula | undefined;
  const recalculate = (): void => {
    // The last engine must not burden the next one's memory.
    engine = undefined;
    engine = calculate();
  };
  const theirs = await measure(`HyperFormula on the lean sheet, ${count}`, recalculate, { runs: SLOW_RUNS });
  assert(engine);
  checkEqual(assess(texts, null, null), engine);

  const speedUp = { ...theirs, name: 'ASSESS is faster by', value: theirs.value / ours.value, unit: '×' } as const;
  return { measurements: [ours, theirs, speedUp], targets: [] };
};

export default bench;
