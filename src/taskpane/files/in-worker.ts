/** The pane's side of the worker's jobs: opening a file, and the audit. */
import type { AuditReport } from '../../audit/findings';
import type { AuditWorkbook } from '../../audit/workbook';
import type { Profiles } from '../../core/condition/profile';
import type { Work } from '../../core/work';
import { formatOf } from '../../hosts/files/format';
import { hasLongSheets } from '../../hosts/files/zipped';
import { blobSource } from '../../hosts/files/source';
import { UserError } from '../../i18n/errors';
import type { Cells, Grid, GridInfo, GridSource } from '../../input/grid';
import { attempt } from '../attempt';
import type { Reply, Request } from './worker';

/** Few enough for the pane to send or take in without a pause. */
const ROWS_PER_MESSAGE = 2000;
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
async function inWorker(requests: Iterable<Request>, take: (reply: Reply) => void, work: Work): Promise<boolean> {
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

/** None if the worker could not run. */
async function gridsFromWorker(file: File, work: Work): Promise<Grid[] | undefined> {
  const grids: (GridInfo & { cells: Cells[] })[] = [];
  const take = (reply: Reply): void => {
    if (reply.type === 'sheet') grids.push({ ...reply.info, cells: [] });
    else if (reply.type === 'rows') grids[grids.length - 1]?.cells.push(...reply.rows);
  };
  return (await inWorker([{ type: 'grids', file, rowsPerMessage: ROWS_PER_MESSAGE }], take, work)) ? grids : undefined;
}

/**
 * A file's sheets. CSV and our own long workbooks are streamed here; any other workbook is parsed by a worker, or here
 * where workers are forbidden.
 */
export async function openFile(file: File, work: Work): Promise<GridSource[]> {
  const source = blobSource(file);
  const format = await formatOf(source);
  const isStreamed = format === 'text' || (format === 'zip' && (await hasLongSheets(source)));
  const grids = isStreamed ? undefined : await gridsFromWorker(file, work);
  return grids ?? (await import('../../hosts/files/grids')).openGrids(source);
}

function* requestsFor(source: File | AuditWorkbook, profiles: Profiles): Generator<Request> {
  if (!('sheets' in source)) return yield { type: 'audit', file: source, profiles };
  for (const { rows, ...info } of source.sheets) {
    yield { type: 'sheet', info };
    for (let row = 0; row < rows.length; row += ROWS_PER_MESSAGE) {
      yield { type: 'rows', rows: rows.slice(row, row + ROWS_PER_MESSAGE) };
    }
  }
  yield { type: 'audit', profiles };
}

/** Audits a file, or sheets already read, in a worker; or here, where workers are forbidden. */
export async function audit(source: File | AuditWorkbook, profiles: Profiles, work: Work): Promise<AuditReport> {
  let report: AuditReport | undefined;
  const take = (reply: Reply): void => {
    if (reply.type === 'report') report = reply.report;
  };
  await inWorker(requestsFor(source, profiles), take, work);
  return report ?? (await import('./worker')).auditHere(source, profiles);
}
