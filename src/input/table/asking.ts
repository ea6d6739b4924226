/** What passes between the table reader and a client that asks the user about whatever was not read. */
import type { GridCell } from '../grid';
import type { TypedRow } from '../questions';

/** With this, an unread sheet or column is no problem and no warning: it is in the report, to be asked about. */
export interface Asking {
  /** The keys that an unread column is feared to hold. */
  readonly keys: ReadonlySet<string>;
  /** Required keys, of which a sheet may lack one and take a single value for it. */
  readonly fillable: readonly string[];
  readonly valueFor: (key: string, sheet: string) => string | undefined;
}

/** The rows that a question would be about. */
export interface Gap {
  rows: number;
  /** Their different ids and places, as the table spells them. */
  readonly records: Map<string, { readonly id: string; readonly place: string }>;
  readonly typed: TypedRow[];
}

export interface UnreadColumn extends Gap {
  readonly index: number;
  readonly heading: string;
  readonly isIgnored?: boolean;
  /** The first different ones, and any that speak of a status. */
  readonly values: Set<GridCell>;
  /** The keys that its heading mentions, and the one that it would give but for a better column. */
  readonly resembled: readonly string[];
  readonly rival?: string;
  /** The keys that no other column gives in any of its rows. */
  free: readonly string[];
}

export interface Gaps {
  readonly unread: readonly UnreadColumn[];
  /** By the key that is lacked, and then by the key of the sheet that lacks it. */
  readonly lacked: ReadonlyMap<string, ReadonlyMap<string, Gap>>;
}

/** A column with cells and no heading is known by this one. */
export const UNNAMED = '(без заголовка)';
