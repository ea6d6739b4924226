/** Photographs every page of the pane, in Russian, for the manual: `npm run screenshots`. */
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import {
  button,
  fill,
  goTo,
  loadRegister,
  pageIds,
  REGISTER_AS_TYPED,
  settled,
  view,
  WORKED_SECTION,
} from '../test/pane/actions';
import { PRINTED_TABLES } from '../test/audit/printed-example';
import { ROOT } from '../test/support/built';
import { closeBrowser, openPane } from '../test/support/pane';

const FOLDER = join(ROOT, 'docs/images');
/** Fixed, so that the pictures change only when the pane does. */
const AS_OF = '01.12.2026';
/** The button that gives a page something to show. */
const FIRST_PRESS: Readonly<Record<string, string>> = {
  life: 'Подставить синтетический пример',
  audit: 'Проверить эту книгу',
};

async function shoot(page: Page, name: string): Promise<void> {
  await page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  await page.mouse.move(0, 0);
  await settled(page);
  await page.screenshot({ path: join(FOLDER, `pane-${name}.png`) });
  console.log(`docs/images/pane-${name}.png`);
}

const scrollTo = (page: Page, selector: string): Promise<void> =>
  page.locator(selector).evaluate((element) => element.scrollIntoView());

async function shootSection(page: Page): Promise<void> {
  await goTo(page, 'section');
  await fill(page, { id: 'ГП-101', place: 'ул. Заводская', ...WORKED_SECTION });
  await page.locator('#page-section').evaluate((element) => element.scrollTo(0, 0));
  await shoot(page, 'section');
  await page.locator('.pointer').click();
  await shoot(page, 'section-result');
}

async function shootNetwork(page: Page): Promise<void> {
  await loadRegister(page, REGISTER_AS_TYPED);
  await shoot(page, 'network');
  await view(page, 'data');
  await page.locator('[data-column=D] summary').click();
  await scrollTo(page, '[data-view=data]');
  await shoot(page, 'network-columns');
  await view(page, 'sections');
  await scrollTo(page, '[data-view=sections]');
  await shoot(page, 'network-sections');
  await view(page, 'plan');
  await fill(page, { budget: '10 000 000' });
  await page.waitForSelector('[data-view=plan] .lines');
  await scrollTo(page, '[data-view=plan]');
  await shoot(page, 'network-plan');
  await view(page, 'acts');
  await scrollTo(page, '[data-view=acts]');
  await shoot(page, 'network-acts');
}

async function shootAll(): Promise<void> {
  const pane = await openPane({ hash: '#settings', width: 360, height: 720 });
  const { page, workbook } = pane;
  for (const [name, rows] of Object.entries(PRINTED_TABLES)) workbook.addSheet(name, rows);
  await fill(page, { asOf: AS_OF });
  await shoot(page, 'settings');
  await shootSection(page);
  await page.locator('.menu-toggle').click();
  await shoot(page, 'menu');
  await shootNetwork(page);
  for (const id of await pageIds(page)) {
    if (['settings', 'section', 'network'].includes(id)) continue;
    await goTo(page, id);
    const first = FIRST_PRESS[id];
    if (first) await button(page, first).click();
    await shoot(page, id);
  }
  await goTo(page, 'trunk');
  await page.getByRole('heading', { name: 'Поле риска' }).evaluate((element) => element.scrollIntoView());
  await shoot(page, 'trunk-field');
  await pane.close();
}

void shootAll().finally(closeBrowser);
