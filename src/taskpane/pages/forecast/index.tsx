import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CURVE_SHARES, WORST_SHARES, type Backtest } from '../../../core/forecast/backtest';
import { overlooked, rankedByRate, type SectionForecast } from '../../../core/forecast/sections';
import { itemAt, keysOf } from '../../../core/lists';
import { kindTerms } from '../../../i18n/condition/terms';
import { describeForecast, forecastText } from '../../../i18n/forecast/report';
import { capitalised, formatDate, formatFixed } from '../../../i18n/format';
import { buildForecast } from '../../../sheets/forecast';
import { BuildButton } from '../../components/build-button';
import { Chart, type Series } from '../../components/chart';
import { Fold, Group, Hint, Notice, Paged } from '../../components/layout';
import { DataTable } from '../../components/report';
import { pageOf, usePane } from '../../context';
import { SectionList } from '../network/sections';
import { NetworkStatus, useNetworkPage } from '../network/shared';
import type { Study } from '../network/study';
import { OwnFigures } from './own-figures';

const PERCENT = 100;

function TrackRecord({ backtest: { caught, curves } }: { backtest: Backtest }): VNode {
  const { lang } = usePane();
  const text = forecastText[lang];
  const percent = (share: number): string => `${formatFixed(PERCENT * share, 0, lang)}\u00A0%`;
  const series = keysOf(curves).map((key): Series => ({
    name: text.rankings[key],
    kind: key === 'forecast' ? 'line' : 'dashed',
    points: (curves[key] ?? []).map((share, step) => [PERCENT * itemAt(CURVE_SHARES, step), PERCENT * share]),
  }));
  return (
    <>
      <DataTable
        caption={text.caught}
        columns={[{ title: text.caught }, ...WORST_SHARES.map((share) => ({ title: percent(share), numeric: true }))]}
        rows={keysOf(caught).map((key) => [text.rankings[key], ...(caught[key] ?? []).map(percent)])}
      />
      <Chart title={text.curve} x={{ label: text.lengthShare }} y={{ label: text.leakShare }} series={series} />
    </>
  );
}

function Forecast({ study, forecast, isOwn }: { study: Study; forecast: SectionForecast; isOwn: boolean }): VNode {
  const { lang, asOf } = usePane();
  const text = forecastText[lang];
  const results = study.network.sections;
  const operable = useMemo(() => overlooked(forecast, results), [forecast, results]);
  const ranking = useMemo(() => rankedByRate(forecast), [forecast]);
  const whole = (count: number): string => formatFixed(count, 0, lang);
  return (
    <>
      <Hint>{`${text.basis(formatDate(forecast.logFrom, lang), formatDate(forecast.asOf, lang))} ${text.ours}`}</Hint>
      {forecast.unobserved.length > 0 && (
        <Notice tone="warning">{text.without(whole(forecast.unobserved.length))}</Notice>
      )}
      {forecast.kinds.map((fit) => (
        <Group key={fit.kind} title={capitalised(kindTerms[lang][fit.kind].name)}>
          {describeForecast(fit, lang).map((line) =>
            line.isWarning ? <Notice tone="warning">{line.text}</Notice> : <p>{line.text}</p>,
          )}
          {typeof fit.backtest === 'object' && <TrackRecord backtest={fit.backtest} />}
          <OwnFigures fit={fit} settings={study.settings} isOwn={isOwn} />
        </Group>
      ))}
      <Fold title={text.overlooked} badge={whole(operable.length)}>
        {operable.length === 0 && <Hint>{text.noneOverlooked}</Hint>}
        <SectionList results={operable} study={study} />
      </Fold>
      <Fold title={text.sections} badge={whole(ranking.length)}>
        <Paged items={ranking}>
          {({ pipe: { section }, observed, rate, leaks }) => (
            <>
              <strong>{section.id}</strong>
              {section.place && <small class="cut">{section.place}</small>}
              <small>{`${text.observed}: ${observed} · ${text.rate}: ${formatFixed(rate, 3, lang)}`}</small>
              <small>{text.expected(formatFixed(leaks, 2, lang))}</small>
            </>
          )}
        </Paged>
      </Fold>
      <div class="bottom-bar">
        <BuildButton
          fileName={`${text.file} ${asOf}`}
          build={(options) => buildForecast({ ...study, forecast }, options)}
        />
      </div>
    </>
  );
}

function ForecastPage(): VNode {
  const { lang } = usePane();
  const network = useNetworkPage('forecast');
  const { study, state } = network;
  return (
    <>
      <NetworkStatus {...network} />
      {study &&
        (study.forecast ? (
          <Forecast study={study} forecast={study.forecast} isOwn={state.usesOwn} />
        ) : (
          <Notice tone="info">{forecastText[lang].noLog}</Notice>
        ))}
    </>
  );
}

export const forecastPage = pageOf('forecast', forecastText, ForecastPage);
