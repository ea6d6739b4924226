import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { describeByName } from '../../i18n/key-names';
import { formatFixed } from '../../i18n/format';
import { shellText } from '../../i18n/common/pane';
import { Button, IconButton } from '../components/button';
import { usePane, useText } from '../context';
import type { Task, TaskRunner } from './task-runner';

function Progress({ task: { done, total } }: { task: Extract<Task, { state: 'running' }> }): VNode {
  const { lang } = usePane();
  const count = [done, total].flatMap((value) => (value ? [formatFixed(value, 0, lang)] : [])).join(' / ');
  const label = shellText[lang].progress;
  return (
    <div class="task-progress">
      {total ? <progress key="known" aria-label={label} value={done} max={total} /> : <progress aria-label={label} />}
      <span>{done ? count : ''}</span>
    </div>
  );
}

/** The bar at the foot of the pane: the progress of a job, then its outcome. Its live regions are always there. */
export function TaskBar({ runner }: { runner: TaskRunner }): VNode {
  const { lang } = usePane();
  const text = useText(shellText);
  const [task, setTask] = useState(runner.task);
  useLayoutEffect(() => runner.listen(() => setTask(runner.task)), [runner]);
  return (
    <footer id="task" data-state={task?.state}>
      <div class="task-body">
        <div role="status">
          {task?.state === 'running' && `${task.title}…`}
          {task?.state === 'done' && task.message}
          {task?.state === 'cancelled' && text.cancelled}
        </div>
        <div role="alert">{task?.state === 'failed' && describeByName(task.error, lang)}</div>
        {task?.state === 'running' && <Progress task={task} />}
      </div>
      {task?.state === 'running' && <Button onClick={runner.cancel}>{text.cancel}</Button>}
      {task && task.state !== 'running' && <IconButton icon="close" label={text.dismiss} onClick={runner.dismiss} />}
    </footer>
  );
}
