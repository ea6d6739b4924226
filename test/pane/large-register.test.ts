import { describeWith } from '../support/programs';
import { button, csvFile, fill, loadRegister, longRegister, panes, settled, shownPage, textOf, view } from './actions';

describeWith(['chromium'], 'a register of 100 000 rows', () => {
  const open = panes();

  test('shows progress, can be cancelled, never shows outdated results, and is searched', async () => {
    const pane = await open({ host: 'browser' });
    const { page } = pane;
    const cancel = async () => {
      await page.waitForSelector('#task progress[max]');
      await button(page, 'Отменить').click();
      expect((await pane.finished()).state).toBe('cancelled');
    };
    await loadRegister(page, csvFile(longRegister(100_000)));
    expect(await textOf(shownPage(page))).toMatch(/Участков 100 000 .*Предельное 7 500 \(/);

    const list = await view(page, 'sections');
    expect(await list.locator('li').count()).toBe(25);
    await fill(page, { search: 'У-99997' });
    expect(await textOf(list.locator('li'))).toMatch(/^У-99997 .*Берёзовка/);

    await button(page, 'Скачать книгу сети').click();
    await cancel();

    await view(page, 'data');
    await page.selectOption('[name=blanks]', 'favourable');
    await cancel();
    await settled(page);
    expect(await textOf(shownPage(page))).toContain('прежние результаты устарели');
    expect(await textOf(await view(page, 'summary'))).toBe('');
    expect(await button(page, 'Скачать книгу сети').getAttribute('aria-disabled')).toBe('true');
  });
});
