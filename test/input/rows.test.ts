import { reportText } from '../../src/i18n/input/report';
import { assess } from '../../src/core/condition/assess';
import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { scheduleOf } from '../../src/core/condition/schedule';
import { Cancelled } from '../../src/core/work';
import { problemOf, readRegister, readRegisterSync } from '../../src/input/read-register';
import { describeRowProblem } from '../../src/input/table/problems';
import { MADE_UP_PROFILES } from '../support/made-up-profiles';
import { FACTS, HEADER, read, rowOf, warningsOf, withColumn } from './support';

const idsOf = ({ rows }) => rows.map(({ section }) => section.id);
const skippedOf = ({ reports }) => reports[0].skipped.map(({ row, kind }) => [row, reportText.en.reasons[kind]]);

describe('a header of several rows', () => {
  const REST = HEADER.filter(
    (key) => !['length', 'diameter', 'wall', 'adhesionOk', 'resistanceOk', 'skp', 'skpGrowth'].includes(key),
  );
  const rest = REST.map((key) => rowOf('a')[HEADER.indexOf(key)]);
  const cells = [
    ['Реестр'],
    [...REST, 'Протяжённость', 'Труба, мм', '', 'Нарушение', '', 'СКП', '', ''],
    [
      ...REST.map(() => ''),
      'м',
      'диаметр',
      'стенка',
      'адгезии',
      'переходного сопротивления',
      'за последние 5 лет',
      'всего',
      'рост',
    ],
    [...rest, 1200, 133, 5, 'нет', 'да', 2, 11, 'нет'],
  ];
  const merge = (column, rows, columns) => ({ row: 1, column, rows, columns });
  const at = REST.length;
  const merges = [
    ...REST.map((_, column) => merge(column, 2, 1)),
    merge(at + 1, 1, 2),
    merge(at + 3, 1, 2),
    merge(at + 5, 1, 3),
  ];

  test.each([[merges], [undefined]])('is read with its merges, or as CSV leaves it', (merged) => {
    const { rows, problems } = read(cells, {}, { merges: merged });
    expect(problems).toEqual([]);
    expect(rows[0]).toMatchObject({ row: 4, section: { facts: FACTS } });
  });

  test('a parent that is not understood may not turn a question round unnoticed', () => {
    const [header, row] = withColumn('adhesionOk', 'Адгезия', 'да');
    const under = (parent) => read([[parent, 'Прочее'], header, row]);
    expect(under('Итоги обследования').rows[0].section.facts.adhesionOk).toBe(true);
    expect(under('Нарушения по итогам обследования').problems[0].message('ru')).toMatch(/двояко/);
  });

  test('a parent marks a look-alike', () => {
    const [header, row] = withColumn('diameter', 'Диаметр', 325);
    expect(() => read([['Футляр', 'Прочее'], header, row])).toThrow(/not found.*Outer diameter/);
  });

  test('a row of units is part of it', () => {
    const [header, row] = withColumn('length', 'Длина', 15);
    const units = header.map(
      (heading) => ({ Длина: 'м', pressure: 'МПа', skp: 'шт.', stray: 'да/нет' })[heading] ?? '-',
    );
    expect(read([header, units, row])).toMatchObject({
      problems: [],
      rows: [{ section: { facts: { length: 0.015 } } }],
    });
  });
});

describe('rows that are not data', () => {
  const numbers = HEADER.map((_, index) => index + 1);

  test('are skipped and listed, and group rows give the division', () => {
    const register = read(
      [
        ['Реестр'],
        [],
        HEADER,
        numbers,
        ['Северный участок'],
        rowOf('ГП-1'),
        ['Итого по участку', 1.2],
        [],
        HEADER,
        numbers,
        ['Южный участок'],
        rowOf('ГП-2'),
        ['ВСЕГО:', 2.4, 'х', 'х', 'х', 22],
        ['Главный инженер', 'Иванов'],
        ['Данные сверены'],
      ],
      {},
      { firstRow: 11 },
    );
    expect(register.problems).toEqual([]);
    expect(register.rows.map(({ row, section }) => [row, section.division])).toEqual([
      [16, 'Северный участок'],
      [22, 'Южный участок'],
    ]);
    expect(skippedOf(register).map(([row]) => row)).toEqual([11, 14, 15, 17, 19, 20, 21, 23, 24, 25]);
  });

  test('column numbers are known after columns were moved or added', () => {
    const register = read([[...HEADER, 'Прочее'], [...numbers.toReversed(), 'новый'], rowOf('a')]);
    expect([register.problems, skippedOf(register)]).toEqual([[], [[2, 'column numbers']]]);
  });

  test('a group row may carry its sums and a remark', () => {
    const south = Object.assign(['Южный участок', 1.2], { [HEADER.length]: 'уточнить' });
    const register = read([[...HEADER, 'Прочее'], ['Северный участок'], rowOf('a'), south, rowOf('b')]);
    expect([register.problems, register.rows[1].section.division]).toEqual([[], 'Южный участок']);
  });

  test('a section that is not filled in is a problem, not a group', () => {
    const register = read([HEADER, rowOf('ГП-1'), ['ГП-2'], rowOf('Участок 3'), ['Участок 4'], [5], rowOf('ГП-6')]);
    expect(register.problems.map(({ row }) => row)).toEqual([3, 5, 6]);
    expect(register.rows.map(({ section }) => section.division)).toEqual([undefined, undefined, undefined]);
  });

  test('a full row is never taken for a total', () => {
    const register = read([HEADER, rowOf('Всеволожск'), rowOf('Сумма 5'), rowOf('Итого')]);
    expect(idsOf(register)).toEqual(['Всеволожск', 'Сумма 5']);
    expect(register.problems.map(({ row }) => row)).toEqual([4]);
  });

  test('a second table with another header is refused, not read by the first', () => {
    const other = HEADER.map((key) => (key === 'length' ? 'Длина, м' : key));
    expect(() => read([HEADER, rowOf('a'), [], other, rowOf('b', { length: 100 })])).toThrow(
      /different header starts in row 4/,
    );
  });

  test('a caption gives the kind, and says so', () => {
    const register = read([HEADER, rowOf('a'), ['Надземные газопроводы'], ['Север'], rowOf('b'), ['Юг'], rowOf('c')]);
    expect(register.rows.map(({ section }) => [section.kind, section.division])).toEqual([
      ['steel', undefined],
      ['above', 'Север'],
      ['above', 'Юг'],
    ]);
    expect(warningsOf(register)).toEqual([expect.stringContaining('«Надземные газопроводы»')]);
  });
});

test('a cell merged down speaks for each row, unless it adds up', () => {
  const cells = withColumn([], 'Подразделение', 'Север', '');
  cells[2][2] = '';
  const down = (column) => ({ row: 1, column, rows: 2, columns: 1 });
  expect(read(cells, {}, { merges: [down(0), down(2)] }).problems).toMatchObject([{ row: 3, column: 'length' }]);
  cells[2][2] = 1;
  expect(read(cells, {}, { merges: [down(0)] }).rows[1].section.division).toBe('Север');
});

describe('problems', () => {
  test('name the row, column, cell, value and cause, and the other rows are read', () => {
    const register = read(
      withColumn('pressure', 'Давление, МПа', 0.3, '300', 0.6),
      {},
      { name: 'Сеть', firstColumn: 2 },
    );
    expect(idsOf(register)).toEqual(['s0', 's2']);
    expect(register.problems).toMatchObject([
      { sheet: 'Сеть', row: 3, column: 'Давление, МПа', address: 'C3', value: '300', id: 's1' },
    ]);
    expect(describeRowProblem(register.problems[0], 'en')).toMatch(
      /^Sheet “Сеть”, row 3 \(C3, “s1”\)\. Давление, МПа: 300 MPa given/,
    );
  });

  test('a duplicate id is reported, and both rows are kept', () => {
    const register = read([HEADER, rowOf('a'), rowOf('b'), rowOf(' a')]);
    expect(idsOf(register)).toEqual(['a', 'b', 'a']);
    expect(register.problems).toMatchObject([{ row: 4, column: 'id', value: 'a', kept: true }]);
    expect(register.problems[0].message('en')).toMatch(/row 2/);
  });

  test('a refused row keeps its dates', () => {
    const cells = withColumn([], 'commissioned', 1990);
    cells[1][2] = 'много';
    expect(read(cells).refused).toMatchObject([{ row: 2, section: { id: 's0', commissioned: '1990-01-01' } }]);
  });

  test('a row with more cells than the header is refused in CSV alone', () => {
    const cells = [HEADER, [...rowOf('a'), 'x']];
    expect(read(cells, {}, { separator: ',' }).problems[0].message('en')).toMatch(/shifts/);
    expect(read(cells).problems).toEqual([]);
  });
});

test('a short row of CSV is pointed out', () => {
  const register = read([[...HEADER, 'water'], rowOf('a')], {}, { separator: ',' });
  expect(warningsOf(register)).toEqual([expect.stringContaining('В строке 2')]);
});

describe('blanks', () => {
  const cells = [
    HEADER,
    rowOf('a', { stray: '', adhesionOk: null }),
    rowOf('b', { skp: '' }),
    rowOf('c', { wall: '' }),
  ];

  test('refuse their rows', () => {
    expect(read(cells).problems.map(({ row, column }) => [row, column])).toEqual([
      [2, 'stray'],
      [3, 'skp'],
      [4, 'wall'],
    ]);
  });

  test('may be read as favourable, but never a measure', () => {
    const register = read(cells, { blanks: 'favourable' });
    expect(register.rows.map(({ section }) => section)).toMatchObject([
      { facts: { stray: false, adhesionOk: true }, favourableBlanks: ['stray', 'adhesionOk'] },
      { facts: { skp: 0 }, favourableBlanks: ['skp'] },
    ]);
    expect(warningsOf(register)).toHaveLength(1);
  });

  test('may be read as unknown, but never a count', () => {
    const { rows } = read(cells, { blanks: 'unknown' });
    expect(rows.map(({ section }) => section.facts)).toMatchObject([{ stray: 'unknown', adhesionOk: 'unknown' }]);
  });
});

describe('other kinds and own values', () => {
  test('a blank kind under another kind is steel, with a warning that it may be a merged cell', () => {
    const register = read(withColumn([], 'Вид газопровода', 'надземный', ''));
    expect(register.rows.map(({ section }) => section.kind)).toEqual(['above', 'steel']);
    expect(warningsOf(register)).toEqual([expect.stringMatching(/В строке 3.*объединены/)]);
    expect(warningsOf(read(withColumn([], 'Вид газопровода', 'стальной подземный', '')))).toEqual([]);
  });

  test('a row of an unfilled kind has its due date, and a problem under the user’s heading', () => {
    const [row] = read([
      [...HEADER, 'Материал', 'Год ввода'],
      ['p', ...HEADER.slice(1).map(() => ''), 'ПЭ', 1990],
    ]).rows;
    expect(scheduleOf(row.section, BUILT_IN_PROFILES.pe).due).toBe('2030-01-01');
    let refusal;
    try {
      assess(row.section, BUILT_IN_PROFILES.pe);
    } catch (error) {
      refusal = error;
    }
    expect(problemOf(row, refusal.problem)).toMatchObject({ row: 2, column: 'Материал', value: 'pe' });
  });

  test('a profile’s own facts are columns, and steel’s are then not needed', () => {
    const cells = [
      ['kind', 'length', 'builtUp', 'Сквозные повреждения', 'jointsOk'],
      ['pe', 1.5, 'да', 2, 'не соответствует'],
    ];
    const [{ section }] = read(cells, { profiles: MADE_UP_PROFILES }).rows;
    expect(assess(section, MADE_UP_PROFILES.pe).outcome.bgp).toBeCloseTo(6.2, 9);
  });

  test('a row with its own scores needs only a length', () => {
    const [{ section }] = read([
      ['Длина, км', 'Bгп', 'kсв', 'Bгп после ремонта'],
      [1.2, 10, '8,5', 0.365],
    ]).rows;
    expect(section).toMatchObject({ id: '2', overrides: { bgp: 10, ksv: 8.5, bgpAfter: 0.365 } });
  });

  test('param. columns override, and an unknown one is refused', () => {
    const { rows, problems } = read(withColumn([], 'param.damage', '5 000 000', 0, -1));
    expect(rows.map(({ section }) => section.parameters)).toEqual([{ damage: 5000000 }, undefined]);
    expect(problems).toMatchObject([{ row: 4, column: 'param.damage' }]);
    expect(() => read(withColumn([], 'param.damag', 1))).toThrow(/“param.damag”: there is no such parameter/);
  });

  test('the counts for residual life keep their zeros', () => {
    expect(read(withColumn([], 'leaks', 0, '-', '', 3)).rows.map(({ life }) => life?.leaks)).toEqual([
      0,
      0,
      undefined,
      3,
    ]);
  });
});

describe('several sheets', () => {
  const sheets = [
    { name: 'Титул', cells: [['Отчёт']] },
    { name: 'Север', cells: [HEADER, rowOf('a')] },
    { name: 'Старое', hidden: true, cells: [HEADER, rowOf('old')] },
    { name: 'Юг', cells: withColumn('length', 'Длина, м', 500) },
    { name: 'Запад', cells: withColumn('skp', 'Прочее', 1) },
  ];

  test('are all read, and one that was meant to be but cannot is a problem', () => {
    const register = readRegisterSync(sheets);
    expect(register.rows.map(({ sheet }) => sheet)).toEqual(['Север', 'Юг']);
    expect(register.problems).toMatchObject([{ sheet: 'Запад', row: 1 }]);
    expect(register.reports.map(({ failure }) => Boolean(failure))).toEqual([true, false, true, false, true]);
  });

  test('one may be chosen by name', () => {
    expect(idsOf(readRegisterSync(sheets, { sheet: 'старое' }))).toEqual(['old']);
    expect(() => readRegisterSync(sheets, { sheet: 'Восток' })).toThrow(/“Титул”, “Север”/);
  });
});

test('long work reports its progress and can be cancelled', async () => {
  const cells = [HEADER, ...Array.from({ length: 5000 }, (_, index) => rowOf(index))];
  const step = jest.fn(async () => {});
  expect((await readRegister([{ cells }], {}, { step })).rows).toHaveLength(5000);
  expect(step).toHaveBeenCalledWith(2000, 5001);
  await expect(readRegister([{ cells }], {}, { step: () => Promise.reject(new Cancelled()) })).rejects.toThrow(
    Cancelled,
  );
});
