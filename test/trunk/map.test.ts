import { decode } from 'fast-png';
import { describePipeline } from '../../src/core/trunk/rates';
import { studyCasing } from '../../src/core/trunk/study';
import { drawMap, mapPicture, PAGE_MAP } from '../../src/sheets/trunk/map/draw';
import { LEVEL_COLORS, LIMIT_COLOR } from '../../src/sheets/trunk/map/field';
import { outlinesOf, Raster } from '../../src/sheets/trunk/map/png';
import { box } from '../../src/sheets/trunk/map/scene';
import { building } from './support';

const study = studyCasing(describePipeline({}, 'typed'), [building(100, { along: 5000 })], 300);
const scene = drawMap(study, PAGE_MAP, 'ru');
const labels = (shapes): any[] => shapes.filter(({ kind }) => kind === 'label');

/** From metres to the drawing, as a reader would find it: by the numbers on the axes. */
function placeOf(along: number, distance: number) {
  const at = (text) => labels(scene.shapes).find((label) => label.text === text).at;
  const x = at('5000')[0] + ((at('5200')[0] - at('5000')[0]) * (along - 5000)) / 200;
  return [x, at('0')[1] - PAGE_MAP.size / 3 + ((at('200')[1] - at('0')[1]) * distance) / 200];
}

test('the picture names its buildings', () => {
  expect(labels(scene.shapes).map(({ text }) => text)).toContain(`1 — ${study.buildings[0].name}`);
});

test('the picture shows known risks in the colours of their levels', async () => {
  const { data, width } = decode(await mapPicture(study, 'ru'));
  const colourAt = (along, distance) => {
    const [x, y] = placeOf(along, distance).map((value) => Math.round((value * width) / scene.width));
    const start = 3 * (y * width + x);
    return Buffer.from(data.slice(start, start + 3))
      .toString('hex')
      .toUpperCase();
  };
  // 2.027e-6 beside the casing's end; 4.694e-7 and 2.440e-8 by the bare pipe; 2.434e-11 opposite the casing.
  const found = [colourAt(5250, 100), colourAt(4100, 150), colourAt(4100, 200), colourAt(5000, 225)];
  expect(found).toEqual([LEVEL_COLORS[4], LEVEL_COLORS[3], LEVEL_COLORS[0], 'FFFFFF']);
});

test('far from the casing the limit’s line runs at 212 m', () => {
  const { lines }: any = scene.shapes.find(({ kind, color }) => kind === 'stroke' && color === LIMIT_COLOR);
  const [, y] = lines.flat().reduce((left, point) => (point[0] < left[0] ? point : left));
  expect(y).toBeCloseTo(placeOf(5000, 212)[1], 0);
});

test.each(['ru', 'en'] as const)('the fonts have every letter of the map (%s)', (lang) => {
  const letters = new Set(labels(drawMap(study, PAGE_MAP, lang).shapes).flatMap(({ text }) => [...text]));
  const outline = (text) => JSON.stringify(outlinesOf({ ...labels(scene.shapes)[0], text }));
  const missing = outline('\u{1F600}');
  expect([...letters].filter((letter) => letter !== ' ' && outline(letter) === missing)).toEqual([]);
});

test('a fill covers parts of pixels, and leaves its holes', () => {
  const raster = new Raster(5, 1);
  raster.fill([box(0.5, -1, 9, 2), [...box(2, 0, 3, 1)].reverse()], 'C80000');
  expect(raster.data.filter((_, index) => index % 3 === 0)).toEqual(Uint8Array.of(100, 200, 0, 200, 200));
});
