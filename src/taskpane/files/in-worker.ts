/** The pane's side of a job in the worker. */
import type { Work } from '../../core/work';
import { UserError } from '../../i18n/errors';
import { attempt } from '../attempt';
import type { Reply, Request } from './worker';

/** Few enough for the pane to send or take in without a pause. */
export const ROWS_PER_MESSAGE = 2000;
/** How often a wait for the worker looks whether it has been cancelled. */
const POLL_MS = 100;

let script: HTMLScriptElement | undefined;
let scriptAddress: string | undefined;

export function setWorkerScript(element: HTMLScriptElement): void {
  script = element;
}

function startWorker(): Worker {
  scriptAddress ??= script?.src || URL.createObjectURL(new Blob([script?.text ?? ''], { type: 'text/javascript' }));
  return new Worker(scriptAddress);
}

/** Gives each reply to `take`. False if the worker could not run. Cancelling ends the worker at once. */
export async function inWorker(
  requests: Iterable<Request>,
  take: (reply: Reply) => void,
  work: Work,
): Promise<boolean> {
  const worker = attempt(startWorker).value;
  if (!worker) return false;
  const send = async (): Promise<void> => {
    for (const request of requests) {
      worker.postMessage(request);
      await work.step(0);
    }
  };
  let timer: number;
  return new Promise<boolean>((resolve, reject) => {
    timer = window.setInterval(() => work.step(0).catch(reject), POLL_MS);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'done') resolve(true);
      else if (data.type === 'failed') reject(new UserError((lang) => data.message[lang]));
      else take(data);
    };
    send().catch(reject);
  }).finally(() => {
    clearInterval(timer);
    worker.terminate();
  });
}
