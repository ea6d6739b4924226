/** Labels as outlines, in Arimo, which has the shapes and widths of the sheets' Arial. */
import cyrillic from '@fontsource/arimo/files/arimo-cyrillic-400-normal.woff';
import latin from '@fontsource/arimo/files/arimo-latin-400-normal.woff';
import { parse, type Font, type PathCommand } from 'opentype.js';
import { runsOf } from '../../model/symbols';
import { EXPONENT, type Label, type Point, type Ring } from './scene';

const CURVE_POINTS = [0.25, 0.5, 0.75, 1];
const SHIFT_BY_ANCHOR = { start: 0, middle: 0.5, end: 1 };

function fontOf(dataUrl: string): Font {
  const bytes = Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
  return parse(bytes.buffer);
}

const FONTS = { latin: fontOf(latin), cyrillic: fontOf(cyrillic) };

/** TrueType outlines have straight and quadratic pieces only. */
function ringsOf(commands: readonly PathCommand[]): Point[][] {
  const rings: Point[][] = [];
  let ring: Point[] = [];
  for (const command of commands) {
    if (command.type === 'M') rings.push((ring = []));
    if (command.type === 'M' || command.type === 'L') ring.push([command.x, command.y]);
    if (command.type !== 'Q') continue;
    const [x0, y0] = ring[ring.length - 1] ?? [command.x, command.y];
    for (const t of CURVE_POINTS) {
      const blend = (from: number, via: number, to: number): number =>
        (1 - t) ** 2 * from + 2 * t * (1 - t) * via + t ** 2 * to;
      ring.push([blend(x0, command.x1, command.x), blend(y0, command.y1, command.y)]);
    }
  }
  return rings;
}

export function outlinesOf({ text, at: [x, y], size, anchor }: Label): Ring[] {
  const rings: Ring[] = [];
  let advance = 0;
  for (const run of runsOf(text)) {
    const [runSize, rise] = run.position ? [size * EXPONENT.scale, size * EXPONENT.rise] : [size, 0];
    for (const letter of run.text) {
      const font = /\p{Script=Cyrillic}|№/u.test(letter) ? FONTS.cyrillic : FONTS.latin;
      const glyph = font.charToGlyph(letter);
      rings.push(...ringsOf(glyph.getPath(x + advance, y - rise, runSize).commands));
      advance += ((glyph.advanceWidth ?? 0) * runSize) / font.unitsPerEm;
    }
  }
  const shift = advance * SHIFT_BY_ANCHOR[anchor];
  return rings.map((ring) => ring.map(([px, py]) => [px - shift, py]));
}
