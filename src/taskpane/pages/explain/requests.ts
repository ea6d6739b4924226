/** What is to be explained, asked from a result, the ribbon or the cell's menu. It waits here until the part is in view. */
import { announce } from '../../state/store';

/** With no `step`, the cell under the cursor. */
interface Request {
  readonly step?: string;
}

export const requests: EventTarget & { waiting?: Request } = new EventTarget();

export function ask(step?: string): void {
  requests.waiting = { step };
  announce(requests);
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
