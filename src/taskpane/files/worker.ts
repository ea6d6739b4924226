/** Parses and audits workbooks away from the pane's thread: a large one takes many seconds in a single call. */
import { auditWorkbook } from '../../audit/audit';
import type { AuditReport } from '../../audit/findings';
import type { AuditSheet, AuditWorkbook, Spot } from '../../audit/workbook';
import type { Profiles } from '../../core/condition/profile';
import { recordOf } from '../../core/lists';
import { openForAudit } from '../../hosts/files/grids';
import { openGrids } from '../../hosts/files/grids';
import { blobSource } from '../../hosts/files/source';
import { describeError } from '../../i18n/errors';
import { LANGS, type Bilingual } from '../../i18n/language';
import type { Cells, GridInfo } from '../../input/grid';

const detached = (spot: Spot): Spot => ({ ...spot, sheet: { name: spot.sheet.name, rows: [] } });

/** Audits on the calling thread. The report keeps only the cells that it names, so it is cheap to send and to hold. */
export async function auditHere(source: File | AuditWorkbook, profiles: Profiles): Promise<AuditReport> {
  const workbook = 'sheets' in source ? source : await openForAudit(blobSource(source));
  const { findings, unchecked, verdicts, checked } = auditWorkbook(workbook, profiles);
  return {
    findings: findings.map((one) => ({ ...one, spot: detached(one.spot), other: one.other && detached(one.other) })),
    unchecked: unchecked.map((gap) => ({ ...gap, spots: gap.spots.map(detached) })),
    verdicts: verdicts.map((verdict) => ({ ...verdict, at: detached(verdict.at) })),
    checked,
  };
}

type AuditRows = AuditSheet['rows'];

/** An audit with no file is of the sheets sent before it, each followed by its rows. */
export type Request =
  | { readonly type: 'grids'; readonly file: File; readonly rowsPerMessage: number }
  | { readonly type: 'sheet'; readonly info: Omit<AuditSheet, 'rows'> }
  | { readonly type: 'rows'; readonly rows: AuditRows }
  | { readonly type: 'audit'; readonly file?: File; readonly profiles: Profiles };

/** Each sheet is followed by its rows. */
export type Reply =
  | { readonly type: 'sheet'; readonly info: GridInfo }
  | { readonly type: 'rows'; readonly rows: readonly Cells[] }
  | { readonly type: 'report'; readonly report: AuditReport }
  | { readonly type: 'done' }
  | { readonly type: 'failed'; readonly message: Bilingual<string> };

const reply = (message: Reply): void => self.postMessage(message);

async function sendGrids(file: File, rowsPerMessage: number): Promise<void> {
  for (const grid of await openGrids(blobSource(file))) {
    if (!('cells' in grid)) throw new TypeError('A stream cannot leave the worker');
    const { cells, ...info } = grid;
    reply({ type: 'sheet', info });
    for (let row = 0; row < cells.length; row += rowsPerMessage) {
      reply({ type: 'rows', rows: cells.slice(row, row + rowsPerMessage) });
    }
  }
}

export function serve(): void {
  const sheets: (AuditSheet & { rows: AuditRows[number][] })[] = [];
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    if (data.type === 'sheet') return void sheets.push({ ...data.info, rows: [] });
    if (data.type === 'rows') return void sheets[sheets.length - 1]?.rows.push(...data.rows);
    try {
      if (data.type === 'grids') await sendGrids(data.file, data.rowsPerMessage);
      else reply({ type: 'report', report: await auditHere(data.file ?? { sheets }, data.profiles) });
      reply({ type: 'done' });
    } catch (error) {
      reply({ type: 'failed', message: recordOf(LANGS, (lang) => describeError(error, lang)) });
    }
  };
}
