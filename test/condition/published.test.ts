import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { checkProfile } from '../../src/core/condition/check-profile';
import { effectsOfDepartures, PRINTED_EXAMPLE, RECOVERED_EXAMPLE } from '../../src/core/condition/published-example';
import { countMatches } from '../../src/core/condition/joint-influence';
import { sectionWith, WORKED } from './sections';

function printedFigures(section) {
  const { tc, pr, rtc, rpr, state } = assess(section, STEEL).outcome;
  return [
    tc.pSum.toFixed(9),
    pr.pSum.toFixed(9),
    tc.pav.toFixed(8),
    pr.pav.toFixed(8),
    rtc.toFixed(2),
    rpr.toFixed(2),
    state,
  ];
}

describe('Appendix 1, the Костерево example', () => {
  test('the Act, with the recovered digits', () => {
    expect(printedFigures(RECOVERED_EXAMPLE)).toEqual([
      '0.941610615',
      '0.023862437',
      '0.00011770',
      '0.00000298',
      '2612780.77',
      '2635786.03',
      'inoperable',
    ]);
  });

  test('the Act, from the inputs as printed', () => {
    expect(printedFigures(PRINTED_EXAMPLE)).toEqual([
      '0.941610607',
      '0.023863736',
      '0.00011770',
      '0.00000298',
      '2612956.07',
      '2635786.07',
      'inoperable',
    ]);
  });

  test('the joint-influence table: the printed matches come from answers with no leak', () => {
    const answers = [...'11000000101100010'].map((digit) => digit === '1');
    expect(countMatches(answers, STEEL.questions)).toEqual([13, 10, 10, 6, 9, 4]);
  });

  test('the score table with every score at 10 gives 10.000 and 0.365', () => {
    const worst = sectionWith({
      ...{ length: 3, diameter: 400, wall: 4, pressure: 1.6, skp: 11, pip: 81, skpGrowth: true, pipGrowth: true },
      ...{ stray: true, corrosive: true, builtUp: true, crossings: true, zoneViolations: true },
      ...{ adhesionOk: false, resistanceOk: false, protectionOk: false, toughnessOk: false },
    });
    const { bgp, bgpAfter } = assess(worst, STEEL).outcome;
    expect(bgp).toBeCloseTo(10, 12);
    expect(bgpAfter).toBeCloseTo(0.365, 12);
    expect(() => checkProfile(STEEL)).not.toThrow();
  });

  test('the effects of its departures', () => {
    const effects = effectsOfDepartures();
    const { tc, pr } = effects['length-left-out'];
    expect([tc.pav.toFixed(8), pr.pav.toFixed(8)]).toEqual(['0.00011772', '0.00000328']);
    expect(effects['two-scores-after'].bgpAfterRepairs).toBe(0.36516);
    expect(effects['score-too-high'].bgp.toFixed(3)).toBe('8.086');
    expect(effects['ksv-against-matches']).toMatchObject({ ksv: 1, state: 'operable' });
    expect(effects['pressure-band'].bgp).toBeCloseTo(10 - 0.014 * 0.447 * 3, 12);
    // 6 km·years of coating repairs at 4 319 rub move from one risk to the other.
    expect(2612780.77 - effects['headings-swapped'].rtc).toBeCloseTo(6 * 4318.70846 * (100.28372 - 0.21001), -1);
  });
});

test('the worked section', () => {
  const { outcome, computed, stateMin, stateMax } = assess(WORKED, STEEL);
  expect(computed!.joint.matches).toEqual([11, 8, 10, 6, 11, 6]);
  expect([outcome.bgp.toFixed(6), outcome.ksv, outcome.bgpAfter.toFixed(6)]).toEqual(['6.782678', 8.5, '0.057484']);
  expect([outcome.tc.pav.toExponential(8), outcome.pr.pav.toExponential(8)]).toEqual([
    '1.06910147e-4',
    '2.02257637e-6',
  ]);
  expect([outcome.rtc.toFixed(2), outcome.rpr.toFixed(2)]).toEqual(['1772527.66', '2632074.18']);
  expect([outcome.state, stateMin, stateMax]).toEqual(['partly-inoperable', 'partly-inoperable', 'inoperable']);
});

test('the state is not monotone: one more failed answer lowers the ratio from 0.67 to 0.41', () => {
  const worse = assess({ ...WORKED, facts: { ...WORKED.facts, protectionOk: false } }, STEEL).outcome;
  expect([assess(WORKED, STEEL).outcome.ratio.toFixed(2), worse.ratio.toFixed(2), worse.ksv]).toEqual([
    '0.67',
    '0.41',
    5,
  ]);
});
