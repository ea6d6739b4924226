import path from 'node:path';
import { studyOverhaul } from '../../src/core/overhaul/study';
import { buildOverhaul } from '../../src/sheets/overhaul';
import {
  button,
  csvFile,
  fill,
  goTo,
  jsonFile,
  loadParameters,
  panes,
  settled,
  shownPage,
  textOf,
} from '../pane/actions';
import { ROOT } from '../support/built';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { disagreements } from '../support/spreadsheet';
import { optionsFor, sectionBook } from './books';
import { FIVE_FAILURES } from './simulated-records';

const SECTION = {
  ...{ diameter: '133', wall: '4', inSettlement: true, corrosive: false, stray: false },
  ...{ leaks: '1', contacts1: '3', contacts2: '2', contacts3: '1' },
};
const RECORD_ROWS = [
  ['time', 'failed', 'count'],
  ...FIVE_FAILURES.map(({ time, failed, count }) => [time, +failed, count]),
];

const headline = (page) => textOf(shownPage(page).locator('.headline'));
const buildButton = (page) => shownPage(page).locator('.build .button');
const chooseMode = (page, index) => page.locator('[data-name=mode] input').nth(index).check();

async function pick(page, file) {
  await shownPage(page).locator('input[accept*=csv]').setInputFiles(file);
  await settled(page);
}

async function build(pane) {
  await buildButton(pane.page).click();
  await settled(pane.page);
  expect((await pane.finished()).state).toBe('done');
}

describeWith(['chromium'], 'the pane', () => {
  const open = panes();

  test('gives a section’s verdict as it is typed, and builds its sheets with GASRISK calls', async () => {
    const pane = await open({ host: 'excel', hash: '#life' });
    const { page, workbook } = pane;
    await fill(page, { ...SECTION, contacts3: '' });
    expect(await headline(page)).toMatch(/^Заполните поля/);
    expect(await buildButton(page).getAttribute('aria-disabled')).toBe('true');
    await fill(page, { leaks: '0', contacts1: '0', contacts2: '0', contacts3: '0' });
    await settled(page);
    expect(await headline(page)).toMatch(/метод не ограничивает срок службы/);
    await fill(page, { ...SECTION, wall: '50' });
    await settled(page);
    expect(await headline(page)).toMatch(/Толщина стенки»: задано 50.*треть диаметра/);
    await fill(page, SECTION);
    await settled(page);
    expect(await headline(page)).toMatch(/^Диагностирование не требуется.*0,986638.*7,02/);

    await build(pane);
    expect(workbook.formula('GRL_life')).toContain('GASRISK.WEIBULL.LIFE(');
    expect(workbook.get('GRL_life')).toBeCloseTo(7.016908, 6);
    expect(disagreements(workbook, sectionBook(optionsFor('addin')))).toEqual([]);
    expect(workbook.sheets.flatMap(({ charts }) => charts)).toHaveLength(1);
  });

  test('fits the records of the open sheet, and builds the fit beside them', async () => {
    const prepare = (workbook) => {
      workbook.addSheet('Отказы', RECORD_ROWS);
      workbook.select('Отказы!A2');
    };
    const pane = await open({ host: 'excel', hash: '#life', prepare });
    await chooseMode(pane.page, 2);
    await button(shownPage(pane.page), 'Лист').click();
    await settled(pane.page);
    expect(await headline(pane.page)).toBe('α = 1,21554; η = 71,8322');
    expect(await textOf(shownPage(pane.page))).toMatch(/Отказов мало/);
    await build(pane);
    expect(pane.workbook.get('GRF_scale')).toBeCloseTo(71.8322, 4);
    expect(pane.workbook.get('GRF_status')).toMatch(/соответствуют/);
  });

  test('in a browser, assesses a file with the loaded rates and downloads its workbook', async () => {
    const pane = await open({ host: 'browser', hash: '#settings' });
    const { page } = pane;
    const rates = [{ diameter: 219, wall: 6, leaks: 1e-5, contacts1: 1e-5, contacts2: 1e-5, contacts3: 1e-5 }];
    await loadParameters(page, jsonFile({ version: 1, life: { rates } }));
    await goTo(page, 'life');
    await chooseMode(page, 1);
    await pick(page, path.join(ROOT, 'examples/life-sections.csv'));
    expect(await headline(page)).toBe('Требуют диагностирования: 1 из 8');
    const { bytes } = await pane.download(() => buildButton(page).click());
    expect((await readSaved(bytes)).value('GRL_needed')).toBe(1);
  });

  test('gives no all-clear for a table with refused rows, and lists every section, the shortest lives first', async () => {
    const { page } = await open({ host: 'browser', hash: '#life' });
    await chooseMode(page, 1);
    const sound = [133, 4, 'да', 'нет', 'нет', 0, 0, 0, 0];
    const leaking = [133, 4, 'да', 'нет', 'нет', 9, '', 0, 0];
    await pick(page, csvFile([Object.keys(SECTION), sound, leaking]));
    expect(await headline(page)).toMatch(/0 из 1 .*не принято: 1/);

    const rows = Array.from({ length: 30 }, (_, leaks) => [`У-${leaks}`, 133, 4, 'да', 'нет', 'нет', leaks, 0, 0, 0]);
    await pick(page, csvFile([['id', ...Object.keys(SECTION)], ...rows]));
    await shownPage(page).locator('.lines + button').click();
    const lines = await shownPage(page).locator('.group > .lines li').allTextContents();
    // P(5) = exp(−0.00088 · leaks · 5^1.2) falls to 0.98 at 3.3 leaks.
    expect(lines.map((line) => line.includes('Требуется'))).toEqual(rows.map((_, index) => index < 26));
    expect(lines[29]).toMatch(/^У-0.*повреждений нет/);
  });

  test('fits a log that starts late, and leaves no old result beside a table that gives none', async () => {
    const { page } = await open({ host: 'browser', hash: '#life' });
    await chooseMode(page, 2);
    await pick(page, path.join(ROOT, 'test/fixtures/faults/life-late-entry.csv'));
    expect(await headline(page)).toBe('α = 1,95972; η = 59,2456');
    await pick(page, path.join(ROOT, 'test/fixtures/faults/fit-calendar-years.csv'));
    expect(await textOf(shownPage(page))).toMatch(/2011 — это календарный год/);
    expect(await shownPage(page).locator('.headline').count()).toBe(0);

    for (const [rows, reason] of [
      [
        [
          ['time', 'failed'],
          [1, 0],
        ],
        /нет ни одного отказа/,
      ],
      [
        [
          ['time', 'вес'],
          [1, 0],
        ],
        /Не найдены обязательные столбцы/,
      ],
    ] as const) {
      await pick(page, csvFile(RECORD_ROWS));
      expect(await headline(page)).toMatch(/^α = /);
      await pick(page, csvFile(rows as any));
      expect(await textOf(shownPage(page).getByRole('alert'))).toMatch(reason);
      expect(await shownPage(page).locator('.headline').count()).toBe(0);
    }
  });

  test('asks for the network’s mean rate, and shows a small network’s work', async () => {
    const { page } = await open({ host: 'browser', hash: '#overhaul' });
    for (const [fields, answer] of [
      [{ length: '4' }, /Новых работ: 0,345 км/],
      [{ mean: '0,090' }, /Цель достигнута без новых работ.*Частота аварий в сети ?0,090000/],
      [{ mean: '-1' }, /Исправьте исходные данные/],
    ] as const) {
      await fill(page, fields);
      await settled(page);
      expect(await textOf(shownPage(page))).toMatch(answer);
    }
  });

  test('explains each answer of the overhaul method, and builds its sheets and figures', async () => {
    const pane = await open({ host: 'excel', hash: '#overhaul' });
    const { page, workbook } = pane;
    expect(await headline(page)).toBe('Новых работ: 13 946 км');
    expect(await textOf(shownPage(page))).toMatch(/28 499 ?км.*0,176246/);
    await fill(page, { target: '0,05', share: '0,09' });
    await settled(page);
    expect(await headline(page)).toMatch(/^Цель недостижима.*0,050662/);
    expect(await textOf(shownPage(page))).toMatch(/граничного значения нет/);
    await fill(page, { share: '0,05' });
    await settled(page);
    expect(await headline(page)).toBe('Исправьте исходные данные');
    await fill(page, { target: '0,1', share: '0,18' });

    await build(pane);
    expect(workbook.get('GRO_planned_rate')).toBeCloseTo(0.098005415, 9);
    expect(disagreements(workbook, buildOverhaul(studyOverhaul({}, 0.18), optionsFor('addin')))).toEqual([]);
    expect(workbook.sheets.find(({ name }) => name === 'Графики ремонта').charts).toHaveLength(4);
  });
});
