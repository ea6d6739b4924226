import { strFromU8, unzipSync } from 'fflate';
import { readSaved } from '../support/libreoffice';
import { MADE_UP_JSON, madeUpSection } from '../support/made-up-profiles';
import { describeWith } from '../support/programs';
import {
  button,
  choose,
  csvFile,
  expectSampleTotals,
  fill,
  goTo,
  jsonFile,
  loadParameters,
  loadRegister,
  openColumn,
  panes,
  REGISTER,
  REGISTER_AS_TYPED,
  registerRows,
  resultOf,
  search,
  settled,
  shownPage,
  textOf,
  unfold,
  verdictOf,
  view,
} from './actions';

describeWith(['chromium'], 'the network page in a browser', () => {
  const open = panes();
  const loaded = async (file: Parameters<typeof loadRegister>[1]) => {
    const pane = await open({ host: 'browser' });
    await loadRegister(pane.page, file);
    return pane;
  };

  test('reads a register as typed, and shows how', async () => {
    const { page } = await loaded(REGISTER_AS_TYPED);
    await expectSampleTotals(page);
    await view(page, 'data');
    expect(await textOf(page.locator('[data-column=D] summary'))).toContain('м → км');
    expect(await textOf(await unfold(page, 'Пропущенные строки'))).toMatch(
      /Строка 1 .*Реестр стальных.*Строка 6 .*Северный участок/,
    );
  });

  test('ГП-037 carries its warning in the list, in the form and in its Act', async () => {
    const pane = await loaded(REGISTER);
    const { page } = pane;
    expect(await textOf((await search(page, '')).first())).toContain('Предельное');
    expect(await textOf(await search(page, 'березовка гп-037'))).toMatch(/^ГП-037 Утечки учтены слабо Работоспособное/);
    const chosen = await choose(page, 'гп-037');
    const { bytes } = await pane.download(() => button(chosen, 'Скачать Приложение 1 и акт').click());
    expect(readSaved(bytes).rows('Акт').flat().join(' ')).toMatch(/17.*170 на км/);
    const picked = await resultOf(page);

    await button(chosen, 'Изменить в форме').click();
    await page.waitForSelector('#page-section');
    expect(picked).toContain(await resultOf(page));
    expect(await verdictOf(page)).toBe('Работоспособное');
    expect(await textOf(shownPage(page).locator('.pointer'))).toContain('Утечки учтены слабо');
    expect(await resultOf(page)).toMatch(/17.*170 на км/);
  });

  test('asks about columns that it cannot tell, and follows the answers', async () => {
    const [header, ...rows] = registerRows();
    const [length, adhesion] = [header.indexOf('length'), header.indexOf('adhesionOk')];
    [header[length], header[adhesion]] = ['Графа А', 'Графа Б'];
    for (const row of rows)
      [row[length], row[adhesion]] = [Math.round(Number(row[length]) * 1000), row[adhesion] === 'yes' ? 'no' : 'yes'];
    const { page } = await loaded(csvFile([header, ...rows]));
    expect(await textOf(shownPage(page).getByRole('alert'))).toMatch(/Не найдены.*«Протяжённость».*«Адгезия/);
    expect(await button(page, 'Скачать книгу сети').getAttribute('aria-disabled')).toBe('true');

    const metres = await openColumn(page, 'D');
    await metres.getByLabel('Что в столбце').selectOption('length');
    await metres.getByLabel('Единица в столбце').selectOption('m');
    const turned = await openColumn(page, 'L');
    await turned.getByLabel('Что в столбце').selectOption('adhesionOk');
    await turned.getByRole('radio', { name: 'нет' }).check();
    await settled(page);
    await expectSampleTotals(page);

    await loadRegister(page, csvFile([header, ...rows]));
    await expectSampleTotals(page);
    await loadRegister(page, csvFile(registerRows()));
    await expectSampleTotals(page);
  });

  test('reports a bad row as text, assesses the rest, and reads blanks only by option', async () => {
    const rows = registerRows();
    rows[1][rows[0].indexOf('wall')] = '<img src=x>';
    rows[2][rows[0].indexOf('stray')] = '';
    rows[3].splice(0, 2, '<i>B_{x}</i>', '<script>alert(1)</script>');
    const { page } = await loaded(csvFile(rows));
    expect(await textOf(shownPage(page))).toMatch(/не вошедших в итоги: 2\..*Участков 38 /);
    await button(page, 'Посмотреть').click();
    expect(await textOf(await unfold(page, 'Замечания'))).toMatch(
      /Строка 2 · F2 · ГП-001 .*«<img src=x>».*Строка 3 · H3/,
    );

    await page.selectOption('[name=blanks]', 'unknown');
    await settled(page);
    expect(await textOf(await view(page, 'summary'))).toMatch(
      /Участков 39 .*Часть сведений неизвестна \(участков: 1\)/,
    );
    expect(await textOf(await choose(page, '<i>'))).toMatch(/^<i>B_\{x\}<\/i> <script>alert\(1\)<\/script>/);
    expect(await shownPage(page).locator('img, script').count()).toBe(0);
  });

  test('refuses a picture named as a workbook, and keeps the register that was loaded', async () => {
    const pane = await loaded(REGISTER);
    await loadRegister(pane.page, { name: 'реестр.xlsx', mimeType: 'image/png', buffer: await pane.page.screenshot() });
    expect(await pane.finished()).toEqual({ state: 'failed', text: expect.stringContaining('реестр.xlsx') });
    await expectSampleTotals(pane.page);
  });

  test('plans for the first year’s budget, offers one that was kept apart, and puts the plan into the workbook', async () => {
    // ГП-002 alone: 0.332 km at 30 000 + 1 297 000 / 2 + 1 513 408 roubles a kilometre costs 727 713.46.
    const [header, , section] = registerRows();
    const kept = (value: unknown) => JSON.stringify({ version: 1, value });
    const storage = {
      '@gasrisk/work.network.budget': kept('900 000'),
      '@gasrisk/work.programme.budgets': kept({ 0: '6 000 000', 1: '2 млн' }),
    };
    const pane = await open({ host: 'browser', storage });
    await loadRegister(pane.page, csvFile([header, section]));
    const plan = await view(pane.page, 'plan');
    await plan.locator('.headline').waitFor();
    expect(await textOf(plan)).toMatch(
      /другой бюджет: 6 000 000 руб.*Бюджет плана, руб. 900 000 .*Бюджет, млн руб. 0,9 2,0 2,0 /,
    );
    const planFor = async (budget: string) => {
      await fill(pane.page, { budget1: budget });
      return textOf(plan.locator('.group', { hasText: `Бюджет плана, руб.${budget}` }));
    };
    expect(await planFor('727 713')).toContain('Всего 0 0,000 0 0');
    await fill(pane.page, { budget1: '-1' });
    expect(await button(pane.page, 'Скачать книгу сети').getAttribute('aria-disabled')).toBe('true');
    expect(await planFor('800 000')).toMatch(/Всего 1 0,332 727 713 .* Остаток бюджета, руб. 72 287/);
    expect(await textOf(plan)).not.toContain('другой бюджет');
    const { bytes } = await pane.download(() => button(pane.page, 'Скачать книгу сети').click());
    expect(readSaved(bytes).rows('План ремонта').flat().join(' ')).toMatch(/Бюджет плана, руб.\s+800000 /);
  });

  test('packs numbered Acts for the chosen sections, each with its division’s commission', async () => {
    const [header, ...rows] = registerRows();
    const pane = await loaded(
      csvFile([[...header, 'division'], ...rows.slice(0, 4).map((row, index) => [...row, index % 2 ? 'Юг' : 'Север'])]),
    );
    const { page } = pane;
    const acts = await view(page, 'acts');
    const details = await unfold(page, 'Реквизиты и комиссии');
    const firstMember = details.getByRole('group', { name: 'Член комиссии 1' }).getByLabel('Фамилия');
    await firstMember.fill('Общий член');
    await page.selectOption('#page-network [name=commission]', { label: 'Юг' });
    await firstMember.fill('Южный член');
    await page.selectOption('select[name=division]', { label: 'Юг' });
    await button(acts, 'Скачать акты: 2').waitFor();
    await page.selectOption('select[name=division]', { label: 'Все подразделения' });
    // ГП-001 is first due in 2029, and ГП-002 was in 2002.
    await page.selectOption('[name=dueRule]', 'dueIn');
    await fill(page, { year: '2029' });
    await button(acts, 'Скачать акты: 1').waitFor();
    await fill(page, { year: '', firstNumber: '41' });

    const files = unzipSync((await pane.download(() => button(acts, 'Скачать акты: 4').click())).bytes);
    const names = Object.keys(files).filter((name) => name.startsWith('Акт '));
    expect(Object.keys(files).slice(names.length)).toEqual([
      'Для печати 0041-0044.docx',
      'Журнал актов 0041-0044.xlsx',
    ]);
    expect(names.filter((name) => name.endsWith('.xlsx'))).toHaveLength(4);
    expect(names.filter((name) => name.endsWith(' Записка.docx'))).toHaveLength(4);
    const signed = names
      .filter((name) => /\d\.docx$/.test(name))
      .map((name) => strFromU8(unzipSync(files[name])['word/document.xml']).match(/АКТ № \d+|\S{5} член(?=<)/g));
    expect(signed).toEqual(
      [41, 42, 43, 44].map((number) => [`АКТ № ${number}`, number % 2 ? 'Общий член' : 'Южный член']),
    );
  });

  test('loaded parameters reassess the register and shape the section form; wrong ones change nothing', async () => {
    const pane = await loaded(REGISTER);
    const { page } = pane;
    await loadParameters(page, jsonFile({ version: 7 }));
    expect((await pane.finished()).state).toBe('failed');
    await expectSampleTotals(page);

    // With design and overhaul dearer by a fifth, no section can reach the limit state.
    await loadParameters(page, jsonFile({ ...MADE_UP_JSON, steel: { costDesign: 1556400, costOverhaul: 1816090 } }));
    expect(await textOf(await view(page, 'summary'))).toMatch(/Предельное 0 \(.*Цены обновлены частично/);

    await goTo(page, 'section');
    await page.selectOption('[name=kind]', 'pe');
    const facts = Object.entries(madeUpSection('pe').facts);
    await fill(
      page,
      Object.fromEntries(facts.map(([key, value]) => [key, typeof value === 'boolean' ? value : String(value)])),
    );
    expect(await resultOf(page)).toContain('Вероятность аварии');
  });
});
