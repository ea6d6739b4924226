/** The residual-life formulas in both live styles. `core/life` gives their units and source. */
import { MARGIN_DECIMALS } from '../../core/life/weibull';
import { lifeVerdictNames } from '../../i18n/life/terms';
import { YES } from '../common/inputs';
import { columnOfArgument, defineCall, f, join, type CallForm } from '../model/formula';
import type { Formula } from '../model/model';

type F = Formula;

const isConstant = (formula: F, text: string): boolean =>
  formula.kind === 'source' && formula.text.toLowerCase() === text;

/** `shapes` is a range of four cells in the order of `SHAPE_KEYS`. */
export const SHAPE = defineCall('WEIBULL.SHAPE', (inSettlement: F, corrosive: F, stray: F, shapes: F) => {
  const byPlace = f`INDEX(${shapes},IF(${inSettlement}=${YES},2,1))`;
  const bySoil = f`IF(${corrosive}=${YES},INDEX(${shapes},3),0)`;
  const byCurrents = f`IF(AND(${corrosive}=${YES},${stray}=${YES}),INDEX(${shapes},4),0)`;
  return f`MAX(${byPlace},${bySoil},${byCurrents})`;
});

/** An array over the rows of `rates`: 1 for the row of this size, 0 for the others. */
const sizeMatches = (diameter: F, wall: F, rates: F): F =>
  f`(${columnOfArgument(rates, 0)}=${diameter})*(${columnOfArgument(rates, 1)}=${wall})`;

/** How many rows of `rates` have this size. With none, the size is extrapolated. */
export const rowsOfSize = (diameter: F, wall: F, rates: F): F => f`SUMPRODUCT(${sizeMatches(diameter, wall, rates)})`;

/** What the first row of `rates` is multiplied by for a size that the table lacks. */
export const extrapolationFactor = (diameter: F, wall: F, rates: F): F =>
  f`${diameter}/${wall}/(INDEX(${rates},1,1)/INDEX(${rates},1,2))`;

/** The column of `rates` that holds the first kind of damage, after the diameter and the wall. */
const FIRST_RATE_COLUMN = 2;

/** A count that is the constant 0 is left out of the native form, so that one kind of damage reads as one term. */
export const RATE = defineCall(
  'WEIBULL.RATE',
  (diameter: F, wall: F, leaks: F, contacts1: F, contacts2: F, contacts3: F, rates: F) => {
    const weighted = (rateIn: (column: number) => F): F => {
      const terms = [leaks, contacts1, contacts2, contacts3].flatMap((count, index) =>
        isConstant(count, '0') ? [] : [f`${count}*${rateIn(FIRST_RATE_COLUMN + index)}`],
      );
      return join('+', terms.length > 0 ? terms : [0]);
    };
    const fromTable = f`SUMPRODUCT(${sizeMatches(diameter, wall, rates)}*(${weighted((column) => columnOfArgument(rates, column))}))`;
    const firstRow = weighted((column) => f`INDEX(${rates},1,${column + 1})`);
    const scaled = f`(${firstRow})*${extrapolationFactor(diameter, wall, rates)}`;
    return f`IF(${rowsOfSize(diameter, wall, rates)}>0,${fromTable},${scaled})`;
  },
);

export const OBSERVED = defineCall(
  'WEIBULL.OBSERVED',
  (failed: F, working: F, years: F) => f`${failed}/(${working}*${years})`,
);

const reliability = (rate: F, shape: F, years: F): F => f`EXP(-${rate}*${years}^${shape})`;

export const P = defineCall('WEIBULL.P', reliability);

export const HAZARD = defineCall(
  'WEIBULL.HAZARD',
  (rate: F, shape: F, years: F) => f`${rate}*${shape}*${years}^(${shape}-1)`,
);

export const LIFE = defineCall(
  'WEIBULL.LIFE',
  (rate: F, shape: F, pPlan: F) => f`(-LN(${pPlan})/${rate})^(1/${shape})`,
);

/** `lang` is the constant "ru" or "en". */
export const VERDICT = defineCall('WEIBULL.VERDICT', (rate: F, shape: F, pPlan: F, years: F, lang: F) => {
  const names = lifeVerdictNames[isConstant(lang, '"en"') ? 'en' : 'ru'];
  const isAbovePlan = f`ROUND(${reliability(rate, shape, years)}-${pPlan},${MARGIN_DECIMALS})>0`;
  return f`IF(${rate}=0,${names['no-damage']},IF(${isAbovePlan},${names['not-needed']},${names.needed}))`;
});

export const LIFE_CALLS = [SHAPE, RATE, OBSERVED, P, HAZARD, LIFE, VERDICT] as readonly CallForm[];
