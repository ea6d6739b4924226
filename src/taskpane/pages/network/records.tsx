/** Sections that have records but no profile, with their data sheets and Acts. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { RefusedSection } from '../../../core/network/network';
import { unscoredIn, unscoredOf, type Unscored } from '../../../core/records/unscored';
import { kindTerms } from '../../../i18n/condition/terms';
import { forecastText } from '../../../i18n/forecast/report';
import { formatDate, formatFixed } from '../../../i18n/format';
import { resultsText } from '../../../i18n/network/pane';
import { describeCounts, historyText } from '../../../i18n/records/history';
import { recordsPaneText } from '../../../i18n/records/pane';
import type { RegisterRow } from '../../../input/section-reader';
import { placeKey } from '../../../input/table/problems';
import { buildDataSheet } from '../../../sheets/records/data-sheet';
import { BuildButton, IssueButton } from '../../components/build-button';
import { TextField } from '../../components/fields';
import { SectionHistory } from '../../components/history';
import { Fold, Paged } from '../../components/layout';
import { usePane } from '../../context';
import { useActs } from '../../state/acts';
import { searchAmong } from './search';
import { type Study } from './study';

function UnscoredLine({ refused, study }: { refused: RefusedSection<RegisterRow>; study: Study }): VNode {
  const { lang } = usePane();
  const text = historyText[lang];
  const [open, setOpen] = useState(false);
  const unscored = unscoredOf(refused, study.network);
  const { section, due } = unscored;
  const leaks = study.forecast?.of(section)?.leaks;
  const remarks = [kindTerms[lang][section.kind].name, due && resultsText[lang].due(formatDate(due, lang))];
  return (
    <details class="line" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span>
          <strong>{section.id}</strong>
          {section.place && <small class="cut">{section.place}</small>}
          <small>{remarks.filter(Boolean).join(' · ')}</small>
          <small>{describeCounts(unscored, lang)}</small>
          {leaks !== undefined && <small>{forecastText[lang].expected(formatFixed(leaks, 2, lang))}</small>}
        </span>
      </summary>
      {open && <DataSheetButton unscored={unscored} study={study} label={text.dataButton} />}
    </details>
  );
}

function DataSheetButton({ unscored, study, label }: { unscored: Unscored; study: Study; label: string }): VNode {
  const { lang } = usePane();
  const acts = useActs(study);
  return (
    <>
      <BuildButton
        secondary
        label={label}
        fileName={historyText[lang].dataBook(unscored.section.id)}
        build={(options) => buildDataSheet(unscored, { ...options, act: acts.copyOf(unscored) })}
      />
      <IssueButton secondary acts={acts} subject={unscored} />
      <SectionHistory section={unscored.section} />
    </>
  );
}

export function UnscoredList({ study }: { study: Study }): VNode | null {
  const { lang } = usePane();
  const [query, setQuery] = useState('');
  const all = useMemo(() => unscoredIn(study.network), [study.network]);
  const search = useMemo(() => searchAmong(all, ({ source }) => source.section), [all]);
  if (all.length === 0) return null;
  return (
    <Fold title={recordsPaneText[lang].unscored} badge={formatFixed(all.length, 0, lang)}>
      <TextField
        name="searchUnscored"
        inputMode="search"
        label={resultsText[lang].search}
        value={query}
        onInput={setQuery}
      />
      <Paged items={search(query)} keyOf={({ source }) => placeKey(source)}>
        {(refused) => <UnscoredLine refused={refused} study={study} />}
      </Paged>
    </Fold>
  );
}
