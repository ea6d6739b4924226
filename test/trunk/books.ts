/** Workbooks and edits that the tests of both live styles share. */
import { planSite } from '../../src/core/trunk/plan';
import { describePipeline } from '../../src/core/trunk/rates';
import { studyCasing } from '../../src/core/trunk/study';
import { buildTrunk } from '../../src/sheets/trunk';
import { building, scoresOf } from './support';

export const BUILDINGS = [
  building(150, { name: '=1+1', width: 50, along: 1200, moveCost: 12e6 }),
  building(230, { name: 'Склад "Б"', width: 20, along: 1750 }),
  building(80, { name: 'Котельная', width: 15, along: 750, moveCost: 9e6 }),
];

export async function bookOf(
  style,
  input: any = {},
  { buildings = BUILDINGS, casing, lang = 'ru', planned }: any = {},
) {
  const study = studyCasing(describePipeline(input), buildings, casing);
  return buildTrunk(study, { style, lang, asOf: '2026-01-15' }, planned && (await planSite(study)));
}

/** The book with only these sheets left to compare. */
export function onlySheets(book, names: readonly string[]) {
  for (const sheet of book.sheets) if (!names.includes(sheet.name)) sheet.cells.length = sheet.tables.length = 0;
  return book;
}

export const RATE_SHEETS = ['МЭОЧАГаз', 'МЧС', 'Коэффициенты МЧС', 'Параметры риска'];

const named = (prefix: string, values: object) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [prefix + key, value]));

const scores = { bare: { ...scoresOf(3), F31: 0, F64: 9.5 }, cased: { ...scoresOf(1), F11: 0 } };
const trunk = { kRegion: 1.1, kAge: 0.95, kCategory: 1.05, avg: 0.13, scoreAvg: 3.5 };
const mchs = { diameter: 720, wall: 10, depth: 0.8, kMidDepth: 0.9, f43: 4, wallDecay: 0.25, flow3: 900, ends: 2 };

/** A change to every kind of input of the rates: as `core` takes it, and as it is typed into the sheets. */
export const CHANGED = {
  input: { scores, trunk, mchs: { ...mchs, crossing: true, betterBuild: false, ground: 'swamp' } },
  edits: {
    ...named('GRT_', { ...trunk, ...mchs, crossing: 'да', betterBuild: 'нет', ground: 'болото' }),
    ...named('GRT_bare_', scores.bare),
    ...named('GRT_cased_', scores.cased),
  },
};

/** Each wrong input with what the verdict must then say. */
export const WRONG: [edits: Record<string, any>, message: RegExp][] = [
  [{ GRT_distance1: null }, /Кожух, B\d+ \(Расстояние от оси\): пусто/],
  [{ GRT_limit: 'мало' }, /«мало»/],
  [{ GRT_method: 'ГОСТ' }, /СТО Газпром \/ МЧС/],
  [{ GRT_scoreTyped: null }, /оцените все 42 фактора или задайте B/],
  [{ GRT_scoreTyped: 0.4 }, /меньше суммы вкладов/],
  [{ GRT_cased_F31: 11 }, /\(F31\): «11»/],
  [{ GRT_q_F12: 0.3 }, /сумма весов q/],
  [{ GRT_p3: 0.5 }, /сумма весов p/],
  [{ GRT_wall: null }, /МЧС, C\d+ .*пусто/],
  [{ GRT_f43: -1 }, /Коэффициенты МЧС/],
  [{ GRT_r1: 90 }, /Параметры риска, C\d+: R_100 должно быть меньше R_1/],
  [{ GRT_avg: 10, GRT_kRegion: 100 }, /rateBare/],
];
