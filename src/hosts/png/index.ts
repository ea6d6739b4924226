/** The risk map as a picture for a report. */
import { encode } from 'fast-png';
import { itemAt } from '../../core/lists';
import type { Lang } from '../../i18n/language';
import { layOut, tickLabel, type Point } from '../../report/plot';
import type { RiskMap } from '../../report/risk-map';
import { CHANNELS, fill, outlinesOf, strokeOf, type Ring } from './raster';

/** All in pixels: about 180 dpi across a landscape A4 page. */
const WIDTH = 1800;
const FRAME = { left: 110, right: 1740, top: 120, bottom: 780 };
/** Of the text, whose spacing follows from it. */
const SIZE = 26;
const STROKES = { grid: 1.5, line: 4, bold: 14 };
const TICKS = 10;
const [INK, GRID, WHITE] = ['#1A1A1A', '#E0E0E0', 255];

export function pngOf(map: RiskMap, lang: Lang): Uint8Array {
  const { left, right, top, bottom } = FRAME;
  const { across, up, lines } = layOut(map, FRAME, TICKS);
  const shapes: [rings: Ring[], color: string][] = [];
  const stroke = (color: string, width: number, ...line: Point[]): number =>
    shapes.push([[strokeOf(line, width)], color]);
  /** `anchor` is the part of the text that stands left of x. */
  const write = (text: string, [x, y]: Point, anchor: number, size = SIZE): void => {
    const { rings, width } = outlinesOf(text, size);
    shapes.push([rings.map((ring) => ring.map(([dx, dy]) => [x - anchor * width + dx, y + dy])), INK]);
  };

  write(map.title, [WIDTH / 2, 2 * SIZE], 0.5, 1.3 * SIZE);
  write(map.y.label, [SIZE, top - SIZE], 0);
  write(map.x.label, [(left + right) / 2, bottom + 3 * SIZE], 0.5);
  for (const tick of across.ticks) {
    stroke(GRID, STROKES.grid, [across.at(tick), top], [across.at(tick), bottom]);
    write(tickLabel(tick, lang), [across.at(tick), bottom + 1.5 * SIZE], 0.5);
  }
  for (const tick of up.ticks) {
    stroke(GRID, STROKES.grid, [left, up.at(tick)], [right, up.at(tick)]);
    write(tickLabel(tick, lang), [left - SIZE / 2, up.at(tick) + SIZE / 3], 1);
  }

  // The legend and the notes run on like words.
  let [x, y] = [SIZE, bottom + 5 * SIZE];
  const runOn = (text: string, indent: number): Point => {
    const room = indent + outlinesOf(text, SIZE).width + 1.5 * SIZE;
    if (x + room > WIDTH) [x, y] = [SIZE, y + 1.5 * SIZE];
    write(text, [x + indent, y], 0);
    x += room;
    return [x - room, y - SIZE / 3];
  };
  map.series.forEach(({ name, color, kind }, index) => {
    const width = kind === 'bold' ? STROKES.bold : STROKES.line;
    for (const line of itemAt(lines, index)) stroke(color, width, ...line);
    const [start, middle] = runOn(name, 2 * SIZE);
    stroke(color, width, [start, middle], [start + 1.3 * SIZE, middle]);
  });
  for (const [atX, atY, tag] of lines.flat(2)) if (tag) write(tag, [atX, atY - SIZE / 2], 0.5);
  x = Infinity;
  for (const note of map.notes) runOn(note, 0);

  const height = Math.ceil(y + SIZE);
  const data = new Uint8Array(WIDTH * height * CHANNELS).fill(WHITE);
  for (const [rings, color] of shapes) fill(data, WIDTH, rings, color);
  return encode({ width: WIDTH, height, data, channels: CHANNELS });
}
