import { cellOf, disagreements, spreadsheetOf } from '../support/spreadsheet';
import { bookOf, BUILDINGS, CHANGED, onlySheets, RATE_SHEETS, WRONG } from './books';

function edited(book, edits: object, options = {}) {
  const sheets = spreadsheetOf(book, options);
  for (const [name, value] of Object.entries(edits)) sheets.set(name, value);
  return sheets;
}

let built;
beforeAll(async () => (built = await bookOf('addin')));

test('every GASRISK formula gives the core’s value', () => {
  const sheets = spreadsheetOf(built);
  expect(disagreements(sheets, built)).toEqual([]);
  expect(sheets.formula('GRT_lambda')).toContain('GASRISK.TRUNK.RATE(');
});

test('the source’s own rates give its casing and setback', () => {
  const sheets = edited(built, { GRT_gazprom_rates: 'заданные' });
  expect(['GRT_casing', 'GRT_gazprom_setback'].map((name) => sheets.get(name))).toEqual([301, 212]);
  const own = built.names.find(({ name }) => name === 'GRT_gazprom_casing1');
  const row = [0, 2, 3].map((column) => sheets.get(cellOf({ ...own, column })));
  expect([...row, sheets.get('GRT_gazprom_advice1')]).toEqual([
    '=1+1',
    301,
    9_030_000,
    'Нужен кожух: он не дороже переноса',
  ]);
});

test('changed rates, settings and buildings reach the verdict, and the map says that it is stale', async () => {
  const edits = { ...CHANGED.edits, GRT_method: 'МЧС', GRT_limit: 1e-6, GRT_casingTyped: 450.5, GRT_distance2: 0 };
  const sheets = edited(built, edits);
  const input = { ...CHANGED.input, trunk: { ...CHANGED.input.trunk, method: 'mchs', limit: 1e-6 } };
  const buildings = BUILDINGS.map((each, index) => (index === 1 ? { ...each, distance: 0 } : each));
  const expected = await bookOf('addin', input, { buildings, casing: 450.5 });
  expect(disagreements(sheets, onlySheets(expected, ['Кожух', ...RATE_SHEETS]))).toEqual([]);
  expect(sheets.get("'Карта риска'!A1")).toContain('Карта устарела');
});

test.each([
  [{}, [300, 230, 80], undefined, /^Нужны кожухи или переносы/],
  [{}, [300, 300, 300], undefined, /^Риск допустим, кожух не нужен/],
  [{ limit: 1.3e-5 }, [300, 0, 300], 500, /^Риск стал выше допустимого из-за кожуха/],
])('the verdict follows every building: case %#', async (trunk: any, distances, casing, words) => {
  const moved = Object.fromEntries(distances.map((distance, index) => [`GRT_distance${index + 1}`, distance]));
  const sheets = edited(built, { ...moved, GRT_limit: trunk.limit ?? 1e-8, GRT_casingTyped: casing ?? null });
  const buildings = BUILDINGS.map((each, index) => ({ ...each, distance: distances[index] }));
  expect(sheets.get('GRT_verdict')).toMatch(words);
  expect(disagreements(sheets, onlySheets(await bookOf('addin', { trunk }, { buildings, casing }), ['Кожух']))).toEqual(
    [],
  );
});

test('the verdict on one building follows its prices and the studied casing', async () => {
  const book = await bookOf('addin', { trunk: { rates: 'typed' } }, { buildings: [BUILDINGS[0]] });
  const after = (edits) => ['GRT_verdict', 'GRT_outcome'].map((name) => edited(book, edits).get(name));
  // The source's casing of 301 m costs 9.03 million.
  expect(edited(book, {}).get('GRT_gazprom_casingForAll')).toBe(301);
  expect(after({})).toEqual([
    'Нужен кожух: он не дороже переноса',
    'С ним риск по определяющей методике допустим для всех зданий.',
  ]);
  expect(after({ GRT_moveCost1: 9e6 })[0]).toMatch(/^Нужен перенос/);
  expect(after({ GRT_moveCost1: null, GRT_casingTyped: 300 })).toEqual([
    'Нужен кожух либо перенос',
    'С ним по определяющей методике есть здания с риском выше допустимого.',
  ]);
  expect(edited(book, { GRT_distance1: 10 }).get('GRT_warnings')).toContain('меньше радиуса');
});

test('warns of a second casing for as long as one is offered', () => {
  expect(edited(built, {}).get('GRT_warnings')).toContain('два кожуха рядом');
  expect(edited(built, { GRT_distance2: 300, GRT_distance3: 300 }).get('GRT_warnings')).toBe('');
});

test('changed weights change B', () => {
  const sheets = edited(built, { ...CHANGED.edits, GRT_p3: 0.27, GRT_p1: 0.24 });
  expect(sheets.get('GRT_score')).toBeCloseTo(3 - 3 * 0.27 * 0.6 + 6.5 * 0.06 * 0.2, 12);
});

test.each(WRONG)('%j gives a message and no result', (edits, message) => {
  const sheets = edited(built, edits, { blanks: 0 });
  expect(sheets.get('GRT_verdict')).toMatch(message);
  expect(['GRT_casing', 'GRT_gazprom_effect1', 'GRT_outcome'].map((name) => sheets.get(name))).toEqual(['—', '—', '']);
});

test('twenty buildings keep every formula within Excel’s limits', async () => {
  const buildings = Array.from({ length: 20 }, (_, index) => ({ ...BUILDINGS[2], along: 40 * index }));
  const book = await bookOf('native', {}, { buildings, lang: 'en' });
  expect(disagreements(spreadsheetOf(book), book)).toEqual([]);
});

test('defined names are distinct in any case, and none is one of Appendix 1', () => {
  const names = built.names.map(({ name }) => name.toUpperCase());
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => name.startsWith('GR_'))).toEqual([]);
});
