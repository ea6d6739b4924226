/** The built library on sections with every answer unknown, against the same sections with their answers. */
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { factsOf } from '../src/core/condition/facts';
import type * as Library from '../src/index';
import { builtDist } from '../test/support/built';
import { measure, type Bench, type Measurement } from './contract';
import { AS_OF, SIZE_DIVISOR, syntheticNetwork } from './synthetic-network';

const SECTIONS = 20_000 / SIZE_DIVISOR;
const MAX_COST = 20;

/** Unbundled, every call between modules is slower, which would flatter the ratio. */
const library: typeof Library = createRequire(__filename)(join(builtDist('index'), 'index.js'));
const { assessNetwork, BUILT_IN_PROFILES, STEEL, UNKNOWN } = library;

function measureRows(name: string, rows: readonly Library.NetworkRow[]): Promise<Measurement> {
  const once = async (): Promise<void> => {
    // A new profile each time, so that no run uses what an earlier one remembered.
    const profiles = { ...BUILT_IN_PROFILES, steel: { ...STEEL } };
    assert.equal((await assessNetwork(rows, { profiles, asOf: AS_OF })).sections.length, SECTIONS);
  };
  return measure(`${SECTIONS.toLocaleString('en')} sections in memory, ${name}`, once, { runs: 5, warmUps: 1 });
}

const bench: Bench = async () => {
  const answers = factsOf(STEEL).filter(({ type }) => type === 'answer');
  const noData = Object.fromEntries(answers.map(({ key }) => [key, UNKNOWN]));
  const plainRows = syntheticNetwork(SECTIONS);
  const unknownRows = plainRows.map(({ row, section }) => ({
    row,
    section: { ...section, facts: { ...section.facts, ...noData } },
  }));
  const plain = await measureRows('every answer known', plainRows);
  const unknown = await measureRows(`all ${answers.length} answers unknown`, unknownRows);
  const name = 'Sections with all answers unknown against plain ones';
  return {
    measurements: [plain, unknown],
    targets: [{ name, value: unknown.value / plain.value, unit: '×', atMost: MAX_COST }],
  };
};

export default bench;
