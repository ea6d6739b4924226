import type { Cause, Hole } from '../../core/trunk/mchs';
import type { GazpromParameters, MchsParameters, TrunkParameters } from '../../core/trunk/parameters';
import type { ParameterTerms } from '../condition/parameters';
import { bilingual, type Lang } from '../language';
import { causeNames, CORRECTION_SYMBOLS as K, holeNames, methodNames, units } from './terms';
export type TrunkKey = keyof TrunkParameters | keyof GazpromParameters | keyof MchsParameters;
type ShareKey = `f${Cause}${Hole}`;
type HoleQuantity = 'rateBare' | 'rateCased' | 'flow' | 'pIgnite';
/** A key that ends in a hole's number takes the name of its quantity, and a share that of its cause. */
type NamedKey = Exclude<TrunkKey, ShareKey | `${HoleQuantity}${Hole}`> | HoleQuantity;

const parameterNames = bilingual<Record<NamedKey, string>>(
  {
    score: 'Балльная оценка без кожуха',
    scoreCased: 'Балльная оценка в кожухе',
    kRegion: 'Региональный коэффициент',
    kAge: 'Возрастной коэффициент',
    kCategory: 'Коэффициент категории участка',
    avg: 'Средняя частота аварий (0,2 за 2005–2006 гг.; 0,13 за 2010 г.)',
    scoreAvg: 'Балльная оценка среднестатистического участка',
    method: 'Методика, по которой делается вывод',
    rates: 'Частоты аварий для расчёта риска',
    limit: 'Допустимый потенциальный риск',
    casingCost: 'Стоимость кожуха с монтажом (в источнике 25–30 тыс. руб./м)',
    rateBare: 'Частота аварий без кожуха',
    rateCased: 'Частота аварий в кожухе',
    pIgnite: 'Вероятность загорания',
    craterShare: 'Доля пожаров в котловане (остальное — настильные струи)',
    r100: 'Радиус 100 % поражения при пожаре в котловане',
    r1: 'Радиус 1 % поражения при пожаре в котловане',
    jetGround: 'Длина пламени настильной струи',
    jetFree: 'Длина пламени свободной струи',
    diameter: 'Диаметр газопровода',
    wall: 'Толщина стенки',
    depth: 'Глубина заложения',
    shielded: 'Труба защищена и без кожуха (наклонно-направленное бурение)',
    crossing: 'Незащищённый переход через дорогу или коммуникации',
    betterBuild: 'Улучшенные материалы и контроль строительства',
    betterProtection: 'Улучшенная защита от коррозии',
    ground: 'Переход через водную преграду или болото',
    baseRate: 'Базовая частота разгерметизации',
    wallDecay: 'Внешнее воздействие: показатель при толщине стенки',
    wallBase: 'Внешнее воздействие: базовая толщина стенки',
    depthShallow: 'Глубина, меньше которой заложение малое',
    depthDeep: 'Глубина, больше которой заложение большое',
    kShallow: 'Поправка при малом заложении',
    kMidDepth: 'Поправка при среднем заложении',
    kDeep: 'Поправка при большом заложении',
    kShielded: 'Поправка на кожух или наклонно-направленное бурение',
    kCrossing: 'Поправка на незащищённый переход',
    kBetterBuild: 'Поправка на улучшенные материалы и контроль',
    wallThin: 'Коррозия: толщина, меньше которой стенка тонкая',
    wallThick: 'Коррозия: толщина, больше которой стенка толстая',
    kThinWall: 'Коррозия: поправка для тонкой стенки',
    kMidWall: 'Коррозия: поправка для средней стенки',
    kThickWall: 'Коррозия: поправка для толстой стенки (в неофициальном тексте приказа № 533 — 0,3)',
    kBetterProtection: 'Поправка на улучшенную защиту от коррозии',
    groundDecay: 'Движение грунта: показатель при диаметре',
    groundBase: 'Движение грунта: базовый диаметр',
    kWater: 'Поправка на водную преграду',
    kSwamp: 'Поправка на болото',
    operatorDecay: 'Ошибки оператора: показатель при диаметре',
    operatorBase: 'Ошибки оператора: базовый диаметр',
    flow: 'Расход газа',
    flameFactor: 'Длина факела: множитель',
    flameExponent: 'Длина факела: показатель степени при расходе',
    edgeReach: 'Граница зоны облучения в длинах факела',
    edgeFlux: 'Тепловой поток в зоне облучения',
    horizontalShare: 'Доля горизонтальных струй',
    ends: 'Число струй при разрыве (1 или 2)',
    sector: 'Угол сектора горизонтальной струи',
    radiantShare: 'Доля теплоты, уходящая в излучение',
    heat: 'Теплота сгорания газа',
    exposure: 'Время облучения',
    probitOffset: 'Пробит-функция: свободный член',
    probitSlope: 'Пробит-функция: множитель',
    doseExponent: 'Пробит-функция: показатель степени при потоке',
  },
  {
    score: 'Score of the bare pipe',
    scoreCased: 'Score of the cased pipe',
    kRegion: 'Regional coefficient',
    kAge: 'Age coefficient',
    kCategory: 'Section category coefficient',
    avg: 'Average failure rate (0.2 for 2005–2006; 0.13 for 2010)',
    scoreAvg: 'Score of the average section',
    method: 'Method that decides the verdict',
    rates: 'Failure rates used for the risk',
    limit: 'Limit of potential risk',
    casingCost: 'Cost of casing, installed (the source has 25–30 thousand rub/m)',
    rateBare: 'Failure rate of the bare pipe',
    rateCased: 'Failure rate of the cased pipe',
    pIgnite: 'Probability of ignition',
    craterShare: 'Share of crater fires (the rest are ground jets)',
    r100: 'Radius of 100 % harm from a crater fire',
    r1: 'Radius of 1 % harm from a crater fire',
    jetGround: 'Flame length of a ground jet',
    jetFree: 'Flame length of a free jet',
    diameter: 'Pipe diameter',
    wall: 'Wall thickness',
    depth: 'Depth of cover',
    shielded: 'Shielded even with no casing (directional drilling)',
    crossing: 'Unprotected road, rail or utility crossing',
    betterBuild: 'Better materials and construction control',
    betterProtection: 'Better corrosion protection',
    ground: 'Crossing of water or swamp',
    baseRate: 'Base failure rate',
    wallDecay: 'Outside force: exponent of the wall thickness',
    wallBase: 'Outside force: base wall thickness',
    depthShallow: 'Depth below which the cover is shallow',
    depthDeep: 'Depth above which the cover is deep',
    kShallow: 'Correction for shallow cover',
    kMidDepth: 'Correction for medium cover',
    kDeep: 'Correction for deep cover',
    kShielded: 'Correction for a casing or directional drilling',
    kCrossing: 'Correction for an unprotected crossing',
    kBetterBuild: 'Correction for better materials and control',
    wallThin: 'Corrosion: thickness below which the wall is thin',
    wallThick: 'Corrosion: thickness above which the wall is thick',
    kThinWall: 'Corrosion: correction for a thin wall',
    kMidWall: 'Corrosion: correction for a medium wall',
    kThickWall: 'Corrosion: correction for a thick wall (an unofficial text of order 533 has 0.3)',
    kBetterProtection: 'Correction for better corrosion protection',
    groundDecay: 'Ground movement: exponent of the diameter',
    groundBase: 'Ground movement: base diameter',
    kWater: 'Correction for water',
    kSwamp: 'Correction for swamp',
    operatorDecay: 'Operator error: exponent of the diameter',
    operatorBase: 'Operator error: base diameter',
    flow: 'Gas flow',
    flameFactor: 'Flame length: factor',
    flameExponent: 'Flame length: exponent of the flow',
    edgeReach: 'Edge of the radiation zone, in flame lengths',
    edgeFlux: 'Heat flux in the radiation zone',
    horizontalShare: 'Share of horizontal jets',
    ends: 'Jets from a rupture (1 or 2)',
    sector: 'Sector of a horizontal jet',
    radiantShare: 'Share of the heat that is radiated',
    heat: 'Heat of combustion',
    exposure: 'Exposure time',
    probitOffset: 'Probit: constant term',
    probitSlope: 'Probit: factor',
    doseExponent: 'Probit: exponent of the flux',
  },
);

type Unit = keyof typeof units.ru;

const NOTATION: Readonly<Partial<Record<NamedKey, readonly [symbol: string, unit?: Unit]>>> = {
  score: ['B'],
  scoreCased: ['B_{к}'],
  kRegion: ['k_{рег}'],
  kAge: ['k_{возр}'],
  kCategory: ['k_{кат}'],
  avg: ['λ_{ср}', 'per1000Km'],
  scoreAvg: ['B_{ср}'],
  limit: ['R_{доп}', 'perYear'],
  casingCost: ['', 'rubPerMetre'],
  rateBare: ['λ', 'perMetre'],
  rateCased: ['λ_{к}', 'perMetre'],
  r100: ['R_{100%}', 'm'],
  r1: ['R_{1%}', 'm'],
  jetGround: ['', 'm'],
  jetFree: ['', 'm'],
  diameter: ['D', 'mm'],
  wall: ['δ', 'mm'],
  depth: ['h', 'm'],
  baseRate: ['λ_{ср}', 'perMetre'],
  wallDecay: ['', 'perMm'],
  wallBase: ['', 'mm'],
  depthShallow: ['', 'm'],
  depthDeep: ['', 'm'],
  kShallow: [K.depth],
  kMidDepth: [K.depth],
  kDeep: [K.depth],
  kShielded: [K.shield],
  kCrossing: [K.crossing],
  kBetterBuild: [K.build],
  wallThin: ['', 'mm'],
  wallThick: ['', 'mm'],
  kThinWall: [K.corrosion],
  kMidWall: [K.corrosion],
  kThickWall: [K.corrosion],
  kBetterProtection: [K.protection],
  groundDecay: ['', 'perMm'],
  groundBase: ['', 'mm'],
  kWater: [K.ground],
  kSwamp: [K.ground],
  operatorDecay: ['', 'perMm'],
  operatorBase: ['', 'mm'],
  flow: ['G', 'flow'],
  edgeFlux: ['q', 'flux'],
  sector: ['', 'degrees'],
  heat: ['', 'heat'],
  exposure: ['t', 'seconds'],
};

type ChoiceNames = Readonly<Record<string, string>>;

const choiceNames = bilingual<Partial<Record<NamedKey, ChoiceNames>>>(
  {
    method: methodNames.ru,
    rates: { auto: 'по тому, что изменено', computed: 'рассчитанные', typed: 'заданные' },
    ground: { none: 'нет', water: 'водная преграда', swamp: 'болото' },
  },
  {
    method: methodNames.en,
    rates: { auto: 'whichever was changed', computed: 'calculated', typed: 'typed' },
    ground: { none: 'neither', water: 'water', swamp: 'swamp' },
  },
);

const shareWord = bilingual('Доля причины', 'Share of the cause');

interface TrunkParameterTerms extends ParameterTerms {
  readonly choices?: ChoiceNames;
}

/** The wording of any key of the parts `trunk`, `gazprom` and `mchs`. */
export function trunkParameterTerms(key: TrunkKey, lang: Lang): TrunkParameterTerms {
  const holeName = (digit: string): string => holeNames[lang][Number(digit) as Hole].toLowerCase();
  const [, cause, ofHole] = /^f(\d)(\d)$/.exec(key) ?? [];
  if (cause && ofHole) {
    const name = `${shareWord[lang]}: ${causeNames[lang][Number(cause) as Cause].toLowerCase()}; ${holeName(ofHole)}`;
    return { name, symbol: `f_{${cause}${ofHole}}`, unit: units[lang].percent };
  }
  const [, quantity = key, hole] = /^(rateBare|rateCased|flow|pIgnite)(\d)$/.exec(key) ?? [];
  const named = quantity as NamedKey;
  const [symbol = '', unit] = NOTATION[named] ?? [];
  const name = parameterNames[lang][named] + (hole ? `: ${holeName(hole)}` : '');
  return { name, symbol, unit: unit ? units[lang][unit] : '', choices: choiceNames[lang][named] };
}
