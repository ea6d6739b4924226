import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { scheduleByYear } from '../../../core/network/summary';
import { formatDate, formatFixed } from '../../../i18n/format';
import { resultsText } from '../../../i18n/network/pane';
import { networkText, periodName } from '../../../i18n/network/report';
import { placeKey } from '../../../input/table/problems';
import { unassessedRows, type Unassessed } from '../../../study/problems';
import { Fold, Hint, Paged } from '../../components/layout';
import { usePane } from '../../context';
import type { Result } from '../../../study/study';
import { SectionLine } from './sections';
import type { Study } from './study';

function DueLine({ entry, study }: { entry: Result | Unassessed; study: Study }): VNode {
  const { lang } = usePane();
  const due = entry.due && resultsText[lang].due(formatDate(entry.due, lang));
  if ('state' in entry) return <SectionLine result={entry} study={study} remark={due} />;
  const { id, place } = entry.source.section;
  return (
    <>
      <strong>{id}</strong>
      {place && <small class="cut">{place}</small>}
      <small>{[due, networkText[lang].notAssessed].filter(Boolean).join(' · ')}</small>
    </>
  );
}

/** When each section is next to be assessed, as on the workbook's sheet: those with no result too. */
export function Schedule({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const periods = useMemo(() => scheduleByYear([...study.ranking, ...unassessedRows(study)]), [study.ranking]);
  return (
    <>
      <Hint>{networkText[lang].scheduleHint}</Hint>
      {periods.map(({ when, entries }) => (
        <Fold key={when} title={String(periodName(when, lang))} badge={formatFixed(entries.length, 0, lang)}>
          <Paged items={entries} keyOf={({ source }) => placeKey(source)}>
            {(entry) => <DueLine entry={entry} study={study} />}
          </Paged>
        </Fold>
      ))}
    </>
  );
}
