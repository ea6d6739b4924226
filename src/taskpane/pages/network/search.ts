import type { Section } from '../../../core/condition/section';
import { fold } from '../../../input/cells';
import { AddressIndex } from '../../../input/records/addresses';

type Named = Pick<Section, 'id' | 'place' | 'division'>;

/** Its runs of letters and of digits, the latter without leading zeros: «ГП-007» is « гп 7 ». */
const partsOf = (text: string): string => ` ${(text.match(/\p{L}+|[1-9]\d*|0(?!\d)/gu) ?? []).join(' ')} `;

/** Reading an address is slow, so only the places that have the query's longest word are read. */
function atAddress(query: string, texts: readonly { place?: string; all: string }[]): (place?: string) => boolean {
  const [street] = (query.match(/\p{L}{3,}/gu) ?? [])
    .filter((word) => !/^(улиц|переул|проспект|дом)/.test(word))
    .sort((a, b) => b.length - a.length);
  if (!street || !/\d/.test(query)) return () => false;
  const index = new AddressIndex();
  const places = new Set(texts.flatMap(({ place, all }) => (place && all.includes(street) ? place : [])));
  for (const place of places) index.add(place, place);
  const fitting = new Set<string | undefined>(index.find(query).ids);
  return (place) => fitting.has(place);
}

/**
 * A search among `items`. It gives first the id that is the query, then ids that end with its parts, have them or
 * contain it, then the pipelines that pass the house which it names, and sections whose id, place or division hold
 * all its words, whole or in part. Equal matches keep their order, and `inOrder` all of them do.
 */
export function searchAmong<Item>(
  items: readonly Item[],
  sectionOf: (item: Item) => Named,
): (query: string, options?: { inOrder: boolean }) => readonly Item[] {
  let texts: { item: Item; id: string; parts: string; place?: string; all: string }[] | undefined;
  return (query, options) => {
    const wanted = fold(query);
    if (wanted === '') return items;
    texts ??= items.map((item) => {
      const { id, place, division } = sectionOf(item);
      return { item, place, id: fold(id), parts: partsOf(fold(id)), all: fold([id, place, division].join(' ')) };
    });
    const [words, wantedParts] = [wanted.split(' '), partsOf(wanted)];
    const hasParts = wantedParts.trim() !== '';
    const passesHouse = atAddress(wanted, texts);
    const tiers: Item[][] = [[], [], [], [], [], []];
    for (const { item, id, parts, place, all } of texts) {
      const tier = [
        id === wanted,
        hasParts && parts.endsWith(wantedParts),
        hasParts && parts.includes(wantedParts),
        id.includes(wanted),
        passesHouse(place),
        words.every((word) => all.includes(word)),
      ].indexOf(true);
      if (tier >= 0) tiers[options?.inOrder ? 0 : tier]?.push(item);
    }
    return tiers.flat();
  };
}
