/** Finds the standard's tables by their headings and symbols, and tells which of them describe the same section. */
import type { Kind } from '../../core/condition/profile';
import { groupBy, keysOf } from '../../core/lists';
import type { AuditSheet, Spot } from '../workbook';
import { findActs, type Statement, type FoundAct } from './act';
import { findFigureTables, type FigureTable } from './figure-tables';
import { findJointTables, type JointTable } from './joint-table';
import { findScoreTables, type ScoreTable } from './score-table';

/** The tables of one section. */
export interface TableSet {
  readonly score?: ScoreTable;
  readonly joint?: JointTable;
  readonly probability?: FigureTable;
  readonly running?: FigureTable;
  readonly overhauled?: FigureTable;
  readonly act?: FoundAct;
  readonly own?: OwnCells;
}

type FoundTable = NonNullable<TableSet[keyof TableSet]>;

export const setOf = (tables: readonly FoundTable[]): TableSet =>
  Object.fromEntries(tables.map((table) => [table.kind, table]));

export const tablesOf = (set: TableSet): FoundTable[] => keysOf(set).flatMap((kind) => set[kind] ?? []);

export interface Keyed extends Spot {
  readonly key: readonly string[];
  readonly hadFormula: boolean;
}

/** What a workbook of ours has besides the standard's tables. */
export interface OwnCells {
  readonly kind: 'own';
  readonly at: Spot;
  readonly pipeline: Kind;
  /** By defined name, without its prefix and suffix. */
  readonly named: ReadonlyMap<string, Spot>;
  readonly facts: ReadonlyMap<string, Spot>;
  /** Defaults and published values that are shown for comparison, and prices by diameter. */
  readonly constants: readonly Keyed[];
  /** Where the ratio and the state are shown again. */
  readonly ratios: readonly Spot[];
  readonly states: readonly Spot[];
  /** The wording for each state. Formats 1 and 2 do not key it. */
  readonly decisions?: Readonly<Record<string, Spot>>;
  /** The headings of the section's log, and the lines under it. */
  readonly history?: readonly Keyed[];
  /** Every cell that was written with a formula. */
  readonly formulas: readonly Spot[];
  /** The first cells of sheets from which keyed rows or columns were deleted. */
  readonly damaged: readonly Spot[];
}

export interface Layout extends Omit<OwnCells, 'kind' | 'at' | 'pipeline' | 'named'> {
  readonly sheets: readonly AuditSheet[];
  readonly tables: TableSet;
}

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

interface Grouping {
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

/** With several sections, a statement belongs to the table that last begins above it and not on its right. */
function ownerOf({ at }: Statement, sets: readonly TableSet[]): TableSet | undefined {
  if (sets.length === 1) return sets[0];
  const starts = sets.flatMap((set) => tablesOf(set).map((table) => ({ set, ...table.at })));
  const above = starts.filter(({ sheet, row }) => sheet === at.sheet && row <= at.row);
  const onLeft = above.filter(({ column }) => column <= at.column);
  return (onLeft.length > 0 ? onLeft : above).sort((a, b) => b.row - a.row || b.column - a.column)[0]?.set;
}

/** The statements about this section that no Act has. Our own sheets are read by their keys instead. */
export function statementsOf(tables: TableSet, sets: readonly TableSet[], all: readonly Statement[]): Statement[] {
  if (tables.own) return [];
  const inActs = new Set(sets.flatMap(({ act }) => [act?.state?.cell, act?.results.ratio?.cell]));
  return all.filter((statement) => !inActs.has(statement.at.cell) && ownerOf(statement, sets) === tables);
}
