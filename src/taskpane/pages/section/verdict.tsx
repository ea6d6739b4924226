/** What the section form comes to: the verdict above it, the result below, and the frame of the pages that explain it. */
import type { FunctionComponent, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Assessment } from '../../../core/condition/assess';
import { STEEL_PARAMETERS, thresholdsOf, type Thresholds } from '../../../core/condition/parameters';
import { severityOf, STATES } from '../../../core/condition/state';
import { sectionText } from '../../../i18n/condition/pane';
import { whyText } from '../../../i18n/condition/why';
import { formatNumber } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { stateLabel } from '../../../i18n/records/questions';
import { actDetailsFor } from '../../../input/settings/company-settings';
import { notesOf, verdictReport } from '../../../report/section';
import { Button, Icon } from '../../components/button';
import { ErrorNotice, Group, Notice, Symbols } from '../../components/layout';
import { Headline, ReportView } from '../../components/report';
import { formatRatio, STATE_TONES, stateColour } from '../../components/states';
import { AssessmentContext, pageOf, usePane, type Page } from '../../context';
import { fieldName, goTo, refusedKey, type Form, type Reading } from './draft';

/** The decision, every note and the figures; or why there are none. */
export function Result({ reading: { assessment, refusal }, atField }: { reading: Reading; atField: boolean }): VNode {
  const { lang, company } = usePane();
  const refused = refusal && !atField;
  const details = actDetailsFor(company.settings, assessment?.section.division);
  return (
    <div class="result" data-name="result" tabIndex={-1} hidden={!assessment && !refused}>
      <Group title={sectionText[lang].result}>
        {refused && <ErrorNotice error={refusal} />}
        <ReportView of={assessment && verdictReport(assessment, details, lang)} />
      </Group>
    </div>
  );
}

/** How far the bar runs, in multiples of the last threshold. */
const BAR_LENGTH = 1.25;

/** The ratio against the thresholds. The states that the assumptions leave open are in full colour. */
function RatioBar({ thresholds, assessment }: { thresholds: Thresholds; assessment?: Assessment }): VNode {
  const { lang } = usePane();
  const end = thresholds[2] * BAR_LENGTH;
  const at = (ratio: number): string => `${(100 * Math.min(ratio, end)) / end}%`;
  const edges = [0, ...thresholds, end];
  const ratio = assessment ? formatRatio(assessment.outcome.ratio, thresholds, lang) : '—';
  const marks = thresholds.map((threshold) => formatNumber(threshold, lang));
  const isOpen = (severity: number): boolean =>
    !!assessment && severity >= severityOf(assessment.possible[0]) && severity <= severityOf(assessment.possible[1]);
  return (
    <div class="inline ratio" role="img" aria-label={sectionText[lang].ratioBar(ratio, marks.join('; '))}>
      <div class="ratio-value">
        <Symbols as="small" text="R^{тс} / R^{пр}" />
        <strong>{ratio}</strong>
      </div>
      <div class="ratio-bar">
        {STATES.map((state, index) => (
          <i
            class={isOpen(index) ? 'open' : undefined}
            style={{
              width: at((edges[index + 1] ?? end) - (edges[index] ?? 0)),
              background: assessment && stateColour(state),
            }}
          />
        ))}
        {thresholds.map((threshold, index) => (
          <span style={{ left: at(threshold) }}>{marks[index]}</span>
        ))}
        {assessment && <b style={{ left: at(assessment.outcome.ratio) }} />}
      </div>
    </div>
  );
}

interface Pointer {
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: string;
  /** The key of a field, or `result`. */
  readonly target: string;
}

/** The one thing to look at next: a field to correct or fill in, else the gravest note. */
function pointerOf({ reading, profile }: Form, lang: Lang): Pointer {
  const text = sectionText[lang];
  const wrong = reading.wrong[0] ?? refusedKey(reading) ?? '';
  const wrongName = fieldName(wrong, profile, lang);
  if (wrongName) return { tone: 'error', text: text.toCorrect(wrongName), target: wrong };
  if (reading.refusal) return { tone: 'error', text: text.seeReason, target: 'result' };
  const [missing = ''] = reading.missing;
  if (!reading.assessment) {
    const name = fieldName(missing, profile, lang) ?? missing;
    return { tone: 'info', text: text.toFill(name, reading.missing.length - 1), target: missing };
  }
  const [first, ...rest] = notesOf(reading.assessment, lang);
  if (!first) return { tone: 'info', text: text.noNotes, target: 'result' };
  return { tone: first.tone, text: text.moreNotes(first.title, rest.length), target: 'result' };
}

/** Stays in view above the form. Its height is constant, so that fields do not jump while one types. */
export function Verdict({ form }: { form: Form }): VNode {
  const { lang } = usePane();
  const { assessment } = form.reading;
  const state = assessment?.outcome.state;
  const thresholds = thresholdsOf(assessment?.parameters ?? { ...STEEL_PARAMETERS, ...form.profile.parameters });
  const pointer = pointerOf(form, lang);
  return (
    <div class="top-bar verdict">
      <Headline
        tone={state ? STATE_TONES[state] : 'none'}
        title={state ? stateLabel(state, assessment, lang) : sectionText[lang].noVerdict}
      >
        <RatioBar thresholds={thresholds} assessment={assessment} />
        <button
          type="button"
          class={`inline pointer ${pointer.tone}`}
          title={pointer.text}
          onClick={() => goTo(pointer.target)}
        >
          <Icon name={pointer.tone} />
          <span class="cut">{pointer.text}</span>
        </button>
      </Headline>
    </div>
  );
}

/** A page that explains the section page's result. It stays mounted while hidden, and need not follow every keystroke then. */
export function pageOfSection(
  id: string,
  wording: Page['text'],
  Explanation: FunctionComponent<{ assessment: Assessment }>,
): Page {
  function SectionOrHint(): VNode {
    const { page, open, lang } = usePane();
    const assessment = useContext(AssessmentContext);
    if (assessment) return page === id ? <Explanation assessment={assessment} /> : <></>;
    return (
      <>
        <Notice tone="info">{whyText[lang].noSection}</Notice>
        <Button onClick={() => open('section')}>{whyText[lang].toSection}</Button>
      </>
    );
  }
  return { ...pageOf(id, wording, SectionOrHint), needsPrices: true };
}
