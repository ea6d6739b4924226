import { itemAt } from '../../core/lists';
import type { PlaceId } from '../../i18n/common/pane';
import type { Page, Route } from '../context';
import { auditPage } from './audit';
import { lifePages } from './life';
import { networkPage } from './network';
import { sectionPage } from './section';
import { settingsPage } from './settings';
import { toolsPage } from './tools';
import { trunkPage } from './trunk';

/** The places of the menu, in its order. Where one has several pages, they are its tabs. */
export const PLACES: Readonly<Record<PlaceId, readonly Page[]>> = {
  section: [sectionPage],
  network: [networkPage],
  audit: [auditPage, toolsPage],
  other: [...lifePages, trunkPage],
  settings: [settingsPage],
};

/** The parts that once were pages, and may be linked to as such. */
const PAGES_OF_PARTS = new Map([
  ['why', 'section'],
  ['steps', 'section'],
  ['changes', 'network'],
  ['forecast', 'network'],
  ['programme', 'network'],
]);

/** Where `#other`, `#trunk` or `#network/acts` leads. An address that is not known leads to the first page. */
export function routeOf(hash: string): Route {
  const [name = '', part] = hash.slice(1).split('/');
  const holder = PAGES_OF_PARTS.get(name);
  if (holder) return routeOf(`#${holder}/${name}`);
  for (const [place, pages] of Object.entries(PLACES) as [PlaceId, readonly Page[]][]) {
    const page = pages.find(({ id }) => id === name) ?? (place === name && itemAt(pages, 0));
    if (page) return { place, page: page.id, part };
  }
  return routeOf('#section');
}
