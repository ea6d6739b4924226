import { DEFAULT_SETTINGS, withoutActMarks } from '../../src/input/settings/company-settings';
import { basisOf, differences } from '../../src/input/settings/differences';
import { parametersFromJson, parametersToJson } from '../../src/input/settings/json';
import { randomSettings } from '../support/random-settings';

const settings = (parts: object) => parametersFromJson({ version: 2, ...parts });

test('settings come back whole from their JSON, which holds only what was changed', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const file = randomSettings(seed);
    expect(parametersFromJson(parametersToJson(file))).toEqual(file);
  }
  expect(parametersToJson(DEFAULT_SETTINGS)).toEqual({ version: 3 });
  const halfTyped = {
    steel: { damage: 5, leakFact: '' },
    trunk: { kAge: 0.7 },
    act: { organisation: ' ', number: '7', confirmed: true, commission: [{ role: '', name: '' }] },
  };
  expect(parametersToJson(settings(halfTyped))).toEqual({ version: 3, ...halfTyped });
});

test('differences name the setting with both values, and skip an Act’s own number and confirmation', () => {
  const now = settings({
    steel: { damage: 5e6, priceBands: [{ upTo: 108, prices: {} }] },
    trunk: { kAge: 0.7 },
    act: { number: '7', confirmed: true, commission: [{ role: 'Мастер', name: 'А. А.' }] },
    norms: { adhesion: 0.5 },
    events: { Утечка: 'skp' },
    columns: { register: { 'L, м': { key: 'length', unit: 'm' } } },
  });
  expect(differences(DEFAULT_SETTINGS, now).map((one) => one.line('en'))).toEqual([
    expect.stringMatching(/^steel underground, .*: 9\s000\s000 → 5\s000\s000$/),
    expect.stringMatching(/diameter up to 108 mm.*: not set → 108$/),
    'Details of the Act, Commission: not set → Мастер А. А.',
    expect.stringMatching(/Adhesion.*MPa: not set → 0.5$/),
    expect.stringMatching(/“Утечка”: not set → Failure of the first kind/),
    'Register, column “L, м”: not set → length, m',
  ]);
  expect(differences(now, DEFAULT_SETTINGS)).toHaveLength(6);
  expect(withoutActMarks(now).act).toEqual({ commission: now.act.commission });
});

test('any changed number of a profile is a difference, and changes the basis of a confirmation', () => {
  const file = structuredClone(randomSettings(3));
  const [original, basis] = [randomSettings(3), basisOf(file)];
  const visit = (part: any): void =>
    Object.entries(part).forEach(([key, value]) => {
      if (typeof value === 'object' && value) return visit(value);
      if (typeof value !== 'number') return;
      part[key] = value + 0.001;
      expect([key, basisOf(file)]).not.toEqual([key, basis]);
      part[key] = value;
    });
  visit(file.profiles);
  expect(differences(original, file)).toEqual([]);
  expect(basisOf({ ...file, act: {} } as any)).toBe(basis);
});

test.each([
  [{ columns: { registry: {} } }, /registry/],
  [{ columns: { register: { A: 5 } } }, /columns/],
  [{ blanks: 'maybe' }, /not-a-choice/],
])('%j is refused', (parts, message) => expect(() => settings(parts)).toThrow(message));

test('the fingerprint that workbooks of format 2 store with a confirmation is still that of their prices', () => {
  const priceBands = [{ upTo: 108, date: '2026-02-01', prices: { costOverhaul: 2e6 } }];
  // As the release that wrote format 2 gave it.
  expect(basisOf(settings({ steel: { damage: 5e6, priceDate: '2026-03-01', title: 'Свой', priceBands } }))).toBe(
    '#7528193F',
  );
});
