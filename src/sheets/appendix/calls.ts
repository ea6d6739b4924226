/** The condition method's formulas in both live styles. `core/condition/risk.ts` gives their units and source. */
import { COMPARED_DECIMALS } from '../../core/condition/comparison';
import { STATES } from '../../core/condition/state';
import { stateNames } from '../../i18n/condition/terms';
import { call, defineCall, f, join, type Call, type CallForm, type Formula } from '../model/formula';
import type { Ref } from '../model/model';

type F = Formula;

/** The value as it is compared with an edge or a threshold. */
export const compared = (value: F): F => f`ROUND(${value},${COMPARED_DECIMALS})`;

/** `bands` is rows of upper edge and score. The last edge is text, which no number exceeds. */
export const SCORE = defineCall(
  'SCORE',
  (_factor: F, value: F, bands: F) => f`INDEX(${bands},1+SUMPRODUCT(--(INDEX(${bands},0,1)<${compared(value)})),2)`,
);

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

function byState(rtc: F, rpr: F, thresholds: F, [operable, partly, inoperable, limit]: readonly F[]): F {
  const ratio = compared(f`${rtc}/${rpr}`);
  const isBelow = (index: number): F => f`${ratio}<INDEX(${thresholds},${index})`;
  const severe = f`IF(${ratio}<=INDEX(${thresholds},3),${inoperable as F},${limit as F})`;
  return f`IF(${isBelow(1)},${operable as F},IF(${isBelow(2)},${partly as F},${severe}))`;
}

/** `lang` is the constant "ru" or "en"; `thresholds` is a range of three cells. */
export const STATE = defineCall('STATE', (rtc: F, rpr: F, lang: F, thresholds: F) => {
  const names = stateNames[lang.kind === 'source' && lang.text.toLowerCase() === '"en"' ? 'en' : 'ru'];
  const results = STATES.map((state) => f`${names[state]}`);
  return byState(rtc, rpr, thresholds, results);
});

export const DECISION = defineCall('DECISION', (rtc: F, rpr: F, _lang: F, thresholds: F, texts: F) => {
  const positions = STATES.map((_, index) => f`${index + 1}`);
  return f`INDEX(${texts},${byState(rtc, rpr, thresholds, positions)})`;
});

export const CONDITION_CALLS = [
  SCORE,
  MATCHES,
  OMEGA,
  PLEAK,
  PSUM,
  PAV,
  RTC,
  RPR,
  STATE,
  DECISION,
] as readonly CallForm[];

/** The cells of one group in the score table: α, and the columns of β and b. */
export interface GroupTerms {
  readonly alpha: F;
  readonly betas: F;
  readonly scores: F;
}

/** Σ α·Σ β·b in built-in functions. */
export function weightedSum(groups: readonly GroupTerms[]): F {
  const terms = groups.map(({ alpha, betas, scores }) => f`${alpha}*SUMPRODUCT(${betas},${scores})`);
  return join('+', terms.length > 0 ? terms : [0]);
}

/** BGP reads whole columns with merged cells, so its native form needs to be told where the groups are. */
export function BGP(alphas: Ref, betas: Ref, scores: Ref, groups: readonly GroupTerms[]): Call {
  return call('BGP', [alphas, betas, scores], weightedSum(groups));
}

/** The coefficients ascend, so the largest among the columns with the most matches is the most severe one's. */
export function severestCoefficient(counts: F, coefficients: F): F {
  return f`SUMPRODUCT(MAX((${counts}=MAX(${counts}))*${coefficients}))`;
}

/** KSV's native form reads the row of counts, which stands right under the coefficients. */
export function KSV(answers: Ref, reference: Ref, coefficients: Ref, counts: Ref): Call {
  return call('KSV', [answers, reference, coefficients], severestCoefficient(counts, coefficients));
}
