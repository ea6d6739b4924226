import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { priceScaleNoteOf } from '../../../core/network/network';
import { formatFixed } from '../../../i18n/format';
import { readingText } from '../../../i18n/input/pane';
import { networkPageText } from '../../../i18n/network/pane';
import { countLeftOut } from '../../../input/table/problems';
import { buildNetwork } from '../../../sheets/network';
import { missingProfiles } from '../../../sheets/network/problems';
import { networkProblems } from '../../../study/problems';
import { withPlan } from '../../../study/study';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { Segmented } from '../../components/fields';
import { ErrorNotice, Notice } from '../../components/layout';
import { Doubts, Problems, Readings } from '../../components/reading';
import { Notes } from '../../components/report';
import { usePane } from '../../context';
import { useActs } from '../../state/acts';
import type { NetworkState } from './evaluation';
import { MarkNotices } from './mark-notices';
import { ReadingOptions } from './options';
import { Packages } from './packages';
import { PlanView, useBudget } from './plan';
import { Questions, QuestionsLine } from './questions';
import { Sections } from './sections';
import { TABS, type View } from './shared';
import type { Study } from './study';
import { Schedule, Summary } from './summary';

/** Totals must not be read without knowing that rows are missing from them or may be misread. */
function Caveat({
  leftOut,
  warnings,
  onOpen,
}: {
  leftOut: number;
  warnings: number;
  onOpen: () => void;
}): VNode | null {
  const { lang } = usePane();
  const text = readingText[lang];
  if (leftOut + warnings === 0) return null;
  return (
    <Notice tone="warning">
      {leftOut > 0 && `${text.leftOut(formatFixed(leftOut, 0, lang))} `}
      {warnings > 0 && `${text.warningCount(formatFixed(warnings, 0, lang))} `}
      <Button quiet onClick={onOpen}>
        {text.check}
      </Button>
    </Notice>
  );
}

function NetworkButton({ study, budget, disabled }: { study?: Study; budget?: number; disabled: boolean }): VNode {
  const { lang, workbook, asOf } = usePane();
  const { journal } = useActs(study);
  const text = networkPageText[lang];
  return (
    <BuildButton
      label={workbook.open ? text.addBook : text.downloadBook}
      fileName={`${text.bookFile} ${asOf}`}
      disabled={disabled}
      build={study && ((options) => buildNetwork(withPlan(study, budget), options, journal))}
    />
  );
}

interface ViewsProps {
  readonly state: NetworkState;
  readonly study?: Study;
  readonly view: View;
  readonly onView: (view: View) => void;
}

/** A loaded register from six sides. */
export function Views({ state, study, view: wanted, onView }: ViewsProps): VNode {
  const { lang } = usePane();
  const text = networkPageText[lang];
  const { source, result, error, reports } = state;
  const budget = useBudget(source?.budget);
  const problems = useMemo(() => (result ? networkProblems(result) : []), [result]);
  // With records, the sections that lack a profile have a list of their own.
  const listed = useMemo(
    () => ({ lacking: problems.filter(({ facts }) => facts), others: problems.filter(({ facts }) => !facts) }),
    [problems],
  );
  const leftOut = useMemo(() => countLeftOut(problems), [problems]);
  const warnings = problems.filter(({ kept }) => kept).length;
  const scale = useMemo(() => result && priceScaleNoteOf(result.network), [result]);
  const view = error ? 'data' : wanted;
  const showsResults = view !== 'data' && view !== 'questions';
  const panel = (name: View, content: VNode | undefined): VNode => (
    <div class="stack view" data-view={name} hidden={view !== name}>
      {content}
    </div>
  );
  // Columns are put right one by one, and the list must not vanish under the user's hand.
  useEffect(() => void (error && onView('data')), [error]);
  return (
    <>
      <div class="top-bar views" hidden={error !== undefined}>
        <Segmented<View>
          label={text.view}
          value={view}
          options={TABS.map((value) => ({ value, label: text.views[value] }))}
          onChange={onView}
        />
      </div>
      {error !== undefined && <ErrorNotice error={error} />}
      {study && view !== 'questions' && <QuestionsLine study={study} onOpen={() => onView('questions')} />}
      {study && showsResults && <Caveat leftOut={leftOut} warnings={warnings} onOpen={() => onView('data')} />}
      {study && showsResults && <Doubts reports={reports} />}
      {scale && <Notes of={{ notes: [scale] }} />}
      {study && <MarkNotices study={study} />}
      {panel(
        'data',
        <>
          <ReadingOptions state={state} />
          {missingProfiles(listed.lacking, lang).map((line) => (
            <Notice tone="warning">{line}</Notice>
          ))}
          <Problems problems={listed.others} />
          <Readings table={state} />
        </>,
      )}
      {panel('questions', <Questions state={state} />)}
      {panel('summary', study && <Summary study={study} />)}
      {panel('sections', study && <Sections study={study} />)}
      {panel('schedule', study && view === 'schedule' ? <Schedule study={study} /> : undefined)}
      {panel('plan', study && <PlanView study={study} budget={budget} />)}
      {panel('acts', study && <Packages study={study} isOwn={state.usesOwn} />)}
      <div class="bottom-bar stack tight" hidden={view === 'acts'}>
        {!budget.valid && view !== 'plan' && <p class="remark error">{text.wrongBudget}</p>}
        <NetworkButton study={study} budget={budget.number} disabled={!budget.valid} />
      </div>
    </>
  );
}
