import { describePipeline } from '../../src/core/trunk/rates';
import { studyCasing, withCasing } from '../../src/core/trunk/study';
import { describeError } from '../../src/i18n/errors';
import { describeAdvice, describeOutcome, describeVerdict } from '../../src/i18n/trunk/study';
import { building, expectNear, scoresOf, thrownBy } from './support';

const printed = describePipeline({}, 'typed');

describe('a casing or a move', () => {
  test.each([
    [225, undefined, 'nothing', 'no casing is needed'],
    [150, undefined, 'compare', 'casing or a move is needed (a casing of 278 m, 8.34 million rub; a move to 212 m'],
    [
      150,
      8_340_000,
      'casing',
      'no dearer than moving (a casing of 278 m, 8.34 million rub; a move to 212 m from the axis, 8.34 million rub)',
    ],
    [
      150,
      8_339_000,
      'move',
      'Move: it is cheaper than a casing (a casing of 278 m, 8.34 million rub; a move to 212 m from the axis, 8.339 million rub)',
    ],
  ])('at %d m, moving for %s: %s', (distance, moveCost, advice, words) => {
    const study = studyCasing(printed, [building(distance, { moveCost })]);
    expect(study.results.gazprom.buildings[0].advice).toBe(advice);
    expect(describeAdvice(study, 'gazprom', 0, 'en')).toContain(words);
  });

  test('where no casing is enough, none is laid and the setback is given', () => {
    const study = studyCasing(describePipeline({ trunk: { method: 'mchs' } }, 'typed'), [building(100)]);
    expect(study.casing).toBe(0);
    expect(describeAdvice(study, 'mchs', 0, 'en')).toMatch(/no casing of up to 5000 m .* move to 27\d\.\d m/);
  });
});

describe('several buildings', () => {
  const buildings = [building(100, { along: 1000 }), building(100, { along: 1250 }), building(0, { along: 240 })];

  test('are placed from the first, and a neighbour beyond the casing’s end is told that it suffers', () => {
    const study = studyCasing(printed, buildings);
    expect([study.casing, study.centre]).toEqual([662, 1000]);
    expectNear(withCasing(study, 300).results.gazprom.buildings[1].risk, 2.027e-6, 1e-3);
    const { buildings: results } = withCasing(study, 856).results.gazprom;
    expect(results.map(({ effect }) => effect)).toEqual(['within', 'exceeds', 'raised']);
    expectNear(results[2].risk, 1.53 * 8.448e-6, 5e-3);
    expect(describeOutcome(study, 'en')).toContain('2 of 3 buildings are over the limit');
  });

  test('one that was safe until the casing came is singled out', () => {
    const study = studyCasing(describePipeline({ trunk: { limit: 1e-5 } }, 'typed'), buildings, 856);
    expect(study.results.gazprom.buildings[2]).toMatchObject({ advice: 'nothing', effect: 'endangered' });
  });

  test('the casing for all serves all, and one a metre shorter does not', () => {
    const study = studyCasing(printed, buildings);
    const servesAll = (casing) => withCasing(study, casing).results.gazprom.buildings.every(({ risk }) => risk <= 1e-8);
    const { casingForAll = 0 } = study.results.gazprom;
    expect([servesAll(casingForAll - 1), servesAll(casingForAll)]).toEqual([false, true]);
  });

  test('a second building’s own casing comes with a warning, since the two together are not enough', () => {
    // A plain sum over the pipe with both casings laid, 20 m apart, gives 2.5 times the limit at the second building.
    const codesFor = (distance) =>
      studyCasing(printed, [building(50), building(distance, { along: 649 })]).notes.map(({ code }) => code);
    expect(codesFor(130)).toContain('other-casings');
    expect(codesFor(300)).not.toContain('other-casings');
  });

  test('“all are within the limit” names its method, since the other may disagree', () => {
    const study = studyCasing(printed, [building(100)]);
    expect(study.results.mchs.buildings[0].effect).toBe('exceeds');
    expect(describeOutcome(study, 'en')).toMatch(/^A casing of 662 m: 0 of 1 .* by the Gazprom method/);
  });

  test.each([0, 21])('%d are refused', (count) => {
    const error = thrownBy(() => studyCasing(printed, Array(count).fill(building(100))));
    expect(describeError(error, 'en')).toBe(`${count} buildings given; allowed: 1 to 20.`);
  });
});

describe('the verdict', () => {
  test('does not open with a safe first building while another is over the limit', () => {
    const study = studyCasing(printed, [building(300, { name: 'A' }), building(100, { name: 'B', along: 400 })]);
    expect(describeVerdict(study, 'gazprom', 'en')).toMatch(/^B\. .* needed \(a casing of 662 m/);
  });

  test('never says that a building which the casing endangers needs nothing', () => {
    const pipeline = describePipeline({ trunk: { limit: 1e-5 } }, 'typed');
    const study = studyCasing(pipeline, [building(100), building(0, { name: 'B', along: 760 })], 856);
    expect(describeVerdict(study, 'gazprom', 'en')).toMatch(/^B\. The casing puts the risk over the limit \(a move to/);
  });

  test('moves a building past the casing’s end just far enough to be safe there', () => {
    const pipeline = describePipeline({ trunk: { limit: 1e-6 } }, 'typed');
    const study = studyCasing(pipeline, [building(0), building(50, { along: 530, moveCost: 1e6 })]);
    const distance = Number(/move to ([\d.]+) m/.exec(describeAdvice(study, 'gazprom', 1, 'en'))?.[1]);
    const riskAt = (x) => pipeline.models.gazprom(x)(700, 530);
    expect([study.casing, riskAt(distance) <= 1e-6, riskAt(distance - 0.1) <= 1e-6]).toEqual([700, true, false]);
  });
});

describe('the rates in force', () => {
  test.each([
    [{}, 'typed', 2.5e-8],
    [{ trunk: { avg: 0.13 } }, 'computed', 2.4478e-8],
    [{ trunk: { avg: 0.2 } }, 'computed', 3.76585e-8],
    [{ trunk: { avg: 0.13 }, gazprom: { rateBare: 2.5e-8 } }, 'typed', 2.5e-8],
    [{ trunk: { limit: 1e-8 } }, 'typed', 2.5e-8],
    [{ scores: { bare: scoresOf(3.74) } }, 'computed', 0.2 * 0.81 * 0.7 * 0.9 * 1e-6],
    [{ trunk: { avg: 0.13 }, gazprom: { rateBare: 5e-8 } }, 'typed', 5e-8],
    [{ trunk: { rates: 'computed' }, gazprom: { rateBare: 5e-8 } }, 'computed', 3.76585e-8],
  ])('follow what was given: case %#', (input: any, source, rate) => {
    const { sources, models } = describePipeline(input, 'typed');
    expect(sources.gazprom).toBe(source);
    expectNear(models.gazprom(100)(0, 0), (2.132e-6 * rate) / 2.5e-8, 1e-3);
  });

  test('a rate per km is refused', () => {
    const error = thrownBy(() => describePipeline({ gazprom: { rateBare: 2.5e-5 } }));
    expect(error.problem).toMatchObject({ code: 'out-of-range', key: 'rateBare' });
  });
});

test.each([
  [{}, 99, ['computed-rates']],
  [{}, 98, ['inside-r100', 'computed-rates']],
  [{ mchs: { diameter: 1420 } }, 150, ['other-diameter', 'computed-rates']],
  [{ trunk: { score: 5 } }, 150, ['example-cased-score', 'computed-rates']],
  [{ trunk: { rates: 'typed' }, scores: { bare: scoresOf(3) } }, 150, ['scores-unused', 'typed-rates']],
  [{ gazprom: { rateCased: 2e-8 } }, 150, ['computed-rates', 'typed-rates']],
])('%j at %d m is noted as %j', (input: any, distance, codes) => {
  expect(studyCasing(describePipeline(input), [building(distance)]).notes.map(({ code }) => code)).toEqual(codes);
});
