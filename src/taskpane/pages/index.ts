import type { Page } from '../page';
import { auditPages } from './audit';
import { lifePages } from './life';
import { networkPage } from './network';
import { sectionPage } from './section';
import { settingsPage } from './settings';
import { toolsPages } from './tools';
import { trunkPages } from './trunk';
import { whyPages } from './why';

/** In the menu's order. The pane opens on the first. */
export const PAGES: readonly Page[] = [
  sectionPage,
  ...whyPages,
  networkPage,
  ...lifePages,
  ...trunkPages,
  ...auditPages,
  ...toolsPages,
  settingsPage,
];
