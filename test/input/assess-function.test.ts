import fs from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';
import { sum } from '../../src/core/lists';
import { call, cellError } from '../support/functions';
import { HEADER, rowOf, withColumn } from './support';

/** Result rows as objects: in English the header is the JSON keys. */
function assessed(range, params = null) {
  const [header, ...rows] = call('ASSESS', range, params, 'en') as any[];
  return rows.map((cells) => Object.fromEntries(header.map((key, index) => [key, cells[index]])));
}

const file = fs.readFileSync(path.join(__dirname, '../../examples/register-as-typed.csv'));
const TYPED = Papa.parse<string[]>(new TextDecoder('windows-1251').decode(file).trim(), { delimiter: ';' }).data;

test('the worked section', () => {
  expect(assessed([HEADER, rowOf('a')])).toMatchObject([
    {
      ...{ id: 'a', row: 2, ksv: 8.5, state: 'Partly inoperable', stateMax: 'Inoperable', due: '' },
      ...{ bgp: expect.closeTo(6.782678, 6), rtc: expect.closeTo(1772527.66, 2), rpr: expect.closeTo(2632074.18, 2) },
    },
  ]);
});

test.each([[''], [0], [null]])('the register as typed, with %j for blanks', (blank) => {
  const rows = assessed(TYPED.map((cells) => cells.map((cell) => cell || blank)));
  expect(rows).toHaveLength(40);
  expect(sum(rows.map(({ rtc }) => rtc))).toBeCloseTo(23554400.65, 2);
  expect(rows.find(({ id }) => id === 'ГП-037').notes).toMatch(/17/);
  expect(rows[0].notes).toMatch(/not taken for sections.*5, 6, 30, 49/);
});

test('a refused row holds its message, and its due date where it has one', () => {
  const range = [
    [...HEADER, 'kind', 'commissioned'],
    [...rowOf('a', { skp: '#N/A' }), '', 1990],
    [...rowOf('b'), 'pe', 1990],
    [...rowOf('c'), '', ''],
  ];
  expect(assessed(range)).toMatchObject([
    { id: 'a', state: expect.stringMatching(/skp.*#N\/A/), rtc: '', due: 43831 },
    { id: 'b', state: expect.stringContaining('not fully published for polyethylene'), due: 47484 },
    { id: 'c', state: 'Partly inoperable' },
  ]);
});

test('numeric zeros are warned of once, and zeros as text never', () => {
  const warned = (...cells) => assessed(withColumn('skp', 'skp', ...cells)).map(({ notes }) => notes.includes('&""'));
  expect(warned(1, 0, 0)).toEqual([false, true, false]);
  expect(warned('1', '0')).toEqual([false, false]);
});

test('parameters apply to every row', () => {
  const [usual] = assessed([HEADER, rowOf('a')]);
  const [dearer] = assessed([HEADER, rowOf('a')], [['costOverhaul', 2513408]]);
  expect(dearer.rpr - usual.rpr).toBeCloseTo(1.2 * 1000000, 4);
});

test('a range that is no register is an error that says why', () => {
  expect(call('ASSESS', withColumn('wall', 'Прочее', 1))).toEqual(cellError('#VALUE!', /Не найдены.*Толщина стенки/));
});
