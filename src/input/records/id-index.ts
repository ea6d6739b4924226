/** Finds the section that a record's id means. */
import leven from 'leven';
import { idKey } from '../../core/ids';
import { groupBy } from '../../core/lists';

const SUGGESTED = 3;
/** Comparing with every id is too slow for a large register. A slip leaves an id's start or its end as it was. */
const NEIGHBOURS = 25;

/** A spreadsheet drops the zeros that a number starts with. Those after a decimal mark are part of it. */
const looseKey = (id: string): string =>
  idKey(id)
    .replace(/\s/g, '')
    .replace(/(^|[^\d.,])0+(?=\d)/g, '$1');

const reversed = (text: string): string => [...text].reverse().join('');

function neighboursOf(key: string, sorted: readonly string[]): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? '') < key) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
}

export class IdIndex {
  private readonly places: readonly number[];
  private readonly exact: Map<string, number[]>;
  private loose?: Map<string, number[]>;
  private sorted?: { readonly starts: string[]; readonly ends: string[] };
  private readonly found = new Map<string, readonly number[]>();

  constructor(private readonly ids: readonly string[]) {
    this.places = ids.map((_, place) => place);
    this.exact = groupBy(this.places, (place) => idKey(ids[place] ?? ''));
    for (const places of this.exact.values()) for (const place of places) this.found.set(ids[place] ?? '', places);
  }

  /** The places in `ids` that the id may mean; a record joins only where there is one. */
  find(id: string): readonly number[] {
    let places = this.found.get(id);
    if (!places) this.found.set(id, (places = this.exact.get(idKey(id)) ?? this.byLooseKey().get(looseKey(id)) ?? []));
    return places;
  }

  nearest(id: string): string[] {
    const [loose, key] = [this.byLooseKey(), looseKey(id)];
    this.sorted ??= { starts: [...loose.keys()].sort(), ends: [...loose.keys()].map(reversed).sort() };
    const { starts, ends } = this.sorted;
    return [...new Set([...neighboursOf(key, starts), ...neighboursOf(reversed(key), ends).map(reversed)])]
      .map((other) => ({ other, distance: leven(key, other) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, SUGGESTED)
      .map(({ other }) => this.ids[loose.get(other)?.[0] ?? 0] ?? '');
  }

  private byLooseKey(): Map<string, number[]> {
    return (this.loose ??= groupBy(this.places, (place) => looseKey(this.ids[place] ?? '')));
  }
}
