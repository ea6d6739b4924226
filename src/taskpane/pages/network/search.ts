import type { Section } from '../../../core/condition/section';
import { fold } from '../../../input/cells';

type Named = Pick<Section, 'id' | 'place' | 'division'>;

/** Its runs of letters and of digits, the latter without leading zeros: «ГП-007» is « гп 7 ». */
const partsOf = (text: string): string => ` ${(text.match(/\p{L}+|[1-9]\d*|0(?!\d)/gu) ?? []).join(' ')} `;

/**
 * A search among `items`. It gives first the id that is the query, then ids that end with its parts, have them or
 * contain it, and sections whose id, place or division hold all its words. Equal matches keep their order.
 */
export function searchAmong<Item>(
  items: readonly Item[],
  sectionOf: (item: Item) => Named,
): (query: string) => readonly Item[] {
  let texts: { item: Item; id: string; parts: string; all: string }[] | undefined;
  return (query) => {
    const wanted = fold(query);
    if (wanted === '') return items;
    texts ??= items.map((item) => {
      const { id, place, division } = sectionOf(item);
      return { item, id: fold(id), parts: partsOf(fold(id)), all: fold([id, place, division].join(' ')) };
    });
    const [words, wantedParts] = [wanted.split(' '), partsOf(wanted)];
    const hasParts = wantedParts.trim() !== '';
    const tiers: Item[][] = [[], [], [], [], []];
    for (const { item, id, parts, all } of texts) {
      const tier = [
        id === wanted,
        hasParts && parts.endsWith(wantedParts),
        hasParts && parts.includes(wantedParts),
        id.includes(wanted),
        words.every((word) => all.includes(word)),
      ].indexOf(true);
      tiers[tier]?.push(item);
    }
    return tiers.flat();
  };
}
