/** The pane's side of the worker's jobs: opening a file, and the audit. */
import type { AuditReport } from '../../audit/findings';
import type { AuditWorkbook } from '../../audit/workbook';
import type { Profiles } from '../../core/condition/profile';
import type { Work } from '../../core/work';
import { formatOf } from '../../hosts/files/format';
import { hasLongSheets } from '../../hosts/files/zipped';
import { UserError } from '../../i18n/errors';
import type { Grid, GridSource } from '../../input/grid';
import { attempt } from '../attempt';
import { addPiece, piecesOf, type Outcome, type Piece, type Request } from './messages';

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

type Done = { readonly grids: Grid[]; readonly report?: AuditReport } | undefined;

/** None if the worker could not run. Cancelling ends the worker at once. */
async function inWorker(messages: readonly (Piece | Request)[], work: Work): Promise<Done> {
  const worker = attempt(startWorker).value;
  if (!worker) return undefined;
  const grids: Grid[] = [];
  const send = async (): Promise<void> => {
    for (const message of messages) {
      worker.postMessage(message);
      await work.step(0);
    }
  };
  let timer: number;
  return new Promise<Done>((resolve, reject) => {
    timer = window.setInterval(() => work.step(0).catch(reject), POLL_MS);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<Piece | Outcome>) => {
      if ('failure' in data) reject(new UserError((lang) => data.failure[lang]));
      else if ('report' in data) resolve({ grids, report: data.report });
      else addPiece(grids, 'cells', data);
    };
    send().catch(reject);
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
  const format = await formatOf(file);
  const isStreamed = format === 'text' || (format === 'zip' && (await hasLongSheets(file)));
  const done = isStreamed ? undefined : await inWorker([{ open: file }], work);
  return done?.grids ?? (await import('../../hosts/files/grids')).openGrids(file);
}

/** Audits a file, or sheets already read, in a worker; or here, where workers are forbidden. */
export async function audit(source: File | AuditWorkbook, profiles: Profiles, work: Work): Promise<AuditReport> {
  const messages =
    'sheets' in source ? [...piecesOf(source.sheets, 'rows'), { profiles }] : [{ file: source, profiles }];
  return (await inWorker(messages, work))?.report ?? (await import('./worker')).auditHere(source, profiles);
}
