import fc from 'fast-check';
import { assess, settingOf } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { checkProfile } from '../../src/core/condition/check-profile';
import { factsOf } from '../../src/core/condition/facts';
import type { Profile } from '../../src/core/condition/profile';
import type { Section } from '../../src/core/condition/section';
import { STATES } from '../../src/core/condition/state';
import { settleUnknownAnswers } from '../../src/core/condition/unknown-answers';
import { anySection, disturbedProfile } from './sections';

const answersOf = (profile: Profile) => factsOf(profile).filter((spec) => spec.type === 'answer');
const KEYS = answersOf(STEEL).map(({ key }) => key);

/** Assesses the section once for each way of answering, from the least favourable on. */
function bruteForce(section: Section, profile: Profile) {
  const unknown = answersOf(profile).filter(({ key }) => section.facts[key] === 'unknown');
  const trials = Array.from({ length: 2 ** unknown.length }, (_, bits) => {
    const assumed = Object.fromEntries(
      unknown.map(({ key, favourable }, bit) => [key, Boolean(bits & (1 << bit)) === favourable]),
    );
    const facts = { ...section.facts, ...assumed };
    const { state, ...inForce } = assess({ ...section, facts }, profile).outcome;
    const { ratio } = section.overrides ? assess({ ...section, facts, overrides: {} }, profile).outcome : inForce;
    return { assumed, facts, ratio, state };
  });
  const states = STATES.filter((state) => trials.some((trial) => trial.state === state));
  const { assumed, facts } = trials
    .filter(({ state }) => state === states.at(-1))
    .reduce((best, trial) => (trial.ratio > best.ratio ? trial : best));
  const decisive = unknown.filter((_, bit) =>
    trials.some(({ state }, bits) => state !== trials[bits ^ (1 << bit)].state),
  );
  return { facts, assumed, best: states[0], worst: states.at(-1), decisive: decisive.map(({ key }) => key) };
}

function check(known: Section, keys: readonly string[], profile: Profile) {
  const section = { ...known, facts: { ...known.facts, ...Object.fromEntries(keys.map((key) => [key, 'unknown'])) } };
  const settled = settleUnknownAnswers(section.facts, profile, settingOf(section, profile));
  expect(settled).toEqual(bruteForce(section, profile));
  return settled;
}

const anyKey = fc.constantFrom(...KEYS);
const anyScore = fc.constantFrom(0, 0.1, 0.3, 2, 7.7, 10);
const anyFactor = fc.oneof(
  fc.record({ type: fc.constant('answer'), key: anyKey, yes: anyScore, no: anyScore }),
  fc.record({
    type: fc.constant('banded'),
    key: fc.constantFrom('skp', 'pip'),
    bands: fc.tuple(anyScore, anyScore).map(([low, high]) => [
      { upTo: 2, score: low },
      { upTo: null, score: high },
    ]),
    unless: fc.record({ key: anyKey, score: anyScore }),
  }),
);
const anyQuestion = fc
  .tuple(
    fc.oneof(fc.record({ key: anyKey }), fc.constant({ key: 'skp', test: { is: 'above', threshold: 2 } })),
    fc.option(anyKey, { nil: undefined, freq: 2 }),
    fc.array(fc.boolean(), { minLength: 6, maxLength: 6 }),
  )
  .map(([question, or, reference]) => ({ ...question, or, reference, group: 'group0' }));
const evenly = <Item>(items: Item[]) => items.map((item) => ({ ...item, weight: 1 / items.length }));

/** An answer may stand in several groups and questions or in none, and any group may count after overhaul. */
const tangledProfile = fc
  .record({
    groups: fc.array(fc.tuple(fc.array(anyFactor, { minLength: 1, maxLength: 5 }), fc.boolean()), {
      minLength: 1,
      maxLength: 5,
    }),
    questions: fc.array(anyQuestion, { minLength: 1, maxLength: 12 }),
    costOverhaul: fc.constantFrom(1e4, 1.5e6, 6e6),
  })
  .map(({ groups, questions, costOverhaul }) => ({
    ...STEEL,
    groups: evenly(
      groups.map(([factors, keptAfterOverhaul], index) => ({
        key: `group${index}`,
        assumed: false,
        keptAfterOverhaul,
        factors: evenly(factors),
      })),
    ),
    questions,
    parameters: { ...STEEL.parameters, costOverhaul },
  }));

describe('settling unknown answers gives exactly what trying every combination gives', () => {
  test('with all of them unknown', () => {
    const sections = fc.sample(anySection, { seed: 1, numRuns: 12 });
    const profiles = [STEEL, STEEL, disturbedProfile(1)];
    const results = sections.map((section, index) => check(section, KEYS, profiles[index % profiles.length]));
    expect(results.filter(({ decisive }) => decisive.length > 0).length).toBeGreaterThan(3);
  });

  test('in a register whose sections lack the same answers', () => {
    const sections = fc.sample(anySection, { seed: 2, numRuns: 500 });
    for (const section of sections) check(section, ['stray', 'protectionOk', 'skpGrowth', 'water'], STEEL);
  });

  test('in any profile', () => {
    const profiles = fc.oneof(fc.constantFrom(STEEL, ...[2, 3, 4].map(disturbedProfile)), {
      arbitrary: tangledProfile,
      weight: 3,
    });
    const sections = fc.array(anySection, { minLength: 5, maxLength: 5 });
    let undecided = 0;
    fc.assert(
      fc.property(profiles, sections, fc.subarray(KEYS, { minLength: 2, maxLength: 7 }), (profile, some, keys) => {
        checkProfile(profile);
        fc.pre(answersOf(profile).some(({ key }) => keys.includes(key)));
        for (const section of some) if (check(section, keys, profile).decisive.length > 0) undecided++;
      }),
      { seed: 3, numRuns: 300 },
    );
    expect(undecided).toBeGreaterThan(300);
  });
});
