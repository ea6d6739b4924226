import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../src/core/network/network';
import { planOverhaul } from '../../src/core/network/plan';
import { readRegisterSync } from '../../src/input/read-register';
import { withMarkedRows } from '../../src/study/study';
import { placeMarks, withMarks, type KeptMark, type Mark } from '../../src/taskpane/pages/network/marks';
import { registerRows } from './actions';

const [HEADER, FIRST, SECOND] = registerRows();
const read = (...rows: (string | number)[][]) => readRegisterSync([{ cells: [[...HEADER, 'pinned'], ...rows] }]);
const line = (id: string, [, ...facts]: (string | number)[], pinned = 'no') => [id, ...facts, pinned];

const ORIGINAL = read(line('1', FIRST), line('2', SECOND));
const markRow = (index: number, mark: Mark, { rows } = ORIGINAL) =>
  withMarks([], 'north.csv', rows, new Map([[rows[index], mark]]));

/** Rows by their numbers on the sheet. */
function placed(kept: KeptMark[], name: string, { rows }: typeof ORIGINAL) {
  const { inForce, doubtful, lost } = placeMarks(kept, name, rows);
  return {
    inForce: [...inForce].map(([{ row }, mark]) => [row, mark]),
    doubtful: [...doubtful.keys()].map(({ row }) => row),
    lost: lost.map(({ id }) => id),
  };
}
const NOTHING = { inForce: [], doubtful: [], lost: [] };

describe('a mark made in the pane', () => {
  const kept = markRow(1, 'pinned');

  test('follows its section to another row', () => {
    const moved = read(line('2', SECOND), line('1', FIRST));
    expect(placed(kept, 'north.csv', moved)).toEqual({ ...NOTHING, inForce: [[2, 'pinned']] });
  });

  test('is only offered to another register, and to its pipe after an edit', () => {
    expect(placed(kept, 'south.csv', ORIGINAL)).toEqual({ ...NOTHING, doubtful: [3] });
    const longer = SECOND.map((cell, at) => (HEADER[at] === 'length' ? 9 : cell));
    expect(placed(kept, 'north.csv', read(line('2', longer)))).toEqual({ ...NOTHING, doubtful: [2] });
  });

  test('is never offered to another pipe that has taken its number', () => {
    expect(placed(kept, 'north.csv', read(line('2', FIRST)))).toEqual({ ...NOTHING, lost: ['2'] });
    const renumbered = read(line('1', SECOND), line('2', FIRST));
    expect(placed(kept, 'north.csv', renumbered)).toEqual({ ...NOTHING, doubtful: [2] });
    const applied = withMarks(kept, 'north.csv', renumbered.rows, new Map([[renumbered.rows[0], 'pinned']]));
    expect(placed(applied, 'north.csv', renumbered)).toEqual({ ...NOTHING, inForce: [[2, 'pinned']] });
  });

  test('is not offered again once declined, and still holds in its own register', () => {
    const declined = withMarks(kept, 'south.csv', ORIGINAL.rows, new Map([[ORIGINAL.rows[1], 'none']]));
    expect(placed(declined, 'south.csv', ORIGINAL)).toEqual(NOTHING);
    expect(placed(declined, 'north.csv', ORIGINAL).inForce).toEqual([[3, 'pinned']]);
  });

  test('is reported when its section has left the register', () => {
    expect(placed(kept, 'north.csv', read(line('1', FIRST)))).toEqual({ ...NOTHING, lost: ['2'] });
    expect(placed(kept, 'south.csv', read(line('1', FIRST)))).toEqual(NOTHING);
  });

  test('falls on one of two equal rows', () => {
    const twins = read(line('1', FIRST), line('1', FIRST));
    expect(placed(markRow(1, 'excluded', twins), 'north.csv', twins)).toEqual({
      ...NOTHING,
      inForce: [[3, 'excluded']],
    });
  });

  test('lifts the register’s own mark, but not one that was put there later', () => {
    const pinned = read(line('1', FIRST, 'yes'));
    expect(placed(markRow(0, 'none', pinned), 'north.csv', pinned).inForce).toEqual([[2, 'none']]);
    expect(placed(markRow(0, 'excluded'), 'north.csv', pinned)).toEqual({ ...NOTHING, doubtful: [2] });
  });

  test('changes the plan, and leaves the assessment that it was laid over as it was', async () => {
    const network = await assessNetwork(ORIGINAL.rows, { profiles: BUILT_IN_PROFILES, asOf: '2026-06-01' });
    const study = { register: ORIGINAL, network };
    const marks = new Map<(typeof ORIGINAL.rows)[number], Mark>([
      [ORIGINAL.rows[0], 'pinned'],
      [ORIGINAL.rows[1], 'excluded'],
    ]);
    const funded = ({ sections }: typeof network) => planOverhaul(sections, 1e8).funded.map(({ source }) => source.row);
    expect([funded(withMarkedRows(study, marks).network), funded(network)]).toEqual([[2], [3]]);
  });
});
