/** The one view of a section, whether it was typed, picked from the network or selected in Excel. */
import './section.css';
import type { ComponentChildren, VNode } from 'preact';
import type { Assessment } from '../../../core/condition/assess';
import type { Profile } from '../../../core/condition/profile';
import type { Section } from '../../../core/condition/section';
import type { Unscored } from '../../../core/records/unscored';
import { sectionText } from '../../../i18n/condition/pane';
import { historyText } from '../../../i18n/records/history';
import { actDetailsFor } from '../../../input/settings/company-settings';
import { verdictReport } from '../../../report/section';
import { buildDataSheet } from '../../../sheets/records/data-sheet';
import { ActFields, Commissions, LastingDrafts } from '../../components/act-form';
import { AppendixButton, BuildButton, IssueButton, NoteButton } from '../../components/build-button';
import { Tabs } from '../../components/fields';
import { SectionHistory } from '../../components/history';
import { Hint } from '../../components/layout';
import { ReportView } from '../../components/report';
import { ShowStepsContext, usePane } from '../../context';
import { useActs, type ActSources } from '../../state/acts';
import { Calculation } from '../explain';
import { Explanation } from '../why';
import { Verdict, type Pointer } from './verdict';

export const PARTS = ['verdict', 'data', 'why', 'steps', 'history', 'act'] as const;
export type Part = (typeof PARTS)[number];

interface SectionViewProps {
  readonly section: Section;
  readonly profile: Profile;
  readonly assessment?: Assessment;
  /** In place of an assessment, where the section has records but its kind has no profile. */
  readonly unscored?: Unscored;
  readonly sources: ActSources;
  /** The commissions are a workbook's, and are edited on its sheets. */
  readonly isOwn?: boolean;
  /** What to look at, where there is no assessment. */
  readonly pointer: Pointer;
  /** The number that is typed for its Act, until an Act takes it. */
  readonly number: readonly [string | undefined, (typed: string | undefined) => void];
  /** The id of the page that it is drawn on. */
  readonly page: string;
  readonly part: Part;
  readonly onPart: (part: Part) => void;
  /** What each part has of this section alone. */
  readonly own: Readonly<Partial<Record<Part | 'head', ComponentChildren>>>;
}

export function SectionView(props: SectionViewProps): VNode {
  const { section, profile, assessment, unscored, sources, isOwn, pointer, page, part, onPart, own } = props;
  const { lang, company, page: inView } = usePane();
  const text = sectionText[lang];
  const acts = useActs(sources);
  const act = acts.of(section);
  const [typed, setTyped] = props.number;
  const isTyped = !act.row && !!typed?.trim();
  const issue = { acts, subject: assessment ?? unscored, typed, onIssued: () => isTyped && setTyped(undefined) };
  const details = actDetailsFor(sources.settings ?? company.settings, section.division);
  // The parts that take long to work out are drawn only while they are in view.
  const shows = (name: Part): boolean => part === name && page === inView;
  const panel = (name: Part, content?: ComponentChildren): VNode => (
    <div class="stack view" data-part={name} hidden={part !== name}>
      {own[name]}
      {content}
    </div>
  );
  const copyButton = unscored ? (
    <BuildButton
      label={historyText[lang].dataButton}
      fileName={historyText[lang].dataBook(section.id)}
      build={(options) => buildDataSheet(unscored, { ...options, act: acts.copyOf(unscored) })}
    />
  ) : (
    <AppendixButton assessment={assessment} sources={sources} />
  );
  return (
    <ShowStepsContext.Provider value={() => onPart('steps')}>
      <div class="top-bar">
        <div class="verdict">
          {own.head}
          <Verdict {...{ assessment, profile, pointer }} onNotes={() => onPart('verdict')} />
        </div>
        <Tabs name="part" label={text.part} names={text.parts} among={PARTS} value={part} onChange={onPart} />
      </div>
      {panel('verdict', <ReportView of={assessment && verdictReport(assessment, details, lang)} />)}
      {panel('data')}
      {panel(
        'why',
        shows('why') && (assessment ? <Explanation {...{ assessment, sources }} /> : <Hint>{text.noResult}</Hint>),
      )}
      {panel('steps', shows('steps') && <Calculation assessment={assessment} />)}
      {panel('history', shows('history') && <SectionHistory section={section} />)}
      {panel(
        'act',
        <>
          <ActFields acts={acts} act={act} typed={{ value: typed ?? acts.offered(section), onInput: setTyped }} />
          {!isTyped && <IssueButton secondary {...issue} />}
          {issue.subject && <NoteButton subject={issue.subject} acts={acts} />}
          {assessment && <LastingDrafts results={[assessment]} />}
          <Commissions division={section.division} isOwn={isOwn} />
        </>,
      )}
      <div class="bottom-bar" hidden={part === 'why' || part === 'steps'}>
        {isTyped ? <IssueButton {...issue} /> : copyButton}
      </div>
    </ShowStepsContext.Provider>
  );
}
