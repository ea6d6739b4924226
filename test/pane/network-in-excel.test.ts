import type { Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import {
  button,
  expectSampleTotals,
  fill,
  goTo,
  longRegister,
  panes,
  readPart,
  registerRows,
  settled,
  shownPage,
  textOf,
  unfold,
  valueOf,
} from './actions';

async function press(pane: Pane, name: string) {
  await button(pane.page, name).click();
  await settled(pane.page);
}

async function showSelected(pane: Pane) {
  await goTo(pane.page, 'section');
  await press(pane, 'Из выделенной строки');
}

describeWith(['chromium'], 'the network page in Excel', () => {
  const open = panes();
  const withRegister = (rows: (string | number)[][]) =>
    open({
      hash: '#network',
      prepare: (workbook) => {
        const area = { row: 2, column: 1, rows: rows.length, columns: rows[0].length };
        workbook.addSheet('Участки', rows, area.row, area.column).tables.push({ name: 'Сеть', area });
        workbook.select('Участки!B4');
      },
    });

  test('reads the sheet, the table or the selection', async () => {
    const pane = await withRegister(registerRows());
    await readPart(pane.page, 'Лист');
    await expectSampleTotals(pane.page);
    pane.workbook.select('Участки!B3:V8');
    await readPart(pane.page, 'Выделение');
    expect(await textOf(shownPage(pane.page))).toContain('Участков 5 ');
    await readPart(pane.page, 'Таблица');
    await expectSampleTotals(pane.page);
  });

  test('shows the selected row of the user’s own register, leaves the form alone, and refuses a row that is no section', async () => {
    const pane = await withRegister(registerRows());
    await goTo(pane.page, 'section');
    await fill(pane.page, { id: 'набран' });
    pane.workbook.select('Участки!C40');
    await showSelected(pane);
    expect(await textOf(pane.page.locator('.verdict'))).toMatch(/^ГП-037 .*Работоспособное/);
    await press(pane, 'Закрыть участок');
    expect(await valueOf(pane.page, 'id')).toBe('набран');
    pane.workbook.select('Участки!C3');
    await press(pane, 'Из выделенной строки');
    expect((await pane.finished()).text).toContain('Строка 3 листа «Участки» — не участок');
  });

  test('builds the network, and Appendix 1 of one of its rows with the parameters that the workbook now has', async () => {
    const pane = await withRegister(registerRows().slice(0, 3));
    const { workbook } = pane;
    await readPart(pane.page, 'Лист');
    await press(pane, 'Построить книгу сети');
    expect((await pane.finished()).text).toMatch(/^Добавлены листы: «Сводка», «Реестр»/);

    const row = [1, 2, 3, 4, 5, 6, 7, 8, 9].find((at) =>
      ['A', 'B', 'C'].some((column) => workbook.get(`Реестр!${column}${at}`) === 'ГП-002'),
    );
    workbook.set('GRN_costOverhaul', 3_000_000);
    workbook.select(`Реестр!A${row}`);
    await showSelected(pane);
    expect(await textOf(pane.page.locator('#prices'))).toMatch(/^Цены частично свои.*книга/);
    await press(pane, 'Построить Приложение 1 и акт');
    // The network has taken the name of the parameter sheet, but none of the appendix's defined names.
    expect(workbook.sheetNames).toContain('Параметры (2)');
    expect([workbook.get('GR_id'), workbook.get('GR_costOverhaul')]).toEqual(['ГП-002', 3_000_000]);

    // A weight that is changed in the network is used too.
    const weights = workbook.sheets
      .slice(0, -7)
      .flatMap((sheet) => [...sheet.cells.values()].map((cell) => ({ sheet, ...cell })));
    for (const [from, to] of [
      [0.737, 0.7],
      [0.189, 0.226],
    ]) {
      const { sheet, row, column } = weights.find(({ value }) => value === from)!;
      workbook.put(sheet, row, column, to);
    }
    const withPublishedWeights = workbook.get('GR_rtc');
    workbook.select(`Реестр!A${row}`);
    await showSelected(pane);
    await press(pane, 'Построить Приложение 1 и акт');
    expect((await pane.finished()).state).toBe('done');
    const register = workbook.sheet('Реестр')!;
    const risk = [...register.cells.values()].find(
      (cell) => cell.row === row! - 1 && cell.formula?.includes('GASRISK.RTC('),
    )!;
    expect(workbook.get('GR_rtc_2')).not.toBe(withPublishedWeights);
    const inRegister = workbook.read({ sheet: 'Реестр', row: risk.row, column: risk.column, rows: 1, columns: 1 });
    expect(workbook.get('GR_rtc_2')).toBeCloseTo(Number(inRegister[0][0]), 4);

    // A result that is typed over is not what the row's inputs give.
    workbook.put(register, risk.row, risk.column, 1);
    const { sheetNames } = workbook;
    workbook.select(`Реестр!A${row}`);
    await showSelected(pane);
    expect(await pane.finished()).toEqual({ state: 'failed', text: expect.stringContaining('результат не такой') });
    expect(workbook.sheetNames).toEqual(sheetNames);
  });

  test('past 5 000 calls it writes native formulas, and says so', async () => {
    const pane = await withRegister(longRegister(260));
    await readPart(pane.page, 'Лист');
    await press(pane, 'Построить книгу сети');
    expect((await pane.finished()).text).toMatch(/Записаны обычные формулы Excel.*больше 5\s000/);
    const formulas = [...pane.workbook.sheet('Реестр')!.cells.values()].flatMap(({ formula }) => formula ?? []);
    expect(formulas.length).toBeGreaterThan(5000);
    expect(formulas.filter((formula) => formula.includes('GASRISK.'))).toEqual([]);
  });

  test('builds the template, and loads the parameters edited in it', async () => {
    const pane = await open({ hash: '#settings' });
    await press(pane, 'Шаблон реестра и параметров');
    const price = pane.workbook.sheets
      .flatMap(({ cells }) => [...cells.values()])
      .find(({ value }) => value === 1513408)!;
    price.value = 2_000_000;
    await press(pane, 'Взять из этой книги');
    expect(await textOf(shownPage(pane.page))).toContain('Загружены настройки');
    await goTo(pane.page, 'section');
    await unfold(pane.page, 'Цены');
    expect(await valueOf(pane.page, 'costOverhaul')).toBe('2 000 000');
  });
});
