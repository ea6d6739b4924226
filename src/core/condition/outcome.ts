import { thresholdsOf, type Parameters } from './parameters';
import { overhaulCost, variantOf, type Variant } from './risk';
import type { Overrides } from './section';
import { stateOf, type State } from './state';

/** The three numbers through which a section's facts reach its risk. */
export interface Scores {
  readonly bgp: number;
  readonly ksv: number;
  readonly bgpAfter: number;
}

/** What stays the same while the scores of one section are varied. */
export interface Setting {
  /** km. */
  readonly length: number;
  readonly parameters: Parameters;
  readonly overrides: Overrides;
}

export interface Outcome extends Scores {
  /** B_св = B_гп·k_св. */
  readonly bsv: number;
  readonly bgpAfterRepairs: number;
  readonly tc: Variant;
  readonly pr: Variant;
  /** The cost of the overhaul, R_тс and R_пр, in roubles. */
  readonly capital: number;
  readonly rtc: number;
  readonly rpr: number;
  readonly ratio: number;
  readonly state: State;
}

/** The scores with the commission's overrides in place of the computed ones. */
export function inForce(computed: Scores, overrides: Overrides): Scores {
  return {
    bgp: overrides.bgp ?? computed.bgp,
    ksv: overrides.ksv ?? computed.ksv,
    bgpAfter: overrides.bgpAfter ?? computed.bgpAfter,
  };
}

/** Probabilities, risks and state for exactly these scores. */
export function outcomeOf({ bgp, ksv, bgpAfter }: Scores, { length, parameters, overrides }: Setting): Outcome {
  const bsv = bgp * ksv;
  const bgpAfterRepairs = overrides.bgpAfterRepairs ?? bgpAfter;
  const tc = variantOf(bsv, length, parameters);
  const pr = variantOf(bgpAfter, length, parameters, bgpAfterRepairs);
  const capital = overhaulCost(length, parameters);
  const rpr = capital + pr.risk;
  const ratio = tc.risk / rpr;
  const state = stateOf(ratio, thresholdsOf(parameters));
  return { bgp, ksv, bgpAfter, bsv, bgpAfterRepairs, tc, pr, capital, rtc: tc.risk, rpr, ratio, state };
}
