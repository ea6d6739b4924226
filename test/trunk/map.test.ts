import { decode } from 'fast-png';
import { planSite } from '../../src/core/trunk/plan';
import { describePipeline } from '../../src/core/trunk/rates';
import { studyCasing } from '../../src/core/trunk/study';
import { pngOf } from '../../src/hosts/png';
import { fill, outlinesOf } from '../../src/hosts/png/raster';
import { riskMap } from '../../src/report/risk-map';
import { building } from './support';

const study = studyCasing(describePipeline({}, 'typed'), [building(100, { along: 5000 })], 300);
const map = riskMap(study, 'ru');
const LIMIT = 'Допустимый риск 1,00·10⁻⁸';
const pointsOf = (name: string, of = map) =>
  of.series.find((series) => series.name === name)!.points.filter(([along]) => !Number.isNaN(along));

function contourAt(name: string, along: number, of = map) {
  const points = pointsOf(name, of);
  const next = points.findIndex(([x]) => x > along);
  const [[x0, y0], [x1, y1]] = points.slice(next - 1);
  return y0 + ((y1 - y0) * (along - x0)) / (x1 - x0);
}

test('the map shows the pipe, the casing and the buildings, and names them', () => {
  expect(pointsOf('Кожух').flat()).toEqual([4850, 0, 5150, 0]);
  expect(pointsOf('Здание')).toContainEqual([5000, 100, '1']);
  expect(map.notes).toContain('1 — A');
});

test.each([
  [2.027e-6, 5250, 100, '3·10⁻⁶', '10⁻⁶'],
  [4.694e-7, 4100, 150, '10⁻⁶', '3·10⁻⁷'],
  [2.44e-8, 4100, 200, '3·10⁻⁸', LIMIT],
  [2.656e-7, 5000, 100, '3·10⁻⁷', '10⁻⁷'],
])('the known risk %d lies between the contours of its levels', (_risk, along, distance, higher, lower) => {
  expect(contourAt(higher, along)).toBeLessThan(distance);
  expect(contourAt(lower, along)).toBeGreaterThan(distance);
});

test('far from the casing the limit’s line runs at 212 m, and a level that is not reached has none', () => {
  expect(contourAt(LIMIT, 4100)).toBeCloseTo(212, 1);
  expect(pointsOf('3·10⁻⁵')).toEqual([]);
});

test('on a long site, the line passes under each building that the plan protects', async () => {
  const site = studyCasing(study.pipeline, [building(100), building(150, { along: 40_000 })]);
  const planned = riskMap(site, 'ru', await planSite(site));
  for (const { along, distance } of site.buildings) {
    expect(distance - contourAt(LIMIT, along, planned)).toBeGreaterThan(-0.2);
    expect(contourAt(LIMIT, along + 500, planned)).toBeGreaterThan(200);
  }
});

test('the picture has every series in its colour', () => {
  const { data } = decode(pngOf(map, 'ru'));
  for (const { color } of map.series) expect(Buffer.from(data.buffer).includes(color.slice(1), 0, 'hex')).toBe(true);
});

test.each(['ru', 'en'] as const)('the fonts have every letter of the map (%s)', (lang) => {
  const { title, x, y, series, notes } = riskMap(study, lang);
  const letters = new Set(
    [title, x.label, y.label, ...series.map(({ name }) => name), ...notes, '-0123456789'].join(''),
  );
  const outline = (text) => JSON.stringify(outlinesOf(text, 10));
  const missing = outline('\u{1F600}');
  expect([...letters].filter((letter) => letter !== ' ' && outline(letter) === missing)).toEqual([]);
});

test('a fill covers parts of pixels, and leaves its holes', () => {
  const box = (from, to): any => [
    [from, 0],
    [to, 0],
    [to, 1],
    [from, 1],
  ];
  const pixels = new Uint8Array(15);
  fill(pixels, 5, [box(0.5, 9), box(3, 2)], '#C80000');
  expect(pixels.filter((_, index) => index % 3 === 0)).toEqual(Uint8Array.of(100, 200, 0, 200, 200));
});
