import path from 'node:path';
import { decode } from 'fast-png';
import { button, fill, panes, settled, shownPage, textOf, unfold } from '../pane/actions';
import { ROOT } from '../support/built';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';

describeWith(['chromium'], 'the trunk-line page', () => {
  const open = panes();
  const headline = async (page) => {
    await settled(page);
    return textOf(shownPage(page).locator('.headline'));
  };

  async function openWithPrintedRates(host) {
    const pane = await open({ host, hash: '#trunk' });
    await (await unfold(pane.page, 'Методика, риск')).locator('[name=rates]').selectOption('typed');
    return pane;
  }

  test('follows its fields, redraws the map under the slider and saves it', async () => {
    const pane = await openWithPrintedRates('browser');
    const { page } = pane;
    expect(await headline(page)).toContain('Нужен кожух 301 м');
    await fill(page, { distance1: '100', width1: '0' });
    expect(await headline(page)).toContain('Нужен кожух 662 м');

    const limitLine = () => page.locator('.risk-map path[stroke="#1565C0"]').first().getAttribute('d');
    const before = await limitLine();
    await fill(page, { casing: '300' });
    await page.getByRole('img', { name: 'кожух 300 м' }).waitFor();
    expect(await limitLine()).not.toBe(before);
    expect(await textOf(shownPage(page))).toContain('2,66·10⁻⁷ Выше допустимого');

    const picture = await pane.download(() => button(page, 'Сохранить рисунок').click());
    expect([picture.name, decode(picture.bytes).width]).toEqual(['Поле риска.png', 1800]);
    const file = await pane.download(() => shownPage(page).locator('.build .primary').click());
    expect(['GRT_casing', 'GRT_gazprom_casing1'].map((name) => readSaved(file.bytes).value(name))).toEqual([300, 662]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });

  test('heads the page with the worst building, and keeps a table’s warnings until its columns are put right', async () => {
    const { page } = await open({ host: 'browser', hash: '#trunk' });
    expect(await textOf(shownPage(page))).toMatch(/по рассчитанным частотам.*GASRISK\.CASING/);
    const fold = await unfold(page, 'Из таблицы');
    const buffer = Buffer.from('name;distance;along;Длина пристройки\nА;300;0;10\nБ;60;400;10');
    await fold.locator('input[type=file]').setInputFiles({ name: 'b.csv', mimeType: 'text/csv', buffer });
    await page.locator('[name=name2]').waitFor();
    expect(await headline(page)).toMatch(/^Риск выше допустимого: 1 из 2 .*Б: нужен кожух/);
    expect(await shownPage(page).locator('.headline').getAttribute('class')).toContain('bad');
    expect(await textOf(fold.locator('.notice.warning'))).toMatch(/Длина пристройки.*не прочитан.*переименуйте/);
    await fold.locator('summary', { hasText: 'Длина пристройки' }).click();
    await fold.locator('select:visible').first().selectOption('width');
    await fold.locator('.notice.warning').waitFor({ state: 'detached' });
    expect(await page.locator('[name=width2]').inputValue()).toBe('10');
  });

  test('gives no verdict for a cleared field or half a set of scores', async () => {
    const { page } = await open({ host: 'browser', hash: '#trunk' });
    await fill(page, { distance1: '' });
    expect(await headline(page)).toMatch(/^Нет результата Здание 1, расстояние от оси: значение не задано/);
    expect(await page.locator('.risk-map').count()).toBe(0);
    await fill(page, { distance1: '150' });
    for (const title of ['по МЭОЧАГаз', 'Баллы 42', '1. Механические']) {
      await shownPage(page).locator('summary', { hasText: title }).click();
    }
    await fill(page, { 'bare-F11': '7,25' });
    expect(await headline(page)).toMatch(/^Нет результата .*нет баллов для F12/);
  });

  test('reads buildings from a file, and adds live sheets to Excel', async () => {
    const pane = await openWithPrintedRates('excel');
    const { page, workbook } = pane;
    const fold = await unfold(page, 'Из таблицы');
    await fold.locator('input[type=file]').setInputFiles(path.join(ROOT, 'examples/trunk-buildings.csv'));
    await page.locator('[name=name3]').waitFor();
    await fill(page, { name1: '<b>=1+1' });
    expect(await headline(page)).toContain('<b>=1+1: нужен кожух длиной 301 м');

    await shownPage(page).locator('.build .primary').click();
    await settled(page);
    expect(await pane.finished()).toMatchObject({ state: 'done' });
    expect(workbook.get('GRT_verdict')).toContain('<b>=1+1: нужен кожух длиной 301 м');
    expect(workbook.get('GRT_gazprom_effect3')).toBe('Выше допустимого; кожух его повысил');
    const drawings = ['charts', 'shapes'].map((kind) => workbook.sheets.flatMap((sheet) => sheet[kind]).length);
    expect(drawings).toEqual([2, 1]);
    workbook.set('GRT_distance1', 200).set('GRT_width1', 0);
    expect(workbook.get('GRT_casing')).toBe(88);
  });
});
