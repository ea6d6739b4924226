import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { buildAppendix } from '../../src/sheets/appendix';
import { addressOf } from '../../src/sheets/model/render';
import { panes, textOf } from '../pane/actions';
import { AS_OF } from '../records/support';
import { openExcel } from '../support/excel';
import { describeWith } from '../support/programs';
import { loggedStudy } from './section';

describeWith(['chromium'], '«Объяснить ячейку» in the pane', () => {
  const open = panes();

  test('goes from R_тс on the Act down to a row of the log and back by keyboard alone, and writes nothing', async () => {
    const book = buildAppendix((await loggedStudy()).assessment, { style: 'addin', lang: 'ru', asOf: AS_OF });
    const { sheets, names } = await openExcel().then(async (built) => (await addBookToWorkbook(book), built));
    const { page, workbook, quiet } = await open({
      hash: '#network',
      prepare: (own) => Object.assign(own, { sheets, names }),
    });
    const act = book.sheets.find(({ name }) => name === 'Акт')!;
    const start = `Акт!${addressOf({ ...act.cells.find((cell) => String(act.keyOf(cell)) === 'act,rtc')!, rows: 1, columns: 1 })}`;
    const selected = () => `${workbook.active.name}!${addressOf(workbook.selection[0])}`;
    const focused = () => page.evaluate(() => (document.activeElement as HTMLElement).dataset.step);
    /** As Excel runs a command of the ribbon or of the cell's menu. Resolves once the command says that it is done. */
    const command = (name: string) =>
      page.evaluate(
        `new Promise((completed) => Office.actions._association.mappings.${name.toUpperCase()}({ completed }))`,
      );
    const step = page.locator('.step');
    workbook.select(start);
    const before = [workbook.snapshot(), [...workbook.settings]];

    await command('explainCell');
    await page.waitForSelector('.step h2:focus');
    expect(await textOf(step)).toMatch(
      /^Риск отказов при продолжении эксплуатации Акт!.* = 1,2 · 5 · \(4\s647 · .* руб\. Р 2\.11-2016/,
    );
    expect(await page.locator('.verdict:visible').count()).toBe(0);
    const way = ['rate1Tc', 'bsv', 'bgp', 'group.3', 'score.skp', 'fact.skp', 'byLog.skp', 'event.3'];
    for (const key of way) {
      for (let presses = 0; presses < 20 && (await focused()) !== key; presses++)
        await page.keyboard.press('ArrowDown');
      await page.keyboard.press(key === 'bsv' ? 'Enter' : 'ArrowRight');
    }
    await quiet();
    expect(await textOf(step.locator('h2'))).toMatch('14.07.2023 · СКП × 7');
    expect([workbook.active.name, workbook.get(selected())]).toEqual(['История', 45121]);

    await page.keyboard.press('ArrowLeft');
    await quiet();
    expect([await focused(), workbook.get(selected())]).toEqual(['event.3', 11]);
    await page.keyboard.press('Escape');
    await quiet();
    expect([await focused(), selected()]).toEqual(['rate1Tc', start]);
    expect([workbook.snapshot(), [...workbook.settings]]).toEqual(before);

    const { sheet, ...rate } = workbook.placeOf('ω_скп_тс');
    workbook.set('ω_скп_тс', 0.5);
    await command('explainCell');
    expect(await textOf(step.locator('.notice'))).toMatch(
      `Раньше по расчёту с методом расходится: ${sheet}!${addressOf(rate)}.`,
    );
    await page.locator('[data-step=rate1Tc]:has(.doubted)').click();
    expect(await textOf(step.locator('.notice'))).toMatch(
      /В ячейке 0,5; метод по исходным данным даёт [\d,]+\. Формула заменена значением\.$/,
    );

    await command('openNetwork');
    await page.waitForSelector('#page-network');
    await command('openSection');
    await page.waitForSelector('#page-section');
  });
});
