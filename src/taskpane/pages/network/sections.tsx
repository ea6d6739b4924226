import type { ComponentProps, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import * as v from 'valibot';
import { isProvisional } from '../../../core/condition/act';
import { NOTE_CODES } from '../../../core/condition/notes';
import { thresholdsOf } from '../../../core/condition/parameters';
import { STATES } from '../../../core/condition/state';
import { assessmentOf } from '../../../core/network/network';
import { noteTitles } from '../../../i18n/condition/notes';
import { stateNames } from '../../../i18n/condition/terms';
import { forecastText } from '../../../i18n/forecast/report';
import { formatFixed, formatScientific } from '../../../i18n/format';
import { readingText } from '../../../i18n/input/pane';
import { marksText, resultsText } from '../../../i18n/network/pane';
import { list } from '../../../report/model';
import { sectionList } from '../../../report/network';
import { notesReport, sectionFigures } from '../../../report/section';
import type { Result } from '../../../study/study';
import { carrySection } from '../../carry-section';
import { ActButtons } from '../../components/build-button';
import { Button, Icon } from '../../components/button';
import { Segmented, SelectField, TextField } from '../../components/fields';
import { SectionHistory } from '../../components/history';
import { Hint, Symbols } from '../../components/layout';
import { ReportView } from '../../components/report';
import { formatRatio, StateLabel } from '../../components/states';
import { usePane } from '../../context';
import { useView } from '../../state/work';
import { markOf, MARKS } from './marks';
import { searchAmong } from './search';
import { type Study } from './study';

/** The notes that show on a closed line. */
const FLAGGED = ['contradiction', 'leaks-discounted', 'improved-without-repair'] as const;

interface LineProps {
  readonly result: Result;
  readonly study: Study;
  /** What the list that it stands in has to say of it. */
  readonly remark?: string;
}

function SectionLine({ result, study, remark }: LineProps): VNode {
  const { lang, profiles, run, openSection } = usePane();
  const [text, marks] = [resultsText[lang], marksText[lang]];
  const { network } = study;
  const [open, setOpen] = useState(false);
  const assessment = useMemo(() => assessmentOf(result, network), [result, network]);
  const { section, row, sheet } = result.source;
  const mark = markOf(section);
  const leaks = study.forecast?.of(section)?.leaks;
  const toForm = (): Promise<void> =>
    run(text.openInForm, async () => openSection(carrySection(section, network.profiles, profiles)));
  const flags = FLAGGED.filter((flagged) => result.notes.some(({ code }) => code === flagged));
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
            <StateLabel state={result.state} provisional={isProvisional(result)} />
            <small>
              <Symbols text="P_{ав}" /> {formatScientific(result.pavTc, 2, lang)}
            </small>
          </span>
          {leaks !== undefined && <small>{forecastText[lang].expected(formatFixed(leaks, 2, lang))}</small>}
          {remark && <small>{remark}</small>}
          {mark !== 'none' && <small class="mark">{marks.states[mark]}</small>}
          {flags.map((code) => (
            <small class="flag">
              <Icon name="warning" /> {noteTitles[lang][code]}
            </small>
          ))}
        </span>
      </summary>
      {open && (
        <div class="stack">
          <Segmented
            name="mark"
            label={marks.label}
            value={mark}
            options={MARKS.map((value) => ({ value, label: marks.choices[value] }))}
            onChange={(chosen) => study.mark([[result.source, chosen]])}
          />
          <ActButtons assessment={assessment} sources={study} />
          <Button quiet onClick={toForm}>
            {text.openInForm}
          </Button>
          <ReportView of={[notesReport(result, lang), sectionFigures(assessment, lang)]} />
          <SectionHistory section={section} />
          <Hint>
            {[section.place, section.division, sheet, readingText[lang].row(row)].filter(Boolean).join(' · ')}
          </Hint>
        </div>
      )}
    </details>
  );
}

/** A report in which each assessed section can be opened, marked and given its Appendix. */
export function StudyReport({ study, ...rest }: { study: Study } & ComponentProps<typeof ReportView>): VNode {
  return (
    <ReportView
      {...rest}
      ownLine={({ section, text }) => section && <SectionLine result={section} study={study} remark={text} />}
    />
  );
}

function passes(result: Result, filter: string): boolean {
  if (filter === 'overdue') return result.overdue;
  if (filter === 'marked') return markOf(result.source.section) !== 'none';
  return filter === 'all' || result.state === filter || result.notes.some(({ code }) => code === filter);
}

const SEARCH = v.object({ query: v.string(), filter: v.string() });

/** The ranked list, with search. */
export function Sections({ study }: { study: Study }): VNode {
  const { ranking } = study;
  const { lang } = usePane();
  const text = resultsText[lang];
  const [{ query, filter }, setSearch] = useView('network.search', SEARCH, { query: '', filter: 'all' });
  const search = useMemo(() => searchAmong(ranking, ({ source }) => source.section), [ranking]);
  const found = useMemo(() => search(query).filter((result) => passes(result, filter)), [search, query, filter]);
  const options = [
    { value: 'all', label: text.all },
    ...[...STATES].reverse().map((value) => ({ value, label: stateNames[lang][value] })),
    { value: 'overdue', label: text.overdue },
    { value: 'marked', label: marksText[lang].filter },
    ...NOTE_CODES.map((value) => ({ value, label: noteTitles[lang][value] })),
  ];
  return (
    <>
      <TextField
        name="search"
        inputMode="search"
        label={text.search}
        value={query}
        onInput={(query) => setSearch({ query, filter })}
      />
      <SelectField
        name="filter"
        label={text.show}
        value={filter}
        options={options}
        onChange={(filter) => setSearch({ query, filter })}
      />
      <p class="hint spread">
        <span role="status">{text.found(formatFixed(found.length, 0, lang))}</span>
        <span>
          <Symbols text="R^{тс} / R^{пр}" />
        </span>
      </p>
      <StudyReport of={list(sectionList(found))} study={study} />
    </>
  );
}
