/** The plan for a site: the search for it, its headline, and its casings and moves. */
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { itemAt } from '../../../core/lists';
import type { Plan } from '../../../core/trunk/plan';
import type { Study } from '../../../core/trunk/study';
import { shellText } from '../../../i18n/common/pane';
import { describeError } from '../../../i18n/errors';
import { formatScientific } from '../../../i18n/format';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import * as words from '../../../i18n/trunk/plan';
import { studyText } from '../../../i18n/trunk/study';
import { units } from '../../../i18n/trunk/terms';
import { Button } from '../../components/button';
import { Group, Hint } from '../../components/layout';
import { DataTable, Headline, Results } from '../../components/results';
import { usePane } from '../../context';
import { RiskMap, SavePicture, type MapProps } from './risk-map';
import type { Search } from './use-study';

/** Stands where the workbook's button will, and so stays in view. */
export function Searching({ runner, again }: Search): VNode {
  const { lang } = usePane();
  const [text, shell] = [words.planText[lang], shellText[lang]];
  const [, setTask] = useState(runner.task);
  useLayoutEffect(() => runner.listen(() => setTask(runner.task)), [runner]);
  const { task } = runner;
  if (task?.state === 'cancelled' || task?.state === 'failed') {
    return (
      <div class="searching">
        <p role="status">{task.state === 'failed' ? describeError(task.error, lang) : shell.cancelled}</p>
        <Button onClick={again}>{trunkPaneText[lang].searchAgain}</Button>
      </div>
    );
  }
  const running = task?.state === 'running' ? task : undefined;
  return (
    <div class="searching" aria-busy="true">
      <label class="task-progress">
        {text.searching}…
        <progress value={running?.total ? running.done : 0} max={running?.total ?? 1} />
      </label>
      <Button disabled={!running} onClick={runner.cancel}>
        {shell.cancel}
      </Button>
    </div>
  );
}

export function PlanHeadline({ study, plan }: { study: Study; plan: Plan }): VNode {
  const { lang } = usePane();
  const text = trunkPaneText[lang];
  const [moves, cost] = [plan.buildings.some(({ moveTo }) => moveTo !== undefined), words.costText(plan.cost, lang)];
  const isFree = !moves && plan.casings.length === 0;
  const priced = plan.unpricedMoves > 0 ? text.unpricedPlan : text.planFor(cost);
  return (
    <Headline tone={isFree ? 'good' : moves ? 'poor' : 'fair'} title={isFree ? text.nothingNeeded : priced}>
      <p>{words.describeWork(study, plan, lang)}</p>
    </Headline>
  );
}

export function PlanDetails(props: MapProps & { plan: Plan }): VNode {
  const { lang } = usePane();
  const { named, plan } = props;
  const [text, { name }] = [words.planText[lang], studyText[lang]];
  const casings = plan.casings.map((casing, index) => ({
    label: text.casing(index + 1),
    value: words.describeStretch(casing, lang),
  }));
  const risk = { title: `${text.risk}, ${units[lang].perYear}`, numeric: true };
  const rows = plan.buildings.map((building, index) => [
    `${index + 1}. ${itemAt(named.buildings, index).name}`,
    words.describeDecision(building, lang),
    formatScientific(building.risk, 3, lang),
  ]);
  return (
    <Group title={text.title}>
      <Results rows={[...words.describeTotals(plan, lang), ...casings]} />
      <DataTable caption={text.title} columns={[{ title: name }, { title: text.decision }, risk]} rows={rows} />
      <Hint>{words.describeSearch(named, lang)}</Hint>
      <RiskMap {...props} />
      <SavePicture {...props} />
    </Group>
  );
}
