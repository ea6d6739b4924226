import { button, goTo, panes, settled, shownPage, textOf } from '../pane/actions';
import type { Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import { addUsersData } from './books';

async function press(pane: Pane, name: string) {
  await button(pane.page, name).click();
  return (await pane.finished()).text;
}

const reportIn = ({ page }: Pane) => shownPage(page).locator('textarea').inputValue();

describeWith(['chromium'], 'the tools page', () => {
  const open = panes();

  test("refreshes and converts the example, and leads to the user's own call", async () => {
    const pane = await open();
    const { page, workbook } = pane;
    await press(pane, 'Построить опубликованный пример');
    workbook.put(workbook.addSheet('<b>Моё'), 4, 1, { formula: 'GASRISK.OMEGA(3,4,2)', unbound: true });
    await goTo(page, 'tools');
    expect(await press(pane, 'Ввести формулы заново')).toMatch(/^Введено заново формул: \d+\.$/);
    expect(workbook.get("'<b>Моё'!B5")).toBe(6);

    expect(await press(pane, 'Перевести в обычные формулы')).toMatch(/^Переведено формул: \d+\. Осталось .*: 1\.$/);
    expect(workbook.formula('GR_rtc')).not.toContain('GASRISK');
    expect(workbook.get('GR_rtc')).toBeCloseTo(2_612_780.77, 2);
    expect(await textOf(shownPage(page).locator('.fold'))).toMatch(/ваши формулы 1 .* <b>Моё!B5$/);
    await button(page, '<b>Моё!B5').click();
    await settled(page);
    expect([workbook.active.name, workbook.selection]).toEqual([
      '<b>Моё',
      [{ row: 4, column: 1, rows: 1, columns: 1 }],
    ]);
  });

  test.each([0, null] as const)(
    'the self-check passes on a sound host with blanks as %p, and leaves no trace',
    async (blanks) => {
      const pane = await open({ hash: '#tools', excel: { blanks }, prepare: addUsersData });
      pane.workbook.select('АКТ!A1');
      const before = pane.workbook.snapshot();
      expect(await press(pane, 'Запустить самопроверку')).toMatch(/^Автоматические проверки пройдены/);
      const report = await reportIn(pane);
      expect(report.match(/^\d\. /gm)).toHaveLength(6);
      expect(report).toContain(`[i] Пустая ячейка передаётся как: ${blanks}`);
      expect(report).toMatch(/\[\+\] Верных результатов: 5\s000 из 5\s000/);
      expect(report).toContain('ExcelApi 1.9');
      expect(report).not.toContain('мой акт');
      expect([pane.workbook.snapshot(), pane.workbook.active.name]).toEqual([before, 'АКТ']);
      const field = shownPage(pane.page).locator('textarea');
      await field.click();
      const selected = (own: HTMLTextAreaElement) => own.value.slice(own.selectionStart, own.selectionEnd);
      expect(await field.evaluate(selected)).toBe(report);
    },
  );

  test('the self-check fails every trial of a function where functions do not run', async () => {
    const pane = await open({ hash: '#tools', lang: 'en', excel: { functions: 'absent' } });
    expect(await press(pane, 'Run the self-check')).toMatch(/^Checks failed: 10\./);
    expect(await reportIn(pane)).toMatch(
      /\[!\] A function gives 6: #NAME\?[^]*\[\+\] Text stays text: =A \| -5 \| 1-2 \| 007/,
    );
    expect(pane.workbook.sheetNames).toEqual(['Лист1']);
  });

  test('in a browser it says that the tools need Excel', async () => {
    const { page } = await open({ host: 'browser', hash: '#tools' });
    expect(await textOf(shownPage(page))).toMatch(/работают с книгой, открытой в Excel/);
    expect(await shownPage(page).locator('button:not([aria-disabled])').count()).toBe(0);
  });
});
