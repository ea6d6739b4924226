/** What the network page remembers, on the offline page and over the test host. */
import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { HostWorkbook } from '../support/excel/workbook';
import { readSaved } from '../support/libreoffice';
import { offlineUrl, type Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import {
  button,
  choose,
  csvFile,
  expectSampleTotals,
  fill,
  goTo,
  loadRegister,
  openColumn,
  panes,
  readPart,
  REGISTER,
  registerRows,
  settled,
  shownPage,
  textOf,
  unfold,
  view,
} from './actions';

const FORMAT_1 = path.join(ROOT, 'test/fixtures/format-1');
/** With design and overhaul dearer by a fifth, none of the sample's three limit sections stays one. */
const DEARER = { costDesign: '1556400', costOverhaul: '1816090' };

const named = (name: string, rows: unknown[][]) => ({ ...csvFile(rows), name });
const bookFile = ({ name, bytes }: { name: string; bytes: Buffer }) => ({
  name,
  mimeType: 'application/zip',
  buffer: bytes,
});
const saveBook = (pane: Pane) => pane.download(() => button(pane.page, 'Скачать книгу сети').click());
const summaryOf = async (page: Page) => textOf(await view(page, 'summary'));
const pageText = (page: Page) => textOf(shownPage(page));

async function press(page: Page, name: string) {
  await button(page, name).click();
  await settled(page);
}

async function typeDearerPrices(page: Page) {
  await goTo(page, 'section');
  await unfold(page, 'Цены');
  await fill(page, DEARER);
  await goTo(page, 'network');
}

async function mark(page: Page, id: string, choice: string) {
  await (await choose(page, id)).getByRole('radio', { name: choice }).check();
}

/** The ids under each list of the plan. */
async function planOf(page: Page) {
  const plan = await view(page, 'plan');
  await plan.getByText('Остаток бюджета').waitFor();
  const ids = (title: string) =>
    plan.locator(`.fold:has(> summary:has-text("${title}")) .section-line strong`).allTextContents();
  return { funded: await ids('В плане:'), pinned: await ids('В плане: закреплены'), excluded: await ids('Исключены') };
}

describeWith(['chromium'], 'the network page keeps', () => {
  const open = panes();
  const scratch = scratchFolders();
  const offline = () => open({ host: 'browser', url: offlineUrl() });

  test('settings entered once, for the reopened pane, a colleague’s pane and the command', async () => {
    let pane = await offline();
    await typeDearerPrices(pane.page);
    await loadRegister(pane.page, REGISTER);
    const summary = await summaryOf(pane.page);
    expect(summary).toContain('Предельное 0 (');
    await mark(pane.page, 'ГП-001', 'закрепить');
    await mark(pane.page, 'ГП-002', 'исключить');
    await view(pane.page, 'plan');
    await fill(pane.page, { budget1: '9 000 000' });
    const plan = await planOf(pane.page);
    expect(plan).toMatchObject({ pinned: ['ГП-001'], excluded: ['ГП-002'] });
    expect([plan.funded[0], plan.funded.includes('ГП-002')]).toEqual(['ГП-001', false]);

    pane = await pane.reopen();
    await goTo(pane.page, 'network');
    expect(await pageText(pane.page)).toContain('был открыт файл «register.csv». Откройте его снова');
    await loadRegister(pane.page, REGISTER);
    expect(await pane.page.locator('[data-view=plan]').isVisible()).toBe(true);
    expect([await planOf(pane.page), await summaryOf(pane.page)]).toEqual([plan, summary]);
    const book = await saveBook(pane);

    const { page } = await offline();
    await loadRegister(page, bookFile(book));
    expect(await pageText(page)).toContain('Расчёт идёт по настройкам книги');
    expect([await planOf(page), await summaryOf(page)]).toEqual([plan, summary]);
    await view(page, 'data');
    expect(await textOf(await unfold(page, 'Отличия'))).toMatch(/1\s?513\s?408.*1\s?816\s?090/);
    await page.getByRole('radio', { name: 'компьютера' }).check();
    await settled(page);
    await expectSampleTotals(page);
    await view(page, 'data');
    await press(page, 'Перенести настройки книги на компьютер');
    await loadRegister(page, REGISTER);
    expect(await summaryOf(page)).toBe(summary);

    const file = path.join(scratch(), 'network.xlsx');
    fs.writeFileSync(file, book.bytes);
    const statesOf = ({ sections }) => Object.fromEntries(sections.map(({ id, state }) => [id, state]));
    const fromBook = (await gasrisk(['assess', file, '--json'])).json();
    const prices = path.join(scratch(), 'prices.json');
    fs.writeFileSync(prices, JSON.stringify({ version: 1, steel: { costDesign: 1556400, costOverhaul: 1816090 } }));
    expect(statesOf(fromBook)).toEqual(
      statesOf((await gasrisk(['assess', REGISTER, '--params', prices, '--json'])).json()),
    );
    const risk = fromBook.sections.reduce((total, { rtc }) => total + rtc, 0);
    expect(summary.replace(/ /g, '')).toContain(risk.toFixed(2).replace('.', ','));
    expect(fromBook.plan.ids).toEqual(plan.funded);
  });

  test('the settings of a template and of a network workbook of format 1', async () => {
    const { page } = await offline();
    const { sections } = JSON.parse(fs.readFileSync(path.join(FORMAT_1, 'assess.json'), 'utf8'));
    const risk = sections.reduce((total, { rtc }) => total + rtc, 0);
    for (const name of ['template.xlsx', 'network.xlsx']) {
      await loadRegister(page, path.join(FORMAT_1, name));
      expect((await summaryOf(page)).replace(/ /g, '')).toContain(risk.toFixed(2).replace('.', ','));
    }
  });

  test('a mapping with its heading, under any file name and in any place, until it is forgotten', async () => {
    // Every section was assessed this year, so none is overdue once that column is read.
    const [header, ...rows] = registerRows();
    const table = [[...header, 'Графа 7'], ...rows.map((row) => [...row, `01.01.${new Date().getFullYear()}`])];
    let pane = await offline();
    await loadRegister(pane.page, csvFile(table));
    expect(await summaryOf(pane.page)).toMatch(/просрочена [1-9]/);
    const second = await pane.another();
    await loadRegister(second.page, csvFile(table));
    await view(pane.page, 'data');
    await (await openColumn(pane.page, 'V')).getByLabel('Что в столбце').selectOption('lastAssessed');
    await settled(pane.page);
    await second.page.bringToFront();
    await settled(second.page);
    expect(await summaryOf(second.page)).toContain('просрочена 0');

    pane = await pane.reopen();
    const { page } = pane;
    const moved = table.map((row, index) => [row[0], index ? 'нет' : 'Примечание', ...row.slice(1).reverse()]);
    await loadRegister(page, named('копия.csv', moved));
    expect(await summaryOf(page)).toContain('просрочена 0');
    await view(page, 'data');
    await (await openColumn(page, 'C')).getByRole('button', { name: 'Читать по заголовку' }).click();
    await settled(page);
    expect(await summaryOf(page)).toMatch(/просрочена [1-9]/);
  });

  test('its mapping when the file changes on disk, and asks for the file again', async () => {
    const [header, ...rows] = registerRows();
    const table = [header.map((key) => (key === 'wall' ? 'Графа Б' : key)), ...rows];
    const file = path.join(scratch(), 'сеть.csv');
    fs.writeFileSync(file, csvFile(table.slice(0, 5)).buffer);
    const { page } = await offline();
    await loadRegister(page, file);
    await (await openColumn(page, 'F')).getByLabel('Что в столбце').selectOption('wall');
    await settled(page);

    fs.writeFileSync(file, csvFile(table).buffer);
    fs.utimesSync(file, new Date(), new Date(Date.now() + 60_000));
    await page.selectOption('[name=blanks]', 'unknown');
    await settled(page);
    expect(await pageText(page)).toContain('Файл «сеть.csv» изменён или перемещён. Откройте его заново');
    expect(await textOf(page.locator('body'))).not.toMatch(/could not be read|Участков 4/);
    await loadRegister(page, file);
    await expectSampleTotals(page);
    expect(await page.inputValue('[name=blanks]')).toBe('unknown');
  });

  test('the choices for Acts, with each division’s commission, and never gives a number twice', async () => {
    const [header, ...rows] = registerRows();
    const file = csvFile([
      [...header, 'division'],
      ...rows.slice(0, 3).map((row, index) => [...row, index === 1 ? 'Юг' : 'Север']),
    ]);
    let pane = await offline();
    const signed = async (count: number) => {
      const { name, bytes } = await pane.download(() => button(pane.page, `Скачать акты: ${count}`).click());
      const acts = Object.entries(unzipSync(bytes))
        .filter(([entry]) => /^Акт .*(?<! Записка)\.docx$/.test(entry))
        .map(([, act]) =>
          strFromU8(unzipSync(act)['word/document.xml'])
            .match(/АКТ № \d+|Южанин/g)!
            .join(' '),
        );
      await settled(pane.page);
      return [name.replace(/ \d{4}-\d\d-\d\d/, ''), ...acts];
    };
    await loadRegister(pane.page, file);
    await view(pane.page, 'acts');
    await pane.page.selectOption('select[name=division]', { label: 'Юг' });
    const details = await unfold(pane.page, 'Реквизиты и комиссии');
    await details.getByRole('group', { name: 'Член комиссии 1' }).getByLabel('Фамилия').fill('Южанин');
    await fill(pane.page, { firstNumber: '41' });

    await typeDearerPrices(pane.page);
    pane = await pane.reopen();
    await loadRegister(pane.page, file);
    expect(await signed(1)).toEqual([expect.stringMatching(/^Акты 41 Юг\.zip$/), 'АКТ № 41 Южанин']);
    await pane.page.selectOption('select[name=division]', { label: 'Север' });
    expect(await signed(2)).toEqual(['Акты 42–43 Север.zip', 'АКТ № 42', 'АКТ № 43']);
  });

  test('count of overdue sections that have no profile, as the workbook does', async () => {
    const [header, ...rows] = registerRows();
    const old = rows
      .slice(0, 8)
      .map(([id, place, , ...facts], index) => [id, place, '1960-01-01', ...facts, index % 2 ? 'pe' : 'steel']);
    const pane = await offline();
    await loadRegister(pane.page, csvFile([[...header, 'kind'], ...old]));
    expect(await summaryOf(pane.page)).toMatch(/Участков 4 .*просрочена 8 из них не оценено 4/);
    const summary = readSaved((await saveBook(pane)).bytes).rows('Сводка');
    expect(summary.find((row) => row[0] === 'Срок оценки прошёл')?.[1]).toBe(8);
  });

  test('a workbook’s own budget and sheets in sight, and no date that cannot be', async () => {
    const pane = await offline();
    const { page } = pane;
    await loadRegister(page, csvFile(registerRows().slice(0, 4)));
    await view(page, 'plan');
    await fill(page, { budget1: '5 000 000' });
    const book = XLSX.read((await saveBook(pane)).bytes);
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['позвонить']]), 'Заметки');
    await fill(page, { budget1: '9 000 000' });
    await loadRegister(page, bookFile({ name: 'сеть.xlsx', bytes: XLSX.write(book, { type: 'buffer' }) }));
    await planOf(page);
    expect(await pageText(page)).toMatch(
      /Бюджет плана, руб. 5 000 000 .*Бюджет, млн руб. 5,0 5,0 .*не переходят ваши листы «Заметки»/,
    );

    await fill(page, { firstYear: '2001' });
    expect(await pageText(page)).toMatch(/2001; допустимо: целое число/);
    const cwd = scratch();
    fs.writeFileSync(path.join(cwd, 'one.csv'), csvFile(registerRows().slice(0, 2)).buffer);
    fs.writeFileSync(path.join(cwd, 'prices.json'), '{"version":3,"steel":{"damage":2e7,"priceDate":"2099-01-01"}}');
    await gasrisk(['assess', 'one.csv', '--params', 'prices.json', '--as-of', '2099-06-01', '--out', '2099.xlsx'], {
      cwd,
    });
    await loadRegister(page, path.join(cwd, '2099.xlsx'));
    expect(await pageText(page)).toContain('Дата цен 01.01.2099 ещё не наступила');
    await goTo(page, 'section');
    await unfold(page, 'Цены');
    await fill(page, { priceDate: '01.01.2099' });
    expect(await pageText(page)).toContain('Дата цен 01.01.2099 ещё не наступила');
  });

  test('a mark for its own pipe alone, and lifts a register’s own', async () => {
    const [header, first, second] = registerRows();
    const register = (name: string, [, ...facts]: unknown[], pinned: string) =>
      named(name, [
        [...header, 'pinned'],
        ['№1', ...facts, pinned],
      ]);
    const { page } = await offline();
    await loadRegister(page, register('север.csv', first, 'yes'));
    await view(page, 'plan');
    await fill(page, { budget1: '9 000 000' });
    expect((await planOf(page)).funded).toEqual(['№1']);
    await mark(page, '№1', 'по расчёту');
    expect(await planOf(page)).toEqual({ funded: [], pinned: [], excluded: [] });
    await mark(page, '№1', 'исключить');

    await loadRegister(page, register('юг.csv', second, 'no'));
    expect(await planOf(page)).toEqual({ funded: ['№1'], pinned: [], excluded: [] });
    expect(await pageText(page)).not.toContain('здесь не действуют');

    await loadRegister(page, register('запад.csv', first, 'no'));
    expect(await pageText(page)).toContain(`(север.csv) и здесь не действуют: №1, ${first[1]} (исключён из плана)`);
    await press(page, 'Применить здесь');
    expect(await planOf(page)).toEqual({ funded: [], pinned: [], excluded: ['№1'] });
  });

  test('its work with each Excel workbook, and reads the same cells again', async () => {
    const rows = registerRows();
    const area = { row: 2, column: 1, rows: 5, columns: rows[0].length };
    let pane = await open({
      hash: '#network',
      prepare: (workbook) => {
        workbook.addSheet('Участки', rows, area.row, area.column).tables.push({ name: 'Сеть', area });
        workbook.select('Участки!B4');
      },
    });
    const reopened = async () => {
      pane.workbook.select('Лист1!A1');
      pane = await pane.reopen();
      await goTo(pane.page, 'network');
      await pane.page.locator('.steps').waitFor();
      await settled(pane.page);
    };
    await readPart(pane.page, 'Таблица');
    await mark(pane.page, 'ГП-001', 'закрепить');
    await view(pane.page, 'plan');
    await fill(pane.page, { budget1: '1' });
    area.rows = 7;
    await reopened();
    expect((await planOf(pane.page)).funded).toEqual(['ГП-001']);
    expect(await summaryOf(pane.page)).toContain('Участков 6 ');

    // The sheet's cells now start above the selection, and a hidden row must keep its own number.
    pane.workbook.set('Участки!A1', 'Реестр');
    for (const [cells, count] of [
      ['Участки!B3:V6', 3],
      ['Участки!C5', 41],
    ] as const) {
      pane.workbook.select(cells);
      pane.workbook.active.hiddenRows = [4];
      await readPart(pane.page, 'Выделение');
      if (count > 40)
        [...rows[1].slice(1)].forEach((cell, at) => pane.workbook.put(pane.workbook.active, 43, at + 2, cell));
      if (count > 40) pane.workbook.set('Участки!B44', 'ГП-041');
      await reopened();
      expect(await summaryOf(pane.page)).toContain(`Участков ${count} `);
      expect(await pageText(pane.page)).toMatch(/Скрыты.*строки: 5 /);
    }

    const workbook = new HostWorkbook();
    workbook.addSheet('Участки', rows);
    workbook.select('Участки!A1');
    const { page } = await pane.another({ workbook });
    await goTo(page, 'network');
    expect(await pageText(page)).toContain('Прочитать реестр');
    await readPart(page, 'Лист');
    expect(await textOf(await view(page, 'plan'))).not.toMatch(/Закреплен|Бюджет плана|В плане/);
  });

  test('a network in the open workbook apart from the register beside it, each with its settings', async () => {
    const pane = await open({
      hash: '#network',
      prepare: (workbook) => {
        workbook.addSheet('Участки', registerRows().slice(0, 3));
        workbook.select('Участки!A1');
      },
    });
    const { page, workbook } = pane;
    await readPart(page, 'Лист');
    const before = await summaryOf(page);
    await press(page, 'Построить книгу сети');
    workbook.set('GRN_costOverhaul', 90_000_000);
    workbook.select('Реестр!A1');
    await readPart(page, 'Лист');
    expect(await pageText(page)).toMatch(/по настройкам книги.* Работоспособное 2 \(/);
    expect(before).toContain(' Работоспособное 1 (');

    workbook.select('Участки!A1');
    await readPart(page, 'Лист');
    expect([await summaryOf(page), await page.locator('.own-settings').count()]).toEqual([before, 0]);
  });
});
