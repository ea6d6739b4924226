import { assess } from '../../src/core/condition/assess';
import { changedConstants } from '../../src/core/condition/changed-constants';
import { RECOVERED_EXAMPLE } from '../../src/core/condition/published-example';
import type { Section } from '../../src/core/condition/section';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { differences } from '../../src/input/settings/differences';
import { fileOfJson, parametersFromJson } from '../../src/input/settings/json';
import { fileOfSheets, mergeSettings } from '../../src/input/settings/settings-file';

const OWN = {
  version: 2,
  steel: { damage: 30e6, costOverhaul: 2e6, priceDate: '2026-03-01' },
  life: { pPlan: 0.95, years: 7 },
  overhaul: { sigma: 0.01 },
  norms: { adhesion: 0.5, toughness: 30 },
  events: { Свищ: 'skp', Вмятина: 'other' },
  columns: { log: { 'Что было': 'event', Когда: 'date' } },
  act: {
    organisation: 'Ромашка',
    approver: { role: 'Директор', name: 'Иванов' },
    decisions: { limit: 'Заменить' },
    confirmed: true,
  },
  divisions: { Север: { organisation: 'Северные сети', normative: 'СТО 1' } },
  blanks: 'unknown',
};
const IN_FORCE = parametersFromJson(OWN);
function merged(parts: object) {
  const settings = mergeSettings(IN_FORCE, fileOfJson({ version: 2, ...parts }));
  return { settings, differences: differences(IN_FORCE, settings) };
}

test('a file of events alone leaves the prices, and their confirmation', () => {
  const { settings, differences } = merged({ events: { утечка: 'skp' } });
  expect(settings).toEqual({ ...IN_FORCE, events: { ...OWN.events, утечка: 'skp' } });
  expect(differences.map(({ key }) => key)).toEqual(['events.утечка']);
});

test('every part merges key by key, and two spellings of a name are one key', () => {
  const { settings } = merged({
    life: { years: 5 },
    norms: { toughness: 40 },
    events: { СВИЩ: 'pip' },
    columns: { log: { когда: null } },
    act: { approver: { role: 'Главный инженер' }, decisions: { operable: 'Оставить' } },
    divisions: { север: { normative: 'СТО 2' } },
  });
  expect(settings).toEqual(
    parametersFromJson({
      ...OWN,
      life: { pPlan: 0.95 },
      norms: { adhesion: 0.5, toughness: 40 },
      events: { Вмятина: 'other', СВИЩ: 'pip' },
      columns: { log: { 'Что было': 'event', когда: null } },
      act: {
        ...OWN.act,
        approver: { role: 'Главный инженер' },
        decisions: { limit: 'Заменить', operable: 'Оставить' },
      },
      divisions: { север: { organisation: 'Северные сети', normative: 'СТО 2' } },
    }),
  );
});

test('a price that a file gives holds, even the published one, and lifts a confirmation of other prices', () => {
  const { damage } = DEFAULT_SETTINGS.profiles.steel.parameters;
  const { settings } = merged({ steel: { damage } });
  expect(settings.profiles.steel.parameters).toMatchObject({ damage, costOverhaul: 2e6 });
  expect(settings.act.confirmed).toBeUndefined();
  expect(merged({ steel: { damage }, act: { confirmed: true } }).settings.act.confirmed).toBe(true);
});

test('sheets say every parameter that they show, and of the rest only what is filled in', () => {
  const settings = mergeSettings(IN_FORCE, fileOfSheets(DEFAULT_SETTINGS));
  const { norms, events, columns, divisions, act } = OWN;
  expect(settings).toEqual(
    parametersFromJson({ version: 2, norms, events, columns, divisions, act: { ...act, confirmed: undefined } }),
  );
});

test('thresholds that ascend in each source but not together are refused', () => {
  const inForce = parametersFromJson({ version: 2, steel: { ratioInoperable: 50, ratioLimit: 60 } });
  expect(() => mergeSettings(inForce, fileOfJson({ version: 2, steel: { ratioLimit: 40 } }))).toThrow();
});

test('with a log, own prices are no change of the method, and an adopted rate is', () => {
  const section = {
    ...RECOVERED_EXAMPLE,
    parameters: {},
    history: { logFrom: '2020-01-01', notes: [], given: RECOVERED_EXAMPLE },
  } as Section;
  const changedBy = (steel: object) =>
    changedConstants(assess(section, parametersFromJson({ version: 2, steel }).profiles.steel)).parameters.map(
      ({ key }) => key,
    );
  expect(changedBy({ cost1: 9000, cost2: 8000, damage: 30e6 })).toEqual([]);
  expect(changedBy({ cost1: 9000, omega1: 0.02 })).toEqual(['omega1']);
});
