import { useLayoutEffect, useState } from 'preact/hooks';
import { PATIENCE_MS } from '../shell/host';
import type { Workbook } from '../workbook';
import { COMPUTER_SHELF } from './computer-shelf';
import { Store } from './store';
import { WorkbookShelf } from './workbook-shelf';

export interface Stores {
  /** The pane's settings, the company's, and the numbers of Acts. */
  readonly computer: Store;
  /** Work in hand: the open workbook's store, or where there is none, the computer's. */
  readonly work: Store;
  /** False until it is known where the work is, and it has been read. */
  readonly ready: boolean;
}

export function useStores({ ready, open }: Workbook): Stores {
  const [stores, setStores] = useState((): Stores => {
    const computer = new Store(COMPUTER_SHELF);
    return { computer, work: computer, ready: false };
  });
  useLayoutEffect(() => {
    if (!open) return setStores({ ...stores, ready });
    const shelf = new WorkbookShelf(open);
    // Excel answers nothing while a cell is being edited. What it has is merged in when it does.
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    void Promise.race([shelf.exchange(), patience]).then(() => setStores({ ...stores, work: new Store(shelf), ready }));
  }, [ready, open]);
  return stores;
}
