/** GASRISK.ASSESS, from the built functions.js, against HyperFormula on the network workbook's native formulas. */
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HyperFormula } from 'hyperformula';
import { registerSheetText } from '../src/i18n/network/register';
import { builtDist } from '../test/support/built';
import { bookOf, registerOf, studyOf } from '../test/network/support';
import { measure, PEER_RUNS, type Bench } from './contract';
import { prepareEngine } from './hyperformula';
import { registerCells, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

const SECTIONS = 10_000 / SIZE_DIVISOR;
const MIN_SPEED_UP = 100;

type Rows = (string | number)[][];

/** Runs the bundle as a plain script, as Excel does, and returns the function that it associates with ASSESS. */
function loadAssess(): (register: Rows, params: null, lang: null) => Rows {
  const wrappers = new Map();
  const script = readFileSync(join(builtDist('functions'), 'functions.js'), 'utf8');
  new Function('CustomFunctions', script)({ associate: (id: string, wrapper: unknown) => wrappers.set(id, wrapper) });
  return wrappers.get('ASSESS');
}

/** Every state, risk and due date of ASSESS must stand in the same section's row of the recalculated register. */
function checkEqual(results: Rows, engine: HyperFormula, register: ReturnType<typeof registerOf>): void {
  const text = registerSheetText.ru;
  const rows = engine.getSheetValues(engine.getSheetId(text.name) ?? -1).slice(register.table.row);
  const byId = new Map(rows.map((row, index) => [register.ids[index], row]));
  const compared = {
    2: text.state,
    7: text.pavTc,
    9: text.rtc,
    10: text.rpr,
    12: text.stateMin,
    13: text.stateMax,
    14: text.due,
  };
  assert.equal(results.length, SECTIONS + 1);
  for (const result of results.slice(1)) {
    for (const [column, heading] of Object.entries(compared)) {
      const [ours, theirs] = [result[Number(column)], byId.get(result[0])?.[register.headings.indexOf(heading)]];
      const isEqual = typeof ours === 'number' ? Math.abs(Number(theirs) / ours - 1) < 1e-9 : ours === theirs;
      assert(isEqual, `${result[0]}, ${heading}: ASSESS gives ${ours} and HyperFormula ${JSON.stringify(theirs)}`);
    }
  }
  assert(
    rows.every((row) => row.every((value) => value === null || typeof value !== 'object')),
    'An error in HyperFormula',
  );
}

const bench: Bench = async () => {
  const cells = registerCells(syntheticNetwork(SECTIONS));
  const count = SECTIONS.toLocaleString('en');
  // ASSESS(range&"") is the documented call, so every cell arrives as text.
  const texts = cells.map((row) => row.map(String));
  const assess = loadAssess();
  const ours = await measure(`ASSESS, ${count} sections`, () => assess(texts, null, null), { runs: 9, warmUps: 1 });

  const book = bookOf(await studyOf(cells));
  const register = registerOf(book);
  const constants = book.sheets.slice(book.sheets.findIndex(({ name }) => name === 'Параметры'));
  const calculate = prepareEngine(book, [register.sheet, ...constants]);
  let engine: HyperFormula | undefined;
  const theirs = await measure(
    `HyperFormula, ${count} sections`,
    () => {
      // Two engines would not fit in memory together.
      engine = undefined;
      engine = calculate();
    },
    { runs: PEER_RUNS },
  );
  assert(engine);
  checkEqual(assess(texts, null, null), engine, register);

  const name = `ASSESS against HyperFormula, ${count} sections`;
  return {
    measurements: [ours, theirs],
    targets: [{ name, value: theirs.value / ours.value, unit: '×', atLeast: MIN_SPEED_UP }],
  };
};

export default bench;
