import path from 'node:path';
import { describeWith } from '../support/programs';
import {
  button,
  csvFile,
  loadRegister,
  panes,
  registerRows,
  search,
  settled,
  shownPage,
  textOf,
  view,
} from './actions';

const fault = (name) => path.join(__dirname, '../fixtures/faults', name);

describeWith(['chromium'], 'doubts about a table in the pane', () => {
  const open = panes();

  test('stand beside the totals, and old or unknown tables are opened', async () => {
    const { page } = await open({ host: 'browser' });
    await loadRegister(page, fault('second-sheet-unread.xlsx'));
    await view(page, 'summary');
    expect(await textOf(shownPage(page))).toMatch(/Открытых вопросов: 1/);

    await loadRegister(page, fault('excel-95.xls'));
    expect(await textOf(await search(page, 'ГП-003'))).toContain('ГП-003');

    const [header, ...rows] = registerRows();
    await loadRegister(page, csvFile([header.map((_, column) => `Графа ${column + 1}`), ...rows]));
    await button(await view(page, 'data'), 'Это новый реестр').click();
    await settled(page);
    expect(await textOf(shownPage(page).getByRole('alert'))).not.toMatch(/[a-z]/);
    expect(await shownPage(page).locator('[data-column]').count()).toBe(header.length);
  });

  test('include the hidden rows and struck cells of the open workbook', async () => {
    const rows = registerRows();
    const column = rows[0].indexOf('length');
    const { page } = await open({
      hash: '#network',
      prepare: (workbook) => {
        const sheet = workbook.addSheet('Участки', rows, 2, 0);
        sheet.hiddenRows.push(4);
        sheet.strikes.push({ row: 5, column, struck: true }, { row: 6, column, struck: null });
        workbook.select('Участки!A3');
      },
    });
    await button(page, 'Лист').click();
    await settled(page);
    await view(page, 'summary');
    expect(await textOf(shownPage(page))).toMatch(/в итоги: 1\..*Скрыты.*строки: 5 .*Зачёркнутые.*строки: 6 /);
    expect(await textOf(await view(page, 'data'))).toMatch(/Строка 7.*часть текста зачёркнута/);
  });
});
