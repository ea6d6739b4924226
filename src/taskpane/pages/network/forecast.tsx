import type { VNode } from 'preact';
import { ownFigures, type KindForecast } from '../../../core/forecast/forecast';
import { itemAt } from '../../../core/lists';
import { forecastText } from '../../../i18n/forecast/report';
import { forecastReport, ownTable } from '../../../report/forecast';
import { buildForecast } from '../../../sheets/forecast';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { Fold, Hint, Notice } from '../../components/layout';
import { LineView } from '../../components/report';
import { usePane } from '../../context';
import { withValues } from '../../state/typing';
import { StudyReport } from './sections';
import type { Study } from './shared';

/** The company's own rates and costs beside the defaults. Adopting one can be undone. */
function OwnFigures({ fit, study }: { fit: KindForecast; study: Study }): VNode | null {
  const { lang, company } = usePane();
  const [text, table, profile] = [forecastText[lang], ownTable(fit, study, lang), study.settings.profiles[fit.kind]];
  if (!table) return null;
  const rows = ownFigures(fit).map(({ key, value }, index) => {
    const [name = '', ...cells] = itemAt(table.rows, index);
    const adopt = (): void => company.erase((now) => withValues(now, fit.kind, { [key]: value }), text.adopted(name));
    return (
      <div class="stack tight" data-own={`${fit.kind}.${key}`}>
        <LineView line={{ name, cells }} head={table.head} />
        <Button
          quiet
          disabled={study.isOwn || value === profile.parameters[key]}
          onClick={adopt}
          children={text.adopt}
        />
      </div>
    );
  });
  return (
    <Fold title={text.own}>
      <Hint>
        {[text.ownHint, profile.priceBands.length > 0 && text.banded, study.isOwn && text.ownSettings]
          .filter(Boolean)
          .join(' ')}
      </Hint>
      {rows}
    </Fold>
  );
}

export function Forecast({ study }: { study: Study }): VNode {
  const { lang, asOf } = usePane();
  const [text, { forecast }] = [forecastText[lang], study];
  if (!forecast) return <Notice tone="info">{text.noLog}</Notice>;
  const slots = Object.fromEntries(forecast.kinds.map((fit) => [fit.kind, <OwnFigures fit={fit} study={study} />]));
  return (
    <>
      <StudyReport study={study} of={() => forecastReport({ ...study, forecast }, lang)} slots={slots} />
      <BuildButton
        secondary
        label={text.book}
        fileName={`${text.title} ${asOf}`}
        build={(options) => buildForecast({ ...study, forecast }, options)}
      />
    </>
  );
}
