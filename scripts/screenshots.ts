/** Makes the manual's pictures of the pane and of three sheets, in Russian: `npm run screenshots`. */
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { button, fill, goTo, part, search, settled, view, WORKED_SECTION } from '../test/pane/actions';
import { ROOT } from '../test/support/built';
import { renderToPng } from '../test/support/libreoffice';
import { closeBrowser, openPane, type Pane } from '../test/support/pane';

const FOLDER = join(ROOT, 'docs/images');
/** Fixed, so that the pictures change only when the product does. */
const AS_OF = '01.12.2026';
const PANE = { width: 350, height: 720 };
const WINDOW = { width: 1366, height: 720 };
/** The printed pages of Appendix 1, from 1. */
const SHEET_PAGES = { score: 2, act: 6 };

/** With `top`, the page is first scrolled to that element. */
async function shoot(page: Page, name: string, top?: Locator): Promise<void> {
  const message = page.locator('#task .icon-button');
  if (await message.isVisible()) await message.click();
  await top?.evaluate((element) => element.scrollIntoView());
  await page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  await page.mouse.move(0, 0);
  await settled(page);
  await page.screenshot({ path: join(FOLDER, `pane-${name}.png`) });
}

async function printSheets(
  { page, download }: Pane,
  wanted: Record<string, number>,
  bar = '.bottom-bar',
): Promise<void> {
  const { bytes } = await download(() => page.locator(`${bar} .icon-button:visible`).click());
  const scratch = mkdtempSync(join(tmpdir(), 'gasrisk-sheets-'));
  try {
    const pages = await renderToPng(bytes, join(scratch, 'page'), { dpi: 80 });
    for (const [name, number] of Object.entries(wanted)) {
      copyFileSync(pages[number - 1], join(FOLDER, `sheet-${name}.png`));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

async function shootSection(pane: Pane): Promise<void> {
  const { page } = pane;
  await goTo(page, 'section');
  await fill(page, { id: 'ГП-101', place: 'ул. Заводская', ...WORKED_SECTION });
  await page.locator('#page-section').evaluate((element) => element.scrollTo(0, 0));
  await shoot(page, 'section');
  await printSheets(pane, SHEET_PAGES);
  await (await part(page, 'verdict')).getByRole('button', { name: /1.772.527/ }).click();
  await shoot(page, 'steps');
}

async function shootCompany(pane: Pane): Promise<void> {
  const { page } = pane;
  await goTo(page, 'network');
  await button(page, 'Показать на примере').click();
  await settled(page);
  await page.setViewportSize(WINDOW);
  await (await search(page, '')).first().click();
  await shoot(page, 'network');
  await page.setViewportSize(PANE);
  const programme = await view(page, 'plan');
  await fill(page, { budget1: '3 000 000', inflation: '5', assessments: '15' });
  await shoot(page, 'programme', programme.locator('.headline'));
  await printSheets(pane, { director: 1 }, '.group .build');
}

async function shootAll(): Promise<void> {
  const pane = await openPane({ hash: '#settings', ...PANE });
  const { page } = pane;
  await fill(page, { asOf: AS_OF });
  await page.keyboard.press('Tab');
  await shootSection(pane);
  await shootCompany(pane);
  await goTo(page, 'trunk');
  await shoot(page, 'trunk', page.getByRole('heading', { name: 'Поле риска' }));
  await pane.close();
}

void shootAll().finally(closeBrowser);
