/** Finds the standard's tables by their headings and symbols, and tells which of them describe the same section. */
import { groupBy } from '../../core/lists';
import type { AuditSheet } from '../workbook';
import { findActs } from './act';
import { findFigureTables } from './figure-tables';
import { findJointTables } from './joint-table';
import { findScoreTables } from './score-table';
import { setOf, tablesOf, type FoundTable, type TableSet } from './table-set';

const FINDERS = [findScoreTables, findJointTables, findFigureTables, findActs];

export function findTables(sheets: readonly AuditSheet[]): FoundTable[] {
  return sheets.flatMap((sheet) => FINDERS.flatMap((find): FoundTable[] => find(sheet)));
}

/** The sets, if there are as many tables of each kind: the first of each kind belong together, and so on. */
function pairInOrder(tables: readonly FoundTable[]): TableSet[] | undefined {
  const byKind = [...groupBy(tables, ({ kind }) => kind).values()];
  const [first = []] = byKind;
  if (byKind.some((ofKind) => ofKind.length !== first.length)) return undefined;
  return first.map((_, index) => setOf(byKind.flatMap((ofKind) => ofKind[index] ?? [])));
}

export interface Grouping {
  readonly sets: readonly TableSet[];
  /** Some tables could not be matched with the others of their section. */
  readonly isUncertain: boolean;
}

/** The number that Excel, and we, add to the name of a sheet's copy. */
export const copyNumberOf = (sheet?: AuditSheet): string => /\((\d+)\)$/.exec(sheet?.name ?? '')?.[1] ?? '';

export function groupTables(tables: readonly FoundTable[]): Grouping {
  const isOneSection = groupBy(tables, ({ kind }) => kind).size === tables.length;
  if (isOneSection) return { sets: tables.length > 0 ? [setOf(tables)] : [], isUncertain: false };

  const byCopy = [...groupBy(tables, ({ at }) => copyNumberOf(at.sheet)).values()].map(pairInOrder);
  const paired = byCopy.every((sets) => sets) ? byCopy.flatMap((sets) => sets ?? []) : pairInOrder(tables);
  if (paired) return { sets: paired, isUncertain: false };
  return pairBesideActs(tables) ?? pairOnEachSheet(tables);
}

/** Acts are often kept elsewhere, or copied. The other tables still pair up, and take the one Act of their sheet. */
function pairBesideActs(tables: readonly FoundTable[]): Grouping | undefined {
  const sets = pairInOrder(tables.filter(({ kind }) => kind !== 'act'));
  if (!sets) return undefined;
  const acts = tables.filter(({ kind }) => kind === 'act');
  const loose: TableSet[] = [];
  for (const act of acts) {
    const isBeside = ({ at }: FoundTable): boolean => at.sheet === act.at.sheet;
    const [owner, rival] = sets.filter((set) => tablesOf(set).some(isBeside));
    if (owner && !rival && acts.filter(isBeside).length === 1) Object.assign(owner, setOf([act]));
    else loose.push(setOf([act]));
  }
  return { sets: [...sets, ...loose], isUncertain: loose.length > 0 };
}

function pairOnEachSheet(tables: readonly FoundTable[]): Grouping {
  const bySheet = [...groupBy(tables, ({ at }) => at.sheet).values()];
  return { sets: bySheet.flatMap((own) => pairInOrder(own) ?? own.map((table) => setOf([table]))), isUncertain: true };
}
