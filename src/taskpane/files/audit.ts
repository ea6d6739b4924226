import type { AuditReport } from '../../audit/findings';
import type { AuditWorkbook } from '../../audit/workbook';
import type { Profiles } from '../../core/condition/profile';
import type { Work } from '../../core/work';
import { inWorker, ROWS_PER_MESSAGE } from './in-worker';
import type { Reply, Request } from './worker';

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
  return report ?? (await import('./audit-here')).auditHere(source, profiles);
}
