import { auditWorkbook } from '../../src/audit/audit';
import { placeOf } from '../../src/audit/wording';
import { openForAudit } from '../../src/hosts/files/audit-workbook';
import { bytesSource } from '../../src/hosts/files/source';

export const opened = (bytes: Uint8Array) => openForAudit(bytesSource('книга.xlsx', bytes));
export const audited = async (bytes: Uint8Array) => auditWorkbook(await opened(bytes));
export const placesOf = ({ findings }) => findings.map(({ spot, rule }) => `${placeOf(spot)} ${rule}`);
export const gapsOf = ({ unchecked }) => unchecked.map(({ code }) => code);
