/** The state of a section, which stays in view above every part of it. */
import type { VNode } from 'preact';
import type { Assessment } from '../../../core/condition/assess';
import { STEEL_PARAMETERS, thresholdsOf, type Thresholds } from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import { severityOf, STATES } from '../../../core/condition/state';
import { sectionText } from '../../../i18n/condition/pane';
import { formatNumber } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { stateLabel } from '../../../i18n/records/questions';
import { notesOf } from '../../../report/section';
import { Icon } from '../../components/button';
import { Symbols } from '../../components/layout';
import { Headline } from '../../components/report';
import { formatRatio, STATE_TONES, stateColour } from '../../components/states';
import { usePane } from '../../context';

/** How far the bar runs, in multiples of the last threshold. */
const BAR_LENGTH = 1.25;

/** The ratio against the thresholds. The states that the assumptions leave open are in full colour. */
function RatioBar({ thresholds, assessment }: { thresholds: Thresholds; assessment?: Assessment }): VNode {
  const { lang } = usePane();
  const end = thresholds[2] * BAR_LENGTH;
  const at = (ratio: number): string => `${(100 * Math.min(ratio, end)) / end}%`;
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
      <svg height={28} fill="currentColor" font-size={11} text-anchor="middle">
        {STATES.map((state, index) => {
          const [from = 0, to = end] = [thresholds[index - 1], thresholds[index]];
          const colour = { fill: assessment && stateColour(state), opacity: isOpen(index) ? 1 : 0.3 };
          return <rect x={at(from)} y={4} width={at(to - from)} height={8} style={colour} />;
        })}
        {thresholds.map((threshold, index) => (
          <text x={at(threshold)} y={26} children={marks[index]} />
        ))}
        {assessment && <rect x={at(assessment.outcome.ratio)} width={4} height={16} rx={2} transform="translate(-2)" />}
      </svg>
    </div>
  );
}

/** The one thing to look at next. */
export interface Pointer {
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: string;
  /** Without it, a click leads to the notes. */
  readonly onClick?: () => void;
}

function gravestNote(assessment: Assessment, lang: Lang): Pointer {
  const text = sectionText[lang];
  const [first, ...rest] = notesOf(assessment, lang);
  return { tone: first?.tone ?? 'info', text: first ? text.moreNotes(first.title, rest.length) : text.noNotes };
}

interface VerdictProps {
  readonly assessment?: Assessment;
  readonly profile: Profile;
  /** For want of an assessment. */
  readonly pointer: Pointer;
  readonly onNotes: () => void;
}

/** Its height is constant, so that fields do not jump while one types. */
export function Verdict({ assessment, profile, pointer, onNotes }: VerdictProps): VNode {
  const { lang } = usePane();
  const state = assessment?.outcome.state;
  const thresholds = thresholdsOf(assessment?.parameters ?? { ...STEEL_PARAMETERS, ...profile.parameters });
  const { tone, text, onClick = onNotes } = assessment ? gravestNote(assessment, lang) : pointer;
  return (
    <Headline
      tone={state ? STATE_TONES[state] : 'none'}
      title={state ? stateLabel(state, assessment, lang) : sectionText[lang].noVerdict}
    >
      <RatioBar thresholds={thresholds} assessment={assessment} />
      <button type="button" class={`inline pointer ${tone}`} title={text} onClick={onClick}>
        <Icon name={tone} />
        <span class="cut">{text}</span>
      </button>
    </Headline>
  );
}
