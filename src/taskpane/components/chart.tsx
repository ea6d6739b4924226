import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { plainSymbols } from '../../sheets/model/symbols';
import { usePane } from '../context';
import { fitsAxis, scaleOf, tickLabel, type Axis } from './chart-axis';
import { Symbols } from './symbols';

type Point = readonly [x: number, y: number];

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  readonly kind?: 'line' | 'dashed' | 'dots';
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

const colourOf = ({ color }: Series, index: number): string => color ?? `var(--series-${index % SERIES_COLOURS})`;

function Marks({ kind = 'line', colour, points }: { kind: Series['kind']; colour: string; points: Point[] }): VNode {
  const places = points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  // A dot is a stroke of no length with round ends, so that thousands of them are still one element.
  const path = kind === 'dots' ? places.map((place) => `M${place}h0`).join('') : `M${places.join('L')}`;
  return <path class={`marks ${kind}`} style={{ stroke: colour }} d={places.length > 0 ? path : undefined} />;
}

/** Lines and dots on linear or logarithmic axes. Points that an axis cannot hold are left out. */
export function Chart({ title, x, y, series }: ChartProps): VNode {
  const { lang } = usePane();
  const clip = useId();
  const drawn = series.map(({ points }) => points.filter((point) => fitsAxis(point[0], x) && fitsAxis(point[1], y)));
  const valuesOn = (axis: 0 | 1): number[] => drawn.flat().map((point) => point[axis]);
  const across = scaleOf(x, valuesOn(0), [PLOT.left, PLOT.right]);
  const up = scaleOf(y, valuesOn(1), [PLOT.bottom, PLOT.top]);
  return (
    <figure class="chart">
      <figcaption>
        <Symbols text={title} />
      </figcaption>
      <p class="axis-label">
        <Symbols text={y.label} />
      </p>
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} role="img" aria-label={plainSymbols(title)}>
        <clipPath id={clip}>
          <path
            d={`M${PLOT.left - BLEED} ${PLOT.top - BLEED}H${PLOT.right + BLEED}V${PLOT.bottom + BLEED}H${PLOT.left - BLEED}z`}
          />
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
              {tickLabel(tick, lang)}
            </text>
          </g>
        ))}
        <g clip-path={`url(#${clip})`}>
          {series.map((one, index) => (
            <Marks
              kind={one.kind}
              colour={colourOf(one, index)}
              points={(drawn[index] ?? []).map((point) => [across.at(point[0]), up.at(point[1])])}
            />
          ))}
        </g>
      </svg>
      <p class="axis-label across">
        <Symbols text={x.label} />
      </p>
      {series.length > 1 && (
        <ul class="legend">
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
