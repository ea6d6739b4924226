import type { Area, Ref } from './model';

export interface Axis {
  readonly title?: string;
  readonly min?: number;
  readonly max?: number;
  readonly log?: boolean;
  readonly numberFormat?: string;
}

export interface Series {
  readonly name: string;
  /** Categories, or x values in a scatter chart: one column or one row. */
  readonly x: Ref;
  /** An empty cell leaves a gap. */
  readonly y: Ref;
  /** RRGGBB. */
  readonly color: string;
  /** Scatter charts only; `solid` by default. */
  readonly line?: 'solid' | 'dashed' | 'none';
  readonly markers?: boolean;
  /** Column and bar charts only: a colour for each category. */
  readonly pointColors?: readonly string[];
  /** Column and bar charts only: print each value on its bar. */
  readonly labels?: boolean;
}

/** A native chart over cells of the workbook. A line chart is a `scatter` with lines. */
export interface Chart {
  /** `bar` lies on its side, its first category on top; `x` is still the category axis. */
  readonly type: 'column' | 'bar' | 'scatter';
  readonly title: string;
  /** The cells it covers. */
  readonly area: Area;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** `overlapped` draws the series of a category over one another, as a tornado chart does. */
  readonly grouping?: 'clustered' | 'stacked' | 'overlapped';
  /** Shown at the bottom; by default when there are several series. */
  readonly legend?: boolean;
}

export interface Picture {
  readonly png: Uint8Array;
  /** The picture keeps its proportions, and is as large as fits in these cells. */
  readonly area: Area;
  readonly description: string;
}
