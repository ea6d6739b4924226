import { keysOf, recordOf } from '../../core/lists';
import type { Cause, Correction, Hole } from '../../core/trunk/mchs';
import type { Method } from '../../core/trunk/parameters';
import type { Side } from '../../core/trunk/rates';
import { withUnit } from '../condition/terms';
import { formatRounded } from '../format';
import { bilingual, type Lang } from '../language';

export const units = bilingual(
  {
    m: 'м',
    mm: 'мм',
    perMm: '1/мм',
    perYear: '1/год',
    perMetre: '1/(м·год)',
    per1000Km: '1/(1000 км·год)',
    rub: 'руб.',
    millions: 'млн руб.',
    rubPerMetre: 'руб./м',
    percent: '%',
    flow: 'кг/с',
    flux: 'кВт/м²',
    heat: 'кДж/кг',
    seconds: 'с',
    degrees: 'град.',
  },
  {
    m: 'm',
    mm: 'mm',
    perMm: '1/mm',
    perYear: '1/year',
    perMetre: '1/(m·year)',
    per1000Km: '1/(1000 km·year)',
    rub: 'rub',
    millions: 'million rub',
    rubPerMetre: 'rub/m',
    percent: '%',
    flow: 'kg/s',
    flux: 'kW/m²',
    heat: 'kJ/kg',
    seconds: 's',
    degrees: 'degrees',
  },
);

/** Adds a unit to a heading: `inUnits(lang).m(name)`. */
export const inUnits = (lang: Lang): Record<keyof typeof units.ru, (name: string) => string> =>
  recordOf(keysOf(units[lang]), (unit) => (name: string) => withUnit(name, units[lang][unit]));

/** Sentences quote lengths to a millimetre, and money in millions to a thousand roubles. */
const QUOTED_DECIMALS = 3;
const MILLION = 1_000_000;

export const metresText = (length: number, lang: Lang): string =>
  `${formatRounded(length, QUOTED_DECIMALS, lang)} ${units[lang].m}`;

export const costText = (roubles: number, lang: Lang): string =>
  `${formatRounded(roubles / MILLION, QUOTED_DECIMALS, lang)} ${units[lang].millions}`;

export const methodNames = bilingual<Record<Method, string>>(
  { gazprom: 'СТО Газпром', mchs: 'МЧС' },
  { gazprom: 'Gazprom', mchs: 'MChS' },
);

export const sideNames = bilingual<Record<Side, string>>(
  { bare: 'Без кожуха', cased: 'В кожухе' },
  { bare: 'Bare', cased: 'Cased' },
);

export const holeNames = bilingual<Record<Hole, string>>(
  { 1: 'Прокол', 2: 'Отверстие', 3: 'Разрыв' },
  { 1: 'Puncture', 2: 'Hole', 3: 'Rupture' },
);

export const causeNames = bilingual<Record<Cause, string>>(
  {
    1: 'Внешнее воздействие',
    2: 'Брак строительства, дефект материалов',
    3: 'Коррозия',
    4: 'Движение грунта',
    5: 'Ошибки оператора',
    6: 'Прочие и неизвестные причины',
  },
  {
    1: 'Outside force',
    2: 'Construction and material',
    3: 'Corrosion',
    4: 'Ground movement',
    5: 'Operator error',
    6: 'Other and unknown causes',
  },
);

export const CORRECTION_SYMBOLS: Readonly<Record<Correction, string>> = {
  wall: 'k_{тс}',
  depth: 'k_{зт}',
  shield: 'k_{ннб}',
  crossing: 'k_{пер1}',
  build: 'k_{бд}',
  corrosion: 'k_{ктс}',
  protection: 'k_{кпз}',
  movement: 'k_{дгд}',
  ground: 'k_{пер2}',
  operator: 'k_{оп}',
};

export const correctionNames = bilingual<Record<Correction, string>>(
  {
    wall: 'Внешнее воздействие: толщина стенки',
    depth: 'Внешнее воздействие: заложение',
    shield: 'Внешнее воздействие: кожух, ННБ',
    crossing: 'Внешнее воздействие: переход',
    build: 'Брак: материалы и контроль',
    corrosion: 'Коррозия: толщина стенки',
    protection: 'Коррозия: защита',
    movement: 'Движение грунта: диаметр',
    ground: 'Движение грунта: вода, болото',
    operator: 'Ошибки оператора: диаметр',
  },
  {
    wall: 'Outside force: wall',
    depth: 'Outside force: cover',
    shield: 'Outside force: casing, drilling',
    crossing: 'Outside force: crossing',
    build: 'Construction: materials and control',
    corrosion: 'Corrosion: wall',
    protection: 'Corrosion: protection',
    movement: 'Ground movement: diameter',
    ground: 'Ground movement: water, swamp',
    operator: 'Operator error: diameter',
  },
);
