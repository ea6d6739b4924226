/** Checks the Appendix 1 tables of any workbook. It only reads. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import type { Profiles } from '../core/condition/profile';
import { sum } from '../core/lists';
import { Cells, cellsOf } from './cells';
import { findStatements } from './find/act';
import { findOwnSets, pipelineOf } from './find/own-sheets';
import { findTables, groupTables, ownerOf } from './find/tables';
import { leavesStateOpen, type AuditReport, type Gap } from './findings';
import { stateAsApproved } from './rules/constants';
import { Scope } from './rules/scope';
import { checkSection } from './rules/section';
import { spotAt, type AuditSheet, type AuditWorkbook } from './workbook';

function auditSection(scope: Scope): AuditReport {
  const { cells } = scope;
  const judge = checkSection(scope);
  const approvedState = scope.isOurs ? stateAsApproved(scope) : undefined;
  const [[found], [corrected], [fresh]] = [
    judge(({ value }) => value),
    judge(scope.corrected),
    judge(scope.recomputed),
  ];
  const findings = scope.findings(judge);
  const isKnown = !findings.some(({ rule }) => leavesStateOpen(rule));
  const states = isKnown && { corrected, recomputed: fresh === corrected ? undefined : fresh };
  const at = cells.one('table', 'act') ?? cells.one('table', 'running');
  const anchors = [...cells.all('table'), ...cells.all('named', 'errors')];
  return {
    findings: findings.map((one) =>
      one.rule === 'published-constant' || one.rule === 'out-of-range' ? { ...one, approvedState } : one,
    ),
    unchecked: scope.unchecked.map((gap) => ({
      ...gap,
      spots: gap.spots.length > 0 ? gap.spots : anchors.slice(0, 1),
      ...(gap.isOurs && { approvedState }),
    })),
    verdicts: at && found ? [{ at, found, corrected: undefined, ...states }] : [],
    checked: scope.checked,
  };
}

/** `profiles` vouch for a company's own constants, tables and prices. */
export function auditWorkbook(workbook: AuditWorkbook, profiles: Profiles = BUILT_IN_PROFILES): AuditReport {
  const own = findOwnSets(workbook);
  const others = workbook.sheets.filter((sheet) => !own.some(({ sheets }) => sheets.includes(sheet)));
  const found = findTables(others);
  const { sets, isUncertain } = groupTables(found);
  const hasTables = (sheet: AuditSheet): boolean => found.some(({ at }) => at.sheet === sheet);
  const inActs = new Set(cellsOf(found.filter(({ kind }) => kind === 'act')).map(({ cell }) => cell));
  const statements = others
    .flatMap((sheet) => findStatements(sheet, hasTables(sheet)))
    .filter(({ cell }) => !inActs.has(cell));
  const isAlone = own.length + sets.length === 1;
  const theirs = sets.map(
    (set) => new Cells([...cellsOf(set), ...statements.filter((at) => isAlone || ownerOf(at, sets) === set)]),
  );
  const reports = [
    ...own.map(({ cells }) => new Scope(cells, profiles[pipelineOf(cells)], true)),
    ...theirs.map((cells) => new Scope(cells, profiles.steel, false)),
  ].map(auditSection);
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
