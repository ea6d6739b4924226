import { MEASURE_LIMITS } from '../../src/core/condition/facts';
import { COUNT, PROBABILITY } from '../../src/core/limits';
import { NORM_LIMITS } from '../../src/core/records/norms';
import { parseDate, parseNumber, parseQuantity } from '../../src/input/cells';
import { read, readAs, warningsOf, withColumn } from './support';

const factsIn = (cells, key) => read(cells).rows.map(({ section }) => section.facts[key] ?? section[key]);

test.each([
  ['length', 'Длина, м', '1\u00A0867', 1.867],
  ['length', 'Длина, м', '1\u202F867,5', 1.8675],
  ['length', 'Длина, м', '1,867.5', 1.8675],
  ['length', 'Длина, м', 100, 0.1],
  ['length', 'Длина, м', '1,2 км', 1.2],
  ['length', 'Длина', '350м', 0.35],
  ['length', 'Длина, км', '1,234', 1.234],
  ['length', 'length', '1.234', 1.234],
  ['pressure', 'Давление, кПа', '5', 0.005],
  ['pressure', 'Давление, кгс/см²', 3, 0.2941995],
  ['pressure', 'Давление', '3 кПа', 0.003],
  ['pressure', 'Давление, мм вод. ст.', 300, 0.002941995],
  ['pressure', 'pressure', '5E-03', 0.005],
  ['diameter', 'Диаметр', 'Д-325', 325],
  ['diameter', 'diameter', 'Дн – 325 мм', 325],
  ['skp', 'СКП', '3 шт.', 3],
  ['skp', 'СКП', '3,0', 3],
  ['skp', 'СКП', 'не выявлено', 0],
  ['workingPressure', 'workingPressure', 0, undefined],
  ['ksv', 'ksv', '—', undefined],
  ['ksv', 'ksv', '8,5', 8.5],
  ['id', 'id', 7, '7'],
  ['kind', 'Вид газопровода', 'Стальной надземный', 'above'],
  ['kind', 'Материал', 'ПЭ-100', 'pe'],
  ['kind', 'Способ прокладки', 'надз.', 'above'],
  ['kind', 'kind', '', 'steel'],
  ['kind', 'Тип газопровода', 'распределительный', 'steel'],
])('%s under “%s”: %j is %j', (key, heading, cell, value) => {
  expect(readAs(key, heading, cell)).toBe(value);
});

test.each([
  ['length', 'length', 1200, /length: задано 1200 км.*500.*в метрах/],
  ['length', 'Длина, м', '1,234', /и как дробь, и как тысячи/],
  ['length', 'Длина, м', '1.234', /и как дробь, и как тысячи/],
  ['length', 'length', '-', /не задано/],
  ['length', 'length', '1,2 МПа', /не число/],
  ['length', 'length', '1 2', /не число/],
  ['length', 'length', true, /не число/],
  ['length', 'length', { error: '#DIV/0!' }, /ошибка «#DIV\/0!»/],
  ['length', 'length', { error: '=A1*2', uncalculated: true }, /без значения/],
  ['pressure', 'Давление, МПа', 300, /кПа/],
  ['pressure', 'pressure', 'повышенное', /не число/],
  ['diameter', 'diameter', '159/32', /не число/],
  ['diameter', 'diameter', 'Ду100', /условный проход/],
  ['diameter', 'diameter', 'Ду-100', /условный проход/],
  ['wall', 'Стенка', { date: '2026-05-04' }, /в ячейке дата/],
  ['wall', 'Стенка', 50, /Стенка: задано 50.*треть диаметра/],
  ['skp', 'СКП', 1.5, /целое/],
  ['skp', 'СКП', '-1', /не меньше 0/],
  ['skp', 'СКП', '1,000', /тысячи/],
  ['skp', 'СКП', 'есть', /не число/],
  ['skp', 'СКП', 'нет данных', /не может быть неизвестным/],
  ['skp', 'СКП', ' ', /не задано/],
  ['place', 'place', '#Н/Д', /ошибка/],
  ['kind', 'kind', 'чугун', /стальной подземный, полиэтиленовый/],
  ['kind', 'Материал', 'сталь/ПЭ', /сталь, полиэтилен/],
  ['ksv', 'ksv', 11, /не больше 10/],
])('%s under “%s”: %j is refused', (key, heading, cell, message) => {
  expect(readAs(key, heading, cell)).toMatch(message);
});

test.each(['133х4,5', '133 x 4.5', '133/4,5', '133×4,5 мм', 'Ø133*4,5', 'Дн 133Х4,5', 'Д-133х4,5'])(
  'the size %s gives both numbers',
  (size) => {
    expect(read(withColumn(['diameter', 'wall'], 'Диаметр', size)).rows[0].section.facts).toMatchObject({
      diameter: 133,
      wall: 4.5,
    });
  },
);

test('a size must agree with a column of walls, and have a wall where there is none', () => {
  expect(readAs('diameter', 'Диаметр', '133х5')).toBe(133);
  expect(readAs('diameter', 'Диаметр', '133х4')).toMatch(/не совпадает/);
  const { problems } = read(withColumn(['diameter', 'wall'], 'Диаметр', '133х4', '133'));
  expect(problems.map(({ row, message }) => [row, message('ru')])).toEqual([
    [3, expect.stringMatching(/нет толщины стенки/)],
  ]);
});

describe('a heading without a unit', () => {
  test.each([
    ['length', 'Протяжённость', [332, 100, 55]],
    ['pressure', 'Давление', [2, 3, 300]],
    ['length', 'length', [592, 332, 748, 235, 500, 316, 1343, 1867, 100, 65]],
  ])('is refused where %s under “%s” looks like another unit', (key, heading, cells) => {
    expect(() => read(withColumn(key, heading, ...cells))).toThrow(/states no unit/);
  });

  test('is read in the usual unit otherwise, and the report says so', () => {
    const { rows, reports } = read(withColumn('length', 'Протяжённость', 0.332, 1.5));
    expect(rows.map(({ section }) => section.facts.length)).toEqual([0.332, 1.5]);
    expect(reports[0].columns[0].meaning('ru')).toMatch(/принято: км/);
  });

  test('is a documented one under a key, where an unusual value is only pointed out', () => {
    const register = read(withColumn('length', 'length', 350));
    expect([register.rows[0].section.facts.length, warningsOf(register)]).toEqual([
      350,
      [expect.stringContaining('необычна')],
    ]);
  });

  test('does not let one row in metres pass among kilometres', () => {
    const { rows, problems } = read(withColumn('length', 'Протяжённость', 0.3, 1.5, 0.2, 0.7, 1.1, 350));
    expect([rows.length, problems[0].message('ru')]).toEqual([5, expect.stringMatching(/350.*единиц/)]);
  });
});

test('metres under a heading in kilometres are pointed out', () => {
  expect(warningsOf(read(withColumn('length', 'Длина, км', 332)))).toEqual([expect.stringContaining('необычна')]);
});

test('other cells settle whether a comma is decimal', () => {
  expect(factsIn(withColumn('length', 'Длина, м', '12,345', '592,5'), 'length')).toEqual([0.012345, 0.5925]);
  expect(factsIn(withColumn('length', 'Длина, м', '12,345', '592.5'), 'length')).toEqual([0.5925]);
});

describe('dates', () => {
  test.each([
    ...[
      '17.05.1999',
      '17.5.1999 г.',
      '1999-05-17',
      '1999-05-17T00:00:00Z',
      '17.05.1999 0:00',
      '17/05/1999',
      '5/17/1999',
      '17.05.99',
    ],
    ...[
      '17 мая 1999 года',
      '«17» мая 1999 г.',
      '17-May-1999',
      'May 17, 1999',
      '19990517',
      19990517,
      36297,
      '36297',
      36297.5,
      { date: '1999-05-17' },
    ],
  ])('%j', (cell) => {
    expect(readAs('commissioned', 'commissioned', cell)).toBe('1999-05-17');
  });

  test.each([
    [1985, '1985-01-01'],
    ['1985 г.', '1985-01-01'],
    ['1 985', '1985-01-01'],
    ['05.1985', '1985-05-01'],
    ['март 1985', '1985-03-01'],
    ['01.02.03', '2003-02-01'],
    ['не проводилась', undefined],
    [0, undefined],
    ['03/04/1999', expect.stringContaining('где день')],
    ['01.02.35', expect.stringContaining('неясен год')],
    ...['31.02.1999', 85, 3500, '1985-1987', 1985.5].map((cell) => [cell, expect.stringContaining('допустимо: дата')]),
  ])('%j gives %j', (cell, date) => {
    expect(readAs('commissioned', 'commissioned', cell)).toEqual(date);
  });

  test('the column’s other dates settle the order of day and month, unless they disagree', () => {
    const datesIn = (...cells) => factsIn(withColumn([], 'commissioned', ...cells), 'commissioned');
    expect(datesIn('03/04/1999', '17/05/1999')[0]).toBe('1999-04-03');
    expect(datesIn('03/04/1999', '05/17/1999')[0]).toBe('1999-03-04');
    expect(datesIn('03/04/1999', '05/17/1999', '17/05/1999')).toHaveLength(2);
  });

  test('a bare serial follows the workbook’s date system', () => {
    const { rows } = read(withColumn([], 'commissioned', 34835, 1985), {}, { date1904: true });
    expect(rows.map(({ section }) => section.commissioned)).toEqual(['1999-05-17', '1985-01-01']);
  });
});

test('a lone cell is never guessed at', () => {
  expect(['03/04/1999', '17.05.99', 35].map(parseDate)).toEqual([undefined, undefined, undefined]);
  expect(['1,2,3', '1.234.5', '', '-', ',', '1e999', '0x10'].map(parseNumber)).toEqual(Array(7).fill(undefined));
});

test('under a degree of corrosiveness, words are read and a bare grade is not', () => {
  const under = (heading, cell) => read(withColumn('corrosive', heading, cell)).rows[0]?.section.facts.corrosive;
  expect(['высокая', 'средняя', 1].map((cell) => under('Степень агрессивности грунта', cell))).toEqual([
    true,
    false,
    undefined,
  ]);
  expect(under('Высокая степень агрессивности грунта', 'да')).toBe(true);
});

test.each([
  ['Д-325', MEASURE_LIMITS.diameter, 325],
  ['Ø 88,5 мм', MEASURE_LIMITS.diameter, 88.5],
  ['Ду-300', MEASURE_LIMITS.diameter, undefined],
  ['Д-8', MEASURE_LIMITS.wall, undefined],
  ['5%', PROBABILITY, 0.05],
  ['7,3 %', PROBABILITY, 0.073],
  ['95%', NORM_LIMITS.protection, 95],
  ['5%', COUNT, undefined],
  ['5%', MEASURE_LIMITS.pressure, undefined],
  ['%', PROBABILITY, undefined],
])('in a field, a flag or an argument, «%s» within %j is %s', (typed, limits, value) =>
  expect(parseQuantity(typed, limits)).toBe(value),
);
