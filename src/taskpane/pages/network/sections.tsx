import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { NOTE_CODES } from '../../../core/condition/notes';
import { thresholdsOf } from '../../../core/condition/parameters';
import { STATES } from '../../../core/condition/state';
import { assessmentOf } from '../../../core/network/network';
import { noteTitles } from '../../../i18n/condition/notes';
import { stateNames } from '../../../i18n/condition/terms';
import { formatFixed, formatScientific } from '../../../i18n/format';
import { resultsText } from '../../../i18n/network/pane';
import { readingText } from '../../../i18n/input/pane';
import { fold } from '../../../input/cells';
import { AppendixButton } from '../../components/appendix-button';
import { Button } from '../../components/button';
import { SelectField } from '../../components/choices';
import { TextField } from '../../components/fields';
import { Figures } from '../../components/figures';
import { Icon } from '../../components/icon';
import { Hint } from '../../components/layout';
import { Notes } from '../../components/notes';
import { Paged } from '../../components/paged';
import { formatRatio, StateLabel } from '../../components/states';
import { Symbols } from '../../components/symbols';
import { usePane } from '../../context';
import type { Assessed, Result } from './evaluation';

function SectionLine({ result, network }: { result: Result; network: Assessed['network'] }): VNode {
  const { lang, openSection } = usePane();
  const text = resultsText[lang];
  const [open, setOpen] = useState(false);
  const assessment = useMemo(() => assessmentOf(result, network), [result, network]);
  const { section, row, sheet } = result.source;
  const hidesLeaks = result.notes.some(({ code }) => code === 'leaks-discounted');
  return (
    <details class="line section-line" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span>
          <span class="spread">
            <strong>{section.id}</strong>
            <span class="numeric">{formatRatio(result.ratio, thresholdsOf(assessment.parameters), lang)}</span>
          </span>
          {section.place && <small class="cut">{section.place}</small>}
          <span class="spread">
            <StateLabel state={result.state} />
            <small>
              <Symbols text="P_{ав}" /> {formatScientific(result.pavTc, 2, lang)}
            </small>
          </span>
          {hidesLeaks && (
            <small class="flag">
              <Icon name="warning" /> {noteTitles[lang]['leaks-discounted']}
            </small>
          )}
        </span>
      </summary>
      {open && (
        <div class="stack">
          <AppendixButton secondary assessment={assessment} />
          <Button quiet onClick={() => openSection(section)}>
            {text.openInForm}
          </Button>
          <Notes of={result} />
          <Figures assessment={assessment} />
          <Hint>
            {[section.place, section.division, sheet, readingText[lang].row(row)].filter(Boolean).join(' · ')}
          </Hint>
        </div>
      )}
    </details>
  );
}

export function SectionList({ results, network }: { results: readonly Result[]; network: Assessed['network'] }): VNode {
  return <Paged items={results}>{(result) => <SectionLine result={result} network={network} />}</Paged>;
}

function passes(result: Result, filter: string): boolean {
  if (filter === 'overdue') return result.overdue;
  return filter === 'all' || result.state === filter || result.notes.some(({ code }) => code === filter);
}

/** The ranked list, with search. */
export function Sections({ assessed: { ranking, network } }: { assessed: Assessed }): VNode {
  const { lang } = usePane();
  const text = resultsText[lang];
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState('all');
  const searched = useMemo((): string[] => [], [ranking]);
  const found = useMemo(() => {
    const words = fold(query).split(' ').filter(Boolean);
    const textAt = ({ source: { section } }: Result, index: number): string =>
      (searched[index] ??= fold([section.id, section.place, section.division].join(' ')));
    return ranking.filter(
      (result, index) => words.every((word) => textAt(result, index).includes(word)) && passes(result, filter),
    );
  }, [ranking, query, filter]);
  const options = [
    { value: 'all', label: text.all },
    ...[...STATES].reverse().map((value) => ({ value, label: stateNames[lang][value] })),
    { value: 'overdue', label: text.overdue },
    ...NOTE_CODES.map((value) => ({ value, label: noteTitles[lang][value] })),
  ];
  return (
    <>
      <TextField name="search" inputMode="search" label={text.search} value={query} onInput={setQuery} />
      <SelectField name="filter" label={text.show} value={filter} options={options} onChange={setFilter} />
      <p class="hint spread">
        <span role="status">{text.found(formatFixed(found.length, 0, lang))}</span>
        <span>
          <Symbols text="R_{тс} / R_{пр}" />
        </span>
      </p>
      <SectionList results={found} network={network} />
    </>
  );
}
