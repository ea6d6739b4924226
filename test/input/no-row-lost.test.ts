import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { FACTOR_CODES } from '../../src/core/trunk/factors';
import { Refusal } from '../../src/core/refusal';
import { UserError } from '../../src/i18n/errors';
import { readLifeTable } from '../../src/input/life';
import { readRegister } from '../../src/input/read-register';
import { readRecordTable } from '../../src/input/records/read';
import { doubtsOf } from '../../src/input/table/report';
import { readBuildings, readScores } from '../../src/input/trunk/tables';
import { HEADER, rowOf } from './support';

/** Park and Miller's generator. */
function seeded(seed: number) {
  return <Item>(items: readonly Item[]) => items[(seed = (seed * 48271) % 2147483647) % items.length];
}

const GARBLED = [
  ...['', '', '', ' ', '-', '?', '*', 'ъъъ', 'около 80', '1;2', 'нет', false, 0, 1, { error: '#REF!' }],
  ...['Итого', 'Всего 5', 'Мастер', 'Примечание', 'Северный участок', 'Надземные', 'м', 'всего', 'Диаметр', 'Здание'],
];
const NAMES = ['Дом', 'Школа', 'Мастерская', 'Инженерный корпус', 'Цех', 'Участок у ГРП', '* Склад', 'Мастер', 1, 2];

const times = (count, row) => Array.from({ length: count }, (_, index) => row(index));
const LIFE = [
  'id',
  'diameter',
  'wall',
  'builtUp',
  'corrosive',
  'stray',
  'leaks',
  'contacts1',
  'contacts2',
  'contacts3',
];
const buildings = async (grids) => {
  const { buildings: rows, reports } = await readBuildings({ grids }, 'ru');
  return { count: rows.length, reports };
};
const whole = ({ rows, problems, reports }) => ({
  count: new Set([...rows, ...problems].map(({ row }) => row)).size,
  reports,
});
const life = async (grids) => whole(await readLifeTable(grids, {}));

const records = (name) => async (grids) => {
  const table = await readRecordTable(name, { grids }, { profiles: BUILT_IN_PROFILES });
  return whole({ ...table, rows: [...table.rows, ...table.unreadable] });
};
const recordsUnder = (header, cells) => (pick) => [
  ['№ участка', 'Дата', ...header],
  ...times(3, () => [pick(NAMES), pick(['17.05.2020', 2021]), ...cells.map(pick)]),
];

const READERS = {
  log: { table: recordsUnder(['Событие'], [['СКП', 'повреждение изоляции', 'Отказ']]), read: records('log') },
  surveys: { table: recordsUnder(['Адгезия'], [['да', 'соответствует', false]]), read: records('surveys') },
  acts: { table: recordsUnder(['№ акта', 'Состояние'], [[1, 'А-7'], ['предельное']]), read: records('acts') },
  register: {
    table: (pick) => [HEADER, ...times(4, () => rowOf(pick(NAMES)))],
    read: async (grids) => whole(await readRegister(grids)),
  },
  'register of own scores': {
    table: (pick) => [['id', 'length', 'bgp', 'ksv', 'bgpAfter'], ...times(3, () => [pick(NAMES), 1.2, 9, 8.5, 1])],
    read: async (grids) => whole(await readRegister(grids)),
  },
  'sections for residual life': {
    table: (pick) => [LIFE, ...times(3, () => [pick(NAMES), 219, 6, 'да', 'нет', 'нет', 1, 2, 0, 0])],
    read: life,
  },
  'failure records': {
    table: (pick) => [['Наработка', 'Отказ'], ...times(5, () => [pick([1, 2, 17.5]), pick(['да', 'нет', false, 1])])],
    read: life,
  },
  buildings: {
    table: (pick) => [['Здание', 'Расстояние, м', 'Положение, м'], ...times(3, () => [pick(NAMES), pick([2, 90]), 3])],
    read: buildings,
  },
  'buildings with names that are not read': {
    table: (pick) => [['Что', 'distance', 'along'], ...times(3, () => [pick(NAMES), 150, 0])],
    read: buildings,
  },
  scores: {
    table: (pick) => [['Код', 'Без кожуха'], ...FACTOR_CODES.map((code) => [code, pick([1, 5])])],
    read: async (grids) => {
      const { scores, reports } = await readScores({ grids });
      return { count: Object.keys(scores.bare ?? {}).length, reports };
    },
  },
};

test.each(Object.entries(READERS))(
  '%s: no row is lost when one cell is cleared or garbled',
  async (_, { table, read }) => {
    const pick = seeded(2016);
    const lost: unknown[] = [];
    let accepted = 0;
    for (let trial = 0; trial < 250; trial++) {
      const cells = table(pick).map((row) => [...row]);
      const row = pick<unknown[]>(cells);
      row[pick(times(row.length, (column) => column)) as number] = pick(GARBLED);
      try {
        const { count, reports } = await read([{ cells }]);
        const doubts = doubtsOf(reports).map((doubt) => doubt('en'));
        const named = doubts.flatMap((doubt) => /rows: ([\d, ]+) \(/.exec(doubt)?.[1].split(', ') ?? []);
        if (count + named.length < cells.length - 1) lost.push(cells);
        accepted++;
      } catch (error) {
        if (!(error instanceof UserError || error instanceof Refusal)) throw error;
      }
    }
    expect(lost.slice(0, 3)).toEqual([]);
    expect(accepted).toBeGreaterThan(0);
  },
);
