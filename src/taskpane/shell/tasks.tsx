/** Long jobs: running one at a time, and the bar that shows it. */
import type { VNode } from 'preact';
import { Cancelled, type Work } from '../../core/work';
import { shellText } from '../../i18n/common/pane';
import { formatWhole } from '../../i18n/format';
import { describeByName } from '../../i18n/key-names';
import { Button, IconButton } from '../components/button';
import { usePane, type Job } from '../context';
import { announce, useWatched } from '../state/store';

type Task =
  | { readonly state: 'running'; readonly title: string; readonly done?: number; readonly total?: number }
  | { readonly state: 'done'; readonly message: string }
  | { readonly state: 'failed'; readonly error: unknown }
  | { readonly state: 'cancelled' };

/** The longest that a job computes before the pane gets a turn to draw and to hear a click. */
const SLICE_MS = 40;

/** A message, not a timer: timers crawl while the pane is hidden. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs one job at a time, and announces how it is going. */
export class TaskRunner extends EventTarget {
  task: Task | undefined;
  private cancelled = false;

  readonly run = async (title: string, job: Job): Promise<void> => {
    if (this.task?.state === 'running') return;
    this.cancelled = false;
    this.show({ state: 'running', title });
    try {
      await breathe();
      const message = await job(this.workFor(title));
      this.show(message ? { state: 'done', message } : undefined);
    } catch (error) {
      this.show(error instanceof Cancelled ? { state: 'cancelled' } : { state: 'failed', error });
    }
  };

  readonly cancel = (): void => {
    this.cancelled = true;
  };

  readonly dismiss = (): void => {
    if (this.task?.state !== 'running') this.show(undefined);
  };

  private workFor(title: string): Work {
    let sliceEnd = 0;
    return {
      step: async (done, total) => {
        if (performance.now() >= sliceEnd) {
          this.show({ state: 'running', title, done, total });
          await breathe();
          sliceEnd = performance.now() + SLICE_MS;
        }
        if (this.cancelled) throw new Cancelled();
      },
    };
  }

  private show(task: Task | undefined): void {
    this.task = task;
    announce(this);
  }
}

const TONES = { running: 'info', cancelled: 'info', done: 'success', failed: 'error' } as const;

/** The bar at the foot of the pane: the progress of a job, then its outcome. Its live regions are always there. */
export function TaskBar({ runner }: { runner: TaskRunner }): VNode {
  const { lang } = usePane();
  const text = shellText[lang];
  const task = useWatched(runner, () => runner.task);
  const running = task?.state === 'running' ? task : undefined;
  const counts = running?.done ? [running.done, running.total ?? []].flat() : [];
  return (
    <footer id="task" class={task && `notice ${TONES[task.state]}`} data-state={task?.state}>
      <div>
        <div role="status">
          {running && `${running.title}…`}
          {task?.state === 'done' && task.message}
          {task?.state === 'cancelled' && text.cancelled}
        </div>
        <div role="alert">{task?.state === 'failed' && describeByName(task.error, lang)}</div>
        {running && (
          <progress
            key={!running.total}
            aria-label={text.progress}
            {...(running.total && { value: running.done, max: running.total })}
          />
        )}
        {counts.map((count) => formatWhole(count, lang)).join(' / ')}
      </div>
      {running && <Button onClick={runner.cancel}>{text.cancel}</Button>}
      {task && !running && <IconButton icon="close" label={text.dismiss} onClick={runner.dismiss} />}
    </footer>
  );
}
