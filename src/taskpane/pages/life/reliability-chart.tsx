import type { VNode } from 'preact';
import { type LifeResult, curveTimes, horizonOf } from '../../../core/life/assess';
import type { LifeParameters } from '../../../core/life/parameters';
import { reliability } from '../../../core/life/weibull';
import { lifeSheetText } from '../../../i18n/life/sheets';
import { Chart, type Series } from '../../components/chart';
import { useText } from '../../context';

interface ReliabilityChartProps {
  /** The shortest life first. */
  readonly curves: readonly { readonly name: string; readonly result: LifeResult }[];
  readonly parameters: LifeParameters;
}

export function ReliabilityChart({ curves, parameters: { pPlan, years } }: ReliabilityChartProps): VNode {
  const text = useText(lifeSheetText);
  const horizon = horizonOf(years, curves[0]?.result.life);
  const times = curveTimes(horizon);
  const lowest = Math.min(pPlan, ...curves.map(({ result }) => reliability(result.rate, result.shape, horizon)));
  const series: Series[] = [
    ...curves.map(({ name, result: { rate, shape } }): Series => {
      return { name, points: times.map((time) => [time, reliability(rate, shape, time)]) };
    }),
    { name: text.planLevel, kind: 'dashed', color: 'var(--text)', points: times.map((time) => [time, pPlan]) },
    { name: text.termLine, kind: 'dashed', color: 'var(--muted)', points: [lowest, 1].map((p) => [years, p]) },
  ];
  return (
    <Chart
      title={text.chart}
      x={{ label: text.time, min: 0, max: horizon }}
      y={{ label: 'P(t)', max: 1 }}
      series={series}
    />
  );
}
