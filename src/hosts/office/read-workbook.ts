import type { AuditCell, AuditSheet, AuditWorkbook } from '../../audit/workbook';
import { UNWATCHED, type Work } from '../../core/work';
import { askExcel } from './excel';
import { allSheets, fitting, readAreas, type ReadCell } from './read-area';
import { readNames } from './read-names';

function auditCellOf({ value, isError, formula, numberFormat }: ReadCell): AuditCell | undefined {
  return value === '' && !formula ? undefined : { value, isError, formula: formula?.slice(1), numberFormat };
}

/** Every sheet's values, formulas, number formats and defined names, hidden sheets included. */
export async function readWorkbook(work: Work = UNWATCHED): Promise<AuditWorkbook> {
  const all = await askExcel(allSheets);
  const read = await readAreas(fitting(all), { withFormulas: true, keep: auditCellOf, work });
  const namesOn = await readNames();
  const sheets = all.map(({ id, name, area }): AuditSheet => {
    const cells = read.find((sheet) => sheet.id === id)?.cells;
    if (!cells) return { name, names: namesOn(id), rows: [], unread: true };
    const margin = Array.from({ length: area?.column ?? 0 }, () => undefined);
    const above = Array.from({ length: area?.row ?? 0 }, () => undefined);
    return { name, names: namesOn(id), rows: [...above, ...cells.map((line) => [...margin, ...line])] };
  });
  return { sheets };
}
