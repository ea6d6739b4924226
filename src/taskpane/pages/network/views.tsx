import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { NOT_NEGATIVE } from '../../../core/limits';
import { planOverhaul } from '../../../core/network/plan';
import { formatFixed } from '../../../i18n/format';
import { networkPageText } from '../../../i18n/network/pane';
import { readingText } from '../../../i18n/input/pane';
import { registerColumns } from '../../../input/register-columns';
import { buildNetwork, networkProblems } from '../../../sheets/network';
import { countLeftOut } from '../../../input/table/problems';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { Segmented } from '../../components/choices';
import { useNumber } from '../../components/fields';
import { ErrorNotice, Notice } from '../../components/notice';
import { Problems, Readings } from '../../components/reading';
import { usePane } from '../../context';
import type { Assessed, NetworkState, Source } from './evaluation';
import { ReadingOptions } from './options';
import { Packages } from './packages';
import { PlanView } from './plan';
import { Sections } from './sections';
import { Summary } from './summary';

const VIEWS = ['data', 'summary', 'sections', 'plan', 'acts'] as const;
export type View = (typeof VIEWS)[number];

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

function NetworkButton({
  assessed,
  budget,
  disabled,
}: {
  assessed?: Assessed;
  budget?: number;
  disabled: boolean;
}): VNode {
  const { lang, workbook, asOf, parameters } = usePane();
  const text = networkPageText[lang];
  return (
    <BuildButton
      label={workbook.open ? text.addBook : text.downloadBook}
      fileName={`${text.bookFile} ${asOf}`}
      disabled={disabled}
      build={
        assessed &&
        ((options) => {
          const plan = budget === undefined ? undefined : planOverhaul(assessed.network.sections, budget);
          return buildNetwork({ ...assessed, plan, settings: parameters }, options);
        })
      }
    />
  );
}

interface ViewsProps {
  readonly state: NetworkState;
  readonly source: Source;
  readonly view: View;
  readonly onView: (view: View) => void;
}

/** A loaded register from five sides. Every view stays mounted, so each keeps what was typed in it. */
export function Views({ state, source, view: wanted, onView }: ViewsProps): VNode {
  const { lang, busy, profiles } = usePane();
  const text = networkPageText[lang];
  const { assessed, error, reports, setOptions } = state;
  const budget = useNumber('network.budget', undefined, NOT_NEGATIVE, true, true);
  const problems = useMemo(() => (assessed ? networkProblems(assessed) : []), [assessed]);
  const leftOut = useMemo(() => countLeftOut(problems), [problems]);
  const warnings = reports.flatMap((report) => report.warnings).length + problems.filter(({ kept }) => kept).length;
  const view = error ? 'data' : wanted;
  const panel = (name: View, content: VNode | undefined): VNode => (
    <div class="stack view" data-view={name} hidden={view !== name}>
      {content}
    </div>
  );
  return (
    <>
      <div class="top-bar views" hidden={error !== undefined}>
        <Segmented
          label={text.view}
          value={view}
          options={VIEWS.map((value) => ({ value, label: text.views[value] }))}
          onChange={onView}
        />
      </div>
      {error !== undefined && <ErrorNotice error={error} />}
      {state.outdated && !busy && (
        <Notice tone="warning">
          {text.outdated}{' '}
          <Button quiet onClick={state.assessAgain}>
            {text.again}
          </Button>
        </Notice>
      )}
      {assessed && view !== 'data' && <Caveat leftOut={leftOut} warnings={warnings} onOpen={() => onView('data')} />}
      {panel(
        'data',
        <>
          <ReadingOptions source={source} setOptions={setOptions} />
          <Problems problems={problems} />
          <Readings
            name={source.name}
            reports={reports}
            specs={registerColumns(profiles)}
            mapping={source.options.columns ?? {}}
            onChange={(columns) => setOptions({ columns })}
          />
        </>,
      )}
      {panel('summary', assessed && <Summary assessed={assessed} />)}
      {panel('sections', assessed && <Sections assessed={assessed} />)}
      {panel('plan', assessed && <PlanView assessed={assessed} budget={budget} />)}
      {panel('acts', assessed && <Packages key={assessed} assessed={assessed} />)}
      <div class="bottom-bar stack tight" hidden={view === 'acts'}>
        {!budget.valid && view !== 'plan' && <p class="remark error">{text.wrongBudget}</p>}
        <NetworkButton assessed={assessed} budget={budget.number} disabled={!budget.valid} />
      </div>
    </>
  );
}
