import { factsOf } from '../../src/core/condition/facts';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { factTerms, withUnit } from '../../src/i18n/condition/terms';
import { LANGS } from '../../src/i18n/language';
import { registerColumns, registerHeading } from '../../src/input/register-columns';
import { HeadingMatcher } from '../../src/input/table/match-heading';
import { read, readAs, warningsOf, withColumn } from './support';
import { keysIn } from '../support/keys';

const matcher = new HeadingMatcher(registerColumns());
const meaningOf = (heading) => {
  const match = matcher.match(heading);
  return match && `${{ direct: '', inverted: '!', unclear: '?' }[match.sense]}${match.spec.key}`;
};

/** `!` marks a heading that turns the question round, and `?` one that leaves it open. */
const WORDINGS = {
  id: '№ участка|Номер участка|№ уч.|Инв. №|Инвентарный номер|Код участка|ID|№ п/п|№ газопровода|N участка|Номер паспорта',
  place:
    'Место прокладки газопровода|Адрес|Местоположение|Наименование газопровода|Адрес (место прокладки)|Наименование объекта|Наименование и адрес объекта',
  division: 'Подразделение|Служба|Филиал|Эксплуатационный участок|Эксплуатирующее подразделение|РЭС|ПЭУ',
  commissioned:
    'Год ввода|Дата ввода в экспл.|Введён в эксплуатацию|Год постройки|Год ввода в эксплуатацию, г.|Дата ввода (дд.мм.гггг)|Ввод в эксп.|Год ввода в экспл-ю',
  lastAssessed:
    'Дата последней оценки|Дата последней оценки технического состояния|Год предыдущей ОТС|Последняя оценка|Дата посл. оценки тех. сост.',
  length:
    'Протяжённость газопровода, км|ПРОТЯЖЕННОСТЬ (м)|Длина, п.м.|Протяж., км|L, м|Длина участка в метрах|Протяжен-\nность, м|Пpoтяжeннocть, км|Length (km)|length_km|Протяж-ть, м|Длина, пог. м|4. Длина, м|Протяжённость L, км*|Длина [м]|Протяжённость сетей, м',
  diameter:
    'Наружный диаметр газопровода, мм|Диаметр|Dн, мм|Дн|Ø, мм|Диам. нар., мм|D, мм|Диаметр и толщина стенки|Dн х S, мм|DxS|Диаметр наружный Dн, мм|Диаметр г/п|Диаметр газ-да, мм',
  wall: 'Толщина стенки газопровода, мм|Стенка|Толщ. ст., мм|S, мм|δ, мм|Толщина стенки трубы|Wall thickness, mm',
  pressure:
    'Расчётное давление газа в газопроводе, МПа|Давление газа расчетное, кгс/см2|Давление, кПа|Р расч., МПа|Pрасч|Проектное давление|Давл., МПа|P, MPa|Design pressure (kPa)',
  workingPressure: 'Давление газа рабочее, МПа|Рабочее давление|Р раб., кгс/см²|Pраб|Фактическое давление',
  stray:
    'Опасное влияние блуждающих токов|Наличие блуждающих токов (да/нет)|Блужд. токи|Блуждающие токи (1 - да, 0 - нет)|Блуждающие токи, +/-',
  '!stray': 'Отсутствие блуждающих токов|Блуждающих токов нет|No stray currents',
  corrosive:
    'Коррозионная агрессивность грунта|Корр. агресс. грунтов|Коррозионная активность грунта|Агрессивный грунт|Высокая корр. агрессивность',
  '?corrosive': 'Низкая агрессивность грунта',
  builtUp:
    'Прохождение газопровода через застроенную часть поселений|Застройка|Застроенная территория|В черте населённого пункта',
  '!builtUp': 'Незастроенная территория|Вне застройки|Вне населённого пункта|Межпоселковый газопровод',
  crossings:
    'Наличие пересечений или параллельной прокладки газопровода с дорогами (автомобильными, железными) и инженерными коммуникациями|Пересечения|Пересеч. с а/д и ж/д|Пересечение с коммуникациями',
  adhesionOk:
    'Адгезия|Соответствие адгезии|Соответствие проекту и нормативной документации фактического состояния адгезии изоляционного покрытия|Адгезия (соотв./не соотв.)|Адгезия не нарушена|Отсутствие нарушений адгезии|adhesion_ok|ADHESIONOK',
  '!adhesionOk':
    'Нарушение адгезии|Адгезия нарушена|Адгезия не соответствует нормам|Несоответствие адгезии|Отсутствие адгезии|Адгезия ниже нормы|Потеря адгезии|Повреждение адгезии|Адгезия неуд.|Адгезия не в норме|Неудовлетворительная адгезия',
  resistanceOk:
    'Переходное сопротивление изоляционного покрытия|Перех. сопр.|Сопротивление изоляции|Переходное эл. сопротивление',
  '!resistanceOk':
    'Снижение переходного сопротивления|Низкое переходное сопротивление|Несоотв. переходного сопротивления',
  protectionOk:
    'Защищенность газопровода по времени средствами ЭХЗ|ЭХЗ|Электрохимическая защита|Защита ЭХЗ в норме|Защищённость по времени',
  '!protectionOk': 'Нарушение ЭХЗ|Отсутствие ЭХЗ|Недостаточная защищённость ЭХЗ|Не защищён ЭХЗ|Наличие нарушений ЭХЗ',
  toughnessOk: 'Ударная вязкость металла трубы|Уд. вязкость|Ударн. вязк.',
  '!toughnessOk': 'Снижение ударной вязкости',
  zoneViolations:
    'Наличие нарушений ограничений, установленных в охранной зоне газопровода|Нарушение охр. зоны|Охранная зона нарушена|Несоблюдение охранной зоны|Охранная зона не соблюдается|Наруш. охр. зоны',
  '!zoneViolations':
    'Соблюдение охранной зоны|Охранная зона соблюдена|Отсутствие нарушений охранной зоны|Охранная зона в норме',
  '?zoneViolations': 'Охранная зона',
  skp: 'СКП|Кол-во СКП|К-во СКП, шт|Сквозные коррозионные повреждения|Общее количество мест СКП, выявленных с начала эксплуатации газопровода, шт.|CKП|Число сквозных повреждений|СКП за весь период|Количество СКП (всего)',
  skpGrowth:
    'Рост СКП|Рост количества СКП за последние 5 лет по сравнению с предыдущим 5-летием|Количество СКП возросло за последние 5 лет по сравнению с предыдущим 5-летием|Увеличение числа СКП|Рост кол-ва СКП',
  '!skpGrowth': 'Отсутствие роста СКП',
  pip: 'ПИП, шт.|Повреждения изоляционного покрытия (ПИП)|Кол-во повреждений изоляции|Дефекты изоляции',
  pipGrowth: 'Рост ПИП|Рост повреждений изоляции|Прирост ПИП за 5 лет',
  water: 'Вода под изоляцией|Наличие воды под изоляцией|Влага под покрытием|Вода под изол.',
  bgp: 'Bгп (комиссия)|Вгп принятое|Балльная оценка, принятая комиссией',
  ksv: 'kсв назначенный|Ксв',
  bgpAfter: 'Bгп после ремонта (комиссия)',
  leaks: 'Утечки, шт.|Количество утечек',
  contacts1: 'Контакты без коррозии',
  contacts2:
    'Контакты с коррозией до 30 %|Контакты с коррозией не более 30%|Контакты с коррозией <30%|Контакты с коррозией ≤30%',
  contacts3: 'Контакты с коррозией более 30%|Контакты с коррозией >30%|Контакты с коррозией свыше 30%',
  'param.otherLeaksPerKm': 'param.otherLeaksPerKm|PARAM.OTHERLEAKSPERKM',
};

test.each(Object.entries(WORDINGS))('the usual wordings of %s', (meaning, headings) => {
  const misread = headings.split('|').filter((heading) => meaningOf(heading) !== meaning);
  expect(misread.map((heading) => `${heading}: ${meaningOf(heading)}`)).toEqual([]);
});

test.each(LANGS)('our own wordings in %s name their columns', (lang) => {
  for (const fact of factsOf(STEEL)) {
    const { name, short, unit } = factTerms(fact, lang);
    expect([name, short, withUnit(name, unit), withUnit(short, unit)].map(meaningOf)).toEqual(Array(4).fill(fact.key));
  }
  // The name of this answer holds a unit, so a heading gives it by its key.
  const keys = registerColumns().flatMap(({ key }) => (key === 'param.otherLeaksPerKm' ? [] : key));
  expect(registerColumns().flatMap(({ label }) => keysIn(label('ru')))).toEqual([]);
  expect(keys.map((key) => meaningOf(registerHeading(key, lang)))).toEqual(keys);
});

test('look-alikes name no column', () => {
  const headings =
    'Внутренний диаметр, мм|Диаметр условный|Ду|DN|Dвн|Диаметр футляра|Диаметр, дюйм|Толщина изоляции, мм|Остаточная толщина стенки|' +
    'Длина футляра, м|Протяжённость, тыс. м|Протяжённость ремонта|Испытательное давление|СКП за последние 5 лет|' +
    'СКП за 2025 год|СКП в год|СКП на км|СКП, шт./км|ПИП за предыдущие 5 лет|Устранено ПИП|Дата замера адгезии|' +
    'Дата следующей оценки|Дата вывода из эксплуатации|' +
    'Срок эксплуатации|Ширина охранной зоны|Тип изоляции|Материал изоляции|Грунтовые воды|Bгп (расчёт)|Дата ввода ЭХЗ|' +
    'Протяжённость свыше 1 км|Толщина стенки менее 4 мм|СКП за период|Наличие ЭХЗ|Примечание';
  expect(
    headings
      .split('|')
      .filter(meaningOf)
      .map((heading) => `${heading}: ${meaningOf(heading)}`),
  ).toEqual([]);
});

describe('what a cell means under a heading', () => {
  const UNCLEAR = expect.stringContaining('двояко');
  const REFUSED = expect.stringContaining('допустимо');
  test.each([
    ['adhesionOk', 'Адгезия', { да: true, '+': true, есть: true, 'соотв.': true, 'в норме': true, высокая: true }],
    [
      'adhesionOk',
      'Адгезия',
      { нет: false, '—': false, отсутствует: false, нарушена: false, 'Не соответствует': false, низкая: false },
    ],
    [
      'adhesionOk',
      'Адгезия',
      {
        средняя: REFUSED,
        x: REFUSED,
        'не выявлено': UNCLEAR,
        'нет данных': 'unknown',
        'н/д': 'unknown',
      },
    ],
    [
      'adhesionOk',
      'Нарушение адгезии',
      { да: false, есть: false, выявлено: false, нарушена: false, 'не соотв.': false },
    ],
    [
      'adhesionOk',
      'Нарушение адгезии',
      { нет: true, '-': true, отсутствует: true, 'не выявлено': true, соответствует: true, высокая: UNCLEAR },
    ],
    ['stray', 'Отсутствие блуждающих токов', { да: false, нет: true, отсутствует: UNCLEAR, есть: UNCLEAR }],
    ['stray', 'Блуждающие токи', { 'имеет место': true, 'не обнаружены': false, соответствует: REFUSED }],
    ['corrosive', 'Агрессивность грунта', { Высокая: true, средняя: false, низкая: false, да: true }],
    ['corrosive', 'Низкая агрессивность грунта', { да: UNCLEAR, высокая: true }],
    ['zoneViolations', 'Соблюдение охранной зоны', { да: false, нет: true, соответствует: false, нарушена: true }],
    [
      'zoneViolations',
      'Охранная зона',
      { соблюдается: false, 'не соблюдается': true, да: expect.stringMatching(/двояко|похож/) },
    ],
  ])('%s under “%s”: %j', (key, heading, cells) => {
    expect(Object.fromEntries(Object.keys(cells).map((cell) => [cell, readAs(key, heading, cell)]))).toEqual(cells);
  });
});

describe('rival columns', () => {
  const withExtra = (cells, heading, value) => cells.map((row, index) => [index === 0 ? heading : value, ...row]);

  test('two for one key are refused, naming both', () => {
    expect(() => read(withColumn([], 'Протяжённость, м', 500))).toThrow(/A “Протяжённость, м”, C “length”/);
  });

  test('the precise wording wins, and the vague one is pointed out', () => {
    const register = read(withExtra(withColumn('diameter', 'Наружный диаметр', 108), 'Диаметр', 100));
    expect(register.rows[0].section.facts.diameter).toBe(108);
    expect(warningsOf(register)).toEqual([expect.stringContaining('A «Диаметр»')]);
  });

  test('an id wins over a serial number', () => {
    expect(read(withExtra(withColumn('id', 'Инв. №', 'А-7'), '№ п/п', 1)).rows[0].section.id).toBe('А-7');
  });

  test.each([
    ['diameter', 'Условный диаметр, мм'],
    ['pressure', 'Рабочее давление, МПа'],
    ['skp', 'СКП за последние 5 лет'],
  ])('%s is not taken from “%s”, which the refusal names', (key, heading) => {
    expect(readAs(key, heading, 1)).toMatch(new RegExp(`Не найдены.*похож.*«${heading}»`));
  });

  test('an optional column that is not understood is pointed out', () => {
    expect(warningsOf(read(withColumn([], 'Вода под изоляцией по шурфам', 'да')))).toEqual([
      expect.stringContaining('похож на «Вода под изоляцией»'),
    ]);
  });

  test('an earlier result is not taken for the commission’s override', () => {
    const register = read(withColumn([], 'Балльная оценка', 3.2));
    expect(register.rows[0].section.overrides).toBeUndefined();
    expect(warningsOf(register)).toEqual([expect.stringContaining('принятая комиссией»')]);
  });
});

describe('the user’s mapping', () => {
  test('gives a key, a unit and a sense, by heading or letter', () => {
    expect(readAs('length', 'Метраж', 500, { columns: { ' метраж': { key: 'length', unit: 'м' } } })).toBe(0.5);
    expect(readAs('length', 'Трасса, м', 500, { columns: { A: 'length' } })).toBe(0.5);
    expect(
      readAs('adhesionOk', 'Отслоения', 'да', { columns: { Отслоения: { key: 'adhesionOk', inverted: true } } }),
    ).toBe(false);
    expect(readAs('adhesionOk', 'Нарушение адгезии', 'да', { columns: { A: 'adhesionOk' } })).toBe(false);
    expect(readAs('adhesionOk', 'Нарушение сцепления', 'да', { columns: { A: 'adhesionOk' } })).toMatch(/двояко/);
  });

  test('settles a rivalry', () => {
    const cells = withColumn([], 'Протяжённость, м', 500);
    expect(read(cells, { columns: { A: null } }).rows[0].section.facts.length).toBe(1.2);
    expect(read(cells, { columns: { A: 'length' } }).rows[0].section.facts.length).toBe(0.5);
  });

  test.each([
    [{ A: 'lenght' }, /неизвестный ключ «lenght»/],
    [{ A: { key: 'length', unit: 'кПа' } }, /единица «кПа»/],
    [{ A: { key: 'length', inverted: true } }, /inverted/],
    [{ Метраж: 'length' }, /нет столбцов «Метраж»/],
  ])('%j is refused', (columns, message) => {
    expect(readAs('length', 'length', 1, { columns })).toMatch(message);
  });
});
