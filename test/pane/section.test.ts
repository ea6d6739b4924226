import type { Page } from 'playwright-core';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import {
  button,
  fill,
  panes,
  part,
  resultOf,
  setDate,
  shownPage,
  textOf,
  unfold,
  verdictOf,
  WORKED_SECTION,
} from './actions';

const NO_VERDICT = 'Состояние не определено';
const DOWNLOAD = 'Скачать Приложение 1 и акт';

const errorAt = (page: Page, name: string) => textOf(page.locator(`#page-section .field:has([name=${name}]) .remark`));

async function expectNoVerdict(page: Page) {
  expect(await verdictOf(page)).toBe(NO_VERDICT);
  expect(await textOf(page.locator('.ratio-value strong'))).toBe('—');
  expect(await page.locator('#page-section .results').count()).toBe(0);
  expect(await button(page, DOWNLOAD).getAttribute('aria-disabled')).toBe('true');
}

describeWith(['chromium'], 'the section page', () => {
  const open = panes();
  const worked = async () => {
    const pane = await open({ host: 'browser' });
    await fill(pane.page, WORKED_SECTION);
    return pane;
  };

  test('gives no verdict until the last field is filled, and then the worked figures', async () => {
    const { page } = await open({ host: 'browser' });
    await expectNoVerdict(page);
    expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
    const { crossings, ...rest } = WORKED_SECTION;
    await fill(page, rest);
    await expectNoVerdict(page);
    await button(page, 'Заполните «Пересечения»').click();
    expect(await page.locator('[data-name=crossings] :focus').count()).toBe(1);

    await fill(page, { crossings });
    expect(await verdictOf(page)).toBe('Частично неработоспособное');
    expect(await page.locator('.ratio').getAttribute('aria-label')).toBe(
      'Отношение рисков 0,673; границы состояний: 0,2; 0,8; 1',
    );
    const result = await resultOf(page);
    for (const part of [
      '6,783',
      '0,00010691',
      '1 772 527,66',
      '2 632 074,18',
      'Поровну совпадений',
      'Цены 2016 года',
    ]) {
      expect(result).toContain(part);
    }
    expect(result).toContain('Частично неработоспособное — Неработоспособное');

    await fill(page, { protectionOk: false });
    expect(await textOf(page.locator('.ratio-value strong'))).toMatch(/^0,4(0[5-9]|1[0-4])$/);
  });

  test('a cleared or wrong field takes the verdict away and names the value and the limits', async () => {
    const { page } = await worked();
    await unfold(page, 'Цены');
    await unfold(page, 'Значения комиссии');
    const cases = [
      ['length', '', '1,2', /не задано.*не больше 500/],
      ['length', '1200', '1,2', /1200.*не больше 500/],
      ['pressure', '0,3 МПа', '0.3', /«0,3 МПа» — не число.*не больше 2,5/],
      ['skp', '1,5', '11', /1,5.*целое число/],
      ['wall', '50', '5', /50.*не больше 44,33 мм/],
      ['workingPressure', '300', '', /300.*не больше 2,5/],
      ['commissioned', '199', '', /«199».*год с 1900/],
      ['commissioned', '31.02.1990', '', /«31.02.1990»/],
      ['ksv', '0', '', /0.*не меньше 1/],
      ['costOverhaul', '', '1 513 408', /не задано.*больше 0/],
    ] as const;
    for (const [name, wrong, right, message] of cases) {
      await fill(page, { [name]: wrong });
      await expectNoVerdict(page);
      expect(await errorAt(page, name)).toMatch(message);
      await fill(page, { [name]: right });
      expect(await resultOf(page)).toContain('1 772 527,66');
    }
    await fill(page, { commissioned: '1990', lastAssessed: '01.02.1985' });
    await expectNoVerdict(page);
    expect(await errorAt(page, 'lastAssessed')).toContain('не может быть раньше ввода');
  });

  test('the published example fills the form, and the filling can be undone', async () => {
    const { page } = await open({ host: 'browser' });
    await fill(page, { id: 'мой участок' });
    await button(page, 'Пример в форму').click();
    expect(await verdictOf(page)).toBe('Неработоспособное');
    expect(await resultOf(page)).toMatch(/0,00011770.*0,00000298.*2 612 780,77.*2 635 786,03/);
    await button(page, 'Вернуть прежние данные').click();
    expect(await page.inputValue('[name=id]')).toBe('мой участок');

    await button(page, 'Пример в форму').click();
    await fill(page, { skp: '' });
    await expectNoVerdict(page);

    for (const edit of [{ id: 'мой участок' }, { workingPressure: '0,2' }]) {
      await button(page, 'Пример в форму').click();
      expect(await resultOf(page)).toContain('Комиссия заменила');
      await fill(page, edit);
      expect(await resultOf(page)).not.toContain('Комиссия заменила');
      expect(await textOf(page.locator('body'))).toContain('Это уже не опубликованный пример');
    }
  });

  test('unknown answers, overrides, dates and own prices each show in the result', async () => {
    const { page } = await worked();
    await fill(page, { skpGrowth: null, commissioned: '1980' });
    expect(await resultOf(page)).toMatch(/Нет данных: число СКП по пятилетиям.*01\.01\.2010, просрочен/);

    await unfold(page, 'Значения комиссии');
    await fill(page, { skpGrowth: false, ksv: '1', reason: 'решение комиссии № 5' });
    expect(await verdictOf(page)).toBe('Работоспособное');
    expect(await resultOf(page)).toMatch(/— 1 \(по расчёту 8,5\).*решение комиссии № 5/);

    // 1.2 km at a million roubles more for each.
    await unfold(page, 'Цены');
    await fill(page, { ksv: '', costOverhaul: '2 513 408' });
    expect(await resultOf(page)).toMatch(/Цены обновлены частично.*3 832 074,18/);
    await fill(page, { costDiagnosis: '30.000' });
    expect(await errorAt(page, 'costDiagnosis')).toContain('и как дробь, и как тысячи');
    await expectNoVerdict(page);
    await fill(page, { length: '1.200' });
    expect(await errorAt(page, 'length')).toContain('Прочитано как 1,2.');
    await button(page, 'Вернуть исходные значения').click();
    expect(await resultOf(page)).toContain('2 632 074,18');
  });

  test('the ratio is never rounded across a threshold', async () => {
    const { page } = await worked();
    await unfold(page, 'Прочие параметры');
    await fill(page, { ratioInoperable: '0,6734' });
    expect([await verdictOf(page), await textOf(page.locator('.ratio-value strong'))]).toEqual([
      'Неработоспособное',
      '0,6734',
    ]);
  });

  test('a kind with no published tables says what it lacks', async () => {
    const { page } = await worked();
    await page.selectOption('[name=kind]', 'pe');
    await expectNoVerdict(page);
    expect(await resultOf(page)).toContain('Заполните для них в шаблоне настроек');
  });

  test('the workbook has the section, the date and the remembered details, with markup as text', async () => {
    const pane = await open({ host: 'browser' });
    const { page } = pane;
    const markup = '<img src=x onerror="alert(1)">B_{x}';
    await fill(page, { id: '../<b>:1' });
    const act = await part(page, 'act');
    await act.getByLabel('Номер акта').fill('17-А');
    await act.getByLabel('Организация').fill(markup);
    await act.getByRole('group', { name: 'Член комиссии 2' }).getByLabel('Фамилия').fill('=Мастер');
    await page.reload();

    await setDate(page, '03.02.2027');
    await unfold(page, 'Значения комиссии');
    await fill(page, { ...WORKED_SECTION, ksv: '8,5', reason: markup });
    expect(await resultOf(page)).toContain(markup);
    expect(await shownPage(page).locator('img').count()).toBe(0);

    const { name, bytes } = await pane.download(() => button(page, 'Выпустить проект акта № 17-А').click());
    expect(name).toBe('Акт 0017-А _b_1.xlsx');
    const book = readSaved(bytes);
    expect(book.value('GR_rtc')).toBeCloseTo(1772527.66, 2);
    expect(book.value('GR_id')).toBe('../<b>:1');
    const printed = book.rows('Акт').flat().join('\n');
    for (const part of ['АКТ № 17-А', '3 февраля 2027', markup, '=Мастер', 'ПРОЕКТ']) expect(printed).toContain(part);
  });
});
