/** The example of Appendix 1 to Р Газпром газораспределение 2.11-2016: Костерево, 12 January 2016. */
import type { IsoDate } from '../dates';
import { itemAt, sum } from '../lists';
import { assess, computeScores, settingOf } from './assess';
import { STEEL } from './built-in-profiles';
import { chooseColumn } from './joint-influence';
import { outcomeOf, type Outcome, type Scores, type Setting } from './outcome';
import { thresholdsOf } from './parameters';
import { MAX_SCORE } from './profile';
import { operatingRisk } from './risk';
import type { Section } from './section';
import { stateOf } from './state';

export const EXAMPLE_DATE: IsoDate = '2016-01-12';

/**
 * The example as printed. Of its facts only the pipe's size and pressure are printed. The counts are the smallest
 * that give the printed scores; the nine conditions are those of `ANSWERS_BEHIND_PRINTED_MATCHES`. The overrides
 * make both irrelevant to the result.
 */
export const PRINTED_EXAMPLE = {
  id: 'Костерево',
  place: 'г. Костерево',
  kind: 'steel',
  facts: {
    length: 1.2,
    diameter: 133,
    wall: 5,
    pressure: 0.3,
    stray: false,
    corrosive: false,
    builtUp: false,
    crossings: false,
    adhesionOk: true,
    resistanceOk: false,
    protectionOk: true,
    toughnessOk: true,
    zoneViolations: false,
    skp: 11,
    skpGrowth: false,
    pip: 1,
    pipGrowth: true,
    water: false,
  },
  overrides: { bgp: 10, ksv: 8.5, bgpAfter: 0.3652, bgpAfterRepairs: 0.178 },
  parameters: { otherLeaksPerKm: true },
} as const satisfies Section;

/**
 * Digits that the printed tables round away. They were solved from the printed totals, so they are no independent
 * check: `PRINTED_EXAMPLE` is.
 */
export const RECOVERED_DIGITS = {
  bgpAfter: 0.36516,
  bAvg: 0.41108368,
  cost2: 4318.70846,
  costOverhaul: 1513408.277,
} as const;

const { bgpAfter, ...recoveredParameters } = RECOVERED_DIGITS;

export const RECOVERED_EXAMPLE: Section = {
  ...PRINTED_EXAMPLE,
  overrides: { ...PRINTED_EXAMPLE.overrides, bgpAfter },
  parameters: { ...PRINTED_EXAMPLE.parameters, ...recoveredParameters },
};

/** What the example prints, with how many decimals. These are shown beside our figures and enter no result. */
export const PRINTED_FIGURES = {
  bsv: [85, 2],
  leakRateTc: [0.47144, 5],
  leakRatePr: [0.00203, 5],
  pLeakTc: [0.94091, 5],
  pLeakPr: [0.01208, 5],
  pMech: [0.00995, 5],
  pWeld: [0.0005, 5],
  pOther: [0.0015, 5],
  count1Tc: [2.8286, 4],
  rate2Tc: [100.28, 2],
  count2Tc: [601.702, 3],
  rate1Pr: [0.00099, 5],
  count1Pr: [0.00592, 5],
  rate2Pr: [0.21001, 5],
  count2Pr: [1.26004, 5],
  pSumTc: [0.941610615, 9],
  pSumPr: [0.023862437, 9],
  pavTc: [0.0001177, 8],
  pavPr: [0.00000298, 8],
  rtc: [2_612_780.77, 2],
  rpr: [2_635_786.03, 2],
} as const;

export const PRINTED_SCORES: Readonly<Record<string, number>> = {
  length: 5,
  diameter: 5,
  wall: 5,
  pressure: 6,
  skp: 10,
  skpGrowth: 0,
  pip: 2,
  pipGrowth: 10,
};
export const PRINTED_MATCHES: readonly number[] = [13, 10, 10, 6, 9, 4];
/** Seventeen answers that give the printed matches. The fourteenth says that no leak was found. */
export const ANSWERS_BEHIND_PRINTED_MATCHES = '11000000101100010';

// The ways in which the published example departs from its own method, and what each does to the result.

export const DEPARTURES = [
  'length-left-out',
  'two-scores-after',
  'score-too-high',
  'ksv-against-matches',
  'matches-impossible',
  'pressure-band',
  'headings-swapped',
] as const;
export type Departure = (typeof DEPARTURES)[number];

/** The example's result with one departure put right, or, for `all`, by the method alone. */
export function effectsOfDepartures(): Record<Departure | 'all', Outcome> {
  const printed = assess(RECOVERED_EXAMPLE, STEEL).outcome;
  const setting = settingOf(RECOVERED_EXAMPLE, STEEL);
  const own = computeScores(RECOVERED_EXAMPLE.facts, STEEL);
  const withLength = { ...setting.parameters, otherLeaksPerKm: false };
  const vary = (scores: Partial<Scores>, changes: Partial<Setting> = {}): Outcome =>
    outcomeOf({ ...printed, ...scores }, { ...setting, ...changes });

  const fromPrintedScores = sum(
    STEEL.groups.flatMap(({ weight, factors }) =>
      factors.map((factor) => weight * factor.weight * (PRINTED_SCORES[factor.key] ?? 0)),
    ),
  );
  // The pressure is the only factor whose printed score is not its band's.
  const pressureExcess = fromPrintedScores - own.score.published;

  return {
    'length-left-out': vary({}, { parameters: withLength }),
    'two-scores-after': vary({}, { overrides: {} }),
    'score-too-high': vary({ bgp: fromPrintedScores + own.score.assumedWeight * MAX_SCORE }),
    'ksv-against-matches': vary({ ksv: itemAt(STEEL.coefficients, chooseColumn(PRINTED_MATCHES).column) }),
    'matches-impossible': vary({ ksv: own.ksv }),
    'pressure-band': vary({ bgp: printed.bgp - pressureExcess, bgpAfter: printed.bgpAfter - pressureExcess }),
    'headings-swapped': readByHeadings(printed, setting),
    all: vary(own, { parameters: withLength, overrides: {} }),
  };
}

/** The swap is in the headings alone; this is what a reader gets who trusts them. */
function readByHeadings(printed: Outcome, { length, parameters }: Setting): Outcome {
  const { tc, pr, capital } = printed;
  const rtc = operatingRisk(length, tc.rate1, pr.rate2, tc.pav, parameters);
  const rpr = capital + operatingRisk(length, pr.rate1, tc.rate2, pr.pav, parameters);
  return { ...printed, rtc, rpr, ratio: rtc / rpr, state: stateOf(rtc / rpr, thresholdsOf(parameters)) };
}
