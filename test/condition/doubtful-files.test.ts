/** Synthetic files that once gave a verdict with no remark, through the built command and the pane. */
import fs from 'node:fs';
import path from 'node:path';
import { documentText } from '../hosts/docx/document-text';
import {
  button,
  fill,
  goTo,
  loadParameters,
  loadRegister,
  panes,
  part,
  REGISTER,
  resultOf,
  search,
  shownPage,
  textOf,
  unfold,
  view,
  WORKED_SECTION,
} from '../pane/actions';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';

const fault = (name: string) => path.join(ROOT, 'test/fixtures/faults', name);
const [THOUSANDS, CONTRADICTIONS] = [fault('price-thousands.json'), fault('contradictions.csv')];
const SCALE = /цены указаны не в рублях/;
const CONTRADICTED = [/давление 1,2 МПа выше расчётного, 0,005/, /рост СКП, хотя/, /рост ПИП, хотя/];
const sheetText = (bytes: Uint8Array, sheet: string) => readSaved(bytes).rows(sheet).flat().join(' ');

describe('the command', () => {
  const scratch = scratchFolders();

  test('questions prices in thousands on every result, and keeps a confirmed Act a draft', async () => {
    const cwd = scratch();
    const read = (name: string) => fs.readFileSync(path.join(cwd, name));
    const prices = JSON.parse(fs.readFileSync(THOUSANDS, 'utf8'));
    fs.writeFileSync(path.join(cwd, 'p.json'), JSON.stringify({ ...prices, act: { confirmed: true } }));
    const run = (command: string, ...flags: string[]) =>
      gasrisk([command, REGISTER, '--params', 'p.json', ...flags], { cwd });

    expect((await run('assess', '--out', 'n.xlsx')).stdout).toMatch(SCALE);
    expect(sheetText(read('n.xlsx'), 'Сводка')).toMatch(SCALE);
    const { sections, notes } = (await run('assess', '--json')).json();
    expect([...sections, { notes }].map((one) => one.notes[0].code)).toEqual(Array(41).fill('price-scale'));

    const [made] = (await run('acts', '--due', '2026', '--as-of', '2026-12-01', '--out', '.', '--json')).json().acts;
    expect(made).toMatchObject({ draft: true, draftReasons: [{ code: 'price-scale' }] });
    for (const text of [documentText(read(made.act)), sheetText(read(made.appendix), 'Акт')]) {
      expect(text).toMatch(/ПРОЕКТ.*Акт остаётся проектом\. Цены неправдоподобны\..*не в рублях/s);
    }
  });

  test('notes each contradiction', async () => {
    const cwd = scratch();
    const { sections } = (await gasrisk(['assess', CONTRADICTIONS, '--json', '--out', 'n.xlsx'], { cwd })).json();
    const register = sheetText(fs.readFileSync(path.join(cwd, 'n.xlsx')), 'Реестр');
    CONTRADICTED.forEach((words, row) => {
      expect(sections[row].notes[0]).toEqual({ code: 'contradiction', message: expect.stringMatching(words) });
      expect(register).toMatch(words);
    });
  });
});

describeWith(['chromium'], 'the pane', () => {
  const open = panes();

  test('questions prices in thousands beside the field, the section and every view of a network', async () => {
    const { page } = await open({ host: 'browser', hash: '#settings' });
    await loadParameters(page, THOUSANDS);
    await goTo(page, 'section');
    await fill(page, WORKED_SECTION);
    expect(await textOf(page.locator('.verdict .pointer'))).toMatch(/^Цены неправдоподобны/);
    expect(await textOf(await unfold(page, 'Цены'))).toMatch(/Проверьте единицу: в 2016 году было 1 513 408/);
    await loadRegister(page, REGISTER);
    for (const name of ['summary', 'plan', 'acts'] as const) {
      await view(page, name);
      expect(await textOf(shownPage(page))).toMatch(SCALE);
    }
    expect(await textOf(shownPage(page))).toContain('Актов с пометкой «ПРОЕКТ»: 40. Цены неправдоподобны.');
  });

  test('flags contradictions in a register and in the form, and keeps an unexplained override a draft', async () => {
    const pane = await open({ host: 'browser' });
    const { page } = pane;
    await loadRegister(page, CONTRADICTIONS);
    await search(page, '');
    expect((await textOf(page.getByRole('grid'))).match(/ГП-\d[^Г]*Противоречие в данных/g)).toHaveLength(3);

    await goTo(page, 'section');
    await fill(page, { ...WORKED_SECTION, wall: '0,5', commissioned: '01.01.2099' });
    expect(await resultOf(page)).toMatch(/стенки 0,5 мм меньше 1 мм\. Дата ввода .* позже/);
    await unfold(page, 'Значения комиссии');
    await fill(page, { ksv: '1' });
    const details = await part(page, 'act');
    await details.locator('[name=confirmed]').check();
    const { bytes } = await pane.download(() => button(page, 'Скачать Приложение 1 и акт').click());
    for (const text of [await textOf(details), sheetText(bytes, 'Акт')]) {
      expect(text).toContain('Акт остаётся проектом. Не указана причина замены');
    }
  });
});
