/** Fills polygons with smooth edges, with no canvas, so that the command and the pane make the same picture. */
import type { Ring } from './scene';

const { abs, ceil, floor, max, min } = Math;
export const CHANNELS = 3;
/** Rows of samples in a pixel; across a row, coverage is exact. */
const SAMPLES = 4;

interface Crossing {
  readonly x: number;
  readonly winding: number;
}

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
