/** GASRISK.ASSESS, from the built functions.js, against HyperFormula on the lean sheet. */
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HyperFormula } from 'hyperformula';
import { STATES } from '../src/core/condition/state';
import { stateNames } from '../src/i18n/condition/terms';
import { builtDist } from '../test/support/built';
import { measure, SLOW_RUNS, type Bench } from './contract';
import { LEAN_COLUMNS, leanSheets } from './lean-sheet';
import { registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

const SECTIONS = 10_000 / SIZE_DIVISOR;
/** The columns of ASSESS, and the lean sheet's for the same results. */
const COMPARED = { 2: LEAN_COLUMNS.state, 7: LEAN_COLUMNS.pavTc, 9: LEAN_COLUMNS.rtc, 10: LEAN_COLUMNS.rpr };
/** HyperFormula is a benchmark peer only, and is never shipped. So set, it rounds no result. */
const CONFIG = { licenseKey: 'gpl-v3', useArrayArithmetic: true, smartRounding: false, evaluateNullToZero: true };

type Rows = (string | number)[][];

/** Runs the bundle as a plain script, as Excel does, and returns the function that it associates with ASSESS. */
function loadAssess(): (register: Rows, params: null, lang: null) => Rows {
  const wrappers = new Map();
  const script = readFileSync(join(builtDist('functions'), 'functions.js'), 'utf8');
  new Function('CustomFunctions', script)({ associate: (id: string, wrapper: unknown) => wrappers.set(id, wrapper) });
  return wrappers.get('ASSESS');
}

/** Every state and risk of ASSESS must stand in the same row of the calculated sheet. */
function checkEqual([, ...results]: Rows, engine: HyperFormula): void {
  const rows = engine.getSheetValues(engine.getSheetId('S') ?? -1);
  assert.equal(results.length, SECTIONS);
  results.forEach((result, index) => {
    for (const [column, lean] of Object.entries(COMPARED)) {
      const [shown, theirs] = [result[Number(column)], rows[index]?.[lean]];
      const ours = typeof shown === 'number' ? shown : 1 + STATES.findIndex((state) => stateNames.ru[state] === shown);
      assert(
        Math.abs(Number(theirs) / ours - 1) < 1e-9,
        `${result[0]}: ASSESS gives ${shown} and HyperFormula ${JSON.stringify(theirs)}`,
      );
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

  // HyperFormula takes a lone index of INDEX for a row's number.
  const spelled = (cell: Rows[number][number]) =>
    typeof cell === 'string' ? cell.replace(',MATCH(', ',1,MATCH(') : cell;
  const { T, S } = leanSheets(network);
  const sheets = { T, S: S.map((row) => row.map(spelled)) };
  let engine: HyperFormula | undefined;
  const recalculate = (): void => {
    // The last engine must not burden the next one's memory.
    engine = undefined;
    engine = HyperFormula.buildFromSheets(sheets, CONFIG);
  };
  const theirs = await measure(`HyperFormula on the lean sheet, ${count}`, recalculate, { runs: SLOW_RUNS });
  assert(engine);
  checkEqual(assess(texts, null, null), engine);

  const speedUp = { ...theirs, name: 'ASSESS is faster by', value: theirs.value / ours.value, unit: '×' } as const;
  return { measurements: [ours, theirs, speedUp], targets: [] };
};

export default bench;
