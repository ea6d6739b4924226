import { strFromU8, unzipSync } from 'fflate';
import type { Locator } from 'playwright-core';
import { readSaved } from '../support/libreoffice';
import type { Pane } from '../support/pane';
import { describeWith } from '../support/programs';
import {
  button,
  choose,
  csvFile,
  fill,
  goTo,
  jsonFile,
  loadParameters,
  loadRegister,
  panes,
  part,
  REGISTER,
  registerRows,
  shownPage,
  textOf,
  unfold,
  valueOf,
  view,
  WORKED_SECTION,
} from './actions';

const DOWNLOAD = 'Скачать Приложение 1 и акт';

/** An Act's number, and its mark if it is a draft. */
const headOf = (text: string) => `${/АКТ № ([^\s<]+)/.exec(text)?.[1]}${text.includes('ПРОЕКТ') ? ' ПРОЕКТ' : ''}`;

async function actFrom(pane: Pane, pressed?: Locator) {
  if (!pressed) await part(pane.page, 'act');
  pressed ??= button(shownPage(pane.page), /^Выпустить/);
  const { bytes } = await pane.download(() => pressed.click());
  return headOf(readSaved(bytes).rows('Акт').flat().join('\n'));
}

async function batchOf(pane: Pane, division: string) {
  const acts = await view(pane.page, 'acts');
  await acts.locator('[name=division]').selectOption({ label: division });
  const { name, bytes } = await pane.download(() => button(acts, /^Скачать акты/).click());
  const files = Object.entries(unzipSync(bytes));
  const documents = files.filter(([file]) => /^Акт .*(?<! Записка)\.docx$/.test(file));
  const heads = documents.map(([, file]) => headOf(strFromU8(unzipSync(file)['word/document.xml'])));
  return { name, heads, journal: journalIn(files.find(([file]) => file.startsWith('Журнал'))[1]) };
}

const journalIn = (bytes: Uint8Array) =>
  readSaved(bytes)
    .rows('Журнал актов')
    .filter(([id]) => String(id).startsWith('ГП-'))
    .map(([id, number, , state, rtc, , , status]) => `${id} ${number} ${!!state && !!rtc} ${status}`);

describeWith(['chromium'], 'an Act’s number and confirmation', () => {
  const open = panes();
  const confirmation = ({ page }: Pane) => shownPage(page).locator('[name=confirmed]');

  test('go with its section, and the confirmation lapses with prices and assumptions', async () => {
    const pane = await open({ host: 'browser' });
    const { page } = pane;
    await part(page, 'act');
    await fill(page, { actNumber: '17-А' });
    await fill(page, { ...WORKED_SECTION, id: 'ГП-1' });
    await part(page, 'act');
    await confirmation(pane).check();
    expect(await actFrom(pane)).toBe('17-А');
    await goTo(page, 'section/why');
    expect(await actFrom(pane, button(page, /с листом объяснения/))).toBe('17-А');
    await goTo(page, 'section');
    await fill(page, { place: 'ул. Садовая' });
    expect(await actFrom(pane)).toBe('17-А');

    await fill(page, { id: 'ГП-2' });
    expect(await actFrom(pane, button(shownPage(page), DOWNLOAD))).toMatch(/^_+ ПРОЕКТ/);
    expect([await valueOf(page, 'actNumber'), await confirmation(pane).isChecked()]).toEqual(['18-А', false]);
    await fill(page, { actNumber: '17-а' });
    await button(page, /^Выпустить/).click();
    expect(await pane.finished()).toEqual({ state: 'failed', text: expect.stringMatching(/17-А .*занят.*ГП-1/) });
    await button(page, /освободить номер$/).click();
    expect(await actFrom(pane)).toBe('17-а ПРОЕКТ');

    await unfold(page, 'Цены');
    await unfold(page, 'Значения комиссии');
    for (const [name, value] of Object.entries({ damage: '12000000', ksv: '3', stray: null })) {
      await part(page, 'act');
      await confirmation(pane).check();
      await fill(page, { [name]: value });
      expect(await confirmation(pane).isChecked()).toBe(false);
    }
    expect(await textOf(await part(page, 'act'))).toContain('Подтверждение снято');
  });

  test('the organisation is the company’s, and a commission finds its division however that is spaced', async () => {
    const pane = await open({ host: 'browser' });
    await fill(pane.page, { ...WORKED_SECTION, division: 'Служба №1' });
    const details = await part(pane.page, 'act');
    await details.getByLabel('Организация').fill('Горгаз');
    await details.getByRole('group', { name: 'Член комиссии 1' }).getByLabel('Фамилия').fill('Мастеров');
    const printedFor = async (division: string) => {
      await fill(pane.page, { division });
      const { bytes } = await pane.download(() => button(pane.page, DOWNLOAD).click());
      return [
        ...new Set(
          readSaved(bytes)
            .rows('Акт')
            .flat()
            .join()
            .match(/Горгаз|Мастеров/g),
        ),
      ];
    };
    expect([await printedFor('Служба № 1'), await printedFor('Юг')]).toEqual([['Горгаз', 'Мастеров'], ['Горгаз']]);
  });

  test('a file’s confirmation holds until a price is typed over it', async () => {
    const pane = await open({ host: 'browser', hash: '#settings' });
    await loadParameters(pane.page, jsonFile({ version: 1, steel: { damage: 12e6 }, act: { confirmed: true } }));
    await goTo(pane.page, 'section');
    expect(await confirmation(pane).isChecked()).toBe(true);
    await unfold(pane.page, 'Цены');
    await fill(pane.page, { cost1: '9000' });
    expect(await confirmation(pane).isChecked()).toBe(false);
  });

  test('are never given twice across batches, the list and the section page, where a row keeps its own price', async () => {
    const [header, ...rows] = registerRows();
    const divided = rows.slice(0, 4).map((row, index) => [...row, index % 2 ? 'Юг' : 'Север', index ? '' : 12e6]);
    const pane = await open({ host: 'browser' });
    const { page } = pane;
    await loadRegister(page, csvFile([[...header, 'division', 'param.damage'], ...divided]));
    await (await view(page, 'acts')).locator('[name=division]').selectOption({ label: 'Север' });
    await fill(page, { firstNumber: '41' });
    await confirmation(pane).check();
    const north = await batchOf(pane, 'Север');
    const south = await batchOf(pane, 'Юг');
    expect([north.heads, south.heads]).toEqual([
      ['41', '42'],
      ['43 ПРОЕКТ', '44 ПРОЕКТ'],
    ]);
    const journal = [
      'ГП-001 41 true выпущен',
      'ГП-003 42 true выпущен',
      'ГП-002 43 true проект',
      'ГП-004 44 true проект',
    ];
    expect(south.journal).toEqual(journal);
    expect([north.name, south.name]).toEqual([expect.stringContaining('41–42'), expect.stringContaining('43–44')]);
    expect((await batchOf(pane, 'Все подразделения')).heads).toEqual(['41', '43 ПРОЕКТ', '42', '44 ПРОЕКТ']);

    await view(page, 'sections');
    const book = await pane.download(() => button(page, /^Скачать книгу/).click());
    expect(journalIn(book.bytes)).toEqual(journal);
    await choose(page, 'ГП-001');
    expect(await actFrom(pane)).toBe('41');
    await button(await part(page, 'data'), /форм/).click();
    await page.waitForSelector('#page-section');
    await part(page, 'act');
    expect(await textOf(page.locator('#prices'))).toContain('У участка есть свои цены');
    expect([await valueOf(page, 'param.damage'), await valueOf(page, 'damage')]).toEqual(['12 000 000', '9 000 000']);
    expect(await actFrom(pane)).toBe('41');

    await fill(page, { id: 'вне реестра' });
    expect(await valueOf((await pane.reopen()).page, 'actNumber')).toBe('45');
  });

  test('a reload during a batch takes no number, and the job can be done after it, twice', async () => {
    let pane = await open({ host: 'browser' });
    const start = async () => {
      await loadRegister(pane.page, REGISTER);
      return view(pane.page, 'acts');
    };
    await button(await start(), /^Скачать акты/).click();
    await button(pane.page, 'Отменить').waitFor();
    await pane.page.reload();
    await (await start()).getByLabel('Работоспособное', { exact: true }).uncheck();
    expect(await valueOf(pane.page, 'firstNumber')).toBe('1');
    const nameOfBatch = async () => (await pane.download(() => button(pane.page, /^Скачать акты/).click())).name;
    const first = await nameOfBatch();
    pane = await pane.reopen();
    await start();
    expect(await textOf(await unfold(pane.page, 'Журнал актов'))).toMatch(/№ 1 · ГП-\d+ проект/);
    expect(await nameOfBatch()).toBe(first);
  });
});
