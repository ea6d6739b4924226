/** The study of what is typed. One building's follows each key; a site's is searched for once the typing pauses. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import { planSite, type Plan } from '../../../core/trunk/plan';
import type { Pipeline } from '../../../core/trunk/rates';
import { studyCasing, studyInSteps, type Building, type Study } from '../../../core/trunk/study';
import { attempt } from '../../attempt';
import { TaskRunner } from '../../shell/task-runner';

const PAUSE_MS = 300;

export interface Search {
  /** Its own, so that a search holds up no other job. */
  readonly runner: TaskRunner;
  again(): void;
}

export interface Studied {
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
