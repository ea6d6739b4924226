import type { Page } from 'playwright-core';
import { button, goTo, panes } from '../pane/actions';
import { imitateMac } from '../support/excel/external';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';

const AS_FILE = 'Скачать отдельным файлом';
const browsed = (page: Page) => page.evaluate('window.browsed');

describeWith(['chromium'], 'in Excel for Mac, where a download does nothing (office-js#2700)', () => {
  const open = panes();

  test('a workbook opens in a new window, and for any other file the pane opens in a browser and says why', async () => {
    const pane = await open();
    const { page, workbook } = pane;
    await page.addInitScript(`{ const __name = (f) => f; (${imitateMac})(); }`);
    await page.reload();
    await page.waitForSelector('html[data-host=excel]');

    await button(page, AS_FILE).first().click();
    expect(await pane.finished()).toEqual({
      state: 'done',
      text: expect.stringMatching(/^Книга открыта в новом окне/),
    });
    expect(readSaved(workbook.opened[0]).value('GR_rtc')).toBeCloseTo(2_612_780.77, 2);
    expect(await browsed(page)).toEqual([]);

    workbook.options.refuses = ['Application.createWorkbook'];
    await button(page, AS_FILE).first().click();
    await page.waitForSelector('#task[data-state=failed]');
    expect((await pane.finished()).text).toMatch(/^Файл «Опубликованный пример.xlsx» не сохранён/);

    await goTo(page, 'trunk');
    await button(page, 'Сохранить рисунок').click();
    const address = 'https://gasrisk.invalid/taskpane.html#trunk';
    expect(await pane.finished()).toEqual({
      state: 'failed',
      text: expect.stringContaining(`в браузере: ${address}.`),
    });
    expect(await browsed(page)).toEqual([expect.any(String), address]);
  });

  test('no download is reported while Office.js is out of reach either', async () => {
    const url = 'https://gasrisk.invalid/taskpane.html?_host_Info=Excel$Mac$16.00$ru-RU';
    const pane = await open({ host: 'browser', url });
    await button(pane.page, 'Построить опубликованный пример').click();
    expect(await pane.finished()).toEqual({ state: 'failed', text: expect.stringContaining('не сохранён') });
  });
});
