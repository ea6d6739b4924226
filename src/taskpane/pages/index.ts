import type { FunctionComponent } from 'preact';
import { keysOf } from '../../core/lists';
import type { PlaceId } from '../../i18n/common/pane';
import type { Route } from '../context';
import { AuditPage } from './audit';
import { LifePage } from './life';
import { OverhaulPage } from './life/overhaul';
import { NetworkPage } from './network';
import { SectionPage } from './section';
import { SettingsPage } from './settings';
import { ToolsPage } from './tools';
import { TrunkPage } from './trunk';

/** The places of the menu, in its order, with their pages by address: `taskpane.html#life`. Several pages are tabs. */
export const PLACES: Readonly<Record<PlaceId, Readonly<Record<string, FunctionComponent>>>> = {
  section: { section: SectionPage },
  network: { network: NetworkPage },
  audit: { audit: AuditPage, tools: ToolsPage },
  other: { life: LifePage, overhaul: OverhaulPage, trunk: TrunkPage },
  settings: { settings: SettingsPage },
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
  for (const place of keysOf(PLACES)) {
    const page = Object.keys(PLACES[place]).find((id) => id === name || place === name);
    if (page) return { place, page, part };
  }
  return routeOf('#section');
}
