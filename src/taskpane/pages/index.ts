import type { Page } from '../context';
import { auditPage } from './audit';
import { changesPage } from './changes';
import { forecastPage } from './forecast';
import { lifePages } from './life';
import { networkPage } from './network';
import { programmePage } from './programme';
import { sectionPage } from './section';
import { settingsPage } from './settings';
import { toolsPage } from './tools';
import { trunkPage } from './trunk';
import { whyPage } from './why';
import { workedPage } from './worked';

/** In the menu's order. The pane opens on the first. */
export const PAGES: readonly Page[] = [
  sectionPage,
  whyPage,
  workedPage,
  ...[networkPage, changesPage, programmePage, forecastPage].map((page) => ({ ...page, needsPrices: true })),
  ...lifePages,
  trunkPage,
  auditPage,
  toolsPage,
  settingsPage,
];
