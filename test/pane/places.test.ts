/** The five places, the network's table, and the files that are opened again. */
import path from 'node:path';
import { folderOf, frozenJson } from '../formats/frozen';
import { describeWith } from '../support/programs';
import {
  button,
  choose,
  csvFile,
  fill,
  goTo,
  jsonFile,
  loadParameters,
  loadRegister,
  panes,
  part,
  registerRows,
  settled,
  shownPage,
  textOf,
  unfold,
  valueOf,
  verdictOf,
  view,
} from './actions';

const frozen = (name: string) => path.join(folderOf(2), name);

describeWith(['chromium'], 'the pane', () => {
  const open = panes();

  test('has five places, and every address of its thirteen pages leads to what that page showed', async () => {
    const searched = JSON.stringify({ version: 1, value: { query: 'гп-002', filter: 'overdue' } });
    const storage = { ...frozenJson(2, 'pane-storage.json'), '@gasrisk/work.network.search': searched };
    const { page } = await open({ host: 'browser', hash: '#why', storage });
    const whereAt = async (hash?: string) => {
      if (hash) await page.evaluate((to) => void (location.hash = to), hash);
      await settled(page);
      const tabs = await page.locator('.tabs:visible input:checked + span').allInnerTexts();
      return tabs.join(' / ');
    };
    expect(await page.locator('#menu input + span').allTextContents()).toEqual([
      'Участок',
      'Сеть',
      'Проверка книги',
      'Другие расчёты',
      'Настройки',
    ]);
    expect([await whereAt(), await verdictOf(page)]).toEqual(['Участок / Почему', expect.stringMatching(/способное$/)]);
    expect(await whereAt('programme')).toBe('Сеть');
    expect(await textOf(shownPage(page))).toContain('был открыт файл «network.xlsx»');
    await loadRegister(page, { ...csvFile(registerRows().slice(0, 4)), name: 'малый.csv' });
    await view(page, 'sections');
    expect([await valueOf(page, 'search'), await valueOf(page, 'filter')]).toEqual(['гп-002', 'overdue']);
    const expected = {
      steps: 'Участок / Расчёт',
      changes: 'Сеть / Состояние / Изменения',
      forecast: 'Сеть / Состояние / Прогноз',
      programme: 'Сеть / Ремонт',
      other: 'Другие расчёты / Остаточный ресурс',
      overhaul: 'Другие расчёты / Объём капремонта',
      trunk: 'Другие расчёты / Магистраль и кожух',
      life: 'Другие расчёты / Остаточный ресурс',
      tools: 'Проверка книги / Сервис',
      audit: 'Проверка книги / Проверка книги',
      settings: 'Настройки',
      network: 'Сеть / Ремонт',
      constructor: 'Участок / Расчёт',
    };
    for (const [hash, place] of Object.entries(expected)) expect([hash, await whereAt(hash)]).toEqual([hash, place]);
    await part(page, 'act');
    expect(await whereAt('steps')).toBe('Участок / Расчёт');
  });

  test('in a wide window has a table that sorts and filters, with a section beside it, by keyboard too', async () => {
    const [header, ...rows] = registerRows();
    const table = rows.map((row, index) => [...row, index === 4 ? 'pe' : 'steel', index < 7 ? 'Юг' : 'Север']);
    table[5][header.indexOf('wall')] = 'толстая';
    const { page } = await open({ host: 'browser', width: 1366 });
    await fill(page, { id: 'набран' });
    await loadRegister(page, csvFile([[...header, 'kind', 'division'], ...table]));
    const [grid, chosen] = [page.getByRole('grid'), page.locator('.column.chosen')];
    const ids = () => grid.locator('tbody strong').allInnerTexts();
    expect(await textOf(shownPage(page))).toMatch(/Строк с ошибками, не вошедших в итоги: 1\..*Найдено: 40 /);

    const length = header.indexOf('length');
    const longest = [...rows].sort((a, b) => Number(b[length]) - Number(a[length])).map(([id]) => id);
    await button(grid, /^Длина/).press('Enter');
    expect((await ids()).slice(0, 5)).toEqual(longest.slice(0, 5));
    await button(grid, /^Участок/).press('Enter');
    for (const key of ['End', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter']) await grid.press(key);
    expect((await ids()).pop()).toBe('ГП-040');
    expect(await textOf(chosen.locator('.verdict'))).toMatch(/^ГП-037 .*Работоспособное.*Утечки учтены слабо/);
    const [list, beside] = [(await grid.boundingBox())!, (await chosen.boundingBox())!];
    expect([list.width > 650, beside.x >= list.x + list.width]).toEqual([true, true]);
    await grid.press('Home');
    expect(await textOf(chosen.locator('h2').first())).toMatch(/^ГП-001 /);
    await grid.press('Enter');
    await page.keyboard.press('Escape');
    expect([await chosen.count(), await page.locator('[role=grid]:focus').count()]).toEqual([0, 1]);

    await page.selectOption('[name=ofDivision]', { label: 'Юг' });
    expect(await ids()).toEqual(rows.slice(0, 7).map(([id]) => id));
    await page.selectOption('[name=filter]', 'noProfile');
    expect(await ids()).toEqual(['ГП-005']);
    await page.selectOption('[name=filter]', 'all');
    expect(await textOf(await choose(page, 'ГП-005'))).toMatch(/Без оценки: нет профиля.*не опубликованы/);
    expect(await textOf(await choose(page, 'ГП-006'))).toMatch(/Состояние не определено.*«толстая»/);
    expect(await textOf(await view(page, 'summary'))).toMatch(/^Участков 38 Кроме них без оценки: нет профиля 1 /);
    expect(await textOf(await view(page, 'data'))).toMatch(/Замечания к строкам 1 Строка 7 /);
    await goTo(page, 'section');
    expect(await valueOf(page, 'id')).toBe('набран');
  });

  test('takes no log or journal for the register, and keeps an answer when it takes a workbook’s settings', async () => {
    const [register, log, journal] = ['register.csv', 'log.csv', 'journal.xlsx'].map(frozen);
    const { columns } = frozenJson(2, 'parameters.json');
    const closed = await open({ host: 'browser', hash: '#settings' });
    await fill(closed.page, { asOf: '01.06.2026' });
    await loadParameters(closed.page, jsonFile({ version: 2, columns, events: { 'хлопок в колодце': 'other' } }));
    await loadRegister(closed.page, [register, log]);
    const { page } = await closed.reopen();
    const filesAfter = async (file: Parameters<typeof loadRegister>[1]) => {
      await loadRegister(page, file);
      await goTo(page, 'network/data');
      return textOf(shownPage(page));
    };
    expect(await textOf(shownPage(page))).toMatch(
      /«register\.csv»\. Откройте его снова.*Вместе с ним выберите: log\.csv\./,
    );
    expect(await filesAfter(register)).toContain('Откройте снова, той же кнопкой: log.csv.');
    expect(
      await filesAfter(
        csvFile([
          ['что-то', 'ещё', 'одно'],
          [1, 2, 3],
        ]),
      ),
    ).toContain('Реестр: register.csv');
    await button(page, 'Не использовать «реестр.csv»').click();
    await settled(page);
    expect(await filesAfter(log)).toMatch(/Реестр: register\.csv .* log\.csv Журнал /);
    expect(await filesAfter(journal)).toMatch(/Реестр: register\.csv .* log\.csv Журнал journal\.xlsx Акты /);

    await filesAfter(frozen('network.xlsx'));
    await button(await unfold(page, 'Отличия'), 'Перенести настройки книги на компьютер').click();
    await settled(page);
    expect(await page.evaluate(() => localStorage['@gasrisk/company'])).toMatch(
      /"costOverhaul":7000000.*хлопок в колодце/,
    );
    await view(page, 'forecast');
    const own = page.locator('[data-own="steel.omega1"] button');
    expect([await own.getAttribute('aria-disabled'), await page.locator('.own-settings').count()]).toEqual([null, 0]);
  });
});
