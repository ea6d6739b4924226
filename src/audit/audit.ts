/** Checks the Appendix 1 tables of any workbook. It only reads. */
import { sum } from '../core/lists';
import { FigureReader } from './figure';
import { findTables, groupTables, type FoundTable, type TableSet } from './find';
import { findStatements, statementsOf, type Statement } from './find/statements';
import { leavesStateOpen, type AuditReport, type Gap } from './findings';
import { Ledger } from './ledger';
import { checkSection } from './rules/section';
import { spotAt } from './spot';
import type { AuditWorkbook } from './workbook';

function auditSection(tables: TableSet, statements: readonly Statement[]): AuditReport {
  const isOurs = tables.inputs !== undefined;
  const ledger = new Ledger();
  const judge = checkSection({ tables, statements, ledger, isOurs, reader: new FigureReader(isOurs) });
  const [[found], [corrected]] = [judge(({ value }) => value), judge(ledger.corrected)];
  const findings = ledger.findings(judge);
  const isKnown = !findings.some(({ rule }) => leavesStateOpen(rule));
  const [fresh] = judge(ledger.recomputed);
  const states = isKnown
    ? { corrected, recomputed: fresh === corrected ? undefined : fresh }
    : { corrected: undefined };
  const at = (tables.act ?? tables.running)?.at;
  const [anchor] = Object.values(tables).map((table: FoundTable) => table.at);
  return {
    findings,
    unchecked: ledger.unchecked.map((gap) => (gap.spots.length > 0 || !anchor ? gap : { ...gap, spots: [anchor] })),
    verdicts: at && found ? [{ at, found, ...states }] : [],
    checked: ledger.checked,
  };
}

export function auditWorkbook(workbook: AuditWorkbook): AuditReport {
  const found = findTables(workbook);
  const { sets, isUncertain } = groupTables(found);
  const statements = workbook.sheets.flatMap((sheet) =>
    findStatements(
      sheet,
      found.some(({ at }) => at.sheet === sheet),
    ),
  );
  const reports = sets.map((tables) => auditSection(tables, statementsOf(tables, sets, statements)));
  const checked = sum(reports.map((report) => report.checked));
  const unread = workbook.sheets.filter((sheet) => sheet.unread).map((sheet) => spotAt(sheet, 0, 0));
  const gaps: Gap[] = [
    ...(checked === 0 ? [{ code: 'nothing-found', spots: [] } as const] : []),
    ...(unread.length > 0 ? [{ code: 'sheet-unread', spots: unread } as const] : []),
    ...(isUncertain ? [{ code: 'tables-unmatched', spots: [] } as const] : []),
  ];
  return {
    findings: reports.flatMap((report) => report.findings),
    unchecked: [...gaps, ...reports.flatMap((report) => report.unchecked)],
    verdicts: reports.flatMap((report) => report.verdicts),
    checked,
  };
}
