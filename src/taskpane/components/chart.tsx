/** The pane's charts: bars, and lines over axes. */
import { scaleLinear, scaleLog } from 'd3-scale';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { itemAt } from '../../core/lists';
import { formatRounded, formatScientific } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { plainSymbols } from '../../sheets/model/symbols';
import { usePane } from '../context';
import { Symbols } from './layout';

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** Where the bar starts, as in a tornado chart; 0 by default. */
  readonly from?: number;
  /** The value in words and figures. */
  readonly text: string;
  /** A CSS colour. */
  readonly color?: string;
}

interface BarsProps {
  readonly title: string;
  readonly bars: readonly Bar[];
  /** A value marked by a line across every bar. */
  readonly mark?: number;
}

/** Horizontal bars under their labels, which in a narrow pane need the whole width. */
export function Bars({ title, bars, mark }: BarsProps): VNode {
  const ends = bars.flatMap(({ from = 0, value }) => [from, value, mark ?? value]);
  const percent = scaleLinear([Math.min(...ends), Math.max(...ends)], [0, 100]);
  return (
    <figure class="chart">
      <Symbols as="figcaption" text={title} />
      <ul class="bars">
        {bars.map(({ label, value, from = 0, text, color }) => {
          const left = percent(Math.min(from, value));
          const width = percent(Math.max(from, value)) - left;
          return (
            <li>
              <Symbols text={label} />
              <span class="numeric">{text}</span>
              <div class="track">
                <i style={{ left: `${left}%`, width: `${width}%`, background: color }} />
                {mark !== undefined && <b style={{ left: `${percent(mark)}%` }} />}
              </div>
            </li>
          );
        })}
      </ul>
    </figure>
  );
}

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** Its figures are years, which take no space between thousands. */
  readonly isYears?: boolean;
  readonly min?: number;
  readonly max?: number;
}

const TICKS = 5;
/** The end of an axis may miss its power of ten by a rounding error. */
const SLACK = 1 + 1e-9;

const fitsAxis = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

/** Whole powers of ten, thinned to what fits; on a short axis also twice and five times each. */
function logTicks([from = 1, to = 10]: readonly number[]): number[] {
  const first = Math.floor(Math.log10(from));
  const exponents = Array.from({ length: Math.ceil(Math.log10(to)) - first + 1 }, (_, index) => first + index);
  const ticksOf = (digits: readonly number[]): number[] =>
    exponents
      .flatMap((exponent) => digits.map((digit) => Number(`${digit}e${exponent}`)))
      .filter((tick) => tick * SLACK >= from && tick <= to * SLACK);
  const powers = ticksOf([1]);
  if (powers.length < 3) return ticksOf([1, 2, 5]);
  return powers.filter((_, index) => index % Math.ceil(powers.length / (TICKS + 2)) === 0);
}

/** Ends that are not given are the data's, widened to round numbers. */
export function scaleOf(
  axis: Axis,
  values: readonly number[],
  range: [number, number],
): { at: (value: number) => number; ticks: number[] } {
  const data = values.length > 0 ? values : [1];
  const low = axis.min ?? data.reduce((a, b) => Math.min(a, b));
  const top = axis.max ?? data.reduce((a, b) => Math.max(a, b));
  const high = top > low ? top : axis.log ? low * 10 : low + (Math.abs(low) || 1);
  const scale = (axis.log ? scaleLog() : scaleLinear()).domain([low, high]).range(range);
  const [niceLow = low, niceHigh = high] = scale.nice(TICKS).domain();
  scale.domain([axis.min ?? niceLow, axis.max === high ? high : niceHigh]);
  return { at: scale, ticks: axis.log ? logTicks(scale.domain()) : scale.ticks(TICKS) };
}

export function tickLabel(value: number, lang: Lang): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return formatRounded(value, 6, lang);
  return formatScientific(value, 2, lang)
    .replace(/[.,]0·/, '·')
    .replace(/^1·/, '');
}

type Point = readonly [x: number, y: number];

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  /** `segments` joins the points in pairs. */
  readonly kind?: 'line' | 'dashed' | 'dots' | 'segments';
  /** A CSS colour; by default the next of the theme's six. */
  readonly color?: string;
}

interface ChartProps {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

const SIZE = { width: 296, height: 176 };
const PLOT = { left: 42, right: 282, top: 8, bottom: 156 };
const SERIES_COLOURS = 6;
/** Room for a stroke or a dot that lies on the plot's edge. */
const BLEED = 4;

/** The marks are cut off at the edges of this box. */
const CLIP = `M${PLOT.left - BLEED} ${PLOT.top - BLEED}H${PLOT.right + BLEED}V${PLOT.bottom + BLEED}H${PLOT.left - BLEED}z`;

const colourOf = ({ color }: Series, index: number): string => color ?? `var(--series-${index % SERIES_COLOURS})`;

/** An SVG path. A line of one point is a dot where strokes have round ends, so thousands of dots are one element. */
export const pathOf = (lines: readonly (readonly Point[])[]): string =>
  lines.map((line) => `M${line.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}h0`).join('');

/** Lines and dots on linear or logarithmic axes. Points that an axis cannot hold are left out. */
export function Chart({ title, x, y, series }: ChartProps): VNode {
  const { lang } = usePane();
  const clip = useId();
  const drawn = series.map(({ points }) => points.filter((point) => fitsAxis(point[0], x) && fitsAxis(point[1], y)));
  const valuesOn = (axis: 0 | 1): number[] => drawn.flat().map((point) => point[axis]);
  const across = scaleOf(x, valuesOn(0), [PLOT.left, PLOT.right]);
  const up = scaleOf(y, valuesOn(1), [PLOT.bottom, PLOT.top]);
  const marks = series.map((one, index) => {
    const points = itemAt(drawn, index).map((point): Point => [across.at(point[0]), up.at(point[1])]);
    const size = one.kind === 'dots' ? 1 : one.kind === 'segments' ? 2 : points.length;
    const path = pathOf(points.flatMap((_, at) => (at % size === 0 ? [points.slice(at, at + size)] : [])));
    return (
      points.length > 0 && <path class={`marks ${one.kind ?? ''}`} style={{ stroke: colourOf(one, index) }} d={path} />
    );
  });
  return (
    <figure class="chart">
      <Symbols as="figcaption" text={title} />
      <Symbols as="p" class="axis-label" text={y.label} />
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} role="img" aria-label={plainSymbols(title)}>
        <clipPath id={clip}>
          <path d={CLIP} />
        </clipPath>
        {across.ticks.map((tick) => (
          <g transform={`translate(${across.at(tick)} 0)`}>
            <line y1={PLOT.top} y2={PLOT.bottom} />
            <text y={PLOT.bottom + 14} text-anchor="middle">
              {tickLabel(tick, lang)}
            </text>
          </g>
        ))}
        {up.ticks.map((tick) => (
          <g transform={`translate(0 ${up.at(tick)})`}>
            <line x1={PLOT.left} x2={PLOT.right} />
            <text x={PLOT.left - 5} dy="0.33em" text-anchor="end">
              {y.isYears ? tick : tickLabel(tick, lang)}
            </text>
          </g>
        ))}
        <g clip-path={`url(#${clip})`}>{marks}</g>
      </svg>
      <Symbols as="p" class="axis-label numeric" text={x.label} />
      {series.length > 1 && (
        <ul class="links legend">
          {series.map((one, index) => (
            <li>
              <i class={one.kind} style={{ color: colourOf(one, index) }} />
              <Symbols text={one.name} />
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}
