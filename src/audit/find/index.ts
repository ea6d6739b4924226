/** Finds every table of a workbook, and tells which of them describe the same section. */
import type { AuditWorkbook } from '../workbook';
import { findActs, type FoundAct } from './act';
import { findFigureTables, type FigureTable } from './figure-tables';
import { findJointTables, type JointTable } from './joint-table';
import {
  findOwnInputs,
  findOwnParameters,
  findOwnVerdicts,
  type OwnInputs,
  type OwnParameters,
  type OwnVerdict,
} from './own-sheets';
import { findScoreTables, type ScoreTable } from './score-table';

/** The tables of one section. */
export interface TableSet {
  readonly inputs?: OwnInputs;
  readonly score?: ScoreTable;
  readonly joint?: JointTable;
  readonly probability?: FigureTable;
  readonly running?: FigureTable;
  readonly overhauled?: FigureTable;
  readonly verdict?: OwnVerdict;
  readonly act?: FoundAct;
  readonly parameters?: OwnParameters;
}

export type TableKind = keyof TableSet;
export type FoundTable = NonNullable<TableSet[TableKind]>;

const FINDERS = [
  findOwnInputs,
  findScoreTables,
  findJointTables,
  findFigureTables,
  findOwnVerdicts,
  findActs,
  findOwnParameters,
];

export function findTables({ sheets }: AuditWorkbook): FoundTable[] {
  return sheets.flatMap((sheet) => FINDERS.flatMap((find): FoundTable[] => find(sheet)));
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

const setOf = (tables: readonly FoundTable[]): TableSet =>
  Object.fromEntries(tables.map((table) => [table.kind, table]));

/** The sets, if there are as many tables of each kind: the first of each kind belong together, and so on. */
function pairInOrder(tables: readonly FoundTable[]): TableSet[] | undefined {
  const byKind = groupBy(tables, ({ kind }) => kind);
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
const copyNumberOf = ({ at }: FoundTable): string => /\((\d+)\)$/.exec(at.sheet.name)?.[1] ?? '';

export function groupTables(tables: readonly FoundTable[]): Grouping {
  const isOneSection = groupBy(tables, ({ kind }) => kind).length === tables.length;
  if (isOneSection) return { sets: tables.length > 0 ? [setOf(tables)] : [], isUncertain: false };

  const byCopy = groupBy(tables, copyNumberOf).map(pairInOrder);
  const paired = byCopy.every((sets) => sets) ? byCopy.flatMap((sets) => sets ?? []) : pairInOrder(tables);
  if (paired) return { sets: paired, isUncertain: false };
  return pairApartFromOwn(tables) ?? pairBesideActs(tables) ?? pairOnEachSheet(tables);
}

/** A build adds its sheets in one run, from the inputs to the parameters, to whatever the workbook had. */
function pairApartFromOwn(tables: readonly FoundTable[]): Grouping | undefined {
  const first = tables.findIndex(({ kind }) => kind === 'inputs');
  const last = tables.findIndex(({ kind }, index) => kind === 'parameters' && index > first);
  const own = first < 0 || last < 0 ? undefined : pairInOrder(tables.slice(first, last + 1));
  if (!own) return undefined;
  const { sets, isUncertain } = groupTables(tables.filter((_, index) => index < first || index > last));
  return { sets: [...own, ...sets], isUncertain };
}

/** Acts are often kept elsewhere, or copied. The other tables still pair up, and take the one Act of their sheet. */
function pairBesideActs(tables: readonly FoundTable[]): Grouping | undefined {
  const sets = pairInOrder(tables.filter(({ kind }) => kind !== 'act'));
  if (!sets) return undefined;
  const acts = tables.filter(({ kind }) => kind === 'act');
  const loose: TableSet[] = [];
  for (const act of acts) {
    const isBeside = ({ at }: FoundTable): boolean => at.sheet === act.at.sheet;
    const [owner, rival] = sets.filter((set) => Object.values(set).some(isBeside));
    if (owner && !rival && acts.filter(isBeside).length === 1) Object.assign(owner, setOf([act]));
    else loose.push(setOf([act]));
  }
  return { sets: [...sets, ...loose], isUncertain: loose.length > 0 };
}

function pairOnEachSheet(tables: readonly FoundTable[]): Grouping {
  const bySheet = groupBy(tables, ({ at }) => at.sheet);
  return { sets: bySheet.flatMap((own) => pairInOrder(own) ?? own.map((table) => setOf([table]))), isUncertain: true };
}
