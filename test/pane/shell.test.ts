import type { Page, Route } from 'playwright-core';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { button, fill, goTo, PAGES, panes, placeOf, shownPage, textOf, verdictOf } from './actions';

const root = (page: Page, attribute: string) => page.locator('html').getAttribute(attribute);
const stored = (page: Page) => page.evaluate(() => JSON.parse(localStorage['@gasrisk/settings']));
const EXAMPLE = 'Построить опубликованный пример';

describeWith(['chromium'], 'the pane’s shell', () => {
  const open = panes();

  test('language and theme follow Office until they are chosen, and a choice is remembered', async () => {
    const { page } = await open({ lang: 'en', theme: 'dark', hash: '#settings' });
    expect([await root(page, 'lang'), await root(page, 'data-theme')]).toEqual(['en', 'dark']);
    await page.getByRole('radio', { name: 'Light' }).check();
    await button(page, 'RU').click();
    await page.reload();
    await page.waitForSelector('html[data-host=excel]');
    expect([await placeOf(page), await root(page, 'data-theme')]).toEqual(['Настройки', 'light']);
    expect(await stored(page)).toEqual({ version: 1, lang: 'ru', theme: 'light', style: 'addin' });
  });

  test('settings of an unknown version are neither used nor overwritten', async () => {
    const settings = { version: 2, lang: 'en', palette: 'sepia' };
    const { page } = await open({ host: 'browser', hash: '#settings', settings });
    expect(await textOf(page.locator('#alerts'))).toContain('более новой версией');
    await page.getByRole('radio', { name: 'Тёмная' }).check();
    expect(await root(page, 'data-theme')).toBe('dark');
    expect(await stored(page)).toEqual(settings);
  });

  test('a damaged setting falls back alone', async () => {
    const { page } = await open({ host: 'browser', settings: { version: 1, lang: 'en', theme: 7 } });
    expect([await root(page, 'lang'), await root(page, 'data-theme')]).toEqual(['en', 'light']);
  });

  test('it works where the browser blocks storage', async () => {
    const { page } = await open({ host: 'browser', hash: '#settings' });
    await page.addInitScript(`Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied'); } })`);
    await page.reload();
    expect(await textOf(page.locator('#alerts'))).toContain('не даёт сохранять');
    await button(page, 'EN').click();
    expect(await placeOf(page)).toBe('Settings');
  });

  test('what was typed survives a visit to every page and a change of language', async () => {
    const { page } = await open({ host: 'browser' });
    await fill(page, { length: '1,2', stray: true });
    for (const id of [...PAGES.slice(1), 'section']) await goTo(page, id);
    await button(page, 'EN').click();
    expect(await shownPage(page).locator('[name=length]').inputValue()).toBe('1,2');
    expect(await shownPage(page).locator('[data-name=stray] input').first().isChecked()).toBe(true);
  });

  test('it works with files while Office.js hangs, and turns to the workbook once it answers', async () => {
    const pane = await open();
    const held: Route[] = [];
    await pane.page.route('**/office.js', (route) => void held.push(route));
    await pane.page.reload({ waitUntil: 'commit' });
    await pane.page.waitForSelector('html[data-host=browser]');
    expect(await pane.page.evaluate(() => 'Office' in window)).toBe(false);
    const { bytes } = await pane.download(() => button(pane.page, EXAMPLE).click());
    expect(readSaved(bytes).value('GR_rtc')).toBeCloseTo(2612780.77, 2);
    await Promise.allSettled(held.map((route) => route.fallback()));
    await pane.page.waitForSelector('html[data-host=excel]');
    await button(pane.page, EXAMPLE).click();
    await pane.page.getByText('Добавлены листы').waitFor();
  });

  test('with Office.js but no Excel it works with files, and contacts no one', async () => {
    const pane = await open({ host: 'browser-online' });
    // Office.js decides this as it loads, and allows it unless the pane has forbidden it first.
    expect(await pane.page.evaluate('OSF._OfficeAppFactory.getLoggingAllowed()')).toBe(false);
    const { name } = await pane.download(() => button(pane.page, EXAMPLE).click());
    expect(name).toBe('Опубликованный пример.xlsx');
  });

  test('in Excel a workbook can be had as a file, which holds no GASRISK calls', async () => {
    const pane = await open();
    const { bytes } = await pane.download(() => button(pane.page, 'Скачать отдельным файлом').first().click());
    expect(readSaved(bytes).formula('GR_rtc')).not.toContain('GASRISK');
    expect((await pane.finished()).text).toContain('обычные формулы Excel');
    expect(pane.workbook.sheetNames).toEqual(['Лист1']);
  });

  test('a section is assessed and its workbook saved from the keyboard alone', async () => {
    const pane = await open({ host: 'browser', hash: '#settings' });
    const { page } = pane;
    const press = async (keys: string) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    };
    const tabTo = async (selector: string) => {
      for (let step = 0; (await page.locator(`${selector}:focus`).count()) === 0; step++) {
        expect(step).toBeLessThan(20);
        await press('Tab');
      }
    };
    await press('Tab ArrowRight');
    await page.waitForSelector('#page-section');
    await tabTo('[name=length]');
    for (const typed of ['1,2', '133', '5', '0,3', '']) await page.keyboard.type(typed).then(() => press('Tab'));
    const [yes, no] = ['Space Tab', 'ArrowRight Tab'];
    await press([no, no, no, no, yes, no, yes, yes, no].join(' '));
    await press(`1 1 Tab ${no} 1 0 Tab Tab ${yes}`);
    expect(await verdictOf(page)).toBe('Частично неработоспособное');
    await tabTo('.bottom-bar .button');
    const { bytes } = await pane.download(() => press('Enter'));
    expect(readSaved(bytes).value('GR_rtc')).toBeCloseTo(1772527.66, 2);
    expect(await page.locator('.bottom-bar .button:focus').count()).toBe(1);
  });
});
