import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { Kind } from '../../core/condition/profile';
import type { CompanySettings } from '../../input/settings/company-settings';

/** How the prices behind a page's results differ from the company's for steel. */
export interface PagePrices {
  /** Other settings than the company's, and the file or workbook that has them. */
  readonly settings?: CompanySettings;
  readonly source?: string;
  readonly kind?: Kind;
  /** The section has some prices of its own. */
  readonly own?: boolean;
}

export const PagePricesContext = createContext<(page: string, prices: PagePrices | undefined) => void>(() => undefined);

/** Tells the shell's line whose prices a page uses. */
export function usePricesInForce(page: string, prices: PagePrices | undefined): void {
  const tell = useContext(PagePricesContext);
  useLayoutEffect(() => tell(page, prices), [page, prices?.settings, prices?.source, prices?.kind, prices?.own]);
}
