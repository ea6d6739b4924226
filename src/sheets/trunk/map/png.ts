import { encode } from 'fast-png';
import { outlinesOf } from './lettering';
import { CHANNELS, Raster } from './raster';
import type { Ring, Scene, Shape, Stroke } from './scene';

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
