/** From the scores to the ratio of risks, a step at a time. `core/condition/risk.ts` gives the units and the source. */
import type { Assessment } from '../../core/condition/assess';
import type { Outcome } from '../../core/condition/outcome';
import type { ParameterKey } from '../../core/condition/parameters';
import { expectedFailures } from '../../core/condition/risk';
import type { OverrideKey } from '../../core/condition/section';
import { YES } from '../common/inputs';
import { bracketed, f, type Formula } from '../model/formula';
import type { CellSpec } from '../model/sheet';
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

/** The three other leak causes act over the section's length, or over 1 km. */
const exposedLength = (at: At): Formula => f`IF(${at('otherLeaksPerKm')}=${YES},1,${at('length')})`;
const otherLeak = (at: At, omega: Quantity): Formula => PLEAK(at(omega), exposedLength(at), at('years'));

function operating(at: At, rate1: Quantity, rate2: Quantity, pav: Quantity): Parameters<typeof RTC> {
  return [at('length'), at('years'), at('cost1'), at(rate1), at('cost2'), at(rate2), at('damage'), at(pav)];
}

export const STEPS: Readonly<Record<Step, (at: At) => Formula>> = {
  pMech: (at) => otherLeak(at, 'omegaMech'),
  pWeld: (at) => otherLeak(at, 'omegaWeld'),
  pOther: (at) => otherLeak(at, 'omegaOther'),
  bsv: (at) => f`${bracketed(at('bgp'))}*${bracketed(at('ksv'))}`,
  rate1Tc: (at) => OMEGA(at('omega1'), at('bsv'), at('bAvg')),
  rate2Tc: (at) => OMEGA(at('omega2'), at('bsv'), at('bAvg')),
  pLeakTc: (at) => PLEAK(at('rate1Tc'), at('length'), at('years')),
  pSumTc: (at) => PSUM(at('pLeakTc'), at('pMech'), at('pWeld'), at('pOther')),
  pavTc: (at) => PAV(at('pSumTc'), at('pDetect'), at('pGas'), at('pIgnite')),
  rtc: (at) => RTC(...operating(at, 'rate1Tc', 'rate2Tc', 'pavTc')),
  leakRatePr: (at) => OMEGA(at('omega1'), at('bgpAfter'), at('bAvg')),
  rate1Pr: (at) => OMEGA(at('omega1'), at('bgpAfterRepairs'), at('bAvg')),
  rate2Pr: (at) => OMEGA(at('omega2'), at('bgpAfterRepairs'), at('bAvg')),
  pLeakPr: (at) => PLEAK(at('leakRatePr'), at('length'), at('years')),
  pSumPr: (at) => PSUM(at('pLeakPr'), at('pMech'), at('pWeld'), at('pOther')),
  pavPr: (at) => PAV(at('pSumPr'), at('pDetect'), at('pGas'), at('pIgnite')),
  rpr: (at) => {
    const overhaul = [at('costDiagnosis'), at('costDesign'), at('kDesign'), at('costOverhaul'), at('share')] as const;
    return RPR(...operating(at, 'rate1Pr', 'rate2Pr', 'pavPr'), ...overhaul);
  },
  ratio: (at) => f`${bracketed(at('rtc'))}/${bracketed(at('rpr'))}`,
};

export const isStep = (key: string): key is Step => key in STEPS;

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

/** The failures expected at each rate. */
export const COUNTS = { count1Tc: 'rate1Tc', count2Tc: 'rate2Tc', count1Pr: 'rate1Pr', count2Pr: 'rate2Pr' } as const;
export type Count = keyof typeof COUNTS;
export const isCount = (key: string): key is Count => key in COUNTS;

/** n = ω·L·ΔT. */
export function failureCount(
  key: Count,
  { outcome, facts, parameters }: Assessment,
  at: At,
): Pick<CellSpec<number>, 'value' | 'formula'> {
  const value = expectedFailures(stepValues(outcome)[COUNTS[key]], Number(facts.length), parameters.years);
  return { value, formula: f`${at(COUNTS[key])}*${at('length')}*${at('years')}` };
}
