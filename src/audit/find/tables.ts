/** Finds the standard's tables by their headings and symbols, and tells which of them describe the same section. */
import { groupBy } from '../../core/lists';
import type { Table } from '../cells';
import { guessFactKey, type FactFinder } from '../vocabulary';
import type { AuditSheet, Spot } from '../workbook';
import { findActs } from './act';
import { findFigureTables } from './figure-tables';
import { findJointTables } from './joint-table';
import { findScoreTables } from './score-table';

const FINDERS = [findScoreTables, findJointTables, findFigureTables, findActs];

export function findTables(sheets: readonly AuditSheet[], findFact: FactFinder = guessFactKey): Table[] {
  return sheets.flatMap((sheet) => FINDERS.flatMap((find) => find(sheet, findFact)));
}

/** The sets, if there are as many tables of each kind: the first of each kind belong together, and so on. */
function pairInOrder(tables: readonly Table[]): Table[][] | undefined {
  const byKind = [...groupBy(tables, ({ kind }) => kind).values()];
  const [first = []] = byKind;
  if (byKind.some((ofKind) => ofKind.length !== first.length)) return undefined;
  return first.map((_, index) => byKind.flatMap((ofKind) => ofKind[index] ?? []));
}

/** The number that Excel, and we, add to the name of a sheet's copy. */
export const copyNumberOf = (sheet?: AuditSheet): string => /\((\d+)\)$/.exec(sheet?.name ?? '')?.[1] ?? '';

/** Each section's tables. `isUncertain`: some could not be matched with the others of their section. */
export function groupTables(tables: readonly Table[]): { sets: Table[][]; isUncertain?: boolean } {
  const inOrder = pairInOrder(tables);
  const byCopy = [...groupBy(tables, ({ at }) => copyNumberOf(at.sheet)).values()].map(pairInOrder);
  if (inOrder?.length !== 1 && byCopy.every((sets) => sets)) return { sets: byCopy.flatMap((sets) => sets ?? []) };
  if (inOrder) return { sets: inOrder };

  const sets = pairInOrder(tables.filter(({ kind }) => kind !== 'act'));
  if (!sets) {
    const bySheet = [...groupBy(tables, ({ at }) => at.sheet).values()];
    return { sets: bySheet.flatMap((own) => pairInOrder(own) ?? own.map((table) => [table])), isUncertain: true };
  }
  // Acts are often kept elsewhere, or copied. The other tables still pair up, and take the one Act of their sheet.
  const acts = tables.filter(({ kind }) => kind === 'act');
  const loose: Table[][] = [];
  for (const act of acts) {
    const isBeside = ({ at }: Table): boolean => at.sheet === act.at.sheet;
    const [owner, rival] = sets.filter((set) => set.some(isBeside));
    if (owner && !rival && acts.filter(isBeside).length === 1) owner.push(act);
    else loose.push([act]);
  }
  return { sets: [...sets, ...loose], isUncertain: loose.length > 0 };
}

/** With several sections, a statement belongs to the table that last begins above it and not on its right. */
export function ownerOf(at: Spot, sets: readonly Table[][]): Table[] | undefined {
  const starts = sets.flatMap((set) => set.map((table) => ({ set, ...table.at })));
  const above = starts.filter(({ sheet, row }) => sheet === at.sheet && row <= at.row);
  const onLeft = above.filter(({ column }) => column <= at.column);
  return (onLeft.length > 0 ? onLeft : above).sort((a, b) => b.row - a.row || b.column - a.column)[0]?.set;
}
