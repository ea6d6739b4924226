/** The network in the order of the year's work: data, questions, condition, Acts, repairs. */
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { keysOf } from '../../../core/lists';
import { priceScaleNoteOf } from '../../../core/network/network';
import { describeNote } from '../../../i18n/condition/notes';
import { formatWhole } from '../../../i18n/format';
import { readingText, sourceText } from '../../../i18n/input/pane';
import { networkPageText } from '../../../i18n/network/pane';
import { comparisonText } from '../../../i18n/records/comparison';
import { recordsPaneText } from '../../../i18n/records/pane';
import { countLeftOut } from '../../../input/table/problems';
import { hint, type Report } from '../../../report/model';
import { comparisonReport, scheduleReport } from '../../../report/network';
import { buildNetwork } from '../../../sheets/network';
import { networkProblems, type NetworkProblem } from '../../../study/problems';
import { describeOpen } from '../../../study/questions';
import { withPlan } from '../../../study/study';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { Tabs } from '../../components/fields';
import { Unread, useOwnDifferences } from '../../components/grid-picker';
import { Notice } from '../../components/layout';
import { Doubts } from '../../components/reading';
import { usePane } from '../../context';
import { useActs } from '../../state/acts';
import { usePart } from '../../state/work';
import { Data } from './data';
import { Finder } from './finder';
import { Forecast } from './forecast';
import { MarkNotices } from './mark-notices';
import { Packages } from './packages';
import { Questions } from './questions';
import { Repairs, useBudgets } from './repairs';
import { StudyReport } from './sections';
import { useSharedNetwork, type Study } from './shared';
import { Summary } from './summary';

/** Each step with its views. */
const STEPS = {
  data: ['data'],
  questions: ['questions'],
  condition: ['summary', 'sections', 'schedule', 'changes', 'forecast'],
  acts: ['acts'],
  repairs: ['plan'],
} as const;
type View = (typeof STEPS)[keyof typeof STEPS][number];
/** Stored work and old links may name the programme, which stands with the plan. */
const PARTS = [...Object.values(STEPS).flat(), 'programme'] as const;

/** From here there is room for a section beside the table, as in network.css. */
const WIDE = '(min-width: 1100px)';

/** Results must not be read without knowing what is in doubt about them, or missing from them. */
function Caveats({ study, problems }: { study: Study; problems: readonly NetworkProblem[] }): VNode {
  const { lang, open } = usePane();
  const { state } = useSharedNetwork();
  const text = readingText[lang];
  const leftOut = useMemo(() => countLeftOut(problems.filter(({ lacksProfile }) => !lacksProfile)), [problems]);
  const warnings = useMemo(() => problems.filter(({ kept }) => kept).length, [problems]);
  const questions = useMemo(() => describeOpen(study.questions, study.network, lang), [study.network, lang]);
  const scale = useMemo(() => priceScaleNoteOf(study.network), [study.network]);
  const aboutData = [
    leftOut > 0 && text.leftOut(formatWhole(leftOut, lang)),
    warnings > 0 && text.warningCount(formatWhole(warnings, lang)),
    useOwnDifferences(state).length > 0 && sourceText[lang][state.usesOwn ? 'ownInForce' : 'companyInForce'],
  ];
  const notice = (line: string | undefined, label: string, view: View): ComponentChildren =>
    line && (
      <Notice tone="warning">
        {line} <Button quiet onClick={() => open(`network/${view}`)} children={label} />
      </Notice>
    );
  return (
    <>
      {notice(questions, recordsPaneText[lang].answer, 'questions')}
      {notice(aboutData.filter(Boolean).join(' '), text.check, 'data')}
      <Doubts reports={state.reports} />
      {scale && <Notice tone="error">{describeNote(scale, lang)}</Notice>}
      <MarkNotices study={study} />
    </>
  );
}

function Results({ study, view }: { study: Study; view: Exclude<View, 'data' | 'questions'> }): VNode {
  const { lang } = usePane();
  const { comparison, ranking } = study;
  const changes = (): Report => (comparison ? comparisonReport(comparison, lang) : hint(comparisonText[lang].none));
  return {
    summary: <Summary study={study} />,
    sections: <Finder study={study} />,
    schedule: <StudyReport study={study} of={() => scheduleReport(study, ranking, lang)} />,
    changes: <StudyReport study={study} of={changes} />,
    forecast: <Forecast study={study} />,
    acts: <Packages study={study} />,
    plan: <Repairs study={study} />,
  }[view];
}

export function Steps(): VNode {
  const { lang, page, workbook, asOf } = usePane();
  const text = networkPageText[lang];
  const { state, study, otherSources } = useSharedNetwork();
  const { source, result, error } = state;
  const [wanted, setView] = usePart('network', PARTS, 'summary');
  const { journal } = useActs(study);
  const budgets = useBudgets();
  const problems = useMemo(() => (result ? networkProblems(result) : []), [result]);
  const isRead = source !== undefined && error === undefined;
  const view = !isRead ? 'data' : wanted === 'programme' ? 'plan' : wanted;
  const step = keysOf(STEPS).find((name) => STEPS[name].some((own) => own === view)) ?? 'data';
  // Columns are put right one by one, and the list must not vanish under the user's hand.
  useEffect(() => void (error && setView('data')), [error]);
  const onRead = (isNew: boolean): void => {
    if (isNew || wanted === 'data') setView(window.matchMedia(WIDE).matches ? 'sections' : 'summary');
  };
  const panel = (name: View, content: ComponentChildren): VNode => (
    <div key={name} class="stack view" data-view={name} hidden={view !== name}>
      {content}
    </div>
  );
  return (
    <>
      <div class="top-bar steps" hidden={!isRead}>
        <Tabs
          name="step"
          label={text.step}
          names={text.steps}
          among={keysOf(STEPS)}
          value={step}
          onChange={(name) => setView(STEPS[name][0])}
        />
        {step === 'condition' && (
          <Tabs
            name="view"
            label={text.view}
            names={text.views}
            among={STEPS.condition}
            value={STEPS.condition.find((own) => own === view)}
            onChange={setView}
          />
        )}
      </div>
      <Unread table={state} others={otherSources.closed()} />
      {study && step !== 'data' && step !== 'questions' && <Caveats study={study} problems={problems} />}
      {panel('data', <Data problems={problems} onRead={onRead} />)}
      {panel('questions', source && <Questions state={state} />)}
      {view !== 'data' &&
        view !== 'questions' &&
        panel(view, study && page === 'network' && <Results study={study} view={view} />)}
      <div class="bottom-bar stack tight" hidden={!source || view === 'acts'}>
        {budgets.isWrong && view !== 'plan' && <p class="remark error">{text.wrongBudget}</p>}
        {study?.notCarried && <p class="remark error">{study.notCarried(lang)}</p>}
        <BuildButton
          label={workbook.open ? text.addBook : text.downloadBook}
          fileName={`${text.bookFile} ${asOf}`}
          disabled={budgets.isWrong}
          build={study && ((options) => buildNetwork(withPlan(study, budgets.first), options, journal))}
        />
      </div>
    </>
  );
}
