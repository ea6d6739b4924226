/** The rows of the network's table: every section of the register, assessed or not, and how they are ordered and filtered. */
import { createContext } from 'preact';
import { severityOf } from '../../../core/condition/state';
import type { NetworkNotes } from '../../../core/network/notes';
import type { Problem } from '../../../core/refusal';
import type { RegisterRow } from '../../../input/section-reader';
import { placeKey } from '../../../input/table/problems';
import type { Unassessed } from '../../../study/problems';
import type { Result } from '../../../study/study';
import { markOf } from './marks';

export type Entry = Result | (Unassessed & { readonly problem?: Problem });

export const resultOf = (entry: Entry): Result | undefined => ('state' in entry ? entry : undefined);

/** Nothing is wrong with its row: the method is not published for its kind. */
export const lacksProfile = (entry: Entry): boolean =>
  'problem' in entry && entry.problem?.code === 'profile-incomplete';

/** It outlasts a new assessment of the same register, and finds no other section in another. */
export const keyOf = (row: RegisterRow): string => `${placeKey(row)}:${row.section.id}`;

interface Choosing {
  /** The key of the section that is open beside the list. */
  readonly chosen?: string;
  /** With `stay` the focus remains in the list. */
  choose(row: RegisterRow, options?: { stay: boolean }): void;
}

export const ChoosingContext = createContext<Choosing>({ choose: () => undefined });

const numberIn = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

const SORT_KEYS = {
  id: ({ source }) => source.section.id,
  place: ({ source }) => source.section.place,
  state: (entry) => ('state' in entry ? severityOf(entry.state) : undefined),
  ratio: (entry) => resultOf(entry)?.ratio,
  length: ({ source }) => numberIn(source.section.facts.length),
  rtc: (entry) => resultOf(entry)?.rtc,
  pav: (entry) => resultOf(entry)?.pavTc,
  due: ({ due }) => due,
} satisfies Record<string, (entry: Entry) => string | number | undefined>;

export type Column = keyof typeof SORT_KEYS;

export interface Order {
  readonly column: Column;
  readonly descending: boolean;
}

const TEXT_ORDER = new Intl.Collator('ru', { numeric: true });

/** «ГП-9» comes before «ГП-10». Rows with no value come last either way, and equal ones keep their order. */
export function sorted(entries: readonly Entry[], { column, descending }: Order): Entry[] {
  const sign = descending ? -1 : 1;
  return entries
    .map((entry) => ({ entry, key: SORT_KEYS[column](entry) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return sign * (typeof a === 'number' ? a - Number(b) : TEXT_ORDER.compare(a, String(b)));
    })
    .map(({ entry }) => entry);
}

/** A filter is a state, the code of a note, or one of the words here. */
export function passes(entry: Entry, filter: string, { beside }: NetworkNotes): boolean {
  if (filter === 'all') return true;
  if (filter === 'overdue') return entry.overdue;
  if (filter === 'marked') return markOf(entry.source.section) !== 'none';
  if (!('state' in entry)) return filter === (lacksProfile(entry) ? 'noProfile' : 'refused');
  return entry.state === filter || beside(entry).some(({ code }) => code === filter);
}
