/** A scene as a PNG, with no canvas, so that the command and the pane make the same picture. */
import { encode } from 'fast-png';
import cyrillic from '@fontsource/arimo/files/arimo-cyrillic-400-normal.woff';
import latin from '@fontsource/arimo/files/arimo-latin-400-normal.woff';
import { parse, type Font, type PathCommand } from 'opentype.js';
import { runsOf } from '../../model/symbols';
import { EXPONENT, type Label, type Point, type Ring, type Scene, type Shape, type Stroke } from './scene';

const { abs, ceil, floor, max, min } = Math;
const CHANNELS = 3;
/** Rows of samples in a pixel; across a row, coverage is exact. */
const SAMPLES = 4;

interface Crossing {
  readonly x: number;
  readonly winding: number;
}

/** Fills polygons with smooth edges. */
export class Raster {
  readonly data: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8Array(width * height * CHANNELS);
  }

  /** By the non-zero winding rule. */
  fill(rings: readonly Ring[], color: string): void {
    const rgb = [0, 2, 4].map((start) => parseInt(color.slice(start, start + 2), 16));
    const crossings = this.crossingsOf(rings);
    const pixelRows = new Set([...crossings.keys()].map((sample) => floor(sample / SAMPLES)));
    const steps = new Float32Array(this.width + 2);
    for (const row of pixelRows) {
      let [first, last] = [this.width, 0];
      for (let sample = row * SAMPLES; sample < (row + 1) * SAMPLES; sample++) {
        let winding = 0;
        for (const { x, winding: turn } of crossings.get(sample)?.sort((a, b) => a.x - b.x) ?? []) {
          const step = (min(1, abs(winding + turn)) - min(1, abs(winding))) / SAMPLES;
          const column = floor(x);
          steps[column] = (steps[column] ?? 0) + step * (column + 1 - x);
          steps[column + 1] = (steps[column + 1] ?? 0) + step * (x - column);
          [winding, first, last] = [winding + turn, min(first, column), max(last, column + 1)];
        }
      }
      this.paint(row, first, min(last, this.width - 1), steps, rgb);
      steps.fill(0, first, last + 1);
    }
  }

  /** Where the outline crosses each row of samples. */
  private crossingsOf(rings: readonly Ring[]): Map<number, Crossing[]> {
    const crossings = new Map<number, Crossing[]>();
    for (const ring of rings) {
      ring.forEach(([x0, y0], index) => {
        const [x1, y1] = ring[(index + 1) % ring.length] ?? [x0, y0];
        const end = min(this.height * SAMPLES, ceil(max(y0, y1) * SAMPLES - 0.5));
        for (let sample = max(0, ceil(min(y0, y1) * SAMPLES - 0.5)); sample < end; sample++) {
          const x = x0 + ((x1 - x0) * ((sample + 0.5) / SAMPLES - y0)) / (y1 - y0);
          const row = crossings.get(sample) ?? [];
          row.push({ x: min(this.width, max(0, x)), winding: y1 > y0 ? 1 : -1 });
          crossings.set(sample, row);
        }
      });
    }
    return crossings;
  }

  /** `steps` holds the change of coverage from each pixel to the next. */
  private paint(row: number, first: number, last: number, steps: Float32Array, rgb: readonly number[]): void {
    const { data } = this;
    let coverage = 0;
    for (let column = first; column <= last; column++) {
      coverage += steps[column] ?? 0;
      for (let channel = 0, at = (row * this.width + column) * CHANNELS; channel < CHANNELS; channel++, at++) {
        const under = data[at] ?? 0;
        data[at] = under + ((rgb[channel] ?? 0) - under) * coverage + 0.5;
      }
    }
  }
}

const CURVE_POINTS = [0.25, 0.5, 0.75, 1];
const SHIFT_BY_ANCHOR = { start: 0, middle: 0.5, end: 1 };

function fontOf(dataUrl: string): Font {
  const bytes = Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
  return parse(bytes.buffer);
}

const FONTS = { latin: fontOf(latin), cyrillic: fontOf(cyrillic) };

/** TrueType outlines have straight and quadratic pieces only. */
function glyphRings(commands: readonly PathCommand[]): Point[][] {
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

/** A label as outlines, in Arimo, which has the shapes and widths of the sheets' Arial. */
export function outlinesOf({ text, at: [x, y], size, anchor }: Label): Ring[] {
  const rings: Ring[] = [];
  let advance = 0;
  for (const run of runsOf(text)) {
    const [runSize, rise] = run.position ? [size * EXPONENT.scale, size * EXPONENT.rise] : [size, 0];
    for (const letter of run.text) {
      const font = /\p{Script=Cyrillic}|№/u.test(letter) ? FONTS.cyrillic : FONTS.latin;
      const glyph = font.charToGlyph(letter);
      rings.push(...glyphRings(glyph.getPath(x + advance, y - rise, runSize).commands));
      advance += ((glyph.advanceWidth ?? 0) * runSize) / font.unitsPerEm;
    }
  }
  const shift = advance * SHIFT_BY_ANCHOR[anchor];
  return rings.map((ring) => ring.map(([px, py]) => [px - shift, py]));
}

/** Pixels to a unit of the scene: about 180 dpi across a landscape A4 page. */
const SCALE = 2;

/** Each segment as a rectangle that overhangs its ends, which closes the joints. */
function segmentsOf({ lines, width }: Stroke): Ring[] {
  return lines.flatMap((line) =>
    line.slice(1).map(([x1, y1], index): Ring => {
      const [x0, y0] = line[index] ?? [x1, y1];
      const toHalfWidth = width / 2 / (Math.hypot(x1 - x0, y1 - y0) || 1);
      const [dx, dy] = [(x1 - x0) * toHalfWidth, (y1 - y0) * toHalfWidth];
      return [
        [x0 - dx + dy, y0 - dy - dx],
        [x1 + dx + dy, y1 + dy - dx],
        [x1 + dx - dy, y1 + dy + dx],
        [x0 - dx - dy, y0 - dy + dx],
      ];
    }),
  );
}

function ringsOf(shape: Shape): readonly Ring[] {
  if (shape.kind === 'fill') return shape.rings;
  return shape.kind === 'stroke' ? segmentsOf(shape) : outlinesOf(shape);
}

export function pngOf({ width, height, shapes }: Scene): Uint8Array {
  const raster = new Raster(width * SCALE, height * SCALE);
  for (const shape of shapes) {
    const rings = ringsOf(shape).map((ring): Ring => ring.map(([x, y]) => [x * SCALE, y * SCALE]));
    raster.fill(rings, shape.color);
  }
  return encode({ width: raster.width, height: raster.height, data: raster.data, channels: CHANNELS });
}
