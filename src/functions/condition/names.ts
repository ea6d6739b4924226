const plain = (name: string): string => name.trim().toLowerCase().replace(/ё/g, 'е').replace(/\s+/g, ' ');

/** Finds an item by any of its names, whatever the letter case, the spacing, and ё or е. */
export function byName<Item>(
  items: readonly Item[],
  namesOf: (item: Item) => readonly string[],
): (name: string) => Item | undefined {
  const known = new Map(items.flatMap((item) => namesOf(item).map((name) => [plain(name), item] as const)));
  return (name) => known.get(plain(name));
}
