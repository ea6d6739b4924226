import { assess } from '../../src/core/condition/assess';
import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { notesThatMatter } from '../../src/core/condition/notes';
import { assessNetwork } from '../../src/core/network/network';
import { networkNotesOf } from '../../src/core/network/notes';
import { deriving } from '../../src/core/records/derive';
import { describeNetworkNotes } from '../../src/i18n/network/notes';
import { LEAKY, sectionWith, WORKED } from '../condition/sections';

const asOf = '2026-12-31';
const codes = (notes) => notes.map(({ code }) => code);
const shown = (section) => codes(notesThatMatter(assess(section, STEEL, asOf)));
const kept = (section) => codes(assess(section, STEEL, asOf).notes);
const leaks = (count: number, date = '2010-05-01') => [{ event: 'skp' as const, date, count }];
const logged = (section, events, from = '1950-01-01') =>
  deriving({ asOf, profiles: BUILT_IN_PROFILES, norms: {} })(
    { commissioned: '1980-01-01', lastAssessed: '2024-01-01', ...section },
    { events, surveys: [], acts: [] },
    { skp: { from }, pip: { from } },
  );
const networkOf = (...sections) =>
  assessNetwork(
    sections.map((section, row) => ({ row, section })),
    { profiles: BUILT_IN_PROFILES, asOf },
  );

// With no leak B_гп is under 1.5 whatever one answer is, and a ratio of 0.2 takes B_св of about 17.
test.each([
  ['unknown-answers', sectionWith({ stray: 'unknown' }), sectionWith({ ...WORKED.facts, skpGrowth: 'unknown' })],
  ['unknown-answers', sectionWith({}, { favourableBlanks: ['stray'] }), sectionWith({}, { favourableBlanks: ['skp'] })],
  ['leaks-discounted', sectionWith({ skp: 1, diameter: 89, length: 0.5 }), LEAKY],
  ['tie', sectionWith({ pip: 1, corrosive: true, builtUp: true }), WORKED],
  ['records-conflict', logged(sectionWith({ pip: 1 }), []), logged(WORKED, [])],
  [
    'partial-log',
    logged(sectionWith({}), [], '1990-01-01'),
    logged(sectionWith({ ...WORKED.facts, skpGrowth: 'unknown' }), leaks(11, '2025-01-01'), '2020-01-01'),
  ],
])('%s is always kept, and shown only where it could change the state', (code, harmless, decisive) => {
  expect(kept(harmless)).toContain(code);
  expect(shown(harmless)).not.toContain(code);
  expect(shown(decisive)).toContain(code);
});

test('what every section has is said once, and a question of its own stays beside a section', async () => {
  const common = { commissioned: '1980-01-01', asked: ['sheet'], parameters: { damage: 9000 } };
  const network = await networkOf(
    { ...sectionWith({ stray: 'unknown' }), ...common },
    { ...sectionWith({}), ...common, asked: ['sheet', 'row'] },
  );
  const { beside, counts } = networkNotesOf(network);
  expect(network.sections.map((result) => codes(beside(result)))).toEqual([[], ['unread-records']]);
  expect(counts).toMatchObject({ 'unread-records': 1, 'price-scale': 0, 'unknown-answers': 0, 'never-assessed': 0 });
  expect(describeNetworkNotes(network, 'ru')).toEqual([
    expect.stringContaining('Вывод предварительный'),
    expect.stringContaining('неизвестна (участков: 1)'),
    expect.stringContaining('не указана (участков: 2)'),
  ]);
});

test('a price or a question that reaches some sections stands beside those', async () => {
  const network = await networkOf(sectionWith({}, { asked: ['row'], parameters: { damage: 9000 } }), sectionWith({}));
  expect(network.sections.map((result) => codes(networkNotesOf(network).beside(result)))).toEqual([
    ['price-scale', 'unread-records'],
    [],
  ]);
  expect(describeNetworkNotes(network, 'ru')).toEqual([]);
});
