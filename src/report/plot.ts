/** A chart of lines and dots, and its layout. The pane draws it, `hosts/png.ts` paints it, and a sheet can hold it. */
import { scaleLinear, scaleLog } from 'd3-scale';
import { itemAt } from '../core/lists';
import { formatRounded, formatScientific } from '../i18n/format';
import type { Lang } from '../i18n/language';

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** Its figures are years, which take no space between thousands. */
  readonly isYears?: boolean;
  readonly min?: number;
  readonly max?: number;
}

/** The tag is written above the point. */
export type Point = readonly [x: number, y: number, tag?: string];

/** Breaks a line, as does any point that an axis cannot hold. */
export const GAP: Point = [NaN, NaN];

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  readonly kind?: 'line' | 'dashed' | 'dots' | 'bold';
  /** A CSS colour, and outside the pane #RRGGBB; by default the next of the theme's six. */
  readonly color?: string;
}

export interface Plot {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

interface Scale {
  readonly at: (value: number) => number;
  readonly ticks: readonly number[];
}

const TICKS = 5;

/** Ends that are not given are the data's, widened to round numbers. */
export function scaleOf(axis: Axis, values: readonly number[], range: [number, number], count = TICKS): Scale {
  const data = values.length > 0 ? values : [1];
  const low = axis.min ?? data.reduce((a, b) => Math.min(a, b));
  const top = axis.max ?? data.reduce((a, b) => Math.max(a, b));
  const high = top > low ? top : axis.log ? low * 10 : low + (Math.abs(low) || 1);
  const scale = (axis.log ? scaleLog() : scaleLinear()).domain([low, high]).range(range);
  const [niceLow = low, niceHigh = high] = scale.nice(count).domain();
  scale.domain([axis.min ?? niceLow, axis.max === high ? high : niceHigh]);
  // A logarithmic scale gives no label to the ticks that would crowd.
  return { at: scale, ticks: scale.ticks(count).filter(scale.tickFormat(count)) };
}

export function tickLabel(value: number, lang: Lang): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return formatRounded(value, 6, lang);
  return formatScientific(value, 2, lang)
    .replace(/[.,]0·/, '·')
    .replace(/^1·/, '');
}

type Frame = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;

const fitsAxis = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

/** The scales, and the unbroken lines of each series, in a frame whose y runs down. A dot is a line of one point. */
export function layOut(plot: Plot, frame: Frame, ticks?: number): { across: Scale; up: Scale; lines: Point[][][] } {
  const fits = ([x, y]: Point): boolean => fitsAxis(x, plot.x) && fitsAxis(y, plot.y);
  const drawn = plot.series.flatMap(({ points }) => points.filter(fits));
  const valuesOn = (axis: 0 | 1): number[] => drawn.map((point) => point[axis]);
  const across = scaleOf(plot.x, valuesOn(0), [frame.left, frame.right], ticks);
  const up = scaleOf(plot.y, valuesOn(1), [frame.bottom, frame.top], ticks);
  const linesOf = ({ points, kind }: Series): Point[][] => {
    const lines: Point[][] = [[]];
    for (const point of points) {
      if (!fits(point) || kind === 'dots') lines.push([]);
      if (fits(point)) itemAt(lines, lines.length - 1).push([across.at(point[0]), up.at(point[1]), point[2]]);
    }
    return lines.filter((line) => line.length > 0);
  };
  return { across, up, lines: plot.series.map(linesOf) };
}
