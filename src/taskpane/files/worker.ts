/** Parses and audits workbooks away from the pane's thread: a large one takes many seconds in a single call. */
import { auditWorkbook } from '../../audit/audit';
import type { AuditReport } from '../../audit/findings';
import type { AuditSheet, AuditWorkbook, Spot } from '../../audit/workbook';
import type { Profiles } from '../../core/condition/profile';
import { recordOf } from '../../core/lists';
import { openForAudit, openGrids } from '../../hosts/files/grids';
import { describeError } from '../../i18n/errors';
import { LANGS } from '../../i18n/language';
import { addPiece, piecesOf, type Outcome, type Piece, type Request } from './messages';

const detached = (spot: Spot): Spot => ({ ...spot, sheet: { name: spot.sheet.name, rows: [] } });

/** Audits on the calling thread. The report keeps only the cells that it names, so it is cheap to send and to hold. */
export async function auditHere(source: File | AuditWorkbook, profiles: Profiles): Promise<AuditReport> {
  const workbook = 'sheets' in source ? source : await openForAudit(source);
  const { findings, unchecked, verdicts, checked } = auditWorkbook(workbook, profiles);
  return {
    findings: findings.map((one) => ({ ...one, spot: detached(one.spot), other: one.other && detached(one.other) })),
    unchecked: unchecked.map((gap) => ({ ...gap, spots: gap.spots.map(detached) })),
    verdicts: verdicts.map((verdict) => ({ ...verdict, at: detached(verdict.at) })),
    checked,
  };
}

const reply = (message: Piece | Outcome): void => self.postMessage(message);

async function sendGrids(file: File): Promise<undefined> {
  for (const grid of await openGrids(file)) {
    if (!('cells' in grid)) throw new TypeError('A stream cannot leave the worker');
    for (const piece of piecesOf([grid], 'cells')) reply(piece);
  }
}

export function serve(): void {
  const sheets: AuditSheet[] = [];
  self.onmessage = async ({ data }: MessageEvent<Piece | Request>) => {
    if ('sheet' in data || 'slice' in data) return addPiece(sheets, 'rows', data);
    try {
      const job = 'open' in data ? sendGrids(data.open) : auditHere(data.file ?? { sheets }, data.profiles);
      reply({ report: await job });
    } catch (error) {
      reply({ failure: recordOf(LANGS, (lang) => describeError(error, lang)) });
    }
  };
}
