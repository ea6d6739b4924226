import { auditWorkbook } from '../../audit/audit';
import type { AuditReport } from '../../audit/findings';
import type { Spot, AuditWorkbook } from '../../audit/workbook';
import type { Profiles } from '../../core/condition/profile';
import { openForAudit } from '../../hosts/files/audit-workbook';
import { blobSource } from '../../hosts/files/source';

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
