/** A section as a line of a list, and what such a line shares with a row of the table. */
import type { ComponentProps, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { isProvisional } from '../../../core/condition/act';
import { STEEL_PARAMETERS, thresholdsOf } from '../../../core/condition/parameters';
import { networkNotesOf } from '../../../core/network/notes';
import { noteTitles } from '../../../i18n/condition/notes';
import { forecastText } from '../../../i18n/forecast/report';
import { formatFixed } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { marksText, resultsText } from '../../../i18n/network/pane';
import type { Result } from '../../../study/study';
import { ReportView } from '../../components/report';
import { formatRatio, StateLabel } from '../../components/states';
import { usePane } from '../../context';
import { ChoosingContext, keyOf, lacksProfile, type Entry } from './entries';
import { markOf } from './marks';
import { type Study } from './study';

/** The notes that show in a list. */
const FLAGGED = ['contradiction', 'leaks-discounted', 'improved-without-repair'] as const;

export function ratioOf({ ratio, source: { section } }: Result, { network }: Study, lang: Lang): string {
  const parameters = { ...STEEL_PARAMETERS, ...network.profiles[section.kind].parameters, ...section.parameters };
  return formatRatio(ratio, thresholdsOf(parameters), lang);
}

export function EntryState({ entry }: { entry: Entry }): VNode {
  const text = resultsText[usePane().lang];
  if ('state' in entry) return <StateLabel state={entry.state} provisional={isProvisional(entry)} />;
  return lacksProfile(entry) ? <span class="hint">{text.noProfile}</span> : <span class="alarm">{text.refused}</span>;
}

/** One line: its warnings and its mark, or `otherwise`. */
export function Remarks({ entry, study, otherwise }: { entry: Entry; study: Study; otherwise?: string }): VNode | null {
  const { lang } = usePane();
  const mark = markOf(entry.source.section);
  const notes = 'state' in entry ? networkNotesOf(study.network).beside(entry) : [];
  const flags = FLAGGED.filter((flagged) => notes.some(({ code }) => code === flagged));
  const own = [
    ...flags.map((code) => noteTitles[lang][code]),
    ...(mark === 'none' ? [] : [marksText[lang].states[mark]]),
  ];
  const line = own.join(' · ') || otherwise;
  const look = flags.length > 0 ? 'flag' : own.length > 0 ? 'mark' : 'hint';
  return line ? <small class={look} title={line} children={line} /> : null;
}

function SectionLine({ result, study, remark }: { result: Result; study: Study; remark?: string }): VNode {
  const { lang } = usePane();
  const { chosen, choose } = useContext(ChoosingContext);
  const { source } = result;
  const leaks = study.forecast?.of(source.section)?.leaks;
  return (
    <button
      type="button"
      class="section-line"
      aria-current={keyOf(source) === chosen || undefined}
      onClick={() => choose(source)}
    >
      <span class="spread">
        <strong>{source.section.id}</strong>
        <span class="numeric">{ratioOf(result, study, lang)}</span>
      </span>
      {source.section.place && <small class="cut">{source.section.place}</small>}
      <EntryState entry={result} />
      {leaks !== undefined && <small>{forecastText[lang].expected(formatFixed(leaks, 2, lang))}</small>}
      {remark && <small>{remark}</small>}
      <Remarks entry={result} study={study} />
    </button>
  );
}

/** A report in which each assessed section can be opened. */
export function StudyReport({ study, ...rest }: { study: Study } & ComponentProps<typeof ReportView>): VNode {
  return (
    <ReportView
      {...rest}
      ownLine={({ section, text }) => section && <SectionLine result={section} study={study} remark={text} />}
    />
  );
}
