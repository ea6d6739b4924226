import type { Cause, Hole } from '../../core/trunk/mchs';
import type { ParameterTerms } from '../condition/parameters';
import { bilingual, type Lang } from '../language';
import { parameterNames, type NamedKey, type TrunkKey } from './parameter-names';
import { causeNames, CORRECTION_SYMBOLS as K, holeNames, methodNames, units } from './terms';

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
