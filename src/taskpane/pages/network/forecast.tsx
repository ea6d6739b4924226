import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CURVE_SHARES, type Backtest } from '../../../core/forecast/backtest';
import type { KindForecast } from '../../../core/forecast/forecast';
import type { SectionForecast } from '../../../core/forecast/sections';
import { itemAt, keysOf } from '../../../core/lists';
import { forecastText } from '../../../i18n/forecast/report';
import { formatSpaced } from '../../../i18n/format';
import type { CompanySettings } from '../../../input/settings/company-settings';
import { forecastReport, ownRows, type OwnRow } from '../../../report/forecast';
import type { Figure } from '../../../report/model';
import type { Series } from '../../../report/plot';
import { buildForecast } from '../../../sheets/forecast';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { Chart } from '../../components/chart';
import { Fold, Hint } from '../../components/layout';
import { Results } from '../../components/report';
import { usePane } from '../../context';
import { withValues } from '../../state/typing';
import { StudyReport } from './sections';
import type { Study } from './study';

interface OwnFiguresProps {
  readonly fit: KindForecast;
  readonly settings: CompanySettings;
  /** The settings in force are a workbook's, which are edited on its sheets. */
  readonly isOwn: boolean;
}

/** The company's own rates and costs beside the defaults. Adopting one can be undone. */
function OwnFigures({ fit, settings, isOwn }: OwnFiguresProps): VNode | null {
  const { lang, company } = usePane();
  const text = forecastText[lang];
  const rows = ownRows(fit, settings, lang);
  if (rows.length === 0) return null;
  const adopt = ({ key, value, name }: OwnRow): void =>
    company.erase((now) => withValues(now, fit.kind, { [key]: value }), text.adopted(name));
  const figuresOf = ({ value, count, published, inForce }: OwnRow): Figure[] =>
    [value, count, published, inForce].map((figure, index) => ({
      label: text.ownColumns[index] ?? '',
      value: figure === undefined ? '—' : formatSpaced(figure, lang),
    }));
  const isBanded = settings.profiles[fit.kind].priceBands.length > 0;
  return (
    <Fold title={text.own}>
      <Hint>{[text.ownHint, isBanded && text.banded, isOwn && text.ownSettings].filter(Boolean).join(' ')}</Hint>
      {rows.map((row) => (
        <div class="stack tight" data-own={`${fit.kind}.${row.key}`}>
          <strong>{row.name}</strong>
          <Results rows={figuresOf(row)} />
          <Button quiet disabled={isOwn || row.value === row.inForce} onClick={() => adopt(row)}>
            {text.adopt}
          </Button>
        </div>
      ))}
    </Fold>
  );
}

const PERCENT = 100;

function TrackRecord({ backtest: { curves } }: { backtest: Backtest }): VNode {
  const { lang } = usePane();
  const text = forecastText[lang];
  const series = keysOf(curves).map((key): Series => ({
    name: text.rankings[key],
    kind: key === 'forecast' ? 'line' : 'dashed',
    points: (curves[key] ?? []).map((share, step) => [PERCENT * itemAt(CURVE_SHARES, step), PERCENT * share]),
  }));
  return <Chart title={text.curve} x={{ label: text.lengthShare }} y={{ label: text.leakShare }} series={series} />;
}

export function Forecast({
  study,
  forecast,
  isOwn,
}: {
  study: Study;
  forecast: SectionForecast;
  isOwn: boolean;
}): VNode {
  const { lang, asOf } = usePane();
  const text = forecastText[lang];
  const report = useMemo(() => forecastReport({ ...study, forecast }, lang), [forecast, study.network, lang]);
  const slotOf = (fit: KindForecast): [string, VNode] => [
    fit.kind,
    <>
      {typeof fit.backtest === 'object' && <TrackRecord backtest={fit.backtest} />}
      <OwnFigures fit={fit} settings={study.settings} isOwn={isOwn} />
    </>,
  ];
  return (
    <>
      <StudyReport of={report} study={study} slots={Object.fromEntries(forecast.kinds.map(slotOf))} />
      <div class="bottom-bar">
        <BuildButton
          fileName={`${text.title} ${asOf}`}
          build={(options) => buildForecast({ ...study, forecast }, options)}
        />
      </div>
    </>
  );
}
