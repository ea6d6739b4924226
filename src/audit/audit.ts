/** Checks the Appendix 1 tables of any workbook. It only reads. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import type { Profiles } from '../core/condition/profile';
import { sum } from '../core/lists';
import { FigureReader } from './figure';
import { findOwnSets } from './find/own-sheets';
import { findStatements, type Statement } from './find/act';
import { statementsOf, findTables, groupTables, tablesOf, type TableSet } from './find/tables';
import { leavesStateOpen, type AuditReport, type Gap } from './findings';
import { Ledger } from './ledger';
import { stateAsApproved } from './rules/constants';
import { checkSection } from './rules/section';
import { spotAt, type AuditSheet, type AuditWorkbook } from './workbook';

function auditSection(tables: TableSet, statements: readonly Statement[], profiles: Profiles): AuditReport {
  const { own } = tables;
  const [isOurs, ledger, profile] = [own !== undefined, new Ledger(), profiles[own?.pipeline ?? 'steel']];
  const judge = checkSection({ tables, statements, ledger, profile, isOurs, reader: new FigureReader(isOurs) });
  const approvedState = own && stateAsApproved(own, profile);
  const [[found], [corrected]] = [judge(({ value }) => value), judge(ledger.corrected)];
  const findings = ledger.findings(judge);
  const isKnown = !findings.some(({ rule }) => leavesStateOpen(rule));
  const [fresh] = judge(ledger.recomputed);
  const recomputed = fresh === corrected ? undefined : fresh;
  const states = isKnown ? { corrected, recomputed } : { corrected: undefined };
  const at = (tables.act ?? tables.running)?.at;
  const anchors = tablesOf(tables).map((table) => table.at);
  return {
    findings: findings.map((one) =>
      one.rule === 'published-constant' || one.rule === 'out-of-range' ? { ...one, approvedState } : one,
    ),
    unchecked: ledger.unchecked.map((gap) => ({
      ...gap,
      spots: gap.spots.length > 0 ? gap.spots : anchors.slice(0, 1),
      ...(gap.isOurs && { approvedState }),
    })),
    verdicts: at && found ? [{ at, found, ...states }] : [],
    checked: ledger.checked,
  };
}

/** `profiles` vouch for a company's own constants, tables and prices. */
export function auditWorkbook(workbook: AuditWorkbook, profiles: Profiles = BUILT_IN_PROFILES): AuditReport {
  const own = findOwnSets(workbook);
  const others = workbook.sheets.filter((sheet) => !own.some(({ sheets }) => sheets.includes(sheet)));
  const found = findTables(others);
  const { sets: theirs, isUncertain } = groupTables(found);
  const sets = [...own.map(({ tables }) => tables), ...theirs];
  const hasTables = (sheet: AuditSheet): boolean => found.some(({ at }) => at.sheet === sheet);
  const statements = others.flatMap((sheet) => findStatements(sheet, hasTables(sheet)));
  const reports = sets.map((tables) => auditSection(tables, statementsOf(tables, sets, statements), profiles));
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
