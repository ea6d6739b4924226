import type { Terminal } from './terminal';

const ITEMS_PER_WRITE = 500;

/** Writes `opening` and the items, one to a line and in pieces: a million of them do not fit in one string. */
export async function writeJsonList<Item>(
  terminal: Terminal,
  opening: string,
  items: readonly Item[],
  toJson: (item: Item) => object,
): Promise<void> {
  await terminal.write(opening);
  for (let first = 0; first < items.length; first += ITEMS_PER_WRITE) {
    const lines = items.slice(first, first + ITEMS_PER_WRITE).map((item) => JSON.stringify(toJson(item)));
    await terminal.write(`${first > 0 ? ',' : ''}\n${lines.join(',\n')}`);
  }
}
