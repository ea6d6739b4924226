/** The header of a table that GASRISK wrote itself, whose columns are known by their keys and not by their wording. */
import { isBlank } from '../cells';
import type { Cells } from '../grid';
import type { ColumnSpec } from './columns';
import type { Header } from './header';
import type { HeaderColumn, HeadingMatcher } from './match-heading';

/** `own` is a user's column that was carried along unread, and `added` one that has been put in since. */
export type KeyedColumn = { readonly heading: string } & (
  | { readonly role: 'input'; readonly key: string }
  /** `inPlaceOf` is the input whose values it derives. */
  | { readonly role: 'computed'; readonly key: string; readonly inPlaceOf?: string }
  | { readonly role: 'own' | 'added' }
);

export interface KeyedHeader {
  /** The index of the row of headings. Every row under it that holds anything but computed cells is data. */
  readonly row: number;
  readonly columns: readonly KeyedColumn[];
}

/** Surer than any heading, and than a mapping that was made for the table's source. */
const KEYED = -2;

/** `mayBeOwn` tells the keys that a column carried along may turn out to hold, once the catalogue has them. */
export function matchKeyed(
  { row, columns }: KeyedHeader,
  matcher: HeadingMatcher,
  mayBeOwn?: (spec: ColumnSpec) => boolean,
): Header {
  const keyed = new Set(columns.flatMap((column) => (column.role === 'input' ? column.key : [])));
  for (const column of columns) if (column.role === 'computed' && column.inPlaceOf) keyed.add(column.inPlaceOf);
  const matchColumn = (column: KeyedColumn): HeaderColumn => {
    const { heading, role } = column;
    const named = { heading, parts: [heading], role };
    if (column.role === 'computed') return named;
    if (column.role === 'input') {
      const spec = matcher.specs.find(({ key }) => key === column.key);
      if (spec) return { ...named, match: { spec, unit: spec.unit, vague: KEYED, sense: 'direct', byKey: true } };
      // A fact of a profile that is not in force. Its heading keeps the key for the day when it is.
      const tag = `[${column.key}]`;
      return { heading, parts: heading.endsWith(tag) ? [heading] : [heading, tag], role: 'own' };
    }
    const match = matcher.match(heading);
    const isRead = match && (role === 'added' || (mayBeOwn?.(match.spec) && !keyed.has(match.spec.key)));
    return isRead ? { ...named, match } : named;
  };
  return { top: row, bottom: row, columns: columns.map(matchColumn) };
}

/** The index of each computed column, by its key. */
export function computedColumns({ columns }: KeyedHeader): Map<string, number> {
  return new Map(
    columns.flatMap((column, index) => (column.role === 'computed' ? [[column.key, index] as const] : [])),
  );
}

export function holdsInput(cells: Cells, { columns }: KeyedHeader): boolean {
  return cells.some((cell, index) => !isBlank(cell) && columns[index]?.role !== 'computed');
}
