/** Seeded, valid company settings in which every part may differ from the defaults. All figures are synthetic. */
import { seededRandom } from '../../bench/synthetic-network';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { PRICE_KEYS, STEEL_PARAMETERS } from '../../src/core/condition/parameters';
import type { CompanySettings } from '../../src/input/settings/company-settings';
import { parametersFromJson } from '../../src/input/settings/json';
import { MADE_UP_JSON } from './made-up-profiles';

const TEXTS = ['=Газ & <сети>', 'ООО «Ромашка»', '007', '1-2', 'Он сказал "да"', '+7 (000) 000', '12.03.2020', 'да'];

/** Its mappings name headings that no test's register has, and a polyethylene profile is `madeUpSection`'s. */
export function randomSettings(seed: number): CompanySettings {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const some = <Item>(items: readonly Item[]): Item[] => items.filter(() => random() < 0.6);
  const someOf = (values: object) => Object.fromEntries(some(Object.entries(values)));
  const near = (value: number) => Number((value * (0.6 + 0.39 * random())).toPrecision(6));
  const nearAll = (values: object) => someOf(Object.fromEntries(Object.entries(values).map(([k, v]) => [k, near(v)])));
  const date = () => `202${pick([3, 4, 5])}-0${pick([1, 2, 9])}-${pick([10, 28])}`;
  const prices = () => Object.fromEntries(some(PRICE_KEYS).map((key) => [key, near(STEEL_PARAMETERS[key] * 3)]));
  const priceBands = () =>
    some([57, 108, 219, 530]).map((upTo) => ({ upTo, prices: prices(), ...someOf({ date: date() }) }));
  const person = () => ({ role: pick(['Мастер', 'Инженер']), ...someOf({ name: pick(TEXTS) }) });
  const act = () => ({
    organisation: pick(TEXTS),
    ...someOf({
      approver: person(),
      commission: [person(), person()],
      normative: pick(TEXTS),
      decisions: { limit: pick(TEXTS) },
    }),
  });
  const shift = pick([0, 0.01, 0.05]);
  const groups = STEEL.groups.map((group, index) => ({
    ...group,
    weight: Number((group.weight + [shift, 0, 0, -shift][index]).toFixed(6)),
    factors: group.factors.map((factor) =>
      factor.type === 'answer'
        ? { ...factor, yes: near(factor.yes), no: near(factor.no) }
        : {
            ...factor,
            bands: factor.bands.map((band) => ({ ...band, score: near(band.score), ...someOf({ name: pick(TEXTS) }) })),
          },
    ),
  }));
  const { bAvg, omega1, omega2, pGas, share, ratioPartly } = STEEL_PARAMETERS;
  const rate = (diameter: number, wall: number) => ({
    diameter,
    wall,
    leaks: near(0.002),
    contacts1: 1e-4,
    contacts2: 3e-4,
    contacts3: 7e-4,
  });
  return parametersFromJson({
    version: 2,
    steel: {
      ...prices(),
      ...nearAll({ bAvg, omega1, omega2, pGas, share, ratioPartly }),
      ...someOf({
        title: pick(TEXTS),
        complete: true,
        otherLeaksPerKm: true,
        priceDate: date(),
        priceBands: priceBands(),
      }),
      ...someOf({ groups, coefficients: [1, 2.5, 5, Number((near(8.4) + 0.1).toPrecision(6)), 9, 10] }),
    },
    ...someOf({ pe: { ...MADE_UP_JSON.pe, priceBands: priceBands() }, above: MADE_UP_JSON.above }),
    life: { ...nearAll({ pPlan: 0.98, shapeStray: 1.3 }), rates: some([rate(133, 4), rate(219, 6), rate(57, 3)]) },
    overhaul: nearAll({ sigma: 0.2, length: 161700 }),
    trunk: { ...nearAll({ kAge: 0.7, limit: 1e-8 }), ...someOf({ method: 'mchs' }) },
    gazprom: nearAll({ pIgnite: 0.6, rateBare: 2.5e-8 }),
    mchs: { ...nearAll({ f11: 13.2, doseExponent: 2 }), ...someOf({ shielded: true, ground: 'swamp' }) },
    act: act(),
    divisions: someOf({ 'Северный участок': act(), '007': act() }),
    norms: nearAll({ adhesion: 0.7, resistance: 3000, protection: 95, toughness: 30, soilResistivity: 20 }),
    events: someOf({ утечка: 'skp', 'Задир (свой)': 'pip', '=замена': 'overhaul', '007': 'other' }),
    columns: someOf({
      log: { 'Что было': 'event' },
      register: someOf({ 'Прот. (свой)': { key: 'length', unit: 'm' }, 'Своё примечание': null, '№ 17': 'skp' }),
      buildings: { Удаление: 'distance' },
      lifeSections: { 'Токов нет': { key: 'stray', inverted: true } },
    }),
    ...someOf({ blanks: pick(['favourable', 'unknown']) }),
  });
}
