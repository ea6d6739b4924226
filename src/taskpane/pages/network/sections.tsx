/** A section as a line of a list, and what such a line shares with a row of the table. */
import type { ComponentProps, VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { isProvisional } from '../../../core/condition/act';
import { STEEL_PARAMETERS, thresholdsOf } from '../../../core/condition/parameters';
import { networkNotesOf } from '../../../core/network/notes';
import { noteTitles } from '../../../i18n/condition/notes';
import { forecastText } from '../../../i18n/forecast/report';
import { formatFixed } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { marksText } from '../../../i18n/network/pane';
import { questionText } from '../../../i18n/records/questions';
import type { Report } from '../../../report/model';
import type { Result } from '../../../study/study';
import { ReportView } from '../../components/report';
import { formatRatio, StateLabel } from '../../components/states';
import { usePane } from '../../context';
import { ChoosingContext, keyOf, type Entry } from './entries';
import { markOf } from './marks';
import type { Study } from './shared';

/** The notes that show in a list. */
const FLAGGED = ['contradiction', 'leaks-discounted', 'improved-without-repair'] as const;

export function ratioOf({ ratio, source: { section } }: Result, { network }: Study, lang: Lang): string {
  const parameters = { ...STEEL_PARAMETERS, ...network.profiles[section.kind].parameters, ...section.parameters };
  return formatRatio(ratio, thresholdsOf(parameters), lang);
}

/** Its warnings and its mark, on one line. */
export function remarksOn(entry: Entry, { network }: Study, lang: Lang): VNode | undefined {
  const mark = markOf(entry.source.section);
  const notes = 'state' in entry ? networkNotesOf(network).beside(entry) : [];
  const flags = FLAGGED.filter((flagged) => notes.some(({ code }) => code === flagged));
  const titles = flags.map((code) => noteTitles[lang][code]);
  const line = [...titles, mark !== 'none' && marksText[lang].states[mark]].filter(Boolean).join(' · ');
  return line ? <small class={flags.length > 0 ? 'flag' : 'mark'} title={line} children={line} /> : undefined;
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
      <StateLabel state={result.state} mark={isProvisional(result) && `(${questionText[lang].provisional})`} />
      {leaks !== undefined && <small>{forecastText[lang].expected(formatFixed(leaks, 2, lang))}</small>}
      {remark && <small>{remark}</small>}
      {remarksOn(result, study, lang)}
    </button>
  );
}

interface StudyReportProps extends Pick<ComponentProps<typeof ReportView>, 'slots'> {
  readonly study: Study;
  readonly of: () => Report;
  /** What it depends on besides the study. */
  readonly inputs?: readonly unknown[];
}

/** A report in which each assessed section can be opened. */
export function StudyReport({ study, of, inputs = [], slots }: StudyReportProps): VNode {
  return (
    <ReportView
      of={useMemo(of, [study.ranking, study.settings, usePane().lang, ...inputs])}
      slots={slots}
      ownLine={({ section, text }) => section && <SectionLine result={section} study={study} remark={text} />}
    />
  );
}
