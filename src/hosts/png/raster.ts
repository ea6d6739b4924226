/** Lines and letters as polygons, and polygons as pixels. With no canvas, the command and the pane make one picture. */
import cyrillic from '@fontsource/arimo/files/arimo-cyrillic-400-normal.woff';
import latin from '@fontsource/arimo/files/arimo-latin-400-normal.woff';
import { parse, type Font } from 'opentype.js';
import { itemAt } from '../../core/lists';
import type { Point } from '../../report/plot';

/** In pixels; y runs down. */
export type Ring = readonly Point[];

export const CHANNELS = 3;
/** Rows of samples in a pixel; across a row, coverage is exact. */
const SAMPLES = 4;

/** Fills by the non-zero winding rule, with smooth edges. `color` is #RRGGBB. */
export function fill(pixels: Uint8Array, width: number, rings: readonly Ring[], color: string): void {
  // By row, the change of coverage from each pixel to the next.
  const rows: Float64Array[] = [];
  for (const ring of rings) {
    ring.forEach(([x0, y0], index) => {
      const [x1, y1] = itemAt(ring, (index + 1) % ring.length);
      const step = Math.sign(y1 - y0) / SAMPLES;
      for (
        let sample = Math.round(Math.min(y0, y1) * SAMPLES);
        sample < Math.round(Math.max(y0, y1) * SAMPLES);
        sample++
      ) {
        const x = Math.min(width, Math.max(0, x0 + ((x1 - x0) * ((sample + 0.5) / SAMPLES - y0)) / (y1 - y0)));
        const [steps, column] = [(rows[Math.floor(sample / SAMPLES)] ??= new Float64Array(width)), Math.floor(x)];
        steps[column] = (steps[column] ?? 0) + step * (column + 1 - x);
        steps[column + 1] = (steps[column + 1] ?? 0) + step * (x - column);
      }
    });
  }
  const rgb = [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
  rows.forEach((steps, row) => {
    for (let column = 0, winding = 0; column < width; column++) {
      const coverage = Math.min(1, Math.abs((winding += steps[column] ?? 0)));
      for (let channel = 0; channel < CHANNELS && coverage > 0; channel++) {
        const at = (row * width + column) * CHANNELS + channel;
        pixels[at] = (pixels[at] ?? 0) * (1 - coverage) + (rgb[channel] ?? 0) * coverage + 0.5;
      }
    }
  });
}

/** The outline of a line with no sharp bends. It overhangs its ends, so a line of no length is a square. */
export function strokeOf(line: Ring, width: number): Ring {
  const sideAt = (offset: number): Point[] =>
    line.map((point, index) => {
      const [[x0, y0], [x1, y1]] = [line[index - 1] ?? point, line[index + 1] ?? point];
      const angle = Math.atan2(y1 - y0, x1 - x0);
      const [dx, dy] = [(Math.cos(angle) * width) / 2, (Math.sin(angle) * width) / 2];
      const overhang = Number(index === line.length - 1) - Number(index === 0);
      return [point[0] + overhang * dx - offset * dy, point[1] + overhang * dy + offset * dx];
    });
  return [...sideAt(1), ...sideAt(-1).reverse()];
}

function fontOf(dataUrl: string): Font {
  const bytes = Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
  return parse(bytes.buffer);
}

const FONTS = { latin: fontOf(latin), cyrillic: fontOf(cyrillic) };
/** The fonts lack most raised digits, so an exponent is set smaller and higher, in font sizes. */
const EXPONENT = { letters: /[⁻⁰¹²³⁴-⁹]/, scale: 0.75, rise: 0.38 };

/** A text's outlines from the start of its baseline, in Arimo, which has the shapes and widths of the sheets' Arial. */
export function outlinesOf(text: string, size: number): { rings: Ring[]; width: number } {
  const rings: Point[][] = [];
  let width = 0;
  for (const letter of text.replace(/\s+/g, ' ')) {
    const isRaised = EXPONENT.letters.test(letter);
    const [ownSize, y] = isRaised ? [size * EXPONENT.scale, -size * EXPONENT.rise] : [size, 0];
    const font = /\p{Script=Cyrillic}|№/u.test(letter) ? FONTS.cyrillic : FONTS.latin;
    const glyph = font.charToGlyph(isRaised ? letter.normalize('NFKC') : letter);
    for (const piece of glyph.getPath(width, y, ownSize).commands) {
      if (piece.type === 'M') rings.push([]);
      const ring = itemAt(rings, rings.length - 1);
      // TrueType's curves are quadratic, and so short that their middles are enough.
      const [x0, y0] = ring[ring.length - 1] ?? [0, 0];
      if (piece.type === 'Q') ring.push([(x0 + 2 * piece.x1 + piece.x) / 4, (y0 + 2 * piece.y1 + piece.y) / 4]);
      if (piece.type !== 'Z') ring.push([piece.x, piece.y]);
    }
    width += ((glyph.advanceWidth ?? 0) * ownSize) / font.unitsPerEm;
  }
  return { rings, width };
}
