import type { Page } from '../page';
import { auditPages } from './audit';
import { lifePages } from './life';
import { networkPage } from './network';
import { sectionPage } from './section';
import { settingsPage } from './settings';
import { toolsPages } from './tools';
import { trunkPages } from './trunk';
import { whyPages } from './why';
import { workedPage } from './worked';

/** In the menu's order. The pane opens on the first. */
export const PAGES: readonly Page[] = [
  sectionPage,
  ...whyPages,
  { ...workedPage, needsPrices: true },
  { ...networkPage, needsPrices: true },
  ...lifePages,
  ...trunkPages,
  ...auditPages,
  ...toolsPages,
  settingsPage,
];
