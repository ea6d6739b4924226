/** What is to be explained, asked from a result, the ribbon or the cell's menu. It waits here until the part is in view. */

/** With no `step`, the cell under the cursor. */
interface Request {
  readonly step?: string;
}

const listeners = new Set<() => void>();

export const requests = {
  waiting: undefined as Request | undefined,
  listen(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

export function ask(step?: string): void {
  requests.waiting = { step };
  for (const listener of listeners) listener();
}

/** By the names that manifest.xml gives the commands of the ribbon and of the cell's menu. */
export const COMMANDS: Readonly<Record<string, () => void>> = {
  openSection: () => (window.location.hash = 'section'),
  openNetwork: () => (window.location.hash = 'network'),
  explainCell() {
    window.location.hash = 'section/steps';
    ask();
  },
};
