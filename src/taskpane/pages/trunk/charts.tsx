import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { itemAt } from '../../../core/lists';
import { riskAxis, riskByCasing, riskByDistance, type CurvePoint } from '../../../core/trunk/curves';
import { METHODS, type Method } from '../../../core/trunk/parameters';
import type { Study } from '../../../core/trunk/study';
import { studyText } from '../../../i18n/trunk/study';
import { methodNames, units } from '../../../i18n/trunk/terms';
import { Chart, type Series } from '../../components/chart';
import { useText } from '../../context';

function curve<Risks>(
  all: readonly CurvePoint<Risks>[],
  method: Method,
  pick: (risks: Risks) => number,
): Omit<Series, 'name'> {
  const color = `var(--series-${METHODS.indexOf(method)})`;
  return { color, points: all.map(({ length, risks }) => [length, pick(risks[method])]) };
}

export function RiskCharts({ study }: { study: Study }): VNode {
  const [text, names, unit] = [useText(studyText), useText(methodNames), useText(units)];
  const [byDistance, byCasing, axis] = useMemo(
    () => [riskByDistance(study), riskByCasing(study), riskAxis(study)] as const,
    [study],
  );
  const y = { label: `${text.risk}, ${unit.perYear}`, log: true, ...axis };
  const limit = (points: readonly CurvePoint<unknown>[]): Series => ({
    name: text.limit,
    color: 'var(--danger)',
    points: [0, itemAt(points, points.length - 1).length].map((x) => [x, study.pipeline.trunk.limit]),
  });
  const distanceSeries = METHODS.flatMap((method): Series[] => [
    { name: text.bareSeries(names[method]), kind: 'dashed', ...curve(byDistance, method, ({ bare }) => bare) },
    { name: text.casedSeries(names[method], String(study.casing)), ...curve(byDistance, method, ({ cased }) => cased) },
  ]);
  const casingSeries = METHODS.map((method) => ({ name: names[method], ...curve(byCasing, method, (risk) => risk) }));
  return (
    <>
      <Chart
        title={text.byDistance}
        x={{ label: `${text.distance}, ${unit.m}` }}
        y={y}
        series={[...distanceSeries, limit(byDistance)]}
      />
      <Chart
        title={text.byCasing}
        x={{ label: `${text.casing}, ${unit.m}` }}
        y={y}
        series={[...casingSeries, limit(byCasing)]}
      />
    </>
  );
}
