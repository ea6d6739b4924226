/** Draws assets/icon.svg at the sizes that the manifest names: `npx tsx scripts/icons.ts`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram } from '../test/support/programs';

const ASSETS = join(__dirname, '..', 'assets');
const SIZES = [16, 32, 64, 80];

async function drawIcons(): Promise<void> {
  const browser = await chromium.launch({ executablePath: findProgram('chromium') });
  try {
    const page = await browser.newPage();
    await page.setContent(`<body style="margin: 0">${readFileSync(join(ASSETS, 'icon.svg'), 'utf8')}`);
    for (const size of SIZES) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: join(ASSETS, `icon-${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
}

void drawIcons();
