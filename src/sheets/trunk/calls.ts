/** The trunk-line formulas in both live styles. `core/trunk` gives their units and source. */
import { CAUSES, CORRECTIONS_BY_CAUSE, type Correction } from '../../core/trunk/mchs';
import type { MchsRateParameters } from '../../core/trunk/parameters';
import { YES } from '../common/inputs';
import { columnOfArgument, defineCall, f, join, type CallForm } from '../model/formula';
import type { Formula } from '../model/model';

type F = Formula;
type RateKey = keyof MchsRateParameters;

export const TRUNK_SCORE = defineCall(
  'TRUNK.SCORE',
  (scores: F, weights: F) => f`SUMPRODUCT(${weights},${columnOfArgument(scores, 1)})`,
);

export const TRUNK_RATE = defineCall(
  'TRUNK.RATE',
  (score: F, kRegion: F, kAge: F, kCategory: F, avg: F, scoreAvg: F) =>
    f`${avg}*${kRegion}*${kAge}*${kCategory}*${score}/${scoreAvg}`,
);

const FLAME = defineCall('FLAME', (flow: F, factor: F, exponent: F) => f`${factor}*${flow}^${exponent}`);

/** The МЧС corrections, over parameters that `of` finds. `ground` must give the key of its choice. */
export function correctionFormulas(of: (key: RateKey) => F): Record<Correction, F> {
  const ifYes = (flag: RateKey, factor: RateKey): F => f`IF(${of(flag)}=${YES},${of(factor)},1)`;
  const decay = (rate: RateKey, size: RateKey, base: RateKey): F => f`EXP(-${of(rate)}*(${of(size)}-${of(base)}))`;
  const banded = (size: RateKey, [lower, upper]: [RateKey, RateKey], k: [RateKey, RateKey, RateKey]): F =>
    f`IF(${of(size)}<${of(lower)},${of(k[0])},IF(${of(size)}<=${of(upper)},${of(k[1])},${of(k[2])}))`;
  return {
    wall: decay('wallDecay', 'wall', 'wallBase'),
    depth: banded('depth', ['depthShallow', 'depthDeep'], ['kShallow', 'kMidDepth', 'kDeep']),
    shield: ifYes('shielded', 'kShielded'),
    crossing: ifYes('crossing', 'kCrossing'),
    build: ifYes('betterBuild', 'kBetterBuild'),
    corrosion: banded('wall', ['wallThin', 'wallThick'], ['kThinWall', 'kMidWall', 'kThickWall']),
    protection: ifYes('betterProtection', 'kBetterProtection'),
    movement: decay('groundDecay', 'diameter', 'groundBase'),
    ground: f`IF(${of('ground')}="water",${of('kWater')},IF(${of('ground')}="swamp",${of('kSwamp')},1))`,
    operator: decay('operatorDecay', 'diameter', 'operatorBase'),
  };
}

/** From the call's arguments alone, for conversion. A sheet built as `native` sums its own table instead. */
export const MCHS_RATE = defineCall('MCHS.RATE', (hole: F, diameter: F, wall: F, depth: F, params: F, shielded: F) => {
  const lookUp = (key: F | string): F => f`VLOOKUP(${key},${params},2,FALSE)`;
  const given: Partial<Record<RateKey, F>> = { diameter, wall, depth, shielded };
  const corrections = correctionFormulas((key) => given[key] ?? lookUp(key));
  const terms = CAUSES.map((cause) =>
    join('*', [lookUp(f`${`f${cause}`}&${hole}`), ...CORRECTIONS_BY_CAUSE[cause].map((key) => corrections[key])]),
  );
  return f`${lookUp('baseRate')}*(${join('+', terms)})/100`;
});

/** RISK, RISK.CASINGS, CASING, CASING.ALL, SETBACK and KEEP have no native form, and become fixed values. */
export const TRUNK_CALLS: readonly CallForm[] = [TRUNK_SCORE, TRUNK_RATE, MCHS_RATE, FLAME];
