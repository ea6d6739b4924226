/** The ways in which the published example departs from its own method, and what each does to the result. */
import { itemAt, sum } from '../lists';
import { assess, computeScores, settingOf } from './assess';
import { STEEL } from './built-in-profiles';
import { chooseColumn } from './joint-influence';
import { outcomeOf, type Outcome, type Scores, type Setting } from './outcome';
import { thresholdsOf } from './parameters';
import { MAX_SCORE } from './profile';
import { PRINTED_MATCHES, PRINTED_SCORES, RECOVERED_EXAMPLE } from './published-example';
import { operatingRisk } from './risk';
import { stateOf } from './state';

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
