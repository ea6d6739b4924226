import type { VNode } from 'preact';
import type { KindForecast } from '../../../core/forecast/forecast';
import { forecastText } from '../../../i18n/forecast/report';
import { formatSpaced } from '../../../i18n/format';
import type { CompanySettings } from '../../../input/settings/company-settings';
import type { Figure } from '../../../report/model';
import { ownRows, type OwnRow } from '../../../study/forecast';
import { Button } from '../../components/button';
import { Fold, Hint } from '../../components/layout';
import { Results } from '../../components/report';
import { usePane } from '../../context';
import { withValues } from '../../state/parts';

interface OwnFiguresProps {
  readonly fit: KindForecast;
  readonly settings: CompanySettings;
  /** The settings in force are a workbook's, which are edited on its sheets. */
  readonly isOwn: boolean;
}

/** The company's own rates and costs beside the defaults. Adopting one can be undone. */
export function OwnFigures({ fit, settings, isOwn }: OwnFiguresProps): VNode | null {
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
