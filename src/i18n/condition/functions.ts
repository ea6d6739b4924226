import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { argumentsNamed } from '../common/function-arguments';
import { formatRounded } from '../format';
import { bilingual, type Lang } from '../language';
import { parameterTerms } from './parameters';
import { factTerms } from './terms';

const shown = (value: number, lang: Lang): string => formatRounded(value, 6, lang);

export const conditionErrors = bilingual(
  {
    weightTotal: (found: number, totals: readonly number[], tolerance: number) =>
      `alpha, beta: сумма α·β равна ${shown(found, 'ru')}; допустимо (total): ${totals.map((total) => shown(total, 'ru')).join(' или ')} ± ${shown(tolerance, 'ru')}. Проверьте, что диапазоны охватывают всю таблицу.`,
    loneZeroRate: (name: string) =>
      `${name}: задан 0 или ячейка пуста; допустимо: число больше 0 (оба потока отказов равны 0 только вместе).`,
  },
  {
    weightTotal: (found, totals, tolerance) =>
      `alpha, beta: α·β sums to ${shown(found, 'en')}; allowed (total): ${totals.map((total) => shown(total, 'en')).join(' or ')} ± ${shown(tolerance, 'en')}. Check that the ranges cover the whole table.`,
    loneZeroRate: (name) =>
      `${name}: 0 or a blank given; allowed: a number above 0 (the two rates are 0 only together).`,
  },
);

const FACTS = ['length', 'diameter', 'wall', 'pressure', 'skp', 'skpGrowth', 'pip', 'pipGrowth', 'water'] as const;
const parameters = argumentsNamed(PARAMETER_KEYS, (key, lang) => parameterTerms(key, 'steel', lang));
const facts = argumentsNamed(FACTS, (key, lang) => factTerms({ key }, lang));

export const conditionHelp = bilingual(
  {
    ...parameters.ru,
    ...facts.ru,
    SCORE: 'Балл b фактора. Верхняя граница входит в интервал',
    factor: 'Ключ фактора (length, skp, stray…) или его название. Если задан bands, подойдёт любой текст',
    value: 'Значение фактора: км, мм, МПа, количество либо да или нет. Для ПИП берите больший из баллов pip и water',
    bands: 'Свои интервалы, два столбца: верхняя граница и балл. В последней строке вместо границы можно поставить ∞',
    BGP: 'Балльная оценка Bгп = Σ α·β·b по трём столбцам одной высоты',
    alpha: 'Доли групп α. Пустая ячейка или 0 продолжает группу выше, как объединённая ячейка',
    beta: 'Доли факторов β. Строка с пустой или нулевой β пропускается',
    score: 'Баллы b, от 0 до 10',
    total: 'Чему должна быть равна сумма α·β. По умолчанию 1 или, как в опубликованной таблице, 0,845',
    MATCHES: 'Число совпадений ответов с каждым эталонным столбцом, в строку',
    answers: 'Ответы участка в порядке таблицы совместного влияния; без reference их 17',
    reference:
      'Эталонные ответы (да или нет): строка на каждый ответ, столбец на каждое сочетание. По умолчанию таблица для стальных подземных газопроводов',
    KSV: 'Коэффициент совместного влияния kсв. При равном числе совпадений берётся более опасный столбец (допущение GASRISK)',
    coefficients: 'kсв каждого столбца, по возрастанию. По умолчанию шесть опубликованных значений',
    OMEGA: 'Поток отказов участка ω = ωср·B / Bср, 1/(км·год)',
    omegaAvg: 'Средний поток отказов ωср, 1/(км·год)',
    b: 'Балльная оценка участка: Bсв или оценка после ремонта',
    PLEAK: 'Вероятность утечки по одной причине p = 1 − exp(−ω·L·ΔT)',
    omega: 'Поток утечек ω, 1/(км·год)',
    PSUM: 'Вероятность утечки хотя бы по одной причине PΣ = 1 − Π(1 − p)',
    p1: 'Вероятность утечки: ячейка или диапазон',
    p2: 'Вероятность утечки по другой причине: ячейка или диапазон',
    p3: 'Вероятность утечки по другой причине: ячейка или диапазон',
    p4: 'Вероятность утечки по другой причине: ячейка или диапазон',
    PAV: 'Вероятность аварии Pав = PΣ·(1 − PΣм)·pзаг·pвзг',
    pSum: 'Вероятность утечки PΣ: результат PSUM',
    RTC: 'Риск отказов в текущем состоянии Rтс = L·ΔT·(З₁·ω₁ + З₂·ω₂) + Уав·Pав, руб.',
    omegaSection1: 'Поток отказов первого вида (СКП) на участке, 1/(км·год): результат OMEGA',
    omegaSection2: 'Поток отказов второго вида (ПИП) на участке, 1/(км·год): результат OMEGA',
    pav: 'Вероятность аварии: результат PAV',
    RPR: 'Риск отказов после капитального ремонта вместе с его стоимостью, Rпр, руб. Потоки отказов и Pав берутся после ремонта',
    STATE: 'Техническое состояние газопровода по отношению Rтс / Rпр',
    rtc: 'Риск отказов в текущем состоянии Rтс, руб.',
    rpr: 'Риск отказов после капитального ремонта Rпр, руб.',
    lang: 'Язык результата: ru или en',
    thresholds: 'Три порога отношения Rтс / Rпр, по возрастанию. По умолчанию опубликованные',
    DECISION: 'Решение о дальнейшей эксплуатации по отношению Rтс / Rпр',
    texts: 'Свои формулировки четырёх решений, от работоспособного состояния до предельного',
    DUE: 'Срок очередной оценки по ГОСТ Р 54983. Задайте ячейке формат даты',
    kind: 'Вид газопровода: steel (стальной подземный), pe (полиэтиленовый) или above (стальной надземный)',
    commissioned: 'Дата или год ввода в эксплуатацию. Можно оставить пустой, если известна последняя оценка',
    lastAssessed: 'Дата или год последней оценки, если она была',
    'BGP.STEEL':
      'Балльная оценка Bгп стального подземного газопровода. Доли двух неопубликованных групп — допущение GASRISK',
    conditions:
      'Девять ответов: блуждающие токи, агрессивные грунты, застройка, пересечения; в норме ли адгезия, переходное сопротивление, защищённость ЭХЗ, ударная вязкость; нарушения охранной зоны',
    workingPressure: 'Рабочее давление, МПа. Если не задано или 0, берётся расчётное',
    'KSV.STEEL': 'Коэффициент совместного влияния kсв стального подземного газопровода',
    'BSV.STEEL': 'Bсв = Bгп·kсв стального подземного газопровода',
    'BAFTER.STEEL': 'Балльная оценка стального подземного газопровода после капитального ремонта',
    'PAV.STEEL': 'Вероятность аварии Pав по балльной оценке и протяжённости',
    bsv: 'Балльная оценка с учётом совместного влияния Bсв: результат BSV.STEEL',
    params: 'Свои параметры, два столбца: ключ и значение. Остальные берутся по умолчанию, цены — 2016 года',
    'RTC.STEEL': 'Риск в текущем состоянии Rтс по балльной оценке и протяжённости, руб.',
    'RPR.STEEL': 'Риск после ремонта Rпр по балльной оценке и протяжённости, руб.',
    bgpAfter: 'Балльная оценка после капитального ремонта: результат BAFTER.STEEL',
    BLIMIT: 'Bсв, при которой Rтс / Rпр достигает заданного значения; #Н/Д, если такой оценки от 0 до 100 нет',
    ratio: 'Отношение рисков Rтс / Rпр, например порог состояния',
    ASSESS:
      'Оценивает весь реестр: заголовок и по строке результата на участок. Пишите ASSESS(диапазон&""), чтобы пустые ячейки не стали нулями',
    register: 'Реестр вместе с заголовком',
  },
  {
    ...parameters.en,
    ...facts.en,
    SCORE: 'A factor’s score b. A band includes its upper edge',
    factor: 'The factor’s key (length, skp, stray…) or its name. Any text will do when bands is given',
    value:
      'The factor’s value: km, mm, MPa, a count, or yes or no. For coating faults take the larger of the pip and water scores',
    bands: 'Your own bands in two columns, upper edge and score. The last row may have ∞ for its edge',
    BGP: 'The score Bгп = Σ α·β·b over three columns of equal height',
    alpha: 'Group weights α. A blank or 0 continues the group above, as a merged cell does',
    beta: 'Factor weights β. A row whose β is blank or 0 is skipped',
    score: 'Scores b, from 0 to 10',
    total: 'What α·β must sum to. By default 1 or, as in the published table, 0.845',
    MATCHES: 'How many answers agree with each reference column, in a row',
    answers: 'The section’s answers in the order of the joint-influence table; 17 unless reference is given',
    reference:
      'Reference answers (yes or no): a row per answer, a column per combination. By default the table for steel underground pipelines',
    KSV: 'The joint-influence coefficient kсв. A tie goes to the more severe column, which is GASRISK’s assumption',
    coefficients: 'kсв of each column, ascending. By default the six published values',
    OMEGA: 'The section’s failure rate ω = ωср·B / Bср, in 1/(km·year)',
    omegaAvg: 'Average failure rate ωср, 1/(km·year)',
    b: 'The section’s score: Bсв, or the score after overhaul',
    PLEAK: 'The probability of a leak from one cause, p = 1 − exp(−ω·L·ΔT)',
    omega: 'Leak rate ω, 1/(km·year)',
    PSUM: 'The probability of a leak from any cause, PΣ = 1 − Π(1 − p)',
    p1: 'Leak probability: a cell or a range',
    p2: 'Leak probability from another cause: a cell or a range',
    p3: 'Leak probability from another cause: a cell or a range',
    p4: 'Leak probability from another cause: a cell or a range',
    PAV: 'Accident probability Pав = PΣ·(1 − PΣм)·pзаг·pвзг',
    pSum: 'Leak probability PΣ, from PSUM',
    RTC: 'The risk of failures in the present state, Rтс = L·ΔT·(З₁·ω₁ + З₂·ω₂) + Уав·Pав, in roubles',
    omegaSection1: 'The section’s rate of the first kind of failure (СКП), 1/(km·year), from OMEGA',
    omegaSection2: 'The section’s rate of the second kind of failure (ПИП), 1/(km·year), from OMEGA',
    pav: 'Accident probability, from PAV',
    RPR: 'The risk of failures after overhaul with its cost, Rпр, in roubles. The rates and Pав are those after overhaul',
    STATE: 'The pipeline’s state, from the ratio Rтс / Rпр',
    rtc: 'Risk in the present state Rтс, rub',
    rpr: 'Risk after overhaul Rпр, rub',
    lang: 'Language of the result: ru or en',
    thresholds: 'The three thresholds of Rтс / Rпр, ascending. By default the published ones',
    DECISION: 'The decision on further operation, from the ratio Rтс / Rпр',
    texts: 'Your own wording of the four decisions, from the operable state to the limit one',
    DUE: 'When the next assessment is due under ГОСТ Р 54983. Format the cell as a date',
    kind: 'Kind of pipeline: steel (underground), pe (polyethylene) or above (steel above ground)',
    commissioned: 'Date or year of commissioning. May be blank if the last assessment is known',
    lastAssessed: 'Date or year of the last assessment, if there was one',
    'BGP.STEEL':
      'The score Bгп of a steel underground pipeline. The weights of two unpublished groups are GASRISK’s assumption',
    conditions:
      'Nine answers: stray currents, corrosive soil, built-up area, crossings; whether adhesion, coating resistance, cathodic protection and toughness meet the norms; zone violations',
    workingPressure: 'Working pressure, MPa. Blank or 0 means the design pressure',
    'KSV.STEEL': 'The joint-influence coefficient kсв of a steel underground pipeline',
    'BSV.STEEL': 'Bсв = Bгп·kсв of a steel underground pipeline',
    'BAFTER.STEEL': 'The score of a steel underground pipeline after overhaul',
    'PAV.STEEL': 'Accident probability Pав from a score and a length',
    bsv: 'The score with joint influence Bсв, from BSV.STEEL',
    params: 'Your own parameters. The rest keep their defaults, with the prices of 2016',
    'RTC.STEEL': 'Risk in the present state Rтс from a score and a length, in roubles',
    'RPR.STEEL': 'Risk after overhaul Rпр from a score and a length, in roubles',
    bgpAfter: 'The score after overhaul, from BAFTER.STEEL',
    BLIMIT: 'The Bсв at which Rтс / Rпр reaches a given ratio; #N/A if no score from 0 to 100 does',
    ratio: 'The risk ratio Rтс / Rпр, such as the threshold of a state',
    ASSESS:
      'Assesses a whole register: a header and one row of results per section. Write ASSESS(range&""), which keeps blanks blank',
    register: 'The register with its header',
  },
);
