/** The standard's own terms: kinds, states, groups and facts. Symbols mark their indices as `B_{гп}`. */
import type { Group, Kind } from '../../core/condition/profile';
import type { OverrideKey } from '../../core/condition/section';
import type { State } from '../../core/condition/state';
import { bilingual, type Lang } from '../language';

export const stateNames = bilingual<Record<State, string>>(
  {
    operable: 'Работоспособное',
    'partly-inoperable': 'Частично неработоспособное',
    inoperable: 'Неработоспособное',
    limit: 'Предельное',
  },
  { operable: 'Operable', 'partly-inoperable': 'Partly inoperable', inoperable: 'Inoperable', limit: 'Limit state' },
);

type Condition = (ratio: string, partly: string, inoperable: string, limit: string) => string;

/** Where the ratio of risks lies among the three thresholds, in each state. */
export const STATE_CONDITIONS: Readonly<Record<State, Condition>> = {
  operable: (ratio, partly) => `${ratio} < ${partly}`,
  'partly-inoperable': (ratio, partly, inoperable) => `${partly} ≤ ${ratio} < ${inoperable}`,
  inoperable: (ratio, _, inoperable, limit) => `${inoperable} ≤ ${ratio} ≤ ${limit}`,
  limit: (ratio, _, __, limit) => `${ratio} > ${limit}`,
};

export const decisions = bilingual<Record<State, string>>(
  {
    operable: 'Эксплуатировать газопровод до следующей оценки, выполняя техническое обслуживание и текущий ремонт.',
    'partly-inoperable':
      'Эксплуатировать газопровод до следующей оценки, выполняя техническое обслуживание, а также текущий и (или) капитальный ремонт.',
    inoperable:
      'Решить, нужно ли техническое диагностирование, и назначить его дату. По итогам диагностирования установить предельный срок эксплуатации.',
    limit: 'Вывести газопровод (участок) из эксплуатации, затем законсервировать и утилизировать (ликвидировать).',
  },
  {
    operable: 'Run the pipeline until the next assessment, with maintenance and routine repair.',
    'partly-inoperable':
      'Run the pipeline until the next assessment, with maintenance and routine repair and/or overhaul.',
    inoperable: 'Decide whether diagnostics is needed and set its date. Diagnostics sets the last date of operation.',
    limit: 'Take the pipeline (section) out of service, then mothball and dispose of it.',
  },
);

interface KindTerms {
  readonly name: string;
  /** "… характеризующих техническое состояние стальных подземных газопроводов". */
  readonly ofPipelines: string;
  /** "Акт оценки технического состояния подземного газопровода". */
  readonly ofPipeline: string;
  readonly material: string;
}

export const kindTerms = bilingual<Record<Kind, KindTerms>>(
  {
    steel: {
      name: 'стальной подземный',
      ofPipelines: 'стальных подземных газопроводов',
      ofPipeline: 'подземного газопровода',
      material: 'сталь',
    },
    pe: {
      name: 'полиэтиленовый',
      ofPipelines: 'полиэтиленовых газопроводов',
      ofPipeline: 'полиэтиленового газопровода',
      material: 'полиэтилен',
    },
    above: {
      name: 'стальной надземный',
      ofPipelines: 'стальных надземных газопроводов',
      ofPipeline: 'надземного газопровода',
      material: 'сталь',
    },
  },
  {
    steel: {
      name: 'steel underground',
      ofPipelines: 'steel underground pipelines',
      ofPipeline: 'an underground gas pipeline',
      material: 'steel',
    },
    pe: {
      name: 'polyethylene',
      ofPipelines: 'polyethylene pipelines',
      ofPipeline: 'a polyethylene gas pipeline',
      material: 'polyethylene',
    },
    above: {
      name: 'steel above ground',
      ofPipelines: 'steel above-ground pipelines',
      ofPipeline: 'an above-ground gas pipeline',
      material: 'steel',
    },
  },
);

/** The standard's abbreviations for the two failure kinds, which symbols keep in both languages. */
export const FAILURE_KINDS: Readonly<Record<Kind, readonly [leaks: string, other: string]>> = {
  steel: ['СКП', 'ПИП'],
  pe: ['СП', 'ДСС'],
  above: ['КПГ', 'ПГО'],
};

const steelFailures = bilingual(
  ['сквозных коррозионных повреждений (СКП)', 'повреждений изоляции (ПИП)'],
  ['through-wall corrosion (СКП)', 'coating faults (ПИП)'],
);

/** As they follow «выявлено». The standard's publication spells out those of steel alone. */
export const failureNames = (kind: Kind, lang: Lang): readonly string[] =>
  kind === 'steel' ? steelFailures[lang] : FAILURE_KINDS[kind];

export const OVERRIDE_SYMBOLS: Readonly<Record<OverrideKey, string>> = {
  bgp: 'B_{гп}',
  ksv: 'k_{св}',
  bgpAfter: 'B_{гп}^{пр}',
  bgpAfterRepairs: 'B_{уч}^{пр}',
};

export const overrideNames = bilingual<Record<OverrideKey, string>>(
  {
    bgp: 'балльная оценка',
    ksv: 'коэффициент совместного влияния',
    bgpAfter: 'балльная оценка после ремонта',
    bgpAfterRepairs: 'балльная оценка после ремонта в расчёте затрат',
  },
  {
    bgp: 'score',
    ksv: 'joint-influence coefficient',
    bgpAfter: 'score after overhaul',
    bgpAfterRepairs: 'score after overhaul in the cost of repairs',
  },
);

/** The six reference columns of the joint-influence table, mildest first. */
const columnNames = bilingual<readonly string[]>(
  [
    'весьма благоприятное',
    'благоприятное',
    'удовлетворительное',
    'неудовлетворительное',
    'опасное',
    'чрезвычайно опасное',
  ],
  ['very favourable', 'favourable', 'satisfactory', 'unsatisfactory', 'dangerous', 'extremely dangerous'],
);

const numberedColumn = bilingual('сочетание', 'combination');

/** A profile with another number of columns has them numbered. */
export function columnName(index: number, count: number, lang: Lang): string {
  const names = columnNames[lang];
  return (count === names.length ? names[index] : undefined) ?? `${numberedColumn[lang]} ${index + 1}`;
}

const groupNames = bilingual(
  {
    construction: 'Конструктивно-технологические показатели',
    external: 'Внешние условия',
    defining: 'Определяющие параметры технического состояния',
    defects: 'Выявленные дефекты и повреждения',
  },
  {
    construction: 'Construction and technology',
    external: 'External conditions',
    defining: 'Defining parameters of condition',
    defects: 'Defects and damage found',
  },
);

export interface FactTerms {
  /** For a form's field or an input row, without the unit. */
  readonly name: string;
  /** For a column heading or the middle of a sentence. */
  readonly short: string;
  readonly unit?: string;
}

const fact = (name: string, short: string, unit?: string): FactTerms => ({ name, short, unit });

const builtInFacts = bilingual(
  {
    length: fact('Протяжённость газопровода', 'Протяжённость', 'км'),
    diameter: fact('Наружный диаметр газопровода', 'Наружный диаметр', 'мм'),
    wall: fact('Толщина стенки газопровода', 'Толщина стенки', 'мм'),
    pressure: fact('Расчётное давление газа в газопроводе', 'Расчётное давление', 'МПа'),
    workingPressure: fact('Давление газа рабочее', 'Рабочее давление', 'МПа'),
    stray: fact('Опасное влияние блуждающих токов', 'Блуждающие токи'),
    corrosive: fact('Высокая коррозионная агрессивность грунтов', 'Агрессивные грунты'),
    builtUp: fact('Прохождение газопровода через застроенную часть поселений', 'Застроенная часть'),
    crossings: fact('Пересечения или параллельная прокладка с дорогами и инженерными коммуникациями', 'Пересечения'),
    adhesionOk: fact('Адгезия изоляционного покрытия соответствует нормам', 'Адгезия в норме'),
    resistanceOk: fact(
      'Переходное сопротивление изоляционного покрытия соответствует нормам',
      'Переходное сопротивление в норме',
    ),
    protectionOk: fact('Защищённость по времени средствами ЭХЗ соответствует нормам', 'Защищённость ЭХЗ в норме'),
    toughnessOk: fact('Ударная вязкость металла трубы соответствует нормам', 'Ударная вязкость в норме'),
    zoneViolations: fact('Нарушения ограничений, установленных в охранной зоне', 'Нарушения охранной зоны'),
    skp: fact('Сквозные коррозионные повреждения (СКП) с начала эксплуатации', 'СКП', 'шт.'),
    skpGrowth: fact('Рост количества СКП за последние 5 лет по сравнению с предыдущим 5-летием', 'Рост СКП'),
    pip: fact('Повреждения изоляционного покрытия (ПИП) с начала эксплуатации', 'ПИП', 'шт.'),
    water: fact('Вода под изоляцией', 'Вода под изоляцией'),
    pipGrowth: fact('Рост количества ПИП за последние 5 лет по сравнению с предыдущим 5-летием', 'Рост ПИП'),
  },
  {
    length: fact('Pipeline length', 'Length', 'km'),
    diameter: fact('Outer diameter', 'Outer diameter', 'mm'),
    wall: fact('Wall thickness', 'Wall', 'mm'),
    pressure: fact('Design gas pressure', 'Design pressure', 'MPa'),
    workingPressure: fact('Working gas pressure', 'Working pressure', 'MPa'),
    stray: fact('Dangerous stray currents', 'Stray currents'),
    corrosive: fact('Highly corrosive soil', 'Corrosive soil'),
    builtUp: fact('Runs through a built-up area', 'Built-up area'),
    crossings: fact('Crosses or runs beside roads and utilities', 'Crossings'),
    adhesionOk: fact('Coating adhesion meets the norms', 'Adhesion OK'),
    resistanceOk: fact('Coating resistance meets the norms', 'Resistance OK'),
    protectionOk: fact('Time under cathodic protection meets the norms', 'Protection OK'),
    toughnessOk: fact('Impact toughness of the metal meets the norms', 'Toughness OK'),
    zoneViolations: fact('Violations in the protected zone', 'Zone violations'),
    skp: fact('Through-wall corrosion (СКП) since commissioning', 'СКП', 'pcs'),
    skpGrowth: fact('More СКП in the last 5 years than in the 5 before', 'СКП growth'),
    pip: fact('Coating faults (ПИП) since commissioning', 'ПИП', 'pcs'),
    water: fact('Water under the coating', 'Water under the coating'),
    pipGrowth: fact('More ПИП in the last 5 years than in the 5 before', 'ПИП growth'),
  },
);

/** Each answer inside a sentence: what it is about, which states nothing; and its unfavourable finding. */
const answerWords = bilingual<Record<string, readonly [subject: string, finding: string]>>(
  {
    stray: ['влияние блуждающих токов', 'опасные блуждающие токи'],
    corrosive: ['коррозионная агрессивность грунта', 'агрессивный грунт'],
    builtUp: ['застройка вдоль трассы', 'прокладка в застроенной части'],
    crossings: ['наличие пересечений', 'пересечения с дорогами и коммуникациями'],
    adhesionOk: ['адгезия покрытия', 'адгезия покрытия ниже нормы'],
    resistanceOk: ['переходное сопротивление покрытия', 'переходное сопротивление ниже нормы'],
    protectionOk: ['защищённость ЭХЗ по времени', 'защищённость ЭХЗ ниже нормы'],
    toughnessOk: ['ударная вязкость металла', 'ударная вязкость ниже нормы'],
    zoneViolations: ['состояние охранной зоны', 'нарушения охранной зоны'],
    water: ['наличие воды под изоляцией', 'вода под изоляцией'],
    skpGrowth: ['число СКП по пятилетиям', 'рост числа СКП'],
    pipGrowth: ['число ПИП по пятилетиям', 'рост числа ПИП'],
  },
  {
    stray: ['the effect of stray currents', 'dangerous stray currents'],
    corrosive: ['the soil’s corrosivity', 'corrosive soil'],
    builtUp: ['land use along the route', 'a built-up area'],
    crossings: ['what the route crosses', 'crossings of roads and utilities'],
    adhesionOk: ['coating adhesion', 'adhesion below the norm'],
    resistanceOk: ['coating resistance', 'coating resistance below the norm'],
    protectionOk: ['time under cathodic protection', 'cathodic protection below the norm'],
    toughnessOk: ['impact toughness', 'toughness below the norm'],
    zoneViolations: ['the state of the protected zone', 'violations in the protected zone'],
    water: ['whether there is water under the coating', 'water under the coating'],
    skpGrowth: ['СКП in each span of five years', 'growth in СКП'],
    pipGrowth: ['ПИП in each span of five years', 'growth in ПИП'],
  },
);

/** What is unknown, or has to be found out. */
export const factSubjects = (keys: readonly string[], lang: Lang): string =>
  keys.map((key) => lookUp(answerWords[lang], key)?.[0] ?? factTerms({ key }, lang).short).join(', ');

/** Undefined for an answer that a profile brings or words itself. */
export const findingName = ({ key, name }: { key: string; name?: string }, lang: Lang): string | undefined =>
  name === undefined ? lookUp(answerWords[lang], key)?.[1] : undefined;

export function lookUp<Text>(table: Readonly<Record<string, Text>>, key: string): Text | undefined {
  return Object.prototype.hasOwnProperty.call(table, key) ? table[key] : undefined;
}

/** A fact's wording: the profile's own, else the built-in one, else its key. */
export function factTerms({ key, name }: { key: string; name?: string }, lang: Lang): FactTerms {
  const builtIn = lookUp(builtInFacts[lang], key);
  return name === undefined ? (builtIn ?? fact(key, key)) : fact(name, name, builtIn?.unit);
}

export const withUnit = (text: string, unit?: string): string => (unit ? `${text}, ${unit}` : text);

export function groupName({ key, name }: Pick<Group, 'key' | 'name'>, lang: Lang): string {
  return name ?? lookUp(groupNames[lang], key) ?? key;
}
