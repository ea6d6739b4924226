import fc from 'fast-check';
import { nextAssessmentOf } from '../../src/core/condition/act';
import { assess } from '../../src/core/condition/assess';
import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { checkProfile } from '../../src/core/condition/check-profile';
import { STEEL_PARAMETERS } from '../../src/core/condition/parameters';
import { scoreAtRatio } from '../../src/core/condition/risk';
import { scheduleOf } from '../../src/core/condition/schedule';
import { factorScore } from '../../src/core/condition/score';
import { severityOf, stateOf } from '../../src/core/condition/state';
import { describeNote } from '../../src/i18n/condition/notes';
import { describeError } from '../../src/i18n/errors';
import { anyFacts, anySection, LEAKY, sectionWith, WORKED } from './sections';

const SEEDED = { seed: 2016, numRuns: 300 };
const noteOf = (section, code, profile = STEEL) =>
  assess(section, profile, '2026-12-25').notes.find((note) => note.code === code);

function refusalOf(run) {
  try {
    run();
  } catch (error) {
    return describeError(error, 'en');
  }
  return 'not refused';
}

describe('bands', () => {
  test.each([
    ['length', [0.1, 1], [0.101, 2], [0.5, 2], [1, 3], [2, 5], [2.001, 10]],
    ['diameter', [100, 1], [101, 5], [350, 5], [351, 10]],
    ['wall', [4, 10], [4.1, 5], [10, 5], [10.1, 1]],
    ['pressure', [0.005, 1], [0.3, 3], [0.31, 6], [0.6, 6], [1.2, 9], [1.21, 10]],
    ['skp', [0, 0], [1, 2], [2, 2], [3, 5], [5, 5], [6, 9], [10, 9], [11, 10]],
    ['pip', [0, 0], [1, 2], [20, 2], [21, 6], [80, 6], [81, 10]],
  ])('%s includes each upper edge', (key, ...cases) => {
    const factor = STEEL.groups.flatMap(({ factors }) => factors).find((own) => own.key === key)!;
    const scoreAt = (value) => factorScore(factor, { [key]: value });
    expect(cases.map(([value]) => [value, scoreAt(value)])).toEqual(cases);
  });

  test('water under the coating scores 10 and counts as a coating fault', () => {
    const { computed } = assess(sectionWith({ water: true }), STEEL);
    expect(computed!.bgp).toBeCloseTo(0.057484 + 0.831 * 0.042 * 10, 9);
    expect(computed!.joint.answers[15]).toBe(true);
  });

  test('binary noise does not carry a value over an edge', () => {
    const noisy = assess(sectionWith({ length: 102.2 - 101.2 + 4e-14, pressure: 0.1 + 0.2 }), STEEL);
    expect(noisy.computed).toEqual(assess(sectionWith({ length: 1, pressure: 0.3 }), STEEL).computed);
  });

  test('a wall of 4 mm is not thin, and the working pressure replaces the design one', () => {
    const answers = (facts) => assess(sectionWith(facts), STEEL).computed!.joint.answers.slice(2, 4);
    expect(answers({ wall: 4, pressure: 0.6 })).toEqual([false, true]);
    expect(answers({ wall: 3.9, pressure: 0.6, workingPressure: 0.3 })).toEqual([true, false]);
  });
});

test.each([
  [0.19999, 'operable'],
  [0.6 / 3, 'partly-inoperable'],
  [0.8, 'inoperable'],
  [1, 'inoperable'],
  [1.00001, 'limit'],
])('a ratio of %d is %s', (ratio, state) => expect(stateOf(ratio, [0.2, 0.8, 1])).toBe(state));

describe('notes', () => {
  test('leaks that k_св hides', () => {
    expect(assess(LEAKY, STEEL).outcome.state).toBe('operable');
    expect(noteOf(LEAKY, 'leaks-discounted')).toMatchObject({
      leaksPerKm: 170,
      ksv: 1,
      leakKsv: 8.5,
      state: 'partly-inoperable',
    });
    expect(noteOf(WORKED, 'leaks-discounted')).toBeUndefined();
  });

  test('a tie gives the state under the milder column', () => {
    expect(noteOf(WORKED, 'tie')).toMatchObject({ ksv: 8.5, milderKsv: 1, state: 'operable' });
    expect(noteOf({ ...WORKED, overrides: { ksv: 5 } }, 'tie')).toBeUndefined();
  });

  test('a shared edge is noted only where the higher band changes the state', () => {
    const at = (skp) => ({ ...WORKED, facts: { ...WORKED.facts, skp } });
    expect(noteOf(at(2), 'band-edge')).toMatchObject({ keys: ['skp'], state: 'partly-inoperable' });
    expect(assess(at(2), STEEL).outcome.state).toBe('operable');
    expect(noteOf(at(5), 'band-edge')).toBeUndefined();
  });

  test('a complete profile, or an overridden score, leaves no range of states', () => {
    expect(noteOf(WORKED, 'assumed-weights')).toBeDefined();
    expect(noteOf(WORKED, 'assumed-weights', { ...STEEL, complete: true })).toBeUndefined();
    expect(noteOf({ ...WORKED, overrides: { bgp: 6 } }, 'assumed-weights')).toBeUndefined();
  });

  test('an override shows beside the computed value, with its reason', () => {
    const note = noteOf({ ...LEAKY, overrides: { ksv: 8.5 }, reason: '17 утечек' }, 'override')!;
    expect(describeNote(note, 'ru')).toMatch(/8,5 \(по расчёту 1\).*17 утечек/);
  });

  test('overdue with no last assessment', () => {
    expect(noteOf(LEAKY, 'never-assessed')).toBeDefined();
    expect(noteOf({ ...LEAKY, lastAssessed: '2020-01-01' }, 'never-assessed')).toBeUndefined();
  });

  test('prices are default, partly changed or all the user’s own', () => {
    const basis = (parameters) => assess({ ...WORKED, parameters }, STEEL).priceBasis;
    const own = { cost1: 1, cost2: 1, damage: 1, costDiagnosis: 1, costDesign: 1, costOverhaul: 1 };
    expect([basis({ pGas: 0.1 }), basis({ damage: 1 }), basis(own)]).toEqual(['default', 'partial', 'own']);
  });
});

describe('unknown answers', () => {
  test('take the value with the highest ratio, which need not be the unfavourable one', () => {
    const { facts, outcome } = assess({ ...WORKED, facts: { ...WORKED.facts, protectionOk: 'unknown' } }, STEEL);
    expect([facts.protectionOk, outcome.ratio.toFixed(2)]).toEqual([true, '0.67']);
  });

  test('no combination gives a higher ratio', () => {
    const keys = ['stray', 'protectionOk', 'skpGrowth', 'water'];
    const ratioWith = (facts, values) =>
      assess(sectionWith({ ...facts, ...Object.fromEntries(keys.map((key, at) => [key, values(at)])) }), STEEL).outcome
        .ratio;
    fc.assert(
      fc.property(anyFacts, (facts) => {
        const all = Array.from({ length: 16 }, (_, bits) => ratioWith(facts, (at) => Boolean(bits & (1 << at))));
        expect(ratioWith(facts, () => 'unknown')).toBe(Math.max(...all));
      }),
      SEEDED,
    );
  });

  describe('under an override', () => {
    const facts = { ...WORKED.facts, corrosive: 'unknown', protectionOk: 'unknown' };

    test('the value that it replaces is the one computed before it was typed', () => {
      expect(assess(sectionWith(facts), STEEL).computed.ksv).toBe(8.5);
      const section = sectionWith(facts, { overrides: { ksv: 7 } });
      expect(assess(section, STEEL).computed.ksv).toBe(8.5);
      expect(noteOf(section, 'override').uses).toEqual([{ key: 'ksv', typed: 7, computed: 8.5 }]);
    });

    test('no combination gives a worse state', () => {
      const keys = ['corrosive', 'protectionOk', 'skpGrowth'];
      fc.assert(
        fc.property(anySection, (section) => {
          const severityWith = (values) => {
            const answers = Object.fromEntries(keys.map((key, at) => [key, values(at)]));
            return severityOf(assess({ ...section, facts: { ...section.facts, ...answers } }, STEEL).outcome.state);
          };
          const all = Array.from({ length: 8 }, (_, bits) => severityWith((at) => Boolean(bits & (1 << at))));
          expect(severityWith(() => 'unknown')).toBe(Math.max(...all));
        }),
        SEEDED,
      );
    });
  });

  test('the note says what to measure', () => {
    const section = { ...WORKED, facts: { ...WORKED.facts, pipGrowth: 'unknown' } };
    expect(noteOf(section, 'unknown-answers')).toMatchObject({
      settled: { assumed: { pipGrowth: true }, best: 'operable', worst: 'partly-inoperable', decisive: ['pipGrowth'] },
    });
  });
});

describe('schedule', () => {
  test.each([
    ['steel', '1996-09-23', undefined, '2026-09-23', true],
    ['steel', '1972-02-29', undefined, '2002-02-28', true],
    ['steel', '1972-02-29', '2024-02-29', '2029-02-28', false],
    ['steel', '2004-01-01', '2020-01-01', '2034-01-01', false],
    ['steel', undefined, '2021-12-25', '2026-12-25', false],
    ['pe', '1990-05-01', undefined, '2030-05-01', false],
    ['above', '1960-01-01', '2016-03-01', '2026-03-01', true],
    ['steel', undefined, undefined, undefined, false],
  ])('%s, commissioned %s, last assessed %s: due %s', (kind, commissioned, lastAssessed, due, overdue) => {
    const section = sectionWith({}, { kind, commissioned, lastAssessed });
    expect(scheduleOf(section, BUILT_IN_PROFILES[kind], '2026-12-25')).toEqual({ due, overdue });
  });

  test('the Act’s next assessment', () => {
    const next = (commissioned) => nextAssessmentOf(assess({ ...WORKED, commissioned }, STEEL), '2026-12-25');
    expect(next('1970-01-01')).toEqual({ date: '2031-12-25', isFirstPlanned: false });
    expect(next('2010-01-01')).toEqual({ date: '2040-01-01', isFirstPlanned: true });
  });
});

describe('refusals', () => {
  test.each([
    [sectionWith({ length: 1200 }), /length: 1200 given; allowed: a number above 0 and at most 500/],
    [sectionWith({ skp: 1.5 }), /skp: 1.5 given; allowed: a whole number at least 0/],
    [sectionWith({ skp: 'unknown' }), /skp: .* is not a number/],
    [sectionWith({ pip: undefined }), /pip: no value given/],
    [sectionWith({ wall: 50 }), /wall: 50 given.*44.33/],
    [sectionWith({}, { overrides: { ksv: 11 } }), /ksv: 11 given/],
    [sectionWith({}, { parameters: { damage: 0 } }), /damage: 0 given/],
    [sectionWith({}, { parameters: { ratioPartly: 0.9 } }), /must ascend/],
    [sectionWith({}, { commissioned: '2000-01-01', lastAssessed: '1999-01-01' }), /before commissioning/],
    [sectionWith({}, { kind: 'pe' }), /not fully published for polyethylene.*“Average score/],
  ])('%#: %s', (section, message) => {
    expect(refusalOf(() => assess(section, BUILT_IN_PROFILES[section.kind]))).toMatch(message);
  });

  test('weights that do not sum to 1', () => {
    const [first, ...others] = STEEL.groups;
    const withFirst = (group) =>
      refusalOf(() => checkProfile({ ...STEEL, groups: [{ ...first, ...group }, ...others] }));
    expect(withFirst({ weight: 0.1 })).toMatch(/groups sum to 1.086/);
    expect(withFirst({ factors: first.factors.slice(1) })).toMatch(/Construction.*0.894/);
  });
});

test('a section that brings its scores needs only the parameters', () => {
  const section = {
    id: 'П-1',
    kind: 'pe',
    facts: { length: 1.2 },
    overrides: { bgp: 6.782678, ksv: 8.5, bgpAfter: 0.057484 },
  };
  const { outcome, computed } = assess(section, { ...BUILT_IN_PROFILES.pe, parameters: STEEL_PARAMETERS });
  expect([computed, outcome.rtc.toFixed(2), outcome.rpr.toFixed(2)]).toEqual([undefined, '1772527.66', '2632074.18']);
});

test('prices come from the section, then its diameter’s band, then the profile', () => {
  const profile = { ...STEEL, priceBands: [{ upTo: 133, prices: { cost1: 10, cost2: 20 } }] };
  const prices = (facts, parameters?) => {
    const { cost1, cost2, damage } = assess(sectionWith(facts, { parameters }), profile).parameters;
    return [cost1, cost2, damage];
  };
  expect(prices({ diameter: 133 }, { cost2: 30 })).toEqual([10, 30, 9e6]);
  expect(prices({ diameter: 159 })).toEqual([4647, 4319, 9e6]);
});

describe('properties', () => {
  test('more defects never lower B_гп', () => {
    fc.assert(
      fc.property(anyFacts, fc.nat(20), fc.nat(90), (facts, skp, pip) => {
        const bgp = (more) => assess(sectionWith({ ...facts, ...more }), STEEL).outcome.bgp;
        expect(bgp({ skp: facts.skp + skp, pip: facts.pip + pip })).toBeGreaterThanOrEqual(bgp({}));
      }),
      SEEDED,
    );
  });

  test('the range holds the state, and the ratio inverts to B_св', () => {
    fc.assert(
      fc.property(anySection, (section) => {
        const { outcome, stateMin, stateMax, parameters } = assess(section, STEEL);
        expect(severityOf(stateMin)).toBeLessThanOrEqual(severityOf(outcome.state));
        expect(severityOf(stateMax)).toBeGreaterThanOrEqual(severityOf(outcome.state));
        fc.pre(outcome.bsv < 99.9);
        expect(scoreAtRatio(outcome.ratio, outcome.bgpAfter, section.facts.length as number, parameters)).toBeCloseTo(
          outcome.bsv,
          9,
        );
      }),
      SEEDED,
    );
  });
});
