/** From the scores to the ratio of risks, a step at a time. `core/condition/risk.ts` gives the units and the source. */
import type { Outcome } from '../../core/condition/outcome';
import type { ParameterKey } from '../../core/condition/parameters';
import type { OverrideKey } from '../../core/condition/section';
import { YES } from '../common/inputs';
import { bracketed, f, type Formula } from '../model/formula';
import { OMEGA, PAV, PLEAK, PSUM, RPR, RTC } from './calls';

/** In the order of the calculation: `Tc` is going on as now, `Pr` is after overhaul. */
// prettier-ignore
export const STEP_KEYS = [
  'pMech', 'pWeld', 'pOther',
  'bsv', 'rate1Tc', 'rate2Tc', 'pLeakTc', 'pSumTc', 'pavTc', 'rtc',
  'leakRatePr', 'rate1Pr', 'rate2Pr', 'pLeakPr', 'pSumPr', 'pavPr', 'rpr',
  'ratio',
] as const;
export type Step = (typeof STEP_KEYS)[number];

/** What the steps start from. The scores are those in force. */
type Given = ParameterKey | OverrideKey | 'length';
export type Quantity = Given | Step;

/** Gives the handle, or any other formula, that stands for a quantity. */
export type At = (key: Quantity) => Formula;

/** The length over which the three other leak causes act. */
function otherLeaksLength(perKm: Formula, length: Formula): Formula {
  return f`IF(${perKm}=${YES},1,${length})`;
}

const otherLeak =
  (rate: Quantity) =>
  (at: At): Formula =>
    PLEAK(at(rate), otherLeaksLength(at('otherLeaksPerKm'), at('length')), at('years'));
const rate =
  (average: Quantity, score: Quantity) =>
  (at: At): Formula =>
    OMEGA(at(average), at(score), at('bAvg'));
const leak =
  (omega: Quantity) =>
  (at: At): Formula =>
    PLEAK(at(omega), at('length'), at('years'));
const anyLeak =
  (own: Quantity) =>
  (at: At): Formula =>
    PSUM(at(own), at('pMech'), at('pWeld'), at('pOther'));
const accident =
  (pSum: Quantity) =>
  (at: At): Formula =>
    PAV(at(pSum), at('pDetect'), at('pGas'), at('pIgnite'));

function operating(at: At, rate1: Quantity, rate2: Quantity, pav: Quantity): Parameters<typeof RTC> {
  return [at('length'), at('years'), at('cost1'), at(rate1), at('cost2'), at(rate2), at('damage'), at(pav)];
}

export const STEPS: Readonly<Record<Step, (at: At) => Formula>> = {
  pMech: otherLeak('omegaMech'),
  pWeld: otherLeak('omegaWeld'),
  pOther: otherLeak('omegaOther'),
  bsv: (at) => f`${bracketed(at('bgp'))}*${bracketed(at('ksv'))}`,
  rate1Tc: rate('omega1', 'bsv'),
  rate2Tc: rate('omega2', 'bsv'),
  pLeakTc: leak('rate1Tc'),
  pSumTc: anyLeak('pLeakTc'),
  pavTc: accident('pSumTc'),
  rtc: (at) => RTC(...operating(at, 'rate1Tc', 'rate2Tc', 'pavTc')),
  leakRatePr: rate('omega1', 'bgpAfter'),
  rate1Pr: rate('omega1', 'bgpAfterRepairs'),
  rate2Pr: rate('omega2', 'bgpAfterRepairs'),
  pLeakPr: leak('leakRatePr'),
  pSumPr: anyLeak('pLeakPr'),
  pavPr: accident('pSumPr'),
  rpr: (at) =>
    RPR(
      ...operating(at, 'rate1Pr', 'rate2Pr', 'pavPr'),
      at('costDiagnosis'),
      at('costDesign'),
      at('kDesign'),
      at('costOverhaul'),
      at('share'),
    ),
  ratio: (at) => f`${bracketed(at('rtc'))}/${bracketed(at('rpr'))}`,
};

export const isStep = (key: string): key is Step => key in STEPS;

/** Reads a quantity from `cellOf`, and nests the formula of a step that has no cell. */
export function inline(cellOf: (key: Quantity) => Formula | undefined): At {
  return function at(key): Formula {
    const formula = cellOf(key) ?? (isStep(key) ? STEPS[key](at) : undefined);
    if (!formula) throw new RangeError(`No cell for ${key}`);
    return formula;
  };
}

/** What `core` gives for each step. */
export function stepValues({ bsv, tc, pr, rtc, rpr, ratio }: Outcome): Record<Step, number> {
  // prettier-ignore
  return {
    pMech: tc.pMech, pWeld: tc.pWeld, pOther: tc.pOther,
    bsv, rate1Tc: tc.rate1, rate2Tc: tc.rate2, pLeakTc: tc.pLeak, pSumTc: tc.pSum, pavTc: tc.pav, rtc,
    leakRatePr: pr.leakRate, rate1Pr: pr.rate1, rate2Pr: pr.rate2, pLeakPr: pr.pLeak, pSumPr: pr.pSum, pavPr: pr.pav, rpr,
    ratio,
  };
}

/** n = ω·L·ΔT. */
export const failureCount = (omega: Step, at: At): Formula => f`${at(omega)}*${at('length')}*${at('years')}`;
