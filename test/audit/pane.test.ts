import { button, fill, goTo, panes, settled, shownPage, textOf, WORKED_SECTION } from '../pane/actions';
import { describeWith } from '../support/programs';
import { PRINTED_TABLES, workbookOf } from './printed-example';

describeWith(['chromium'], 'the audit in the pane', () => {
  const open = panes();

  test('finds no mistake in the sheets just built, then the printed example’s, selects a cell on a click, and changes nothing', async () => {
    const { page, workbook } = await open({ host: 'excel' });
    await fill(page, WORKED_SECTION);
    await button(page, 'Построить Приложение 1 и акт').click();
    await settled(page);
    await goTo(page, 'audit');
    await button(page, 'Проверить эту книгу').click();
    await settled(page);
    expect(await textOf(shownPage(page))).toMatch(/В проверенном ошибок нет.*«Частично неработоспособное»\.$/);

    Object.entries(PRINTED_TABLES).forEach(([name, rows]) => workbook.addSheet(name, rows));
    const before = workbook.snapshot();
    await button(page, 'Проверить эту книгу').click();
    await settled(page);
    expect(await textOf(shownPage(page))).toMatch(
      /Найдено ошибок: 11.*Баллы!G37 В ячейке 8,5, должно быть 1\. Меняет состояние/,
    );
    expect(workbook.snapshot()).toEqual(before);
    await button(page, 'Баллы!G37').click();
    await settled(page);
    expect([workbook.active.name, workbook.selection]).toMatchObject(['Баллы', [{ row: 36, column: 6 }]]);
  });

  test('a file is audited by a worker, which can be cancelled, and an unrecognised one is not called clean', async () => {
    const pane = await open({ host: 'browser', hash: '#audit' });
    const { page } = pane;
    const file = { name: 'пример.xlsx', mimeType: 'application/zip', buffer: Buffer.from(workbookOf(PRINTED_TABLES)) };
    const choose = () => shownPage(page).locator('input[type=file]').setInputFiles(file);
    // Records the worker's replies, and can leave it without work, as if it were busy for ever.
    await page.evaluate(`{
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (request) {
        this.addEventListener('message', ({ data }) => (window.replies ??= []).push(...Object.keys(data)));
        if (!window.stall) post.call(this, request);
      };
    }`);
    await choose();
    await settled(page);
    expect(await page.evaluate('window.replies')).toEqual(['report']);
    expect(await textOf(shownPage(page))).toMatch(/Найдено ошибок: 11.*Баллы!G37 В ячейке 8,5, должно быть 1\./);

    const buffer = Buffer.from(workbookOf({ '<b>': [['Смета', 1]] }));
    await shownPage(page)
      .locator('input[type=file]')
      .setInputFiles({ name: 'смета.xlsx', mimeType: 'application/zip', buffer });
    await settled(page);
    expect(await textOf(shownPage(page))).toMatch(/Книга не распознана.*ничего не проверено/);

    await page.evaluate('window.stall = true');
    await choose();
    await button(page, 'Отменить').click();
    expect((await pane.finished()).state).toBe('cancelled');
  });
});
