/** Makes the manual's pictures of the pane and of three sheets, in Russian: `npm run screenshots`. */
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { PRINTED_TABLES } from '../test/audit/printed-example';
import {
  button,
  fill,
  goTo,
  loadRegister,
  REGISTER_AS_TYPED,
  settled,
  unfold,
  view,
  WORKED_SECTION,
} from '../test/pane/actions';
import { ROOT } from '../test/support/built';
import { renderToPng } from '../test/support/libreoffice';
import { closeBrowser, openPane, type Pane } from '../test/support/pane';

const FOLDER = join(ROOT, 'docs/images');
/** Fixed, so that the pictures change only when the product does. */
const AS_OF = '01.12.2026';
/** The printed pages of Appendix 1, from 1. */
const SHEET_PAGES = { score: 2, act: 6 };

/** With `top`, the page is first scrolled to that element. */
async function shoot(page: Page, name: string, top?: Locator): Promise<void> {
  await top?.evaluate((element) => element.scrollIntoView());
  await page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  await page.mouse.move(0, 0);
  await settled(page);
  await page.screenshot({ path: join(FOLDER, `pane-${name}.png`) });
}

async function shootSection(page: Page): Promise<void> {
  await goTo(page, 'section');
  await fill(page, { id: 'ГП-101', place: 'ул. Заводская', ...WORKED_SECTION });
  await page.locator('#page-section').evaluate((element) => element.scrollTo(0, 0));
  await shoot(page, 'section');
  await page.locator('.pointer').click();
  await shoot(page, 'section-result');
}

async function printSheets({ page, download }: Pane, id: string, wanted: Record<string, number>): Promise<void> {
  const { bytes } = await download(() => page.locator(`#page-${id} .bottom-bar .icon-button`).click());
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

async function shootNetwork(page: Page): Promise<void> {
  await loadRegister(page, REGISTER_AS_TYPED);
  await shoot(page, 'network');
  const data = await view(page, 'data');
  await page.locator('[data-column=D] summary').click();
  await shoot(page, 'network-columns', data);
  const plan = await view(page, 'plan');
  await fill(page, { budget: '10 000 000' });
  await plan.locator('> .lines').waitFor();
  await shoot(page, 'network-plan', plan.locator('.group').first());
}

/** A network workbook is opened on a computer that has another price. */
async function shootOwnSettings({ page, download }: Pane): Promise<void> {
  await goTo(page, 'network');
  const { bytes } = await download(() => page.locator('#page-network .bottom-bar .icon-button').click());
  await goTo(page, 'section');
  await unfold(page, 'Цены');
  await fill(page, { costOverhaul: '2 500 000' });
  await loadRegister(page, { name: 'Оценка сети.xlsx', mimeType: 'application/zip', buffer: bytes });
  await unfold(page, 'Отличия');
  await shoot(page, 'network-settings', page.locator('.own-settings'));
}

async function shootCompany(pane: Pane): Promise<void> {
  const { page } = pane;
  await goTo(page, 'network');
  await button(page, 'Показать на примере').click();
  await settled(page);
  await shoot(page, 'company', await view(page, 'summary'));
  await goTo(page, 'programme');
  await fill(page, { budget1: '3 000 000', inflation: '5', assessments: '15' });
  await shoot(page, 'programme', page.locator('#page-programme .headline'));
  await printSheets(pane, 'programme', { director: 1 });
  await goTo(page, 'forecast');
  await shoot(page, 'forecast', page.locator('#page-forecast .group').first());
}

async function shootOtherPages(page: Page): Promise<void> {
  for (const [id, press] of [
    ['why'],
    ['steps'],
    ['life', 'Подставить синтетический пример'],
    ['overhaul'],
    ['audit', 'Проверить эту книгу'],
  ]) {
    await goTo(page, id);
    if (press) await button(page, press).click();
    await shoot(page, id);
  }
  await goTo(page, 'trunk');
  await shoot(page, 'trunk', page.getByRole('heading', { name: 'Поле риска' }));
}

async function shootAll(): Promise<void> {
  const pane = await openPane({ hash: '#settings', width: 360, height: 720 });
  const { page, workbook } = pane;
  for (const [name, rows] of Object.entries(PRINTED_TABLES)) workbook.addSheet(name, rows);
  await fill(page, { asOf: AS_OF });
  await page.keyboard.press('Tab');
  await shootSection(page);
  await printSheets(pane, 'section', SHEET_PAGES);
  await shootCompany(pane);
  await shootNetwork(page);
  await shootOtherPages(page);
  await shootOwnSettings(pane);
  await pane.close();
}

void shootAll().finally(closeBrowser);
