import { scaleLinear } from 'd3-scale';
import type { VNode } from 'preact';
import { Symbols } from './symbols';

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
      <figcaption>
        <Symbols text={title} />
      </figcaption>
      <ul class="bars">
        {bars.map(({ label, value, from = 0, text, color }) => {
          const left = percent(Math.min(from, value));
          const width = percent(Math.max(from, value)) - left;
          return (
            <li>
              <span>
                <Symbols text={label} />
              </span>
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
