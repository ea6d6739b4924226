import type { Work } from '../../core/work';
import { formatOf } from '../../hosts/files/format';
import { hasLongSheets } from '../../hosts/files/long-sheets';
import { blobSource } from '../../hosts/files/source';
import { UserError } from '../../i18n/errors';
import type { Cells, Grid, GridInfo, GridSource } from '../../input/grid';
import { attempt } from '../attempt';
import type { Reply } from './worker';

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

/** None if the worker could not run. */
function gridsFrom(worker: Worker, file: File, work: Work): Promise<Grid[] | undefined> {
  const grids: (GridInfo & { cells: Cells[] })[] = [];
  let timer: number;
  return new Promise<Grid[] | undefined>((resolve, reject) => {
    timer = window.setInterval(() => work.step(0).catch(reject), POLL_MS);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'sheet') grids.push({ ...data.info, cells: [] });
      else if (data.type === 'rows') grids[grids.length - 1]?.cells.push(...data.rows);
      else if (data.type === 'done') resolve(grids);
      else reject(new UserError((lang) => data.message[lang]));
    };
    worker.postMessage(file);
  }).finally(() => {
    clearInterval(timer);
    worker.terminate();
  });
}

/**
 * A file's sheets. CSV and our own long workbooks are streamed here; any other workbook is parsed by a worker, or here
 * where workers are forbidden.
 */
export async function openFile(file: File, work: Work): Promise<GridSource[]> {
  const source = blobSource(file);
  const format = await formatOf(source);
  const isStreamed = format === 'text' || (format === 'zip' && (await hasLongSheets(source)));
  const worker = isStreamed ? undefined : attempt(startWorker).value;
  const grids = worker && (await gridsFrom(worker, file, work));
  return grids ?? (await import('../../hosts/files/grids')).openGrids(source);
}
