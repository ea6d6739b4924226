/** The study of what is typed. One building's follows each key; a site's is searched for once the typing pauses. */
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { planSite, type Plan } from '../../../core/trunk/plan';
import type { Pipeline } from '../../../core/trunk/rates';
import { studyCasing, studyInSteps, type Building, type Study } from '../../../core/trunk/study';
import { shellText } from '../../../i18n/common/pane';
import { describeError } from '../../../i18n/errors';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { planText } from '../../../i18n/trunk/plan';
import { attempt } from '../../attempt';
import { Button } from '../../components/button';
import { usePane } from '../../context';
import { TaskRunner } from '../../shell/tasks';
import { useWatched } from '../../state/store';

const PAUSE_MS = 300;

interface Search {
  /** Its own, so that a search holds up no other job. */
  readonly runner: TaskRunner;
  again(): void;
}

interface Studied {
  /** With the first building's shortest casing. Its buildings' names may be out of date. */
  readonly study?: Study;
  readonly plan?: Plan;
  readonly error?: Error;
  /** Until it ends, `study` and `plan` are those of earlier inputs, or missing. */
  readonly search?: Search;
}

export function useStudy(pipeline: Pipeline | undefined, buildings: readonly Building[] | undefined): Studied {
  const [round, setRound] = useState(0);
  const [found, setFound] = useState<{ runner: TaskRunner; study: Study; plan: Plan }>();
  const figures = JSON.stringify(buildings?.map((building) => ({ ...building, name: '' })));
  const input = useMemo(() => {
    if (!pipeline || !buildings) return undefined;
    if (buildings.length === 1) return attempt(() => studyCasing(pipeline, buildings));
    return { pipeline, buildings, runner: new TaskRunner() };
  }, [pipeline, figures, round]);

  useEffect(() => {
    if (!input || !('runner' in input)) return setFound(undefined);
    const { runner } = input;
    const search = (): void =>
      void runner.run('', async (work) => {
        const study = await studyInSteps(input.pipeline, input.buildings, work);
        setFound({ runner, study, plan: await planSite(study, work) });
      });
    const timer = setTimeout(search, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      runner.cancel();
    };
  }, [input]);

  if (!input) return {};
  if (!('runner' in input)) return { study: input.value, error: input.error };
  const { runner } = input;
  const search = found?.runner === runner ? undefined : { runner, again: () => setRound(round + 1) };
  return { study: found?.study, plan: found?.plan, search };
}

/** Stands where the workbook's button will, and so stays in view. */
export function Searching({ runner, again }: Search): VNode {
  const { lang } = usePane();
  const [text, shell] = [planText[lang], shellText[lang]];
  const task = useWatched(runner, () => runner.task);
  if (task?.state === 'cancelled' || task?.state === 'failed') {
    return (
      <div class="inline searching">
        <p role="status">{task.state === 'failed' ? describeError(task.error, lang) : shell.cancelled}</p>
        <Button onClick={again}>{trunkPaneText[lang].searchAgain}</Button>
      </div>
    );
  }
  const running = task?.state === 'running' ? task : undefined;
  return (
    <div class="inline searching" aria-busy="true">
      <label class="hint task-progress">
        {text.searching}…
        <progress value={running?.total ? running.done : 0} max={running?.total ?? 1} />
      </label>
      <Button disabled={!running} onClick={runner.cancel}>
        {shell.cancel}
      </Button>
    </div>
  );
}
