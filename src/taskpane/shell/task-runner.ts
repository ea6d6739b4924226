import { Cancelled, type Work } from '../../core/work';
import type { Job } from '../context';

export type Task =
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

/** Runs one job at a time, and tells its listeners how it is going. */
export class TaskRunner {
  task: Task | undefined;
  private cancelled = false;
  private readonly listeners = new Set<() => void>();

  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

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
    for (const listener of this.listeners) listener();
  }
}
