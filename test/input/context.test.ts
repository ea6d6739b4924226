import { CONDITION_PARAMETERS } from '../../src/core/condition/parameters';
import { OVERHAUL_PARAMETERS } from '../../src/core/overhaul/parameters';
import { STUDY_PARAMETERS } from '../../src/core/trunk/parameters';
import { readParameters } from '../../src/input/parameters';
import { HEADER, read, readAs, rowOf, warningsOf, withColumn } from './support';

const kindsOf = ({ rows }) => rows.map(({ section }) => section.kind);

describe('a parent heading', () => {
  const under = (parent, key, heading, cell, options = {}) =>
    read([[parent, 'Прочее'], ...withColumn(key, heading, cell)], options);
  const outcome = (parent, key, heading) => {
    const register = under(parent, key, heading, 'да');
    if (register.problems.length > 0) return /двояко/.test(register.problems[0].message('ru')) ? 'refused' : 'broken';
    return `${register.rows[0].section.facts[key]}${warningsOf(register).length > 0 ? ', warned' : ''}`;
  };

  test.each([
    ['adhesionOk', 'Адгезия', 'false', 'Замечания|Брак|Требуется восстановление|Нуждается в ремонте|Наличие замечаний'],
    ['adhesionOk', 'Адгезия', 'true', 'Без замечаний|Ремонт не требуется|Соответствие нормам'],
    ['adhesionOk', 'Адгезия', 'true', 'Определяющие параметры технического состояния|Defining parameters of condition'],
    ['adhesionOk', 'Адгезия', 'true', 'Изоляция|Результаты шурфового обследования 2024 г.|Защита от коррозии|Группа 3'],
    ['adhesionOk', 'Адгезия', 'refused', 'Претензии|Предписания|Ремонт|Требуется|Проблемы|Замечания комиссии'],
    ['protectionOk', 'Защищённость', 'true', 'Результаты обследования ЭХЗ'],
    ['protectionOk', 'ЭХЗ', 'refused', 'Наличие'],
    ['protectionOk', 'Отсутствие ЭХЗ', 'refused', 'Замечания|Нарушения'],
    ['stray', 'Блуждающие токи', 'true', 'Внешние условия|Условия эксплуатации|Факторы риска|Замечания'],
    ['stray', 'Блуждающие токи', 'refused', 'Устранено|Соответствие нормам'],
    ['stray', 'Блуждающие токи', 'true, warned', 'Лаборатория|Защита от'],
    ['skpGrowth', 'Рост СКП', 'true', 'Выявленные дефекты и повреждения|Defects and damage found'],
  ])('%s: a yes under “%s” is %s below %s', (key, heading, expected, parents) => {
    const wrong = parents.split('|').filter((parent) => outcome(parent, key, heading) !== expected);
    expect(wrong).toEqual([]);
  });

  test('that is unknown is settled by the mapping', () => {
    const columns = { A: { key: 'adhesionOk', inverted: true } };
    const register = under('Претензии', 'adhesionOk', 'Адгезия', 'да', { columns });
    expect([register.rows[0].section.facts.adhesionOk, warningsOf(register)]).toEqual([false, []]);
  });

  test('that spans the measures too is a title, and refuses nothing', () => {
    const cells = [
      ['Организация:', 'АО «Сети»'],
      HEADER.map((key) => (key === 'adhesionOk' ? 'Адгезия' : key)),
      rowOf('a'),
    ];
    expect(read(cells).rows[0].section.facts.adhesionOk).toBe(true);
  });

  test.each(['План', 'График обследований', 'Прогноз'])('“%s” does not give the last assessment', (parent) => {
    expect(under(parent, [], 'Дата оценки', '01.06.2026').rows[0].section.lastAssessed).toBeUndefined();
  });

  test('leaves its sub-headings in the header even where none of them is read', () => {
    const lower = [...HEADER.map(() => ''), 'Дата оценки', 'Исполнитель'];
    const register = read([[...HEADER, 'План', ''], lower, [...rowOf('a'), '01.06.2026', 'Служба']]);
    expect([register.problems, register.rows[0].section.lastAssessed]).toEqual([[], undefined]);
    expect(warningsOf(register)).toEqual([expect.stringMatching(/«План Дата оценки».*не прочитан/)]);
  });

  test('that is unknown over a date or a measure is pointed out, and a neutral one is not', () => {
    expect(warningsOf(under('ГРП', [], 'Год ввода', 1990))).toEqual([expect.stringContaining('«ГРП» не распознан')]);
    expect(warningsOf(under('Конструктивно-технологические показатели', 'wall', 'Стенка, мм', 5))).toEqual([]);
  });

  test('that asks yes or no does not give a count', () => {
    expect(() => under('Наличие', 'skp', 'СКП', 1)).toThrow(/not found.*СКП/);
    expect(under('Наличие', 'skp', 'СКП, шт.', 3).rows[0].section.facts.skp).toBe(3);
  });
});

test.each(['СКП (да/нет)', 'СКП (1 - есть, 0 - нет)', 'СКП, +/-', 'СКП (1/0)', 'Признак СКП'])(
  '“%s” is no count',
  (heading) => {
    expect(readAs('skp', heading, 1)).toMatch(/Не найдены.*«СКП».*похож/);
  },
);

describe('kind words outside the usual columns', () => {
  test.each([
    ['Расположение', ['надземный', 'подземный'], ['above', 'steel']],
    ['Подз./надз.', ['надз.', 'подз.'], ['above', 'steel']],
    ['Прокладка', ['н/з', 'п/з'], ['above', 'steel']],
    ['Марка трубы', ['ПЭ80 SDR11', 'Ст3', '10Г2'], ['pe', 'steel', 'steel']],
    ['Труба', ['ПЭ100'], ['pe']],
    ['Материал (сталь/ПЭ)', ['ПЭ', 'сталь'], ['pe', 'steel']],
    ['Расположение', ['ул. Мира'], ['steel']],
    ['Тип изоляции', ['полиэтилен'], ['steel']],
    ['Примечание', ['в футляре ПЭ'], ['steel']],
  ])('“%s” with %j gives %j', (heading, cells, kinds) => {
    const register = read(withColumn([], heading, ...cells));
    expect([kindsOf(register), register.problems, warningsOf(register)]).toEqual([kinds, [], []]);
  });

  test.each([
    ['Место прокладки', ['подземный', 'Надземный']],
    ['Наименование', ['ул. Мира', 'Газопровод ПЭ, ул. Южная']],
    ['Труба', ['сталь', 'сталь/ПЭ', 'сталь']],
    ['Надземный', ['нет', 'да']],
    ['в т. ч. ПЭ, км', [0, 0.4]],
  ])('“%s” with %j warns of its row', (heading, cells) => {
    expect(warningsOf(read(withColumn([], heading, ...cells)))).toEqual([
      expect.stringMatching(/A «.*стальные подземные; строки: 3\./),
    ]);
  });
});

describe('a title', () => {
  test.each([
    ['Реестр газопроводов (кроме полиэтиленовых)', 'steel'],
    ['Газопроводы без учёта надземных', 'steel'],
    ['Газопроводы, за исключением ПЭ и надземных', 'steel'],
    ['Газопроводы в полиэтиленовой изоляции', 'steel'],
    ['Надземные газопроводы (кроме полиэтиленовых)', 'above'],
    ['Газопроводы без ЭХЗ, надземные', 'above'],
    ['Газопроводы, кроме стальных', 'pe'],
  ])('“%s” gives %s', (title, kind) => {
    expect(kindsOf(read([[title], HEADER, rowOf('a')]))).toEqual([kind]);
  });

  test.each([
    ['Реестр. Давление указано в кгс/см2', 'pressure', 'Давление', 0.0980665],
    ['Реестр (протяжённость в км, давление в кгс/см²)', 'pressure', 'Давление', 0.0980665],
    ['Единицы: км, мм, кПа', 'pressure', 'Давление', 0.001],
    ['Давление в мм вод. ст.', 'pressure', 'Давление', 0.00000980665],
    ['Давление указано в кгс/см2', 'pressure', 'Давление, МПа', 1],
    ['Газопроводы давлением до 0,3 МПа (3 кгс/см2)', 'pressure', 'Давление', 1],
    ['Протяжённость в метрах, диаметр в мм', 'length', 'Длина', 0.001],
    ['Сети протяжённостью 450 м по ул. М. Горького', 'length', 'Длина', 1],
  ])('“%s” makes 1 of %s under “%s” %d', (title, key, heading, value) => {
    expect(read([[title], ...withColumn(key, heading, 1)]).rows[0].section.facts[key]).toBe(value);
  });

  test('says so when it gives a unit; two units, or one in a note below, are refused', () => {
    const cells = withColumn('pressure', 'Давление', 1);
    expect(warningsOf(read([['Давление в кПа'], ...cells]))).toEqual([expect.stringContaining('взята из надписи')]);
    expect(() => read([['Давление расчётное в МПа, рабочее в кПа'], ...cells])).toThrow(/states no unit/);
    expect(() => read([...cells, ['Примечание: давление указано в кгс/см2']])).toThrow(/states no unit/);
  });
});

test.each(['Год оценки', 'Год ввода'])('“%s” after the date of assessment is read, with a warning', (heading) => {
  const cells = withColumn([], heading, '01.12.2026', 2028, '02.12.2026');
  const register = read(cells, { asOf: '2026-12-01' });
  expect(register.rows).toHaveLength(3);
  expect(warningsOf(register)).toEqual([expect.stringMatching(/позже даты оценки \(01\.12\.2026\); строки: 3, 4\./)]);
  expect(warningsOf(read(cells, { asOf: '2028-01-01' }))).toEqual([]);
});

test('a price that reads both as thousands and as a fraction is refused, and other parameters are decimals', () => {
  expect(() => readParameters(CONDITION_PARAMETERS, [['cost2', '4,319']])).toThrow(/cost2: “4,319” reads both/);
  expect(() => readParameters(STUDY_PARAMETERS, [['casingCost', ' 30.000']])).toThrow(/reads both/);
  const typed = { cost1: '4 647,5', cost2: 4.319, damage: '9,000,000', omega2: '0,485', kDesign: '1,200' };
  expect(readParameters(CONDITION_PARAMETERS, Object.entries(typed))).toEqual({
    cost1: 4647.5,
    cost2: 4.319,
    damage: 9e6,
    omega2: 0.485,
    kDesign: 1.2,
  });
  expect(readParameters(OVERHAUL_PARAMETERS, [['length', '1,200']])).toEqual({ length: 1.2 });
});
