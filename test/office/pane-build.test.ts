import { EXAMPLE_DATE } from '../../src/core/condition/published-example';
import { buildExample } from '../../src/sheets/example';
import { button, fill, panes, WORKED_SECTION } from '../pane/actions';
import type { Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import { disagreements } from '../support/spreadsheet';
import { addUsersData } from './books';

const EXAMPLE = 'Построить опубликованный пример';
const OWN = 'Построить Приложение 1 и акт';

async function press(pane: Pane, name: string) {
  await button(pane.page, name).click();
  return pane.finished();
}

describeWith(['chromium'], 'building from the pane, on the real Office.js', () => {
  const open = panes();

  test('the GASRISK formulas that it writes give the published example, in at most 6 syncs', async () => {
    const pane = await open();
    const { workbook } = pane;
    await pane.quiet();
    const atStart = workbook.syncs;
    expect((await press(pane, EXAMPLE)).state).toBe('done');
    expect(workbook.syncs - atStart).toBeLessThanOrEqual(6);
    const formulas = workbook.sheets.flatMap(({ cells }) =>
      [...cells.values()].flatMap(({ formula }) => formula ?? []),
    );
    for (const id of ['PAV', 'RTC', 'RPR', 'STATE']) expect(formulas.join('\n')).toContain(`GASRISK.${id}(`);
    const printed = (key: string, decimals: number) => Number(workbook.get(`GR_${key}`)).toFixed(decimals);
    expect([printed('pavTc', 8), printed('pavPr', 8)]).toEqual(['0.00011770', '0.00000298']);
    expect([printed('rtc', 2), printed('rpr', 2)]).toEqual(['2612780.77', '2635786.03']);
    expect(workbook.get('GR_state')).toBe('Неработоспособное');
    expect(disagreements(workbook, buildExample({ style: 'addin', lang: 'ru' }))).toEqual([]);
  });

  test("building twice leaves the user's data and the first set intact, and places stay text", async () => {
    const pane = await open({ prepare: addUsersData });
    const { page, workbook } = pane;
    const own = workbook.snapshot();
    await fill(page, { ...WORKED_SECTION, id: '007', place: '=1+1' });
    await press(pane, OWN);
    const first = workbook.snapshot();
    const boldBefore = await page.locator('b').count();
    await fill(page, { id: '1-2', place: '<b>' });
    expect((await press(pane, OWN)).text).toContain('«Акт (3)»');

    const { sheets, names } = workbook.snapshot();
    expect(sheets.slice(0, own.sheets.length)).toEqual(own.sheets);
    expect(sheets.slice(0, first.sheets.length)).toEqual(first.sheets);
    expect(names.slice(0, first.names.length)).toEqual(first.names);
    expect(['id_2', 'place_2', 'id_3', 'place_3'].map((name) => workbook.get(`GR_${name}`))).toEqual([
      '007',
      '=1+1',
      '1-2',
      '<b>',
    ]);
    const act = (name: string) =>
      workbook
        .allCells()
        .flatMap(({ sheet, value }) => (sheet === name ? String(value) : []))
        .join();
    expect([act('Акт (2)'), act('Акт (3)')]).toEqual([expect.stringContaining('=1+1'), expect.stringContaining('<b>')]);
    expect(await page.locator('[name=place]').inputValue()).toBe('<b>');
    expect(await page.locator('b').count()).toBe(boldBefore);
    expect(workbook.coerced).toEqual([]);
    expect(workbook.get('GR_rtc_3')).toBeCloseTo(1_772_527.66, 2);
  });

  test('each obstacle gets a plain message and changes nothing, and the next build succeeds', async () => {
    const pane = await open({ prepare: addUsersData });
    const { workbook } = pane;
    const before = workbook.snapshot();
    const expectRefusal = async (message: RegExp) => {
      expect(await press(pane, EXAMPLE)).toEqual({ state: 'failed', text: expect.stringMatching(message) });
      expect(workbook.snapshot()).toEqual(before);
    };
    const obstacles = {
      protectedStructure: /Структура книги защищена/,
      readOnly: /только для чтения/,
      editing: /правка ячейки/,
    };
    for (const [obstacle, message] of Object.entries(obstacles)) {
      workbook.options[obstacle] = true;
      await expectRefusal(message);
      workbook.options[obstacle] = false;
    }
    workbook.options.refuses = ['Range.numberFormat'];
    await expectRefusal(/В книгу ничего не добавлено/);
    workbook.options.refuses = ['Worksheet.showGridlines'];
    expect(await press(pane, EXAMPLE)).toEqual({
      state: 'done',
      text: expect.stringContaining('не всё: скрытие сетки.'),
    });
    expect(workbook.get('GR_state_2')).toBe('Неработоспособное');
  });

  test('an Excel below ExcelApi 1.9 is told so', async () => {
    const pane = await open({ excel: { apiMinor: 7 } });
    expect(await press(pane, EXAMPLE)).toEqual({ state: 'failed', text: expect.stringContaining('ExcelApi 1.9') });
  });

  test('where functions do not run, it writes native formulas and says so (office-js#884)', async () => {
    const pane = await open({ excel: { functions: 'absent', date1904: true } });
    expect((await press(pane, EXAMPLE)).text).toMatch(/[Фф]ункции GASRISK/);
    expect(pane.workbook.formula('GR_rtc')).not.toContain('GASRISK');
    expect(pane.workbook.get('GR_rtc')).toBeCloseTo(2_612_780.77, 2);
    expect(pane.workbook.get('GR_asOf')).toBe((Date.parse(EXAMPLE_DATE) - Date.parse('1904-01-01')) / 86_400_000);
  });
});
