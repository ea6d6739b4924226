import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { ROOT } from '../support/built';
import { HostWorkbook } from '../support/excel/workbook';
import { readSaved } from '../support/libreoffice';
import { offlineUrl, type Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import {
  button,
  fill,
  goTo,
  jsonFile,
  loadParameters,
  loadRegister,
  memberName,
  panes,
  part,
  REGISTER,
  resultOf,
  setDate,
  shownPage,
  textOf,
  unfold,
  valueOf,
  verdictOf,
  view,
  WORKED_SECTION,
} from './actions';

const FORMAT_1 = JSON.parse(fs.readFileSync(path.join(ROOT, 'test/fixtures/format-1/pane-storage.json'), 'utf8'));
const UNDO = 'Вернуть прежние данные';
/** The worked section's R_пр of 2 632 074,18, with its 1.2 km at a million roubles more for each. */
const DEARER = { price: '2 513 408', rpr: '3 832 074,18' };

const line = (page: Page) => textOf(page.locator('#prices'));
const alerts = (page: Page) => textOf(page.locator('#alerts'));
const storage = (page: Page) => page.evaluate(() => ({ ...localStorage }) as Record<string, string>);
const regainFocus = (page: Page) => page.evaluate(() => window.dispatchEvent(new Event('focus')));

async function typePrice(page: Page, costOverhaul: string) {
  await unfold(page, 'Цены');
  await fill(page, { costOverhaul });
}

async function savedSettings(pane: Pane) {
  return JSON.parse((await pane.download(() => button(pane.page, 'Настройки в файл').click())).bytes.toString());
}

describeWith(['chromium'], 'what the pane remembers', () => {
  const open = panes();
  const openOn = (host: 'browser' | 'excel', storage?: Record<string, string>) =>
    open({ host, storage, url: host === 'browser' ? offlineUrl() : undefined });

  describe.each(['browser', 'excel'] as const)('in %s', (host) => {
    test('the section, prices, names and date survive closing, and two windows keep each other’s changes', async () => {
      const closed = await openOn(host);
      expect(await line(closed.page)).toBe('Цены: опубликованные, 2016 год');
      await fill(closed.page, { ...WORKED_SECTION, id: 'ГП-1', division: 'Юг' });
      await typePrice(closed.page, DEARER.price);
      await fill(closed.page, { priceDate: '01.03.2025' });
      await memberName(await part(closed.page, 'act'), 1).fill('Первый');
      await setDate(closed.page, '03.02.2031');
      await goTo(closed.page, 'section/why');
      await fill(closed.page, { swing: '35' });

      const first = await closed.reopen();
      expect(await valueOf(first.page, 'swing')).toBe('35');
      await goTo(first.page, 'section');
      expect(await resultOf(first.page)).toContain(DEARER.rpr);
      expect(await line(first.page)).toMatch(/^Цены частично свои на 01\.03\.2025 · .*оценка на 03\.02\.2031$/);

      // The first window hears nothing of the second until it next writes.
      const second = await first.another();
      await first.page.addInitScript(`addEventListener('storage', (event) => event.stopImmediatePropagation())`);
      await first.page.addInitScript(`BroadcastChannel.prototype.addEventListener = () => {}`);
      await first.page.reload();
      const [mine, theirs] = [await part(first.page, 'act'), await part(second.page, 'act')];
      await memberName(theirs, 2).fill('Второй');
      await fill(second.page, { place: 'за рекой' });
      await second.quiet();
      await first.page.waitForFunction(() => localStorage['@gasrisk/company'].includes('Второй'));
      if (host === 'browser')
        await first.page.waitForFunction(() => localStorage['@gasrisk/work.section'].includes('рек'));
      await part(first.page, 'act');
      await memberName(mine, 3).fill('Третий');
      await fill(first.page, { commissioned: '1990' });
      await second.page.waitForFunction(() => document.querySelector<HTMLInputElement>('[name=commissioned]')?.value);

      const { page } = await second.reopen();
      const act = await part(page, 'act');
      const names = await Promise.all([1, 2, 3].map((place) => memberName(act, place).inputValue()));
      expect(names).toEqual(['Первый', 'Второй', 'Третий']);
      expect([await valueOf(page, 'place'), await valueOf(page, 'commissioned')]).toEqual(['за рекой', '1990']);
      await shownPage(page).locator('[name=commission]').selectOption('');
      expect(await memberName(act, 1).inputValue()).toBe('');
    });

    test('blocked storage is said so, and the settings are offered as a file', async () => {
      const pane = await openOn(host);
      await pane.page.addInitScript(
        `Object.defineProperty(window, 'localStorage', { get() { throw new Error('no'); } })`,
      );
      await pane.page.reload();
      await typePrice(pane.page, DEARER.price);
      expect(await alerts(pane.page)).toContain('не даёт сохранять');
      expect(await savedSettings(pane)).toEqual({ version: 3, steel: { costOverhaul: 2513408 } });
    });

    test('full storage keeps what it had, offers the file, and takes the rest once there is room', async () => {
      const pane = await openOn(host);
      const { page } = pane;
      await typePrice(page, '5');
      await page.evaluate(() => {
        for (let size = 1 << 23, filler = ''; size >= 1; size >>= 1) {
          try {
            localStorage.setItem('filler', filler + 'x'.repeat(size));
            filler += 'x'.repeat(size);
          } catch {
            // It did not fit, so half as much is tried.
          }
        }
      });
      await fill(page, { costOverhaul: DEARER.price });
      expect(await alerts(page)).toContain('нет места');
      expect((await storage(page))['@gasrisk/company']).toContain('"costOverhaul":5}');
      expect((await savedSettings(pane)).steel).toEqual({ costOverhaul: 2513408 });
      await page.evaluate(() => localStorage.removeItem('filler'));
      await regainFocus(page);
      expect(await alerts(page)).toBe('');
      expect(await valueOf((await pane.reopen()).page, 'costOverhaul')).toBe(DEARER.price);
    });

    test('damaged and newer records are said so, handed over, and never written over', async () => {
      const [damaged, newer] = ['{"version":2,"settings":{"steel":{"costOv', '{"version":9,"value":{"id":"будущее"}}'];
      const pane = await open({
        host,
        url: host === 'browser' ? offlineUrl() : undefined,
        storage: { '@gasrisk/company': damaged, '@gasrisk/work.section': newer },
        prepare: (workbook) => workbook.settings.set('GASRISK.work.work.section', newer),
      });
      const { page } = pane;
      await fill(page, { id: 'ГП-1' });
      await typePrice(page, DEARER.price);
      expect(await alerts(page)).toMatch(/повреждена и оставлена как есть.*более новой версией/);
      const copy = (await pane.download(() => button(page, 'Копия всех данных').click())).bytes.toString();
      for (const part of ['costOv"', 'будущее', 'ГП-1', DEARER.price.replace(/\D/g, '')]) expect(copy).toContain(part);
      expect(await storage(page)).toMatchObject({ '@gasrisk/company': damaged, '@gasrisk/work.section': newer });

      await button(page, /^Отложить повреждённое/).click();
      expect(await alerts(page)).not.toContain('повреждена');
      expect(Object.values(await storage(page))).toContain(JSON.stringify(damaged));
      expect(await valueOf((await pane.reopen()).page, 'costOverhaul')).toBe(DEARER.price);
      expect([...pane.workbook.settings.values()]).toEqual([newer]);
    });
  });

  test('in Excel each workbook has its own work, all have the company’s prices, and a read-only one says so', async () => {
    const first = await openOn('excel');
    await fill(first.page, { id: 'из первой книги' });
    await typePrice(first.page, DEARER.price);
    const second = await first.reopen({ workbook: new HostWorkbook({ readOnly: true }) });
    expect([await valueOf(second.page, 'id'), await valueOf(second.page, 'costOverhaul')]).toEqual(['', DEARER.price]);
    await fill(second.page, { id: 'из второй книги' });
    await second.page.getByText('не удалось записать в книгу').waitFor();
    second.workbook.options.readOnly = false;
    await regainFocus(second.page);
    await second.page.getByText('не удалось записать в книгу').waitFor({ state: 'detached' });

    const back = await second.reopen({ workbook: first.workbook });
    expect(await valueOf(back.page, 'id')).toBe('из первой книги');
    expect(await valueOf((await back.reopen({ workbook: second.workbook })).page, 'id')).toBe('из второй книги');
  });

  test('in Excel the view never reaches the workbook, and a form does even if the pane is closed at once', async () => {
    const kept = '{"version":1,"value":"table"}';
    const first = await open({ prepare: ({ settings }) => settings.set('GASRISK.work.work.life.mode', kept) });
    const { page, workbook } = first;
    await loadRegister(page, REGISTER);
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await first.quiet();
    const before = [...workbook.settings];
    await view(page, 'sections');
    await fill(page, { search: 'ГП-00' });
    await goTo(page, 'life');
    const modes = shownPage(page).locator('[data-name=mode] input');
    // Format 2 kept the tab in the workbook.
    expect(await modes.nth(1).isChecked()).toBe(true);
    await modes.nth(2).check();
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await first.quiet();
    expect([...workbook.settings]).toEqual(before);

    await goTo(page, 'section');
    await fill(page, { place: 'за рекой' });
    await page.close();
    const second = await first.another({ hash: '#section' });
    expect(await valueOf(second.page, 'place')).toBe('за рекой');
    expect(workbook.settings.get('GASRISK.work.work.section')).toContain('за рекой');
    await goTo(second.page, 'life');
    expect(await shownPage(second.page).locator('[data-name=mode] input').nth(2).isChecked()).toBe(true);
    await loadRegister(second.page, REGISTER);
    expect(await valueOf(second.page, 'search')).toBe('ГП-00');
  });

  test('in Excel a form that would pass 1 MB is said so, and stays on the computer', async () => {
    const long = JSON.stringify({ version: 1, value: 'я'.repeat(499_900) });
    const closed = await open({ prepare: ({ settings }) => settings.set('GASRISK.work.work.other', long) });
    await fill(closed.page, { place: 'за рекой '.repeat(30) });
    await closed.page.getByText('В книге помещается до 1 МБ').waitFor();
    const { page, workbook } = await closed.reopen();
    expect(await valueOf(page, 'place')).toBe('за рекой '.repeat(30));
    expect(await alerts(page)).toContain('только на этом компьютере');
    expect(workbook.settings.has('GASRISK.work.work.section')).toBe(false);
  });

  test('each partition of Office has its own storage, and starts from what was stored without one', async () => {
    const { page } = await openOn('excel');
    await typePrice(page, '5');
    const unpartitioned = await storage(page);
    // The test host is Excel for Windows, whose `Office.context` has no key of its own.
    await page.addInitScript(
      `Object.defineProperty(Object.prototype, 'partitionKey', { get: () => window.name, set() {} })`,
    );
    const priceIn = async (partition: string) => {
      await page.evaluate((name) => void (window.name = name), partition);
      await page.reload();
      return valueOf(page, 'costOverhaul');
    };
    expect(await priceIn('north(1')).toBe('5');
    await typePrice(page, '6');
    expect(await storage(page)).toMatchObject(unpartitioned);
    expect([await priceIn('south'), await priceIn(''), await priceIn('north(1')]).toEqual(['5', '5', '6']);

    const before = await storage(page);
    await goTo(page, 'settings');
    await button(page, 'Забыть всё на этом компьютере').click();
    expect(Object.keys(await storage(page)).filter((key) => key.startsWith('@'))).toEqual([]);
    await button(page, UNDO).click();
    expect(await storage(page)).toEqual(before);
  });

  test('format 1 opens whole; forgetting everything shows what goes, and can be undone', async () => {
    const pane = await openOn('browser', FORMAT_1);
    const { page } = pane;
    const expectFormat1 = async () => {
      await goTo(page, 'settings');
      expect(await valueOf(page, 'style')).toBe('values');
      await goTo(page, 'section');
      await fill(page, { division: '' });
      const act = await part(page, 'act');
      expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
      expect(await valueOf(page, 'actNumber')).toBe('17');
      expect(await act.getByLabel('Организация').inputValue()).toBe('Газовые сети (вымышленные)');
      expect(await act.getByRole('group', { name: 'Утверждает' }).getByLabel('Фамилия').inputValue()).toBe(
        'Подписант А',
      );
      expect(await memberName(act, 1).inputValue()).toBe('Подписант Б');
      await fill(page, { division: 'северный участок' });
      await part(page, 'act');
      expect(await memberName(act, 1).inputValue()).toBe('Подписант В');
    };
    await expectFormat1();
    await typePrice(page, DEARER.price);
    expect(await storage(page)).toMatchObject(FORMAT_1);

    await goTo(page, 'settings');
    await button(page, 'Забыть всё на этом компьютере').click();
    expect(Object.keys(await storage(page)).filter((key) => key.startsWith('@'))).toEqual([]);
    expect(await line(page)).toBe('Цены: опубликованные, 2016 год');
    expect(await page.locator('#undo').textContent()).toMatch(/2\s?513\s?408.*Подписант Б/);
    await button(page, UNDO).click();
    await page.reload();
    await expectFormat1();
    expect(await valueOf(page, 'costOverhaul')).toBe(DEARER.price);
  });

  test('the example and clearing leave prices alone, and the example’s overrides go with its facts', async () => {
    const { page } = await openOn('browser');
    await typePrice(page, DEARER.price);
    await button(page, 'Пример в форму').click();
    await fill(page, { pip: '10' });
    expect(await resultOf(page)).toContain(DEARER.rpr);
    await button(page, 'Пример в форму').click();
    await fill(page, { skp: '0', pip: '0', pipGrowth: false, resistanceOk: true });
    expect(await verdictOf(page)).toBe('Работоспособное');

    await button(page, 'Очистить').click();
    expect([await valueOf(page, 'skp'), await valueOf(page, 'costOverhaul')]).toEqual(['', DEARER.price]);
    await fill(page, { id: 'новый' });
    await button(page, UNDO).click();
    expect(await valueOf(page, 'skp')).toBe('0');
    await button(page, UNDO).click();
    expect(await valueOf(page, 'id')).toBe('новый');
  });

  test('a price deleted digit by digit stops every verdict, also after reopening, and leaves no stray value', async () => {
    const closed = await openOn('browser');
    await fill(closed.page, WORKED_SECTION);
    await typePrice(closed.page, DEARER.price);
    await shownPage(closed.page).locator('[name=costOverhaul]').blur();
    await shownPage(closed.page).locator('[name=costOverhaul]').press('End');
    for (let left = DEARER.price.length; left > 0; left--) await closed.page.keyboard.press('Backspace');

    const { page } = await closed.reopen();
    expect(await verdictOf(page)).toBe('Состояние не определено');
    expect(await line(page)).toMatch(/^Исправьте: .*ремонт/);
    await goTo(page, 'network');
    expect(await textOf(shownPage(page))).toMatch(
      /^Расчёт остановлен.*прежнее значение 2 513 408\. Исправить Оставить прежние значения$/,
    );
    await button(page, 'Оставить прежние значения').click();
    expect(await goTo(page, 'section').then(() => resultOf(page))).toContain(DEARER.rpr);
  });

  test('the template holds what was typed; loading another shows what changes, and is undone', async () => {
    const pane = await openOn('browser');
    const { page } = pane;
    await typePrice(page, DEARER.price);
    const act = await part(page, 'act');
    await memberName(act, 1).fill('Введённый');
    await button(page, 'Очистить реквизиты').click();
    expect(await memberName(act, 1).inputValue()).toBe('');
    await button(page, UNDO).click();

    await goTo(page, 'settings');
    const member = memberName(await unfold(page, 'Реквизиты и комиссии'), 1);
    const { name, bytes } = await pane.download(() => button(page, 'Шаблон реестра и параметров').click());
    const commission = [{ role: 'Мастер', name: 'Из файла' }];
    await loadParameters(page, jsonFile({ version: 1, steel: { costOverhaul: 7e6 }, act: { commission } }));
    expect(await member.inputValue()).toBe('Из файла');
    expect(await textOf(page.locator('#undo'))).toMatch(/2\s?513\s?408.*7\s?000\s?000.*Введённый.*Из файла/);
    await button(page, UNDO).click();
    expect([await member.inputValue(), await line(page)]).toEqual(['Введённый', expect.not.stringContaining('.json')]);

    await loadParameters(page, jsonFile({ version: 1, steel: { costOverhaul: 7e6 } }));
    expect(await member.inputValue()).toBe('Введённый');
    await button(page, 'Вернуть встроенные параметры').click();
    expect(await member.inputValue()).toBe('');
    await loadParameters(page, { name, mimeType: 'application/octet-stream', buffer: bytes });
    const next = (await pane.reopen({ hash: '#section' })).page;
    expect(await line(next)).toBe('Цены частично свои, без даты · «Шаблон GASRISK.xlsx»');
    expect(await valueOf(next, 'costOverhaul')).toBe(DEARER.price);
    expect(await memberName(await part(next, 'act'), 1).inputValue()).toBe('Введённый');
  });

  test('a typed date is questioned the next day, today’s follows the calendar, and a wrong one builds nothing', async () => {
    const pane = await openOn('browser');
    const { page } = pane;
    const wakeOn = async (day: string) => {
      await page.clock.setFixedTime(`${day}T12:00:00`);
      await regainFocus(page);
    };
    const download = button(page, 'Скачать Приложение 1 и акт');
    await fill(page, WORKED_SECTION);
    await goTo(page, 'settings');
    await wakeOn('2030-05-01');
    expect(await valueOf(page, 'asOf')).toBe('01.05.2030');
    await setDate(page, '31.02.2030');
    expect([await line(page), await download.getAttribute('aria-disabled')]).toEqual([
      'Исправьте: Дата оценки',
      'true',
    ]);
    await setDate(page, '28.02.2030');
    expect(await alerts(page)).toBe('');

    await wakeOn('2030-05-02');
    expect(await alerts(page)).toContain('28.02.2030: она введена не сегодня');
    await button(page, 'Оставить').click();
    const printed = readSaved((await pane.download(() => download.click())).bytes).rows('Акт');
    expect([await alerts(page), printed.flat().join()]).toEqual(['', expect.stringContaining('28 февраля 2030')]);
    await wakeOn('2030-05-03');
    await button(page, 'Поставить сегодняшнюю').click();
    await goTo(page, 'settings');
    expect(await valueOf(page, 'asOf')).toBe('03.05.2030');
  });
});
