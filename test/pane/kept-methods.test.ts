/** What the life, overhaul and trunk pages remember. */
import type { Locator, Page } from 'playwright-core';
import { FACTOR_CODES } from '../../src/core/trunk/factors';
import { HostWorkbook } from '../support/excel/workbook';
import { offlineUrl } from '../support/pane';
import { describeWith } from '../support/programs';
import { button, csvFile, fill, goTo, openColumn, panes, settled, shownPage, textOf, unfold } from './actions';

const LIFE_SECTION = {
  ...{ diameter: '133', wall: '4', inSettlement: true, corrosive: false, stray: false },
  ...{ leaks: '1', contacts1: '3', contacts2: '2', contacts3: '1' },
};
const SCORES = [['code', 'score', 'scoreCased'], ...FACTOR_CODES.map((code) => [code, 4, 2])];

const valuesOf = (page: Page, ...names: string[]) =>
  Promise.all(names.map((name) => shownPage(page).locator(`[name="${name}"]`).inputValue()));
const distances = (page: Page) =>
  page.locator('[name^=distance]').evaluateAll((fields) => fields.map((field) => (field as HTMLInputElement).value));
const undo = (page: Page) => button(page, 'Вернуть прежние данные').click();

async function headlineOf(page: Page, id: string) {
  await goTo(page, id);
  await settled(page);
  return textOf(shownPage(page).locator('.headline'));
}

async function pick(page: Page, within: Locator, rows: unknown[][]) {
  await within.locator('input[accept*=csv]').setInputFiles(csvFile(rows));
  await settled(page);
}

async function unfoldScores(page: Page) {
  for (const title of ['по МЭОЧАГаз', 'Баллы 42']) await shownPage(page).locator('summary', { hasText: title }).click();
  return page.locator('details.fold:has(> summary:has-text("Баллы 42"))');
}

describeWith(['chromium'], 'the pages of the other methods', () => {
  const open = panes();
  const offline = (hash = '') => open({ host: 'browser', hash, url: offlineUrl() });

  test.each(['offline', 'excel'])('keep every input through reopening, and in two windows: %s', async (host) => {
    let pane = await (host === 'excel' ? open() : offline());
    const second = await pane.another();
    await goTo(pane.page, 'life');
    await goTo(second.page, 'life');
    await fill(pane.page, LIFE_SECTION);
    await unfold(second.page, 'Название участка');
    await fill(second.page, { id: 'У-7' });
    await goTo(pane.page, 'overhaul');
    await fill(pane.page, { target: '0,05', share: '0,09' });
    await goTo(pane.page, 'trunk');
    await button(pane.page, 'Добавить здание').click();
    await fill(pane.page, { name2: 'Склад', distance2: '230,5', along2: '400' });
    await pick(pane.page, await unfoldScores(pane.page), SCORES);
    await unfold(pane.page, 'Каждое здание отдельно');
    await fill(pane.page, { casing: '120' });
    const trunk = await headlineOf(pane.page, 'trunk');

    pane = await pane.reopen();
    const { page } = pane;
    expect(await headlineOf(page, 'life')).toMatch(/^Диагностирование не требуется.*0,986638.*7,02/);
    expect(await valuesOf(page, 'id')).toEqual(['У-7']);
    expect(await headlineOf(page, 'overhaul')).toMatch(/^Цель недостижима.*0,050662/);
    expect(await valuesOf(page, 'share')).toEqual(['0,09']);
    expect(await headlineOf(page, 'trunk')).toBe(trunk);
    expect(await valuesOf(page, 'name2', 'distance2', 'casing', 'bare-F11', 'cased-F77')).toEqual([
      'Склад',
      '230,5',
      '120',
      '4',
      '2',
    ]);
    if (host !== 'excel') return;

    // Another workbook has its own work, and the same parameters.
    const other = (await pane.another({ workbook: new HostWorkbook() })).page;
    expect(await headlineOf(other, 'life')).toMatch(/^Заполните поля/);
    await goTo(other, 'overhaul');
    expect(await valuesOf(other, 'target', 'share')).toEqual(['0,05', '']);
  });

  test('read the sheet of failures again, by its remembered heading', async () => {
    const records = [['Графа 1', 'failed', 'count'], ...[10, 20, 30].map((time) => [time, 1, 1]), [40, 0, 5]];
    let pane = await open({
      hash: '#life',
      prepare: (workbook) => {
        workbook.addSheet('Отказы', records);
        workbook.select('Отказы!A2');
      },
    });
    await pane.page.locator('[data-name=mode] input').nth(2).check();
    await button(shownPage(pane.page), 'Лист').click();
    await (await openColumn(pane.page, 'A')).getByLabel('Что в столбце').selectOption('time');
    const fitted = await headlineOf(pane.page, 'life');
    expect(fitted).toMatch(/^α = /);
    pane = await pane.reopen();
    expect(await headlineOf(pane.page, 'life')).toBe(fitted);
  });

  test('ask whether a table’s buildings join or replace those typed, and can undo either', async () => {
    const { page } = await offline('#trunk');
    await button(page, 'Добавить здание').click();
    await fill(page, { distance1: '100', distance2: '200', along2: '400' });
    const fold = await unfold(page, 'Из таблицы');
    const answer = async (name: string) => {
      await pick(page, fold, [['distance'], [300]]);
      expect(await distances(page)).toEqual(['100', '200']);
      await button(fold, name).click();
      return distances(page);
    };
    expect(await answer('Не брать')).toEqual(['100', '200']);
    expect(await answer('Добавить')).toEqual(['100', '200', '300']);
    // The table gave no position, and 0 would put the building on top of the first.
    expect(await headlineOf(page, 'trunk')).toMatch(/^Нет результата Здание 3, положение/);
    await undo(page);
    expect(await answer('Заменить')).toEqual(['300']);
    await undo(page);
    await button(page, 'Убрать').first().click();
    await undo(page);
    expect(await distances(page)).toEqual(['100', '200']);
  });

  test('keep the other column of scores unless told to replace it, and can undo clearing', async () => {
    const { page } = await offline('#trunk');
    const fold = await unfoldScores(page);
    const scores = () => valuesOf(page, 'bare-F31', 'cased-F31');
    const oneColumn = (score: number) => [['code', 'score'], ...FACTOR_CODES.map((code) => [code, score])];
    await pick(page, fold, SCORES);
    await pick(page, fold, oneColumn(5));
    expect(await scores()).toEqual(['4', '2']);
    await button(fold, 'Добавить').click();
    expect(await scores()).toEqual(['5', '2']);
    await pick(page, fold, oneColumn(6));
    await button(fold, 'Заменить').click();
    expect(await scores()).toEqual(['6', '']);
    await undo(page);
    await button(fold, 'Очистить баллы').click();
    expect(await scores()).toEqual(['', '']);
    await undo(page);
    expect(await scores()).toEqual(['5', '2']);
  });
});
