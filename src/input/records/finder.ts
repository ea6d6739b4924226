/** Finds the sections that a record means: by its ids, or with none by its address. The rules are ours. */
import leven from 'leven';
import { KINDS, type Kind } from '../../core/condition/profile';
import type { Section } from '../../core/condition/section';
import { idKey } from '../../core/ids';
import { groupBy, itemAt } from '../../core/lists';
import { AddressIndex } from './addresses';

const SUGGESTED = 3;
/** Comparing with every id is too slow for a large register. A slip leaves an id's start or its end as it was. */
const NEIGHBOURS = 25;

/** A spreadsheet drops the zeros that a number starts with, and has its own decimal mark. 1.10 is not 1.1. */
const looseKey = (id: string): string =>
  idKey(id)
    .replace(/\s/g, '')
    .replace(/,/g, '.')
    .replace(/^(\d+)\.0+$/, '$1')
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

type Index = Map<string, readonly number[]>;

/** What one id or one address leads to. Places count through the sections, and on through the refused rows. */
export interface Target {
  /** As the record spells it; "" for an address. */
  readonly id: string;
  /** The sections of the one pipeline that it means, an underground one first; none if it means no one pipeline. */
  readonly places: readonly number[];
  /** Otherwise, the ids that it may mean. With none, it may mean any. */
  readonly candidates: readonly string[];
}

const NONE: readonly never[] = [];
const BETWEEN_IDS = / ?[,;] ?| и /;

export class SectionFinder {
  readonly ids: readonly string[];
  /** Each is built when it is first needed, and a register with no records needs none. */
  private exact?: Index;
  private loose?: Index;
  private sorted?: { readonly starts: string[]; readonly ends: string[] };
  private addresses?: AddressIndex;
  private readonly known = new Map<string, readonly Target[]>();

  /** With `hasParts`, the sections of one id that differ in kind are one pipeline. */
  constructor(
    private readonly sections: readonly Section[],
    private readonly hasParts: boolean,
    refusedIds: readonly string[] = [],
  ) {
    const read = new Set(hasParts && refusedIds.length > 0 ? sections.map(({ id }) => idKey(id)) : []);
    const refused = hasParts ? [...new Set(refusedIds)].filter((id) => !read.has(idKey(id))) : refusedIds;
    this.ids = [...sections.map(({ id }) => id), ...refused];
  }

  /** One for each id that the record lists, or one for its address. */
  find({ id, place }: { readonly id: string; readonly place?: string }): readonly Target[] {
    if (!id) return [this.byAddress(place ?? '')];
    let targets = this.known.get(id);
    if (!targets) this.known.set(id, (targets = this.listedIn(id).map((one) => this.byId(one))));
    return targets;
  }

  /** The ids of all that it may mean, as the register spells them. */
  reachOf({ places, candidates }: Target): readonly string[] {
    return places.length > 0 ? [itemAt(this.ids, itemAt(places, 0))] : candidates;
  }

  byId(id: string): Target {
    const places = this.placesOf(id);
    if (places.length === 1) return { id, places, candidates: NONE };
    const kindAt = (place: number): Kind | undefined => this.sections[place]?.kind;
    const ofKinds = KINDS.flatMap((kind) => places.find((place) => kindAt(place) === kind) ?? []);
    if (this.hasParts && ofKinds.length === places.length) return { id, places: ofKinds, candidates: NONE };
    return { id, places: NONE, candidates: places.map((place) => itemAt(this.ids, place)) };
  }

  nearest(id: string): string[] {
    const [loose, key] = [(this.loose ??= this.indexBy(looseKey)), looseKey(id)];
    this.sorted ??= { starts: [...loose.keys()].sort(), ends: [...loose.keys()].map(reversed).sort() };
    const { starts, ends } = this.sorted;
    return [...new Set([...neighboursOf(key, starts), ...neighboursOf(reversed(key), ends).map(reversed)])]
      .map((other) => ({ other, distance: leven(key, other) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, SUGGESTED)
      .map(({ other }) => this.ids[loose.get(other)?.[0] ?? 0] ?? '');
  }

  private indexBy(keyOf: (id: string) => string): Index {
    return groupBy([...this.ids.keys()], (place) => keyOf(itemAt(this.ids, place)));
  }

  /** The places in `ids` that the id may mean; a record joins only where there is one. */
  private placesOf(id: string): readonly number[] {
    const exact = (this.exact ??= this.indexBy(idKey)).get(idKey(id));
    return exact ?? (this.loose ??= this.indexBy(looseKey)).get(looseKey(id)) ?? NONE;
  }

  /** A cell is a list only where it is no id itself, and some piece of it is one. */
  private listedIn(cell: string): string[] {
    const isId = (text: string): boolean => this.placesOf(text).length > 0;
    if (isId(cell)) return [cell];
    // A cell's line breaks have become spaces.
    const pieces = cell
      .split(BETWEEN_IDS)
      .flatMap((piece) => (!isId(piece) && piece.split(' ').every(isId) ? piece.split(' ') : piece || []));
    return pieces.some(isId) ? [...new Map(pieces.map((piece) => [idKey(piece), piece])).values()] : [cell];
  }

  private byAddress(address: string): Target {
    if (!this.addresses) {
      this.addresses = new AddressIndex();
      for (const { id, place, location: { settlement, name } = {} } of this.sections) {
        const all = [settlement, place, name === place ? '' : name].filter(Boolean).join(', ');
        if (all) this.addresses.add(id, all);
      }
    }
    const { ids, near } = this.addresses.find(address);
    const [only = ''] = ids;
    const own = ids.length === 1 ? this.byId(only) : { places: NONE, candidates: [...ids, ...near] };
    return { id: '', places: own.places, candidates: own.candidates };
  }
}
