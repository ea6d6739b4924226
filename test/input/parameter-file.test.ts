import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { openColumnMapping, openParameterFile } from '../../src/hosts/files/settings';
import { bytesSource } from '../support/files';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { mergeSettings } from '../../src/input/settings/settings-file';
import { MADE_UP_JSON } from '../support/made-up-profiles';

const sourceOf = (json) => bytesSource('p.json', Buffer.from(typeof json === 'string' ? json : JSON.stringify(json)));
const open = async (parts) =>
  mergeSettings(
    DEFAULT_SETTINGS,
    await openParameterFile(sourceOf(typeof parts === 'string' ? parts : { version: 1, ...parts })),
  );

test('a file with a version alone changes nothing', async () => {
  expect(await open('\uFEFF{"version": 1}')).toEqual(DEFAULT_SETTINGS);
});

test('each part changes its own method', async () => {
  const file = await open({
    steel: { damage: '5 000 000', pIgnite: 0.1 },
    gazprom: { pIgnite: 0.4 },
    life: { pPlan: 0.9 },
  });
  expect(file.profiles).toEqual({
    ...BUILT_IN_PROFILES,
    steel: { ...STEEL, parameters: { ...STEEL.parameters, damage: 5e6, pIgnite: 0.1 } },
  });
  expect([file.gazprom, file.mchs, file.life.parameters.pPlan]).toEqual([{ pIgnite: 0.4 }, {}, 0.9]);
});

test('retyped steel groups stay assumed until the profile is marked complete', async () => {
  const groups = STEEL.groups.map((group) => ({ ...group, assumed: undefined }));
  expect((await open({ steel: { groups } })).profiles.steel).toEqual(STEEL);
});

const pe = (changes) => ({ pe: { ...MADE_UP_JSON.pe, ...changes } });
const [construction, found] = MADE_UP_JSON.pe.groups;

test.each([
  ['{"steel": {}}', /"version": 3/],
  [{ version: 4 }, /version 4 is unknown/],
  ['{"version": 1,}', /not JSON/],
  ['[1]', /an object/],
  ['{"version": 1, "steel": {"damage": 1, "damage": 2}}', /"damage" is given twice/],
  [{ stell: {} }, /Unknown key “stell”/],
  [{ steel: { damag: 1 } }, /steel: Unknown key “damag”/],
  [{ steel: { constructor: 1 } }, /Unknown key “constructor”/],
  [{ steel: { damage: 0 } }, /steel: damage: 0 given/],
  [{ steel: { damage: null } }, /damage: no value/],
  [{ steel: 5 }, /steel: 5 given/],
  [{ steel: { priceDate: 'скоро' } }, /steel: priceDate: “скоро” given; allowed: a date/],
  [{ steel: { priceBands: [{ upTo: 100, prices: { years: 1 } }] } }, /steel.priceBands.0.prices.years: unknown key/],
  [{ mchs: { omega1: 1 } }, /mchs: Unknown key “omega1”/],
  [{ life: { rates: [{ diameter: 219 }] } }, /life.rates.0.wall: no value/],
  [{ norms: { adhesio: 1 } }, /norms: Unknown key “adhesio”/],
  [{ norms: { protection: 101 } }, /norms: protection: 101 given/],
  [{ events: { утечка: 'leak' } }, /events: утечка: “leak”.*skp, pip, overhaul, other/],
  [{ events: { утечка: 'skp', ' Утечка': 'other' } }, /events: .*Утечка.* given twice/],
  [{ events: { ' ': 'skp' } }, /events: wording: no value/],
  [{ act: { comission: [] } }, /act: Unknown key “comission”.*commission/],
  [{ divisions: { Юг: { commission: Array(9).fill({ role: 'x' }) } } }, /at most 8/],
  [pe({ groups: [{ ...construction, weight: 0.3 }, found] }), /pe: The weights of the groups sum to 1.1/],
  [pe({ groups: [construction, { ...found, key: 'construction' }] }), /given twice/],
  [pe({ coefficients: [1, 4] }), /3 reference answers for 2 coefficients/],
  [pe({ leakFact: 'hole' }), /leakFact: “hole”/],
])('%j is refused', async (parts, message) => {
  await expect(open(parts)).rejects.toThrow(message);
});

test('900 wordings of events are read, and one more is refused', async () => {
  const events = (length) => Object.fromEntries(Array.from({ length }, (_, index) => [`w${index}`, 'other']));
  expect((await open({ events: events(900) })).events).toEqual(events(900));
  await expect(open({ events: events(901) })).rejects.toThrow(/at most 900/);
});

test('a column mapping is checked for its shape', async () => {
  const mapping = { L: 'length', P: { key: 'pressure', unit: 'kPa' }, X: null };
  expect(await openColumnMapping(sourceOf(mapping))).toEqual(mapping);
  await expect(openColumnMapping(sourceOf({ P: { key: 'pressure', units: 'kPa' } }))).rejects.toThrow(/units/);
});
