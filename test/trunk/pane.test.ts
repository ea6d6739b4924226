import path from 'node:path';
import { decode } from 'fast-png';
import { trunkSheetNames } from '../../src/i18n/trunk/sheets';
import { button, csvFile, fill, panes, settled, shownPage, textOf, unfold } from '../pane/actions';
import { ROOT } from '../support/built';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { THREE_HOUSES } from './support';

const MAP = 'figure:has([aria-label^="Поле риска"])';

describeWith(['chromium'], 'the trunk-line page', () => {
  const open = panes();
  const headline = async (page) => {
    await settled(page);
    return textOf(shownPage(page).locator('.headline'));
  };

  const planTable = (page) => page.getByRole('group', { name: 'План для площадки' });

  async function withBuildings(rows, options = {}) {
    const pane = await open({ host: 'browser', hash: '#trunk', ...options });
    const fold = await unfold(pane.page, 'Из таблицы');
    await fold
      .locator('input[type=file]')
      .setInputFiles(csvFile([['name', 'distance', 'width', 'along', 'moveCost'], ...rows]));
    await pane.page.locator('[name=name2]').waitFor();
    return pane;
  }

  async function openWithPrintedRates(host) {
    const pane = await open({ host, hash: '#trunk' });
    await pane.page.getByRole('radio', { name: 'заданные' }).check();
    return pane;
  }

  test('follows its fields, redraws the map under the slider and saves it', async () => {
    const pane = await openWithPrintedRates('browser');
    const { page } = pane;
    expect(await headline(page)).toContain('Нужен кожух 301 м');
    await fill(page, { distance1: '100', width1: '0' });
    expect(await headline(page)).toContain('Нужен кожух 662 м');

    const limitLine = () => page.locator(`${MAP} path.marks`).first().getAttribute('d');
    const before = await limitLine();
    await fill(page, { casing: '300' });
    await page.getByRole('img', { name: 'кожух 300 м' }).waitFor();
    expect(await limitLine()).not.toBe(before);
    expect(await textOf(shownPage(page))).toContain('2,656·10⁻⁷ 1/год. Выше допустимого');

    const picture = await pane.download(() => button(page, 'Сохранить рисунок').click());
    expect([picture.name, decode(picture.bytes).width]).toEqual(['Поле риска.png', 1800]);
    const file = await pane.download(() => shownPage(page).locator('.build .primary').click());
    expect(['GRT_casing', 'GRT_gazprom_casing1'].map((name) => readSaved(file.bytes).value(name))).toEqual([300, 662]);

    await fill(page, { distance1: '' });
    await fill(page, { distance1: '200' });
    await page.getByRole('img', { name: 'кожух 88 м' }).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });

  test('heads the page with the plan, and keeps a table’s warnings until its columns are put right', async () => {
    const { page } = await open({ host: 'browser', hash: '#trunk' });
    expect(await textOf(shownPage(page))).toMatch(/по рассчитанным частотам.*GASRISK\.CASING/);
    const fold = await unfold(page, 'Из таблицы');
    const buffer = Buffer.from('name;distance;along;Длина пристройки\nА;300;0;10\nБ;60;400;10');
    await fold.locator('input[type=file]').setInputFiles({ name: 'b.csv', mimeType: 'text/csv', buffer });
    await page.locator('[name=name2]').waitFor();
    expect(await headline(page)).toMatch(/^План: .* кожухов — 1, .* переносится зданий — 0 из 2/);
    expect(await textOf(fold.locator('.notice.warning'))).toMatch(/Длина пристройки.*не прочитан.*переименуйте/);
    await fold.locator('summary', { hasText: 'Длина пристройки' }).click();
    await fold.locator('select:visible').first().selectOption('width');
    await fold.locator('.notice.warning').first().waitFor({ state: 'detached' });
    expect(await page.locator('[name=width2]').inputValue()).toBe('10');
  });

  test('plans a site, advises on every building, and searches again only when a figure changes', async () => {
    const pane = await withBuildings(
      THREE_HOUSES.map((each, index) => ['АБВ'[index], each.distance, each.width, each.along, each.moveCost]),
    );
    const { page } = pane;
    expect(await headline(page)).toMatch(/^План: 9,81 млн руб\. .*кожухов — 1, всего 327 м/);
    expect(await textOf(shownPage(page))).toMatch(/Только кожухи 9,81 млн руб\. Только переносы 18 млн руб\./);

    await page.locator('[name=name3]').pressSequentially('орота');
    expect(await page.locator('.searching').count()).toBe(0);
    expect(await textOf(planTable(page))).toMatch(/1\. А остаётся .* 2\. Б остаётся .* 3\. \S*орота\S* остаётся/);

    await button(page, 'Сделать первым').nth(1).click();
    expect(await headline(page)).toMatch(/^План: 9,81 млн руб\./);
    expect(await textOf(shownPage(page))).toMatch(/Кожух 1 от -163,5 м до 163,5 м/);
    expect(await textOf(planTable(page))).toMatch(/1\. Б .* 2\. А остаётся/);
    const file = await pane.download(() => shownPage(page).locator('.build .primary').click());
    expect(readSaved(file.bytes).value('GRT_plan_cost')).toBe(9_810_000);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });

  const SITE_HEADER = [
    'Наименование',
    'Расстояние от оси, м',
    'Длина, м',
    'Положение по трассе, км',
    'Стоимость переноса, млн руб.',
  ];

  async function addTable(page, rows) {
    const fold = await unfold(page, 'Из таблицы');
    await fold.locator('input[type=file]').setInputFiles(csvFile(rows));
    await button(fold, 'Добавить').click();
  }

  test('counts every table from the site’s one origin, and keeps a table’s warning with its buildings', async () => {
    let pane = await open({ host: 'browser', hash: '#trunk' });
    const first = [SITE_HEADER, ['Ферма', 120, 40, '125,4', 30], ['Клуб', 140, 20, '125,5', 20]];
    await (await unfold(pane.page, 'Из таблицы')).locator('input[type=file]').setInputFiles(csvFile(first));
    await pane.page.locator('[name=name2]').waitFor();
    pane = await pane.reopen();
    let { page } = pane;
    await addTable(page, [SITE_HEADER, ['Школа', 120, 40, '127,9', 30]]);
    expect(await page.locator('[name=along3]').inputValue()).toMatch(/^2\s?500$/);
    expect(await headline(page)).toMatch(/^План: 34,44 млн руб\. .*кожухов — 2/);

    // Counted from another point, a position cannot be on this site.
    const unread = [
      ['Наименование', 'X', 'along', 'Габарит'],
      ['Цех', 150, 400, 200],
    ];
    const warnings = () => shownPage(page).locator('.notice.warning', { hasText: 'Габарит' }).count();
    await addTable(page, unread);
    expect(await headline(page)).toMatch(/^Нет результата Цех, положение/);
    await button(page, 'Вернуть прежние данные').click();
    expect(await warnings()).toBe(0);

    await addTable(page, unread);
    await fill(page, { along4: '400' });
    ({ page } = pane = await pane.reopen());
    await settled(page);
    expect(await warnings()).toBe(1);
    const file = await pane.download(() => shownPage(page).locator('.build .primary').click());
    expect(readSaved(file.bytes).rows(trunkSheetNames.ru.study).flat().join('\n')).toMatch(
      /Габарит[^]*отсчитаны от отметки 125\s400 м/,
    );
    await button(page, /^Поля проверены/).click();
    expect(await warnings()).toBe(0);
  });

  test('opens buildings and scores that were stored as bare fields', async () => {
    const { page } = await open({ host: 'browser', hash: '#trunk' });
    await page.evaluate(() => {
      const store = (key, value) =>
        localStorage.setItem(`@gasrisk/work.trunk.${key}`, JSON.stringify({ version: 1, value }));
      store('buildings', [{ name: 'Склад', distance: '230,5', width: 0, along: 0 }]);
      store('scores', { bare: { F11: 7 } });
    });
    await page.reload();
    expect(await page.locator('[name=distance1]').inputValue()).toBe('230,5');
    expect(await headline(page)).toMatch(/нет баллов для F12/);
  });

  test('shows the progress of a long search, which can be cancelled and started again', async () => {
    const rows = Array.from({ length: 20 }, (_, index) => [`Дом ${index}`, 90 + 7 * index, 30, 211 * index, 7e6]);
    const { page } = await withBuildings(rows);
    await page.waitForFunction(() => {
      if (!document.querySelector<HTMLProgressElement>('.searching progress')?.value) return false;
      document.querySelector<HTMLElement>('.searching button')!.click();
      return true;
    });
    await button(page, 'Подобрать').waitFor();
    expect(await headline(page)).toMatch(/^Нет результата/);
    expect(await shownPage(page).locator('.build').count()).toBe(0);
    await button(page, 'Подобрать').click();
    expect(await headline(page)).toMatch(/^План: /);
    expect(await planTable(page).locator('tbody tr').count()).toBe(20);
  });

  test('on a laptop, changes the source of rates only when it is chosen, and shows the map with its slider', async () => {
    const { page } = await open({ host: 'browser', hash: '#trunk', width: 1366, height: 650 });
    await unfold(page, 'по МЭОЧАГаз');
    await fill(page, { score: '4' });
    const scored = await headline(page);
    const fold = await unfold(page, 'Параметры риска: СТО');
    await fill(page, { rateBare: '2,50e-8' });
    expect(await headline(page)).toBe(scored);
    expect(await textOf(fold)).toContain('Не действует: выбраны рассчитанные');
    await page.getByRole('radio', { name: 'заданные' }).check();
    expect(await headline(page)).toContain('Нужен кожух 301 м');
    expect(await textOf(shownPage(page))).toContain('Балльная оценка задана, но на риск не влияет');

    await page.getByRole('heading', { name: 'Поле риска' }).evaluate((heading) => heading.scrollIntoView());
    const [slider, map, bar] = await Promise.all(
      ['[name=casing]', MAP, '.bottom-bar'].map((part) => shownPage(page).locator(part).boundingBox()),
    );
    expect(slider!.y).toBeGreaterThan(0);
    expect(map!.y + map!.height).toBeLessThanOrEqual(bar!.y);
  });

  test('gives no verdict for a cleared field or half a set of scores', async () => {
    const { page } = await open({ host: 'browser', hash: '#trunk' });
    await fill(page, { distance1: '' });
    expect(await headline(page)).toMatch(/^Нет результата Здание 1, расстояние от оси: значение не задано/);
    expect(await page.locator(MAP).count()).toBe(0);
    await fill(page, { distance1: '150' });
    for (const title of ['по МЭОЧАГаз', 'Баллы 42', '1. Механические']) {
      await shownPage(page).locator('summary', { hasText: title }).click();
    }
    await fill(page, { 'bare-F11': '7,25' });
    const isLive = (name: string) => page.locator(`#page-trunk [name=${name}]`).isEnabled();
    expect([await isLive('score'), await isLive('scoreCased')]).toEqual([false, true]);
    expect(await headline(page)).toMatch(/^Нет результата .*нет баллов для F12/);
    const fault = shownPage(page).locator('.bottom-bar .error');
    expect(await textOf(fault)).toMatch(/^Баллы «Без кожуха»: нет баллов для F12/);
    expect((await fault.boundingBox())!.y).toBeLessThan(page.viewportSize()!.height);
    expect(await page.locator('[name^=bare-][aria-invalid=true]').count()).toBe(41);
  });

  test('reads buildings from a file, and adds live sheets to Excel', async () => {
    const pane = await openWithPrintedRates('excel');
    const { page, workbook } = pane;
    const fold = await unfold(page, 'Из таблицы');
    await fold.locator('input[type=file]').setInputFiles(path.join(ROOT, 'examples/trunk-buildings.csv'));
    await page.locator('[name=name3]').waitFor();
    await fill(page, { name1: '<b>=1+1' });
    await settled(page);
    expect(await textOf(planTable(page))).toContain('1. <b>=1+1');

    await shownPage(page).locator('.build .primary').click();
    await settled(page);
    expect(await pane.finished()).toMatchObject({ state: 'done' });
    expect(workbook.allCells().some(({ value }) => value === '<b>=1+1')).toBe(true);
    expect(workbook.get('GRT_gazprom_casing1')).toBe(301);
    expect(workbook.get('GRT_gazprom_effect3')).toBe('Выше допустимого; кожух его повысил');
    expect(workbook.sheets.flatMap((sheet) => sheet.charts)).toHaveLength(4);
    workbook.set('GRT_distance1', 200).set('GRT_width1', 0);
    expect(workbook.get('GRT_casing')).toBe(88);
  });
});
