/** The charts of a method's workbook, drawn in the pane, so that each is described once. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { EXAMPLE_DATE } from '../../core/condition/published-example';
import type { Series } from '../../report/plot';
import { SERIES_COLORS } from '../../sheets/common/theme';
import type { Book, BookOptions } from '../../sheets/model/book';
import { valuesOf, type Series as SheetSeries } from '../../sheets/model/model';
import { usePane } from '../context';
import { Chart } from './chart';

const KINDS = { solid: 'line', dashed: 'dashed', none: 'dots' } as const;

/** The theme has a colour for each of the sheets', in their order. */
function seriesOf({ name, x, y, color, line = 'solid' }: SheetSeries): Series {
  const heights = valuesOf(y);
  return {
    name,
    points: valuesOf(x).map((across, index) => [Number(across), Number(heights[index] ?? NaN)]),
    kind: KINDS[line],
    color: `var(--series-${SERIES_COLORS.findIndex((own) => own === color)})`,
  };
}

/** In the order of their sheets, and made anew when `inputs` change. */
export function useBookCharts(
  build: ((options: BookOptions) => Book) | undefined,
  inputs: readonly unknown[],
): VNode[] {
  const { lang } = usePane();
  return useMemo(() => {
    // Only a sheet's footer shows the date.
    const charts = build?.({ style: 'values', lang, asOf: EXAMPLE_DATE }).sheets.flatMap(({ charts }) => charts) ?? [];
    return charts.map(({ title, x, y, series }) => (
      <Chart
        title={title}
        x={{ ...x, label: x.title ?? '' }}
        y={{ ...y, label: y.title ?? '' }}
        series={series.map(seriesOf)}
      />
    ));
  }, [...inputs, lang]);
}
