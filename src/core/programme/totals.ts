/** What a programme pays and finishes, by year and division. */
import { groupBy, itemAt, sum } from '../lists';
import { totalOf } from '../network/plan';
import { paidIn, priceIndex, type Programme, type ScheduledItem } from './programme';

export interface Volume {
  /** In the year's own roubles, diagnostics included. */
  readonly spent: number;
  /** Of the overhauls finished: km, and how many. */
  readonly length: number;
  readonly count: number;
}

export const finishedOverhauls = <Item extends ScheduledItem>(items: readonly Item[]): Item[] =>
  items.filter(({ work, finish }) => work === 'overhaul' && finish !== undefined);

export const paidInYear = (item: ScheduledItem, programme: Programme, index: number): number =>
  paidIn(item, programme, index) * priceIndex(programme.inflation, index);

/** One for each year. */
export function volumesOf(items: readonly ScheduledItem[], programme: Programme): Volume[] {
  const begun = items.filter(({ start }) => start !== undefined);
  return programme.years.map(({ year }, index) => {
    const finished = finishedOverhauls(begun).filter(({ finish }) => finish === year);
    const spent = totalOf(begun, (item) => paidInYear(item, programme, index));
    return { spent, length: totalOf(finished, ({ result }) => result.length), count: finished.length };
  });
}

export interface DivisionWork {
  /** As first spelled; "" for the sections that have none, and absent for the smaller divisions taken together. */
  readonly name?: string;
  readonly items: readonly ScheduledItem[];
}

/** At most `limit` groups, the dearest first. Divisions with one `keyOf` are one. */
export function byDivision({ queue }: Programme, limit: number, keyOf: (name: string) => string): DivisionWork[] {
  const nameOf = ({ result }: ScheduledItem): string => result.source.section.division ?? '';
  const groups = [...groupBy(queue, (item) => keyOf(nameOf(item))).values()]
    .map((items) => ({ name: nameOf(itemAt(items, 0)), items, cost: sum(items.map(({ cost }) => cost)) }))
    .sort((a, b) => b.cost - a.cost);
  if (groups.length <= limit) return groups;
  return [...groups.slice(0, limit - 1), { items: groups.slice(limit - 1).flatMap(({ items }) => items) }];
}
