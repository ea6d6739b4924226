/** Registers as companies keep them, in forms that could be read plausibly and wrongly. */
import { readRegisterSync } from '../../src/input/read-register';
import { FACTS, HEADER, read, readAs, rowOf, withColumn } from './support';

describe('a heading', () => {
  test.each([
    ['adhesionOk', 'Адгезия < нормы', false],
    ['adhesionOk', 'Адгезия<нормы', false],
    ['adhesionOk', 'Адгезия ≠ норме', false],
    ['adhesionOk', 'Адгезия <> норме', false],
    ['adhesionOk', 'Адгезия вне нормы', false],
    ['adhesionOk', 'Адгезия не менее нормы', true],
    ['adhesionOk', '<Адгезия>', true],
    ['resistanceOk', 'Rпер ≤ нормы', false],
    ['resistanceOk', 'Переходное сопротивление ≥ нормы', true],
    ['protectionOk', 'Недозащита', false],
    ['protectionOk', 'Электрохимзащита', true],
    ['water', 'Подплёночная влага', true],
    ['water', 'Обводнение под изоляцией', true],
    ['water', 'Вода под ИП', true],
  ])('да is read for %s under “%s” as %s', (key, heading, expected) => {
    expect(readAs(key, heading, 'да')).toBe(expected);
  });

  test.each([
    ['resistanceOk', 'Переходное сопротивление < Rкр'],
    ['protectionOk', 'Перерывы в работе ЭХЗ'],
  ])('that is mapped to %s and may turn the question round is asked about: %s', (key, heading) => {
    expect(readAs(key, heading, 'да', { columns: { [heading]: key } })).toMatch(/двояко/);
  });

  test('gives no outer diameter where it names the nominal one', () => {
    expect(readAs('diameter', 'Номинальный диаметр, мм', 100)).toMatch(/похож, но не принят/);
    expect(readAs('diameter', 'Номинальный наружный диаметр, мм', 108)).toBe(108);
  });
});

describe('several numbers in a cell', () => {
  test.each(['12\n350', '12\r\n350 м', '120   350'])('%j is not one length', (cell) => {
    expect(readAs('length', 'Длина, м', cell)).toMatch(/несколько чисел/);
  });

  test.each(['57,89', '89,108', 89.108])('%j is not one diameter', (cell) => {
    expect(readAs('diameter', 'Диаметр, мм', cell)).toMatch(/два диаметра/);
  });

  test('one number is still read', () => {
    expect(readAs('length', 'Длина, м', '12 350\n')).toBe(12.35);
    expect(readAs('diameter', 'Диаметр, мм', '114,3')).toBe(114.3);
    expect(readAs('diameter', 'Диаметр, м', 0.159)).toBe(159);
    expect(readAs('diameter', 'diameter', 323.85)).toBe(323.85);
  });
});

describe('sub-headings that look like data', () => {
  function split(key, heading, parts, values) {
    const [[, ...header], [, ...row]] = withColumn(key, heading, '');
    return [[heading, ...parts.slice(1).fill(''), ...header], parts, [...values, ...row]];
  }

  test.each([
    ['skp', 'СКП', [2024, 2025], [0, 11]],
    ['skp', 'СКП', ['2016-2020', '2021-2025'], [0, 11]],
    ['stray', 'Блуждающие токи', ['нет', 'да'], ['+', '-']],
  ])('never let the first part of %s stand for the whole', (key, heading, parts, values) => {
    expect(() => read(split(key, heading, parts, values))).toThrow(new RegExp(`not found.*similar but not taken`));
  });

  test.each([
    [2024, 2025, 'всего'],
    ['устранено', 'в работе', 'выявлено'],
  ])('leave the total to be read: %s, %s, %s', (...parts) => {
    const register = read(split('skp', 'СКП', parts, [1, 2, 11]));
    expect(register).toMatchObject({ problems: [], rows: [{ section: { facts: FACTS } }] });
  });

  test('belong to a header whose other cells are merged down to them', () => {
    const merges = HEADER.slice(1).map((_, index) => ({ row: 0, column: index + 1, rows: 2, columns: 1 }));
    expect(() => read(split('skp', 'СКП', ['за 2025 год'], [0]), {}, { merges })).toThrow(/not found.*СКП/);
  });

  test('a legend that is not understood is not passed over', () => {
    const [header, row] = withColumn('adhesionOk', 'Адгезия', 1);
    const legend = [
      '',
      '0 - норма, 1 - нарушена',
      ...header.slice(1).map((key) => (key === 'stray' ? 'по замерам' : '')),
    ];
    expect(() => read([['Прочее', ...header], legend, ['', ...row]])).toThrow(/not found.*Adhesion OK/);
  });

  test('a first row of data with a remark beside it is data', () => {
    expect(read([HEADER, [...rowOf('a'), 'уточнить']]).rows).toHaveLength(1);
  });
});

describe('group rows', () => {
  /** Each run of captions is followed by one section. */
  const under = (...runs: string[][]) =>
    read([HEADER, ...runs.flatMap((run, index) => [...run.map((text) => [text]), rowOf(`ГП-${index}`)])]).rows.map(
      ({ section }) => `${section.kind} ${section.division}`,
    );

  test('a class of pipelines neither is a division nor ends one', () => {
    expect(
      under(
        ['Северный участок', 'Газопроводы низкого давления'],
        ['Высокое давление II категории (до 0,6 МПа)'],
        ['Надземные газопроводы'],
        ['Юг'],
        ['Стальные', '2. Распределительные'],
      ),
    ).toEqual(['steel Северный участок', 'steel Северный участок', 'above Северный участок', 'steel Юг', 'steel Юг']);
  });

  test('a kind holds until another, whatever other groups come between', () => {
    expect(
      under(['Полиэтиленовые газопроводы'], ['Среднее давление'], ['Север'], ['Стальные газопроводы', 'Юг']),
    ).toEqual(['pe undefined', 'pe undefined', 'pe Север', 'steel Юг']);
  });

  test('a settlement does not end a kind', () => {
    expect(under(['Полиэтиленовые'], ['ст. Северская'])).toEqual(['pe undefined', 'pe ст. Северская']);
  });

  test('a settlement is the division only where nothing else is', () => {
    expect(under(['Северный участок'], ['д. Липки'], ['Южный участок'])).toEqual([
      'steel Северный участок',
      'steel Северный участок',
      'steel Южный участок',
    ]);
    expect(under(['г. Энск'], ['д. Липки'])).toEqual(['steel г. Энск', 'steel д. Липки']);
  });

  test('may be numbered, stand in another column, or carry their sums', () => {
    const { rows, problems } = read([
      ['Адрес', ...HEADER],
      ['I', 'Северный участок'],
      ['ул. Мира', ...rowOf('ГП-1')],
      ['', 'Надземные газопроводы', 1.2],
      ['ул. Мира', ...rowOf('ГП-2')],
      ['2.', 'Южный участок', 1.2],
      ['ул. Мира', ...rowOf('ГП-3')],
    ]);
    expect(problems).toEqual([]);
    expect(rows.map(({ section }) => `${section.kind} ${section.division}`)).toEqual([
      'steel Северный участок',
      'above Северный участок',
      'steel Южный участок',
    ]);
  });

  test('a section that has only its number, name and length is a problem', () => {
    const { problems } = read([
      ['№ п/п', 'Адрес', ...HEADER.slice(1)],
      [1, ...rowOf('ул. Мира')],
      [2, 'Котельная, цех № 2', 0.4],
      ['', 'Газопровод низкого давления', 0.4],
      [4, ...rowOf('ул. Мира')],
    ]);
    expect(problems.map(({ row }) => row)).toEqual([3, 4]);
  });

  test('names nest in names', () => {
    expect(under(['Филиал 1', 'Север', 'Надземные'], ['Юг'], ['Филиал 2', 'Запад'])).toEqual([
      'above Север',
      'steel Юг',
      'steel Запад',
    ]);
  });
});

test('a sheet that continues the table without a header is a problem', () => {
  const { rows, problems } = readRegisterSync([
    { name: 'Стр. 1', cells: [HEADER, rowOf('a')] },
    { name: 'Стр. 2', cells: [HEADER.map((_, index) => index + 1), rowOf('b')] },
    { name: 'Итоги', cells: [['Всего', 2.4, 133, 5]] },
  ]);
  expect(rows).toHaveLength(1);
  expect(problems.map(({ message }) => message('en'))).toEqual([
    expect.stringMatching(/“Стр. 2”.*continue sheet “Стр. 1”/),
  ]);
});

test('columns without a key in brackets are read beside those that have one', () => {
  const header = [...HEADER.map((key) => `x [${key}]`), 'param.damage', 'Утечки', 'Состояние'];
  expect(read([header, [...rowOf('a'), 5e6, 1, 'Предельное']]).rows).toMatchObject([
    { section: { parameters: { damage: 5e6 } }, life: { leaks: 1 } },
  ]);
});
