/** Whether the pane shows what the user is looking for: a section, a date, an error, an amount. */
import type { Page } from 'playwright-core';
import { describeWith } from '../support/programs';
import {
  csvFile,
  fill,
  goTo,
  loadRegister,
  longRegister,
  PAGES,
  panes,
  registerRows,
  search,
  shownPage,
  textOf,
  unfold,
  valueOf,
  view,
  VIEWS,
  WORKED_SECTION,
} from './actions';

/** Everything written on the page in view, its fields and closed folds included, with indices as `_тс` and `^тс`. */
const wordsOn = (page: Page) =>
  shownPage(page).evaluate((shown) => {
    const fields = [...shown.querySelectorAll<HTMLInputElement>('input[type=text]')].map(({ value }) => value);
    const marked = shown.innerHTML.replace(/<sub>/g, '_').replace(/<sup>/g, '^');
    return [marked.replace(/<[^>]*>/g, ' '), ...fields].join(' ');
  });

describeWith(['chromium'], 'the pane', () => {
  const open = panes();

  test('finds section 7 first among a thousand', async () => {
    const { page } = await open({ host: 'browser' });
    await loadRegister(page, csvFile(longRegister(1000)));
    expect(await (await search(page, '7')).locator('strong').first().innerText()).toBe('У-7');
  });

  test('names the obligations that the plan leaves, and follows a pin made there', async () => {
    // ГП-008 is in the limit state. Its overhaul costs 1.867 km × (30 000 + 1 297 000 / 2 + 1 513 408) = 4 092 292.
    const [header, sound, ...rest] = registerRows();
    const [, ...worn] = rest[6];
    const { page } = await open({ host: 'browser' });
    await loadRegister(page, csvFile([header, sound, ['А', ...worn], ['Б', ...worn]]));
    const plan = await view(page, 'plan');
    const owed = plan.locator('.group', { hasText: 'Обязательные работы' });
    expect(await textOf(owed)).toMatch(/предельное состояние 2 3,734 8 184 584 .*Вне плана: ремонт 2/);
    await (await unfold(page, 'Вне плана: ремонт')).locator('.section-line', { hasText: /^Б/ }).click();
    await page.getByRole('radio', { name: 'закрепить' }).click();
    await page.keyboard.press('Escape');
    await fill(page, { budget1: '5 300 000' });
    expect(await textOf(await unfold(page, 'В плане: закреплены'))).toMatch(/ 1 Б /);
    expect(await textOf(owed)).toMatch(
      /предельное состояние 1 1,867 4 092 292 .*Вне плана: ремонт 1 А .*4 092 292 руб\./,
    );
  });

  test('has a schedule by year, with overdue, undated and unassessed sections', async () => {
    // Buried steel is first due after 30 years, and polyethylene after 40.
    const [header, [, place, , ...facts]] = registerRows();
    const rows = [
      ['поздний', '2005-09-01', 'steel'],
      ['без дат', '', 'steel'],
      ['ранний', '2005-02-01', 'steel'],
      ['старый', '1970-05-06', 'steel'],
      ['ПЭ', '1996-03-04', 'pe'],
    ].map(([id, date, kind]) => [id, place, date, ...facts, kind]);
    const { page } = await open({ host: 'browser', hash: '#settings' });
    await fill(page, { asOf: '01.06.2026' });
    await loadRegister(page, csvFile([[...header, 'kind'], ...rows]));
    const schedule = await view(page, 'schedule');
    expect(await textOf(schedule)).toMatch(/ Просрочено 1 2035 2 2036 1 Нет дат 1$/);
    expect(await textOf(await unfold(page, 'Просрочено'))).toMatch(/старый .*до 06\.05\.2000/);
    expect(await textOf(await unfold(page, '2035'))).toMatch(/ранний .*до 01\.02\.2035 поздний .*до 01\.09\.2035/);
    expect(await textOf(await unfold(page, '2036'))).toMatch(/ПЭ .*до 04\.03\.2036 · не оценён/);
  });

  test('marks every closed fold that has an error inside, until it is put right', async () => {
    const { page } = await open({ host: 'browser' });
    let tried = 0;
    for (const id of ['section', 'life', 'overhaul', 'trunk']) {
      await goTo(page, id);
      for (const fold of await shownPage(page).locator('.fold:has(input[inputmode=decimal])').all()) {
        const marked = await fold.evaluate(async (details) => {
          const field = details.querySelector<HTMLInputElement>('input[inputmode=decimal]')!;
          const marks: string[] = [];
          for (const value of ['сто', field.value]) {
            field.value = value;
            field.dispatchEvent(new Event('input'));
            await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
            marks.push(getComputedStyle(details.querySelector(':scope > summary .wrong')!).display);
          }
          return [details.querySelector('summary')!.textContent, ...marks];
        });
        expect(marked).toEqual([marked[0], 'block', 'none']);
        tried++;
      }
    }
    expect(tried).toBeGreaterThan(8);
  });

  test('spaces the thousands of every amount, and writes each index one way', async () => {
    const { page } = await open({ host: 'browser' });
    await fill(page, WORKED_SECTION);
    expect(await valueOf(page, 'costOverhaul')).toBe('1 513 408');
    await loadRegister(page, csvFile(registerRows()));
    const faults: string[] = [];
    for (const id of [...PAGES, 'section/why', 'section/steps', ...VIEWS.map((name) => `network/${name}`)]) {
      await goTo(page, id);
      const words = (await wordsOn(page)).replace(/ГОСТ Р \d+/g, '');
      const found = words.match(/.{0,30}((?<![\d,.])\d{5,}|R_(тс|пр)|B_св)/g) ?? [];
      faults.push(...found.map((fault) => `${id}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });
});
