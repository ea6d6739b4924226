/** The paper's four figures. */
import type { VNode } from 'preact';
import { densityCurves, shareCurve, type OverhaulStudy } from '../../../core/overhaul/study';
import { rateDensity } from '../../../core/overhaul/rate';
import { overhaulReportText, volumeTerms } from '../../../i18n/overhaul/report';
import { overhaulPageText } from '../../../i18n/life/pane';
import { Chart, type Series } from '../../components/chart';
import { Fold, Hint } from '../../components/layout';
import { usePane } from '../../context';

export function OverhaulCharts({ study: { parameters, shown } }: { study: OverhaulStudy }): VNode {
  const { lang } = usePane();
  const [text, terms] = [overhaulReportText[lang], volumeTerms[lang]];
  const { sigma, target } = parameters;
  const { limit } = shown;
  const densities = densityCurves(sigma, limit);
  const curve = shareCurve(parameters);
  const byShare = (key: 'rate' | 'paperRate' | 'limit'): Series['points'] =>
    curve.flatMap((point) => {
      const value = point[key];
      return value === undefined ? [] : [[point.share, value] as const];
    });
  const shownAt = (y?: number): Series[] =>
    y === undefined ? [] : [{ name: text.shown, kind: 'dots', color: 'var(--series-1)', points: [[shown.share, y]] }];
  const limitLine: Series[] =
    limit === undefined
      ? []
      : [{ name: text.limitLine, points: [0, rateDensity(limit, sigma)].map((y) => [limit, y]) }];
  const share = { label: terms.share.name, min: 0, max: 1 };
  const rate = { label: text.rateAxis, min: 0 };
  const density = { label: text.density, min: 0 };
  return (
    <>
      <Chart
        title={text.figures.rate}
        x={share}
        y={rate}
        series={[
          { name: text.withResidual, points: byShare('rate') },
          { name: text.paperOnly, kind: 'dashed', color: 'var(--series-2)', points: byShare('paperRate') },
          { name: text.target, kind: 'dashed', color: 'var(--danger)', points: [0, 1].map((x) => [x, target]) },
          ...shownAt(shown.rate),
        ]}
      />
      <Hint>{text.figuresHint}</Hint>
      <Fold title={overhaulPageText[lang].moreFigures}>
        <Chart
          title={text.figures.density}
          x={rate}
          y={density}
          series={[{ name: text.allSections, points: densities.whole }]}
        />
        <Chart
          title={text.figures.cut}
          x={rate}
          y={density}
          series={[
            { name: text.kept, points: densities.kept },
            ...limitLine,
            { name: text.repaired, kind: 'dashed', color: 'var(--muted)', points: densities.repaired },
          ]}
        />
        <Chart
          title={text.figures.limit}
          x={share}
          y={rate}
          series={[{ name: terms.limit.name, points: byShare('limit') }, ...shownAt(limit)]}
        />
      </Fold>
    </>
  );
}
