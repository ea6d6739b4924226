import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as XLSX from '@e965/xlsx';
import { builtDist } from '../support/built';
import { describeWith } from '../support/programs';
import {
  button,
  csvFile,
  loadRegister,
  longRegister,
  panes,
  search,
  settled,
  shownPage,
  textOf,
  view,
} from './actions';

describeWith(['chromium'], 'a large register', () => {
  const open = panes();

  test('of 50 000 rows shows progress, can be cancelled, never shows outdated results, and is searched', async () => {
    const pane = await open({ host: 'browser' });
    const { page } = pane;
    const cancel = async () => {
      await page.waitForSelector('#task progress[max]');
      await button(page, 'Отменить').click();
      expect((await pane.finished()).state).toBe('cancelled');
    };
    await loadRegister(page, csvFile(longRegister(50_000)));
    expect(await textOf(shownPage(page))).toMatch(/Участков 50 000 .*Предельное 3 750 \(/);

    const rows = await search(page, '');
    await page.getByRole('grid').press('End');
    expect([await rows.last().getAttribute('aria-rowindex'), (await rows.count()) < 20]).toEqual(['50001', true]);
    expect(await textOf(await search(page, 'У-49997'))).toMatch(/^У-49997 .*Работоспособное/);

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

  test.each(['taskpane.html', 'gasrisk-offline.html'])(
    'in a workbook is parsed by a worker, which can be cancelled: %s',
    async (name) => {
      const url = name === 'taskpane.html' ? undefined : pathToFileURL(path.join(builtDist('taskpane'), name)).href;
      const pane = await open({ host: 'browser', hash: '#network', url });
      const { page } = pane;
      const workbookOf = (rows: number) => {
        const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(longRegister(rows)));
        return { name: 'реестр.xlsx', mimeType: 'application/zip', buffer: XLSX.write(book, { type: 'buffer' }) };
      };
      // Records the worker's last word, and can leave it without work, as if it were busy for ever.
      await page.evaluate(`{
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (file) {
        this.addEventListener('message', ({ data }) => (window.lastReply = Object.keys(data)[0]));
        if (!window.stall) post.call(this, file);
      };
    }`);
      await loadRegister(page, workbookOf(4040));
      expect(await page.evaluate('window.lastReply')).toBe('report');
      expect(await textOf(shownPage(page))).toContain('Участков 4 040 ');

      await page.evaluate('window.stall = true');
      await page.locator('#page-network input[multiple]').setInputFiles(workbookOf(1));
      await button(page, 'Отменить').click();
      expect((await pane.finished()).state).toBe('cancelled');
      expect(await textOf(shownPage(page))).toContain('Участков 4 040 ');
    },
  );
});
