/** The pane's charts: bars, and lines over axes. */
import { scaleLinear } from 'd3-scale';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { itemAt } from '../../core/lists';
import { layOut, tickLabel, type Plot, type Point, type Series } from '../../report/plot';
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
              <div class="spread">
                <Symbols text={label} />
                <span class="numeric">{text}</span>
              </div>
              <svg aria-hidden="true">
                <rect x={`${left}%`} width={`${width}%`} height="100%" style={{ fill: color }} />
                {mark !== undefined && <rect x={`${percent(mark)}%`} width={2} height="100%" fill="currentColor" />}
              </svg>
            </li>
          );
        })}
      </ul>
    </figure>
  );
}

const SIZE = { width: 296, height: 176 };
const PLOT = { left: 42, right: 282, top: 8, bottom: 156 };
const SERIES_COLOURS = 6;
const SWATCHES = { line: '— ', bold: '━ ', dashed: '- - ', dots: '● ' };
/** Room for a stroke or a dot that lies on the plot's edge. */
const BLEED = 4;

/** The marks are cut off at the edges of this box. */
const CLIP = `M${PLOT.left - BLEED} ${PLOT.top - BLEED}H${PLOT.right + BLEED}V${PLOT.bottom + BLEED}H${PLOT.left - BLEED}z`;

const colourOf = ({ color }: Series, index: number): string => color ?? `var(--series-${index % SERIES_COLOURS})`;

/** An SVG path. A line of one point is a dot where strokes have round ends, so thousands of dots are one element. */
const pathOf = (lines: readonly (readonly Point[])[]): string =>
  lines.map((line) => `M${line.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}h0`).join('');

export function Chart(plot: Plot): VNode {
  const { title, x, y, series } = plot;
  const { lang } = usePane();
  const clip = useId();
  const { across, up, lines } = layOut(plot, PLOT);
  const marks = series.map((one, index) => {
    const path = pathOf(itemAt(lines, index));
    return path && <path class={`marks ${one.kind ?? ''}`} style={{ stroke: colourOf(one, index) }} d={path} />;
  });
  return (
    <figure class="chart">
      <Symbols as="figcaption" text={title} />
      <Symbols as="p" class="hint" text={y.label} />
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
        {lines.flat(2).map(([x, y, tag]) => tag && <text x={x} y={y - 7} text-anchor="middle" children={tag} />)}
      </svg>
      <Symbols as="p" class="hint numeric" text={x.label} />
      {series.length > 1 && (
        <ul class="links hint">
          {series.map((one, index) => (
            <li>
              <b style={{ color: colourOf(one, index) }} aria-hidden="true" children={SWATCHES[one.kind ?? 'line']} />
              <Symbols text={one.name} />
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}
