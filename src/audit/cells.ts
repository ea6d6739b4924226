/**
 * A section's tables as cells under keys. Our own sheets carry theirs (see `input/cell-keys.ts`), and the finders give
 * the same keys to anyone else's tables, so that the rules know one shape.
 */
import { groupBy } from '../core/lists';
import type { CellKey } from '../input/cell-keys';
import type { GapCode } from './findings';
import type { Spot } from './workbook';

export const TABLE_KINDS = ['score', 'joint', 'probability', 'running', 'overhauled', 'act'] as const;
type TableKind = (typeof TABLE_KINDS)[number];

/** The rows of the probability table and of the risk table, by the results that they lead to. */
export const FIGURE_ROWS = ['pavTc', 'pavPr', 'rtc', 'rpr'] as const;

type Key =
  | CellKey
  /** The cell that stands for a whole table. */
  | readonly [role: 'table', kind: TableKind]
  /** A cell of ours under a defined name, without its prefix and suffix. */
  | readonly [role: 'named', name: string]
  | readonly [role: 'gap', code: GapCode]
  /** A symbol that names СКП, which only steel underground pipelines have. */
  | readonly [role: 'steel']
  /** What stands under "Фактическое состояние фактора". A single one is the section's own state, not a band. */
  | readonly [role: 'state', factor: string, row: number]
  /** The score after overhaul, in a table that does not say whether it is kept. */
  | readonly [role: 'after', factor: string]
  /** A figure of a table that has a row for each of many sections. */
  | readonly [role: 'row', kind: TableKind, quantity: string];

export type Role = Key[0];

export interface Keyed extends Spot {
  readonly key: readonly string[];
  /** In someone else's table, the folded wording of its factor, band or question. */
  readonly label?: string;
  /** GASRISK wrote it with a formula. */
  readonly hadFormula?: boolean;
}

/** Nothing where there is no such cell. */
export const keyed = (spot: Spot | undefined, key: Key, label?: string): Keyed[] =>
  spot ? [{ ...spot, key: key.map(String), label, hadFormula: false }] : [];

export interface Table {
  readonly kind: TableKind;
  readonly at: Spot;
  readonly cells: readonly Keyed[];
}

export const cellsOf = (tables: readonly Table[]): Keyed[] =>
  tables.flatMap(({ kind, at, cells }) => [...keyed(at, ['table', kind]), ...cells]);

/** What it is about: its factor, its question or its quantity. */
export const idOf = ({ key }: Keyed): string => key[1] ?? '';
export const lastPart = ({ key }: Keyed): string => key[key.length - 1] ?? '';

/** A factor or a question is known by its fact. One whose fact is unknown, or is another's too, also has its row. */
export const newId = (fact: string | undefined, row: number, earlier: readonly Keyed[]): string =>
  fact && !earlier.some((cell) => idOf(cell) === fact) ? fact : `${fact ?? ''}#${row}`;
export const factOf = (id: string): string => id.replace(/#.*/, '');

export class Cells {
  private readonly byRole: ReadonlyMap<string | undefined, Keyed[]>;

  constructor(readonly list: readonly Keyed[]) {
    this.byRole = groupBy(list, ({ key }) => key[0]);
  }

  /** The cells whose keys begin so. Those that are numbered come in the order of their numbers. */
  all(role: Role, ...parts: string[]): Keyed[] {
    return (this.byRole.get(role) ?? [])
      .filter(({ key }) => parts.every((part, index) => key[index + 1] === part))
      .sort((a, b) => Number(lastPart(a)) - Number(lastPart(b)) || 0);
  }

  one(role: Role, ...parts: string[]): Keyed | undefined {
    return this.all(role, ...parts)[0];
  }

  /** The ids of a group's factors. */
  factorsOf(group: string): string[] {
    return this.all('beta').flatMap((beta) => (lastPart(beta) === group ? idOf(beta) : []));
  }

  /** A factor's scores: those of its bands, then those of its answers. */
  scoresOf(factor: string): Keyed[] {
    return [...this.all('band', factor), ...this.all('yes', factor), ...this.all('no', factor)];
  }

  thresholdOf(question: string): Keyed | undefined {
    return this.one('above', question) ?? this.one('below', question);
  }
}
