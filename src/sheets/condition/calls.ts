/** The condition method's formulas in both live styles. `core/condition/risk.ts` gives their units and source. */
import { COMPARED_DECIMALS } from '../../core/limits';
import { PRICE_SCALE } from '../../core/condition/plausibility';
import { STATES } from '../../core/condition/state';
import { stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import {
  call,
  columnOf,
  defineCall,
  f,
  firstRowsOf,
  join,
  type Call,
  type CallForm,
  type Formula,
} from '../model/formula';
import type { Ref } from '../model/model';

type F = Formula;

/** The value as it is compared with an edge or a threshold. */
export const compared = (value: F): F => f`ROUND(${value},${COMPARED_DECIMALS})`;

/** The score of the first band whose upper edge is not below the value. The last band has no edge. */
export function bandScore(rounded: F, scores: F, edges?: F): F {
  return edges ? f`INDEX(${scores},1+SUMPRODUCT(--(${edges}<${rounded})))` : scores;
}

/** `bands` is rows of upper edge and score. The value must have been through `compared`. */
export function SCORE(factor: string, rounded: F, bands: Ref): Call {
  const edges = bands.rows > 1 ? firstRowsOf(columnOf(bands, 0), bands.rows - 1) : undefined;
  return call('SCORE', [factor, rounded, bands], bandScore(rounded, columnOf(bands, 1), edges));
}

/** The count for one reference column. */
export const MATCHES = defineCall('MATCHES', (answers: F, column: F) => f`SUMPRODUCT(--(${answers}=${column}))`);

export const OMEGA = defineCall('OMEGA', (average: F, score: F, bAvg: F) => f`${average}*${score}/${bAvg}`);

export const PLEAK = defineCall('PLEAK', (omega: F, length: F, years: F) => f`1-EXP(-${omega}*${length}*${years})`);

export const PSUM = defineCall('PSUM', (p1: F, p2: F, p3: F, p4: F) => f`1-(1-${p1})*(1-${p2})*(1-${p3})*(1-${p4})`);

export const PAV = defineCall(
  'PAV',
  (pSum: F, pDetect: F, pGas: F, pIgnite: F) => f`${pSum}*(1-${pDetect})*${pGas}*${pIgnite}`,
);

export const RTC = defineCall(
  'RTC',
  (length: F, years: F, cost1: F, omega1: F, cost2: F, omega2: F, damage: F, pav: F) =>
    f`${length}*${years}*(${cost1}*${omega1}+${cost2}*${omega2})+${damage}*${pav}`,
);

// prettier-ignore
export const RPR = defineCall(
  'RPR',
  (length: F, years: F, cost1: F, omega1: F, cost2: F, omega2: F, damage: F, pav: F,
   diagnosis: F, design: F, kDesign: F, overhaul: F, share: F) =>
    f`${length}*(${diagnosis}+${share}*(${design}*${kDesign}+${overhaul})+${years}*(${cost1}*${omega1}+${cost2}*${omega2}))+${damage}*${pav}`,
);

/** The number of the state, from 1 for the mildest. The last threshold still belongs to the state below it. */
export function levelOf(roundedRatio: F, [partly, inoperable, limit]: readonly [F, F, F]): F {
  return f`1+(${roundedRatio}>=${partly})+(${roundedRatio}>=${inoperable})+(${roundedRatio}>${limit})`;
}

function levelOfRisks(rtc: F, rpr: F, thresholds: F): F {
  const threshold = (position: number): F => f`INDEX(${thresholds},${position})`;
  return levelOf(compared(f`${rtc}/${rpr}`), [threshold(1), threshold(2), threshold(3)]);
}

/** `lang` is the constant "ru" or "en"; `thresholds` is a range of three cells. */
const STATE = defineCall('STATE', (rtc: F, rpr: F, lang: F, thresholds: F) => {
  const names = stateNames[lang.kind === 'source' && lang.text.toLowerCase() === '"en"' ? 'en' : 'ru'];
  const words = STATES.map((state) => names[state]);
  return f`CHOOSE(${levelOfRisks(rtc, rpr, thresholds)},${join(',', words)})`;
});

const DECISION = defineCall(
  'DECISION',
  (rtc: F, rpr: F, _lang: F, thresholds: F, texts: F) => f`INDEX(${texts},${levelOfRisks(rtc, rpr, thresholds)})`,
);

/** The calls whose native form follows from their arguments alone. */
export const CONDITION_CALLS = [MATCHES, OMEGA, PLEAK, PSUM, PAV, RTC, RPR, STATE, DECISION] as readonly CallForm[];

/** The cells of one group in the score table: α, and the columns of β and b. */
interface GroupTerms {
  readonly alpha: F;
  readonly betas: F;
  readonly scores: F;
}

/** Σ α·Σ β·b in built-in functions. */
export function sumOfGroups(groups: readonly GroupTerms[]): F {
  const terms = groups.map(({ alpha, betas, scores }) => f`${alpha}*SUMPRODUCT(${betas},${scores})`);
  return join('+', terms);
}

/** BGP reads whole columns with merged cells, so its native form needs to be told where the groups are. */
export function BGP(alphas: Ref, betas: Ref, scores: Ref, groups: readonly GroupTerms[]): Call {
  return call('BGP', [alphas, betas, scores], sumOfGroups(groups));
}

/**
 * The coefficients ascend, so the largest among the columns with the most matches is the most severe one's. MAX would
 * not do in place of LARGE: Gnumeric gives it one column, not the array.
 */
export function severestCoefficient(counts: F, coefficients: F): F {
  return f`SUMPRODUCT(LARGE((${counts}=MAX(${counts}))*${coefficients},1))`;
}

/** KSV's native form reads the row of counts, which stands right under the coefficients. */
export function KSV(answers: Ref, reference: Ref, coefficients: Ref, counts: Ref): Call {
  return call('KSV', [answers, reference, coefficients], severestCoefficient(counts, coefficients));
}

/** From the ratio of risks to the state and the decision (Р 2.11-2016, "Принятие решения"). */
interface StateHandles {
  readonly rtc: Formula;
  readonly rpr: Formula;
  /** A range of three cells. */
  readonly thresholds: Formula;
  /** The cell that holds `levelOf` the ratio, which built-in functions look up. */
  readonly level: Formula;
}

/** The entry for a state in a range of four. */
export const atLevel = (list: Formula, level: Formula): Formula => f`INDEX(${list},${level})`;

/** `names` is the range of the four states' names. */
export function stateCall({ rtc, rpr, thresholds, level }: StateHandles, names: Formula, lang: Lang): Formula {
  return call(STATE.id, [rtc, rpr, lang, thresholds], atLevel(names, level));
}

export function decisionCall({ rtc, rpr, thresholds, level }: StateHandles, texts: Formula, lang: Lang): Formula {
  return call(DECISION.id, [rtc, rpr, lang, thresholds, texts], atLevel(texts, level));
}

/** 1 for a price that is off scale, else 0; for ranges, an array of those. */
export const offScale = (price: Formula, published: Formula): Formula =>
  f`(${price}<${published}/${PRICE_SCALE.under})+(${price}>${published}*${PRICE_SCALE.over})`;

/** An empty price, or a text, which is greater than any number, is not counted. */
export const countOffScale = (prices: Ref, published: Ref): Formula =>
  f`SUMPRODUCT((${prices}<>"")*(${prices}<1E+300)*(${offScale(prices, published)}))`;
